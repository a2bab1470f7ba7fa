"""A waiver follows its document when the file is renamed, moved or converted."""

import shutil
from pathlib import Path

import pytest

from railgraph.model.finding import by_path
from tests.app.conftest import LOOP
from tests.app.regions import write

FAULTY = LOOP.replace("F>(Н3,", "F>(НI,").replace(", practice=other", "")
MAP = "type,coordinate,track,name\npost,1000,,\npost,2000,,\nsignal,1200,1,N\nsignal,1200,1,N\n"


def findings(run, *command):
    return run(*command, "--format", "json").json["findings"]


def waive_in_settings(folder, fingerprints):
    tables = (f'[[waivers]]\nfingerprint = "{fingerprint}"\nreason = "Agreed"\n' for fingerprint in fingerprints)
    (folder / "railgraph.toml").write_text("".join(tables))


def convert(run, old, new):
    assert run("convert", old, new).status == 0
    old.unlink()
    return new


@pytest.mark.parametrize(
    ("text", "name"), [(FAULTY, "moved/b.xml"), (FAULTY.replace("(Разъезд)", ""), "b.sps"), (MAP, "moved/b.xlsx")]
)
def test_check_follows_a_waiver_in_the_settings(text, name, run, tmp_path):
    folder = write(tmp_path / "line", a=text)
    (file,) = folder.iterdir()
    waive_in_settings(folder, [])
    waive_in_settings(folder, before := [finding["fingerprint"] for finding in findings(run, "check", file)])
    after = findings(run, "check", convert(run, file, folder / name))
    assert [finding["waived"] for finding in after] == [True] * len(before) != []


def test_it_follows_to_no_other_station(run, tmp_path):
    folder = write(tmp_path / "line", a=FAULTY, b=FAULTY.replace("Разъезд", "Бор"))
    waive_in_settings(folder, [finding["fingerprint"] for finding in findings(run, "check", folder / "a.sps")])
    assert {finding["waived"] for finding in findings(run, "check", folder / "b.sps")} == {False}


@pytest.mark.parametrize("written", [str, by_path])
def test_a_stored_waiver_of_either_version_follows_and_so_does_a_baseline(written, run, graph, line):
    run("audit", line, "-o", "before.json")
    before = findings(run, "audit", line)
    fingerprints = [written(finding["fingerprint"]) for finding in before]
    assert run("waive", *fingerprints, "--reason", "Agreed").status == 0
    convert(run, line / "b.sps", line / "new/c.xml")
    after = findings(run, "audit", line, "--baseline", "before.json")
    assert [(finding["waived"], finding["status"]) for finding in after] == [(True, "open")] * len(before)
    assert graph("MATCH (:Finding {waived: true})-[:WAIVED_BY]->() RETURN count(*)") == [(len(before),)]
    assert run("waive", "--revoke", after[0]["fingerprint"]).status == 0
    assert [finding["waived"] for finding in findings(run, "audit")].count(False) == 1


def test_it_stays_with_its_document_while_that_is_there(run, graph, tmp_path):
    folder = write(tmp_path / "line", a=FAULTY, b=FAULTY)
    doubled = [finding for finding in findings(run, "audit", folder) if finding["severity"] == "error"]
    run("waive", doubled[0]["fingerprint"], "--reason", "Agreed")
    assert sum(finding["waived"] for finding in findings(run, "audit", "--afresh")) == 1
    after = findings(
        run, "audit", write(folder, a=FAULTY.replace("F>(НI,", "F>(Н3,", 2).replace("F>(Н3,", "F>(НI,", 1))
    )
    assert ("A104" in [finding["code"] for finding in after], any(finding["waived"] for finding in after)) == (
        True,
        False,
    )


def test_a_renamed_folder_takes_its_waivers_along(run, graph, line):
    run("waive", findings(run, "audit", line)[0]["fingerprint"], "--reason", "Agreed")
    shutil.copytree(line, "copy")
    assert not findings(run, "audit", "copy")[0]["waived"]
    assert findings(run, "audit", line.rename(Path("renamed").absolute()))[0]["waived"]
