import ast
from pathlib import Path

import pytest

import railgraph

ROOT = Path(__file__).parents[1]
MAY_IMPORT = {"model": set(), "ingest": {"model"}, "services": {"model"}, "queries": {"model"}}


def imports_of(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import, which this test cannot follow"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def imported_by(floor):
    return {name for path in (ROOT / floor).rglob("*.py") for name in imports_of(path)}


@pytest.mark.parametrize("floor", MAY_IMPORT)
def test_a_floor_imports_only_the_floors_below(floor):
    floors = {[*name.split("."), ""][1] for name in imported_by(floor) if name.split(".")[0] == "railgraph"}
    assert floors - {floor} == MAY_IMPORT[floor]


@pytest.mark.parametrize("floor", ["model", "services"])
def test_the_inner_floors_touch_no_files_and_no_database(floor):
    assert not {name.split(".")[0] for name in imported_by(floor)} & {
        "pathlib",
        "shutil",
        "lxml",
        "neo4j",
        "subprocess",
    }


def test_no_module_shadows_a_public_name():
    assert not {path.stem for path in (ROOT / "app").iterdir()} & set(railgraph.__all__)
