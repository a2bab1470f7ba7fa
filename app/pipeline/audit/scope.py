"""Which places, maps and rules an audit takes in."""

from collections.abc import Collection
from dataclasses import dataclass

from railgraph.model.network import Network, NetworkPlace, StoredPlan
from railgraph.pipeline.files.choosing import is_called


@dataclass(frozen=True, slots=True)
class Scope:
    """What to audit. A field that is `None` narrows nothing."""

    #: The places of these documents, each given as its region and its path.
    documents: Collection[tuple[str, str]] | None = None
    region: str | None = None
    stations: Collection[str] | None = None
    rules: Collection[str] | None = None
    #: Regions that may have plans which are not stored, so that a finding's absence proves nothing.
    partial: Collection[str] = ()

    def places(self, network: Network) -> list[NetworkPlace]:
        """In the order of their names."""
        places = list(network.places.values())
        if self.documents is not None:
            keys = {plan.place for plan in network.plans if (network.region, plan.path) in self.documents}
            keys |= {passage.place for passage in network.passages if (network.region, passage.path) in self.documents}
            # A station that has no document is in the scope of those that name it.
            hauls = [place for place in places if place.key in keys or keys.intersection(place.joins)]
            keys |= {key for haul in hauls for key in (haul.key, *haul.joins) if not network.places[key].described}
            places = [place for place in places if place.key in keys]
        if self.stations:
            places = [place for place in places if is_called(self.stations, place.name, place.code)]
        return sorted(places, key=lambda place: (place.name, place.key))

    def maps(self, network: Network) -> list[StoredPlan]:
        if self.stations:
            return []
        return [map for map in network.maps if self.documents is None or (network.region, map.path) in self.documents]
