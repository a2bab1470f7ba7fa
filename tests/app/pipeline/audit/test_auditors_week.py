import json
import shutil
from pathlib import Path

import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook


def audit(run, *arguments):
    return run("audit", *arguments, "--format", "json")


def errors(result):
    return [finding for finding in result.json["findings"] if finding["severity"] == "error"]


def edit(file, old, new):
    assert old in file.read_text("utf-8")
    file.write_text(file.read_text("utf-8").replace(old, new), "utf-8")


def test_a_baseline_sorts_findings_into_new_open_and_fixed(run, graph, line):
    run("audit", line, "--format", "json", "--output", "monday.json")
    edit(line / "b.sps", "F>(Ч3", "F<(Ч3")
    edit(line / "b.sps", "F<(Ч, entry) ", "")
    result = audit(run, line, "--baseline", "monday.json")
    states = {each["status"]: each["message"] for each in [*errors(result), *result.json["fixed"]]}
    assert ["Signal Ч," in states["new"], "Н3" in states["open"], "Ч3" in states["fixed"]] == [True] * 3
    assert "fixed: 1." in run("audit", "--baseline", "monday.json", "--report", "r.html", "--report", "r.xlsx").out


def test_what_was_not_looked_for_is_not_called_fixed(run, graph, examples):
    run("audit", examples, "--format", "json", "--output", "monday.json")
    for narrowing in (["--station", "Ольховка"], ["--rule", "P102", "--station", "Светлояр"]):
        assert audit(run, *narrowing, "--baseline", "monday.json").json["fixed"] == []


@pytest.mark.parametrize("content", ["", "[1]", '{"findings": [{"code": 1}]}'])
def test_a_bad_baseline_is_refused_before_anything_is_loaded(run, graph, line, content):
    Path("old.json").write_text(content)
    result = audit(run, line, "--baseline", "old.json")
    assert (result.status, "old.json" in result.err, graph("MATCH (n) RETURN n")) == (2, True, [])


def test_a_waiver_in_the_settings_stops_the_failure_and_stays_visible(run, graph, line):
    waivers = [
        f'[[waivers]]\nfingerprint = "{each["fingerprint"]}"\nreason = "agreed"\n' for each in errors(audit(run, line))
    ]
    (line / "railgraph.toml").write_text("".join(waivers))
    for result in (audit(run, line), audit(run), run("reconcile", line / "a.sps", line / "b.sps", "--format", "json")):
        assert result.status == 0
        assert [each["waiver"] for each in errors(result)] == [{"reason": "agreed", "origin": "railgraph.toml"}] * 2
    assert "waived: agreed" in run("audit").out
    assert graph("MATCH (f:Finding {waived: true}) RETURN count(f)") == [(2,)]
    (line / "railgraph.toml").write_text(waivers[0])
    assert audit(run, line).status == 1


def test_a_waiver_that_no_longer_matches_is_reported(run, graph, line):
    turned = next(each["fingerprint"] for each in errors(audit(run, line)) if "Ч3" in each["message"])
    assert run("waive", turned).status == 2
    assert run("waive", turned, "--reason", "agreed").status == 0
    edit(line / "b.sps", "F>(Ч3", "F<(Ч3")
    [stale] = [each for each in audit(run, line).json["findings"] if each["code"] == "A104"]
    assert turned in stale["message"]
    assert run("waive", "--revoke", turned).status == 0
    assert "A104" not in audit(run).codes
    assert graph("MATCH (f:Finding {code: 'A104'}) RETURN f") == []
    assert "matches no stored finding" in run("waive", turned, "--reason", "again").err


@pytest.mark.parametrize("language", ["en", "ru"])
def test_a_returned_workbook_waives(run, graph, line, language):
    run("audit", line, "--report", "out.xlsx", "--lang", language)
    assert 'No row of out.xlsx has a "Waiver reason"' in run("waive", "out.xlsx").err
    header, *rows = CalamineWorkbook.from_path("out.xlsx").get_sheet_by_index(0).to_python()
    column = header.index({"en": "Waiver reason", "ru": "Основание исключения"}[language])
    rows[0][column], rows[1][column] = "Согласовано", "-"
    # As a designer may leave it: a title on top, and the rows and columns in another order.
    with xlsxwriter.Workbook("back.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([["Ответ"], [], header, *reversed(rows)]):
            sheet.write_row(number, 1, row[::-1])
    assert run("waive", "back.xlsx").status == 0
    assert [each["waiver"] for each in errors(audit(run, line))] == [
        {"reason": "Согласовано", "origin": "back.xlsx"},
        None,
    ]
    assert len(run("waive", "--format", "json").json["waivers"]) == 1


def test_a_file_that_is_no_report_is_refused(run):
    Path("x.xlsx").write_text("text")
    with xlsxwriter.Workbook("y.xlsx") as book:
        book.add_worksheet().write(0, 0, "a")
    assert "not a workbook" in run("waive", "x.xlsx").err
    assert "no sheet has the columns" in run("waive", "y.xlsx").err


def test_fingerprints_survive_renumbering_and_resaving(run, line):
    def fingerprints():
        return {
            each["fingerprint"] for each in errors(run("reconcile", line / "a.sps", line / "b.sps", "--format", "json"))
        }

    before = fingerprints()
    edit(line / "b.sps", " C ", " C:x ")
    parts = (line / "b.sps").read_text("utf-8").split("C:x")
    (line / "b.sps").write_text("".join(f"{part}C:j{n}" for n, part in enumerate(parts[:-1])) + parts[-1], "utf-8")
    run("convert", line / "b.sps", line / "b.sps", "--to", "oftd")
    assert (fingerprints(), len(before)) == (before, 2)


def test_a_waiver_shared_by_twins_waives_neither(run):
    Path("x.sps").write_text("schematic station(X, practice=other)\nT L C(type=x) L C(type=x) L T\n")
    first, second = (each["fingerprint"] for each in errors(run("check", "x.sps", "--format", "json")))
    Path("railgraph.toml").write_text(f'[[waivers]]\nfingerprint = {json.dumps(first)}\nreason = "agreed"')
    result = run("check", "x.sps", "--format", "json")
    assert (first, result.status, result.codes) == (second, 1, ["S108", "S108", "A105"])


def states(result):
    return [result.json["summary"][key] for key in ("new", "open", "fixed")]


def test_a_baseline_follows_a_copied_folder_and_leaves_other_regions_alone(run, graph, line, loop):
    Path("other").mkdir()
    shutil.copy(loop, "other/c.sps")
    count = len(audit(run, line).json["findings"])
    run("audit", line, "other", "--format", "json", "--output", "monday.json")
    assert states(audit(run, line, "--baseline", "monday.json")) == [0, count, 0]
    shutil.copytree(line, "tuesday")
    edit(Path("tuesday/b.sps"), "F>(Ч3", "F<(Ч3")
    assert states(audit(run, "tuesday", "--baseline", "monday.json")) == [0, count - 1, 1]


def test_a_finding_in_one_region_does_not_make_its_twin_in_another_an_old_one(run, graph, line):
    shutil.copytree(line, "other")
    shutil.copy(line / "a.sps", line / "b.sps")
    run("audit", line, "other", "--format", "json", "--output", "monday.json")
    shutil.copy("other/b.sps", line / "b.sps")
    assert [each["status"] for each in errors(audit(run, line, "--baseline", "monday.json"))] == ["new", "new"]


@pytest.mark.parametrize("unread", ["damaged", "not named"])
def test_a_file_that_a_fresh_database_never_saw_fixes_nothing_and_stales_no_waiver(run, graph, line, unread):
    run("audit", line, "--format", "json", "--output", "monday.json")
    waived = errors(audit(run, line))[0]["fingerprint"]
    (line / "railgraph.toml").write_text(f'[[waivers]]\nfingerprint = "{waived}"\nreason = "agreed"\n')
    run("remove", "--all", "--region", "line")
    if unread == "damaged":
        (line / "b.sps").write_text("")
    result = audit(run, line if unread == "damaged" else line / "a.sps", "--baseline", "monday.json")
    assert (result.json["fixed"], result.codes) == ([], [])
    (line / "b.sps").unlink()
    result = audit(run, line / "a.sps", "--baseline", "monday.json")
    assert (result.codes, sum(each["severity"] == "error" for each in result.json["fixed"])) == (["A104"], 2)


def test_a_reason_merged_over_rows_waives_each(run, graph, line):
    first, second = (each["fingerprint"] for each in errors(audit(run, line)))
    with xlsxwriter.Workbook("back.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.merge_range("A1:A2", "Fingerprint")
        sheet.merge_range("B1:B2", "Waiver reason")
        sheet.write_column("A3", [first, second])
        sheet.merge_range("B3:B4", "agreed")
    assert (run("waive", "back.xlsx").status, audit(run).status) == (0, 0)
