import io
import json
import shutil
import sys
from dataclasses import dataclass

import pytest

from railgraph.cli import main
from tests.manual import ROOT

REGION = ROOT / "examples" / "region"

LOOP = """schematic station(Разъезд, practice=other)
T(line) L(1000) F>(Н, entry) C L(200) C L(20) S(1)
  L(60) C F<(ЧI, exit) L(900) F>(НI, exit) C L(60) straight.S(2) L(20) C L(200) C F<(Ч, entry) L(1000) T(line)
S(1).diverging L(60) C F<(Ч3, exit) L(900) F>(Н3, exit) C L(60) diverging.S(2)
"""


@dataclass
class Result:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def codes(self):
        return [finding["code"] for finding in self.json["findings"] if finding["severity"] != "note"]


@pytest.fixture
def run(capsys, monkeypatch, tmp_path):
    """Run the command in this process, in an empty folder and an English locale."""
    monkeypatch.chdir(tmp_path)
    for name, value in {"LC_ALL": "C.UTF-8", "RAILGRAPH_DEBUG": "1", "RAILGRAPH_HOME": str(tmp_path / ".home")}.items():
        monkeypatch.setenv(name, value)

    def run(*arguments, stdin=""):
        monkeypatch.setattr(sys, "argv", ["railgraph", *map(str, arguments)])
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        with pytest.raises(SystemExit) as stop:
            main()
        return Result(stop.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture
def graph(store, neo4j_env, monkeypatch):
    """An empty database that commands use; the value answers Cypher."""
    for name, value in neo4j_env.items():
        monkeypatch.setenv(name, value)
    return lambda cypher, **values: [tuple(row.values()) for row in store.query(cypher, values).rows]


@pytest.fixture
def loop(tmp_path):
    """A passing loop with no faults."""
    (tmp_path / "loop.sps").write_text(LOOP, encoding="utf-8")
    return tmp_path / "loop.sps"


@pytest.fixture
def line(tmp_path, loop):
    """A region of one station, whose second plan lacks signal Н3 and has Ч3 turned round."""
    folder = tmp_path / "line"
    folder.mkdir()
    shutil.copy(loop, folder / "a.sps")
    (folder / "b.sps").write_text(LOOP.replace("F>(Н3, exit) ", "").replace("F<(Ч3", "F>(Ч3"), encoding="utf-8")
    return folder
