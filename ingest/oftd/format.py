"""ОФ-ТД in the table of formats."""

from dataclasses import replace

from railgraph.ingest import oftd
from railgraph.ingest.io.exchange import Export, InputFile
from railgraph.model.document import Document, Written


def recognises(file: InputFile) -> bool:
    return oftd.recognises(file.root, file.names)


def read(file: InputFile) -> Document:
    return oftd.read(file.root, file.path, file.names, strict=file.strict)


def write(export: Export) -> Written:
    described = [export.described(plan) for plan in export.document.plans]
    plans = [plan for plan, _ in described]
    written = oftd.write(replace(export.document, plans=plans), export.drawing(plans[0]))
    return Written(written.content, (*(remark for _, remarks in described for remark in remarks), *written.losses))
