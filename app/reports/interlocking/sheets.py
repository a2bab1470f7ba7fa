"""The parts of a printed table, whatever its form and its format."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from railgraph.model.interlocking import DerivedOverlap, FlankProtection, InterlockedRoute


class Holds(Enum):
    """What a column's cells hold, which says how a designer's are compared."""

    TEXT = "text"
    #: Text that heads a run of rows. A designer may leave it blank under its first.
    GROUP = "group"
    NUMBER = "number"
    #: Lists, in any order.
    NAMES = "names"
    POSITIONS = "positions"
    ROUTES = "routes"


class Column(NamedTuple):
    key: str
    title: str
    holds: Holds
    #: In characters.
    width: int
    #: The heading above it and its neighbours, in a form that has two rows of them.
    over: str = ""


class Lighting(NamedTuple):
    """The ids that a row lights on the drawing."""

    route: list[str]
    flank: list[str]
    overlap: list[str]


@dataclass(slots=True)
class Line:
    """A row, and what it shows."""

    cells: dict[str, str | int]
    route: InterlockedRoute | None = None
    flanks: tuple[FlankProtection, ...] = ()
    overlaps: tuple[DerivedOverlap, ...] = ()
    switch: str | None = None

    def lighting(self) -> Lighting:
        path = [*self.route.route.elements, *self.route.route.tracks] if self.route else []
        path += [self.switch] if self.switch else []
        overlap = [id for overlap in self.overlaps for id in (*overlap.elements[1:], *overlap.tracks)]
        flank = [id for flank in self.flanks for id in (*flank.protectors, *flank.tracks)]
        flank += self.route.coupled if self.route else ()
        taken = {*path, *overlap}
        return Lighting(path, [id for id in dict.fromkeys(flank) if id not in taken], list(dict.fromkeys(overlap)))


@dataclass(slots=True)
class Sheet:
    #: "routes", "overlaps", "flank" or "switches".
    key: str
    title: str
    columns: list[Column]
    #: The keys of the columns that say what a row is about.
    subject: tuple[str, ...]
    #: The rows are made as they are written, since a yard has tens of thousands.
    lines: Callable[[], Iterator[Line]]
    count: int
    #: What its signs mean.
    legend: list[str] = field(default_factory=list)

    @property
    def ungrouped(self) -> list[Column]:
        return [column for column in self.columns if column.holds is not Holds.GROUP]

    def group_of(self, line: Line) -> str:
        groups = (line.cells[column.key] for column in self.columns if column.holds is Holds.GROUP)
        return " · ".join(map(str, filter(None, groups)))
