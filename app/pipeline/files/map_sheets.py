"""Open a file that may hold plans or a map."""

import os

from railgraph.model.document import Document
from railgraph.model.errors import InputError
from railgraph.model.maps import Map
from railgraph.pipeline.files.reading import read, with_practice
from railgraph.pipeline.files.settings import Settings, settings_for
from railgraph.pipeline.files.sheets import path_within, sheets_of
from railgraph.services.audit.map_facts import MapFacts
from railgraph.services.plans.facts import PlanFacts


def map_sheet_of(document: Document, path: str, settings: Settings) -> MapFacts:
    return MapFacts(_map_of(document), path, settings.checks)


def _map_of(document: Document) -> Map:
    if document.map is None:
        cure = "`railgraph map build` makes a map from plans."
        raise InputError(document.path, "is a plan, where an on-board map is needed", cure)
    return document.map


def open_document(file: str | os.PathLike[str], *, strict: bool = True) -> Document:
    """The plans or the map in a file, read under the nearest settings."""
    settings = settings_for(file)
    document = read(file, settings.names, strict=strict, pickets_from=settings.pickets_from, encoding=settings.encoding)
    return with_practice(document, settings.practice)


def open_map(file: str | os.PathLike[str]) -> Document:
    """As `open_document`, but a plan is refused."""
    _map_of(document := open_document(file))
    return document


def open_any(file: str | os.PathLike[str]) -> list[PlanFacts] | MapFacts:
    settings, document = settings_for(file), open_document(file)
    path = path_within(file, settings.folder)
    return sheets_of(document, path, settings) if document.map is None else map_sheet_of(document, path, settings)
