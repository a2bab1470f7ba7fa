"""The rule that holds the routes that a document declares against its layout."""

from collections import defaultdict
from collections.abc import Iterator
from heapq import heappop, heappush
from typing import Any, NamedTuple

from railgraph.model.finding import Severity
from railgraph.model.items import Element, Route
from railgraph.model.kinds import DIVERGING, SHAPES, SWITCHES, Kind
from railgraph.model.language import Text
from railgraph.model.plan import Plan
from railgraph.services.catalogue import Hit, Lack, at, rule
from railgraph.services.rules.declared import named
from railgraph.services.rules.subject import Subject
from railgraph.services.wording import phrase, spoken

__all__: list[str] = []

#: In steps of the search: a way of this many more elements is preferred to one more switch set against the route.
_DETOUR = 200

_Leaving = tuple[str, int]


class _Search(NamedTuple):
    found: bool
    #: The switches on the way found that the route sets otherwise.
    against: list[str]
    #: Whether it ran into a break in the plan, which the structure rules report.
    torn: bool


def _is_against(route: Route, element: Element, way_in: int, way_out: int) -> bool:
    wanted = route.switches.get(element.id)
    if wanted not in ("straight", "diverging") or element.kind not in SWITCHES or "legs" in element.assumed:
        return False
    curved = DIVERGING in (way_in, way_out) if element.kind is Kind.SWITCH else abs(way_in - way_out) != 2
    return curved != (wanted == "diverging")


def _search(plan: Plan, route: Route, start: Element, reach: int) -> _Search:
    """The way to the route's end that has the fewest switches against it."""
    governs = start.kind is Kind.SIGNAL and "direction" not in start.assumed
    heap: list[tuple[int, _Leaving, _Leaving | None, bool]] = []
    for number in (2,) if governs else SHAPES[start.kind].ports:
        heap.append((0, (start.id, number), None, False))
    came: dict[_Leaving, tuple[_Leaving | None, bool]] = {}
    torn = False
    while heap and len(came) < reach:
        cost, port, before, against = heappop(heap)
        if port in came:
            continue
        came[port] = before, against
        arrival = plan.across(port)
        if arrival is None:
            torn = True
        elif arrival.element == route.end:
            steps = [port]
            while (behind := came[steps[-1]][0]) is not None:
                steps.append(behind)
            return _Search(True, [step[0] for step in reversed(steps) if came[step][1]], torn)
        else:
            element = plan.elements[arrival.element]
            for number in SHAPES[element.kind].passes[arrival.number]:
                against = _is_against(route, element, arrival.number, number)
                heappush(heap, (cost + 1 + _DETOUR * against, (element.id, number), port, against))
    return _Search(False, [], torn)


def _fault(plan: Plan, route: Route, start: str, end: str, reach: int) -> tuple[str, tuple[str, ...]] | None:
    """The case of a route's fault and the ids to blame, if it has one."""
    if missing := [id for id in (start, end, *route.switches) if id not in plan.elements]:
        return "missing", tuple(missing)
    search = _search(plan, route, plan.elements[start], reach)
    if search.torn and (not search.found or search.against):
        return None
    if not search.found:
        return "no_way", (start,)
    return ("position", tuple(search.against)) if search.against else None


@rule(
    "D109",
    Severity.ERROR,
    title=Text("A declared route that the layout does not give", "Описанного маршрута нет на плане"),
    message={
        "missing": Text("Route {route} refers to {things}.{also}", "Маршрут {route} ссылается на {things}.{also}"),
        "no_way": Text(
            "Route {route} cannot be driven: no way leads from {start} to {end}.{also}",
            "Маршрут {route} невозможен: от начала ({start}) нет пути до конца ({end}).{also}",
        ),
        "position": Text(
            "Route {route} does not lead from {start} to {end}: {things} must lie the other way.{also}",
            "Маршрут {route} не ведёт от начала ({start}) до конца ({end}): нужно другое положение — {things}.{also}",
        ),
    },
    mend=Text(
        "Correct the route, or the direction of its signal and the legs of its switches.",
        "Исправьте маршрут либо направление его светофора и ветви его стрелок.",
    ),
)
def route_not_given(subject: Subject, *, reach: int = 5000) -> Iterator[Hit | Lack]:
    """A declared route cannot be driven from its start to its end with its switches as stated.

    The route table and the layout have drifted apart. A switch that the route does not list may lie either way, and
    one that it lists but does not pass is taken as flank protection. The search looks at no more than `reach`
    elements. Routes that fail for one cause give one finding.

    Fails:
        schematic station(А)
        T(open) L(100) F>(Н) C L(60) S(1) L(60) C L(800) F>(Н1) C L(50) T
        S(1).diverging L(60) C L(800) F>(Н3) C L(50) T
        route(Н-3, from=Н, to=Н3, straight=[1])

    Passes:
        schematic station(А)
        T(open) L(100) F>(Н) C L(60) S(1) L(60) C L(800) F>(Н1) C L(50) T
        S(1).diverging L(60) C L(800) F>(Н3) C L(50) T
        route(Н-3, from=Н, to=Н3, diverging=[1])
    """
    plan = subject.plan
    failing: defaultdict[tuple[str, tuple[str, ...]], list[Route]] = defaultdict(list)
    for route in plan.routes.values():
        if route.start is None or route.end is None:
            yield Lack(Text("the start and end of some declared routes", "начало и конец некоторых маршрутов"))
        elif fault := _fault(plan, route, route.start, route.end, reach):
            failing[fault].append(route)
    for (case, ids), routes in failing.items():
        first, *others = sorted(routes, key=lambda route: route.label)
        en, ru = (spoken([route.label for route in others], language) for language in ("en", "ru"))
        wording: dict[str, Any] = {
            "start": named(plan, first.start or ""),
            "end": named(plan, first.end or ""),
            "things": [named(plan, id) for id in ids],
            "also": phrase(f" The same fault stops {en}.", f" То же мешает маршрутам {ru}.") if others else "",
        }
        culprits = [plan.elements[id] for id in ids if id in plan.elements]
        yield at(first, *culprits, *others, case=case, key=case, route=first.label, **wording)
