"""The nodes and ways that have a `railway` tag, found by pyosmium.

Asking pyosmium for each tag and node in turn takes three times as long as parsing the file. So it writes what it
finds as OPL, a line for each object, and those lines are split here.
"""

import ctypes
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import osmium

from railgraph.ingest.osm.unpacking import DOWNLOAD_AGAIN, unpacked
from railgraph.model.errors import InputError
from railgraph.model.ground import Ground

__all__ = ["Objects", "Tags", "Way", "read_objects"]

Tags = dict[str, str]

_NODE = re.compile(r"\nn(-?\d+) T([^ ]*) x([^ ]+) y(.+)")
_WAY = re.compile(r"\nw(-?\d+) T([^ ]*) N(.*)")
#: A way's node reads `n12x60.6y56.8`.
_COMMAS = str.maketrans("xy", ",,", "n")
_ESCAPE = re.compile(r"%([0-9a-f]+)%")
_XML_FAULT = re.compile(r"XML parsing error at line (\d+), column (\d+): (.*)")


class Way(NamedTuple):
    id: int
    nodes: list[int]
    tags: Tags


class Objects(NamedTuple):
    nodes: dict[int, Tags]
    #: In order of id.
    ways: list[Way]
    #: Where those nodes are, and the nodes of those ways as far as the file has them.
    grounds: dict[int, Ground]


class _TagReader(dict[str, Tags]):
    """Many objects have the same tags, and share one dictionary."""

    def __missing__(self, text: str) -> Tags:
        # No tag holds a zero byte, so that parts them safely.
        plain = text.replace("=", "\0").replace(",", "\0")
        words = (_ESCAPE.sub(lambda code: chr(int(code[1], 16)), plain) if "%" in text else plain).split("\0")
        self[text] = tags = dict(zip(words[::2], words[1::2], strict=True))
        return tags


def _close(writer: osmium.SimpleWriter) -> None:
    try:
        writer.close()
    except Exception:
        # pyosmium 4 aborts the process when it frees a writer that has failed, so this one is never freed.
        ctypes.pythonapi.Py_IncRef(ctypes.py_object(writer))
        raise


def _as_opl(source: osmium.io.FileBuffer, *handlers: Any) -> str:
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        file = Path(folder, "railway.opl")
        writer = osmium.SimpleWriter(osmium.io.File(file, "opl,add_metadata=false,locations_on_ways=true"))
        try:
            with osmium.io.Reader(source, osmium.osm.NODE | osmium.osm.WAY) as reader:
                osmium.apply(reader, *handlers, osmium.filter.KeyFilter("railway"), writer)
        finally:
            _close(writer)
        return "\n" + file.read_text("utf-8")


def _references(ways: list[tuple[str, str, str]]) -> tuple[list[int], dict[int, Ground]]:
    """The nodes of all the ways in one list, and the positions that the ways give them."""
    words = ",".join([way[2] for way in ways if way[2]]).translate(_COMMAS).split(",")
    ids = [int(word) for word in words[::3] if word]
    rows = zip(ids, words[1::3], words[2::3], strict=True)
    return ids, {id: Ground(float(north), float(east)) for id, east, north in rows if east}


def _late_grounds(source: osmium.io.FileBuffer, missing: set[int], index: Any) -> Iterator[tuple[int, Any]]:
    for id in missing:
        if id > 0:
            with suppress(KeyError):
                yield id, index.get(id)
    # The index holds no negative ids, which editors give to new nodes.
    if min(missing) <= 0:
        nodes: Any = osmium.FileProcessor(source, osmium.osm.NODE)
        yield from ((node.id, node.location) for node in nodes if node.id in missing)


def _gather(source: osmium.io.FileBuffer) -> Objects:
    index = osmium.index.create_map("flex_mem")
    locations = osmium.NodeLocationsForWays(index)
    locations.ignore_errors()
    text, tags_of = _as_opl(source, locations), _TagReader()
    nodes, grounds, ways = {}, {}, {}
    for id, tags, east, north in _NODE.findall(text):
        if abs(float(north)) <= 90 and abs(float(east)) <= 180:
            nodes[int(id)], grounds[int(id)] = tags_of[tags], Ground(float(north), float(east))
    lines = _WAY.findall(text)
    ids, located = _references(lines)
    grounds, end = located | grounds, 0
    for id, tags, references in lines:
        start, end = end, end + references.count("n")
        ways[int(id)] = Way(int(id), ids[start:end], tags_of[tags])
    missing = set(ids).difference(grounds)
    if missing:
        # Overpass writes nodes after their ways. The index can be asked for those once a way has made it sort itself.
        osmium.apply(osmium.io.Reader(osmium.io.FileBuffer(b"w1 Nn1\n", "opl")), locations)
        grounds |= {id: Ground(at.lat, at.lon) for id, at in _late_grounds(source, missing, index) if at.valid()}
    # Its `out geom` puts the positions on the ways instead, where the index has overwritten them.
    if 2 * len(missing - grounds.keys()) > len(grounds):
        grounds |= _references(_WAY.findall(_as_opl(source)))[1]
    return Objects(nodes, [ways[id] for id in sorted(ways)], grounds)


def read_objects(content: bytes, path: str) -> Objects:
    try:
        return _gather(osmium.io.FileBuffer(*unpacked(content, path)))
    except OSError as error:
        raise InputError(path, f"cannot be read: {error.strerror}", "Make room in the temporary folder.") from None
    except (RuntimeError, ValueError, IndexError, osmium.InvalidLocationError) as error:
        if fault := _XML_FAULT.match(str(error)):
            cause = f"not well-formed XML: {fault[3]}"
            raise InputError(path, cause, DOWNLOAD_AGAIN, int(fault[1]), int(fault[2]) + 1) from None
        raise InputError(path, f"cannot be read as OpenStreetMap data: {error}", DOWNLOAD_AGAIN) from None
