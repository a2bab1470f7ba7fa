"""The package works away from its checkout. Dependencies are borrowed from this environment, not fetched again."""

import json
import os
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
SOURCE = ("app", "examples", "ingest", "model", "queries", "services")


def call(*command, **options):
    result = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", **options)
    assert result.returncode == 0, result.stderr
    return result.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The source as it is now, committed or not, in a repository of its own."""
    folder = tmp_path_factory.mktemp("repository")
    for name in SOURCE:
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    for words in (
        ["init"],
        ["add", "."],
        ["-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-mx"],
    ):
        call("git", *words, cwd=folder)
    return folder


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_the_demo_runs_from_an_installed_package(way, repository, store, neo4j_env, tmp_path):
    requirement = f"git+{repository.as_uri()}"
    if way == "wheel":
        call(sys.executable, "-m", "build", "--outdir", tmp_path / "dist", repository)
        [requirement] = (tmp_path / "dist").glob("*.whl")
    venv.create(tmp_path / "venv")
    paths = sysconfig.get_paths("venv", vars={"base": tmp_path / "venv", "platbase": tmp_path / "venv"})
    python = shutil.which("python", path=paths["scripts"])
    call(sys.executable, "-m", "pip", "--python", python, "install", "--no-deps", requirement)
    # A plain path line does not run this environment's .pth files, so its editable railgraph stays unseen.
    Path(paths["purelib"], "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    installed = Path(call(python, "-c", "import railgraph; print(railgraph.__path__[0])", cwd=tmp_path).strip())
    assert installed.is_relative_to(tmp_path)
    for folder in SOURCE:
        files = [file for file in (ROOT / folder).rglob("*") if file.is_file() and file.suffix != ".pyc"]
        base = ROOT / "app" if folder == "app" else ROOT
        assert [file for file in files if not (installed / file.relative_to(base)).exists()] == []
    command = shutil.which("railgraph", path=paths["scripts"])
    summary = json.loads(call(command, "demo", "--format", "json", cwd=tmp_path, env=os.environ | neo4j_env))["summary"]
    assert (summary["stations"], summary["errors"] > 0, (tmp_path / "railgraph-demo.html").exists()) == (4, True, True)
