"""The answers of `map locate`, as JSON or as rows."""

import json
from collections.abc import Iterator, Sequence
from math import isnan
from typing import Any

from railgraph.model.maps import MapObject
from railgraph.model.rides import Fixes
from railgraph.services.maps.locate.locating import Whereabouts

COLUMNS = ("fix", "time", "section", "coordinate", "offset", "direction", "track", "speed_limit", "inside", "ahead")

_DIRECTIONS = {1: "increasing", -1: "decreasing", 0: None}
_OBJECT = b'{"id": %b, "type": "%b", "name": %b, "coordinate": %d, "length": %d, "speed": %d'
_PLACE = b'{"time": %b, "latitude": %.7f, "longitude": %.7f, "coordinate": %.1f, "post": %d, "offset": %.1f, '
_OFF_THE_MAP = {
    **dict.fromkeys(("coordinate", "post", "offset", "section", "section_name", "direction", "track", "speed_limit")),
    "inside": (),
    "ahead": (),
}
_PIECE = 2000
_encode = json.JSONEncoder(ensure_ascii=False).encode


def _dumped(value: object) -> bytes:
    return b"null" if value is None else _encode(value).encode("utf-8", "replace")


class _Templates:
    """JSON with gaps for what changes from fix to fix. A long run meets each object hundreds of times.

    With `pydantic_core.to_json` for each fix, the whole command takes almost twice as long on 100,000 fixes.
    """

    def __init__(self) -> None:
        self._objects: dict[int, bytes] = {}
        self._headings: dict[tuple[str, int, int, int | None], bytes] = {}

    def _entry(self, thing: MapObject) -> bytes:
        """An object's JSON without its closing brace."""
        facts = _dumped(thing.id), thing.type.encode(), _dumped(thing.name), thing.coordinate, thing.length, thing.speed
        self._objects[id(thing)] = entry = (_OBJECT % facts).replace(b"%", b"%%")
        return entry

    def _listed(self, objects: Sequence[MapObject], closing: bytes) -> bytes:
        entries = [self._objects.get(id(thing)) or self._entry(thing) for thing in objects]
        return (closing + b", ").join(entries) + closing if entries else b""

    def of(self, answer: Whereabouts) -> bytes:
        key = (answer.section.id, answer.way, answer.track, answer.speed_limit)
        if key not in self._headings:
            heading = {
                "section": answer.section.id,
                "section_name": answer.section.name,
                "direction": _DIRECTIONS[answer.way],
                "track": answer.track,
                "speed_limit": answer.speed_limit,
            }
            self._headings[key] = _dumped(heading)[1:-1].replace(b"%", b"%%")
        lists = self._listed(answer.inside, b"}"), self._listed(answer.ahead, b', "distance": %d}')
        return _PLACE + b'%b, "inside": [%b], "ahead": [%b]}' % (self._headings[key], *lists)


def as_json(fixes: Fixes, answers: Sequence[Whereabouts | None]) -> Iterator[bytes]:
    """One fix a line, in pieces of some thousand fixes."""
    templates, template, last_inside, last_ahead = _Templates(), b"", None, None
    lines: list[bytes] = []
    opening = b'{"fixes": [\n'
    for time, north, east, answer in zip(fixes.times, fixes.latitudes, fixes.longitudes, answers, strict=True):
        if len(lines) == _PIECE:
            yield opening + b",\n".join(lines)
            lines, opening = [], b",\n"
        if answer is None:
            ground = {"latitude": None, "longitude": None} if isnan(north) else {"latitude": north, "longitude": east}
            lines.append(_dumped({"time": time, **ground, **_OFF_THE_MAP}))
            continue
        _, coordinate, post, offset, _, _, _, inside, ahead, distances = answer
        if ahead is not last_ahead or inside is not last_inside:
            template, last_inside, last_ahead = templates.of(answer), inside, ahead
        clock = b"null" if time is None else _dumped(time)
        lines.append(template % (clock, north, east, coordinate, post, offset, *distances))
    yield opening + b",\n".join(lines) + b"\n]}\n"


def _title(thing: MapObject) -> str:
    return f"{thing.type.replace('_', ' ')} {thing.name}".strip()


def as_rows(fixes: Fixes, answers: Sequence[Whereabouts | None], most: int | None = None) -> Iterator[dict[str, Any]]:
    """`most` cuts the list of objects ahead short."""
    last, inside, ahead = None, "", ""
    for number, (time, answer) in enumerate(zip(fixes.times, answers, strict=True), 1):
        if answer is None:
            yield {"fix": number, "time": time}
            continue
        if last is None or answer.ahead is not last.ahead or answer.inside is not last.inside:
            last, inside = answer, "; ".join(map(_title, answer.inside))
            ahead = "; ".join(_title(thing).replace("%", "%%") + " in %d m" for thing in answer.ahead[:most])
            ahead += f"; and {len(answer.ahead) - most} more" if most and len(answer.ahead) > most else ""
        yield {
            "fix": number,
            "time": time,
            "section": answer.section.label,
            "coordinate": round(answer.coordinate),
            "offset": round(answer.offset),
            "direction": _DIRECTIONS[answer.way],
            "track": answer.track,
            "speed_limit": answer.speed_limit,
            "inside": inside,
            "ahead": ahead % tuple(answer.distances[:most]),
        }
