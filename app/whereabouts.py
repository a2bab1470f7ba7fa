"""The answers of `map locate`, as JSON or as rows."""

import json
from collections.abc import Iterator, Sequence
from math import isnan
from typing import Any

from railgraph.model.maps import Map, MapObject
from railgraph.model.rides import Fixes
from railgraph.services.maps.locating import Whereabouts

__all__ = ["COLUMNS", "as_json", "as_rows"]

COLUMNS = ("fix", "time", "section", "coordinate", "offset", "direction", "track", "speed_limit", "inside", "ahead")

_DIRECTIONS = {1: "increasing", -1: "decreasing", 0: None}
_OFF_THE_MAP = (
    b'"section": null, "section_name": null, "coordinate": null, "offset": null, "direction": null, "track": null, '
    b'"speed_limit": null, "inside": [], "ahead": []'
)


def _dumped(value: object) -> bytes:
    return b"null" if value is None else json.dumps(value, ensure_ascii=False).encode("utf-8", "replace")


def _opening(each: MapObject) -> bytes:
    """The object's JSON without its closing brace."""
    keys = ("id", "type", "name", "coordinate", "length", "speed")
    return _dumped({key: getattr(each, key) for key in keys})[:-1]


def as_json(map: Map, fixes: Fixes, answers: Sequence[Whereabouts | None]) -> Iterator[bytes]:
    """One fix a line, in pieces. A long run meets each object hundreds of times, so each is encoded once."""
    sections = {
        id(each): b'"section": %b, "section_name": %b' % (_dumped(each.id), _dumped(each.name)) for each in map.sections
    }
    directions = {way: _dumped(word) for way, word in _DIRECTIONS.items()}
    openings: dict[int, bytes] = {}

    def opening(each: MapObject) -> bytes:
        return openings.get(id(each)) or openings.setdefault(id(each), _opening(each))

    yield b'{"fixes": ['
    inside: Sequence[MapObject] = ()
    ahead: Sequence[MapObject] = ()
    around = template = comma = b""
    for time, north, east, answer in zip(fixes.times, fixes.latitudes, fixes.longitudes, answers, strict=True):
        ground = b'null, "longitude": null' if isnan(north) else b'%r, "longitude": %r' % (north, east)
        found = _OFF_THE_MAP
        if answer:
            if answer.inside is not inside:
                inside = answer.inside
                around = b", ".join([opening(each) + b"}" for each in inside])
            if answer.ahead is not ahead:
                ahead = answer.ahead
                template = b", ".join([opening(each).replace(b"%", b"%%") + b', "distance": %d}' for each in ahead])
            found = b'%b, "coordinate": %r, "offset": %r, "direction": %b, "track": %b, "speed_limit": %b' % (
                sections[id(answer.section)],
                answer.coordinate,
                answer.offset,
                directions[answer.way],
                b"%d" % answer.track if answer.track else b"null",
                b"null" if answer.speed_limit is None else b"%d" % answer.speed_limit,
            ) + b', "inside": [%b], "ahead": [%b]' % (around, template % tuple(answer.distances))
        yield b'%b\n{"time": %b, "latitude": %b, %b}' % (comma, _dumped(time), ground, found)
        comma = b","
    yield b"\n]}\n"


def _title(each: MapObject) -> str:
    return f"{each.type.replace('_', ' ')} {each.name}".strip()


def as_rows(fixes: Fixes, answers: Sequence[Whereabouts | None], most: int | None = None) -> Iterator[dict[str, Any]]:
    """`most` cuts the list of objects ahead short."""
    for number, (time, answer) in enumerate(zip(fixes.times, answers, strict=True), 1):
        if answer is None:
            yield {"fix": number, "time": time}
            continue
        ahead = zip(answer.ahead[:most], answer.distances, strict=False)
        more = f"; and {len(answer.ahead) - most} more" if most and len(answer.ahead) > most else ""
        yield {
            "fix": number,
            "time": time,
            "section": answer.section.label,
            "coordinate": round(answer.coordinate),
            "offset": round(answer.offset),
            "direction": _DIRECTIONS[answer.way],
            "track": answer.track or None,
            "speed_limit": answer.speed_limit,
            "inside": "; ".join(map(_title, answer.inside)),
            "ahead": "; ".join([f"{_title(each)} in {metres} m" for each, metres in ahead]) + more,
        }
