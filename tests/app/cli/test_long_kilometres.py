"""An invented line whose kilometre 11 is 1,600 m long and whose kilometre 13 is 600 m long."""

import json
import re
from pathlib import Path

import pytest

from railgraph.pipeline.files.reading import read
from railgraph.services.drawing.map.line_diagram import draw_line
from tests.invented_lines import at

POSTS = {9: -1000, 10: 0, 11: 1000, 12: 2600, 13: 3600, 14: 4200, **{km: 1000 * km - 9800 for km in range(15, 23)}}
HEADER = "type,coordinate,track,name,length,speed,end,lat,lon\n"
PLAN = """schematic station(Дальняя, kilometre=12)
T(line) L(400) F>(Н, entry) L(500) F>(НМ1, route) L(1000) F>(НМ2, route) L(500) F>(Н1, exit) L(1000) T(line)
"""


def place(east):
    return "{},{}".format(*at(east))


def table(name, *rows, posts=POSTS):
    lines = [*(f"post,{1000 * km},,,,,,{place(POSTS[km])}" for km in posts), *rows]
    Path(name).write_text(HEADER + "\n".join(lines) + "\n", encoding="utf-8")
    return name


def survey():
    Path("survey.csv").write_text("km,lat,lon\n" + "".join(f"{km},{place(east)}\n" for km, east in POSTS.items()))
    return "survey.csv"


def hung(name):
    return [(post.coordinate, item.coordinate, item.length) for post in read(name).map.posts() for item in post.objects]


def located(run, map, *places):
    Path("run.csv").write_text("lat,lon\n" + "\n".join(place(east) for east in places))
    return run("map", "locate", map, "run.csv", "--track", "1", "--format", "json").json["fixes"]


def test_fixes_and_objects_are_counted_in_true_metres_from_their_post(run):
    rows = "signal,0011+1300,1,tail", "signal,12300,1,next", "bridge,0011+1500,1,bridge,200,25", "signal,13500,1,short"
    fixes = located(run, table("map.csv", *rows), 1200, 2550, 2650, 2750, 3900)
    assert [fix["coordinate"] for fix in fixes] == pytest.approx([11_200, 12_550, 12_050, 12_150, 13_300], abs=1)
    assert [fix["post"] for fix in fixes] == [11_000, 11_000, 12_000, 12_000, 13_000]
    assert [fix["speed_limit"] for fix in fixes] == [None, 25, 25, None, None]
    assert [item["distance"] for item in fixes[0]["ahead"]] == pytest.approx([1100, 1300, 1700, 2900], abs=1)


def test_a_restriction_whose_pieces_abut_by_coordinates_does_not_lapse(run):
    rows = "dangerous_place,10500,1,slow,2000,40", "dangerous_place,12500,1,slow,400,40"
    assert located(run, table("map.csv", *rows), 2800)[0]["speed_limit"] == 40


@pytest.mark.parametrize("surveyed", [False, True])
def test_a_row_s_ends_and_length_are_measured_along_the_track(run, surveyed):
    rows = "platform,11900,1,a,,,12100", 'bridge,11800,"1,2",b,500', "signal,0011+1400,1,c"
    source = table("in.csv", *rows, posts=() if surveyed else POSTS)
    assert run("map", "build", source, *(["--survey", survey()] * surveyed), "-o", "out.csv").status == 0
    expected = [(11_000, 11_800, 500), (11_000, 11_900, 800), (11_000, 12_300, 500), (11_000, 12_400, 0)]
    assert sorted(hung("out.csv")) == expected


def test_a_long_object_is_cut_into_pieces_that_abut_on_the_ground(run):
    run("map", "build", table("in.csv", "dangerous_place,10000,1,slow,9000,40"), "-o", "out.csv")
    assert hung("out.csv") == [(10_000, 10_000, 8191), (17_000, 17_991, 809)]
    assert "M111" not in run("check", "out.csv", "--format", "json").codes


def test_the_tail_of_a_long_kilometre_is_near_its_post_and_stays_there_in_a_merge(run):
    first = table("a.csv", "signal,0011+1550,1,Н", posts=range(9, 14))
    assert "M116" not in run("check", first, "--format", "json").codes
    run("map", "merge", first, table("b.csv", posts=range(13, 20)), "-o", "out.csv")
    assert hung("out.csv") == [(11_000, 12_550, 0)]


def test_a_plan_in_metres_is_built_and_reconciled_across_the_jump(run):
    Path("plan.sps").write_text(PLAN, encoding="utf-8")
    assert "11+000 (1600 m)" in run("map", "build", "plan.sps", "--survey", survey(), "-o", "out.csv").err
    signals = {item.name: item.coordinate for item in read("out.csv").map.objects() if item.type == "signal"}
    assert signals == {"Н": 11_300, "НМ1": 11_800, "НМ2": 12_200, "Н1": 12_700}
    assert run("reconcile", "plan.sps", "out.csv", "--format", "json").codes == []
    Path("out.csv").write_text(Path("out.csv").read_text("utf-8").replace("11800", "11950"), encoding="utf-8")
    [finding] = run("reconcile", "plan.sps", "out.csv", "--format", "json").json["findings"]
    assert finding["code"] == "M305"
    assert "11+800" in finding["message"]


def test_geojson_and_the_line_diagram_show_the_true_place(run):
    run("convert", table("map.csv", "signal,0011+1200,1,Н"), "map.geojson")
    [signal] = [
        feature
        for feature in json.loads(Path("map.geojson").read_text("utf-8"))["features"]
        if feature["properties"]["type"] == "signal"
    ]
    assert signal["geometry"]["coordinates"][::-1] == pytest.approx(at(2200), abs=2e-5)
    posts = [float(x) for x in re.findall(r'class="rg-grid" d="M([\d.]+)', draw_line(read("map.csv").map))]
    assert [4 * x - 1000 for x in posts] == pytest.approx(list(POSTS.values()), abs=2)
