"""Tell OpenStreetMap data by its first bytes, without loading a parser."""

import re
import zlib

from railgraph.ingest.io.text import decode_loosely

GZIP = b"\x1f\x8b"
_HEAD = 8192
_ROOT = re.compile(r"\s*(?:<\?[^>]*>\s*|<!--(?:[^-]|-(?!->))*-->\s*|<!DOCTYPE[^>\[]*(?:\[[^\]]*\]\s*)?>\s*)*<osm[\s>/]")


def is_pbf(content: bytes) -> bool:
    return content[:2] == b"\0\0" and content[4:15] == b"\n\tOSMHeader"


def recognises(content: bytes) -> bool:
    """Whether this is OpenStreetMap XML or PBF, gzipped or not."""
    if content.startswith(GZIP):
        try:
            content = zlib.decompressobj(wbits=31).decompress(content[: 8 * _HEAD], _HEAD)
        except zlib.error:
            return False
    return is_pbf(content) or _ROOT.match(decode_loosely(content[:_HEAD])) is not None
