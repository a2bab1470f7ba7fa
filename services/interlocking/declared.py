"""Follow a route that a document declares over its layout."""

from itertools import islice
from typing import NamedTuple

from railgraph.model.items import Route
from railgraph.model.kinds import SHAPES
from railgraph.model.plan import Plan
from railgraph.model.routes import BY_PORT
from railgraph.services.interlocking.driving import Driver, DriveStep, steps_of, ways_out

#: In steps of the search: a way of this many more elements is preferred to one more switch set against the route.
_DETOUR = 200


class Followed(NamedTuple):
    #: Empty where no way leads to the route's end.
    steps: list[DriveStep]
    #: The switches on the way found that the route sets otherwise.
    against: list[str]
    #: Whether the search ran into a break in the plan.
    torn: bool


def lies_against(plan: Plan, route: Route, id: str, position: str | None) -> bool:
    """Whether the route sets this switch otherwise. Nothing is held against legs that a reader guessed."""
    wanted = route.switches.get(id)
    if position is None or wanted not in ("straight", "diverging"):
        return False
    return wanted != position and (BY_PORT in route.extra or "legs" not in plan.elements[id].assumed)


def follow_route(driver: Driver, route: Route, reach: int) -> Followed:
    """The way to the route's end that has the fewest switches against it, within `reach` steps of search."""
    plan = driver.plan

    def against(step: DriveStep) -> bool:
        return lies_against(plan, route, step.origin, step.position)

    start = plan.elements[route.start or ""]
    first = driver.starts(start)
    torn = len(first) < len(ways_out(start))
    for trail in islice(driver.spread(first, lambda step: 1 + _DETOUR * against(step), lambda _: False), max(reach, 0)):
        last = trail[0]
        if last.element == route.end:
            steps = steps_of(trail)
            return Followed(steps, [step.origin for step in steps if against(step)], torn)
        torn = torn or len(driver.onward(last)) < len(SHAPES[plan.elements[last.element].kind].passes[last.way_in])
    return Followed([], [], torn)
