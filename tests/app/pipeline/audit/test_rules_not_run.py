"""Rules that lack their data are one line of the summary, and no findings."""

import json

from python_calamine import CalamineWorkbook

import railgraph
from railgraph.services.audit.records import records_of
from tests.app.regions import write

BARE = "schematic station(Бор)\nT(line) F>(Н) C S(1) C T\nS(1).diverging C T\n"


def test_check_gives_one_line_in_every_form(run, tmp_path):
    file = write(tmp_path / "line", a=BARE) / "a.sps"
    result = run("check", file, "--format", "json").json
    assert (result["findings"], result["summary"]["notes"]) == ([], 0)
    assert {"document": "a.sps", "rules": ["L103"], "lacks": "ordinates of fouling posts"} in result["not_run"]
    assert result["summary"]["not_run"] == len({code for lack in result["not_run"] for code in lack["rules"]}) > 1
    out = run("check", file, "--report", "r.html", "--report", "r.xlsx").out
    (line,) = (line for line in out.splitlines() if "L103" in line)
    assert line.startswith("Not run in full: L103, L104")
    assert (tmp_path / "r.html").read_text("utf-8").count(line) == 1
    assert [line, ""] in CalamineWorkbook.from_path("r.xlsx").get_sheet_by_name("Summary").to_python()


def test_a_graver_severity_lists_them_as_findings(run, tmp_path):
    folder = write(tmp_path / "line", a=BARE)
    (folder / "railgraph.toml").write_text('[rules.A101]\nseverity = "warning"\n')
    result = run("check", folder / "a.sps", "--format", "json")
    assert (set(result.codes), result.json["not_run"]) == ({"A101"}, [])


def test_a_waiver_of_such_a_note_is_not_stale_and_a_baseline_does_not_call_it_fixed(run, graph, tmp_path):
    folder = write(tmp_path / "line", a=BARE)
    waived, *others = notes = railgraph.check(folder / "a.sps")
    (folder / "railgraph.toml").write_text(f'[[waivers]]\nfingerprint = "{waived.fingerprint}"\nreason = "Agreed"\n')
    (tmp_path / "before.json").write_text(json.dumps({"findings": records_of(notes, "en", "Бор", "line")}))
    # The second audit takes the stored findings of the first.
    for _ in range(2):
        result = run("audit", folder, "--baseline", "before.json", "--format", "json").json
        assert ([finding["code"] for finding in result["findings"]], result["fixed"]) == (["A102"], [])
        assert len(result["not_run"]) == len(others) > 0
