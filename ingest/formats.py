"""Tell a file's format by its content, and hand it to its reader."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from railgraph.ingest import osm
from railgraph.ingest.io.encodings import recoded
from railgraph.ingest.io.text import decode_loosely
from railgraph.ingest.maps import gps
from railgraph.model.document import Document
from railgraph.model.errors import InputError

if TYPE_CHECKING:
    from railgraph.ingest.io.xml import Node


_KNOWN = (
    "railgraph reads ОФ-ТД, railML 2, railML 3 and .sps plans, OpenStreetMap extracts,"
    " and on-board maps as .gps files or as CSV or XLSX tables."
)


class UnknownFormatError(InputError):
    """A file that is no plan or map at all, as opposed to a damaged one."""


def _is_xml(content: bytes) -> bool:
    return decode_loosely(content[:8192]).lstrip("\ufeff").lstrip().startswith("<")


def _read_xml(root: "Node", path: str, names: Mapping[str, Mapping[str, str]] | None, strict: bool) -> Document:
    from railgraph.ingest import oftd, railml
    from railgraph.ingest.io.xml import local_name

    if railml.recognises(root):
        return railml.read(root, path)
    if oftd.recognises(root, names):
        return oftd.read(root, path, names, strict=strict)
    cause = f"unknown format: XML with the root <{local_name(str(root.tag))}> and no plan in it"
    raise UnknownFormatError(path, cause, _KNOWN, root.sourceline)


def read_document(
    content: bytes,
    path: str,
    names: Mapping[str, Mapping[str, str]] | None = None,
    *,
    strict: bool = True,
    pickets_from: int = 1,
    named: bool = False,
    encoding: str | None = None,
) -> Document:
    """Read a plan or a map in any known format; `path` is for messages.

    `names` maps an ОФ-ТД export's "elements" and "attributes" onto ours. A mostly unread document is an error,
    unless `strict` is off so that it can be inspected. A table of nothing but coordinates and positions may as well
    be a survey, so it is a map only if the user `named` the file. `encoding` is that of text which is not Unicode.
    """
    if gps.recognises(content):
        return gps.read(content, path)
    content = recoded(content, path, encoding)
    if osm.recognises(content):
        return osm.read(content, path)
    # Damage may leave nothing of a map to know it by but its name.
    called_gps = path.lower().endswith(".gps")
    if _is_xml(content) and not (called_gps and b"\0\0\0" in content):
        from railgraph.ingest.io.xml import parse_xml

        root = parse_xml(content, path)
        # Memory peaks while the model is built beside the tree, and the bytes are not needed for that.
        del content
        return _read_xml(root, path, names, strict)
    from railgraph.ingest.io.workbooks import is_workbook
    from railgraph.ingest.maps import table_reader

    if not is_workbook(content):
        from railgraph.ingest import sps

        if sps.recognises(content):
            return sps.read(content, path)
    try:
        return table_reader.read(content, path, pickets_from=pickets_from, named=named)
    except table_reader.NoMapError as error:
        if called_gps:
            return gps.read(content, path)
        cause = error.cause or ("unknown format" if content.strip() else "the file is empty")
        raise UnknownFormatError(path, cause, error.cure or _KNOWN) from None
