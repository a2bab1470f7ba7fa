"""Check the names that a named query is given. Each is found by an index; only a wrong one costs a search."""

import shlex
from collections.abc import Mapping
from typing import Any

from railgraph.model.errors import RailgraphError, suggestion
from railgraph.queries.read.catalogue import list_regions, list_stamps
from railgraph.queries.schema.graph import key_of
from railgraph.queries.server.bolt import Transaction, run, run_for_value

_HAS_REGION = "MATCH (:Region {railgraph_key: $key}) RETURN true"
_PLACE = """
CALL () {
    MATCH (place:Station {name: $station}) USING INDEX SEEK place:Station(name) RETURN place
    UNION MATCH (place:Station {code: $station}) USING INDEX SEEK place:Station(code) RETURN place
    UNION MATCH (place:Haul {name: $station}) USING INDEX SEEK place:Haul(name) RETURN place
    UNION MATCH (place:Haul {code: $station}) USING INDEX SEEK place:Haul(code) RETURN place
    UNION MATCH (place:Station {key: $station}) USING INDEX SEEK place:Station(key) RETURN place
    UNION MATCH (place:Haul {key: $station}) USING INDEX SEEK place:Haul(key) RETURN place
}
WITH place WHERE place.railgraph = true
"""
_PLANS = f"{_PLACE} MATCH (place)<-[:DESCRIBES]-(plan {{railgraph: true}})"
_DOCUMENTS = f"{_PLACE} RETURN [(place)<-[:DESCRIBES]-()<-[:HOLDS]-(document) | document.path]"
_NAMESAKES = f"""{_PLACE}
WITH place, head([(place)-[:IN_REGION]->(region) | region.name]) AS region,
     [(place)<-[:DESCRIBES]-()<-[:HOLDS]-(document) | document.path] AS paths
WHERE paths <> [] AND ($region IS NULL OR region = $region) AND ($document IS NULL OR $document IN paths)
WITH region, coalesce(place.code, place.key) AS choice, paths ORDER BY choice
WITH region, collect([choice, paths]) AS choices WHERE size(choices) > 1
RETURN region, choices ORDER BY region LIMIT 1
"""
_PLACES = "MATCH (place:Station|Haul {railgraph: true}) UNWIND [place.name, place.code] AS name RETURN collect(name)"
_HAS_DOCUMENT = "UNWIND $keys AS key MATCH (:Document {railgraph_key: key}) RETURN true"
_THINGS = f"""{_PLANS}
MATCH (plan)-[:CONTAINS]->(n) WHERE any(label IN labels(n) WHERE label IN $labels)
RETURN collect(DISTINCT coalesce(n.label, n.name, n.id)) + collect(DISTINCT CASE WHEN $entry THEN n.towards END),
       collect(DISTINCT n.id)
"""
_ROUTES = f"""{_PLANS}
MATCH (plan)-[:OFFERS]->(route)
RETURN collect(DISTINCT head([(route)-[:STARTS_AT]->(e) | coalesce(e.label, e.name, e.id)]) + '-'
                        + head([(route)-[:ENDS_AT]->(e) | coalesce(e.towards, e.label, e.name, e.id)])),
       collect(route.id)
"""
#: The parameters that name something at a station: what to call it, and its labels. A route is no part of a plan.
_NAMED = {
    "circuit": ("circuit", ["Circuit"]),
    "element": ("element or circuit", ["Element", "Circuit"]),
    "switch": ("switch", ["Switch", "DoubleSlip", "SingleSlip"]),
    "entry": ("open end", ["OpenEnd"]),
    "start": ("signal", ["Signal"]),
    "end": ("signal", ["Signal"]),
    "route": ("route", []),
}


def _absent(what: str, name: str, known: list[str]) -> RailgraphError:
    return RailgraphError(f"no {what} {name!r} is stored. {suggestion(name, known)}")


def _documents_of(transaction: Transaction, station: str) -> list[str]:
    if not (places := run(transaction, _DOCUMENTS, station=station)):
        raise _absent("station", station, run_for_value(transaction, _PLACES))
    return [path for (paths,) in places for path in paths]


def _check_document(transaction: Transaction, name: str) -> None:
    regions = list_regions(transaction)
    if not run(transaction, _HAS_DOCUMENT, keys=[key_of(region, name) for region in regions]):
        raise _absent("document", name, [path for region in regions for path in list_stamps(transaction, region)])


def refuse_namesakes(transaction: Transaction, parameters: Mapping[str, Any]) -> None:
    """The rows of two stations of one name would be mixed. Those of two regions are told apart by their column."""
    narrowed = {key: parameters.get(key) for key in ("region", "document")}
    for key, name in ((key, parameters[key]) for key in ("station", "to") if parameters.get(key)):
        for region, choices in run(transaction, _NAMESAKES, station=name, **narrowed):
            lines = [f"  -p {shlex.quote(f'{key}={choice}')}  ({min(paths)})" for choice, paths in choices]
            raise RailgraphError(
                "\n".join([f"{name} is {len(choices)} places in the region {region}. Choose one:", *lines])
            )


def check_names(transaction: Transaction, parameters: Mapping[str, Any]) -> None:
    given = {key: value for key, value in parameters.items() if value is not None}
    if "region" in given and not run(transaction, _HAS_REGION, key=key_of(given["region"])):
        raise _absent("region", given["region"], list_regions(transaction))
    documents = {given[key]: _documents_of(transaction, given[key]) for key in ("station", "to") if key in given}
    if "document" in given and given["document"] not in documents.get(given.get("station"), ()):
        _check_document(transaction, given["document"])
    for key, (what, labels) in _NAMED.items():
        if (name := given.get(key)) is None:
            continue
        station = given["to" if key == "end" and "to" in given else "station"]
        if not documents[station]:
            raise RailgraphError(f"{station} has no {what} {name!r}: no plan of it is stored.")
        cypher = _THINGS if labels else _ROUTES
        ((known, ids),) = run(transaction, cypher, station=station, labels=labels, entry=key == "entry")
        if name not in known and name not in ids:
            raise RailgraphError(f"{station} has no {what} {name!r}. {suggestion(name, known)}")
