"""Which routes cannot be set at once."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from railgraph.model.circuit import Circuit
from railgraph.model.kinds import SWITCHES, Kind
from railgraph.model.plan import Plan
from railgraph.model.routes import DerivedRoute
from railgraph.services.routing.stretches import stretches_of, undrawn_scissors

__all__ = ["hostile_routes"]

_SHARED = SWITCHES | {Kind.DIAMOND}


def hostile_routes(plan: Plan, circuits: Iterable[Circuit], routes: Sequence[DerivedRoute]) -> dict[str, list[str]]:
    """For each route's id, the ids of the routes hostile to it, in the order given.

    Routes are hostile when they share a circuit. Where no joint bounds one, they must share a switch, a crossing or
    a track, as two routes onto one track from its two ends do.
    """
    unbounded = [circuit for circuit in circuits if not circuit.bounds]
    undetected = {id for circuit in unbounded for id in circuit.tracks}
    undetected.update(id for circuit in unbounded for id in circuit.elements if plan.elements[id].kind in _SHARED)
    passed_over = {circuit.id for circuit in unbounded}
    crossing = {
        diagonal.tracks[0].id: scissors.first.tracks[0].id
        for scissors in undrawn_scissors(plan, stretches_of(plan))
        for diagonal in scissors
    }
    users: defaultdict[tuple[str, str], list[int]] = defaultdict(list)
    needs = []
    for number, route in enumerate(routes):
        needed = {("circuit", id) for id in route.circuits if id not in passed_over}
        needed.update(("item", id) for id in (*route.tracks, *route.elements) if id in undetected)
        needed.update(("crossing", crossing[id]) for id in route.tracks if id in crossing)
        needs.append(needed)
        for thing in needed:
            users[thing].append(number)
    hostile = {}
    for number, route in enumerate(routes):
        others = set[int]().union(*(users[thing] for thing in needs[number])) - {number}
        hostile[route.id] = [routes[other].id for other in sorted(others)]
    return hostile
