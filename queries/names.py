"""Check the names that a named query is given. Each is found by an index; only a wrong one costs a search."""

from collections.abc import Mapping
from typing import Any

from railgraph.model.errors import RailgraphError, suggestion
from railgraph.queries.bolt import Transaction, run
from railgraph.queries.catalogue import list_regions, list_stamps
from railgraph.queries.schema import key_of

__all__ = ["check_names"]

_PLACE = """
CALL () {
    MATCH (place:Station {name: $station}) RETURN place UNION MATCH (place:Station {code: $station}) RETURN place
    UNION MATCH (place:Haul {name: $station}) RETURN place UNION MATCH (place:Haul {code: $station}) RETURN place
}
WITH place WHERE place.railgraph = true
"""
_HAS_PLACE = f"{_PLACE} RETURN true LIMIT 1"
_PLACES = "MATCH (place:Station|Haul {railgraph: true}) UNWIND [place.name, place.code] AS name RETURN collect(name)"
_HAS_DOCUMENT = "UNWIND $keys AS key MATCH (:Document {railgraph_key: key}) RETURN true"
_THINGS = f"""{_PLACE}
MATCH (place)<-[:DESCRIBES]-(:Plan)-[:CONTAINS]->(n) WHERE $label IN labels(n)
RETURN collect(DISTINCT coalesce(n.label, n.name, n.id)), collect(DISTINCT n.id)
"""


def _absent(what: str, name: str, known: list[str]) -> RailgraphError:
    return RailgraphError(f"no {what} {name!r} is stored. {suggestion(name, known)}")


def check_names(transaction: Transaction, parameters: Mapping[str, Any]) -> None:
    if (name := parameters.get("region")) is not None and name not in (regions := list_regions(transaction)):
        raise _absent("region", name, regions)
    for key in ("station", "to"):
        if (name := parameters.get(key)) is not None and not run(transaction, _HAS_PLACE, station=name):
            raise _absent("station", name, run(transaction, _PLACES)[0][0])
    if (name := parameters.get("document")) is not None:
        regions = list_regions(transaction)
        if not run(transaction, _HAS_DOCUMENT, keys=[key_of(region, name) for region in regions]):
            raise _absent("document", name, [path for region in regions for path in list_stamps(transaction, region)])
    here = parameters.get("station")
    for key, label, station in (
        ("circuit", "Circuit", here),
        ("start", "Signal", here),
        ("end", "Signal", parameters.get("to") or here),
    ):
        if (name := parameters.get(key)) is not None:
            ((known, ids),) = run(transaction, _THINGS, station=station, label=label)
            if name not in known and name not in ids:
                raise RailgraphError(f"{station} has no {label.lower()} {name!r}. {suggestion(name, known)}")
