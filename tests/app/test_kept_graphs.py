"""A graph of each schema version opens whole, both before and after its upgrade."""

import pytest

from railgraph.files import read
from railgraph.ingest.scenarios import read_scenario
from railgraph.queries.scenarios import list_scenarios
from railgraph.queries.schema import SCHEMA_VERSION
from railgraph.upgrading import upgrade
from tests.queries.kept import FOLDER, SCHEMAS, kept, restore


def assert_whole(store, schema):
    nodes, folder = kept(schema)["nodes"], FOLDER / schema

    def stored(label, *keys):
        return sorted(tuple(map(own.get, keys)) for labels, own in nodes if label in labels)

    files = sorted(file for file in folder.iterdir() if file.suffix != ".toml")
    assert [(each.path, each.complete) for each in store.documents()] == [(file.name, True) for file in files]
    for file in files:
        assert store.original("invented", file.name) == file.read_bytes()
        document, fresh = store.read("invented", file.name), read(file)
        assert (document.plans, document.map) == (fresh.plans, fresh.map)
    assert store.settings("invented") == (folder / "railgraph.toml").read_text("utf-8")

    findings = sorted((each.code, each.fingerprint, bool(each.waiver)) for _, each in store.findings())
    assert findings == stored("Finding", "code", "fingerprint", "waived")
    waivers = sorted((each.fingerprint, each.reason) for each in store.waivers("invented"))
    assert waivers == stored("Waiver", "fingerprint", "reason") != []
    scenarios = list_scenarios(store)
    assert [(each.name, each.text) for each in scenarios] == stored("Scenario", "name", "text")
    assert len(scenarios) == (folder / "scenario.toml").exists()
    assert all(read_scenario(each.text.encode(), each.name).moves for each in scenarios)


def test_every_schema_version_has_its_kept_graph():
    versions = {
        name: own["version"] for name in SCHEMAS for labels, own in kept(name)["nodes"] if "Railgraph" in labels
    }
    assert versions == {f"schema-{version}": version for version in range(1, SCHEMA_VERSION + 1)}


@pytest.mark.parametrize("schema", SCHEMAS)
def test_a_kept_graph_opens_whole_and_its_waivers_still_hold(schema, store, graph, run):
    restore(store, schema)
    assert_whole(store, schema)
    upgrade(store, print)
    assert_whole(store, schema)

    waived = "MATCH (f:Finding {waived: true}) RETURN f.fingerprint"
    before = graph(waived)
    assert run("audit", FOLDER / schema).status in (0, 1)
    assert graph(waived) == before != []
