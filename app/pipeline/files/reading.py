"""Documents from files and to files."""

import os
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from railgraph.ingest.formats import read_document
from railgraph.ingest.io.text import decode
from railgraph.model.building import building
from railgraph.model.document import Document, Format, Written
from railgraph.model.errors import InputError, RailgraphError, suggestion
from railgraph.model.limits import FILE_MEGABYTES, past_limit
from railgraph.pipeline.files.writing import protect
from railgraph.services.circuits.derive import derive_circuits

Names = Mapping[str, Mapping[str, str]]

_OF_MAPS = {"csv": Format.CSV, "xlsx": Format.XLSX, "geojson": Format.GEOJSON}
_BY_EXTENSION = {".xml": Format.OFTD, ".sps": Format.SPS, ".railml": Format.RAILML3}
_BY_EXTENSION |= {f".{name}": format for name, format in _OF_MAPS.items()}
_BY_NAME = {"oftd": Format.OFTD, "sps": Format.SPS, "railml3": Format.RAILML3, "railml": Format.RAILML3, **_OF_MAPS}
_LIMIT_VARIABLE = "RAILGRAPH_FILE_LIMIT"
_WRITE_A_MAP = "Write the map as .csv, .xlsx or .geojson."


def megabytes_allowed(variable: str, default: int) -> int:
    """A limit on size, which an environment variable may move."""
    given = os.environ.get(variable, "").strip() or str(default)
    if not given.isdecimal():
        raise RailgraphError(f"{variable} is {given!r}, which is not a size\nGive megabytes, such as 4000.")
    return int(given)


def _too_large(path: str, megabytes: int) -> InputError:
    cure = f"Split it, or raise {_LIMIT_VARIABLE}."
    if path.lower().endswith((".pbf", ".osm", ".osm.gz")):
        command = "osmium tags-filter FILE nw/railway -o rail.osm.pbf"
        cure = f"Keep only its railways ({command}), or raise {_LIMIT_VARIABLE}."
    return past_limit(path, megabytes, "MB", cure)


def _within_limit(path: Path) -> bytes:
    megabytes = megabytes_allowed(_LIMIT_VARIABLE, FILE_MEGABYTES)
    room, pieces = megabytes * 1_000_000, list[bytes]()
    with path.open("rb") as file:
        stated = os.fstat(file.fileno()).st_size
        # A pipe states no size, and may never end.
        while stated <= megabytes * 1_000_000 and room >= 0:
            if not (piece := file.read(1 << 16 if pieces else stated + 1)):
                return b"".join(pieces)
            pieces.append(piece)
            room -= len(piece)
    raise _too_large(os.fspath(path), megabytes)


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    protect(path)
    try:
        return _within_limit(Path(path))
    except FileNotFoundError:
        raise InputError(os.fspath(path), "no such file", "Check the path.") from None
    except IsADirectoryError:
        cure = "Name a file in it; `railgraph audit` takes a whole folder."
        raise InputError(os.fspath(path), "is a folder, where a file is needed", cure) from None
    except OSError as error:
        raise InputError(os.fspath(path), f"cannot be read: {error.strerror}") from None


def read_text(path: str | os.PathLike[str]) -> str:
    return decode(read_bytes(path), os.fspath(path))


def read(
    path: str | os.PathLike[str],
    names: Names | None = None,
    *,
    strict: bool = True,
    pickets_from: int = 1,
    encoding: str | None = None,
) -> Document:
    """The document in a file, whose format is told by its content."""
    with building():
        return read_document(
            read_bytes(path),
            os.fspath(path),
            names,
            strict=strict,
            pickets_from=pickets_from,
            named=True,
            encoding=encoding,
        )


def format_for(path: str | os.PathLike[str], name: str | None = None) -> Format:
    """The format to write: the one named, else the one that the extension means."""
    if (name or Path(path).suffix[1:]).lower() == Format.GPS:
        cause = "railgraph does not write .gps: a file that a locomotive acts on needs the vendor's certified tools"
        raise InputError(os.fspath(path), cause, _WRITE_A_MAP)
    if name is not None:
        if name not in _BY_NAME:
            raise RailgraphError(f"cannot write the format {name!r}. {suggestion(name, _BY_NAME)}")
        return _BY_NAME[name]
    if found := _BY_EXTENSION.get(Path(path).suffix.lower()):
        return found
    cure = "End it in .xml (ОФ-ТД), .sps or .railml (for a map .csv, .xlsx or .geojson), or name the format with --to."
    raise InputError(os.fspath(path), "its extension does not tell which format to write", cure)


def _render_map(document: Document, format: str) -> Written:
    from railgraph.ingest.maps.writers import as_csv, as_geojson, as_xlsx

    if document.map is None:
        cure = "Write a plan as .xml (ОФ-ТД), .sps or .railml; `railgraph map build` makes a map from plans."
        raise InputError(document.path, f"is not an on-board map, and only a map is written as {format}", cure)
    if format not in _OF_MAPS:
        raise InputError(document.path, f"is an on-board map, which cannot be written as {format}", _WRITE_A_MAP)
    return {"csv": as_csv, "xlsx": as_xlsx, "geojson": as_geojson}[format](document.map)


def _unread(document: Document) -> tuple[str, ...]:
    """The loss of what the source holds and its reader did not keep."""
    skipped = document.reading.skipped
    if document.format is Format.OFTD and skipped["svg"]:
        return ("The source's own drawing is left out.",)
    if document.format in (Format.RAILML2, Format.RAILML3) and +skipped:
        listed = ", ".join(f"{name} ({count})" for name, count in (+skipped).most_common())
        return (f"What railgraph does not read is left out: {listed}.",)
    return ()


def render(document: Document, format: str) -> Written:
    """The document's bytes in a format, with the circuits and the drawing that the format carries."""
    written = _render(document, format)
    return Written(written.content, (*written.losses, *_unread(document)))


def _render(document: Document, format: str) -> Written:
    with building():
        if document.map is not None or format in _OF_MAPS:
            return _render_map(document, format)
        if document.format is Format.OSM and len(document.plans) > 1 and format == Format.RAILML3:
            from railgraph.services.plans.surveys import stitch

            document = replace(document, plans=[stitch(document.plans)])
        circuits = [derive_circuits(plan) for plan in document.plans]
        if format == Format.RAILML3:
            from railgraph.ingest import railml

            return railml.write(replace(document, plans=[document.plan]), circuits[0])
        from railgraph.services.circuits.descriptions import condense, describe

        if format == Format.SPS:
            from railgraph.ingest import sps

            return sps.write(replace(document, plans=list(map(condense, document.plans, circuits))))
        from railgraph.ingest import oftd
        from railgraph.services.drawing.plan.svg import draw_plan

        described = list(map(describe, document.plans, circuits))
        plans = [plan for plan, _ in described]
        written = oftd.write(replace(document, plans=plans), draw_plan(plans[0], derive_circuits(plans[0])))
        remarks = [remark for _, remarks in described for remark in remarks]
        return Written(written.content, (*remarks, *written.losses))
