"""Waivers in the graph, and the findings that they mark."""

from collections.abc import Iterable

from railgraph.model.finding import Waiver
from railgraph.queries.bolt import Transaction, run
from railgraph.queries.schema import key_of

__all__ = ["drop_waivers", "list_waivers", "mark_waived", "put_waivers"]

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


def mark_waived(transaction: Transaction, region: str) -> None:
    # Most regions have none, and the statement is slow to plan.
    if list_waivers(transaction, region):
        run(transaction, _APPLY_WAIVERS, region=region)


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
    mark_waived(transaction, region)


def drop_waivers(transaction: Transaction, region: str, fingerprints: Iterable[str]) -> list[str]:
    keys = [key_of(region, fingerprint) for fingerprint in dict.fromkeys(fingerprints)]
    return [fingerprint for (fingerprint,) in run(transaction, _DROP_WAIVERS, keys=keys)]
