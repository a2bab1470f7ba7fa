import pytest

from railgraph.model.errors import InputError
from railgraph.model.kinds import Kind
from railgraph.services.circuits.derive import derive_circuits
from tests.ingest.railml.cases import flaws, guesses, spot, version3, walk
from tests.services.circuits.whole_marks import whole_marks

FOUR = "a:10 b:20 c:30 d:40"
BRANCHES = '<leftBranch netRelationRef="a1-b0" {}/><rightBranch netRelationRef="a1-c0"/>'


def lengths(plan, id):
    return [track.length for _, track in plan.tracks_at(id)]


def measured(id, first, last):
    anchors = "".join(
        f'<intrinsicCoordinate intrinsicCoord="{n}"><linearCoordinate positioningSystemRef="km" measure="{m}"/>'
        "</intrinsicCoordinate>"
        for n, m in enumerate((first, last))
    )
    return f'<netElement id="{id}"><associatedPositioningSystem>{anchors}</associatedPositioningSystem></netElement>'


@pytest.mark.parametrize(
    ("attributes", "radius", "third", "expected", "hand"),
    [
        ('continueCourse="right"', "", "b0xc0", [10, 30, 20], "left"),
        ('branchCourse="right"', "", "", [10, 20, 30], "right"),
        ("", 'radius="0"', "b0-c0", [10, 20, 30], "right"),
        ("", "", "b0xc0", [10, 20, 30], None),
    ],
)
def test_a_switch_gets_its_toe_and_legs(attributes, radius, third, expected, hand):
    switch = spot("switchIS", "s", "a", 10, attributes, BRANCHES.format(radius))
    plan = version3("a:10 b:20 c:30", f"a1-b0 a1-c0 {third}", switch).plan
    assert lengths(plan, "s") == expected
    assert plan.elements["s"].attributes.get("hand") == hand
    assert plan.elements["s"].assumed == (set() if hand else {"legs"})


@pytest.mark.parametrize(
    ("relations", "mark", "sure"),
    [
        ("a1-b0 a1-c0", "к1кк", False),
        ("a1-c0 b1-d0 a1xb1 c0xd0", "к7ккк", True),
        ("a1-c0 b1-d0 a1-d0", "к5ккк", True),
        ("a1-c0 b1-d0 a1-d0 b1-c0", "к4ккк", False),
        ("a1-b0 a1-c0 a1-d0", "к11ккк", False),
    ],
)
def test_relations_alone_make_the_device(relations, mark, sure):
    plan = version3(FOUR, relations).plan
    assert mark in whole_marks(plan)
    devices = [element for element in plan.elements.values() if element.kind is not Kind.OPEN_END]
    assert all(element.assumed and ("legs" not in element.assumed) == sure for element in devices)


@pytest.mark.parametrize("child", ['<straightBranch netRelationRef="{}"/>', '<external ref="{}"/>'])
def test_a_crossing_joins_two_roads_that_have_no_relation(child):
    crossing = spot("crossing", "x", "a", 10, children=child.format("a1-c0") + child.format("b1-d0"))
    assert lengths(version3(FOUR, "a1-c0 b1-d0", crossing).plan, "x") == [10, 20, 30, 40]


def test_a_crossing_may_lie_midway_on_two_net_elements():
    crossing = spot("crossing", "x", "a", 4, children='<spotLocation netElementRef="b" pos="5"/>')
    assert lengths(version3("a:10 b:20", "", crossing).plan, "x") == [4, 5, 6, 15]


def test_a_slip_is_one_element_with_its_straight_roads():
    straights = '<straightBranch netRelationRef="a1-d0"/><straightBranch netRelationRef="b1-c0"/>'
    things = spot("switchIS", "half", "a", 10, 'type="switchCrossingPart"')
    things += spot("switchIS", "w", "a", 10, 'type="doubleSwitchCrossing"', straights)
    plan = version3(FOUR, "a1-c0 b1-d0 a1-d0 b1-c0", things).plan
    assert lengths(plan, "w") == [10, 20, 40, 30]
    assert (plan.elements["w"].aliases, plan.elements["w"].assumed) == (("half",), set())


def test_a_spot_may_have_pos_or_a_share_or_a_measure_in_kilometres():
    things = "".join(
        spot("trainDetectionElement", id, "a", where, measure=measure)
        for id, where, measure in (("p", 100, None), ("q", 'intrinsicCoord="0.5"', None), ("r", "", 2.1))
    )
    common = '<linearPositioningSystem id="km" units="Km"/>'
    plan = version3(measured("a", 3, 2), "", things, common=common).plan
    assert [track.length for track in plan.tracks.values()] == [100, 400, 400, 100]
    assert [plan.elements[id].ordinate for id in "pqr"] == [None, None, 2100]


def test_missing_lengths_stay_unknown_and_the_order_holds():
    things = spot("trainDetectionElement", "q", "a", 70) + spot("trainDetectionElement", "p", "a", 20)
    things += spot("signalIS", "f", "b", 'intrinsicCoord="0.3" applicationDirection="reverse"')
    plan = version3("a b", "a1-b1", things).plan
    assert walk(plan, "a/begin") == ["a/begin", "p", "q", "f", "b/begin"]
    assert lengths(plan, "p") + lengths(plan, "f") == [20, 50, None, None]
    assert plan.across(("f", 1)).element == "q"


def test_only_detectors_and_the_borders_of_sections_cut_circuits():
    things = spot("trainDetectionElement", "j", "a", 10, 'type="trackCircuit"') + spot("border", "b", "a", 50)
    things += spot("trainDetectionElement", "c", "a", 20, 'type="clearancePoint"') + spot("border", "x", "a", 60)
    things += spot("trainDetectionElement", "marker", "a", 30)
    interlocking = (
        '<tvdSection id="t"><designator entry="101"/><hasDemarcatingTraindetector ref="j"/>'
        '<hasDemarcatingTraindetector ref="b"/></tvdSection>'
        '<switchIL id="il"><refersTo ref="j"/><hasGaugeClearanceMarker ref="marker"/></switchIL>'
    )
    document = version3("a:100", "", things, interlocking)
    assert [(c.length, c.section and c.name) for c in derive_circuits(document.plan)] == [
        (10, None),
        (40, "101"),
        (50, None),
    ]
    assert document.reading.skipped == {"trainDetectionElement": 2, "border": 1}


@pytest.mark.parametrize(
    ("attributes", "children", "function", "purpose"),
    [
        ("", "", "intermediate", "route"),
        ("", '<isTrainMovementSignal type="distant"/>', None, "distant"),
        ('isSwitchable="false"', '<signalConstruction type="light"/>', None, None),
        ('isSwitchable="false"', "", None, "board"),
        ("", "<isSpeedSignal/>", None, "board"),
        ("", "<isLevelCrossingSignal/>", None, "barrier"),
    ],
)
def test_a_signal_has_its_purpose(attributes, children, function, purpose):
    twin = f'<signalIL id="il" function="{function}"><refersTo ref="f"/></signalIL>' if function else ""
    plan = version3("a:9", "", spot("signalIS", "f", "a", 5, attributes, children), twin).plan
    assert plan.elements["f"].attributes.get("purpose") == purpose


def test_a_route_is_resolved_through_twins_and_a_dangling_twin_is_one_flaw():
    things = spot("switchIS", "s", "a", 10, 'continueCourse="left"', BRANCHES.format("")) + spot(
        "signalIS", "f", "a", 1
    )
    interlocking = (
        '<signalIL id="F"><refersTo ref="f"/></signalIL><signalIL id="G"><refersTo ref="gone"/></signalIL>'
        '<switchIL id="S"><refersTo ref="s"/></switchIL><route id="r"><facingSwitchInPosition inPosition="right">'
        '<refersToSwitch ref="S"/></facingSwitchInPosition><routeEntry><refersTo ref="F"/></routeEntry>'
        '<routeExit><refersTo ref="G"/></routeExit></route>'
    )
    document = version3("a:10 b:20 c:30", "a1-b0 a1-c0", things, interlocking)
    route = document.plan.routes["r"]
    assert (route.start, route.end, route.switches) == ("f", None, {"s": "diverging"})
    assert flaws(document) == [("dangling_reference", None, "refersTo", "gone")]


def test_a_missing_net_element_is_one_flaw():
    switch = spot("switchIS", "s", "a", 10, 'continueCourse="left"', BRANCHES.format(""))
    document = version3("a:10 b:20", "a1-b0 a1-c0 b0xc0", switch)
    assert flaws(document) == [("dangling_reference", None, "elementB", "c")]
    assert lengths(document.plan, "s") == [10, 20, None]


def test_a_buffer_stop_closes_the_nearest_free_end_or_else_is_no_end():
    things = spot("bufferStop", "t", "a", 5) + spot("bufferStop", "u", "b", 10)
    document = version3("a:100 b:20 c:30", "a1-b0 b1-c0", things)
    assert walk(document.plan, "t") == ["t", "u", "c/end"]
    assert document.plan.elements["u"].kind is Kind.OTHER
    assert "short of the track's end" in guesses(document)


def test_a_track_names_the_part_that_it_lies_on():
    tracks = "".join(
        f'<track id="t{name}" type="{type}"><name name="{name}"/><linearLocation><associatedNetElement '
        f'netElementRef="a" posBegin="{begin}" posEnd="{begin + 50}"/></linearLocation></track>'
        for name, type, begin in (("3", "sidingTrack", 50), ("I", "mainTrack", 0))
    )
    plan = version3("a:100", "", tracks + spot("trainDetectionElement", "j", "a", 50)).plan
    assert [(t.name, t.attributes["purpose"]) for t in plan.tracks.values()] == [("I", "main"), ("3", "siding")]


def test_a_file_with_no_micro_level_is_refused_with_the_reason():
    parts = '<elementCollectionUnordered><elementPart ref="a"/></elementCollectionUnordered>'
    with pytest.raises(InputError, match="only meso- or macro-level"):
        version3(f'<netElement id="m">{parts}</netElement>')


@pytest.mark.parametrize("course", ["left", "right"])
def test_a_course_that_the_radii_contradict_is_believed_and_listed(course):
    switch = spot("switchIS", "s", "a", 10, f'continueCourse="{course}"', BRANCHES.format('radius="0"'))
    document = version3("a:10 b:20 c:30", "a1-b0 a1-c0", switch)
    assert lengths(document.plan, "s")[1] == {"left": 20, "right": 30}[course]
    assert ("its radii say the other" in guesses(document)) == (course == "right")
