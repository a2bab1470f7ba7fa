"""Findings and stored regions as GIS layers."""

import os
from collections.abc import Collection, Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING

from railgraph.ingest.formats import format_named, gis_format
from railgraph.model.features import Feature, feature
from railgraph.model.ground import Ground
from railgraph.model.plan import PlaceKind
from railgraph.pipeline.files.reading import with_practice
from railgraph.pipeline.files.writing import write_bytes
from railgraph.pipeline.update_network import credit_for, current_network
from railgraph.queries.read.documents import placed_positions
from railgraph.services.audit.records import Record, flat, records_of

if TYPE_CHECKING:
    from railgraph.queries.store.store import Store


def finding_features(records: Iterable[Record], credit: str) -> Iterator[Feature]:
    """One with no position has no geometry, so that the layer's table still lists every finding."""
    for row in map(flat, records):
        grounds = [] if row["latitude"] is None else [Ground(row["latitude"], row["longitude"])]
        yield feature("findings", grounds, row | {"credit": credit or None})


def stored_features(store: "Store", region: str, paths: Collection[str] | None = None) -> Iterator[Feature]:
    """The documents of a region, or those with these paths, and their stations under the names that the graph has."""
    network, credit = current_network(store, region), credit_for(store, region)
    places = {(plan.path, plan.number): network.places[str(plan.place)] for plan in network.plans}
    wanted = {held.path: None for held in (*network.plans, *network.maps) if paths is None or held.path in paths}
    for path in wanted:
        document = with_practice(store.read(region, path), None)
        for (number, id), ground in store.reading(partial(placed_positions, region=region, path=path)).items():
            # Its positions are the survey's, and so is their licence.
            document.plans[number].elements[id].location, document.plans[number].credit = ground, credit
        for number, plan in enumerate(document.plans):
            # The graph's own stations follow, one for all the plans of a place.
            plan.name, plan.location = places[path, number].name, None
            plan.credit = plan.credit or format_named(document.format).credit
        for own in document.features():
            own["properties"]["region"] = region
            yield own
    shown = {place.key for (path, _), place in places.items() if path in wanted}
    shown |= {passage.place for passage in network.passages if passage.path in wanted}
    for place in network.places.values():
        if place.kind is PlaceKind.STATION and place.location and place.key in shown:
            said = {"name": place.name, "code": place.code, "sources": ", ".join(place.sources), "region": region}
            yield feature("stations", [place.location], said | {"credit": credit or None})


def stored_records(store: "Store", region: str, paths: Collection[str], language: str) -> Iterator[Record]:
    """The findings of the last audit that are in these documents, or in none."""
    network = current_network(store, region)
    stations = {plan.name: network.places[str(plan.place)].name for plan in network.plans}
    names = {held.name for held in (*network.plans, *network.maps) if held.path in paths} | set(paths)
    for _, finding in store.findings(region):
        if not finding.where or any(at.document in names for at in finding.where):
            station = next((stations[at.document] for at in finding.where if at.document in stations), None)
            yield from records_of([finding], language, station, region)


def write_layers(path: str | os.PathLike[str], features: Iterable[Feature]) -> None:
    from railgraph.ingest.gis.writer import write_features

    write_bytes(path, write_features(list(features), str(gis_format(path))))
