import pytest

from railgraph.model.finding import Finding, Link, Location, Pair, Severity, Waiver
from tests.queries.audited import record
from tests.queries.stations import entry, loop, snapshot, station, two_rail_loop, values

DOCUMENTS = ["a.sps", "b.sps"]
PAIRS = [Pair("1", "2", "switch", ("neighbour", "mark")), Pair("@t1", "@t5", "circuit", ("name",))]
LINK = Link("b.sps", "a.sps", PAIRS)


def finding(fingerprint, *where, code="S101"):
    return Finding(code, Severity.ERROR, {"names": ["1СП", None]}, tuple(Location(*at) for at in where), fingerprint)


def fingerprints(store):
    return sorted(found.fingerprint for _, found in store.findings())


@pytest.fixture
def loaded(store):
    store.replace([entry("a.sps", loop()), entry("b.sps", two_rail_loop()), entry("c.sps", loop(), station("Birch"))])
    return store


def test_same_as_points_from_the_derived_document_to_its_source(loaded):
    record(loaded, "north", [LINK], [])
    cypher = """MATCH (p:Plan)-[:CONTAINS]->{0,1}(b)-[link:SAME_AS]->(a)
                RETURN p.kind, b.id, a.id, link.evidence ORDER BY b.id"""
    assert values(loaded, cypher) == [
        ("two_rail", "2", "1", ["neighbour", "mark"]),
        ("two_rail", "@t5", "@t1", ["name"]),
        ("two_rail", None, None, ["place"]),
    ]


def test_a_finding_is_about_the_nearest_thing(loaded):
    ids = ["1", "@t1", "dt1", "t6", "rc", "feed", "unheard-of", None]
    findings = [finding(str(id), ("b.sps", id, 3)) for id in ids] + [finding("region"), finding("x", ("absent.sps",))]
    record(loaded, "north", [], findings, messages=[each.fingerprint for each in findings])
    cypher = "MATCH (f:Finding)-[:ABOUT]->(n) RETURN f.message, coalesce(n.id, n.name)"
    assert sorted(values(loaded, cypher)) == sorted(
        zip(
            [*map(str, ids), "region", "x"],
            ["1", "@t1", "dt1", "@t5", "@t5", "@t5", "b.sps", "b.sps", "north", "north"],
            strict=True,
        )
    )
    assert loaded.findings() == loaded.findings("north") == [("north", each) for each in findings]
    assert loaded.findings("south") == []


def test_auditing_twice_gives_the_same_graph(loaded):
    findings = [finding("both", ("a.sps", "1"), ("b.sps", "2")), finding("region")]
    loaded.put_waivers("north", [Waiver("both", "agreed", "command")])
    record(loaded, "north", [LINK], findings)
    before = snapshot(loaded)
    record(loaded, "north", [LINK], findings)
    assert snapshot(loaded) == before


def test_an_audit_replaces_only_its_place_and_codes(loaded):
    findings = [finding("a", ("a.sps",)), finding("n", ("a.sps",), code="N101"), finding("c", ("c.sps",))]
    record(loaded, "north", [LINK], findings[:2])
    record(loaded, "north", [], findings[2:], of="c.sps")
    record(loaded, "north", [], [], codes={"S101"})
    assert fingerprints(loaded) == ["c", "n"]
    assert values(loaded, "MATCH ()-[link:SAME_AS]->() RETURN link") == []


def test_findings_about_the_region_stay_until_the_region_is_audited(loaded):
    record(loaded, "north", [], [finding("region")], of=None)
    record(loaded, "north", [], [finding("a", ("a.sps",))])
    assert fingerprints(loaded) == ["a", "region"]
    record(loaded, "north", [], [], of=None)
    assert fingerprints(loaded) == ["a"]


def test_a_reload_takes_its_links_and_findings_with_it(loaded):
    findings = [finding("a", ("a.sps", "1")), finding("b", ("b.sps",)), finding("both", ("b.sps", "2"), ("a.sps", "1"))]
    record(loaded, "north", [LINK], findings)
    loaded.replace([entry("a.sps", loop())])
    assert fingerprints(loaded) == ["b"]
    assert values(loaded, "MATCH ()-[link:SAME_AS]->() RETURN link") == []


def test_waivers_mark_findings_but_never_twins(loaded):
    findings = [finding("one", ("a.sps", "1")), finding("twin", ("a.sps", "2")), finding("twin", ("a.sps", "a"))]
    waivers = [Waiver("one", "agreed", "command"), Waiver("twin", "agreed", "railgraph.toml")]
    waived = "MATCH (f:Finding {waived: true}) RETURN f.fingerprint"
    record(loaded, "north", [], findings)
    loaded.put_waivers("south", waivers)
    assert values(loaded, waived) == []
    loaded.put_waivers("north", [Waiver("one", "an earlier reason", "command"), *waivers])
    assert values(loaded, waived) == ["one"]
    assert [found.waiver for _, found in loaded.findings()] == [waivers[0], None, None]
    assert loaded.drop_waivers("north", ["one", "absent"]) == ["one"]
    assert values(loaded, waived) == []
    assert loaded.waivers("north") == waivers[1:]


def test_waivers_outlive_their_documents(loaded):
    loaded.put_waivers("north", [Waiver("one", "agreed", "command")])
    loaded.remove("north", [*DOCUMENTS, "c.sps"])
    loaded.replace([entry("a.sps", loop())])
    record(loaded, "north", [], [finding("one", ("a.sps",))])
    assert values(loaded, "MATCH (f:Finding) RETURN f.waived") == [True]
