"""The things that a plan is made of. They share one space of ids."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from railgraph.model.ground import Ground
from railgraph.model.kinds import Kind
from railgraph.model.zones import Zone, turned

Value = str | int | float | bool
#: A place on the drawing; y grows downward, as in SVG.
Point = tuple[float, float]
#: In `extra`, of an assumed open end where the file is known to be cut out of a larger plan.
CUT_EDGE = "cut_edge"


class Port(NamedTuple):
    element: str
    number: int


@dataclass(slots=True)
class Item:
    id: str
    name: str | None = field(default=None, kw_only=True)
    #: Typed values, under the keys of `vocabulary`.
    attributes: dict[str, Value] = field(default_factory=dict, kw_only=True)
    #: Source attributes that the model has no place for, as text. Writers give them back.
    extra: dict[str, str] = field(default_factory=dict, kw_only=True)
    #: Child elements that no reader knows, each as XML text. Writers give them back.
    unknown: tuple[str, ...] = field(default=(), kw_only=True)
    #: Every attribute as the file spells it. Like `line`, it says where an item came from, not what it is.
    source: dict[str, str] = field(default_factory=dict, kw_only=True, compare=False, repr=False)
    line: int | None = field(default=None, kw_only=True, compare=False)
    #: Set by `give_labels`, where its name or id is shared, long or unreadable.
    given_label: str | None = field(default=None, kw_only=True, compare=False, repr=False)

    @property
    def label(self) -> str:
        """What tables, drawings and messages call it."""
        return self.given_label or self.name or self.id


@dataclass(slots=True)
class Element(Item):
    kind: Kind
    #: Metres along the station's axis or the line.
    ordinate: float | None = None
    position: Point | None = None
    #: What the reader had to guess: "legs" (which leg is straight, or which ports share a side or a curve),
    #: "direction" (of a signal), "kind", or "presence" (an end that closes a cut-off track).
    assumed: frozenset[str] = frozenset()
    #: The ids of twins that were merged into this element.
    aliases: tuple[str, ...] = ()
    #: Where it was surveyed.
    location: Ground | None = None


@dataclass(slots=True)
class Track(Item):
    a: Port
    b: Port
    length: float | None = None
    #: Corners on the drawing, from `a` to `b`.
    bends: tuple[Point, ...] = ()
    #: Its surveyed line from `a` to `b`, both ends included.
    course: tuple[Ground, ...] = ()
    #: Its speeds, gradients and platforms. Only a track that has a length has any.
    zones: tuple[Zone, ...] = ()

    def other(self, port: tuple[str, int]) -> Port:
        return self.b if port == self.a else self.a

    def zones_from(self, port: tuple[str, int]) -> tuple[Zone, ...]:
        """Its zones as a train finds them that leaves this port."""
        return self.zones if port == self.a else tuple(turned(self.zones, self.length or 0))


@dataclass(slots=True)
class SectionEnd(Item):
    """One end of a declared circuit, with its feed or relay apparatus among the attributes."""

    #: The id of the joint, buffer stop or open end.
    bound: str | None = None
    #: The id of the track that reaches `bound` from inside the circuit; it tells the side of a joint.
    track: str | None = None
    number: int | None = None
    #: The ids of the track boxes and choke transformers at this end.
    equipment: tuple[str, ...] = ()


@dataclass(slots=True)
class Section(Item):
    """A circuit as the document declares it. Any id in it may be stale."""

    #: Whether each list that is not empty claims to be complete. If not, they only point at the circuit.
    whole: bool = True
    tracks: tuple[str, ...] = ()
    #: Switches, slips, diamonds and derailers.
    switches: tuple[str, ...] = ()
    #: Level and foot crossings.
    crossings: tuple[str, ...] = ()
    ends: tuple[SectionEnd, ...] = ()
    #: The id of the track that is its centre.
    centre: str | None = None
    #: The elements whose approach warning starts, and those whose warning stops, at this circuit.
    warning_starts: tuple[str, ...] = ()
    warning_stops: tuple[str, ...] = ()


class EquipmentKind(StrEnum):
    BOX = "box"
    CHOKE = "choke"


@dataclass(slots=True)
class Equipment(Item):
    """A track box or a choke transformer. The `SectionEnd` that lists it says where it stands."""

    kind: EquipmentKind
    #: The chokes to whose middle points this one's is connected. Either of two may list the other.
    connections: tuple[str, ...] = ()
    position: Point | None = None


@dataclass(slots=True)
class Route(Item):
    """A route as the document declares it."""

    start: str | None = None
    end: str | None = None
    #: Each switch's id, with "straight" or "diverging", or "" where the document does not say.
    switches: dict[str, str] = field(default_factory=dict)
    #: The ids of the overlaps that it may be set with.
    overlaps: tuple[str, ...] = ()


@dataclass(slots=True)
class Overlap(Item):
    """Track beyond a route's end signal that is kept clear, as the document declares it."""

    #: The id of that signal, and of the element where the overlap ends, if it ends at one.
    start: str | None = None
    end: str | None = None
    #: As a route's.
    switches: dict[str, str] = field(default_factory=dict)


@dataclass(slots=True)
class Flank(Item):
    """The flank protection of one leg of a switch, as the document declares it."""

    switch: str | None = None
    #: The leg that the train takes: "straight" or "diverging". At a slip or a diamond, the number of the unused port
    #: that the danger comes by.
    leg: str = ""
    #: The id of each protector, after any handing-on. A switch has the position that it is held in. A slip of
    #: which one machine is held has the number of the port that this leads to. Others have "".
    protectors: dict[str, str] = field(default_factory=dict)


@dataclass(slots=True)
class Park(Item):
    """A group of tracks. Items whose `park` attribute is its `label` inherit its attributes."""
