from dataclasses import replace
from itertools import pairwise
from random import Random

import pytest

from benchmarks.stations import big_station
from railgraph.model.items import Equipment, EquipmentKind, Port, Section, SectionEnd
from railgraph.model.kinds import ENDS, Kind
from railgraph.model.plan import Flaw, FlawKind
from railgraph.services.findings.wording import word
from tests.ingest.oftd.files import exported
from tests.services.rules.runs import codes, found, lacks, run, typed
from tests.sketches import sketch

OURS = ("S", "N", "L")


def sound_station(seed):
    plan = big_station(12, seed)
    for element in plan.elements.values():
        if element.kind is Kind.SWITCH and int(element.name) % 2 == 0:
            element.name = str(200 + int(element.name))
        elif element.kind is Kind.SIGNAL and element.name[0] == "М":
            element.attributes["purpose"] = "board"
    return plan, set(found(plan, OURS))


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize(("fault", "code"), [("lost", "S104"), ("gone", "S102"), ("port", "S102"), ("taken", "S103")])
def test_one_broken_track_gives_one_finding(seed, fault, code):
    plan, before = sound_station(seed)
    track, other = Random(seed).sample(list(plan.tracks.values()), 2)
    plan.remove(track.id)
    ends = {"gone": Port("nowhere", 1), "port": Port(track.b.element, 7), "taken": other.a}
    if fault in ends:
        plan.add(replace(track, b=ends[fault]))
    assert [code for code, _ in set(found(plan, OURS)) - before] == [code]


@pytest.mark.parametrize("seed", range(10))
def test_a_lost_element_gives_one_finding(seed):
    plan, before = sound_station(seed)
    id = Random(seed).choice([id for id, element in plan.elements.items() if element.kind not in ENDS])
    tracks = [track for _, track in plan.tracks_at(id)]
    plan.remove(id)
    for track in tracks:
        plan.add(track)
    assert [code for code, _ in set(found(plan, OURS)) - before] == ["S102"]


def test_a_repeated_id_explains_the_tracks_that_it_misleads():
    plan = sketch("E:a C:j C:k T:b")
    tracks = [track for _, track in plan.tracks_at("k")]
    twin = replace(plan.elements["k"], id="j")
    plan.remove("k")
    plan.add(twin)
    for track in tracks:
        a, b = (Port(port.element.replace("k", "j"), port.number) for port in (track.a, track.b))
        plan.add(replace(track, a=a, b=b))
    assert found(plan, "S") == [("S101", "j~2")]


def test_a_reference_that_a_reader_could_not_follow_is_not_also_an_unused_port():
    plan = sketch("E:a S:1 T:b")
    plan.flaws.append(Flaw(FlawKind.DANGLING_REFERENCE, "1", 7, "ref", "c9"))
    assert found(plan, "S") == [("S102", "1")]


def test_an_element_on_no_track_is_not_also_an_island():
    assert found("T(line) C T; S(9)", "S") == [("S104", "9")]


def test_separate_unused_ports_are_each_reported():
    assert found("T(line) S(1) S(3) S(5) T", "S") == [("S104", "1"), ("S104", "3"), ("S104", "5")]


def test_the_largest_part_of_a_closed_plan_is_no_island():
    assert found("T:x T:y; T C C T", "S") == [("S105", "x")]


def test_the_references_to_one_missing_choke_are_one_finding():
    plan = sketch("E:a C:j T:b")
    plan.add(Equipment("d1", EquipmentKind.CHOKE, connections=("d2",)))
    plan.add(Section("rc", tracks=("t1",), ends=(SectionEnd("end", "j", equipment=("d1", "d2", "box")),)))
    assert [(f.code, f.arguments["id"]) for f in run(plan) if f.code[0] == "S"] == [("S102", "d2"), ("S102", "box")]


def test_a_park_is_only_a_label_where_none_is_declared_and_park_0_is_none():
    assert found("T(line) L(1, park=Б) T", "S") == []
    assert found("park(А) { T(line) L(1) T }; T(line) L(1, park=0) T", "S") == []
    assert codes("park(А) { T(line) L(1) T }; T(line) L(1, park=Б) C L(1, park=Б) T", "S") == ["S110"]


@pytest.mark.parametrize(
    ("value", "expected"),
    [(0, ["S107"]), (1, []), (8, []), (9, ["S107"]), (2.5, ["S106"]), (True, ["S106"]), (float("nan"), ["S106"])],
)
def test_a_range_includes_its_bounds(value, expected):
    plan = sketch("E:a F:s T:b")
    plan.elements["s"].attributes["lights"] = value
    assert codes(plan, "S") == expected


def test_a_negative_length_is_out_of_range_and_nothing_is_measured_along_it():
    assert found(sketch("E:a 9 C:j 0 F:Н -60 S:1 9 T:b", "S:1.3 9 T:c"), OURS) == [("S107", "t3")]


def test_a_bad_value_is_reported_where_it_is_given_not_where_it_is_inherited():
    plan = typed("park(А, control=remote) { T(line) F>(М1) C F>(М3) C T }", "schematic station(lights=40)")
    assert found(plan, "S") == [("S107", None), ("S108", next(iter(plan.parks)))]


def test_a_frog_is_an_angle_in_any_spelling():
    for frog, expected in (("banana", ["S106"]), ("1:18,5", [])):
        assert codes(typed(f'T S(1, frog="{frog}") T; S(1).diverging T'), "S") == expected


def test_the_ends_of_declared_circuits_are_checked_too():
    plan = typed("T(line) C:a L(9, circuit=1П) T; circuit(1П) feed(a, code_frequency=-25)", "two_rail station")
    assert codes(plan, "S") == ["S107"]


def line(ordinates, lengths=None, end="T"):
    words = [f"C:c{n}(@{ordinate})" for n, ordinate in enumerate(ordinates)]
    words[0], words[-1] = (word.replace("C:", "T:") for word in (words[0], words[-1]))
    words[0] = words[0].replace("(", "(line, ")
    if end == "line":
        words[-1] = words[-1].replace("(", "(line, ")
    tracks = [f" L({length}) " for length in lengths] if lengths else [" "] * (len(words) - 1)
    return "".join(word + track for word, track in zip(words, [*tracks, ""], strict=True))


@pytest.mark.parametrize(
    ("plan", "culprits"),
    [
        (line([0, 100, 2000, 300, 400]), ["c2"]),
        (line([400, 300, 20, 100, 0]), ["c2"]),
        (line([0, 500, 300]), ["c1"]),
        (line([0, 100, 350, 300, 400], [100] * 4), ["c2"]),
        (line([0, 100, 200, 150, 400], [100] * 4), ["c3"]),
        (line([0, 100, 200, 30], [100] * 3), ["c3"]),
        (line([0, 100, 100, 2000, 300, 300, 400]), ["c3"]),
    ],
)
def test_the_one_ordinate_that_breaks_the_order_is_found(plan, culprits):
    assert found(plan, "S") == [("S109", id) for id in culprits]


def test_two_swapped_ordinates_are_one_finding():
    assert codes(line([0, 100, 300, 200, 400, 500]), "S") == ["S109"]


@pytest.mark.parametrize(
    "plan",
    [
        pytest.param(line([0, 100, 200, 150, 250, 350], [100] * 5), id="short jump"),
        pytest.param(line([5000, 5100, 5200, 0, 100, 200]), id="restart"),
        pytest.param(line([5000, 5100, 5200, 0], [100] * 3, "line"), id="another line at the edge"),
        pytest.param(line([900, 600, 450, 430, 580, 900]), id="both ways from the axis"),
        pytest.param(line([0, 100, 99, 200]), id="within tolerance"),
        pytest.param("T(@0) S(1, @100) C(@400) diverging.S(1)", id="balloon loop"),
        pytest.param("T S(1, @100) C(@400) diverging.S(1)", id="bare balloon loop"),
        pytest.param("C:a(@0) C(@100) C(@200) C(@300) 1.C:a", id="ring"),
    ],
)
def test_real_kilometrage_is_no_fault(plan):
    assert found(plan, "S") == []


def test_a_stray_switch_is_reported_once_for_its_two_roads():
    plan = "T(line, @0) C(@50) S(1, @1000) C(@150) T(@300); S(1).diverging C(@150) T(@300)"
    assert found(plan, "S") == [("S109", "1")]


def test_nothing_is_measured_from_a_stray_ordinate():
    plan = "T(line, @0) C(@100) F>(Н, entry, @100) S(1, @90) C(@350) T(@500); S(1).diverging C(@350) T(@500)"
    assert codes(plan, OURS) == ["S109"]


def test_the_order_rule_says_when_ordinates_are_missing():
    assert lacks("T(line, @0) C T(@9)", "S109") == ["ordinates of elements"]
    assert lacks("T(line) C(@5) T", "S109") == []


def test_the_missing_ids_of_one_item_are_one_finding():
    plan = typed("T(line) C P:road C T(line); circuit(1П, at=road, warning_starts=[lane, path])")
    plan.flaws += [Flaw(FlawKind.DANGLING_REFERENCE, "road", 2, "ref", id) for id in ("x", "y")]
    first, second = (finding for finding in run(plan) if finding.code == "S102")
    assert "“x”, which the plan does not have. Also missing: y." in word(first)
    assert "lane, which the plan does not have. Also missing: path." in word(second)
    assert first.fingerprint != second.fingerprint


def test_tracks_to_elements_of_an_unknown_name_are_one_finding_that_names_it():
    ids = ["w", "a", "s1", "b", "c", "d", "e", "s2", "f", "z"]
    tags = {"w": "Тупик", "z": "Тупик", "s1": "SSP:Сигнал", "s2": "SSP:Сигнал"}
    lines = [f'<{tags.get(id, "Изолирующий_Стык")} id="{id}"/>' for id in ids] + [
        f'<УчастокПути id="t{a}" Начало="{a}" ПримыканиеНачала="{1 + (a != "w")}" Конец="{b}" ПримыканиеКонца="1"/>'
        for a, b in pairwise(ids)
    ]
    (finding,) = (each for each in run(exported("".join(lines)).plan) if each.code != "A101")
    assert word(finding).startswith("Tracks lead to s1, s2, written as <Сигнал>")
