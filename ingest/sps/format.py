"""The notation in the table of formats."""

from dataclasses import replace

from railgraph.ingest import sps
from railgraph.ingest.io.exchange import Export, InputFile
from railgraph.ingest.io.workbooks import is_workbook
from railgraph.model.document import Document, Written


def recognises(file: InputFile) -> bool:
    return not is_workbook(file.content) and sps.recognises(file.content)


def read(file: InputFile) -> Document:
    return sps.read(file.content, file.path)


def write(export: Export) -> Written:
    return sps.write(replace(export.document, plans=[export.condensed(plan) for plan in export.document.plans]))
