"""What is stored: the regions, and their documents and places."""

from dataclasses import dataclass, field
from operator import attrgetter
from typing import Any, NamedTuple

from railgraph.model.document import Format
from railgraph.model.entry import Place
from railgraph.model.plan import PlaceKind, PlanKind
from railgraph.queries.bolt import Transaction, run
from railgraph.queries.properties import ground_from
from railgraph.queries.schema import key_of

__all__ = ["Stamp", "StoredDocument", "list_documents", "list_places", "list_regions", "list_stamps"]

_REGIONS = "MATCH (r:Region) WHERE r.railgraph = true RETURN r.name ORDER BY r.name"
# Each answer is one list, since the driver takes longer over a record than over what is in it.
_STAMPS = """
MATCH (:Region {railgraph_key: $key})-[:HAS_DOCUMENT]->(d {railgraph: true})
RETURN collect([d.path, d.stamp, coalesce(d.complete, true), d.railgraph_remarks])
"""
_DOCUMENTS = """
MATCH (:Region {railgraph_key: $key})-[:HAS_DOCUMENT]->(d {railgraph: true})
RETURN collect([
    d.path, d.stamp, d.format, d.status, d.revision, d.in_force, coalesce(d.complete, true), d.railgraph_map,
    [(d)-[:HOLDS]->(p:Plan {railgraph: true})-[:DESCRIBES]->(place {railgraph: true})
     | [p.number, place.railgraph_key, p.kind, p.primary, coalesce(p.railgraph_digest, d.stamp)]]
])
"""
# A location that a map lent is left out, or else the places of later plans would depend on the order of loading.
_PLACES = """
MATCH (:Region {railgraph_key: $key})<-[:IN_REGION]-(place {railgraph: true})
RETURN collect([
    place.railgraph_key, place:Haul, place.key, place.name, place.code,
    CASE WHEN 'survey' IN coalesce(place.sources, ['survey']) THEN place.location END,
    [(place)-[j:JOINS]->(s {railgraph: true}) | [j.number, s.railgraph_key]],
    EXISTS { (place)<-[:DESCRIBES]-({railgraph: true}) }
])
"""


class Stamp(NamedTuple):
    text: str
    complete: bool
    #: How many things its reader skipped, guessed and could not link.
    remarks: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class StoredDocument:
    region: str
    path: str
    stamp: str
    format: Format
    status: str | None
    revision: str | None
    in_force: bool
    #: False for a network whose load or removal is under way, or was stopped. It lacks some of its plans.
    complete: bool = True
    is_map: bool = False
    #: For each of its plans.
    places: list[Place] = field(default_factory=list)
    kinds: list[PlanKind] = field(default_factory=list)
    primary: list[bool] = field(default_factory=list)
    digests: list[str] = field(default_factory=list)


def _of_region(transaction: Transaction, cypher: str, region: str) -> list[list[Any]]:
    rows: list[list[Any]] = run(transaction, cypher, key=key_of(region))[0][0]
    return rows


def list_regions(transaction: Transaction) -> list[str]:
    return [name for (name,) in run(transaction, _REGIONS)]


def list_stamps(transaction: Transaction, region: str) -> dict[str, Stamp]:
    rows = _of_region(transaction, _STAMPS, region)
    return {path: Stamp(text, complete, tuple(remarks or (0, 0, 0))) for path, text, complete, remarks in rows}


def _described(transaction: Transaction, region: str) -> dict[str, Place]:
    """The places that plans describe, by `railgraph_key`."""
    places: dict[str, Place] = {}
    described = {}
    # Stations go first, since hauls hold them.
    for own, is_haul, key, name, code, location, joined, has_plan in sorted(
        _of_region(transaction, _PLACES, region), key=lambda row: row[1:3]
    ):
        joins = tuple(places[station] for _, station in sorted(joined) if station in places)
        kind = PlaceKind.HAUL if is_haul else PlaceKind.STATION
        places[own] = Place(kind, key, name, code, joins, ground_from(location))
        if has_plan:
            described[own] = places[own]
    return described


def list_places(transaction: Transaction, region: str) -> list[Place]:
    return list(_described(transaction, region).values())


def _documents(transaction: Transaction, region: str) -> list[StoredDocument]:
    rows = _of_region(transaction, _DOCUMENTS, region)
    places, documents = _described(transaction, region), []
    for path, stamp, format, status, revision, in_force, complete, is_map, plans in rows:
        # Another command may have taken it out between the two statements.
        if all(place in places for _, place, *_ in plans):
            stored = StoredDocument(
                region, path, stamp, Format(format), status, revision, in_force, complete, bool(is_map)
            )
            for _, place, kind, primary, digest in sorted(plans):
                stored.places.append(places[place])
                stored.kinds.append(PlanKind(kind))
                stored.primary.append(primary)
                stored.digests.append(digest)
            documents.append(stored)
    return sorted(documents, key=attrgetter("path"))


def list_documents(transaction: Transaction, region: str | None) -> list[StoredDocument]:
    regions = list_regions(transaction) if region is None else [region]
    return [document for name in regions for document in _documents(transaction, name)]
