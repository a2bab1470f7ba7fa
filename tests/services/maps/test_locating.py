from itertools import pairwise
from math import cos, nan, sin
from random import Random

import numpy as np
import pytest

from benchmarks.reference_line import misses
from railgraph.model.ground import metres_between
from railgraph.model.kilometres import Ruler
from railgraph.pipeline.files.reading import read
from railgraph.services.maps.locate.locating import locate
from tests.invented_lines import at, eastward, map_of, section, thing


def ride(map, *points, **options):
    return locate(map, *zip(*(at(*point) for point in points), strict=True), **options)


def ahead(answer):
    return [(each.name, metres) for each, metres in zip(answer.ahead, answer.distances, strict=True)]


@pytest.fixture
def line():
    return map_of(
        eastward(
            0,
            12,
            thing("dangerous_place", 1000, "slow", length=3000, speed=60),
            thing("bridge", 2000, "bridge", length=200, speed=25),
            thing("signal", 2500, "1", speed=15, length=100),
            thing("brake_test", 2400, "test", speed=10, length=900),
            thing("signal", 9000, "far"),
            thing("signal", 12000, "unread"),
            thing("signal", 1500, "2", track=2),
            thing("station", 3000, "down", track=2, length=1200, speed=40),
        )
    )


def test_a_fix_gets_its_coordinate_and_what_lies_ahead_within_the_horizon(line):
    (answer,) = ride(line, (1500, 20), track=1)
    assert (answer.section.id, answer.way, answer.speed_limit) == ("s1", 1, 60)
    assert (answer.coordinate, answer.offset) == pytest.approx((1500, 20), abs=0.5)
    assert ahead(answer) == [("bridge", 500), ("test", 900), ("1", 1000)]
    assert [each.name for each in answer.inside] == ["slow"]
    assert ahead(ride(line, (1500,), track=1, horizon=20_000)[0])[-1] == ("far", 7500)


def test_the_limit_is_the_least_of_the_objects_around_and_never_a_signals_or_a_brake_tests(line):
    answers = ride(line, (900,), (2100,), (2550,), (3990,), (4010,))
    assert [answer.speed_limit for answer in answers] == [None, 25, 60, 60, None]


def test_a_run_down_the_kilometres_reads_the_even_track_whose_objects_start_at_their_high_end(line):
    before, inside, after = ride(line, (3400,), (2000,), (1700,))
    assert (before.way, before.track, ahead(before)) == (-1, 2, [("down", 400), ("2", 1900)])
    assert (before.speed_limit, inside.speed_limit, after.speed_limit) == (None, 40, None)


def test_one_fix_takes_its_direction_from_the_track_or_has_none(line):
    assert [ride(line, (1700,), track=track)[0].way for track in (1, 2, None)] == [1, -1, 0]
    assert ride(map_of(eastward(0, 3, odd_ascends=False)), (1700,), track=1)[0].way == -1


def test_one_fix_with_no_track_reads_the_first_track(line):
    (answer,) = ride(line, (1700,))
    assert (answer.way, answer.track, answer.speed_limit, ahead(answer)[0]) == (0, 1, 60, ("bridge", 300))
    (answer,) = ride(map_of(eastward(0, 3, thing("signal", 1000, "Ч", track=4), tracks=(4, 5))), (1700,))
    assert (answer.track, ahead(answer)) == (4, [("Ч", 700)])


@pytest.mark.parametrize(("tracks", "read"), [((1, 2, 16), 2), ((1, 4, 16), 16), ((1, 4), 1), ((3, 4), 4)])
def test_a_run_with_no_track_reads_one_that_the_map_has(tracks, read):
    line = map_of(eastward(0, 3, thing("bridge", 1000, "bridge", track=read), tracks=tracks))
    answer = ride(line, (1700,), (1600,))[0]
    assert (answer.way, answer.track, ahead(answer)) == (-1, read, [("bridge", 700)])


def test_places_in_no_order_are_each_answered_as_if_alone(line):
    line.sections += map_of(section([(east, 25) for east in range(0, 4000, 1000)])).sections
    places = [(1700, 0), (300, 0), (2100, 25), (900, 0), (2900, 0), (1200, 0)]
    for track in (None, 1):
        assert ride(line, *places, track=track) == [ride(line, place, track=track)[0] for place in places]


def test_a_sparse_run_leaves_its_section_only_for_a_fit_better_by_the_receivers_error():
    lines = map_of(eastward(0, 9), section([(4500, north) for north in range(-2500, 2501, 1000)]))
    for aside, taken in ((20, "s1"), (60, "s2")):
        assert ride(lines, (2500,), (3500,), (4500, aside), (5500,), (6500,))[2].section.id == taken


def test_a_standing_train_keeps_its_direction_until_it_really_sets_back(line):
    places = [100, 130, 160, 155, 162, 151, 158, 200, 170, 140]
    assert [answer.way for answer in ride(line, *((each,) for each in places))] == [1] * 8 + [-1] * 2
    assert {answer.way for answer in ride(line, (100,), (108,), (97,))} == {0}


def test_a_run_against_its_track_reads_the_wrong_way_track_or_else_only_what_stands_on_the_ground(line):
    assert ahead(ride(line, (4500,), (4400,), track=1)[0]) == [("slow", 500), ("bridge", 2300)]
    double = map_of(eastward(0, 5, thing("signal", 1000, "ЧД", track=16), tracks=(1, 2, 16, 17)))
    answer = ride(double, (2000,), (1900,), track=1)[0]
    assert (answer.track, ahead(answer)) == (16, [("ЧД", 1000)])


def test_distances_are_on_the_ground_over_long_and_short_kilometres():
    line = map_of(section([(0, 0), (1200, 0), (1900, 0), (2900, 0)], thing("signal", 2500, "Н")))
    (answer,) = ride(line, (600,), track=1)
    assert (answer.coordinate, ahead(answer)) == (600, [("Н", 1800)])


def test_posts_may_be_listed_down_the_kilometres():
    down = eastward(0, 4, thing("signal", 2500, "Н"))
    down.posts.reverse()
    answer = ride(map_of(down), (1200,), (1300,))[0]
    assert (answer.coordinate, answer.way, ahead(answer)) == (1200, 1, [("Н", 1300)])


def test_a_fix_aside_beyond_the_end_or_without_a_position_is_off_the_map(line):
    answers = ride(line, (500, 90), (500, 150), (-20,), (-60,), (12_060,), (90_000, 90_000))
    assert [answer is not None for answer in answers] == [True, False, True, False, False, False]
    assert ride(line, (500, 150), within=200)[0].coordinate == pytest.approx(500, abs=1)
    assert locate(line, [nan], [nan]) == [None]
    assert locate(line, [], []) == []
    assert ride(map_of(section([None, None])), (0,)) == [None]


def test_one_unbound_post_is_bridged_and_more_are_not():
    line = map_of(section([(0, 0), None, (2000, 0), None, None, (5000, 0), (6000, 0)], thing("signal", 5500, "Н")))
    bridged, lost = ride(line, (1200,), (3500,), track=1)
    assert (bridged.coordinate, ahead(bridged), lost) == (1200, [("Н", 4300)], None)


def test_a_curve_strays_from_its_chord_and_is_still_on_the_map():
    def bend(metres):
        return 600 * sin(metres / 600), 600 - 600 * cos(metres / 600)

    curve = map_of(section([(-1000, 0), bend(0), bend(1000), bend(2000)]))
    (answer,) = ride(curve, bend(500))
    assert (answer.coordinate, answer.offset) == pytest.approx((1500, 196), abs=2)
    assert ride(curve, bend(500), within=100) == [None]


def test_a_run_keeps_to_its_section_where_lines_cross_or_run_close():
    across = section([(2500, north) for north in range(-2500, 2501, 1000)])
    beside = section([(3000, 900), (4000, 25), (5000, 25), (6000, 25), (7000, 900)])
    lines = map_of(across, beside, eastward(0, 9))
    answers = ride(lines, *((east, 15) for east in range(500, 8500, 20)))
    assert {answer.section.id for answer in answers} == {"s3"}
    assert [ride(lines, point)[0].section.id for point in ((2500, 15), (5000, 15))] == ["s1", "s2"]
    assert {answer.section.id for answer in ride(lines, *((2510, north) for north in range(-60, 60, 10)))} == {"s1"}


def test_a_run_that_takes_a_branch_changes_section_at_the_junction():
    lines = map_of(eastward(0, 6), section([(3000, 0), (4000, 90), (5000, 400)]))
    answers = ride(lines, *((east, max(0, (east - 3000) * 0.09)) for east in range(2000, 4000, 50)))
    assert [answer.section.id for answer in answers[:20] + answers[22:]] == ["s1"] * 20 + ["s2"] * 18


def test_of_two_sections_on_the_same_ground_the_one_with_the_track_is_taken():
    twins = map_of(eastward(0, 3), eastward(0, 3, tracks=(3,)))
    assert [ride(twins, (1500,), track=track)[0].section.id for track in (None, 3)] == ["s1", "s2"]


@pytest.mark.parametrize("name", ["shcherbinka.gps", "yekaterinburg.gps"])
@pytest.mark.parametrize("shuffled", [False, True])
def test_a_point_between_two_real_posts_is_located_within_10_metres(real_files, large_map, name, shuffled):
    map, random = large_map if name == "yekaterinburg.gps" else read(real_files / "maps" / name).map, Random(1)
    rulers = {each.id: Ruler(each) for each in map.sections}
    cases = [
        (
            each,
            a.coordinate + share * (rulers[each.id].length_after(a) or b.coordinate - a.coordinate),
            np.add(a.location, share * np.subtract(b.location, a.location)),
        )
        for each in map.sections
        for a, b in pairwise(each.posts)
        for share in [random.uniform(0.05, 0.95)]
        if metres_between(a.location, b.location) > 1
    ]
    if shuffled:
        random.shuffle(cases)
    answers = locate(map, *np.array([point for _, _, point in cases]).T)
    own = [
        abs(answer.coordinate - true)
        for (each, true, _), answer in zip(cases, answers, strict=True)
        if answer.section is each
    ]
    assert max(own) < 10
    # Where sections are laid over one another, a point is on them all.
    assert len(own) > 0.97 * len(cases)
    assert max(answer.offset for answer in answers) < 1


def test_the_finnish_reference_line_is_located_from_its_kilometre_points(real_files):
    found = misses(real_files / "maps" / "fi-geoviite-reference-line.csv")
    assert len(found) == 3721
    assert all(np.percentile([miss.address for miss in found], [50, 95, 100]) < [1, 15, 70])
    assert max(miss.address for miss in found if miss.regular) < 50
    assert max(miss.distance for miss in found) < 60
