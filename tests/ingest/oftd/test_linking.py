from math import cos, sin
from random import Random

import pytest

from railgraph.model.kinds import Kind
from railgraph.services.circuits.derive import derive_circuits
from tests.ingest.oftd.files import exported, read_back, written
from tests.services.circuits.whole_marks import whole_marks

#: The elements and the tracks of a passing loop.
LOOP = (
    {
        "w": ("ГраницаПлана", 0, 0),
        "a": ("Изолирующий_Стык", 20, 0),
        "1": ("Стрелка", 40, 0),
        "2": ("Стрелка", 140, 0),
        "b": ("Изолирующий_Стык", 160, 0),
        "e": ("Тупик", 180, 0),
    },
    {
        "t1": [(0, 0), (20, 0)],
        "t2": [(20, 0), (40, 0)],
        "main": [(40, 0), (140, 0)],
        "loop": [(140, 0), (130, 10), (50, 10), (40, 0)],
        "t3": [(140, 0), (160, 0)],
        "t4": [(180, 0), (160, 0)],
    },
)


def drawn(elements, tracks, place=lambda x, y: (x, y), shuffle=lambda lines: None, more="", **options):
    lines = ['<{} id="{}" x="{}" y="{}"/>'.format(tag, id, *place(x, y)) for id, (tag, x, y) in elements.items()]
    for id, points in tracks.items():
        spelled = " ".join("{},{}".format(*place(*point)) for point in points)
        lines.append(f'<УчастокПути id="{id}" points="{spelled}"/>')
    shuffle(lines)
    return exported("\n".join(lines) + more, **options)


@pytest.mark.parametrize("seed", range(12))
def test_ports_follow_the_drawing_however_it_is_turned_mirrored_or_ordered(seed):
    dice = Random(seed)
    angle, mirror = dice.uniform(0, 7), dice.choice([1, -1])

    def place(x, y):
        y = y * mirror + dice.uniform(-0.1, 0.1)
        return x * cos(angle) - y * sin(angle), x * sin(angle) + y * cos(angle)

    document = drawn(*LOOP, place, dice.shuffle)
    plan = document.plan
    assert (plan.tracks["main"].a, plan.tracks["main"].b) == (("1", 2), ("2", 2))
    assert (plan.tracks["loop"].a, plan.tracks["loop"].b, len(plan.tracks["loop"].bends)) == (("2", 3), ("1", 3), 2)
    assert whole_marks(plan) == ["к12к(1.2)"]
    assert not document.reading.unlinked
    assert not any(element.assumed for element in plan.elements.values())
    assert read_back(written(document)) == document


def star(tag, *tips):
    elements = {"x": (tag, 0, 0)} | {f"e{n}": ("Тупик", *tip) for n, tip in enumerate(tips)}
    plan = drawn(elements, {f"t{n}": [(0, 0), tip] for n, tip in enumerate(tips)}).plan
    return [plan.tracks[f"t{n}"].a.number for n in range(len(tips))], plan.elements["x"].assumed


def test_the_legs_of_a_symmetric_switch_are_assumed():
    assert star("Стрелка", (20, 5), (-20, 0), (20, -5)) == ([2, 1, 3], {"legs"})


def test_a_crossing_has_its_sharp_angles_for_sides():
    tips = (-20, 0), (20, 5), (20, 0), (-20, -5)
    assert star("ГлухоеПересечение", *tips) == ([1, 4, 3, 2], set())
    assert star("ОдиночнаяПерекрестнаяСтрелка", *tips)[1] == {"legs"}


@pytest.mark.parametrize(("place", "angle", "behind"), [('x="20" y="0"', 0, "w"), ('x="19" y="4"', 180, "1")])
def test_a_signal_on_or_beside_a_joint_is_put_before_it(place, angle, behind):
    plan = drawn(*LOOP, more=f'<Светофор id="Н" {place} Угол="{angle}"/>').plan
    assert (plan.across(("Н", 1)).element, plan.across(("Н", 2)).element) == (behind, "a")
    assert (plan.links["Н", 2].length, plan.elements["Н"].assumed) == (0, {"direction"})
    assert not plan.loose_tracks


def test_a_track_of_no_length_joins_two_elements_at_one_point():
    elements, tracks = LOOP
    plan = drawn(elements | {"Н": ("Светофор", 20, 0)}, tracks | {"stub": [(20, 0), (20, 0)]}).plan
    assert (plan.links["Н", 2].id, plan.loose_tracks) == ("stub", {})


def test_tracks_that_meet_at_no_element_are_one_circuit():
    ends = {"a": ("Тупик", 0, 0), "b": ("Тупик", 40, 0)}
    document = drawn(ends, {"t1": [(0, 0), (20, 0)], "t2": [(20, 0), (40, 0)]})
    assert [circuit.tracks for circuit in derive_circuits(document.plan)] == [("t1", "t2")]
    assert not document.reading.unlinked


def test_an_end_that_meets_nothing_is_listed():
    elements, tracks = LOOP
    document = drawn(elements, tracks | {"t4": [(175, 0), (160, 0)]})
    end = document.plan.elements[document.plan.tracks["t4"].a.element]
    assert (end.kind, end.assumed) == (Kind.OPEN_END, {"presence"})
    assert [remark.id for remark in document.reading.unlinked] == ["t4"]


def test_a_track_for_which_no_port_is_left_is_loose():
    elements, tracks = LOOP
    document = drawn(elements | {"f": ("Тупик", 30, 9)}, tracks | {"extra": [(30, 9), (20, 0)]})
    assert list(document.plan.loose_tracks) == ["extra"]


def test_a_track_that_names_its_elements_but_no_ports_takes_them_from_the_drawing():
    elements = {"1": ("Стрелка", 0, 0), "a": ("Тупик", 9, 3), "b": ("Тупик", 9, 0), "c": ("Тупик", -9, 0)}
    links = "".join(f'<УчастокПути id="t{id}" Начало="1" Конец="{id}"/>' for id in "abc")
    plan = drawn(elements, {}, more=links).plan
    assert [plan.across((id, 1)) for id in "abc"] == [("1", 3), ("1", 2), ("1", 1)]


@pytest.mark.parametrize("seed", range(6))
def test_a_track_is_cut_at_the_joints_and_switches_that_lie_along_it(seed):
    dice = Random(seed)
    angle = dice.uniform(0, 7)
    tracks = {"line": [(0, 0), (20, 0), (180, 0)], "loop": LOOP[1]["loop"]}

    def place(x, y):
        return x * cos(angle) - y * sin(angle), x * sin(angle) + y * cos(angle)

    document = drawn(LOOP[0] | {"Н": ("Светофор", 17, 0), "М1": ("Светофор", 90, 10)}, tracks, place, dice.shuffle)
    plan = document.plan
    assert whole_marks(plan) == ["к12к(1.2)"]
    assert sorted(circuit.mark for circuit in derive_circuits(plan)) == ["к12к(1.2)", "кк", "кк"]
    assert {plan.across(("М1", port)) for port in (1, 2)} == {("1", 3), ("2", 3)}
    assert plan.across(("Н", 2)).element == "a"
    assert (plan.across(("1", 2)), plan.loose_tracks, document.reading.unlinked) == (("2", 2), {}, [])
    assert read_back(written(document)) == document


def test_two_tracks_are_cut_at_a_diamond_and_only_one_at_a_joint():
    tips = {"a": (-20, 0), "b": (20, 0), "c": (-20, -5), "d": (20, 5)}
    ends = {id: ("Тупик", *tip) for id, tip in tips.items()}
    tracks = {"t": [tips["a"], tips["b"]], "u": [tips["c"], tips["d"]]}
    assert whole_marks(drawn(ends | {"x": ("ГлухоеПересечение", 0, 0)}, tracks).plan) == ["к7ккк"]
    assert set(drawn(ends | {"x": ("Изолирующий_Стык", 0, 0)}, tracks).plan.tracks) == {"t", "t/2", "u"}


@pytest.mark.parametrize(("ordinate", "lengths"), [("100", [100, 400]), ("", [None, None]), ("900", [None, None])])
def test_a_cut_track_shares_its_length_by_ordinates_and_its_pieces_among_declared_circuits(ordinate, lengths):
    plan = exported(f"""
        <Тупик id="w" x="0" y="0" Ордината="0"/><Тупик id="e" x="40" y="0" Ордината="500"/>
        <Изолирующий_Стык id="j" x="20" y="0" Ордината="{ordinate}"/>
        <УчастокПути id="t" points="0,0 40,0" Длина="500"/>
        <RC id="r"><УчастокПути ID_Ref="t"/>
          <КонецРЦ id="r1"><Изолирующий_Стык ID_Ref="j"/><УчастокПути ID_Ref="t"/></КонецРЦ>
          <КонецРЦ id="r2"><Тупик ID_Ref="e"/></КонецРЦ>
        </RC>""").plan
    assert [plan.tracks[id].length for id in ("t", "t/2")] == lengths
    assert plan.tracks["t"].extra.get("ДлинаДоРазбиения") == (None if lengths[0] else "500")
    assert (plan.sections["r"].tracks, plan.sections["r"].ends[0].track) == (("t/2",), "t/2")
