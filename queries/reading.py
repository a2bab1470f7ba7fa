"""Stored documents: the list of them, each one's model, and its original bytes."""

import zlib
from collections import defaultdict
from dataclasses import dataclass
from hashlib import sha256
from operator import itemgetter
from typing import Any

from railgraph.model.document import Document, Format
from railgraph.model.entry import Place
from railgraph.model.items import Element, Equipment, Park, Route, Section, SectionEnd, Track
from railgraph.model.plan import PlaceKind, Plan, PlanKind
from railgraph.queries.bolt import Transaction, run
from railgraph.queries.properties import Properties, item_from, plan_from, reading_from
from railgraph.queries.schema import NODES, key_of

__all__ = ["StoredDocument", "list_documents", "read_document", "read_original"]

_OWNERS = {node.labels.rpartition(":")[2]: node.owner for node in NODES if node.owner}

_LIST = """
MATCH (r:Region {railgraph: true}) WHERE $region IS NULL OR r.name = $region
MATCH (r)-[:HAS_DOCUMENT]->(d:Document {railgraph: true})
RETURN d.region, d.path, d.stamp, d.format, d.status, d.revision, d.in_force, COLLECT {
    MATCH (d)-[:HOLDS]->(p:Plan {railgraph: true})-[:DESCRIBES]->(place {railgraph: true})
    RETURN [p.kind, p.primary, place {.key, .name, .code, haul: place:Haul, joins: COLLECT {
        MATCH (place)-[j:JOINS]->(s {railgraph: true}) RETURN s {.key, .name, .code} ORDER BY j.number
    }}] ORDER BY p.number
}
"""
# Gathered into lists, since the driver takes longer over a record than over what is in it.
_READ = """
MATCH (d:Document {railgraph_key: $key})
RETURN properties(d), COLLECT {
    MATCH (d)-[:HOLDS]->(p:Plan {railgraph: true})
    RETURN [
        properties(p),
        [(p)-[:CONTAINS]->(e:Element {railgraph: true}) | properties(e)],
        [(p)-[:DECLARES]->(n {railgraph: true}) | [labels(n), properties(n)]],
        [(p)-[:CONTAINS]->(a)-[t:TRACK {railgraph: true}]->(b) | [a.id, b.id, properties(t)]]
    ] ORDER BY p.number
}
"""
_ORIGINAL = """
MATCH (d:Document {railgraph_key: $key})
RETURN d.sha256, COLLECT { MATCH (d)-[:HAS_ORIGINAL]->(o {railgraph: true}) RETURN o.bytes ORDER BY o.number }
"""


@dataclass(frozen=True, slots=True)
class StoredDocument:
    region: str
    path: str
    stamp: str
    format: Format
    status: str | None
    revision: str | None
    in_force: bool
    #: For each of its plans.
    places: list[Place]
    kinds: list[PlanKind]
    primary: list[bool]


def _place(stored: dict[str, Any]) -> Place:
    kind = PlaceKind.HAUL if stored.get("haul") else PlaceKind.STATION
    return Place(kind, stored["key"], stored["name"], stored["code"], tuple(map(_place, stored.get("joins", ()))))


def list_documents(transaction: Transaction, region: str | None) -> list[StoredDocument]:
    return [
        StoredDocument(
            *(name, path, stamp, Format(format), status, revision, in_force),
            places=[_place(place) for _, _, place in plans],
            kinds=[PlanKind(kind) for kind, _, _ in plans],
            primary=[primary for _, primary, _ in plans],
        )
        for name, path, stamp, format, status, revision, in_force, plans in sorted(
            run(transaction, _LIST, region=region), key=itemgetter(0, 1)
        )
    ]


def _plan(properties: Properties, elements: list[Properties], declared: list[Any], tracks: list[Any]) -> Plan:
    plan = plan_from(properties)
    rows = [(row["kind"], row) for row in elements]
    rows += [(next(_OWNERS[label] for label in labels if label in _OWNERS), row) for labels, row in declared]
    rows += [("track", {**row, "from_element": a, "to_element": b}) for a, b, row in tracks]
    linked = {row["id"] for _, _, row in tracks}
    ends: defaultdict[str, list[SectionEnd]] = defaultdict(list)
    for owner, row in sorted(rows, key=lambda each: each[1]["railgraph_order"]):
        item = item_from(owner, row)
        # Whether a track is loose was settled when the file was read; `Plan.add` would judge it anew.
        if isinstance(item, Track):
            plan.by_id[item.id] = item
            if item.id in linked:
                plan.tracks[item.id] = plan.links[item.a] = plan.links[item.b] = item
            else:
                plan.loose_tracks[item.id] = item
        elif isinstance(item, SectionEnd):
            ends[row["section"]].append(item)
        elif isinstance(item, Element | Section | Equipment | Route | Park):
            plan.add(item)
    for id, section in plan.sections.items():
        section.ends = tuple(ends[id])
    return plan


def read_document(transaction: Transaction, region: str, path: str) -> Document | None:
    for stored, plans in run(transaction, _READ, key=key_of(region, path)):
        return Document(
            stored["path"],
            Format(stored["format"]),
            [_plan(*parts) for parts in plans],
            stored.get("revision"),
            stored.get("status"),
            reading_from(stored["railgraph_reading"]),
        )
    return None


def read_original(transaction: Transaction, region: str, path: str) -> bytes | None:
    for digest, pieces in run(transaction, _ORIGINAL, key=key_of(region, path)):
        content = zlib.decompress(b"".join(pieces))
        if sha256(content).hexdigest() != digest:
            raise ValueError(f"the bytes of {path} do not match their hash")
        return content
    return None
