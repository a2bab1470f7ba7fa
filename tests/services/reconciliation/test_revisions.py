"""Between revisions of one document, what appears or goes is a difference."""

import pytest

from railgraph.ingest.formats import read_document
from railgraph.model.finding import Severity
from tests.ingest.railml.cases import track, version2
from tests.services.reconciliation.test_reconciliation import codes, reconcile

PLAN = """two_rail station(Ива{station})
T:w(open) L(200) F>(Н, entry{signal}) C:a(@200{joint}) L(40) S(1{switch}) L(70) C:b L(600{track}) T:e
S(1).diverging L(70) C:c L(300) T:n
{circuit}"""
SLOTS = dict.fromkeys(("station", "signal", "joint", "switch", "track", "circuit"), "")


def compare(change, formats=("sps", "sps")):
    plans = (read_document(PLAN.format_map(SLOTS | each).encode(), "x.sps").plan for each in ({}, change))
    return reconcile(*plans, formats=formats).findings


@pytest.mark.parametrize(
    ("change", "key"),
    [
        ({"joint": ", foul"}, "foul"),
        ({"joint": ", axle_counter"}, "type"),
        ({"signal": ", dismantled"}, "status"),
        ({"track": ", out_of_service"}, "status"),
        ({"track": ", useful_length=550"}, "useful_length"),
        ({"switch": ', no_passage="1-3"'}, "no_passage"),
        ({"switch": ', "maker"=X'}, "maker"),
        ({"station": ", electrified"}, "electrified"),
        ({"circuit": "circuit(at=1, frequency=25)"}, "frequency"),
    ],
)
def test_an_attribute_that_appears_is_one_finding(change, key):
    assert [(finding.code, finding.arguments["key"]) for finding in compare(change)] == [("R202", key)]
    assert compare(change, ("sps", "railml3")) == []


@pytest.mark.parametrize(
    "change",
    [
        {"joint": ", foul=no, insulated"},
        {"signal": ", in_service, signalling=train"},
        {"switch": ", frog_type=fixed"},
        {"circuit": "circuit(at=1, length=180, rails=two)"},
    ],
)
def test_a_stated_default_is_no_difference(change):
    assert compare(change) == []


def loop(*lost):
    def joints(name, count):
        return "".join(
            f'<trainDetector id="{name}{n}" pos="{20 * n}" absPos="{5000 + 20 * n}"/>' for n in range(1, count + 1)
        )

    switches = "".join(
        f'<switch id="s{n}" pos="{pos}"><connection id="c{n}" ref="d{n}" course="left" orientation="{way}"/></switch>'
        for n, pos, way in ((1, 110, "outgoing"), (2, 510, "incoming"))
    )
    tracks = {
        "main": track("main", 600, "E:w", "x>y", joints("m", 25), switches),
        "loop": track("loop", 400, "d1>c1", "d2>c2", joints("l", 4)),
        "line": track("line", 900, "y>x", "E:e", '<signal id="far" pos="700" dir="down" type="main"/>'),
    }
    return version2(*(text for name, text in tracks.items() if name not in lost)).plan


def test_a_plan_that_has_lost_its_main_track_is_not_another_place():
    result = reconcile(loop("line"), loop("main", "line"), formats=("railml2",) * 2)
    assert codes(result) == ["R102"]
    assert {(pair.a, pair.b) for pair in result.pairs} >= {(f"l{n}", f"l{n}") for n in range(1, 5)}


def test_a_lost_track_that_led_out_of_the_plan_is_more_than_a_note():
    (finding,) = reconcile(loop(), loop("line"), formats=("railml2",) * 2).findings
    assert (finding.code, finding.severity, finding.arguments["case"]) == ("R301", Severity.WARNING, "torn")
