"""What an audit leaves in the graph: `SAME_AS` links, findings and waivers."""

import json
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Any

from railgraph.model.document import plans_meant
from railgraph.model.finding import Finding, Location, Pair, Severity, Waiver
from railgraph.queries.bolt import Transaction, run
from railgraph.queries.properties import as_json
from railgraph.queries.schema import key_of

__all__ = ["Link", "drop_waivers", "list_findings", "list_waivers", "put_waivers", "replace_audit"]

_DROP_LINKS = """
UNWIND $keys AS key
MATCH (:Document {railgraph_key: key})-[:HOLDS]->(p:Plan) WHERE EXISTS { (p)-[:SAME_AS]-() }
CALL (p) {
    MATCH (p)-[link:SAME_AS {railgraph: true}]-() RETURN link
    UNION ALL MATCH (p)-[:CONTAINS|DECLARES]->()-[link:SAME_AS {railgraph: true}]-() RETURN link
}
WITH collect(DISTINCT link) AS links
FOREACH (link IN links | DELETE link)
"""
_DROP_FINDINGS = """
CALL () {
    UNWIND $keys AS key MATCH (:Document {railgraph_key: key})-[:HAS_FINDING]->(f) RETURN f
    UNION MATCH (:Region {railgraph_key: $region})<-[:ABOUT]-(f) RETURN f
}
WITH f WHERE f.railgraph = true AND ($codes IS NULL OR f.code IN $codes)
DETACH DELETE f
"""
_FIND = """
UNWIND $documents AS row
MATCH (d:Document {railgraph_key: row.key})
RETURN row.path, elementId(d), COLLECT {
    MATCH (d)-[:HOLDS]->(p:Plan {railgraph: true, number: row.number})-[:CONTAINS|DECLARES]->(n {railgraph: true})
    WITH p, n, [id IN coalesce(n.tracks, []) WHERE n:Circuit AND row.ids[id]] AS tracks
    WHERE row.ids[n.id] OR tracks <> []
    RETURN [n.id, elementId(n), elementId(p), tracks, CASE WHEN n.circuit IS NOT NULL THEN head(
        [(n)<-[:DECLARED_AS|HAS_END]-(c {railgraph: true}) | elementId(c)]
    ) END, n:CircuitEnd]
}
"""
_LINK = """
UNWIND $links AS row
MATCH (a) WHERE elementId(a) = row[0]
MATCH (b) WHERE elementId(b) = row[1]
CREATE (a)-[:SAME_AS {railgraph: true, evidence: row[2]}]->(b)
"""
_ADD_FINDINGS = """
MATCH (r:Region {railgraph_key: $region})
UNWIND $findings AS row
WITH r, row,
     COLLECT { UNWIND row.documents AS id MATCH (d) WHERE elementId(d) = id RETURN d } AS documents,
     COLLECT { UNWIND row.about AS id MATCH (n) WHERE elementId(n) = id RETURN n } AS about
CREATE (r)-[:HAS_FINDING]->(f:Finding) SET f = row.properties, f.railgraph_audit = $first
FOREACH (d IN documents | CREATE (d)-[:HAS_FINDING]->(f))
FOREACH (n IN CASE about WHEN [] THEN [r] ELSE about END | CREATE (f)-[:ABOUT]->(n))
"""
_APPLY_WAIVERS = """
MATCH (w:Waiver {region: $region, railgraph: true})
WITH w, COLLECT {
    MATCH (f:Finding {fingerprint: w.fingerprint}) WHERE f.railgraph = true AND f.region = w.region RETURN f
} AS found, [(:Finding {railgraph: true})-[old:WAIVED_BY]->(w) | old] AS earlier
FOREACH (old IN earlier | DELETE old)
FOREACH (f IN found | SET f.waived = size(found) = 1)
FOREACH (f IN CASE size(found) WHEN 1 THEN found ELSE [] END | CREATE (f)-[:WAIVED_BY]->(w))
"""
_PUT_WAIVERS = "UNWIND $waivers AS row MERGE (w:Waiver {railgraph_key: row.railgraph_key}) SET w += row"
_DROP_WAIVERS = """
UNWIND $keys AS key
MATCH (w:Waiver {railgraph_key: key})
WITH w, w.fingerprint AS fingerprint
FOREACH (f IN [(f:Finding {railgraph: true})-[:WAIVED_BY]->(w) | f] | SET f.waived = false)
DETACH DELETE w
RETURN fingerprint
"""
_WAIVERS = """
MATCH (w:Waiver {region: $region, railgraph: true}) RETURN w.fingerprint, w.reason, w.origin ORDER BY w.fingerprint
"""
_FINDINGS = """
MATCH (r:Region {railgraph: true}) WHERE $region IS NULL OR r.name = $region
MATCH (r)-[:HAS_FINDING]->(f:Finding {railgraph: true})
RETURN f.region, f.code, f.severity, f.arguments, f.locations, f.fingerprint,
       head([(f)-[:WAIVED_BY]->(w {railgraph: true}) | [w.fingerprint, w.reason, w.origin]])
ORDER BY f.region, f.railgraph_audit, f.railgraph_order, f.fingerprint
"""


@dataclass(frozen=True, slots=True)
class Link:
    """The pairs of two documents. Each has `a` in the source, and `b` in the one that derives from it."""

    derived_path: str
    source_path: str
    pairs: list[Pair]


@dataclass(slots=True)
class _Found:
    """Element ids in one document, by the ids of the model."""

    document: str
    #: Each thing's node and its plan's.
    nodes: dict[str, tuple[str, str]] = field(default_factory=dict)
    #: What a finding on each thing is about.
    nearest: dict[str | None, str] = field(default_factory=dict)


def _find(
    transaction: Transaction, region: str, links: Iterable[Link], findings: Iterable[Finding]
) -> dict[str, _Found]:
    wanted: defaultdict[str, dict[str, bool]] = defaultdict(dict)
    for link in links:
        wanted[link.source_path].update({pair.a: True for pair in link.pairs})
        wanted[link.derived_path].update({pair.b: True for pair in link.pairs})
    for location in (location for finding in findings for location in finding.where):
        wanted[location.document].update({location.id: True} if location.id else {})
    documents = [
        {"key": key_of(region, path), "number": number, "path": name, "ids": ids}
        for name, ids in wanted.items()
        for path, number in plans_meant(name)
    ]
    found = {}
    for path, document, things in run(transaction, _FIND, documents=documents):
        found[path] = here = _Found(document)
        # Ends go first: theirs are the only ids that another item may have too.
        for id, node, plan, tracks, circuit, _ in sorted(things, key=lambda thing: not thing[-1]):
            here.nodes[id] = node, plan
            here.nearest.update({id: circuit or node}, **dict.fromkeys(tracks, node))
    return found


def _link_rows(links: Iterable[Link], found: dict[str, _Found]) -> list[list[Any]]:
    evidence: dict[tuple[str, str], list[str]] = {}
    for link in links:
        if (derived := found.get(link.derived_path)) and (source := found.get(link.source_path)):
            for pair in link.pairs:
                if (b := derived.nodes.get(pair.b)) and (a := source.nodes.get(pair.a)):
                    evidence[b[0], a[0]] = list(pair.evidence)
                    evidence[b[1], a[1]] = ["place"]
    return [[b, a, grounds] for (b, a), grounds in evidence.items()]


def _finding_row(region: str, order: int, finding: Finding, message: str | None, found: dict[str, _Found]) -> Any:
    places = [(found[at.document], at.id) for at in finding.where if at.document in found]
    return {
        "documents": list({here.document: None for here, _ in places}),
        "about": list({here.nearest.get(id, here.document): None for here, id in places}),
        "properties": {
            "railgraph": True,
            "railgraph_order": order,
            "region": region,
            "code": finding.code,
            "severity": finding.severity.value,
            "fingerprint": finding.fingerprint,
            "arguments": as_json(finding.arguments),
            "locations": as_json([{"document": at.document, "id": at.id, "line": at.line} for at in finding.where]),
            "message": message,
            "waived": False,
        },
    }


def replace_audit(
    transaction: Transaction,
    region: str,
    documents: Collection[str],
    links: Sequence[Link],
    findings: Sequence[Finding],
    codes: Collection[str] | None,
    messages: Sequence[str] | None,
) -> None:
    keys = [key_of(region, path) for path in documents]
    run(transaction, _DROP_LINKS, keys=keys)
    found = _find(transaction, region, links, findings)
    regional = not documents or any(all(at.document not in found for at in each.where) for each in findings)
    only = None if codes is None else list(codes)
    run(transaction, _DROP_FINDINGS, keys=keys, region=key_of(region) if regional else "", codes=only)
    if link_rows := _link_rows(links, found):
        run(transaction, _LINK, links=link_rows)
    if findings:
        worded = zip_longest(findings, messages or ())
        rows = [_finding_row(region, order, *each, found) for order, each in enumerate(worded)]
        run(transaction, _ADD_FINDINGS, region=key_of(region), first=min(documents, default=""), findings=rows)
        run(transaction, _APPLY_WAIVERS, region=region)


def list_findings(transaction: Transaction, region: str | None) -> list[tuple[str, Finding]]:
    findings = []
    for name, code, severity, arguments, locations, fingerprint, waiver in run(transaction, _FINDINGS, region=region):
        where = tuple(Location(**location) for location in json.loads(locations))
        waiver = Waiver(*waiver) if waiver else None
        findings.append((name, Finding(code, Severity(severity), json.loads(arguments), where, fingerprint, waiver)))
    return findings


def list_waivers(transaction: Transaction, region: str) -> list[Waiver]:
    return [Waiver(*row) for row in run(transaction, _WAIVERS, region=region)]


def put_waivers(transaction: Transaction, region: str, waivers: Iterable[Waiver]) -> None:
    rows = [
        {
            "railgraph": True,
            "railgraph_key": key_of(region, waiver.fingerprint),
            "region": region,
            "fingerprint": waiver.fingerprint,
            "reason": waiver.reason,
            "origin": waiver.origin,
        }
        for waiver in waivers
    ]
    run(transaction, _PUT_WAIVERS, waivers=rows)
    run(transaction, _APPLY_WAIVERS, region=region)


def drop_waivers(transaction: Transaction, region: str, fingerprints: Iterable[str]) -> list[str]:
    keys = [key_of(region, fingerprint) for fingerprint in dict.fromkeys(fingerprints)]
    return [fingerprint for (fingerprint,) in run(transaction, _DROP_WAIVERS, keys=keys)]
