"""Tell OpenStreetMap data by its first bytes, without loading a parser."""

import codecs
import re
import zlib

__all__ = ["GZIP", "is_pbf", "recognises", "xml_opening"]

GZIP = b"\x1f\x8b"
_HEAD = 8192
_ROOT = re.compile(r"\s*(?:<\?[^>]*>\s*|<!--(?:[^-]|-(?!->))*-->\s*|<!DOCTYPE[^>\[]*(?:\[[^\]]*\]\s*)?>\s*)*<osm[\s>/]")


def is_pbf(content: bytes) -> bool:
    return content[:2] == b"\0\0" and content[4:15] == b"\n\tOSMHeader"


def xml_opening(content: bytes) -> str:
    """The start of a file as text, good enough to read its markup."""
    wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return content[:_HEAD].decode("utf-16" if wide else "utf-8-sig", "replace")


def recognises(content: bytes) -> bool:
    """Whether this is OpenStreetMap XML or PBF, gzipped or not."""
    if content.startswith(GZIP):
        try:
            content = zlib.decompressobj(wbits=31).decompress(content[: 8 * _HEAD], _HEAD)
        except zlib.error:
            return False
    return is_pbf(content) or _ROOT.match(xml_opening(content)) is not None
