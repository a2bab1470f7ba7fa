"""What satellite receivers write: GPX and NMEA 0183."""

import datetime
import re
from dataclasses import dataclass, field
from math import isnan
from typing import Any

from railgraph.ingest.maps.coordinates import ground_of
from railgraph.ingest.tables import is_workbook
from railgraph.ingest.text import decode, decode_loosely
from railgraph.model.errors import InputError
from railgraph.model.ground import Ground
from railgraph.model.rides import Fixes

__all__ = ["Recording", "read_recording"]

_DECLARATION = re.compile(r"\A\s*<\?xml[^>]*>")
#: Loggers put a time of their own before a sentence, and some after its checksum.
_SENTENCE = re.compile(r"\$[A-Z]{2}([A-Z]{3}),[^$*]*(?:\*[0-9A-Fa-f]{2})?")
_POSITIONS = ("RMC", "GGA", "GLL", "GNS")
_GLANCE = 16_384


@dataclass(slots=True)
class Recording:
    fixes: Fixes = field(default_factory=Fixes)
    #: The points that were given a name.
    waypoints: list[tuple[str, Ground]] = field(default_factory=list)


def _place(point: Any) -> Ground | None:
    if isnan(point.latitude + point.longitude):
        raise ValueError("a point's position is not a number")
    return ground_of(point.latitude, point.longitude)


def _gpx(text: str, path: str) -> Recording:
    import gpxpy
    from gpxpy.gpx import GPXException

    if "<!ENTITY" in text:
        raise InputError(path, "declares XML entities, which are not read", "Save it without its DOCTYPE.")
    recording = Recording()
    try:
        # The text is decoded already, whatever its declaration says.
        gpx = gpxpy.parse(_DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), text))
        ridden = [point for track in gpx.tracks for segment in track.segments for point in segment.points]
        planned = [point for route in gpx.routes for point in route.points]
        points: list[Any] = ridden or planned or gpx.waypoints
        for point in points:
            recording.fixes.add(_place(point), point.time and point.time.isoformat())
        points = [*gpx.waypoints, *ridden, *planned]
        for point in points:
            if point.name and (location := _place(point)):
                recording.waypoints.append((point.name, location))
    except (GPXException, ValueError) as error:
        cause = str(error).partition("\n")[0][:200]
        raise InputError(path, f"is not valid GPX: {cause}", "Export it from the receiver again.") from None
    return recording


def _position(sentence: Any) -> Ground | None:
    """None where the receiver says that it has no fix."""
    from pynmea2 import dm_to_sd

    kind = sentence.sentence_type
    void = sentence.gps_qual == 0 if kind == "GGA" else kind in ("RMC", "GLL") and sentence.status == "V"
    if void or not (sentence.lat and sentence.lon):
        return None
    if sentence.lat_dir not in ("N", "S") or sentence.lon_dir not in ("E", "W"):
        raise ValueError("no hemisphere")
    north, east = (round(dm_to_sd(angle), 9) for angle in (sentence.lat, sentence.lon))
    return ground_of(-north if sentence.lat_dir == "S" else north, -east if sentence.lon_dir == "W" else east)


def _time(sentence: Any) -> str | None:
    """The time of day, with the date if the sentence has one."""
    time, date = sentence.timestamp, sentence.datestamp if sentence.sentence_type == "RMC" else None
    if not isinstance(time, datetime.time):
        return None
    return (datetime.datetime.combine(date, time) if isinstance(date, datetime.date) else time).isoformat()


def _nmea(text: str, path: str) -> Recording:
    import pynmea2

    recording, damaged = Recording(), []
    # A receiver reports each fix in several sentences, which share its time.
    epochs: list[tuple[Ground | None, str | None]] = []
    moment, heard = None, set()
    for number, line in enumerate(text.split("\n"), 1):
        for found in _SENTENCE.finditer(line):
            if found[1] not in (*_POSITIONS, "WPL"):
                continue
            try:
                sentence = pynmea2.parse(found[0].strip())
                location = _position(sentence)
            except (ValueError, AttributeError):
                damaged.append(number)
                continue
            if found[1] == "WPL":
                recording.waypoints += [(sentence.waypoint_id, location)] if location else []
            elif epochs and sentence.timestamp == moment and found[0][:6] not in heard:
                times = filter(None, (epochs[-1][1], _time(sentence)))
                epochs[-1] = epochs[-1][0] or location, max(times, key=len, default=None)
                heard.add(found[0][:6])
            else:
                epochs.append((location, _time(sentence)))
                moment, heard = sentence.timestamp, {found[0][:6]}
    if damaged and not (epochs or recording.waypoints):
        cause = "every sentence with a position is damaged or has a wrong checksum"
        raise InputError(path, cause, "Export it from the receiver again.", damaged[0])
    for location, time in epochs:
        recording.fixes.add(location, time)
    if damaged:
        recording.fixes.remarks.append(f"damaged sentences are skipped: {len(damaged)}, from line {damaged[0]}")
    return recording


def read_recording(content: bytes, path: str) -> Recording | None:
    """None if the file is neither GPX nor NMEA."""
    if is_workbook(content):
        return None
    opening = decode_loosely(content[:_GLANCE])
    if opening.lstrip().startswith("<") and re.search(r"<gpx[\s>/]", opening):
        return _gpx(decode(content, path), path)
    # A log from a serial port has stray bytes among its sentences.
    return _nmea(decode_loosely(content), path) if _SENTENCE.search(opening) else None
