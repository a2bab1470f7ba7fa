"""OpenStreetMap in the table of formats."""

from railgraph.ingest import osm
from railgraph.ingest.io.exchange import InputFile
from railgraph.model.document import Document


def recognises(file: InputFile) -> bool:
    return osm.recognises(file.content)


def read(file: InputFile) -> Document:
    return osm.read(file.content, file.path, file.gis.corrections)
