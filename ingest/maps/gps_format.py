"""The .gps file in the table of formats."""

from railgraph.ingest.io.exchange import InputFile
from railgraph.ingest.maps import gps
from railgraph.model.document import Document


def recognises(file: InputFile) -> bool:
    return gps.recognises(file.raw)


def read(file: InputFile) -> Document:
    return gps.read(file.raw, file.path)
