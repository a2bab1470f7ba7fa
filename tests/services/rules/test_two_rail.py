"""Equipment, tonal and traction rules: what their manual pages do not show."""

import pytest

from benchmarks.stations import big_station
from railgraph.model.items import EquipmentKind, Section, SectionEnd
from railgraph.model.plan import Plan, PlanKind
from railgraph.services.findings.catalogue import RuleSetting, catalogue
from railgraph.services.findings.wording import word
from tests.services.two_rail.plans import LOOP, codes, derived, findings, lacking, typed
from tests.sketches import sketch

PLAIN = "two_rail station({})\nT(line) C:a L(500, circuit=1П) C:b T(line)\ncircuit(1П{}"
FAN = """two_rail station
    T(line) C:a L(20) S(1) L(60) C:b T(line)
    S(1).diverging L(30) S(3) L({}) C:c T(line)
    S(3).diverging L({}) C:d T(line)
    circuit(1-3СП, at=1) feed(a) relay(b) """


def line(*tunings, joint="C"):
    run = f" {joint} ".join(f"L(circuit={n}П)" for n in range(1, len(tunings) + 1))
    stated = (f"circuit({n}П, frequency={c}, keying={k})" for n, (c, k) in enumerate(tunings, 1))
    return typed("\n".join(("two_rail station", f"T(line) C {run} C T(line)", *stated)))


@pytest.mark.parametrize(
    ("ends", "expected"),
    [
        (") relay(a) relay(b)", ["E101"]),
        (") feed(a) feed(b)", ["E101"]),
        (") feed(a)", ["E102"]),
        (", centre_fed) relay(a) relay(b)", []),
        (", centre_fed) relay(a) feed(b)", ["E101"]),
        (", electric=no) feed(a) feed(b)", []),
    ],
)
def test_one_wrong_end_is_one_finding(ends, expected):
    assert codes(typed(PLAIN.format("Пример", ends))) == expected


@pytest.mark.parametrize(
    ("ends", "expected"),
    [("relay(a)", []), ("feed(a)", []), ("feed(a) feed(w)", ["E101"]), ("relay(a) relay(w)", ["E101"])],
)
def test_a_circuit_that_runs_off_the_plan_may_have_its_other_end_out_there(ends, expected):
    assert codes(typed(f"two_rail station\nT:w(line) L(circuit=1П) C:a T(line)\ncircuit(1П) {ends}")) == expected


@pytest.mark.parametrize(
    ("lengths", "ends", "expected"),
    [((30, 30), "", []), ((40, 50), "", [80]), ((40, 50), "relay(d)", []), ((40, 50), "end(d, kzo)", [70])],
)
def test_a_branch_is_measured_from_where_the_signal_current_flows(lengths, ends, expected):
    assert [finding.arguments["length"] for finding in findings(typed(FAN.format(*lengths) + ends))] == expected


def test_a_branch_of_no_known_length_is_a_lack_and_its_limit_can_be_set():
    assert "E104" in lacking(typed(FAN.format("main", 10)))
    assert codes(typed(FAN.format(30, 30)), settings={"E104": RuleSetting(limits={"longest": 50})}) == ["E104"]


@pytest.mark.parametrize(
    ("traction", "hertz", "expected"),
    [("current=dc", 25, ["E107"]), ("current=ac", 75, []), ("current=both", 50, ["E107"]), ("electrified=no", 25, [])],
)
def test_the_code_frequency_follows_the_traction(traction, hertz, expected):
    ends = f") feed(a, coding, code_frequency={hertz}) relay(b, coding, code_frequency={hertz})"
    assert codes(typed(PLAIN.format(traction, ends))) == expected


def test_a_plan_with_no_detail_passes_no_rule_in_silence():
    mine = {code for code in catalogue() if code[0] in "EPFT"}
    # These two look only at what is stated: a warning, and a jointless boundary.
    assert lacking(sketch(*LOOP, kind=PlanKind.TWO_RAIL)) == mine - {"E105", "F105"}


def test_rules_with_nothing_to_apply_to_lack_nothing():
    assert lacking(sketch("E:w T:x", kind=PlanKind.TWO_RAIL)) == set()
    assert lacking(typed("two_rail station(current=ac)\nT(line) C(axle_counter) C(axle_counter) T(line)")) == set()
    assert lacking(typed(PLAIN.format("electrified=no", ", frequency=25)")), "FT") == set()


def test_a_bare_declaration_is_checked_on_what_it_states():
    plan = Plan(PlanKind.TWO_RAIL)
    ends = tuple(SectionEnd(f"e{n}", attributes={"apparatus": "relay"}) for n in range(3))
    plan.add(Section("1801", name="6СП", ends=ends, attributes={"rails": "one", "coding": True}))
    assert codes(plan) == ["E101", "E106"]


def test_one_wrong_carrier_is_one_finding_on_that_circuit():
    (finding,) = findings(line((480, 8), (480, 12), (480, 8)))
    assert (finding.code, finding.arguments["name"]) == ("F103", "2П")
    (finding,) = findings(line((480, 8), (580, 8), (480, 8), (720, 8), (480, 8)))
    assert (finding.code, finding.arguments["name"]) == ("F104", "3П")
    assert codes(line((480, 8), (580, 8), (720, 8), (480, 8), (5555, 12))) == []


@pytest.mark.parametrize(("second", "expected"), [("feed(m) relay(b)", []), ("relay(m) feed(b)", ["F103"])])
def test_jointless_circuits_may_share_a_generator(second, expected):
    plan = typed(f"""two_rail station
        T(line) C:a L(circuit=1П) C:m(tonal) L(circuit=2П) C:b T(line)
        circuit(1П, frequency=480, keying=8) relay(a) feed(m)
        circuit(2П, frequency=480, keying=8) {second}""")
    assert codes(plan) == expected


def without(plan, *ids):
    plan = plan.copy()
    for id in ids:
        plan.remove(id)
    for each in plan.equipment.values():
        each.connections = tuple(other for other in each.connections if other not in ids)
    for end in (end for section in plan.sections.values() for end in section.ends):
        end.equipment = tuple(other for other in end.equipment if other not in ids)
    return plan


def test_a_missing_choke_or_pair_is_at_most_one_finding():
    plan = derived(big_station(10)).plan
    chokes = [each for each in plan.equipment.values() if each.kind is EquipmentKind.CHOKE]
    singles = [codes(without(plan, choke.id)) for choke in chokes]
    pairs = [codes(without(plan, choke.id, *choke.connections)) for choke in chokes]
    assert singles == [["T101"]] * len(chokes)
    assert {tuple(found) for found in pairs} == {(), ("T102",), ("T103",)}


def test_chokes_that_face_each_other_must_be_connected():
    plan = derived(sketch(*LOOP), "ac").plan
    choke = next(each for each in plan.equipment.values() if each.connections)
    plan.equipment[choke.connections[0]].connections = choke.connections = ()
    assert [(f.code, f.arguments["case"]) for f in findings(plan)] == [("T101", "apart")]


@pytest.mark.parametrize(("hertz", "circuits", "expected"), [(25, 9, 1), (25, 10, 0), (50, 5, 1), (50, 6, 0)])
def test_the_least_bypass_loop_depends_on_the_frequency(hertz, circuits, expected):
    run = " ".join(f"L(circuit={n}П) C:j{n}" for n in range(1, circuits))
    stated = [
        f"circuit({n}П, frequency={hertz}) feed(j{n - 1}, choke(paired)) relay(j{n % circuits}, choke)"
        for n in range(1, circuits + 1)
    ]
    plan = typed("\n".join(("two_rail station(current=dc)", f"C:j0 {run} L(circuit={circuits}П) 1.C:j0", *stated)))
    assert codes(plan, "T") == ["T105"] * expected
    assert lacking(plan, "T") == {"T102", "T103"}, "it shows no outlet"


def test_single_rail_circuits_pass_the_return_current_without_chokes():
    text = """two_rail station(current=dc)
        T(line) C L(circuit=1П) C L(circuit=2П) C:a L(circuit=3П) T
        circuit(1П, rails=one)
        circuit(2П, rails=one)
        circuit(3П, frequency=25) end(a, choke({}))"""
    assert codes(typed(text.format("outlet")), "T") == []
    assert codes(typed(text.format("ДТ1")), "T") == ["T103"]


def test_a_lost_switch_is_not_also_a_lost_return_path():
    plan = derived(sketch(*LOOP), "ac").plan
    assert codes(plan, "ST") == []
    plan.remove("1")
    assert set(codes(plan, "ST")) == {"S104"}


@pytest.mark.parametrize(
    ("middle", "mend"),
    [
        ("L(circuit=2П, plus)", "Reverse it throughout 2П."),
        (
            "L(circuit=2П, minus) F>(М1) L(plus) F>(М3) L(minus)",
            "Reverse it between signal М1 and signal М3.",
        ),
    ],
)
def test_a_reversed_stretch_is_named_by_what_the_drawing_shows(middle, mend):
    plan = typed(f"two_rail station\nT(line) C L(circuit=1П, plus) C {middle} C L(circuit=3П, plus) C T(line)")
    (finding,) = findings(plan, "P")
    assert word(finding).endswith(mend)
