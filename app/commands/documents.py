"""Commands that read one document and show it, or write it in another form."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from railgraph.commands.options import As, File, Lang, Output, Shape, Stations, To, language_of
from railgraph.model.errors import InputError

if TYPE_CHECKING:
    from railgraph.model.document import Document

__all__ = ["convert", "derive", "draw", "inspect", "tree"]

_In = Annotated[Path, typer.Argument(metavar="IN", help="A plan in ОФ-ТД, railML or .sps.", readable=False)]
_Out = Annotated[Path, typer.Argument(metavar="OUT", help="The file to write: .xml, .sps or .railml.", readable=False)]


def _write(document: "Document", target: Path, format: str) -> None:
    from railgraph.files import render, write_bytes
    from railgraph.output import say

    written = render(document, format)
    write_bytes(target, written.content)
    for loss in written.losses:
        say(f"{target}: {loss}")


def inspect(file: File, format: As = Shape.TABLE, output: Output = None) -> None:
    """Say what was recognised, guessed and skipped in a file."""
    from railgraph.files import read
    from railgraph.inspection import account, account_lines, account_rows
    from railgraph.output import emit, printable, send
    from railgraph.settings import settings_for

    names = settings_for(file).names
    refusal = None
    try:
        document = read(file, names)
    except InputError as error:
        document, refusal = read(file, names, strict=False), error
    whole = account(document)
    if format is Shape.TABLE:
        send("".join(f"{printable(line)}\n" for line in account_lines(whole)), output)
    else:
        emit(format, output, whole, ["what", "name", "count", "id", "line"], account_rows(whole))
    if refusal:
        raise refusal


def convert(source: _In, target: _Out, to: To = None) -> None:
    """Write a plan in another format, and say what that cannot hold."""
    from railgraph.files import format_for, read
    from railgraph.inspection import left_behind
    from railgraph.output import say
    from railgraph.settings import settings_for

    format = format_for(target, to)
    document = read(source, settings_for(source).names)
    _write(document, target, format)
    for sentence in left_behind(document):
        say(f"{source}: {sentence}")


def draw(file: File, station: Stations = None, output: Output = None, lang: Lang = None) -> None:
    """Draw a plan as SVG."""
    from railgraph.drawing.svg import draw_plan
    from railgraph.output import send
    from railgraph.sheets import only_sheet, open_sheets

    if output and output.suffix.lower() in (".png", ".pdf", ".jpg", ".jpeg"):
        raise InputError(str(output), "a drawing is written as SVG only", "End the name in .svg.")
    sheet = only_sheet(open_sheets(file), station)
    send(draw_plan(sheet.plan, sheet.circuits, title=sheet.station, language=language_of(lang)) + "\n", output)


def tree(file: File, station: Stations = None, format: As = Shape.TABLE, output: Output = None) -> None:
    """Print a plan's attributed parse tree."""
    from railgraph.output import emit, printable, send
    from railgraph.parse_tree import parse_tree, tree_json, tree_lines, tree_rows
    from railgraph.sheets import narrow, open_sheets

    trees = [parse_tree(sheet.plan) for sheet in narrow(open_sheets(file), station)]
    if format is Shape.TABLE:
        send("".join(f"{printable(line)}\n" for each in trees for line in tree_lines(each)), output)
    else:
        rows: list[dict[str, Any]] = [row for each in trees for row in tree_rows(each)]
        emit(format, output, {"trees": list(map(tree_json, trees))}, rows[0] if rows else (), rows)


def derive(
    source: _In,
    target: _Out,
    to: To = None,
    tonal: Annotated[bool, typer.Option("--tonal", help="Use tonal circuits, not phase-sensitive ones.")] = False,
    transpose: Annotated[
        bool, typer.Option("--transpose", help="Add transpositions where polarity cannot otherwise alternate.")
    ] = False,
    station: Stations = None,
    format: As = Shape.TABLE,
    output: Output = None,
    lang: Lang = None,
) -> None:
    """Make a first two-rail plan from a schematic one."""
    from railgraph.files import format_for
    from railgraph.findings_view import present
    from railgraph.model.document import Document
    from railgraph.outcome import Outcome, records_of
    from railgraph.output import say
    from railgraph.services.derivation import derive_two_rail
    from railgraph.sheets import only_sheet, open_sheets, rule_codes

    written_as, language = format_for(target, to), language_of(lang)
    if written_as == "railml3":
        raise InputError(str(target), "railML cannot hold a two-rail plan's equipment", "Write .xml (ОФ-ТД) or .sps.")
    if target.exists() and source.exists() and target.samefile(source):
        raise InputError(str(target), "is the schematic plan itself, which would be lost", "Name another file.")
    schematic = only_sheet(open_sheets(source), station)
    if schematic.plan.kind != "schematic":
        raise InputError(str(source), "is not a schematic plan", "A two-rail plan is derived from a schematic one.")
    derivation = derive_two_rail(schematic.plan, schematic.circuits, transpose=transpose, tonal=tonal)
    _write(Document(str(target), written_as, [derivation.plan]), target, written_as)
    for remark in derivation.remarks:
        say(remark.say(language))
    # Read back, so that the findings name lines of the new file.
    derived = only_sheet(open_sheets(target), None)
    outcome = Outcome("check", derived.station, language)
    outcome.take([derived])
    outcome.records = records_of(derived.check(rule_codes("EPFT")), language, derived.station)
    present(outcome, format, output, None)
    raise typer.Exit(outcome.exit_status)
