from copy import deepcopy
from dataclasses import replace

import pytest

from railgraph.model.maps import Map
from railgraph.pipeline.files.reading import read
from railgraph.services.findings.wording import word
from railgraph.services.maps.edit.merging import merge_maps
from tests.invented_lines import at, eastward, map_of, section, thing


def merge(*sections):
    return merge_maps([(f"{name}.csv", map_of(each)) for name, each in zip("abcd", sections, strict=False)])


def spans(map):
    return [(each.posts[0].coordinate // 1000, each.posts[-1].coordinate // 1000) for each in map.sections]


@pytest.mark.parametrize("start", [3, 5, 6])
def test_parts_that_overlap_touch_or_abut_become_one_section(start):
    signals = [thing("signal", 1000 * km + 500, str(km)) for km in range(9)]
    map, findings = merge(eastward(start, 9, *signals[start:]), eastward(0, 5, *deepcopy(signals[: max(start, 5)])))
    assert (findings, map) == ([], map_of(eastward(0, 9, *(replace(each) for each in signals))))


def test_a_middle_part_joins_the_two_on_either_side():
    assert spans(merge(eastward(0, 3), eastward(7, 9), eastward(3, 7))[0]) == [(0, 9)]


def test_a_disagreement_on_both_tracks_is_one_finding_and_the_first_part_stands():
    def bridges(speed):
        return [thing("bridge", 3500, "мост", track, length=50, speed=speed) for track in (1, 2)]

    map, (finding,) = merge(eastward(0, 5, *bridges(40)), eastward(2, 9, *bridges(60)))
    assert word(finding).startswith(
        "Bridge мост at 3500 m (tracks: 1, 2) has speed 40 in a.csv, but speed 60 in b.csv."
    )
    assert "скорость 60" in word(finding, "ru")
    assert (finding.code, finding.fails, [each.speed for each in map.objects()]) == ("M202", True, [40, 40])


def test_a_moved_object_a_missing_one_and_posts_that_differ_are_each_reported():
    second = eastward(2, 9, thing("signal", 3900, "Н"), thing("signal", 4100, "Н3", 3))
    second.posts[1].location, second.posts[2].radio_code = at(3000, 80), 7
    map, findings = merge(eastward(0, 5, thing("signal", 3500, "Н"), thing("platform", 2200, "пл")), second)
    assert [(each.code, each.arguments["coordinate"]) for each in findings] == [
        ("M201", 3000),
        ("M201", 4000),
        ("M202", 3500),
        ("M203", 2200),
    ]
    assert all(word(each, language) for each in findings for language in ("en", "ru"))
    assert len({each.fingerprint for each in findings}) == 4
    assert [each.name for each in map.objects()] == ["пл", "Н", "Н3"]


@pytest.mark.parametrize(("start", "name"), [(4, None), (5, "Главный")])
def test_a_post_far_astray_in_a_short_overlap_is_reported_and_not_taken_for_another_line(start, name):
    second = eastward(start, 9, name=name)
    second.posts[0].location = at(1000 * start, 3000)
    map, findings = merge(eastward(0, 5, name=name), second)
    assert (spans(map), [(each.code, each.arguments["metres"]) for each in findings]) == ([(0, 9)], [("M201", 3000)])


def test_lines_that_share_kilometre_numbers_but_not_ground_stay_apart_and_get_crossing_flags():
    map, findings = merge(eastward(0, 4), section([(2500, north) for north in range(-1500, 2000, 1000)]))
    assert (spans(map), findings) == ([(0, 4), (0, 3)], [])
    assert [post.id for post in map.posts() if post.crossing] == ["s1/2000", "s2/1000"]


@pytest.mark.parametrize("first", [1, 2])
def test_an_unbound_post_does_not_join_lines_that_lie_far_apart(first):
    assert len(merge(section([(0, 90_000), None, None]), eastward(first, 5))[0].sections) == 2


def bypass(first, last, *objects):
    """It leaves the eastward line at km 2, runs 300 m north of it, and rejoins it at km 6."""
    return section([(1000 * km, 300 * (2 < km < 6)) for km in range(first, last + 1)], *objects, first=first)


def test_a_bypass_on_the_same_count_stays_a_line_of_its_own():
    def signals(metres, prefix):
        return [thing("signal", 1000 * km + metres, f"{prefix}{km}") for km in range(2, 6)]

    map, findings = merge(eastward(0, 9, *signals(200, "")), bypass(2, 6, *signals(700, "Б")))
    assert (spans(map), findings) == ([(0, 9), (2, 6)], [])
    map, findings = merge(eastward(0, 9, *signals(200, "")), bypass(2, 6, *signals(200, "")))
    assert (spans(map), [each.code for each in findings]) == ([(0, 9)], ["M201"] * 3)


def test_a_part_joins_the_section_whose_posts_it_repeats_rather_than_a_longer_neighbour():
    map, findings = merge_maps([("a", map_of(eastward(0, 9), bypass(2, 4))), ("b", map_of(bypass(3, 6)))])
    assert (spans(map), findings) == ([(0, 9), (2, 6)], [])


def test_sections_that_an_operator_parted_stay_apart():
    map, findings = merge_maps([(name, map_of(eastward(0, 3), eastward(3, 6))) for name in "ab"])
    assert (spans(map), findings) == ([(0, 3), (3, 6)], [])


def test_a_section_never_forks():
    branch = section([(3000, 0), (3900, 400), (4600, 1100), (5000, 2000)], first=3)
    assert spans(merge(eastward(0, 3), eastward(3, 6), branch)[0]) == [(0, 6), (3, 6)]


def test_unbound_parts_are_told_apart_by_name_and_take_positions_from_each_other():
    assert len(merge(section([None] * 3, name="А"), section([None] * 3, name="Б"))[0].sections) == 2
    map, findings = merge(section([None] * 3), eastward(0, 2))
    assert (findings, map) == ([], map_of(eastward(0, 2)))


def test_the_large_real_map_cut_into_overlapping_parts_merges_back(real_files):
    whole = read(real_files / "maps" / "yekaterinburg.gps").map
    longest = whole.sections[0]
    first = Map([replace(longest, posts=longest.posts[:1001]), *whole.sections[1:]])
    second = Map([replace(longest, posts=deepcopy(longest.posts[950:]))])
    map, findings = merge_maps([("a", first), ("b", second)])
    assert (len(map.sections), len(list(map.posts())), len(list(map.objects())), findings) == (75, 6839, 21_582, [])


def test_the_large_real_map_with_every_long_section_halved_keeps_its_parallel_lines_apart(real_files):
    first, second = Map(), Map()
    for each in read(real_files / "maps" / "yekaterinburg.gps").map.sections:
        if (half := len(each.posts) // 2) >= 6:
            second.sections.append(replace(each, posts=deepcopy(each.posts[half - 2 :])))
            each.posts = each.posts[: half + 2]
        first.sections.append(each)
    map, findings = merge_maps([("a", first), ("b", second)])
    # One loop of 2 km repeats its main line's objects and has one post aside, so it passes for that line.
    assert len(map.sections) == 74
    assert {each.arguments["coordinate"] // 1000 for each in findings} <= {34, 35, 36}


@pytest.mark.parametrize(("name", "sections", "codes"), [("ЧБ", 2, []), ("Ч", 1, ["M201"])])
def test_a_loop_round_one_post_is_a_line_of_its_own_unless_it_has_the_same_objects(name, sections, codes):
    loop = section([(2000, 0), (3000, 250), (4000, 0)], thing("signal", 3300, name), first=2)
    map, findings = merge(eastward(0, 6, thing("signal", 3300, "Ч")), loop)
    assert (len(map.sections), len(list(map.objects())), [each.code for each in findings]) == (
        sections,
        sections,
        codes,
    )
