"""Put documents in and take them out. The caller holds the writers' lock."""

from collections.abc import Collection
from dataclasses import dataclass, field

from railgraph.model.entry import Entry
from railgraph.queries.batch import CREATE, Batch, mark_key
from railgraph.queries.bolt import Transaction, run
from railgraph.queries.places import merge_places, settle_places
from railgraph.queries.schema import MARK_PREFIX, key_of

__all__ = ["merge_shared", "remove_documents", "replace_documents"]

_POINTED_TO = """
UNWIND $keys AS key
MATCH (d:Document {railgraph_key: key})
RETURN d.path, key,
       COLLECT { MATCH (d)-[:HOLDS]->(:Plan {railgraph: true})-[:DESCRIBES]->(place {railgraph: true})
                 RETURN DISTINCT elementId(place) },
       COLLECT { MATCH (d)-[:HOLDS]->(:Plan {railgraph: true})-[:CONTAINS]->(:Circuit)-[:HAS_MARK]->(mark)
                 RETURN DISTINCT mark.railgraph_key }
"""
# The nodes are gathered first, so that the planner need not guard each match against the deleting.
_DELETE = """
UNWIND $keys AS key
MATCH (d:Document {railgraph_key: key})
CALL (d) {
    MATCH (d)-[:HOLDS]->(:Plan {railgraph: true})-[:CONTAINS]->({railgraph: true})-[:HAS_PORT]->(n) RETURN n
    UNION ALL MATCH (d)-[:HOLDS]->(:Plan {railgraph: true})-[:CONTAINS|DECLARES]->(n) RETURN n
    UNION ALL MATCH (d)-[:HOLDS|HAS_ORIGINAL|HAS_FINDING]->(n) RETURN n
    UNION ALL RETURN d AS n
}
WITH n WHERE n.railgraph = true
WITH collect(n) AS nodes
FOREACH (n IN nodes | DETACH DELETE n)
"""
_MERGE_REGIONS = """
UNWIND $regions AS row
MERGE (r:Region {railgraph_key: row.key}) ON CREATE SET r.railgraph = true, r.name = row.name
RETURN row.key, elementId(r)
"""
_MERGE_MARKS = """
UNWIND $marks AS row
MERGE (m:Mark {railgraph_key: row.key})
ON CREATE SET m.railgraph = true, m.text = row.text, m.railgraph_prefix = left(row.text, $prefix)
RETURN row.key, elementId(m)
"""
_DROP_MARKS = """
UNWIND $keys AS key
MATCH (m:Mark {railgraph_key: key}) WHERE NOT EXISTS { (m)<-[:HAS_MARK]-({railgraph: true}) }
DETACH DELETE m
"""
_DROP_REGION = """
MATCH (r:Region {railgraph_key: $key}) WHERE NOT EXISTS { (r)-[:HAS_DOCUMENT]->({railgraph: true}) }
FOREACH (f IN [(r)-[:HAS_FINDING]->(f {railgraph: true}) | f] | DETACH DELETE f)
DETACH DELETE r
"""


@dataclass(slots=True)
class _Deleted:
    """The documents that were deleted, and the shared nodes that may have nothing else pointing to them."""

    paths: list[str] = field(default_factory=list)
    places: set[str] = field(default_factory=set)
    marks: set[str] = field(default_factory=set)


def _delete(transaction: Transaction, keys: list[str]) -> _Deleted:
    deleted, stored = _Deleted(), []
    for path, key, places, marks in run(transaction, _POINTED_TO, keys=keys):
        stored.append(key)
        deleted.paths.append(path)
        deleted.places.update(places)
        deleted.marks.update(filter(None, marks))
    if stored:
        run(transaction, _DELETE, keys=stored)
    return deleted


def _drop_marks(transaction: Transaction, keys: Collection[str]) -> None:
    if keys:
        run(transaction, _DROP_MARKS, keys=sorted(keys))


def merge_shared(transaction: Transaction, entries: list[Entry], batch: Batch) -> tuple[list[str], set[str]]:
    """The element ids of the batch's shared nodes, made if need be; and of every place that this touched."""
    regions = [{"key": key_of(name), "name": name} for name in sorted({entry.region for entry in entries})]
    marks = [{"key": mark_key(text), "text": text} for text in sorted(batch.marks)]
    found = run(transaction, _MERGE_REGIONS, regions=regions)
    found += run(transaction, _MERGE_MARKS, marks=marks, prefix=MARK_PREFIX)
    places, touched = merge_places(transaction, entries)
    ids = {key: id for key, id in found} | places  # noqa: C416 (mypy cannot tell that each row is a pair)
    return [ids[key] for key in batch.shared], touched


def replace_documents(transaction: Transaction, entries: list[Entry], batch: Batch) -> None:
    deleted = _delete(transaction, [key_of(entry.region, entry.document.path) for entry in entries])
    shared, touched = merge_shared(transaction, entries, batch)
    run(transaction, CREATE, batch=batch.parameter(shared))
    _drop_marks(transaction, deleted.marks - batch.shared.keys())
    settle_places(transaction, {entry.region for entry in entries}, touched | deleted.places)


def remove_documents(transaction: Transaction, region: str, paths: Collection[str]) -> list[str]:
    deleted = _delete(transaction, [key_of(region, path) for path in dict.fromkeys(paths)])
    if deleted.paths:
        _drop_marks(transaction, deleted.marks)
        settle_places(transaction, {region}, deleted.places)
        run(transaction, _DROP_REGION, key=key_of(region))
    return deleted.paths
