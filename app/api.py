"""The public functions that need no database."""

import os
from typing import TYPE_CHECKING

from railgraph import files
from railgraph.model.circuit import Circuit
from railgraph.model.document import Document, Format
from railgraph.model.errors import RailgraphError, suggestion
from railgraph.model.finding import Finding, Reconciliation
from railgraph.model.language import Language
from railgraph.model.plan import Plan
from railgraph.services.circuit_names import in_name_order
from railgraph.services.wording import word
from railgraph.settings import Settings, read_brief, settings_for
from railgraph.sheets import Sheet, only_sheet, open_sheets, path_within, sheets_of, tell_apart, waived

if TYPE_CHECKING:
    import networkx as nx

__all__ = ["check", "circuits", "message", "read", "reconcile", "to_networkx", "write"]

_Path = str | os.PathLike[str]
#: Wherever a plan is wanted, a document or a file's path will do.
_Source = Plan | Document | _Path


def _document(source: _Source) -> Document:
    if isinstance(source, Plan):
        return Document(source.name or "plan", Format.SPS, [source])
    return source if isinstance(source, Document) else read(source)


def _sheets(source: _Source) -> list[Sheet]:
    if isinstance(source, Plan):
        return sheets_of(_document(source), source.name or "plan", Settings())
    if isinstance(source, Document):
        settings = settings_for(source.path)
        return sheets_of(source, path_within(source.path, settings.folder), settings)
    return open_sheets(source)


def read(path: _Path) -> Document:
    """Read a plan in ОФ-ТД, railML 2, railML 3 or .sps; the format is told by the content."""
    return files.read(path, settings_for(path).names)


def write(source: _Source, path: _Path, *, format: str | None = None) -> list[str]:
    """Write as "oftd", "sps" or "railml3", by default as the extension says. Returns what that cannot hold."""
    written = files.render(_document(source), files.format_for(path, format))
    files.write_bytes(path, written.content)
    return list(written.losses)


def circuits(source: _Source) -> list[Circuit]:
    """The track circuits, with their names, marks, lengths and ends."""
    return [circuit for sheet in _sheets(source) for circuit in in_name_order(sheet.listed().circuits)]


def check(source: _Source, *, brief: _Path | None = None) -> list[Finding]:
    """The findings of the rules, under the nearest railgraph.toml and the design brief, if one is given."""
    demands = None if brief is None else read_brief(brief)
    return [finding for sheet in _sheets(source) for finding in waived(sheet.check(brief=demands), sheet)]


def reconcile(a: _Source, b: _Source) -> Reconciliation:
    """Pair two plans of one place, and find the edits that explain their difference."""
    first, second = (only_sheet(_sheets(source), None) for source in (a, b))
    sides = [(a, first), (b, second)]
    tell_apart([(os.fspath(x) if isinstance(x, str | os.PathLike) else sheet.name, [sheet]) for x, sheet in sides])
    result = second.reconcile(first)
    result.findings = waived(result.findings, first, second)
    return result


def message(finding: Finding, lang: str = "en") -> str:
    """A finding in words, in "en" or "ru"."""
    if lang not in list(Language):
        raise RailgraphError(f"no language {lang!r}. {suggestion(lang, Language)}")
    return word(finding, lang)


def to_networkx(source: _Source) -> "nx.MultiGraph[str]":
    """A node for each element and an edge for each track, keyed by their ids."""
    import networkx as nx

    plan = _document(source).plan
    graph: nx.MultiGraph[str] = nx.MultiGraph()
    for id, element in plan.elements.items():
        own = {"kind": element.kind.value, "name": element.name, "ordinate": element.ordinate}
        graph.add_node(id, **element.attributes, **own, position=element.position)
    for id, track in plan.tracks.items():
        own_ports = {"name": track.name, "length": track.length, "ports": (tuple(track.a), tuple(track.b))}
        graph.add_edge(track.a.element, track.b.element, id, **track.attributes, **own_ports)
    return graph
