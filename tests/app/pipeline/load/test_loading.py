import os
import shutil
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import psutil
import pytest

from railgraph.cli import progress
from railgraph.model.errors import InputError, RailgraphError
from railgraph.pipeline.files.discovery import discover
from railgraph.pipeline.load import parse_documents as preparing
from railgraph.pipeline.load.loader import Loader
from railgraph.pipeline.workers import Workers
from tests.app.conftest import LOOP
from tests.app.pipeline.load.test_archives import packed
from tests.app.uploading import load_uploads
from tests.queries.loaders import STATIONS, assert_whole_but_not_all, start_loader, stop_in_mid_load, write_line
from tests.queries.stations import snapshot

PLAN = LOOP.encode()
MAP = b"type,coordinate,track,name\npost,1000,,\npost,2000,,\nsignal,1200,1,N\n"


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder


def results(answer):
    return {row["document"]: row["result"] for row in answer.json["documents"]}


def paths(store):
    return [each.path for each in store.documents()]


def test_killed_or_side_by_side_loaders_end_with_the_graph_of_a_clean_load(run, graph, store, tmp_path):
    folder = write_line(tmp_path / "line")
    assert run("load", folder).status == 0
    clean = snapshot(store)
    assert graph("MATCH ()-[step:NEXT {onward: true}]->() RETURN count(step)") == [(2 * (STATIONS - 1),)]
    run("remove", "--all", "--region", "line")

    with start_loader(folder, workers=True) as loader:
        workers = []

        def kill():
            workers.extend(psutil.Process(loader.pid).children())
            loader.kill()

        stop_in_mid_load(store, loader, kill)
        assert workers
        # Its pipes close only when the workers have gone too. None of them ran the script.
        assert loader.communicate(timeout=60)[0].count("started") == 1
    assert_whole_but_not_all(store)
    assert set(results(run("load", folder, "--format", "json")).values()) == {"unchanged", "new"}
    assert snapshot(store) == clean

    run("remove", "--all", "--region", "line")
    with start_loader(folder) as first, start_loader(folder) as second:
        told = [each.communicate()[1] for each in (first, second)]
    assert (first.returncode, second.returncode) == (0, 0), told
    assert snapshot(store) == clean


def test_workers_serve_any_thread_and_keep_the_order_of_the_files(store, tmp_path, monkeypatch):
    monkeypatch.setattr(preparing, "_FEW_FILES", 2)
    monkeypatch.setattr(preparing, "_AHEAD_FILES", 2)
    files = {"a.sps": PLAN, "b.sps": b"schematic station(", "c.txt": b"notes", "d.csv": MAP, "e/e.sps": PLAN}
    loader, told = Loader(discover([write(tmp_path / "north", files)])), []
    with ThreadPoolExecutor(1) as pool:
        loaded = pool.submit(loader.load, store, print, progress=lambda *step: told.append(step)).result()
    assert loaded.loaded == [("north", path) for path in ("a.sps", "d.csv", "e/e.sps")]
    assert [(error.file, error.line) for error in loaded.unreadable] == [(str(tmp_path / "north" / "b.sps"), 1)]
    assert loaded.ignored == [str(tmp_path / "north" / "c.txt")]
    assert told[-1] == (5, 5)


def test_a_file_that_breaks_a_reader_keeps_no_other_out(store, tmp_path, monkeypatch):
    def read_document(content, *arguments, real=preparing.read_document, **keywords):
        return real(content, *arguments, **keywords) if content else 1 / 0

    monkeypatch.setattr(preparing, "read_document", read_document)
    monkeypatch.delenv("RAILGRAPH_DEBUG", raising=False)
    loaded = Loader(discover([write(tmp_path / "north", {"a.sps": b"", "b.sps": PLAN})])).load(store, print)
    assert [str(error).split("(")[0] for error in loaded.unreadable] == [
        f"{tmp_path / 'north' / 'a.sps'}: met an internal error: ZeroDivisionError"
    ]
    assert paths(store) == ["b.sps"]


class Fatal(bytes):
    """Ends the process that unpickles it."""

    def __reduce__(self):
        return os._exit, (1,)


def test_a_worker_that_dies_is_told_with_the_file(tmp_path, monkeypatch):
    monkeypatch.setattr(preparing, "_FEW_FILES", 2)
    sources = discover([write(tmp_path / "north", {"a.sps": PLAN, "b.sps": PLAN})]).sources
    orders = [(each, replace(preparing.task_for(each), content=Fatal())) for each in sources]
    with pytest.raises(RailgraphError, match=r"worker process was ended while reading .*a\.sps"), Workers() as workers:
        list(preparing.prepare_all(orders, workers))


def test_an_export_loses_no_file_to_the_names_of_another_system(run, graph, tmp_path, monkeypatch):
    (tmp_path / "north.zip").write_bytes(packed({"A/x.sps": PLAN, "a/x.sps": PLAN + b"\n", "nul.sps": PLAN}))
    run("load", "north.zip")
    with monkeypatch.context() as patch:
        patch.setattr("railgraph.cli.exporting._ON_WINDOWS", True)
        assert "Windows allows no file" in run("export", "-o", "out").err
        assert not (tmp_path / "out").exists()
    # Where the disk tells the two apart, a link makes them one.
    (tmp_path / "out" / "A").mkdir(parents=True)
    if not (tmp_path / "out" / "a").exists():
        (tmp_path / "out" / "a").symlink_to("A")
    assert "are one file on this disk" in run("export", "-o", "out").err
    assert (tmp_path / "out" / "A" / "x.sps").read_bytes() == PLAN


def test_few_files_start_no_workers_and_unchanged_ones_are_not_parsed(run, graph, tmp_path, monkeypatch):
    monkeypatch.delattr("railgraph.pipeline.workers.Workers.submit")
    odd = b'<railml version="2.2"><infrastructure><tracks><track id="t"><trackTopology><trackBegin id="a" pos="0"/>'
    odd += b'<trackEnd id="b" pos="9"/></trackTopology><trackElements><tunnels><tunnel id="x" pos="1"/>'
    odd += b"</tunnels></trackElements></track></tracks></infrastructure></railml>"
    folder = write(tmp_path / "north", {"a.sps": PLAN, "b.railml": odd, "m.csv": MAP})
    first = run("load", folder, "--format", "json")
    monkeypatch.delattr(preparing, "read_document")
    again = run("load", folder, "--format", "json")
    for answer, result in ((first, "loaded"), (again, "unchanged")):
        summary = answer.json["summary"]
        assert (summary[result], summary["skipped"]) == (3, 1)
        assert [row["skipped"] for row in answer.json["documents"]] == [0, 1, 0]
        assert "1 skipped" in answer.err


def test_a_subfolder_prunes_only_itself(run, graph, store, tmp_path):
    folder = write(
        tmp_path / "plans",
        {path: PLAN.replace("Разъезд".encode(), path[::2].encode()) for path in ("a/1.sps", "a/2.sps", "b/1.sps")},
    )
    run("load", folder, "--region", "X")
    (folder / "a" / "2.sps").unlink()
    write(folder, {"c/1.sps": PLAN})
    answer = run("load", folder / "a", folder / "c", "--region", "X", "--prune", "--format", "json")
    assert results(answer) == {"a/1.sps": "unchanged", "a/2.sps": "pruned", "c/1.sps": "new"}

    (tmp_path / "b.zip").write_bytes(packed({"b/1.sps": (folder / "b/1.sps").read_bytes()}))
    assert results(run("load", "b.zip", "--region", "X", "--prune", "--format", "json")) == {"b/1.sps": "unchanged"}
    stranger = run("load", write(tmp_path / "other", {"z.sps": PLAN}), "--region", "X", "--prune")
    assert "come from here, and are not pruned: 3" in stranger.err
    assert paths(store) == ["a/1.sps", "b/1.sps", "c/1.sps", "z.sps"]

    copy = shutil.copytree(folder, tmp_path / "copy", ignore=shutil.ignore_patterns("b"))
    run("load", folder, "--region", "X")
    run("load", copy, "--region", "X", "--prune")
    assert paths(store) == ["a/1.sps", "c/1.sps", "z.sps"]


def test_an_archive_loads_as_its_folder_does(run, graph, store, tmp_path):
    settings = 'region = "Север"\n[[stations]]\nname = "Ольха"\ndocuments = ["Ольха"]\n'.encode()
    files = {"railgraph.toml": settings, "Ольха/план.sps": PLAN, "карта.csv": MAP, "read me.txt": b"notes"}
    run("load", write(tmp_path / "plans", files))
    from_folder = snapshot(store)
    run("remove", "--all", "--region", "Север")
    (tmp_path / "PLANS.ZIP").write_bytes(packed({f"plans/{name}": each for name, each in files.items()}, "cp866"))
    assert run("load", "PLANS.ZIP").status == 0
    assert snapshot(store) == from_folder


def test_uploads_are_stored_all_or_none_under_the_regions_settings(store):
    settings = b'[[stations]]\nname = "Alder"\ndocuments = ["*.sps"]\n'
    archive = ("all.zip", packed({"railgraph.toml": settings, "a.sps": PLAN, "notes.txt": b"notes"}))
    for bad in (("b.sps", b"schematic station("), ("../b.sps", PLAN), ("a.sps", PLAN)):
        with pytest.raises(InputError) as caught:
            load_uploads(store, "north", [archive, bad])
        assert (caught.value.file, paths(store)) == (bad[0], [])
    with pytest.raises(RailgraphError, match="no plans here"):
        load_uploads(store, "north", [("none.zip", packed({"notes.txt": b"notes"}))])
    with pytest.raises(InputError, match="unknown format"):
        load_uploads(store, "north", [("notes.doc", b"notes")])
    assert load_uploads(store, "north", [archive, ("notes.doc", b"notes")]).ignored == ["notes.doc", "notes.txt"]
    loaded = load_uploads(store, "north", [("b.sps", PLAN)])
    assert (loaded.loaded, loaded.missing) == ([("north", "b.sps")], [])
    assert [each.places[0].name for each in store.documents()] == ["Alder", "Alder"]
    assert store.settings("north") == settings.decode()


@pytest.mark.parametrize(("terminal", "shown"), [(True, "3/8"), (False, "Loading 3 of 8 files.\n")])
def test_progress_is_a_bar_on_a_terminal_and_a_line_elsewhere(terminal, shown, capsys, monkeypatch):
    monkeypatch.setattr("sys.stderr.isatty", lambda: terminal)
    monkeypatch.setenv("TERM", "xterm")
    with progress.shown("Loading", "files") as advance:
        advance(1, 8)
    assert capsys.readouterr().err == ""
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    monkeypatch.setattr(progress, "_LINE_SECONDS", 0)
    with progress.shown("Loading", "files") as advance:
        advance(3, 8)
    assert shown in capsys.readouterr().err
