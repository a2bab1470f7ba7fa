"""Derive the train and shunting routes of a plan."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator

from railgraph.model.circuit import Circuit
from railgraph.model.kinds import ENDS
from railgraph.model.plan import Plan
from railgraph.model.routes import DerivedRoute, RouteKind, RouteTable, Way
from railgraph.services.routing.declared import follow, lies_against
from railgraph.services.routing.driving import Driver, Step, cost_of, is_simple, steps_of
from railgraph.services.routing.signals import FOR_TRAINS, Role, signal_roles

__all__ = ["derive_routes"]

#: The search is paid for in steps. A plan has a purse, and more for each element, which its signals share equally.
_PURSE, _FOR_AN_ELEMENT, _MOST_FOR_A_SIGNAL = 2_000_000, 100, 100_000
#: How far a declared route is followed, in steps.
_REACH = 5000

_STARTS = {RouteKind.TRAIN: (Role.TRAIN, Role.BOTH), RouteKind.SHUNTING: (Role.SHUNTING, Role.BOTH)}
_Found = dict[tuple[RouteKind, str, str], list[Way]]
_Stops = Callable[[Step], bool]


def _every_way(driver: Driver, first: Step, stops: _Stops, purse: int) -> tuple[list[Way], bool]:
    """The ways from a step to each stop, and whether those are all."""
    found: list[Way] = []
    path: list[Step] = []
    held: set[str] = set()
    waiting = [(0, first)]
    while waiting and purse > 0:
        depth, step = waiting.pop()
        while len(path) > depth:
            if (undone := path.pop()).position:
                held.remove(undone.origin)
        path.append(step)
        if step.position:
            held.add(step.origin)
        purse -= 1
        if stops(step):
            found.append(driver.way(path))
            purse -= len(path)
        elif step.element not in held:
            waiting += [(depth + 1, on) for on in reversed(driver.onward(step))]
    return found, not waiting


def _main_ways(driver: Driver, first: Step, stops: _Stops, purse: int) -> Iterator[Way]:
    """The best way to each stop, the nearest first, so that a search that was cut loses only variants."""
    for trail in driver.spread([first], cost_of, stops):
        if (purse := purse - 1) < 0:
            return
        if stops(trail[0]):
            steps = steps_of(trail)
            purse -= len(steps)
            if is_simple(steps):
                yield driver.way(steps)


def _stopping(signals: Collection[str], ends: Collection[str]) -> _Stops:
    return lambda step: (step.way_in == 1 and step.element in signals) or step.element in ends


def _add_declared(driver: Driver, roles: dict[str, Role], found: _Found) -> None:
    """Take in the declared routes that can be driven but do not run from one signal to the next.

    Some interlockings start routes at buffer stops, end them at detectors, or set them past a signal.
    """
    plan = driver.plan
    for route in sorted(plan.routes.values(), key=lambda route: route.id):
        start, end = route.start or "", route.end or ""
        if start not in plan.elements or end not in plan.elements:
            continue
        known = (way for kind in RouteKind for way in found.get((kind, start, end), ()))
        if any(not any(lies_against(plan, route, *lie) for lie in way.switches.items()) for way in known):
            continue
        steps, against, _ = follow(driver, route, _REACH)
        if steps and not against and is_simple(steps):
            shunting = Role.SHUNTING in (roles.get(start), roles.get(end))
            kind = RouteKind.SHUNTING if shunting else RouteKind.TRAIN
            found.setdefault((kind, start, end), []).append(driver.way(steps))


def _rank(way: Way) -> tuple[int, float, list[bool], tuple[str, ...]]:
    curves = [position == "diverging" for position in way.switches.values()]
    return sum(curves), way.length or 0, curves, way.tracks


def _escaped(id: str) -> str:
    return id.replace("\\", "\\\\").replace(">", "\\>")


def _numbered(found: _Found) -> Iterator[DerivedRoute]:
    for kind, start, end in sorted(found, key=lambda key: (key[0] is RouteKind.SHUNTING, key)):
        ways = found[kind, start, end]
        pair = f"{kind}:{_escaped(start)}>{_escaped(end)}"
        for variant, way in enumerate(sorted(ways, key=_rank) if len(ways) > 1 else ways, 1):
            yield DerivedRoute(
                f"{pair}#{variant}",
                kind,
                start,
                end,
                variant,
                way.switches,
                way.elements,
                way.tracks,
                way.circuits,
                way.length,
            )


def derive_routes(plan: Plan, circuits: Iterable[Circuit]) -> RouteTable:
    """Every route from a signal to the next that faces the same way, or to an end, in all its variants."""
    roles = signal_roles(plan)
    starts = [(kind, id) for kind, starting in _STARTS.items() for id, role in roles.items() if role in starting]
    if not starts and not plan.routes:
        return RouteTable()
    driver = Driver(plan, circuits)
    ends = {id for id, element in plan.elements.items() if element.kind in ENDS}
    stops = {
        RouteKind.TRAIN: _stopping({id for id, role in roles.items() if role in FOR_TRAINS}, ends),
        RouteKind.SHUNTING: _stopping(roles, ends),
    }
    purse = min((_PURSE + _FOR_AN_ELEMENT * len(plan.elements)) // max(len(starts), 1), _MOST_FOR_A_SIGNAL)
    found: _Found = defaultdict(list)
    cut = set()
    for kind, id in starts:
        if (first := driver.leave(id, 2)) is None:
            continue
        ways, whole = _every_way(driver, first, stops[kind], purse)
        if not whole:
            cut.add(id)
            # An arbitrary few of a great many variants are of little use, and every one would have to be stored.
            ways = list(_main_ways(driver, first, stops[kind], _MOST_FOR_A_SIGNAL if len(cut) < 20 else purse)) or ways
        for way in ways:
            found[kind, id, way.end].append(way)
    _add_declared(driver, roles, found)
    return RouteTable(list(_numbered(found)), sorted(cut))
