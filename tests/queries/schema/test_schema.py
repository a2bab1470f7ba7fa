from railgraph.model.finding import Finding, Link, Location, Pair, Severity, Waiver
from railgraph.model.routes import RouteKind
from railgraph.model.vocabulary import VOCABULARY
from railgraph.pipeline.update_network import update_network
from railgraph.queries.schema.graph import INDEXES, NODES, RELATIONSHIPS
from railgraph.queries.server.jars import NEO4J_VERSION
from railgraph.queries.store.scenarios import StoredScenario, put_scenario
from scripts.write_graph_page import PAGE, page
from tests.queries.audited import record
from tests.queries.stations import entry, haul, loop, map_entry, network, odd_plan, small_map, station, values


def test_the_page_is_current():
    assert PAGE.read_text("utf-8") == page(), "run scripts/write_graph_page.py"


def test_the_compose_file_runs_the_same_neo4j():
    assert f"image: neo4j:{NEO4J_VERSION}-community\n" in (PAGE.parents[1] / "docker" / "compose.yaml").read_text(
        "utf-8"
    )


def test_no_attribute_hides_a_property():
    # A circuit's length is the derived one; the declared one stays on its section.
    hidden = {
        key
        for each in (*NODES, *RELATIONSHIPS)
        if each.owner
        for key in VOCABULARY[each.owner]
        if key in each.properties
    }
    assert hidden == {"length"}


def undeclared(properties, declared):
    known = {*declared.properties, *VOCABULARY.get(declared.owner, ())}
    return {key for key in properties if key not in known and not key.startswith("railgraph")}


def test_the_graph_is_just_what_is_declared(store):
    plan = odd_plan()
    plan.sections["rc"].warning_stops = ("road",)
    store.replace([entry("a.sps", loop(east="Birch")), entry("b.sps", loop(west="Alder"), station("Birch"))])
    store.replace([entry("h.sps", plan, haul("Birch", "Cedar"))])
    finding = Finding("S101", Severity.ERROR, where=(Location("h.sps", "r"),), fingerprint="f")
    survey = network(1)
    for route, kind in zip(survey.routes[0].routes, RouteKind, strict=False):
        route.kind = kind
    store.replace([survey, map_entry("m.gps", small_map())])
    update_network(store, ["north"])
    record(store, "north", [Link("b.sps", "a.sps", [Pair("1", "1", "switch", ())])], [finding])
    put_scenario(store, StoredScenario("north", "Alder", "peak", ""))
    store.put_waivers("north", [Waiver("f", "agreed", "command")])
    store.replace([entry("gone.sps", loop(), station("Elm"))])
    store.query("MATCH (n:Station {name: 'Elm'}) SET n:Orphan", write=True)
    store.remove("north", ["gone.sps"])

    nodes = {frozenset(node.labels.split(":")): node for node in NODES}
    stored = values(store, "MATCH (n) RETURN DISTINCT labels(n), keys(n)")
    assert {frozenset(labels) for labels, _ in stored} == set(nodes)
    for labels, keys in stored:
        assert ("railgraph" in keys) == (labels != ["Orphan"])
        assert undeclared(keys, nodes[frozenset(labels)]) == set()

    links = {link.name: link for link in RELATIONSHIPS}
    stored = values(store, "MATCH (a)-[r]->(b) RETURN DISTINCT labels(a), type(r), keys(r), labels(b)")
    assert {name for _, name, _, _ in stored} == set(links)
    for start, name, keys, end in stored:
        assert set(start) & set(links[name].start.split("|"))
        assert set(end) & set(links[name].end.split("|"))
        assert undeclared(keys, links[name]) == set()
    assert set(INDEXES) <= set(values(store, "SHOW INDEXES YIELD name"))
