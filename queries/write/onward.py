"""The `NEXT` steps that lead from the open ends of one plan into those of another."""

from collections.abc import Callable, Iterable

from railgraph.model.network import OpenEnd
from railgraph.model.ports import ARRIVAL_PORT
from railgraph.queries.schema.graph import key_of
from railgraph.queries.server.bolt import Transaction, run, run_for_value

_ENDS = """
MATCH (:Region {railgraph_key: $region})<-[:IN_REGION]-(place {railgraph: true})
MATCH (place)<-[:DESCRIBES]-(plan {railgraph: true})-[:OPENS_AT]->(e {railgraph: true})
WITH place, plan, e, head([(e)-[:HAS_PORT]->(p {railgraph: true, number: $arrival}) | p]) AS arrival
RETURN collect([
    plan.primary, [(arrival)-[step:NEXT {onward: true, railgraph: true}]->(p) | [elementId(p), elementId(step)]],
    place.key, head([(plan)<-[:HOLDS]-(d) | d.path]), e.location IS NOT NULL AND e.placed IS NULL,
    toStringOrNull(e.towards), e.name,
    head([(e)-[t:TRACK {railgraph: true}]-() | t.name]),
    elementId(arrival), head([(e)-[:HAS_PORT]->(p {railgraph: true, number: 1}) | elementId(p)])
])
"""
_UNLINK = "UNWIND $ids AS id MATCH ()-[step:NEXT]->() WHERE elementId(step) = id DELETE step"
_LINK = """
UNWIND $steps AS step
MATCH (a) WHERE elementId(a) = step[0]
MATCH (b) WHERE elementId(b) = step[1]
CREATE (a)-[:NEXT {onward: true, railgraph: true}]->(b)
"""


def link_onward(
    transaction: Transaction, region: str, pair: Callable[[list[OpenEnd]], Iterable[tuple[OpenEnd, OpenEnd]]]
) -> None:
    """Bring the region's steps up to date. `pair` tells which of the primary plans' ends lead into which."""
    ends: list[OpenEnd] = []
    stored: dict[tuple[str, str], str] = {}
    for primary, steps, *fields in run_for_value(transaction, _ENDS, region=key_of(region), arrival=ARRIVAL_PORT):
        end = OpenEnd(*fields)
        stored.update({(end.arrival, departure): id for departure, id in steps})
        if primary:
            ends.append(end)
    wanted = {(ours.arrival, theirs.departure) for ours, theirs in pair(ends)}
    if stale := [id for step, id in stored.items() if step not in wanted]:
        run(transaction, _UNLINK, ids=stale)
    if new := sorted(wanted - stored.keys()):
        run(transaction, _LINK, steps=new)
