"""A designer's single slips, each made alone in a clean invented station."""

from pathlib import Path

import pytest

from benchmarks.slips import EXAMPLES, MOST_FINDINGS, TARGET, Score, example_plans, trials
from railgraph.ingest.sps import read
from railgraph.pipeline.files.opening import open_plans
from railgraph.services.audit.check_plan import check_plan
from railgraph.services.findings.wording import word
from tests.checking import checked
from tests.services.rules.runs import codes, run

STATION = (EXAMPLES / "sources/tikhy-bor.sps").read_text("utf-8")
SLIPS = [
    ("F<(Ч, ", "F>(Ч, ", "L111", "Entry signal Ч governs trains that leave"),
    ("F<(Ч4", "F>(Ч4", "L112", "Ч4 leads only to exit signal Н4"),
    ("F>(Н4", "F<(Н4", "L112", "Н4 leads only to exit signal Ч4"),
    ("F>(Н, @40000, entry, mast, lights=5, call_on, signalling=train)", "", "L113", "and switch 1"),
    ("F<(ЧД, @42110, entry, mast, lights=5, call_on, signalling=train)", "", "L113", "and switch 2"),
    (
        "F>(Н3, @41470, exit, dwarf, lights=4, signalling=both)",
        "",
        "L114",
        "3П has no signal at its end towards switch 14",
    ),
    ("3П, receiving", "3П, siding", "L114", "3П is marked as a siding"),
    ("useful_length=1015", "useful_length=1500", "L120", "is only 1125 m long"),
    ("useful_length=1015", "useful_length=115", "L120", "1015 m apart"),
    ("L(1015,", "L(101,", "S113", "is 101 m long, but their ordinates are 1015 m apart"),
    ("S(5, @40320", "S(5, @40340", "S113", "put it at 40320"),
    ("straight.S(12, @41600", "S(12, @41600", "S114", "switch 12"),
    ("@40000, entry, mast", "@40000, entry, dwarf", "L115", "Entry signal Н is a dwarf"),
    ("@40000, entry, mast, lights=5", "@40000, entry, mast, lights=1", "L116", "1, where 3 are needed"),
    ("НI, @41535, exit, mast", "НI, @41535, exit, dwarf", "L115", "НI stands on a main track"),
    ("S(3, @40320, frog=1/11", "S(3, @40320, frog=1/6", "L117", "switch 3"),
    ("S(7, @40400, frog=1/9", "S(7, @40400, frog=1/6", "L117", "switch 7"),
    ("S(3, @40320,", "S(3, @40320, control=hand,", "L118", "switch 3"),
    ("4П, receiving", "4П, receiving, electrified=no", "L119", "4П has no wire"),
    ("4П, receiving", "4П, receiving, current=dc", "L119", "4П has another current"),
    ("fouling_ordinate=40272", "fouling_ordinate=40178", "L121", "side of its toe"),
    ("fouling_ordinate=40272", "fouling_ordinate=40232", "L121", "7 m from its fouling post"),
    ("F<(ЧД,", "F<(НД,", "N109", "НД leads into an even throat"),
    ("Н4, @41400, exit", "Н4, @41400, distant", "N110", "Н4"),
    ("IIП, main", "IIП, receiving", "N111", "IIП has a Roman numeral"),
    ("circuit=4П", "circuit=6П", "N105", "the track is named 6П"),
    ("F>(Н4,", "F>(Н3,", "N101", "the name Н3"),
]


def faults(text, **options):
    found = checked(read(text.encode(), "plan.sps").plan, "plan.sps", **options)
    return [finding for finding in found if finding.severity != "note"]


@pytest.mark.parametrize(("right", "wrong", "code", "words"), SLIPS)
def test_a_slip_gives_one_finding_that_names_it(right, wrong, code, words):
    assert STATION.count(right) == 1
    (finding,) = faults(STATION.replace(right, wrong))
    assert finding.code == code
    assert words in word(finding)


@pytest.mark.parametrize(("right", "wrong", "code"), [slip[:3] for slip in SLIPS])
def test_without_the_practice_only_what_holds_everywhere_is_found(right, wrong, code):
    found = {finding.code for finding in faults(STATION.replace(right, wrong), practice=False)}
    assert found <= {"S113", "S114", "L111", "L112", "L120"} & {code}


@pytest.mark.parametrize(
    "plan",
    [
        # A jump in kilometrage, on both tracks of a line.
        "T(@0) L(100) C(@100) L(200) C(@1000) L(100) T(@1100); T(@0) L(100) C(@100) L(200) C(@1000) L(100) T(@1100)",
        # Ordinates that are counted both ways from the station's axis.
        "T(@500) L(200) C(@300) L(500) C(@200) L(200) T(@400)",
        # A balloon loop.
        "T(@0) L(100) S(1, @100) L(100) C(@200) L(400) C(@220) L(120) diverging.S(1)",
    ],
)
def test_lengths_that_rightly_differ_from_their_ordinates(plan):
    assert codes(plan, ("S113", "S114")) == []


def test_a_double_line_may_be_signalled_one_way_on_each_track():
    plan = """T(line, towards=А) F>(Н) C L(100) S(1) L(900) straight.S(2) T(line, towards=Б)
    T(line, towards=А) straight.S(3) L(900) S(4) L(100) C F<(Ч) T(line, towards=Б)
    S(1).diverging C diverging.S(3); S(4).diverging C diverging.S(2)"""
    assert codes(plan, "L113") == []
    assert codes(plan.replace("F>(Н)", ""), "L113") == ["L113", "L113"]


def test_a_repeated_number_is_not_blamed_for_its_parity_too():
    plan = "T(line) C S(1) L(40) S:x(2) L(40) S(5) C L(900) C S:y(2) T; S(1).diverging T; S(5).diverging T"
    plan += "; S:x.diverging T; S:y.diverging T"
    assert [finding.code for finding in run(plan) if finding.code[0] == "N"] == ["N101"]
    assert codes(plan.replace("S:y(2)", "S:y(4)"), "N") == ["N107"]


def test_the_examples_are_clean():
    assert [word(finding) for facts in example_plans() for finding in check_plan(facts)] == []


def test_real_plans_are_not_blamed_for_slips(real_files):
    new = {code for _, _, code, _ in SLIPS} | {"S115"}
    files = [file for folder in ("railml2", "railml3", "planpro") for file in Path(real_files, folder).iterdir()]
    found = [finding for file in files for facts in open_plans(file) for finding in check_plan(facts)]
    assert found
    assert [word(finding) for finding in found if finding.code in new] == []


def test_most_planted_slips_are_found_once():
    plans = [facts for facts in example_plans() if facts.station == "Ольховка"]
    score = Score.of([result for facts in plans for result in trials(facts, each=1, seed=7)])
    assert score.revealable > 150
    assert score.found >= TARGET * score.revealable
    assert score.findings <= MOST_FINDINGS * score.found_of_all
