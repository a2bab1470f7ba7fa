from collections import Counter

import pytest

from railgraph.ingest.formats import read_document
from railgraph.model.finding import Severity
from railgraph.pipeline.files.reading import read, render
from railgraph.services.audit.check_map import check_map
from railgraph.services.findings.catalogue import RuleSetting
from railgraph.services.findings.wording import word
from tests.ingest.maps.gps_files import sample
from tests.invented_lines import map_of, section

POSTS = "".join(f"post,{1000 * n}\n" for n in range(20))


def findings(rows, code, header="type,coordinate,track,name,length,speed", posts=POSTS, **options):
    whole = read_document(f"{header}\n{posts}{rows}".encode(), "a.csv").map
    return check_map(whole, "a.csv", only=[code], **options)


def test_a_fault_repeated_on_each_track_and_direction_is_one_finding():
    rows = "tunnel,1000,1,Т,9000\ntunnel,10000,2,Т,9000\ntunnel,10000,16,Т,9000\ntunnel,1000,17,Т,9000\n"
    one, other = findings(rows + "tunnel,10500,3,Т,9000\n", "M103")
    assert [place.line for place in one.where] == [22, 23, 24, 25]
    assert word(one).startswith("Tunnel Т at 1+000 (section s1, tracks 1, 2, 16, 17) is 9000 m long")
    assert len(other.where) == 1


def test_twins_on_one_track_are_two_findings_with_their_own_fingerprints():
    found = findings("signal,1200,1,Н,5\nsignal,1200,1,Н,5\n", "M104")
    assert len({finding.fingerprint for finding in found}) == 2


@pytest.mark.parametrize(
    ("second", "case"),
    [
        ("dangerous_place,8000,2,огр,3000,60", None),
        ("dangerous_place,7800,2,огр,3000,60", "gap"),
        ("dangerous_place,8200,2,огр,3000,60", "overlap"),
        ("dangerous_place,8000,2,огр,3000,40", "differ"),
        ("dangerous_place,8000,2,иное,3000,40", None),
        ("dangerous_place,7200,2,огр,3000,60\nstation,8000,2,А,800,40", None),
    ],
)
def test_pieces_are_followed_in_the_direction_of_travel(second, case):
    found = findings(f"dangerous_place,15000,2,огр,7000,60\n{second}\n", "M111")
    assert [finding.arguments["case"] for finding in found] == [case] * bool(case)


def test_a_habit_of_overlapping_is_one_finding_and_a_gap_stays_its_own():
    starts = (0, 2000, 3000, 4500, 12_700)
    gap, habit = findings("".join(f"dangerous_place,{at},1,огр,8000,60\n" for at in starts), "M111")
    assert gap.arguments["case"] == "gap"
    assert word(habit).startswith(
        "Section s1 has 3 overlaps between pieces of the dangerous place огр; the widest is 7000"
    )
    assert [place.line for place in habit.where] == [None, 22, 23, 24, 25]


@pytest.mark.parametrize(("latitude", "longitude"), [(55.018, 38), (55.021, 37), (55.03, 37)])
def test_a_stray_post_is_blamed_once_and_its_neighbours_are_not(latitude, longitude):
    places = [(55, 37), (55.009, 37), (latitude, longitude), (55.027, 37), (55.036, 37)]
    rows = "".join(f"post,{1000 * n},{north},{east}\n" for n, (north, east) in enumerate(places))
    found = [each for code in ("M121", "M122") for each in findings(rows, code, "type,coordinate,lat,lon", "")]
    assert [(each.code, each.where[0].id) for each in found] == [("M121", "s1/2000")]


@pytest.mark.parametrize(("onward", "needless"), [((2000, 0), 1), ((1700, -700), 0)])
def test_a_crossing_flag_is_not_called_needless_where_a_curve_could_come_near(onward, needless):
    whole = map_of(section([(0, 0), (1000, 0), onward]), section([(400, 80), (400, 1080)]))
    whole.sections[0].posts[0].crossing = True
    assert len(check_map(whole, "a.csv", only=["M123"])) == needless


def test_a_run_of_unbound_posts_is_one_finding():
    (found,) = findings("", "M120")
    assert "posts 0+000 to 19+000" in word(found)


def test_settings_change_a_limit_or_a_severity_or_turn_a_rule_off():
    def severities(setting):
        return [each.severity for each in findings("bridge,1200,1,М,10,130\n", "M106", settings={"M106": setting})]

    assert severities(RuleSetting()) == []
    assert severities(RuleSetting(severity=Severity.NOTE, limits={"fastest": 120})) == ["note"]
    assert severities(RuleSetting(enabled=False, limits={"fastest": 120})) == []


@pytest.mark.parametrize("format", ["csv", "xlsx"])
def test_fingerprints_survive_another_format_and_another_order_of_sections(format):
    document = read_document(sample(), "a.gps")
    before = {finding.fingerprint for finding in check_map(document.map, "a.gps")}
    document.map.sections.reverse()
    saved = read_document(render(document, format).content, "a").map
    assert len(before) > 3
    assert {finding.fingerprint for finding in check_map(saved, f"a.{format}")} == before


def test_the_large_real_map_has_its_seven_errors(real_files, large_map):
    found = check_map(large_map, "a.gps")
    assert Counter(finding.code for finding in found if finding.fails) == {"M103": 6, "M116": 1}
    assert [each.arguments["distance"] for each in found if each.code == "M116"] == [2070.9]
    assert [each.arguments["count"] for each in found if each.code == "M105"] == [1245]
    assert len({finding.fingerprint for finding in found}) == len(found)
    assert check_map(read(real_files / "maps" / "shcherbinka.gps").map, "a.gps") == []
