"""Bring an extract's bytes into a form that osmium reads."""

import gzip
import io
import re
import zlib

from railgraph.ingest.osm.recognition import GZIP, is_pbf, xml_opening
from railgraph.ingest.text import decode
from railgraph.model.errors import InputError

__all__ = ["DOWNLOAD_AGAIN", "unpacked"]

DOWNLOAD_AGAIN = "The file is cut off or damaged; download or export it again."
#: Bytes that a gzipped file may unpack to. Real extracts swell about 15 times.
_LARGEST, _MOST_SWELLING, _ALWAYS_ALLOWED = 1 << 30, 200, 1 << 24
_DECLARED = re.compile(r"\s*<\?xml[^>]*encoding\s*=\s*[\"']([\w.-]+)")
_PLAIN = re.compile(rb"<\?xml[^>]*encoding=.UTF-8", re.IGNORECASE)
_ROOT, _VERSION = re.compile(rb"<osm\b[^>]{0,4096}>"), re.compile(rb"\sversion\s*=")
_DECLARATION = re.compile(rb"(?:\xef\xbb\xbf)?(\s*)<\?xml\s[^>]*>")


def _gunzipped(content: bytes, path: str) -> bytes:
    limit = min(_LARGEST, max(_ALWAYS_ALLOWED, _MOST_SWELLING * len(content)))
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(content)) as stream:
            # Seeking measures the size without holding the bytes.
            if stream.seek(limit + 1) > limit:
                cause = f"unpacks to more than {limit >> 20} MB, the limit for a gzipped file of its size"
                raise InputError(path, cause, "Convert it to .osm.pbf, or cut out the railways first.")
        return gzip.decompress(content)
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(path, f"cannot be unpacked: {error}", DOWNLOAD_AGAIN) from None


def _as_utf8(content: bytes, path: str) -> bytes:
    try:
        content.decode()
        if _PLAIN.match(content):
            return content
    except UnicodeDecodeError:
        declared = _DECLARED.match(xml_opening(content))
        try:
            text = content.decode(declared[1] if declared else "utf-8")
        except (LookupError, UnicodeError):
            text = decode(content, path)
        content = text.encode()
    # Without its declaration XML is UTF-8, whatever that said and whatever space came before it.
    declaration = _DECLARATION.match(content)
    return declaration[1] + content[declaration.end() :] if declaration else content


def _versioned(content: bytes) -> bytes:
    """osmium refuses a root that states no version, as in a file written by hand."""
    root = _ROOT.search(content)
    if root is None or _VERSION.search(root[0]):
        return content
    return content.replace(root[0], b'<osm version="0.6"' + root[0][4:], 1)


def unpacked(content: bytes, path: str) -> tuple[bytes, str]:
    """The bytes, and osmium's name for their format."""
    if content.startswith(GZIP):
        content = _gunzipped(content, path)
    return (content, "pbf") if is_pbf(content) else (_versioned(_as_utf8(content, path)), "osm")
