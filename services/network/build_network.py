"""Build a region's network: tie maps to stations, and add the stations and hauls that have no plan of their own."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any

from railgraph.model.ground import Ground, Nearby
from railgraph.model.maps import Stop
from railgraph.model.network import MapPassage, Network, NetworkPlace, StoredPlan, may_be_one, plain_name
from railgraph.model.plan import PlaceKind
from railgraph.model.spelling import loose_name
from railgraph.model.survey import NEIGHBOUR, is_unnamed, name_from, position_name
from railgraph.services.maps.stops import StationIndex, could_name

#: Metres between the middles of a map's station and of a surveyed one that lies on the same ground.
_SAME_GROUND = 1000
_SOURCES = ("plan", "survey", "map", "neighbour")


def _ground(pair: Any) -> Ground | None:
    return Ground(*pair) if pair else None


class Neighbours:
    """Finds the place that an open end names."""

    def __init__(self, places: Iterable[NetworkPlace]) -> None:
        self._called: defaultdict[str, dict[str, NetworkPlace]] = defaultdict(dict)
        for place in places:
            self.enter(place)

    def enter(self, place: NetworkPlace) -> None:
        for name in filter(None, (place.key, place.name, place.code)):
            self._called[loose_name(name)][place.key] = place

    def named(self, towards: str, home: str | None) -> list[NetworkPlace]:
        """Those that have a plan, if there are any, and else the others."""
        found = [place for key, place in self._called.get(loose_name(towards), {}).items() if key != home]
        return [place for place in found if place.described] or found


class _NetworkBuilder:
    def __init__(self, stored: Network) -> None:
        self.network = Network(stored.region, {}, stored.plans, stored.maps)
        described = [place for place in stored.places.values() if place.described]
        # The stations at the ends of a haul's plan were made by loading it, and stay with it.
        kept = {place.key for place in described} | {key for place in described for key in place.joins}
        self._places = self.network.places
        self._places |= {
            key: replace(place, location=None, sources=()) for key, place in stored.places.items() if key in kept
        }
        self._spans: dict[str | None, list[float] | None] = {}
        for plan in sorted(stored.plans, key=lambda plan: not plan.primary):
            place = self._places[str(plan.place)]
            place.location = place.location or _ground(plan.summary.get("location"))
            self._spans.setdefault(plan.place, plan.summary.get("span"))
            self._known_from(place, "survey" if plan.surveyed else "plan")
        self._name_surveyed(stored.plans)
        self._between: defaultdict[frozenset[str], list[NetworkPlace]] = defaultdict(list)
        self._stations: defaultdict[str, list[NetworkPlace]] = defaultdict(list)
        self._surveyed: Nearby[NetworkPlace] = Nearby(_SAME_GROUND)
        for place in self._places.values():
            if not place.described:
                self._known_from(place, "neighbour")
            if place.kind is PlaceKind.HAUL:
                self._between[frozenset(place.joins)].append(place)
                continue
            self._stations[place.name].append(place)
            if place.location and "survey" in place.sources:
                self._surveyed.add(place.location, place)
        self._index = StationIndex(self._stations)
        self._mapped: defaultdict[str, list[NetworkPlace]] = defaultdict(list)

    def _name_surveyed(self, plans: list[StoredPlan]) -> None:
        """A place that only surveyed networks describe is called as they call it now, by a true name if one has any."""
        held = defaultdict(list)
        for plan in plans:
            held[str(plan.place)].append(plan)
        #: The keys of those places. A map may name the nameless among them.
        self._surveyed_only = {
            key for key, own in held.items() if all(plan.surveyed and plan.name != plan.path for plan in own)
        }
        for key in self._surveyed_only:
            best = min(held[key], key=lambda plan: (is_unnamed(plan.stated_name or ""), not plan.primary))
            self._places[key].name = best.stated_name or self._places[key].name

    def name_from_maps(self) -> None:
        """Call each nameless surveyed station after a map's station there or nearby, and its hauls after it."""
        taken, before = {plain_name(name) for name in self._stations}, {}
        for passage in self.network.passages:
            place, name = self._places[passage.place], passage.stop.name
            nameless = place.kind is PlaceKind.STATION and place.key in self._surveyed_only and is_unnamed(place.name)
            if nameless and name.strip() and not name.isdecimal() and plain_name(name) not in taken:
                before[place.key], place.name = place.name, name
                taken.add(plain_name(name))
        mapped: Nearby[tuple[str, Ground]] = Nearby(NEIGHBOUR)
        for place in (self._places[key] for key in before):
            if place.location:
                mapped.add(place.location, (place.name, place.location))
        for place in (self._places[key] for key in sorted(self._surveyed_only)) if before else ():
            at = place.location
            if at and place.name == position_name(at) and (near := mapped.around(at)):
                name = name_from(*near[0], at)
                before[place.key], place.name = place.name, place.name if plain_name(name) in taken else name
                taken.add(plain_name(name))
        for haul in self._places.values():
            for key in haul.joins if haul.key in self._surveyed_only or not haul.described else ():
                haul.name = haul.name.replace(before[key], self._places[key].name, 1) if key in before else haul.name

    @staticmethod
    def _known_from(place: NetworkPlace, source: str) -> None:
        place.sources = tuple(known for known in _SOURCES if known == source or known in place.sources)

    def _add(self, kind: PlaceKind, key: str, name: str, joins: tuple[str, ...] = ()) -> NetworkPlace:
        return self._places.setdefault(key, NetworkPlace(kind, key, name, joins=joins))

    def _haul(self, a: NetworkPlace, b: NetworkPlace) -> NetworkPlace | None:
        """The one haul between two stations, made if need be."""
        hauls = self._between[frozenset((a.key, b.key))]
        # A survey has its own lines; a map that skips a halt must not add one beside them.
        if not hauls and a is not b and not ("survey" in a.sources and "survey" in b.sources):
            a, b = sorted((a, b), key=lambda station: (station.name, station.key))
            hauls.append(
                self._add(PlaceKind.HAUL, f"haul:between:{a.key}|{b.key}", f"{a.name} – {b.name}", (a.key, b.key))
            )
        return hauls[0] if len(hauls) == 1 else None

    def _overlaps(self, stop: Stop, place: NetworkPlace) -> bool:
        span = self._spans.get(place.key)
        return bool(span and span[0] <= stop.high and stop.low <= span[1])

    def _station_of(self, stop: Stop) -> NetworkPlace:
        """By name, with namesakes told apart by ground or kilometre; else by ground; else the map's own."""
        meant = [place for name in self._index.meant(stop.name) for place in self._stations[name]]
        meant = [place for place in meant if may_be_one(stop.location, place.location)]
        if len(meant) > 1:
            meant = [place for place in meant if (stop.location and place.location) or self._overlaps(stop, place)]
        if len(meant) == 1:
            return meant[0]
        if stop.location and (surveyed := self._surveyed.around(stop.location)):
            return surveyed[0]
        namesakes = self._mapped[plain_name(stop.name)]
        if not any(may_be_one(stop.location, place.location) for place in namesakes):
            key = f"station:map:{plain_name(stop.name)}" + f":{len(namesakes) + 1}" * bool(namesakes)
            namesakes.append(self._add(PlaceKind.STATION, key, stop.name))
        return next(place for place in namesakes if may_be_one(stop.location, place.location))

    def _passes(self, map: StoredPlan, stop: Stop, place: NetworkPlace) -> MapPassage:
        self._known_from(place, "map")
        place.location = place.location or stop.location
        return MapPassage(map.path, replace(stop, location=None), place.key)

    def passages(self, map: StoredPlan) -> Iterator[MapPassage]:
        passed = []
        for name, section, low, high, location in map.summary["stops"]:
            stop = Stop(name, section, low, high, _ground(location))
            passed.append((stop, station := self._station_of(stop)))
            yield self._passes(map, stop, station)
        for (first, a), (second, b) in pairwise(passed):
            if first.section == second.section and (haul := self._haul(a, b)):
                low, high = sorted((min(first.high, second.high), max(first.low, second.low)))
                yield self._passes(map, Stop(f"{first.name} – {second.name}", first.section, low, high), haul)

    def join_neighbours(self) -> None:
        neighbours = Neighbours(self._places.values())
        mapped = [place for namesakes in self._mapped.values() for place in namesakes]
        for plan in self.network.plans:
            home = self._places[str(plan.place)]
            if not (plan.primary and plan.in_force and home.kind is PlaceKind.STATION):
                continue
            for towards in dict.fromkeys(end["towards"] for end in plan.summary.get("ends", ())):
                named = neighbours.named(towards, home.key) or [
                    place for place in mapped if could_name(place.name, towards)
                ]
                if not named and loose_name(towards) not in (loose_name(home.name), loose_name(home.code)):
                    named = [self._add(PlaceKind.STATION, f"station:named:{plain_name(towards)}", towards)]
                    neighbours.enter(named[0])
                if len(named) == 1 and named[0].kind is PlaceKind.STATION:
                    for place in filter(None, (named[0], self._haul(home, named[0]))):
                        if not place.described:
                            self._known_from(place, "neighbour")


def build_network(stored: Network) -> Network:
    """The network that the stored documents make. It depends on them alone, not on what was built before."""
    builder = _NetworkBuilder(stored)
    builder.network.passages = [passage for map in stored.maps if map.in_force for passage in builder.passages(map)]
    builder.name_from_maps()
    builder.join_neighbours()
    return builder.network
