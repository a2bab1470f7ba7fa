"""The rule that compares a document's declared routes with its layout."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from railgraph.model.finding import Severity
from railgraph.model.items import Route
from railgraph.model.language import Text
from railgraph.services.findings.catalogue import Hit, Lack, at, rule
from railgraph.services.findings.wording import phrase, spoken
from railgraph.services.interlocking.declared import follow_route
from railgraph.services.interlocking.driving import Driver
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.rules.plan.declared.circuits import named

#: How far a declared route is followed, in elements.
REACH = 5000


def route_fault(driver: Driver, route: Route, start: str, end: str, reach: int) -> tuple[str, tuple[str, ...]] | None:
    """The case of a route's fault and the ids to blame, if it has one."""
    if missing := [id for id in (start, end, *route.switches) if id not in driver.plan.elements]:
        return "missing", tuple(missing)
    search = follow_route(driver, route, reach)
    # A break in the plan is for the structure rules to report.
    if search.torn and (not search.steps or search.against):
        return None
    if not search.steps:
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
def route_not_given(subject: PlanFacts, *, reach: int = REACH) -> Iterator[Hit | Lack]:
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
    plan, driver = subject.plan, Driver(subject.plan, everywhere=True)
    failing: defaultdict[tuple[str, tuple[str, ...]], list[Route]] = defaultdict(list)
    for route in plan.routes.values():
        if route.start is None or route.end is None:
            yield Lack(Text("the start and end of some declared routes", "начало и конец некоторых маршрутов"))
        elif fault := route_fault(driver, route, route.start, route.end, reach):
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
