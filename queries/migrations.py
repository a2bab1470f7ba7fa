"""Bring a graph of an older schema version up to this one. The caller holds the writers' lock.

The first write runs the steps, in its own transaction. What only the services can derive is added afterwards, a
plan at a time, so that it needs no large transaction and can be resumed.
"""

from collections.abc import Callable

from railgraph.model.routes import RouteTable
from railgraph.queries import audits
from railgraph.queries.batch import CREATE
from railgraph.queries.bolt import Transaction, run
from railgraph.queries.rows import LABELS, Rows, search_text
from railgraph.queries.schema import SCHEMA_VERSION, key_of

__all__ = ["add_derived", "finish_deriving", "migrate", "underived_plans"]

_SET_VERSION = "MATCH (s:Railgraph {railgraph_key: 'schema'}) SET s.version = $version, s.railgraph_underived = true"
_FINISH = "MATCH (s:Railgraph {railgraph_key: 'schema'}) REMOVE s.railgraph_underived"
_COMPLETE = """
MATCH (r:Region {railgraph: true}) SET r.railgraph_unsettled = true
WITH r MATCH (r)-[:HAS_DOCUMENT]->(d:Document {railgraph: true})
SET d.complete = true, d.parts = COUNT { (d)-[:HOLDS]->(:Plan {railgraph: true}) }
"""
_UNDERIVED = """
MATCH (d:Document {railgraph: true})-[:HOLDS]->(p:Plan {railgraph: true}) WHERE p.railgraph_digest IS NULL
RETURN d.region, d.path, p.number ORDER BY d.region, d.path, p.number
"""
_CLAIM = """
MATCH (p:Plan {railgraph_key: $key})<-[:HOLDS]-(d {railgraph: true}) WHERE p.railgraph_digest IS NULL
SET p.railgraph_digest = d.stamp, p.railgraph_gist = $gist, p.routes_cut = $cut
RETURN elementId(p), [(p)-[:CONTAINS]->(n {railgraph: true}) | [elementId(n), n.id, n.name, n:Circuit, n:Joint]]
"""
_SEARCHABLE = "UNWIND $rows.named AS row MATCH (n) WHERE elementId(n) = row[0] SET n.railgraph_search = row[1]"


def _from_1(transaction: Transaction) -> None:
    run(transaction, _COMPLETE)
    audits.adopt_findings(transaction)


#: Each step, by the version that it starts from.
_STEPS: dict[int, Callable[[Transaction], None]] = {1: _from_1}


def migrate(transaction: Transaction, version: int) -> None:
    for start in range(version, SCHEMA_VERSION):
        _STEPS[start](transaction)
        run(transaction, _SET_VERSION, version=start + 1)


def underived_plans(transaction: Transaction) -> list[tuple[str, str, int]]:
    """The region, path and number of each plan that was stored before routes were."""
    return [(region, path, number) for region, path, number in run(transaction, _UNDERIVED)]


def add_derived(plan: tuple[str, str, int], routes: RouteTable, gist: str | None, transaction: Transaction) -> None:
    """Give such a plan its routes and its gist, unless another command has."""
    for plan_id, things in run(transaction, _CLAIM, key=key_of(*plan), gist=gist, cut=routes.cut or None):
        elements: dict[str, int] = {}
        circuits: dict[str, int] = {}
        for at, (_, id, _, is_circuit, _) in enumerate(things):
            (circuits if is_circuit else elements)[id] = -2 - at
        rows = Rows()
        # If the stored circuits were derived otherwise, these routes have none to run over.
        if all(id in circuits for route in routes.routes for id in route.circuits):
            rows.add_routes(routes, -1, elements, circuits)
        shared, links = [plan_id, *(each[0] for each in things)], [[type, 0, each] for type, each in rows.links.items()]
        run(transaction, CREATE, batch={"shared": shared, "labels": LABELS, "nodes": rows.nodes, "links": links})
        named = [[node, search_text(name)] for node, _, name, _, is_joint in things if name and not is_joint]
        run(transaction, _SEARCHABLE, rows={"named": named})


def finish_deriving(transaction: Transaction) -> None:
    run(transaction, _FINISH)
