"""Look-ups for the workbench. Each gives a bounded answer, however much is stored.

All start from an index but two: a search reads every place's name, and the catalogue counts every circuit.

A station or haul is known here by its `railgraph_key`, called its id.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from railgraph.model.maps import LONGEST_OBJECT, Map
from railgraph.queries.schema.graph import key_of
from railgraph.queries.schema.plan_nodes import search_text
from railgraph.queries.schema.properties import map_from
from railgraph.queries.server.bolt import Transaction, run
from railgraph.queries.write.batch import mark_key

_PLACE = """
CALL () {
    MATCH (place:Station {railgraph_key: $id}) RETURN place
    UNION ALL MATCH (place:Haul {railgraph_key: $id}) RETURN place
}
MATCH (place)-[:IN_REGION]->(r:Region)
RETURN r.name, place.key, place.name, place.code, place:Haul, COLLECT {
    MATCH (place)<-[:DESCRIBES]-(p:Plan {railgraph: true})<-[:HOLDS]-(d:Document) WHERE coalesce(d.complete, true)
    RETURN p {
        .number, .primary, .kind, path: d.path, in_force: d.in_force,
        count: coalesce(d.plans, COUNT { (d)-[:HOLDS]->() }),
        source: head([(p)-[:SAME_AS]->(s:Plan)<-[:HOLDS]-(h) | [h.path, s.number]]),
        pairs: [(p)-[:CONTAINS|DECLARES]->(b)-[:SAME_AS]->(a) | [a.id, b.id]]
    }
}, COLLECT {
    MATCH (place)<-[pass:PASSES]-(section:MapSection)<-[:HOLDS]-(d:Document)
    RETURN pass {.low, .high, section: section.id, path: d.path} ORDER BY d.path, section.number, pass.low
    LIMIT $passages
}, COLLECT {
    MATCH (place)<-[:DESCRIBES]-(:Plan {primary: true})-[:CONTAINS]->(e)<-[:SAME_AS]-(o:MapObject)
    RETURN [head([(o)<-[:HAS_OBJECT]-()<-[:CONTAINS]-()<-[:HOLDS]-(d) | d.path]), e.id, o.id]
}, COLLECT {
    MATCH (place)-[:JOINS]-{1,2}(near:Station {railgraph: true}) WHERE near <> place
    RETURN DISTINCT {id: near.railgraph_key, name: near.name} AS each ORDER BY each.name LIMIT 20
}
"""
_STRETCH = """
MATCH (:Document {railgraph_key: $key})-[:HOLDS]->(s:MapSection {id: $section})
RETURN properties(s), [(s)-[:CONTAINS]->(post) WHERE $low <= post.coordinate <= $high | [
    properties(post), [(post)-[:HAS_OBJECT]->(o) | properties(o)]
]]
"""
_POST = """
MATCH (:Document {railgraph_key: $key})-[:HOLDS]->(s:MapSection)-[:CONTAINS]->(post)
WHERE $id IN [s.id, post.id] OR EXISTS { (post)-[:HAS_OBJECT]->({id: $id}) }
RETURN s.id, post.coordinate ORDER BY post.coordinate LIMIT 1
"""
_PLACES = """
CALL () {
    MATCH (place:Station) WHERE place.name IS NOT NULL RETURN place
    UNION ALL MATCH (place:Haul) WHERE place.name IS NOT NULL RETURN place
}
WITH place, replace(toLower(place.name), 'ё', 'е') AS name
WHERE place.railgraph = true AND (place.code = $text OR name CONTAINS $folded OR EXISTS {
    MATCH (place)<-[pass:PASSES]-() WHERE replace(toLower(pass.name), 'ё', 'е') CONTAINS $folded
})
WITH place, name ORDER BY name STARTS WITH $folded DESC, place:Haul, name LIMIT $limit
RETURN place.railgraph_key, place.name, head([(place)-[:IN_REGION]->(r) | r.name])
"""
_LOCATED = """
RETURN place.railgraph_key, place.name, d.region, d.path, p.number,
       coalesce(d.plans, COUNT { (d)-[:HOLDS]->() }), n.id, coalesce(n.label, n.name, n.id),
       coalesce(n.kind, CASE WHEN n:Circuit THEN 'circuit' ELSE '' END), n.length
"""
_IN_PLAN = "MATCH (place)<-[:DESCRIBES]-(p)<-[:HOLDS]-(d:Document)"
_ELEMENTS = f"""
CALL () {{
    MATCH (n:Element) WHERE n.railgraph_search IN $names RETURN n
    UNION ALL MATCH (n:Circuit) WHERE n.railgraph_search IN $names RETURN n
}}
MATCH (n)<-[:CONTAINS]-(p:Plan {{primary: true}})
WITH n, p LIMIT $limit
{_IN_PLAN} {_LOCATED}
"""
_WITH_MARK = f"""
MATCH (:Mark {{railgraph_key: $key}})<-[:HAS_MARK]-(n)<-[:CONTAINS]-(p:Plan {{primary: true}})
WITH n, p SKIP $offset LIMIT $limit
{_IN_PLAN} {_LOCATED}
"""
_MARKS = """
MATCH (mark:Mark) WHERE mark.railgraph_key IS NOT NULL
CALL (mark) {
    MATCH (mark)<-[:HAS_MARK]-()<-[:CONTAINS]-(p) WHERE p.primary
    RETURN count(*) AS circuits, count(DISTINCT p) AS stations
}
WITH mark.text AS text, circuits, stations WHERE circuits > 0
RETURN text, circuits, stations ORDER BY circuits DESC, size(text), text SKIP $offset LIMIT $limit
"""
_FINDINGS = """
MATCH (:Region {railgraph_key: $key})-[:HAS_FINDING]->(f {railgraph: true})
RETURN count(CASE WHEN f.severity = 'error' AND NOT f.waived THEN 1 END),
       count(CASE WHEN f.severity = 'warning' AND NOT f.waived THEN 1 END),
       count(CASE WHEN NOT EXISTS { (f)-[:AT]->() } THEN 1 END)
"""
_NODES = f"""
UNWIND $ids AS id
MATCH (given) WHERE elementId(given) = id
WITH id, CASE WHEN given:Port THEN head([(given)<-[:HAS_PORT]-(e) | e]) ELSE given END AS n
MATCH (n)<-[:CONTAINS|DECLARES]-(p:Plan {{railgraph: true}})
{_IN_PLAN} {_LOCATED}, id
"""
_NAMED = f"""
UNWIND $stations AS row
CALL (row) {{
    MATCH (place:Station {{name: row.station}}) RETURN place
    UNION MATCH (place:Station {{code: row.station}}) RETURN place
    UNION MATCH (place:Haul {{name: row.station}}) RETURN place
}}
MATCH (place)<-[:DESCRIBES]-(p:Plan {{railgraph: true}})<-[:HOLDS]-(d:Document)
WHERE d.region = coalesce(row.region, d.region) AND coalesce(d.path = row.document, p.primary)
MATCH (p)-[held:CONTAINS|DECLARES]->(n)
WHERE n.id IN row.ids OR (held:CONTAINS AND NOT n:Joint AND coalesce(n.label, n.name, n.id) IN row.names)
{_LOCATED}, row.number
"""
_MOST_PASSAGES = 4


@dataclass(frozen=True, slots=True)
class PlaceDetails:
    """What the graph holds about one station or haul, short of the plans themselves."""

    region: str
    key: str
    name: str
    code: str | None
    haul: bool
    #: Each has `path`, `number`, `count`, `kind`, `primary`, `in_force`, its `source` and its `pairs` with that.
    plans: list[dict[str, Any]]
    #: Each has the map's `path`, its `section`, and the coordinates `low` and `high`.
    passages: list[dict[str, Any]]
    #: A map's path, an element of the primary plan, and the map's object for it.
    map_pairs: list[list[str]]
    #: The `id` and `name` of the nearest stations.
    neighbours: list[dict[str, str]]


@dataclass(frozen=True, slots=True)
class LocatedItem:
    """An element or circuit, and where to see it."""

    place: str
    station: str
    region: str
    path: str
    #: Its plan's number in the document, and how many plans that holds.
    number: int
    count: int
    id: str
    label: str
    kind: str
    length: float | None


def read_place_details(transaction: Transaction, id: str) -> PlaceDetails | None:
    return next((PlaceDetails(*row) for row in run(transaction, _PLACE, id=id, passages=_MOST_PASSAGES)), None)


def post_of(transaction: Transaction, region: str, path: str, id: str) -> tuple[str, int] | None:
    """The section and coordinate of a map's post, of an object's post, or of a section's lowest post."""
    return next(((section, at) for section, at in run(transaction, _POST, key=key_of(region, path), id=id)), None)


def stretch_of(transaction: Transaction, region: str, path: str, section: str, span: tuple[int, int]) -> Map:
    """A map cut down to one section, and to the posts whose objects may reach into a span of metres."""
    low, high = span[0] - LONGEST_OBJECT, span[1] + LONGEST_OBJECT
    return map_from(None, run(transaction, _STRETCH, key=key_of(region, path), section=section, low=low, high=high))


def find_places(transaction: Transaction, text: str, limit: int) -> list[list[str]]:
    """The id, name and region of the places with this code, or with this text in a name, a map's included."""
    return run(transaction, _PLACES, text=text, folded=text.lower().replace("ё", "е"), limit=limit)


def find_elements(transaction: Transaction, names: Collection[str], limit: int) -> list[LocatedItem]:
    """The elements and circuits of primary plans that have one of these names, in any letter case."""
    folded = list(map(search_text, names))
    return [LocatedItem(*row) for row in run(transaction, _ELEMENTS, names=folded, limit=limit)]


def count_marks(transaction: Transaction, offset: int, limit: int) -> list[list[Any]]:
    """Each mark with its numbers of circuits and of stations in primary plans, the commonest first."""
    return run(transaction, _MARKS, offset=offset, limit=limit)


def count_region_findings(transaction: Transaction, region: str) -> list[int]:
    """A region's errors and warnings that are not waived, and how many of all its findings are at no place."""
    [counts] = run(transaction, _FINDINGS, key=key_of(region))
    return counts


def circuits_with_mark(transaction: Transaction, mark: str, offset: int, limit: int) -> list[LocatedItem]:
    return [LocatedItem(*row) for row in run(transaction, _WITH_MARK, key=mark_key(mark), offset=offset, limit=limit)]


def locate_nodes(transaction: Transaction, ids: Collection[str]) -> dict[str, LocatedItem]:
    """For those of these nodes that a plan holds, by their element ids. A port stands for its element."""
    return {id: LocatedItem(*row) for *row, id in run(transaction, _NODES, ids=list(ids))}


def locate_named(transaction: Transaction, stations: list[Mapping[str, Any]]) -> list[list[LocatedItem]]:
    """For each `station`, `region` and `document`, the things there that have one of its `ids` or `names`."""
    found: list[list[LocatedItem]] = [[] for _ in stations]
    rows = [{**station, "number": number} for number, station in enumerate(stations)]
    for *row, number in run(transaction, _NAMED, stations=rows):
        found[number].append(LocatedItem(*row))
    return found
