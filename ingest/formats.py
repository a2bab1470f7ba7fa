"""Tell a file's format by its content, and hand it to its reader."""

import codecs
import re
from collections.abc import Mapping

from railgraph.model.document import Document
from railgraph.model.errors import InputError

__all__ = ["UnknownFormatError", "read_document"]

_KNOWN = "railgraph reads ОФ-ТД, railML 2, railML 3 and .sps plans."
_OPENS_AS_XML = re.compile(rb"(?:\xef\xbb\xbf)?\s*<")


class UnknownFormatError(InputError):
    """A file that is no plan at all, as opposed to a damaged one."""


def _is_xml(content: bytes) -> bool:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content[:512].decode("utf-16", "ignore").lstrip().startswith("<")
    return _OPENS_AS_XML.match(content) is not None


def read_document(
    content: bytes, path: str, names: Mapping[str, Mapping[str, str]] | None = None, *, strict: bool = True
) -> Document:
    """Read a plan in any known format; `path` is for messages.

    `names` maps an ОФ-ТД export's "elements" and "attributes" onto ours. A mostly unread document is an error,
    unless `strict` is off so that it can be inspected.
    """
    if not content.strip():
        raise UnknownFormatError(path, "the file is empty", _KNOWN)
    if _is_xml(content):
        from railgraph.ingest import oftd, railml
        from railgraph.ingest.xml import local_name, parse_xml

        root = parse_xml(content, path)
        if railml.recognises(root):
            return railml.read(root, path)
        if oftd.recognises(root, names):
            return oftd.read(root, path, names, strict=strict)
        cause = f"unknown format: XML with the root <{local_name(str(root.tag))}> and no plan in it"
        raise UnknownFormatError(path, cause, _KNOWN, root.sourceline)
    from railgraph.ingest import sps

    if sps.recognises(content):
        return sps.read(content, path)
    raise UnknownFormatError(path, "unknown format", _KNOWN)
