"""The nodes and ways that have a `railway` tag, as they stand now, found by pyosmium."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import osmium

from railgraph.ingest.osm.unpacking import DOWNLOAD_AGAIN, unpacked
from railgraph.ingest.survey.extract import Objects, Way
from railgraph.ingest.survey.tags import Tags
from railgraph.model.errors import InputError
from railgraph.model.ground import Ground

_XML_FAULT = re.compile(r"XML parsing error at line (\d+), column (\d+): (.*)")
_VERSIONED = re.compile(rb"<(?:node|way)\s[^>]*\bversion\s*=")
_POSITION_ON_WAY = re.compile(rb"<nd\s[^>]*\blat\s*=")
#: JOSM keeps what its user has deleted until the edit is uploaded, and osmium does not read that mark.
_DELETED = re.compile(rb"""<(node|way)(?=\s[^>]*\baction\s*=\s*["']delete["'])[^>]*\sid\s*=\s*["'](-?\d+)""")


class _Collector:
    """An osmium handler that keeps the objects which are not deleted."""

    def __init__(self, deleted: set[tuple[bytes, int]], positions_on_ways: bool) -> None:
        self._deleted, self._positions_on_ways = deleted, positions_on_ways
        self.nodes: dict[int, Tags] = {}
        self.ways: dict[int, Way] = {}
        self.grounds: dict[int, Ground] = {}

    def node(self, node: osmium.osm.Node) -> None:
        id, at = node.id, node.location
        if node.visible and (b"node", id) not in self._deleted and at.valid():
            self.nodes[id], self.grounds[id] = dict(iter(node.tags)), Ground(at.lat, at.lon)

    def way(self, way: osmium.osm.Way) -> None:
        if not way.visible or (b"way", way.id) in self._deleted:
            return
        nodes = list(way.nodes)
        self.ways[way.id] = Way(way.id, [node.ref for node in nodes], {**dict(iter(way.tags)), "@id": f"way/{way.id}"})
        for node in nodes if self._positions_on_ways else ():
            if node.location.valid():
                self.grounds.setdefault(node.ref, Ground(node.lat, node.lon))


def _locations(source: osmium.io.FileBuffer, ids: set[int], index: Any) -> Iterator[tuple[int, Any]]:
    for id in ids:
        if id > 0:
            with suppress(KeyError):
                yield id, index.get(id)
    # The index holds no negative ids, which editors give to new nodes.
    if min(ids, default=1) <= 0:
        nodes: Any = osmium.FileProcessor(source, osmium.osm.NODE)
        yield from ((node.id, node.location) for node in nodes if node.id <= 0 and node.id in ids and node.visible)


def _gather(content: bytes, format: str) -> Objects:
    source, is_xml = osmium.io.FileBuffer(content, format), format == "osm"
    marked = _DELETED.findall(content) if is_xml and b"delete" in content else []
    deleted = {(kind, int(id)) for kind, id in marked}
    found = _Collector(deleted, not is_xml or bool(_POSITION_ON_WAY.search(content)))
    index = osmium.index.create_map("flex_mem")
    locations = osmium.NodeLocationsForWays(index)
    locations.ignore_errors()
    # Overpass's `out geom` puts positions on the ways, and the index would overwrite them.
    locations.apply_nodes_to_ways = False
    handlers = locations, osmium.filter.KeyFilter("railway"), found
    with osmium.io.Reader(source, osmium.osm.NODE | osmium.osm.WAY) as reader:
        # XML does not say whether it is a history. With no versions, a repeated node is Overpass's bare copy of it.
        if _VERSIONED.search(content) if is_xml else reader.header().has_multiple_object_versions:
            latest = osmium.MergeInputReader()
            latest.add_buffer(content, format)
            latest.apply(*handlers, simplify=True)
        else:
            osmium.apply(reader, *handlers)
    # Overpass writes nodes in any order. The index can be asked once a way has made it sort itself.
    locations.apply_nodes_to_ways = True
    osmium.apply(osmium.io.Reader(osmium.io.FileBuffer(b"w1 Nn1\n", "opl")), locations)
    wanted = {node for way in found.ways.values() for node in way.nodes}.difference(found.grounds)
    wanted -= {id for kind, id in deleted if kind == b"node"}
    grounds = {id: Ground(at.lat, at.lon) for id, at in _locations(source, wanted, index)}
    return Objects(found.nodes, [found.ways[id] for id in sorted(found.ways)], grounds | found.grounds)


def read_objects(content: bytes, path: str) -> Objects:
    try:
        return _gather(*unpacked(content, path))
    except (RuntimeError, ValueError, IndexError, osmium.InvalidLocationError) as error:
        if fault := _XML_FAULT.match(str(error)):
            cause = f"not well-formed XML: {fault[3]}"
            raise InputError(path, cause, DOWNLOAD_AGAIN, int(fault[1]), int(fault[2]) + 1) from None
        raise InputError(path, f"cannot be read as OpenStreetMap data: {error}", DOWNLOAD_AGAIN) from None
