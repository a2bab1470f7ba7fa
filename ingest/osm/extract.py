"""Take the railway out of an extract, with pyosmium."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from statistics import fmean
from typing import Any, NamedTuple

import osmium

from railgraph.ingest.osm.unpacking import DOWNLOAD_AGAIN, unpacked
from railgraph.model.document import Reading
from railgraph.model.errors import InputError
from railgraph.model.ground import Ground

__all__ = ["Extract", "StationPoint", "Tags", "Way", "read_extract"]

Tags = dict[str, str]

#: What can name a place, the best first.
_RANKS = {"station": 0, "halt": 1, "stop": 1, "yard": 2, "service_station": 2, "junction": 2}
_OTHER_MODES = ("subway", "light_rail", "tram", "monorail", "funicular", "miniature", "narrow_gauge")
_XML_FAULT = re.compile(r"XML parsing error at line (\d+), column (\d+): (.*)")


class Way(NamedTuple):
    id: int
    nodes: list[int]
    tags: Tags


class StationPoint(NamedTuple):
    rank: int
    name: str
    ground: Ground
    tags: Tags


@dataclass(slots=True)
class Extract:
    ways: list[Way] = field(default_factory=list)
    #: The nodes of those ways that the file has.
    grounds: dict[int, Ground] = field(default_factory=dict)
    #: The tags of each node that has a `railway` tag.
    tags: dict[int, Tags] = field(default_factory=dict)
    points: list[StationPoint] = field(default_factory=list)
    #: The lines of trams and their kin above ground, whose stops are tagged like those of trains.
    other_lines: list[list[Ground]] = field(default_factory=list)


def _take_point(extract: Extract, tags: Tags, ground: Ground, reading: Reading) -> None:
    what, name = tags["railway"], " ".join(tags.get("name", "").split())
    foreign = tags.get("station") in _OTHER_MODES or any(tags.get(mode) == "yes" for mode in _OTHER_MODES)
    if foreign and tags.get("train") != "yes":
        reading.skipped[f"{what} of another kind of railway"] += 1
    elif not name:
        reading.skipped[f"{what} with no name"] += 1
    else:
        extract.points.append(StationPoint(_RANKS[what], name, ground, tags))


def _located(way: Any) -> Iterator[tuple[int, Ground]]:
    for node in way.nodes:
        location = node.location
        if location.valid():
            yield node.ref, Ground(location.lat, location.lon)


def _gather(source: osmium.io.FileBuffer, reading: Reading) -> Extract:
    extract = Extract()
    railway = osmium.filter.KeyFilter("railway")
    locations = osmium.NodeLocationsForWays(osmium.index.create_map("flex_mem"))
    locations.ignore_errors()

    def scan(entities: Any, *filters: Any) -> Iterator[Any]:
        with osmium.io.Reader(source, entities) as reader:
            yield from osmium.OsmFileIterator(reader, *filters)

    # Nodes and ways are read in turn, since Overpass writes the ways first.
    for node in scan(osmium.osm.NODE, locations, railway):
        if node.location.valid() and node.visible:
            tags = dict(node.tags)
            if tags["railway"] in _RANKS:
                _take_point(extract, tags, Ground(node.lat, node.lon), reading)
            else:
                extract.tags[node.id] = tags
    doubtful = any(point.tags.get("train") != "yes" for point in extract.points)
    ways: dict[int, Way] = {}
    for way in scan(osmium.osm.WAY, railway, locations):
        what = way.tags["railway"]
        if what == "rail" and way.visible and way.tags.get("area") != "yes":
            located = list(_located(way))
            extract.grounds.update(located)
            nodes = [id for id, _ in located] if len(located) == len(way.nodes) else [node.ref for node in way.nodes]
            ways[way.id] = Way(way.id, nodes, dict(way.tags))
        elif what in _RANKS and (outline := [ground for _, ground in _located(way)]):
            _take_point(extract, dict(way.tags), Ground(*map(fmean, zip(*outline, strict=True))), reading)
        else:
            reading.skipped[f"way railway={what}"] += 1
            if doubtful and what in _OTHER_MODES and what != "subway":
                extract.other_lines.append([ground for _, ground in _located(way)])
    extract.ways = [ways[id] for id in sorted(ways)]
    missing = {node for way in extract.ways for node in way.nodes} - extract.grounds.keys()
    # The index holds no negative ids, which editors give to new nodes.
    if any(id < 0 for id in missing):
        for node in scan(osmium.osm.NODE):
            if node.id in missing and node.location.valid():
                extract.grounds[node.id] = Ground(node.lat, node.lon)
    # Overpass's `out geom` puts the positions on the ways, and leaves the untagged nodes out.
    if len(missing) > len(extract.grounds):
        for way in scan(osmium.osm.WAY, railway):
            if way.id in ways:
                extract.grounds.update(_located(way))
    return extract


def read_extract(content: bytes, path: str, reading: Reading) -> Extract:
    try:
        return _gather(osmium.io.FileBuffer(*unpacked(content, path)), reading)
    except (RuntimeError, ValueError, IndexError, osmium.InvalidLocationError) as error:
        if fault := _XML_FAULT.match(str(error)):
            cause = f"not well-formed XML: {fault[3]}"
            raise InputError(path, cause, DOWNLOAD_AGAIN, int(fault[1]), int(fault[2]) + 1) from None
        raise InputError(path, f"cannot be read as OpenStreetMap data: {error}", DOWNLOAD_AGAIN) from None
