"""An interlocking table, as derived from a plan. Everything is named by id; `PlanFacts.label_of` gives the label."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from railgraph.model.items import Flank, Overlap, Route
from railgraph.model.language import Text
from railgraph.model.routes import DerivedRoute


@dataclass(slots=True, eq=False)
class FlankProtection:
    """What keeps vehicles from reaching a route by one unused port of a switch, a slip or a diamond."""

    switch: str
    #: As in `Flank`: the leg that the train takes; at a slip or a diamond, the number of the unused port.
    leg: str
    #: As in `Flank`: a switch has the leg that it is held to, and a slip the number of the port. Others have "".
    protectors: dict[str, str] = field(default_factory=dict)
    #: The protection space: the circuits, and the tracks, between the switch and its protectors.
    space: tuple[str, ...] = ()
    tracks: tuple[str, ...] = ()
    #: Where the search stopped with no protector. A buffer stop needs none; at an open end none was found.
    buffer_stops: tuple[str, ...] = ()
    open_ends: tuple[str, ...] = ()
    #: For each two-way protector among `protectors`, the protection that holds while it serves another demand.
    stand_ins: "dict[str, FlankProtection]" = field(default_factory=dict)


@dataclass(slots=True, eq=False)
class DerivedOverlap:
    """One way to keep track clear beyond a signal. A route that has several is set with any one of them."""

    #: The signal, and the element at which the overlap ends.
    start: str
    end: str
    #: Each switch and slip that it runs through, and those of them that it locks: the facing ones.
    switches: dict[str, str]
    locked: tuple[str, ...]
    elements: tuple[str, ...]
    tracks: tuple[str, ...]
    circuits: tuple[str, ...]
    length: float
    required_length: float
    #: The highest approach speed in km/h that it is long enough for. None: it does not lower the route's speed.
    speed: float | None
    #: Of the approach, in per mille; a falling one is negative.
    gradient: float


class FoulSection(NamedTuple):
    """A circuit that must be clear, since its joint on an unused leg is too near the fouling post."""

    circuit: str
    joint: str
    #: The route's switch whose fouling post it is.
    switch: str
    #: A switch in the circuit, with the position in which it lies away, so that the circuit need not be clear.
    unless: tuple[str, str] | None = None


@dataclass(slots=True, eq=False)
class InterlockedRoute:
    """One row of the table. Rows share their flanks and overlaps, so do not change them."""

    #: Its path: the switches, tracks and circuits.
    route: DerivedRoute
    #: Switches off the path that move because they are coupled to one that is set, each with its position.
    coupled: dict[str, str]
    #: Switches, slips and derailers off the path that protect its flanks, as in `FlankProtection.protectors`.
    protecting: dict[str, str]
    #: The signals that it holds at stop.
    held_signals: tuple[str, ...]
    foul: tuple[FoulSection, ...]
    flank: tuple[FlankProtection, ...]
    #: The circuits of its protection spaces that are not on its path.
    space: tuple[str, ...]
    overlaps: tuple[DerivedOverlap, ...]
    #: Whether it is a train route that only the layout allows, through or into sidings. No printed table lists it.
    over_sidings: bool = False


class Reason(StrEnum):
    """Why routes conflict. The first three make them hostile, and are all that `routes --hostile` looks at."""

    #: They share a circuit.
    SECTION = "section"
    #: Where no joint bounds the circuit, they share a track, a switch or a diamond.
    TRACK = "track"
    #: They take the two diagonals of a scissors crossover whose diamond is not drawn. `at` is a switch of it.
    CROSSING = "crossing"
    #: They need a switch, a slip or a derailer in different positions.
    POSITION = "position"
    #: One starts at or passes a signal that the other holds at stop.
    SIGNAL = "signal"
    #: One runs over a circuit that is foul of the other.
    FOUL = "foul"
    #: They cannot be set together with any of their overlaps. `at` is the signal that the overlap lies behind.
    OVERLAP = "overlap"


class Conflict(NamedTuple):
    """The routes that conflict with one route for one reason. Each is named once, under its first reason."""

    reason: Reason
    #: The id of the circuit, the track or the element.
    at: str
    #: Positions in `InterlockingTable.routes`, in rising order.
    routes: Sequence[int]


@dataclass(slots=True, eq=False)
class InterlockingTable:
    #: In the order in which `railgraph routes` numbers them.
    routes: list[InterlockedRoute]
    #: For each leg of each switch, and each port of each slip and diamond, whether or not a route takes it.
    flank: list[FlankProtection]
    #: The normal position of each switch and slip: as stated, or else "straight".
    normal: dict[str, str]
    #: Each coupled switch with its partner, both ways round; and those of them that the plan does not state.
    coupled: dict[str, str]
    found_coupled: frozenset[str]
    #: The conflicts of the route at a position. The pairs grow as the square of the routes, so they are not kept.
    conflicts: Callable[[int], list[Conflict]]
    #: A sentence for each part that lacks its data.
    lacks: list[Text]
    #: As in `RouteTable`.
    cut: list[str]


class SwitchProtection(NamedTuple):
    """The part of the table that does not depend on routes, and that the graph keeps. See `InterlockingTable`."""

    flank: Sequence[FlankProtection] = ()
    coupled: Mapping[str, str] = {}
    found_coupled: frozenset[str] = frozenset()


class DifferenceKind(StrEnum):
    #: The layout gives a route that is not declared.
    MISSING_ROUTE = "missing_route"
    #: A declared route or overlap cannot be driven from its start to its end.
    NO_SUCH_WAY = "no_such_way"
    MISSING_SWITCH = "missing_switch"
    WRONG_SWITCH = "wrong_switch"
    MISSING_PROTECTOR = "missing_protector"
    WRONG_PROTECTOR = "wrong_protector"
    SHORT_OVERLAP = "short_overlap"


@dataclass(frozen=True, slots=True, eq=False)
class Difference:
    """One way in which a declared table departs from the derived one."""

    kind: DifferenceKind
    #: None where the fault is that nothing is declared.
    declared: Route | Overlap | Flank | None
    #: The derived route or protection that it was held against.
    derived: DerivedRoute | FlankProtection | None = None
    #: The switches or protectors at fault, each with the position that the layout asks for.
    elements: dict[str, str] = field(default_factory=dict)
    #: Of a short overlap, in metres.
    length: float | None = None
    required_length: float | None = None
