import pytest

from railgraph.ingest import sps
from railgraph.model.inheritance import Inheritance
from railgraph.services.findings.wording import word
from railgraph.services.plans.synthesis import synthesise
from tests.checking import checked

STUB = "T(line) S(1) T(line)\nS(1).diverging "


def plan_of(body):
    return sps.read(f"schematic station\n{body}".encode(), "plan.sps").plan


def findings(body):
    plan = plan_of(body)
    return checked(plan, "plan.sps", only=["D201"])


@pytest.mark.parametrize(
    ("body", "computed"),
    [
        ("F>:x(signalling=shunting, mast)", {"purpose": "shunting"}),
        ("F>:x(entry, signalling=train, mast)", {"purpose": "train"}),
        ("F>:x(signalling=train, dwarf)", {"purpose": "exit"}),
        ("F>:x(signalling=both)", {"purpose": "exit"}),
        ("F>:x(entry, dwarf)", {}),
        ("T L:x(port_number=0) T", {"block": "none"}),
        ("T L:x(port_number=1, cab_aspect_shown) T", {"block": "automatic"}),
        ("T L:x(port_number=1, cab_aspect_shown=no) T", {"block": "semi_automatic"}),
        ("park(А, cab_aspect=green) { T L:x(port_number=1) T }", {"block": "automatic"}),
        ("T L:x(port_number=1) T", {}),
        ("S:x(frog_type=movable, derailing=blade)", {"turnout": "safety"}),
        ("S:x(frog_type=movable, derailing=none)", {"turnout": "high_speed"}),
        ("S:x(double_slip, frog_type=fixed)", {"turnout": "ordinary"}),
        ("S:x(derailing=none)", {}),
        (STUB + "L(60) C L(40) T:x", {"purpose": "safety"}),
        (STUB + "L(60) S(derailer) L(41) T:x", {"purpose": "turnback"}),
        (STUB + "L(301) T:x", {"purpose": "lead"}),
        (STUB + "C L(40) T:x", {}),
        ("T(line) L(50) T:x", {}),
        ("P:x(attended, warning_delay=10)", {"category": 1}),
        ("P:x(attended, warning_delay=0)", {"category": 2}),
        ("P:x(attended=no, warning_delay=10)", {"category": 3}),
        ("P:x(attended=no, warning_delay=0)", {"category": 4}),
        ("P:x(attended)", {}),
        ("P:x(foot, attended, warning_delay=0)", {}),
    ],
)
def test_values_are_computed_from_their_inputs_or_not_at_all(body, computed):
    plan = plan_of(body)
    assert synthesise(plan, Inheritance(plan), plan.by_id["x"]) == computed


@pytest.mark.parametrize(
    ("body", "contradicts"),
    [
        ("T F>(Н, entry, signalling=train, dwarf) T", False),
        ("T F>(М1, shunting, signalling=train) T", True),
        ("T L(port_number=1, cab_aspect_shown=no, block=automatic) T", True),
        ("T L(port_number=1, cab_aspect_shown, block=semi_automatic) T", False),
        (STUB + "S(2, derailing=none, turnout=safety) T\nS(2).diverging T", True),
        (STUB + "L(400) T(safety)", False),
        (STUB + "L(12.5) T(lead)", True),
        ("T P(attended=no, category=1) T", True),
        ("T P(attended=no, warning_delay=0, category=2) T", False),
    ],
)
def test_only_a_value_that_cannot_be_true_is_reported(body, contradicts):
    assert [finding.code for finding in findings(body)] == ["D201"] * contradicts


def test_the_finding_names_the_inputs_in_both_languages():
    (finding,) = findings("T F>(Н, entry, signalling=shunting) T")
    assert word(finding).startswith("Signal Н has purpose = entry, which cannot go with signalling = shunting.")
    assert "Сигнализация = маневровая" in word(finding, "ru")


def test_the_rule_says_when_it_has_no_inputs():
    assert findings("T F>(Н, entry) T") == []
    (note,) = findings("T P(category=2) T")
    assert note.arguments["rules"] == ["D201"]
