import pytest

from railgraph.ingest.formats import read_document
from railgraph.model.errors import InputError, UnknownFormatError
from railgraph.model.kinds import Kind
from railgraph.services.circuits.derive import derive_circuits
from tests.ingest.railml.cases import flaws, guesses, track, version2, walk
from tests.services.circuits.whole_marks import whole_marks


def turnout(switch="", connection='orientation="outgoing" course="left"', along="", pos=40):
    device = f'<switch id="s" pos="{pos}" {switch}><connection id="c" ref="d" {connection}/></switch>'
    return version2(track("m", 100, "E:w", "E:e", along, device), track("b", 30, "d>c", "T:stop"))


def ports(plan, id):
    return [plan.across((id, number)).element for number, _ in plan.tracks_at(id)]


@pytest.mark.parametrize(
    ("switch", "connection", "expected", "hand", "assumed"),
    [
        ("", 'orientation="outgoing" course="left"', "w e stop", "left", False),
        ("", 'orientation="incoming" course="left"', "e w stop", None, False),
        ('trackContinueCourse="right"', 'orientation="outgoing" course="straight"', "w stop e", "right", False),
        (
            'trackContinueCourse="right" trackContinueRadius="0"',
            'orientation="outgoing" course="left"',
            "w e stop",
            "left",
            False,
        ),
        ('trackContinueCourse="right"', 'orientation="outgoing" course="left" radius="0"', "w stop e", "right", False),
        ('trackContinueCourse="right"', 'orientation="outgoing" course="left"', "w e stop", None, True),
        ("", 'orientation="outgoing"', "w e stop", None, True),
        ('dir="down"', 'course="left"', "e w stop", None, True),
    ],
)
def test_a_switch_gets_its_toe_and_legs(switch, connection, expected, hand, assumed):
    plan = turnout(switch, connection).plan
    assert ports(plan, "s") == expected.split()
    assert plan.elements["s"].attributes.get("hand") == hand
    assert ("legs" in plan.elements["s"].assumed) == assumed


@pytest.mark.parametrize(
    ("pos", "orientation", "expected"),
    [
        (40, "outgoing", "w j s e"),
        (40, "incoming", "w s j e"),
        (0, "outgoing", "w s j e"),
        (100, "incoming", "w j s e"),
    ],
)
def test_a_joint_at_a_switch_is_at_its_toe_or_within_the_track(pos, orientation, expected):
    plan = turnout("", f'orientation="{orientation}"', f'<trainDetector id="j" pos="{pos}"/>', pos).plan
    assert walk(plan, "w") == expected.split()


def test_a_signal_comes_before_its_joint_for_the_train_that_it_governs_across_tracks():
    plan = version2(
        track("a", 50, "E:w", "x>y", '<signal id="back" pos="50" dir="down"/><trainDetector id="j" pos="50"/>'),
        track("b", 70, "E:e", "y>x", '<signal id="on" pos="70" dir="down"/><derailer id="d" pos="70" dir="down"/>'),
    ).plan
    assert walk(plan, "w") == ["w", "on", "d", "j", "back", "e"]
    assert (plan.across(("on", 2)).element, plan.across(("back", 2)).element) == ("d", "j")
    assert sorted(each.length for each in plan.tracks.values()) == [0, 0, 0, 50, 70]


def test_plain_joins_leave_nothing_behind():
    plan = version2(track("a", 50, "E:w", "x>y"), track("z", 0, "y>x", "p>q"), track("b", 70, "E:e", "q>p")).plan
    assert set(plan.elements) == {"w", "e"}
    assert [(each.id, each.a.element, each.length) for each in plan.tracks.values()] == [("b", "e", 120)]


def test_rings_with_and_without_elements():
    assert whole_marks(version2(track("r", 90, "a>b", "b>a")).plan) == ["()"]
    plan = version2(track("r", 90, "a>b", "b>a", '<trainDetector id="j" pos="20"/><signal id="f" pos="90"/>')).plan
    assert sorted(each.length for each in plan.tracks.values()) == [20, 70]


@pytest.mark.parametrize(
    ("written", "kind"),
    [
        ("", Kind.DIAMOND),
        ('type="doubleSwitchCrossing"', Kind.DOUBLE_SLIP),
        ('type="simpleSwitchCrossing"', Kind.SINGLE_SLIP),
    ],
)
def test_a_crossing_has_its_kind_and_sides(written, kind):
    connections = (
        '<connection id="o" ref="p" orientation="outgoing"/><connection id="i" ref="k" orientation="incoming"/>'
    )
    plan = version2(
        track("m", 100, "E:w", "E:e", switches=f'<crossing id="x" pos="50" {written}>{connections}</crossing>'),
        track("a", 10, "E:nw", "k>i"),
        track("b", 10, "p>o", "E:se"),
    ).plan
    assert (plan.elements["x"].kind, ports(plan, "x")) == (kind, ["w", "nw", "e", "se"])
    assert bool(plan.elements["x"].assumed) == (kind is Kind.SINGLE_SLIP)


def test_a_crossing_written_on_both_tracks_is_one():
    document = version2(
        track("m", 100, "E:w", "E:e", switches='<crossing id="x" pos="50"><connection id="a" ref="b"/></crossing>'),
        track("n", 100, "E:nw", "E:se", switches='<crossing id="y" pos="30"><connection id="b" ref="a"/></crossing>'),
    )
    assert ports(document.plan, "x") == ["w", "nw", "e", "se"]
    assert (document.plan.elements["x"].aliases, flaws(document)) == (("y",), [])


def test_a_three_way_switch_is_two_and_switches_may_connect_directly():
    out = 'orientation="outgoing" course="left"'
    three = f'<switch id="s" pos="9"><connection id="a" ref="b" {out}/><connection id="c" ref="d" {out}/></switch>'
    other = '<switch id="t" pos="9"><connection id="d" ref="c" orientation="incoming"/></switch>'
    plan = version2(
        track("m", 99, "E:w", "E:e", switches=three),
        track("n", 99, "E:x", "E:y", switches=other),
        track("o", 5, "b>a", "T:z"),
    ).plan
    assert walk(plan, "w") == ["w", "s", "s/2", "e"]
    assert plan.across(("s/2", 3)) == ("t", 3)


def test_a_connection_that_one_side_misspells_still_joins_and_is_one_flaw():
    document = version2(track("a", 50, "E:w", "x>y"), track("b", 70, "y>oops", "E:e"))
    assert walk(document.plan, "w") == ["w", "e"]
    assert flaws(document) == [("dangling_reference", "b", "ref", "oops")]


def test_the_edge_of_a_cut_out_is_an_assumed_open_end():
    document = version2(track("a", 50, "", "x>gone"))
    assert {e.id: (e.kind, e.assumed) for e in document.plan.elements.values()} == {
        "a/begin": (Kind.OPEN_END, {"presence"}),
        "a/end": (Kind.OPEN_END, {"presence"}),
    }
    assert flaws(document) == [("dangling_reference", "a/end", "ref", "gone")]


def sided(id, pos, down, up):
    return "".join(
        f'<trackCircuitBorder id="{id}{way}" pos="{pos}" dir="{way}" name="{name}"/>'
        for way, name in (("down", down), ("up", up))
    )


def test_one_name_on_two_circuits_and_two_names_on_one_are_both_kept():
    plan = version2(track("a", 90, "E:w", "E:e", sided("j", 30, "A", "B") + sided("k", 60, "C", "A"))).plan
    assert [[section.name for section in c.sections] for c in derive_circuits(plan)] == [["A"], ["B", "C"], ["A"]]
    assert (plan.elements["jdown"].aliases, plan.elements["jdown"].name) == (("jup",), None)


def test_the_name_of_a_lone_detector_is_its_own():
    plan = version2(track("a", 90, "E:w", "E:e", '<trainDetector id="j" pos="5" dir="up" name="Z1"/>')).plan
    assert (plan.elements["j"].name, plan.sections) == ("Z1", {})


@pytest.mark.parametrize(
    ("pos", "length", "flaw"),
    [
        ("12,5", 12.5, None),
        (" 12 ", 12, None),
        ("1,234", None, "wrong_type"),
        ("nan", None, "wrong_type"),
        ("2e3", 100, "out_of_range"),
    ],
)
def test_numbers_are_read_or_reported(pos, length, flaw):
    document = version2(track("a", 100, "E:w", "E:e", f'<trainDetector id="j" pos="{pos}"/>'))
    behind = document.plan.links.get(("j", 1))
    assert (behind and behind.length) == length
    assert flaws(document) == ([(flaw, "j", "pos", pos)] if flaw else [])
    assert len(document.reading.unlinked) == (length is None)


def test_a_track_with_no_end_position_has_an_unknown_last_length():
    plan = version2(track("a", "", "E:w", "E:e", '<trainDetector id="j" pos="30"/>')).plan
    assert [each.length for each in plan.tracks.values()] == [30, None]


def test_ordinates_beyond_a_jump_are_left_out_but_a_lone_slip_stays():
    values = (1010, 1020, 9030, 1040, 7050)
    along = "".join(f'<trainDetector id="j{n}" pos="{n}0" absPos="{value}"/>' for n, value in enumerate(values, 1))
    document = version2(track("a", 60, "E:w", "E:e", along, first='absPos="1000"', last='absPos="7060"'))
    assert [document.plan.elements[id].ordinate for id in walk(document.plan, "w")] == [
        1000,
        1010,
        1020,
        9030,
        1040,
        None,
        None,
    ]
    assert "2 elements are left out" in guesses(document)


def test_meaning_goes_to_attributes_description_to_extra_and_the_rest_is_counted():
    along = (
        '<signal id="f" name=" A " pos="5" dir="up" type="main" function="home" sight="250" ocpStationRef="o"/>'
        '<signal pos="6" switchable="false"/><balises><balise id="b1"/><balise id="b2"/></balises>'
    )
    document = version2(track("a", 60, "E:w", "E:e", along))
    signal, board = document.plan.elements["f"], document.plan.elements["a/6/signal"]
    assert (signal.name, signal.line, signal.source["ocpStationRef"]) == ("A", 2, "o")
    assert signal.attributes == {"purpose": "entry", "signalling": "train"}
    assert signal.extra == {"type": "main", "sight": "250"}
    assert (board.attributes, board.assumed) == ({"purpose": "board"}, {"direction"})
    assert (document.reading.skipped, document.reading.recognised["signal"]) == ({"balise": 2}, 2)


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        (["Asker"], "Asker"),
        (["Луга I"], "Луга I"),
        (["Asker", "Lier"], None),
        (["Station 1"], None),
        (["OP01"], None),
        (["A"], None),
    ],
)
def test_a_station_is_named_only_where_that_is_clear(names, expected):
    places = "".join(f'<ocp id="o{n}" name="{name}"/>' for n, name in enumerate(names))
    assert version2(track("a", 60, "E:w", "E:e"), rest=places).plan.name == expected


def test_the_root_may_be_infrastructure_but_not_any_infrastructure():
    content = f"<infrastructure><tracks>{track('a', 5, 'E:w', 'E:e')}</tracks></infrastructure>"
    assert read_document(content.encode(), "x").format == "railml2"
    with pytest.raises(UnknownFormatError):
        read_document(b"<infrastructure><servers/></infrastructure>", "x")


def test_a_timetable_is_refused_with_the_reason():
    with pytest.raises(InputError, match="no track topology"):
        read_document(b'<railml version="2.2"><timetable id="t"/></railml>', "x")


def test_a_switch_with_no_orientation_faces_the_way_that_its_branch_runs():
    switches = '<switch id="s" pos="20"><connection id="a" ref="b"/></switch>'
    switches += '<switch id="t" pos="80"><connection id="c" ref="d"/></switch>'
    plan = version2(track("m", 100, "E:w", "E:e", "", switches), track("loop", 60, "b>a", "d>c")).plan
    assert whole_marks(plan) == ["к12к(1.2)"]
    assert plan.elements["t"].assumed == {"legs"}
