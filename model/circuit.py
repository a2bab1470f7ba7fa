"""A track circuit, as derived from a plan."""

from dataclasses import dataclass, field
from enum import StrEnum

from railgraph.model.items import Port, Section

#: What ОФ-ТД calls a circuit that has no name. No table shows it.
UNNAMED = "<без имени>"


class NameOrigin(StrEnum):
    DECLARED = "declared"
    SWITCHES = "switches"
    GUESSED = "guessed"
    NONE = "none"


@dataclass(slots=True)
class Circuit:
    #: `@` and the least id among its tracks, so that it does not depend on the order of the file.
    id: str
    mark: str
    #: Whether the mark rests on a leg or side that the reader assumed.
    mark_assumed: bool
    #: The sum of its tracks in metres, if each has a length.
    length: float | None
    tracks: tuple[str, ...]
    #: Everything on it but its joints.
    elements: tuple[str, ...]
    #: Its switches and slips.
    switches: tuple[str, ...]
    #: Its level and foot crossings.
    crossings: tuple[str, ...]
    #: In the order of the mark: the inner port of a joint, buffer stop or open end, or a port with no track.
    ends: tuple[Port, ...]
    #: The joints among its ends, each once. A yard that no joint bounds has none.
    bounds: tuple[str, ...]
    name: str = UNNAMED
    name_origin: NameOrigin = NameOrigin.NONE
    #: The declarations that fall on it, the best fit first. More than one is a fault of the document.
    sections: tuple[Section, ...] = ()
    #: The id of the track that is its centre, if it has one.
    centre: str | None = None
    #: Set where it has no name, or shares its name with another circuit.
    given_label: str | None = field(default=None, compare=False)

    @property
    def section(self) -> Section | None:
        return self.sections[0] if self.sections else None

    @property
    def label(self) -> str:
        """What tables, drawings and messages call it."""
        return self.given_label or (self.id if self.name_origin is NameOrigin.NONE else self.name)
