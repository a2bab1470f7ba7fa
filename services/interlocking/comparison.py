"""Hold declared routes, overlaps and flank protection against the derived ones."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from functools import partial

from railgraph.model.interlocking import Difference, DifferenceKind, FlankProtection, InterlockingTable
from railgraph.model.items import Flank, Overlap, Port, Route
from railgraph.model.kinds import ENDS, Kind
from railgraph.model.plan import Plan
from railgraph.model.routes import DerivedRoute
from railgraph.services.interlocking.blades import beside, port_of
from railgraph.services.interlocking.declared import follow_route, lies_against
from railgraph.services.interlocking.driving import Driver
from railgraph.services.interlocking.flanks import unguarded
from railgraph.services.interlocking.overlaps import TOLERANCE, approach_gradient, required_length
from railgraph.services.profiles.profile import profile_of

#: How far a declared overlap is followed, in steps.
_REACH = 2000


def _wrong(plan: Plan, declared: Route, switches: Mapping[str, str]) -> dict[str, str]:
    return {id: leg for id, leg in switches.items() if lies_against(plan, declared, id, leg)}


def _missing(declared: Route, route: DerivedRoute) -> dict[str, str]:
    return {id: leg for id, leg in route.switches.items() if id not in declared.switches}


def pair_routes(
    plan: Plan, derived: Collection[DerivedRoute], routes: Collection[Route]
) -> Iterator[tuple[Route, DerivedRoute | None]]:
    """Each declared route that states its ends, with the variant between them that it is most like."""
    between: defaultdict[tuple[str, str], list[DerivedRoute]] = defaultdict(list)
    for route in derived:
        between[route.start, route.end].append(route)

    def unlikeness(declared: Route, route: DerivedRoute) -> tuple[int, int]:
        wrong = len(_wrong(plan, declared, route.switches))
        return wrong + len(_missing(declared, route)), wrong

    for declared in routes:
        if declared.start is not None and declared.end is not None:
            variants = between.get((declared.start, declared.end), [])
            variants = [route for route in variants if route.kind == declared.attributes.get("purpose")] or variants
            yield declared, min(variants, key=partial(unlikeness, declared), default=None)


def compare_routes(plan: Plan, derived: Collection[DerivedRoute], routes: Collection[Route]) -> Iterator[Difference]:
    """Each declared route against its variant; then the pairs of ends for which none is declared.

    A route may list switches that it does not pass. A table need not have every variant.
    """
    for declared, route in pair_routes(plan, derived, routes):
        if route is None:
            yield Difference(DifferenceKind.NO_SUCH_WAY, declared)
            continue
        if wrong := _wrong(plan, declared, route.switches):
            yield Difference(DifferenceKind.WRONG_SWITCH, declared, route, wrong)
        if missing := _missing(declared, route):
            yield Difference(DifferenceKind.MISSING_SWITCH, declared, route, missing)
    stated = {(route.attributes.get("purpose"), route.start, route.end) for route in routes}
    for route in derived:
        if route.variant == 1 and stated.isdisjoint((kind, route.start, route.end) for kind in (route.kind, None)):
            yield Difference(DifferenceKind.MISSING_ROUTE, None, route)


def length_for(plan: Plan, overlap: Overlap) -> float | None:
    """What the profile asks of a declared overlap, for the speed and the gradient that it states."""
    practice, speed, gradient = profile_of(plan).interlocking, *map(overlap.attributes.get, ("speed", "gradient"))
    if not isinstance(speed, int | float) or not practice.overlap_lengths:
        return None
    if not isinstance(gradient, int | float):
        gradient = approach_gradient(plan, overlap.start or "") or 0
    return required_length(practice, speed, gradient)


def _needed_length(plan: Plan, overlap: Overlap) -> float:
    stated = overlap.attributes.get("required_length")
    return max(stated if isinstance(stated, int | float) else 0.0, length_for(plan, overlap) or 0.0)


def compare_overlaps(plan: Plan, overlaps: Collection[Overlap]) -> Iterator[Difference]:
    """Each overlap is followed to its own end, since where it ends is the designer's choice."""
    driver = Driver(plan, everywhere=True)
    for overlap in overlaps:
        length = overlap.attributes.get("length")
        end = plan.elements.get(overlap.end or "")
        # A fouling marker stands between two tracks, and the plan has it on only one of them.
        beside_track = end is not None and end.attributes.get("purpose") == "board"
        if overlap.start in plan.elements and end and overlap.start != end.id and not beside_track:
            as_route = Route(overlap.id, overlap.start, overlap.end, overlap.switches)
            steps, _, torn = follow_route(driver, as_route, _REACH)
            if not steps:
                if not torn:
                    yield Difference(DifferenceKind.NO_SUCH_WAY, overlap)
                continue
            way = driver.way(steps)
            if wrong := _wrong(plan, as_route, way.switches):
                yield Difference(DifferenceKind.WRONG_SWITCH, overlap, None, wrong)
                continue
            # Trailing switches may stay unlocked.
            facing = [step.element for step in steps[:-1] if len(driver.onward(step)) > 1]
            if missing := {id: way.switches[id] for id in facing if id not in overlap.switches}:
                yield Difference(DifferenceKind.MISSING_SWITCH, overlap, None, missing)
            length = way.length if length is None and plan.elements[way.end].kind not in ENDS else length
        if isinstance(length, int | float) and length < (needed := _needed_length(plan, overlap)) - TOLERANCE:
            yield Difference(DifferenceKind.SHORT_OVERLAP, overlap, length=length, required_length=needed)


def _unused_port(plan: Plan, flank: FlankProtection) -> Port:
    junction, number = plan.elements[flank.switch], port_of(flank.leg)
    return Port(junction.id, beside(junction, number) if junction.kind is Kind.SWITCH else number)


def compare_flanks(plan: Plan, table: InterlockingTable, flanks: Collection[Flank]) -> Iterator[Difference]:
    """Declared protection is good if it shuts every way to the switch, even with protectors that are not the nearest.

    `declared` is None for a leg that a route with flank protection takes, and that has no entry.
    """
    entries: defaultdict[tuple[str | None, str], list[Flank]] = defaultdict(list)
    for flank in flanks:
        entries[flank.switch, flank.leg].append(flank)
    taken = {(flank.switch, flank.leg) for row in table.routes for flank in row.flank}
    for derived in table.flank:
        declared = entries.get((derived.switch, derived.leg), [])
        if not declared:
            if derived.protectors and (derived.switch, derived.leg) in taken:
                yield Difference(DifferenceKind.MISSING_PROTECTOR, None, derived, derived.protectors)
            continue
        if any(flank.attributes.get("waived") for flank in declared):
            continue
        # What is optional counts as protection, but its position is not held against it.
        protectors = {
            id: "" if flank.attributes.get("optional") else position
            for flank in sorted(declared, key=lambda flank: not flank.attributes.get("optional"))
            for id, position in flank.protectors.items()
        }
        wrong, missing = unguarded(plan, _unused_port(plan, derived), derived, protectors)
        if wrong:
            yield Difference(DifferenceKind.WRONG_PROTECTOR, declared[0], derived, wrong)
        if missing:
            yield Difference(DifferenceKind.MISSING_PROTECTOR, declared[0], derived, missing)
