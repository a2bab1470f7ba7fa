"""PlanPro in the table of formats."""

from collections.abc import Collection
from pathlib import Path

from railgraph.ingest.io.archives import Archive
from railgraph.ingest.io.exchange import InputFile
from railgraph.ingest.io.xml import local_name, parse_xml
from railgraph.ingest.planpro import reader
from railgraph.model.document import Document
from railgraph.model.errors import InputError

_CONTENT = "content.xml"


def claims(names: Collection[str]) -> bool:
    return _CONTENT in names and "manifest.xml" in names


def recognises(file: InputFile) -> bool:
    return local_name(str(file.root.tag)) == reader.ROOT


def read(file: InputFile) -> Document:
    if not file.raw.startswith(b"PK"):
        return reader.read(file.root, file.path)
    archive = Archive(Path(file.path), file.raw)
    if _CONTENT not in archive.members:
        raise InputError(file.path, f"is a zip with no {_CONTENT}, where PlanPro keeps its plan", "Export it again.")
    root = parse_xml(archive.read(_CONTENT), file.path)
    if (tag := local_name(str(root.tag))) != reader.ROOT:
        raise InputError(file.path, f"has a {_CONTENT} with the root <{tag}>, which is not PlanPro")
    return reader.read(root, file.path)
