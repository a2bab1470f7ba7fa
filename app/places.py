"""Tell which station or haul a plan describes, never merging two on a guess."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from pathlib import PurePosixPath

from railgraph.model.entry import Place
from railgraph.model.plan import PlaceKind, Plan
from railgraph.settings import Station

__all__ = ["Gazetteer"]

_KIND_OF_PLAN = re.compile(
    r"(?i)(?:^|[ ._-]+)(?:schematic|two[ _-]?rail|traction(?:[ _-]return)?|схематический|двухниточный|канализация)"
    r"(?:[ _-](?:plan|план))?$"
)


def _folded(name: str) -> str:
    return " ".join(name.casefold().replace("ё", "е").split())


class Gazetteer:
    """The places of one region that are known so far."""

    def __init__(self, places: Iterable[Place] = ()) -> None:
        self._by_code: dict[tuple[PlaceKind, str], Place] = {}
        self._by_name: defaultdict[tuple[PlaceKind, str], dict[str, Place]] = defaultdict(dict)
        for place in places:
            for each in (place, *place.joins):
                self._enter(each)

    def _enter(self, place: Place) -> Place:
        if not place.key.startswith("file:"):
            self._by_name[place.kind, _folded(place.name)][place.key] = place
        if place.code:
            self._by_code[place.kind, place.code] = place
        return place

    def _stated(self, kind: PlaceKind, name: str | None, code: str | None) -> Place:
        """The place with this code; else the only one of this name, unless it has another code."""
        if code and (known := self._by_code.get((kind, code))):
            return self._enter(replace(known, name=name or known.name))
        namesakes = list(self._by_name[kind, _folded(name)].values()) if name else []
        if len(namesakes) == 1 and not (code and namesakes[0].code):
            return self._enter(replace(namesakes[0], code=code or namesakes[0].code))
        key = f"{kind}:code:{code}" if code else f"{kind}:name:{_folded(name or '')}"
        if not code and any(namesake.key == key for namesake in namesakes):
            key += ":uncoded"
        return self._enter(Place(kind, key, name or code or "", code))

    def _station(self, word: str) -> Place:
        if word.isdecimal() or (PlaceKind.STATION, word) in self._by_code:
            return self._stated(PlaceKind.STATION, None, word)
        return self._stated(PlaceKind.STATION, word, None)

    def place_of(self, plan: Plan, path: str, listed: Station | None, number: int = 0) -> Place:
        """From railgraph.toml, else from the content, else from the file's name; `number` counts its plans."""
        joins = tuple(map(self._station, plan.joins))
        if listed:
            place = self._stated(plan.place, listed.name, listed.code)
        elif plan.name or plan.code or joins:
            name = plan.name or " – ".join(sorted(station.name for station in joins))
            place = self._stated(plan.place, name or None, plan.code)
        else:
            file = PurePosixPath(path)
            stem = _KIND_OF_PLAN.sub("", file.stem)
            key = f"file:{plan.place}:{file.parent}/{_folded(stem)}" + f"#{number + 1}" * bool(number)
            place = Place(plan.place, key, stem or file.parent.name or file.stem)
        return replace(place, joins=joins)
