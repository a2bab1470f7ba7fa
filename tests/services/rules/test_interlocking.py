"""Declared routes, overlaps and flank protection against the derived ones."""

import pytest

import railgraph
from railgraph.model.items import Flank, Overlap, Route
from railgraph.services.audit.check_plan import check_plan
from railgraph.services.plans.facts import PlanFacts
from tests.services.interlocking.layouts import LOOP, routes_of
from tests.sketches import sketch

CODES = {"D109", "D120", "D121", "D122", "D123"}


def findings_of(plan):
    return [(finding.code, finding.arguments.get("case")) for finding in check_plan(PlanFacts(plan), CODES)]


@pytest.fixture
def plan():
    """A loop with a trap, and a whole table that is right."""
    plan = sketch(LOOP[0], "S:1.3 45 C:e 0 F:Ч3.21 840 F:Н3 0 C:f 20 S:4 90 S:2.3", "S:4.3 60 T:trap")
    plan.attributes["practice"] = "de"
    for route in routes_of(plan).routes:
        plan.add(Route(f"{route.start}-{route.end}", route.start, route.end, dict(route.switches)))
    for flank in PlanFacts(plan.copy()).interlocking.flank:
        plan.add(Flank(f"{flank.switch}/{flank.leg}", flank.switch, flank.leg, dict(flank.protectors)))
    for start, end, switches in (("Н1", "d", {}), ("Н3", "d", {"4": "straight"}), ("Ч1", "a", {}), ("Ч3", "a", {})):
        plan.add(Overlap(f"{start}/D", start, end, switches, attributes={"speed": 60}))
    return plan


@pytest.mark.parametrize(
    ("slip", "found"),
    [
        (lambda plan: None, []),
        (lambda plan: plan.routes["Н-Н3"].switches.clear(), [("D120", "missing")]),
        (lambda plan: plan.routes["Н3-east"].switches.clear(), [("D120", "missing")]),
        (lambda plan: [route.switches.pop("4", None) for route in plan.routes.values()], [("D120", "missing")]),
        (lambda plan: plan.routes["Н-Н3"].switches.update({"1": "straight"}), [("D109", "position")]),
        (lambda plan: plan.remove("Н-Н3"), [("D121", None)]),
        (lambda plan: plan.routes["Н1-east"].switches.update({"4": "straight"}), [("D122", "listed_wrong")]),
        (lambda plan: plan.flanks["2/straight"].protectors.clear(), [("D122", "missing")]),
        (lambda plan: plan.remove("2/straight"), [("D122", "missing")]),
        (lambda plan: plan.flanks["2/straight"].protectors.update({"4": "straight"}), [("D122", "wrong")]),
        (lambda plan: setattr(plan.flanks["2/straight"], "protectors", {"Н3": ""}), []),
        (lambda plan: setattr(plan.flanks["2/straight"], "protectors", {"Ч3": ""}), [("D122", "missing")]),
        (lambda plan: plan.overlaps["Н1/D"].attributes.update(speed=80), [("D123", "short")]),
        (lambda plan: plan.overlaps["Н1/D"].attributes.update(gradient=-1), [("D123", "short")]),
        (lambda plan: plan.overlaps["Н3/D"].switches.update({"4": "diverging"}), [("D120", "wrong")]),
        (lambda plan: setattr(plan.overlaps["Н1/D"], "end", "a"), [("D123", "no_way")]),
        (lambda plan: plan.remove("Н1/D"), [("D123", "none")]),
    ],
)
def test_one_slip_gives_one_finding(plan, slip, found):
    slip(plan)
    assert findings_of(plan) == found


def test_what_a_document_never_declares_is_not_asked_of_it(plan):
    for id in [*plan.overlaps, *list(plan.flanks)[1:]]:
        plan.remove(id)
    for route in plan.routes.values():
        route.switches.clear()
    assert findings_of(plan) == []


def test_p_hausen_has_only_its_three_broken_paths_and_one_gap(real_files):
    plan = railgraph.read(real_files / "planpro" / "p-hausen_1.9.planpro").plan
    assert findings_of(plan) == [("D120", "missing")] * 3 + [("D121", None)]
