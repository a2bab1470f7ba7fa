"""A seeded slice of the accuracy benchmark, and the real pairs of files."""

import os
import subprocess
import sys
from dataclasses import replace

import pytest

from benchmarks.planting import blind_trial, detailed_trial, without
from benchmarks.scoring import Score, reconcile_trial, score
from benchmarks.stations import big_station
from railgraph.model.finding import Reconciliation
from railgraph.model.kinds import SWITCHES, Kind
from railgraph.pipeline.files.reading import read
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.reconciliation.engine import reconcile_plans
from tests.manual import ROOT


def assert_targets(plan, edits):
    trials = [blind_trial(plan, count, seed) for seed, count in enumerate(edits)]
    total = sum((score(trial, reconcile_trial(trial)) for trial in trials), Score())
    assert total.edits >= len(edits)
    assert total.misses == [], total
    same = blind_trial(plan, 0, 0)
    assert score(same, reconcile_trial(same)).misses == []
    detailed = detailed_trial(plan, 0)
    found = score(detailed, reconcile_trial(detailed))
    assert found.reported == found.findings == found.edits > 0


def test_planted_edits_are_found_in_an_invented_station():
    assert_targets(big_station(60, seed=2), (2, 5, 10))


def test_planted_edits_are_found_with_no_joints_to_go_by():
    assert_targets(without(big_station(60, seed=5), Kind.JOINT), (3, 6))


@pytest.mark.parametrize(
    "name",
    [
        "railml2/eidsvoll_railcomplete",
        "railml2/weert_handwritten",
        "railml2/generated_15x15",
        "railml3/advanced-example_railoscope_3.2",
    ],
)
def test_planted_edits_are_found_in_real_stations(real_files, name):
    assert_targets(read(real_files / f"{name}.railml").plan, (2, 4))


def test_the_scorer_fails_wrong_pairs_and_misplaced_findings():
    trial = blind_trial(big_station(30), 3, 0)
    right = reconcile_trial(trial)
    switches = [pair for pair in right.pairs if pair.kind == "switch"]
    rotated = [replace(pair, b=other.b) for pair, other in zip(switches, [*switches[1:], switches[0]], strict=True)]
    nowhere = [replace(finding, where=()) for finding in right.findings * 2]
    assert score(trial, Reconciliation(rotated, [], nowhere)).misses == ["switches", "edits", "stray", "findings"]


def test_the_result_does_not_depend_on_the_hash_seed():
    script = (
        "from benchmarks.planting import blind_trial; from benchmarks.scoring import reconcile_trial;"
        "from benchmarks.stations import big_station; print(reconcile_trial(blind_trial(big_station(20), 4, 1)))"
    )
    outputs = {
        subprocess.check_output([sys.executable, "-c", script], env=os.environ | {"PYTHONHASHSEED": seed}, cwd=ROOT)
        for seed in "12"
    }
    assert len(outputs) == 1


def reconcile_files(folder, *names):
    documents = [read(folder / f"{name}.railml") for name in names]
    a, b = (PlanFacts(d.plan, name, d.format) for name, d in zip(names, documents, strict=True))
    return a.plan, b.plan, reconcile_plans(a, b)


@pytest.mark.parametrize(
    "names",
    [
        ("railml2/simple-example-rtc_railoscope_2.4nor", "railml3/simple-example-rtc_railoscope_3.2_2024-04"),
        ("railml2/simplest-example_railoscope_2.4nor", "railml3/simplest-example_railoscope_3.2"),
    ],
)
def test_one_model_in_two_formats_is_paired_in_full(real_files, names):
    first, second, result = reconcile_files(real_files, *names)
    assert len(result.pairs) == len(first.elements) == len(second.elements)
    assert not any(finding.fails for finding in result.findings)


def test_eidsvoll_and_its_variant_differ_by_one_signal_moved_a_metre(real_files):
    *_, result = reconcile_files(real_files / "railml2", "eidsvoll_railcomplete", "eidsvoll_railcomplete_variant")
    assert [(f.code, f.where[0].id, f.arguments["distance"]) for f in result.findings] == [("R203", "sig1", 1)]


def test_asker_from_two_tools_has_the_right_switches_paired(real_files):
    """The key is model-labelled, by following the tracks: RailComplete's ids, with OpenTrack's ordinates."""
    ordinates = [24556, 24546, 24463, 24110, 23919, 24628, 24345, 24524, 24332, 23760]
    ordinates += [23826, 24242, 24242, 24194, 23745, 24592, 24157, 24196, 24190]
    first, _, result = reconcile_files(real_files / "railml2", "asker_opentrack_2016", "asker_railcomplete")
    paired = {pair.b: first.elements[pair.a].ordinate for pair in result.pairs if pair.kind in SWITCHES}
    assert paired == {f"sw{n}": ordinate for n, ordinate in enumerate(ordinates)}
    codes = [finding.code for finding in result.findings]
    assert (codes.count("R108"), codes.count("R204"), codes.count("R301")) == (0, 1, 1)
    assert len(codes) <= 30
