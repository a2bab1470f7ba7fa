"""A format is one folder and one line. The invented one here is a row of lengths with a joint between each two."""

import json
import sys
import zipfile
from pathlib import Path

import pytest

import railgraph
from railgraph import ingest
from railgraph.ingest import formats
from railgraph.ingest.formats import Format
from railgraph.pipeline.files.discovery import discover
from tests.app.conftest import LOOP

CODE = """
import io, json, zipfile
from railgraph.model.document import Document, Written
from railgraph.model.items import Element, Port, Track
from railgraph.model.kinds import Kind
from railgraph.model.plan import Plan

def recognises(file):
    return file.raw.startswith(b'{"lengths"')

def claims(names):
    return "lengths.json" in names

def read(file):
    zipped = not recognises(file)
    lengths = json.loads(zipfile.ZipFile(io.BytesIO(file.raw)).read("lengths.json") if zipped else file.raw)["lengths"]
    plan = Plan(name="Row")
    for number in range(len(lengths) + 1):
        plan.add(Element(f"e{number}", Kind.JOINT if 0 < number < len(lengths) else Kind.BUFFER_STOP))
    for number, length in enumerate(lengths):
        plan.add(Track(f"t{number}", Port(f"e{number}", 2 if number else 1), Port(f"e{number + 1}", 1), length))
    return Document(file.path, "rowzip" if zipped else "row", [plan])

def write(export):
    lengths = [circuit.length for circuit in export.circuits(export.one_plan())]
    return Written(json.dumps({"lengths": lengths}).encode(), ("Only lengths are kept.",))
"""
ROW = '{"lengths": [100.0, 250.0]}'


@pytest.fixture(autouse=True)
def invented(run, tmp_path_factory, monkeypatch):
    folder = tmp_path_factory.mktemp("ingest")
    (folder / "row").mkdir()
    (folder / "row/__init__.py").write_text(CODE)
    monkeypatch.setattr(ingest, "__path__", [*ingest.__path__, str(folder)])
    lines = [Format("row", "Row", (".row",), "row", writable=True), Format("rowzip", "Rows", (".zip",), "row", "zip")]
    monkeypatch.setattr(formats, "FORMATS", formats.FORMATS + lines)
    Path("a.row").write_text(ROW)
    yield
    sys.modules.pop("railgraph.ingest.row", None)


def pack(path, member):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(member, ROW)


def test_commands_read_and_write_it(run):
    assert railgraph.read("a.row").format == "row"
    assert run("inspect", "a.row").out.startswith("a.row: Row\n")
    assert [circuit["length"] for circuit in run("circuits", "a.row", "--format", "json").json["circuits"]] == [
        100,
        250,
    ]
    assert run("check", "a.row").status == run("convert", "a.row", "b.sps").status == 0
    assert "Only lengths are kept." in run("convert", "b.sps", "c.row").err
    assert json.loads(Path("c.row").read_text()) == json.loads(ROW)
    assert ".row" in run("convert", "a.row", "c.unknown").err


def test_a_zip_that_it_claims_is_one_document_and_any_other_is_a_folder(run):
    pack("one.zip", "lengths.json")
    pack("folder.zip", "b.row")
    assert run("inspect", "one.zip", "--format", "json").json["format"] == "rowzip"
    found = discover(["one.zip", "folder.zip"])
    assert [(source.path, source.is_meant) for source in found.sources] == [("one.zip", True), ("b.row", True)]


def test_it_is_stored_and_gives_way_to_a_format_of_higher_precedence(run, graph):
    Path("north").mkdir()
    Path("a.row").rename("north/a.row")
    run("convert", "north/a.row", "north/b.sps")
    assert run("audit", "north").status == 0
    primary = "MATCH (d:Document)-[:HOLDS]->(p:Plan) RETURN d.format, p.primary ORDER BY d.path"
    assert graph(primary) == [("row", False), ("sps", True)]


def test_comments_are_named_as_a_loss_and_a_quoted_hash_is_none(run):
    Path("a.sps").write_text(LOOP.replace("Разъезд", "“Post #2”"), "utf-8")
    assert "comments" not in run("convert", "a.sps", "b.xml").err
    Path("a.sps").write_text(f"# Checked in May\n{LOOP}  # the loop\n", "utf-8")
    assert "The source's comments are left out (2)." in run("convert", "a.sps", "b.xml").err
