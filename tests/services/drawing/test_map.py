import pytest
from lxml import etree

from railgraph.model.errors import RailgraphError
from railgraph.model.finding import Severity
from railgraph.model.ground import Ground
from railgraph.model.maps import Map, MapObject, ObjectType
from railgraph.services.drawing.map.line_diagram import draw_line
from railgraph.services.drawing.map.outline import draw_outline
from tests.services.maps.typed_maps import typed_map

LINE = """
1: F(Н@11000) St(Ельня@11000+1600,80km) D(огр25@11500+400,25km) F(<b>&@14000)
2: F(Ч@12600) D(огр60@14000+3000,60km)"""


def groups(svg):
    return {node.get("data-id"): node for node in etree.fromstring(svg).xpath("//*[@data-id]")}


def texts(svg):
    return etree.fromstring(svg).xpath("//*[local-name()='text']/text()")


def test_every_post_and_object_of_every_type_can_be_lit():
    map = typed_map(LINE)
    map.sections[0].posts[0].objects += [
        MapObject(type, type, 17, 10_100 + 50 * n) for n, type in enumerate(ObjectType)
    ]
    for language in ("en", "ru"):
        assert set(groups(draw_line(map, language=language))) == {each.id for each in (*map.posts(), *map.objects())}


def test_a_range_shows_what_reaches_into_it():
    map = typed_map(LINE)
    drawn = groups(draw_line(map, "s1", span=(12_700, 13_900)))
    assert [each.name for each in map.objects() if each.id in drawn] == ["огр60"]


def test_the_profile_gives_the_least_speed_and_names_stay_text():
    shown = texts(draw_line(typed_map(LINE), title="<i>"))
    assert [shown.count(each) for each in ("80", "25", "Ельня", "<b>&", "<i>")] == [2, 1, 1, 1, 1]


def test_an_object_far_from_its_post_does_not_stretch_the_diagram():
    map = typed_map(LINE)
    width = etree.fromstring(draw_line(map)).get("width")
    next(map.objects()).coordinate = 2_000_000
    assert etree.fromstring(draw_line(map)).get("width") == width


def test_a_limit_that_runs_off_the_section_does_not_stretch_the_diagram():
    short, long = (draw_line(typed_map(f"2: F(Ч@12600) D(@12000+{length})")) for length in (500, 8000))
    assert etree.fromstring(long).get("width") == etree.fromstring(short).get("width")


def test_the_longest_tracks_get_the_profiles_and_a_stretch_with_no_limit_is_shaded():
    map = typed_map("1: D(@10100+500,25km)\n2: F(Ч@10600)\n3: D(@12000+500,70km)\n4: F(Ч4@13000)")
    for post in map.sections[0].posts[2:]:
        post.tracks = (3, 4)
    svg = draw_line(map)
    assert [each in texts(svg) for each in ("25", "70")] == [False, True]
    # Both sides of the limit, the whole of track 4, and the legend.
    assert svg.count('class="rg-unlimited"') == 4


def test_an_unknown_section_is_refused_and_an_empty_map_is_drawn():
    with pytest.raises(RailgraphError, match="no section 's9'"):
        draw_line(typed_map(LINE), "s9")
    assert groups(draw_line(Map())) == {}


def test_the_outline_marks_a_finding_where_it_lies_even_across_the_date_line():
    map = typed_map(LINE)
    assert "not bound" in texts(draw_outline(map))[0]
    for post in map.posts():
        post.location = Ground(65, (179.9 + (post.coordinate - 10_000) / 30_000 + 180) % 360 - 180)
    signal = next(each for each in map.objects() if each.coordinate == 14_000)
    drawn = groups(draw_outline(map, marked={signal.id: Severity.ERROR}))
    assert set(drawn) == {"s1", signal.id}
    assert {"km 10", "km 16"} <= set(texts(draw_outline(map)))
    assert float(drawn[signal.id][1].get("cx")) == pytest.approx(1000 * 4 / 6, abs=1)
