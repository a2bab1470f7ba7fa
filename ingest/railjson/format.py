"""RailJSON in the table of formats."""

from railgraph.ingest.io.exchange import Export, InputFile
from railgraph.model.document import Document, Written

#: Any one of these tells the format, so that a file which has lost the others is called damaged.
_LISTS = ("track_sections", "buffer_stops", "speed_sections", "operational_points")


def recognises(file: InputFile) -> bool:
    return isinstance(file.json, dict) and any(key in file.json for key in _LISTS)


def read(file: InputFile) -> Document:
    from railgraph.ingest.railjson.reader import read_infrastructure

    return read_infrastructure(file.json, file.path)


def write(export: Export) -> Written:
    from railgraph.ingest.railjson.writer import write_infrastructure

    return write_infrastructure(export)
