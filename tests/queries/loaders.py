"""Loaders in processes of their own, to run side by side and to kill."""

import os
import subprocess
import sys
import time

from tests.app.conftest import LOOP
from tests.queries.stations import values

STATIONS = 12

# No main guard, as in a user's script. Each transaction takes one document, and even a few files go to workers.
_SCRIPT = """
import sys
from railgraph.pipeline.load import parse_documents
from railgraph.cli import main
from railgraph.queries.write import staging
staging.TRANSACTION_ROWS = 1
if sys.argv.pop() == "workers":
    parse_documents._FEW_FILES = 2
print("started", flush=True)
main()
"""
_SIZES = """
MATCH (d:Document {region: 'line'}) RETURN d.complete, COUNT { (d)-[:HOLDS]->()-[:CONTAINS|OFFERS]->()-->() }
"""


def write_line(folder):
    """Invented passing loops, each of which names its neighbours."""
    folder.mkdir()
    for number in range(STATIONS):
        text = LOOP.replace("Разъезд", f"S{number}").replace("T(line) L", f"T(line, towards=S{number - 1}) L")
        text = text.replace("T(line)", f"T(line, towards=S{number + 1})")
        (folder / f"{number:02}.sps").write_text(text, "utf-8")
    return folder


def start_loader(folder, environment=(), *, workers=False):
    script = folder.with_name("script.py")
    if not script.exists():
        script.write_text(_SCRIPT)
    command = [sys.executable, script, "load", folder, "workers" if workers else "alone"]
    environment = os.environ | dict(environment) | {"PYTHONUTF8": "1"}
    return subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8")


def stop_in_mid_load(store, loader, stop):
    """Call `stop` once the loader has stored something. Holding the writers' lock keeps it from finishing first."""

    def when_begun(transaction):
        if begun := transaction.run("MATCH (d:Document) RETURN count(d)").value()[0] > before:
            stop()
        return begun

    before = len(store.documents())
    while not store.writing(when_begun):
        assert loader.poll() is None, loader.communicate()
        time.sleep(0.03)


def assert_whole_but_not_all(store):
    sizes = values(store, _SIZES)
    assert 0 < len(sizes) < STATIONS
    assert set(sizes) == {(True, sizes[0][1])}
    assert sizes[0][1] > 100
