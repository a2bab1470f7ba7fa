from pathlib import Path

import pytest

from tests.ingest.maps.gps_files import sample

LOOP_MAP = """type,coordinate,track,name,length
post,0
signal,1000,1,Н
station,1000,1,Разъезд,1460
signal,2180,1,НI
signal,1280,2,ЧI
signal,2460,2,Ч
post,1000
post,2000
post,3000
post,9000
signal,9100,1,Проходной 1
post,10000
"""
TRACK = """<osm version="0.6"><node id="1" lat="55" lon="36.99"/><node id="2" lat="55" lon="37.01"/>
<node id="3" lat="55.02" lon="37"/><way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/>
<tag k="railway" v="rail"/></way></osm>
"""


@pytest.fixture
def files(run):
    Path("a.gps").write_bytes(sample())
    Path("loop.csv").write_text(LOOP_MAP, encoding="utf-8")
    Path("track.osm").write_text(TRACK, encoding="utf-8")


pytestmark = pytest.mark.usefixtures("files")


def test_info_gives_the_same_counts_after_each_conversion(run):
    for source, target in (("a.gps", "Карта 1.XLSX"), ("Карта 1.XLSX", "c.csv")):
        assert run("convert", source, target).status == 0
        facts = run("map", "info", target, "--format", "json").json
        assert (facts["posts"], facts["sections"], facts["objects"], facts["date"]) == (5, 2, 5, "2024-05-09")
    assert "Ольховка" in run("map", "info", "a.gps", "--sections").out
    assert "taken for its grade" in run("inspect", "a.gps").out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["convert", "loop.csv", "b.gps"], "certified tools"),
        (["convert", "a.gps", "b.sps"], "cannot be written as sps"),
        (["convert", "loop.sps", "b.csv"], "map build"),
        (["map", "info", "loop.sps"], "an on-board map is needed"),
        (["reconcile", "a.gps", "loop.csv"], "map merge"),
        (["circuits", "a.gps"], "where a plan is needed"),
        (["tree", "a.gps"], "where a plan is needed"),
        (["derive", "a.gps", "b.sps"], "where a plan is needed"),
        (["draw", "a.gps", "--section", "9"], "no section '9'"),
        (["check", "loop.csv", "--station", "Нигде"], "no station 'Нигде'"),
    ],
)
def test_what_does_not_fit_a_map_is_refused_with_the_reason(run, loop, arguments, cause):
    result = run(*arguments)
    assert (result.status, result.out) == (2, "")
    assert cause in result.err


def test_check_takes_plans_and_maps_together_and_writes_reports(run, loop):
    result = run("check", loop, "loop.csv", "--format", "json", "--report", "r.html", "--report", "r.xlsx")
    assert (result.status, result.codes, result.json["summary"]["documents"]) == (1, ["M102", "M120"], 2)
    assert "Проходной 1" in Path("r.html").read_text(encoding="utf-8")
    assert run("check", "loop.csv", "--station", "Разъезд", "--format", "json").codes == ["M120"]


def test_settings_say_how_pickets_count_and_what_is_waived(run):
    Path("b.csv").write_text("type,coordinate\npost,2 км 1 пк\npost,3 км 1 пк\n", encoding="utf-8")
    assert run("map", "info", "b.csv", "--format", "json").json["first_post"]["coordinate"] == 1000
    fingerprint = run("check", "loop.csv", "--format", "json").json["findings"][0]["fingerprint"]
    waiver = f'[[waivers]]\nfingerprint = "{fingerprint}"\nreason = "agreed"\n'
    Path("railgraph.toml").write_text(f"[maps]\npickets_from = 0\n{waiver}", encoding="utf-8")
    assert run("map", "info", "b.csv", "--format", "json").json["first_post"]["coordinate"] == 2100
    assert run("check", "loop.csv").status == 0


def test_a_map_is_reconciled_with_a_plan_in_either_order(run, loop):
    forth, back = (
        run("reconcile", *sides, "--format", "json").json for sides in ((loop, "loop.csv"), ("loop.csv", loop))
    )
    assert len(forth["pairs"]) == 4
    assert [(pair["a"], pair["b"]) for pair in forth["pairs"]] == [(pair["b"], pair["a"]) for pair in back["pairs"]]
    assert forth["findings"] == back["findings"]
    assert "Objects of the map paired: 4." in run("reconcile", loop, "loop.csv").out


def test_posts_are_held_against_a_surveyed_network(run):
    assert "M401" in run("reconcile", "a.gps", "track.osm", "--format", "json").codes


def test_draw_gives_a_section_a_station_or_the_outline(run):
    assert 'data-id="s2/7000~2/16/1"' in run("draw", "a.gps", "--section", "2").out
    station = run("draw", "loop.csv", "--station", "Разъезд").out
    assert ("НI" in station, "Проходной" in station) == (True, False)
    assert 'data-id="s2"' in run("draw", "a.gps", "--outline").out


def test_many_findings_fit_one_screen_and_can_all_be_seen(run):
    rows = "".join(f"signal,{n},1,С{n},5\n" for n in range(150))
    Path("b.csv").write_text(f"type,coordinate,track,name,length\npost,0\n{rows}post,1000\n", encoding="utf-8")
    digest = run("check", "b.csv").out
    assert len(digest.splitlines()) < 10
    assert "150  warning M104" in digest
    assert "--rule CODE" in digest
    assert run("check", "b.csv", "--rule", "M104").out.count("warning M104") == 150


def test_the_summary_of_the_large_real_map_fits_one_screen(run, real_files):
    result = run("check", real_files / "maps" / "yekaterinburg.gps")
    assert (result.status, result.out.count("8200 m long"), result.out.count("2070.9 km")) == (1, 6, 1)
    assert len(result.out.splitlines()) <= 40


def test_a_table_of_objects_with_no_posts_is_checked_for_its_objects_alone(run):
    rows = "Объект;Название;Путь;Координата;Длина\nсветофор;Проходной 1;1;1200;\nмост;мост;;1900;9000\n"
    Path("objects.csv").write_text(rows, encoding="cp1251")
    checked = run("check", "objects.csv", "--format", "json")
    found = [(each["code"], each["where"][0]["line"]) for each in checked.json["findings"]]
    assert (checked.status, found) == (1, [("M102", 2), ("M103", 3)])
    Path("objects.csv").write_text(rows.replace("9000", "много"), encoding="cp1251")
    assert "row 3, column E" in run("check", "objects.csv").err


def test_check_counts_a_file_of_many_plans_as_one_document(run):
    ways = "".join(
        f'<node id="{n}1" lat="5{n}" lon="37"/><node id="{n}2" lat="5{n}.01" lon="37"/>'
        f'<way id="{n}"><nd ref="{n}1"/><nd ref="{n}2"/><tag k="railway" v="rail"/></way>'
        for n in (1, 2)
    )
    Path("two.osm").write_text(f'<osm version="0.6">{ways}</osm>', encoding="utf-8")
    summary = run("check", "two.osm", "a.gps", "--format", "json").json["summary"]
    assert (summary["hauls"], summary["documents"]) == (2, 2)
