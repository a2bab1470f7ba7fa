"""The `encoding` setting, and the notice that stands in for it."""

import subprocess
import sys
from pathlib import Path

import pytest

from railgraph.pipeline.files.discovery import discover
from railgraph.pipeline.files.settings import read_brief
from railgraph.pipeline.load.parse_documents import prepare, prepare_all, task_for
from railgraph.pipeline.workers import Workers

#: In KOI8-R these few names are sound windows-1251 too, so only the setting can tell.
PLAN = "schematic station\nT(line) L(100) F>(Н, entry) L(100) T\n"
MAP = "type,coordinate,lat,lon,track,name\npost,0,55,37,,\nsignal,500,,,1,ЧАП\npost,1000,55.009,37,,\n"


def test_every_reader_honours_the_setting_and_then_says_nothing(run, caplog):
    files = {
        "railgraph.toml": 'encoding = "KOI8-R"\nregion = "юг"',
        "a.sps": PLAN,
        "map.csv": MAP,
        "run.csv": "широта,долгота\n55.001,37\n",
        "survey.csv": "км,широта,долгота\n0,55,37\n",
        "brief.toml": 'buffers = "да"',
    }
    for name, text in files.items():
        Path(name).write_text(text, encoding="koi8-r")
    assert run("convert", "a.sps", "b.sps").status == 0
    assert "(Н," in Path("b.sps").read_text(encoding="utf-8")
    assert run("map", "build", "map.csv", "--survey", "survey.csv", "-o", "built.csv").status == 0
    for map in ("map.csv", "built.csv"):
        assert "signal ЧАП in" in run("map", "locate", map, "run.csv").out
    assert read_brief("brief.toml") == {"buffers": True}
    [source] = discover(["map.csv"]).sources
    assert source.region == "юг"
    assert not caplog.messages


def test_the_setting_leaves_unicode_alone_and_bears_on_the_stamp(run):
    Path("a.sps").write_text(PLAN, encoding="utf-16")
    [plain] = map(task_for, discover(["a.sps"]).sources)
    Path("railgraph.toml").write_text('encoding = "cp866"')
    [with_setting] = map(task_for, discover(["a.sps"]).sources)
    assert plain.stamp != with_setting.stamp
    assert "Н" in run("tree", "a.sps").out


@pytest.mark.parametrize("name", ["russian", "utf-16", "hex"])
def test_a_setting_that_is_no_code_page_is_refused(run, name):
    Path("railgraph.toml").write_text(f'\nencoding = "{name}"')
    Path("a.sps").write_text(PLAN, encoding="utf-8")
    assert f"railgraph.toml:2: encoding cannot be '{name}'" in run("check", "a.sps").err


def test_a_command_says_once_on_stderr_which_encoding_it_took(tmp_path):
    (tmp_path / "map.csv").write_text(MAP, encoding="cp1251")
    command = [sys.executable, "-m", "railgraph", "check", "map.csv"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", check=False)
    assert done.stderr.count("map.csv: read as windows-1251.") == 1


def test_workers_report_each_guess_once_through_the_main_process(tmp_path, caplog, capfd):
    for number in range(41):
        (tmp_path / f"{number}.sps").write_text(PLAN, encoding="cp1251" if number else "utf-8")
    tasks = [(source, task_for(source)) for source in discover([tmp_path]).sources]
    prepare(tasks[1][1])
    with Workers() as workers:
        assert len(list(prepare_all(tasks, workers))) == 41
    assert len(caplog.messages) == len(set(caplog.messages)) == 40
    assert not capfd.readouterr().err
