"""Which routes cannot be set at once."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from railgraph.model.circuit import Circuit
from railgraph.model.kinds import SWITCHES, Kind
from railgraph.model.plan import Plan
from railgraph.model.walks import stretches_of
from railgraph.services.interlocking.scissors import undrawn_scissors

_SHARED = SWITCHES | {Kind.DIAMOND}
_Thing = tuple[str, str]


class RouteFootprint(NamedTuple):
    """The ids of what a route runs over."""

    tracks: Sequence[str]
    circuits: Sequence[str]


class Hostility:
    """Routes are hostile when they share a circuit. Where no joint bounds one, they must share a switch, a crossing or
    a track, as two routes onto one track from its two ends do. So are routes over the two diagonals of a scissors.

    The pairs grow as the square of the routes, so they are found for one route at a time.
    """

    def __init__(self, plan: Plan, circuits: Iterable[Circuit], routes: Iterable[RouteFootprint]) -> None:
        unbounded = [circuit for circuit in circuits if not circuit.bounds]
        passed_over = {circuit.id for circuit in unbounded}
        #: What a route takes by running over a track, besides its circuit.
        taken: defaultdict[str, list[_Thing]] = defaultdict(list)
        for track in (plan.tracks[id] for circuit in unbounded for id in circuit.tracks):
            shared = [id for id, _ in (track.a, track.b) if plan.elements[id].kind in _SHARED]
            taken[track.id] += [("item", id) for id in (track.id, *shared)]
        for scissors in undrawn_scissors(plan, stretches_of(plan)):
            for diagonal in scissors:
                taken[diagonal.tracks[0].id].append(("crossing", scissors.first.tracks[0].id))
        users: defaultdict[_Thing, list[int]] = defaultdict(list)
        self._rivals: list[list[list[int]]] = []
        for number, route in enumerate(routes):
            needed = {("circuit", id) for id in route.circuits if id not in passed_over}
            needed.update(thing for id in route.tracks for thing in taken.get(id, ()))
            for thing in needed:
                users[thing].append(number)
            self._rivals.append([users[thing] for thing in needed])

    def against(self, number: int) -> list[int]:
        """The routes hostile to one. Routes are numbered from 0, in the order given."""
        others = set[int]().union(*self._rivals[number])
        others.discard(number)
        return sorted(others)
