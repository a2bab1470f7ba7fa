"""What the search for a journey or a drive is given, and what it finds."""

from dataclasses import dataclass
from typing import NamedTuple


class Onward(NamedTuple):
    """A step from an open end into another plan."""

    #: The key of that plan, and the id of the open end there.
    plan: str
    end: str
    #: Metres between the two ends, where known; and between the two places, in a straight line.
    gap: float | None
    apart: float | None


class NextStep(NamedTuple):
    #: The port by which a train leaves the element at the other end of a track.
    way_out: int
    #: The train's gauge on this track and on the next, where that is of mixed gauge.
    gauge: str | None
    next_gauge: str | None


@dataclass(slots=True)
class Layout:
    """Where a train can drive in one stored plan. A port stands for leaving an element by it."""

    place: str
    is_haul: bool
    #: The kind and the name of each element, by its id.
    elements: dict[str, tuple[str, str | None]]
    #: For each port that has a track: the port at the track's other end, and its length.
    tracks: dict[tuple[str, int], tuple[tuple[str, int], float | None]]
    following: dict[tuple[str, int], list[NextStep]]
    #: By the port that stands for arriving at an open end.
    onward: dict[tuple[str, int], list[Onward]]


class TrackPoint(NamedTuple):
    """A point at which a journey may start or end."""

    #: Metres from this port, along its track.
    port: tuple[str, int]
    offset: float
    #: Metres that count against choosing it, and are no part of the journey.
    handicap: float = 0.0


class Passed(NamedTuple):
    id: str
    kind: str
    name: str | None


@dataclass(slots=True)
class Journey:
    #: Each is in the order of travel. `reversals` names the places at which the train changes direction.
    places: list[str]
    elements: list[Passed]
    reversals: list[str]
    #: The metres of the parts that have a length, and whether all of them have.
    known_length: float
    measured: bool

    @property
    def length(self) -> float | None:
        return self.known_length if self.measured else None
