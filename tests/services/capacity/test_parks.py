"""Parks, as the moves that run into them load them. The station's park has tracks 3П and 5П."""

import pytest
from pytest import approx

from railgraph.model.errors import InputError
from railgraph.reports.capacity.blocks import Paragraph, Table
from railgraph.reports.capacity.outline import outline
from tests.services.capacity.runs import assessed, move

TIMED = {"name": "park IП", "transit": 0, "transit_minutes": 60}


def park(result):
    (found,) = (part for part in result.parts if part.kind == "park")
    return found


def capacities(result):
    return {flow.category: flow.capacity for flow in result.categories}


def codes(assessment):
    return [(finding.code, finding.arguments["variant"]) for finding in assessment.findings]


def sentences(assessment):
    return " ".join(block.text for block in outline([assessment], "en").blocks if isinstance(block, Paragraph))


def test_moves_load_the_park_that_they_run_into():
    found = assessed(moves=[move("Н", "3П", 150, 4)], parks=[TIMED])
    assert (park(found.variants[0]).utilisation, codes(found)) == (approx(150 * 60 / 2880), [("C101", None)])


@pytest.mark.parametrize("ends", [("3П", "3П"), ("Н3", "Н3"), ("3П", "5П")])
def test_a_train_that_comes_and_goes_counts_once(ends):
    found = assessed(moves=[move("Н", ends[0], 20, 4), move(ends[1], "east", 20, 4)], parks=[TIMED | {"transit": 20}])
    assert (park(found.variants[0]).total.demand, codes(found)) == (20, [])


def test_trains_that_only_come_or_only_go_take_their_own_times():
    moves = [move("Н", "3П", 20, 4), move("3П", "east", 15, 4)]
    (result,) = assessed(moves=moves, parks=[TIMED | {"terminating_minutes": 100}]).variants
    assert park(result).budget.minutes == 15 * 60 + 5 * 100


def test_a_flow_that_a_variant_changes_changes_the_load_and_not_the_capacity():
    variants = [{"name": str(trains), "moves": [move("Н", "3П", trains)]} for trains in (20, 0)]
    found = assessed(moves=[move("Н", "3П", 10, 4)], parks=[TIMED | {"transit": 10}], variants=variants)
    assert [park(result).total.demand for result in found.variants] == [10, 20, 0]
    assert capacities(found.variants[0]) == capacities(found.variants[1]) == {"": approx(24)}
    assert codes(found) == []


def test_a_stated_count_that_disagrees_with_the_moves_is_one_finding():
    variants = [{"name": "more", "scale": 2}, {"name": "restated", "parks": [{"name": "park IП", "transit": 3}]}]
    found = assessed(moves=[move("Н", "3П", 12, 4)], parks=[TIMED | {"transit": 5}], variants=variants)
    assert codes(found) == [("C102", None), ("C102", "restated")]
    assert [park(result).total.demand for result in found.variants] == [12, 24, 12]


def test_closing_a_track_that_a_category_never_uses_leaves_its_capacity():
    moves = [move("Н", "3П", 20, 4, category="freight"), move("Ч", "west", 10, 4, category="fast")]
    variants = [{"name": "closed", "edits": [{"close": "5П"}]}]
    before, after = assessed(moves=moves, parks=[TIMED | {"transit": 20}], variants=variants).variants
    assert park(after).utilisation == approx(2 * park(before).utilisation)
    assert capacities(before) == capacities(after) == {"freight": approx(24), "fast": approx(10 * 1440 / 120)}


def test_a_report_says_when_the_trains_fit_the_park_but_not_the_tracks_of_their_moves():
    assert "alone are at a utilisation of 1.25" in sentences(assessed(moves=[move("Н", "3П", 30, 4)], parks=[TIMED]))


def test_a_park_with_no_times_is_loaded_for_the_minutes_of_its_moves_and_says_so():
    found = assessed(moves=[move("Н", "3П", 30, 4)], parks=[{"name": "park IП"}])
    assert park(found.variants[0]).budget.minutes == 120
    assert "its capacity is overstated" in sentences(found)


def test_a_park_with_no_row_is_named_as_not_assessed_unless_its_moves_alone_make_it_govern():
    moves = [move("Н", "3П", 30, 4), move("Ч", "3П", 30, 4)]
    found = assessed(moves=moves, variants=[{"name": "one track", "edits": [{"close": "5П"}]}])
    assert "Park IП: moves run into it, but no row" in sentences(found)
    assert [result.governing.kind for result in found.variants] == ["throat", "park"]


def test_constant_moves_and_those_that_run_through_hold_a_park_too():
    moves = [move("Н", "5П", 10, 6, constant=True), move("Н", "east", 30, 5, via=["3П"])]
    budget = park(assessed(moves=moves, parks=[TIMED]).variants[0]).budget
    assert (budget.constant_minutes, budget.minutes) == (60, 150)


def test_a_park_with_an_empty_list_of_tracks_is_an_error():
    with pytest.raises(InputError, match="has no tracks"):
        assessed(parks=[TIMED | {"tracks": []}])


def test_a_track_added_beside_a_listed_one_joins_the_park_and_takes_moves():
    edits = [{"add": "track", "name": "3П+", "beside": "3П"}]
    variants = [
        {"name": "built", "edits": edits},
        {"name": "used", "edits": edits, "moves": [move("Н", "3П", 5), move("Н", "3П+", 15, 4)]},
    ]
    found = assessed(moves=[move("Н", "3П", 20, 4)], parks=[TIMED | {"tracks": ["3П"]}], variants=variants)
    assert [park(result).utilisation for result in found.variants] == approx([20 / 24, 10 / 24, 10 / 24])
    assert park(found.variants[2]).members == ("3П", "3П+")


def test_a_report_lists_a_move_that_a_variant_drops_and_closes():
    variants = [{"name": "closed", "edits": [{"close": "5П"}], "moves": [move("Н", "5П", 0)]}]
    report = outline([assessed(moves=[move("Н", "3П", 9, 4), move("Н", "5П", 9, 4)], variants=variants)], "en")
    (table,) = (block for block in report.blocks if isinstance(block, Table) and "differ" in block.caption)
    assert [row[:4] for row in table.texts("en")] == [["Н → 5П", "closed", "—", "0"]]
