"""Fetch the `NEXT` steps of stored plans, for a search that Cypher cannot do."""

from collections.abc import Collection

from railgraph.model.journeys import Layout, NextStep, Onward, TrackFacts
from railgraph.model.ports import ARRIVAL_PORT
from railgraph.queries.schema.declaration import ground_from
from railgraph.queries.server.bolt import Transaction, run

_LAYOUTS = """
UNWIND $keys AS key
MATCH (plan:Plan {railgraph_key: key}) USING INDEX SEEK plan:Plan(railgraph_key)
MATCH (plan)-[:DESCRIBES]->(place {railgraph: true})
WITH key, plan, place,
     [(plan)-[:DECLARES]->(k:Park) | k {.electrified, .current, name: coalesce(k.name, k.id)}] AS parks
RETURN key, place.name, place:Haul, head([(d:Document)-[:HOLDS]->(plan) | d.railgraph_key]),
    [(plan)-[:CONTAINS]->(e:Element {railgraph: true}) | [
        e.id, e.kind, e.name, e.label, e.location, e.kind = 'open_end' AND 'kind' IN e.assumed,
        [(e)-[t:TRACK {railgraph: true}]->(far) | [
            t.from_port, far.id, t.to_port, t.length,
            coalesce(t.electrified, head([k IN parks WHERE k.name = t.park | k.electrified]), plan.electrified),
            coalesce(t.current, head([k IN parks WHERE k.name = t.park | k.current]), plan.current),
            t.voltages, t.gauges
        ]],
        [(e)-[:HAS_PORT]->(p)-[step:NEXT]->(q:Port) WHERE step.onward IS NULL | [p.number, q.number, p.gauge, q.gauge]]
    ]],
    COLLECT {
        MATCH (plan)-[:OPENS_AT]->(e)-[:HAS_PORT]->()-[:NEXT {onward: true}]->()<-[:HAS_PORT]-(far)
        MATCH (far)<-[:OPENS_AT]-(other)-[:DESCRIBES]->(there {railgraph: true})
        // A station's plan and its haul's meet at their ends. Between two stations lies a haul that has no plan.
        RETURN [
            e.id, other.railgraph_key, far.id,
            coalesce(
                CASE WHEN e.placed IS NULL AND far.placed IS NULL THEN point.distance(e.location, far.location) END,
                CASE WHEN place:Haul OR there:Haul THEN 0.0 END
            ),
            point.distance(place.location, there.location)
        ]
    }
"""


def read_layouts(transaction: Transaction, keys: Collection[str]) -> dict[str, Layout]:
    """The layout of each plan, by its key."""
    layouts = {}
    for key, place, is_haul, document, elements, onward in run(transaction, _LAYOUTS, keys=list(keys)):
        layout = layouts[key] = Layout(place, is_haul, {}, {}, {}, {}, document=document)
        for id, kind, name, label, point, is_bare, tracks, steps in elements:
            layout.elements[id], layout.labels[id] = (kind, name), label or name or id
            if ground := ground_from(point):
                layout.grounds[id] = ground
                layout.bare_ends.update([id] if is_bare else ())
            for port, far, far_port, length, *facts in tracks:
                layout.facts[id, port] = layout.facts[far, far_port] = TrackFacts(*facts)
                layout.tracks[id, port] = (far, far_port), length
                layout.tracks[far, far_port] = (id, port), length
            for port, *step in steps:
                layout.following.setdefault((id, port), []).append(NextStep(*step))
        for id, *step in onward:
            layout.onward.setdefault((id, ARRIVAL_PORT), []).append(Onward(*step))
    return layouts
