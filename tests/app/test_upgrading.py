"""A graph of schema version 1, with one invented station audited, opens whole."""

import pytest

from railgraph import upgrading
from railgraph.files import read
from railgraph.model.errors import DatabaseError
from railgraph.model.finding import Waiver
from railgraph.queries.schema import SCHEMA_VERSION
from tests.queries.kept import FOLDER, restore
from tests.queries.stations import snapshot, values

FILES = FOLDER / "schema-1"
WAIVED = "v1-4612a77584e265a3"
FINDINGS = {
    ("R104", WAIVED, "The signal is to be built"),
    ("R107", "v1-eed8235d944d74c2", None),
    ("A101", "v1-6d19e3f4886f8f36", None),
    ("A101", "v1-ee3627d930cc357c", None),
    ("A101", "v1-9263202989ebec51", None),
}
DERIVED = """
MATCH (d:Document)-[:HOLDS]->(p:Plan)
RETURN d.path, d.complete, d.parts, p.primary, p.railgraph_gist,
       COLLECT { MATCH (p)-[:CONTAINS]->(n) RETURN [n.id, n.railgraph_search] ORDER BY n.id },
       COLLECT { MATCH (p)-[:OFFERS]->(r)-[link]->(n) RETURN [properties(r), type(link), n.id]
                 ORDER BY r.id, type(link), n.id }
ORDER BY d.path
"""


@pytest.fixture
def old(store, graph):
    restore(store, "schema-1")
    return store


def assert_whole(store):
    assert [(each.path, each.complete) for each in store.documents()] == [
        ("schematic.sps", True),
        ("two-rail.xml", True),
    ]
    for path in ("schematic.sps", "two-rail.xml"):
        assert store.original("invented", path) == (FILES / path).read_bytes()
        assert store.read("invented", path) == read(FILES / path)
    found = {(each.code, each.fingerprint, each.waiver and each.waiver.reason) for _, each in store.findings()}
    assert found == FINDINGS
    assert [waiver.fingerprint for waiver in store.waivers("invented")] == [WAIVED]
    assert "An invented station" in store.settings("invented")


def test_a_login_that_may_only_read_sees_it_whole(old, run, monkeypatch):
    # Community has no roles, but refuses a write in a reading transaction just as it would for such a login.
    monkeypatch.setattr("railgraph.queries.bolt.Connection.write", lambda self, work: self.read(work))
    before = snapshot(old)
    assert_whole(old)
    answer = run("query", "switches", "-p", "station=Разъезд", "--format", "json")
    assert (answer.status, len(answer.json["rows"])) == (0, 2)
    assert "in its older schema" in answer.err
    assert snapshot(old) == before


def test_it_gains_what_a_fresh_load_would_give_it(old, run):
    assert "Upgrading" in run("query", "documents").err
    assert run("query", "documents").err == ""
    assert_whole(old)
    assert values(old, "MATCH (s:Railgraph) RETURN s.version") == [SCHEMA_VERSION]
    assert values(old, "MATCH (:Finding)-[:AT]->(s) RETURN s.name, count(*)") == [("Разъезд", len(FINDINGS))]
    upgraded = values(old, DERIVED)
    assert all(routes for *_, routes in upgraded)

    audited = run("audit", "--format", "json").json["findings"]
    assert {each["fingerprint"] for each in audited if each["code"][0] == "R"} == {WAIVED, "v1-eed8235d944d74c2"}
    assert values(old, "MATCH (f:Finding {waived: true}) RETURN f.fingerprint") == [WAIVED]
    run("remove", "--all", "--region", "invented")
    run("load", FILES)
    assert values(old, DERIVED) == upgraded


def test_an_upgrade_that_was_stopped_resumes(old, monkeypatch):
    old.put_waivers("other", [Waiver("f", "The first write migrates", "command")])
    read_plans = old.read_plans

    def once(*arguments):
        monkeypatch.setattr(old, "read_plans", lost)
        return read_plans(*arguments)

    def lost(*_):
        raise DatabaseError("lost")

    monkeypatch.setattr(old, "read_plans", once)
    with pytest.raises(DatabaseError):
        upgrading.upgrade(old, print)
    monkeypatch.setattr(old, "read_plans", read_plans)
    told = []
    upgrading.upgrade(old, told.append)
    assert told == ["Upgrading a graph of an older schema, with 1 plan."]
    assert not old.is_outdated()
    assert all(routes for *_, routes in values(old, DERIVED))
