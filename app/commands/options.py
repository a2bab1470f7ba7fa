"""The options that commands share."""

import locale
import os
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from railgraph.model.language import Language

__all__ = [
    "AnyFile",
    "AnyFiles",
    "As",
    "File",
    "Files",
    "Lang",
    "Output",
    "Prune",
    "Region",
    "Report",
    "Rules",
    "Shape",
    "Stations",
    "To",
    "language_of",
]


class Shape(StrEnum):
    TABLE = "table"
    JSON = "json"
    CSV = "csv"


_PLAN = "A plan in ОФ-ТД, railML or .sps, or an OpenStreetMap extract."
_ANY = "A plan in ОФ-ТД, railML or .sps; an OpenStreetMap extract; or a map as .gps, CSV or XLSX."

File = Annotated[Path, typer.Argument(metavar="FILE", help=_PLAN, readable=False)]
Files = Annotated[list[Path], typer.Argument(metavar="FILE...", help=_PLAN, readable=False)]
AnyFile = Annotated[Path, typer.Argument(metavar="FILE", help=_ANY, readable=False)]
AnyFiles = Annotated[list[Path], typer.Argument(metavar="FILE...", help=_ANY, readable=False)]
As = Annotated[Shape, typer.Option("--format", help="How to print the results.")]
Output = Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write here, not to stdout.")]
Report = Annotated[
    list[Path] | None, typer.Option("--report", metavar="FILE", help="Also write an .html or .xlsx report.")
]
Lang = Annotated[Language | None, typer.Option("--lang", help="The language; by default, the locale's.")]
Stations = Annotated[
    list[str] | None, typer.Option("--station", metavar="NAME", help="Only this station, by name or code.")
]
Rules = Annotated[list[str] | None, typer.Option("--rule", metavar="CODE", help="Only this rule, or group by letter.")]
Region = Annotated[str | None, typer.Option("--region", metavar="NAME", help="The region of the documents.")]
Prune = Annotated[bool, typer.Option("--prune", help="Remove stored documents whose files have left the folder.")]
To = Annotated[
    str | None,
    typer.Option(
        "--to", metavar="FORMAT", help="oftd, sps, railml3, or for a map csv, xlsx, geojson; by default, as OUT ends."
    ),
]


def language_of(chosen: Language | None) -> Language:
    if chosen:
        return chosen
    named = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), None)
    return Language.RU if (named or locale.getlocale()[0] or "").lower().startswith("ru") else Language.EN
