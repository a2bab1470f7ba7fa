"""A sheet is one plan of one document, ready to be checked, reconciled and drawn."""

import os
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable
from dataclasses import replace
from pathlib import Path

from railgraph.ingest.formats import format_named
from railgraph.model.building import building
from railgraph.model.circuit import Circuit
from railgraph.model.document import Document, plan_name
from railgraph.model.errors import InputError, RailgraphError, suggestion
from railgraph.model.spelling import fold_name
from railgraph.model.survey import without_position
from railgraph.pipeline.files.reading import read
from railgraph.pipeline.files.settings import Settings, settings_for
from railgraph.services.circuits.names import in_name_order
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.plans.surveys import same_place, stitch

#: The most names that a message lists.
_LISTED = 8


def path_within(file: str | os.PathLike[str], folder: Path | None) -> str:
    """A file's path within its region's folder; with no such folder, its name."""
    whole = Path(os.path.normpath(Path(file).absolute()))
    path = whole.relative_to(folder).as_posix() if folder else whole.name
    # A name in another encoding than the system's arrives with lone surrogates, which nothing can store.
    return path.encode("utf-8", "surrogateescape").decode("utf-8", "backslashreplace")


def sheets_of(document: Document, path: str, settings: Settings) -> list[PlanFacts]:
    # One station's name cannot stand for all those of a network.
    listed = None if document.surveyed and len(document.plans) > 1 else settings.station_of(path)
    return [
        PlanFacts(
            plan,
            plan_name(path, number, len(document.plans)),
            document.format,
            settings.checks,
            listed.name if listed else plan.name or plan.code or Path(path).stem,
            listed.code if listed else plan.code,
            default_profile=format_named(document.format).profile,
        )
        for number, plan in enumerate(document.plans)
    ]


def open_sheets(file: str | os.PathLike[str]) -> list[PlanFacts]:
    """The sheets of a file, under the nearest settings."""
    settings = settings_for(file)
    document = read(file, settings.names, pickets_from=settings.pickets_from, encoding=settings.encoding)
    if document.map is not None:
        cure = "`railgraph map info`, `check`, `draw`, `convert` and `reconcile` take a map."
        raise InputError(os.fspath(file), "is an on-board map, where a plan is needed", cure)
    return sheets_of(document, path_within(file, settings.folder), settings)


def tell_apart(opened: list[tuple[str, list[PlanFacts]]]) -> None:
    """Rename sheets of the same name after their files as given, or else number them."""
    counts = Counter(sheet.name for _, sheets in opened for sheet in sheets)
    taken: Counter[str] = Counter()
    for file, sheets in opened:
        for number, sheet in enumerate(sheets):
            if counts[sheet.name] > 1:
                sheet.name = plan_name(file, number, len(sheets))
            taken[sheet.name] += 1
            if taken[sheet.name] > 1:
                sheet.name += f" ({taken[sheet.name]})"


def only_sheet(sheets: list[PlanFacts], stations: Collection[str] | None) -> PlanFacts:
    """The one plan of a file, or the one of the station asked for."""
    chosen = narrow(sheets, stations)
    if len(chosen) > 1:
        names = ", ".join(sheet.station for sheet in chosen[:_LISTED]) + ", ..." * (len(chosen) > _LISTED)
        cause = f"holds {len(chosen)} plans ({names}), where one is needed"
        raise InputError(chosen[0].name.rpartition("#")[0], cause, "Choose one with --station.")
    return chosen[0]


def one_sheet(sheets: list[PlanFacts], stations: Collection[str] | None) -> PlanFacts:
    """As `only_sheet`, but a network is taken as a whole, and so are several places chosen from it."""
    chosen = narrow(sheets, stations)
    if len(chosen) == 1 or not chosen[0].plan.surveyed or (stations and len(stations) == 1):
        return only_sheet(sheets, stations)
    name = chosen[0].name.rpartition("#")[0]
    with building():
        plan = stitch([sheet.plan for sheet in chosen])
        return replace(chosen[0], name=name, plan=plan, station=name, code=None)


def _counterpart(sheet: PlanFacts, network: list[PlanFacts]) -> PlanFacts:
    """The part of a network that a single plan describes."""
    if sheet.plan.surveyed:
        found = [other for other in network if same_place(sheet.plan, other.plan)]
    else:
        wanted = [sheet.station, *filter(None, [sheet.code])]
        found = [other for other in network if is_called(wanted, other.station, other.code)]
    stations = [other for other in network if other.plan.place is sheet.plan.place]
    return only_sheet(found or stations or network, None)


def facing_sheets(
    a: list[PlanFacts], b: list[PlanFacts], stations: Collection[str] | None
) -> tuple[PlanFacts, PlanFacts]:
    """What to reconcile of two files: two networks as wholes, and of one network the place that the other file has."""
    networks = [sheets[0].plan.surveyed for sheets in (a, b)]
    if not any(networks) or (all(networks) and not stations):
        return one_sheet(a, stations), one_sheet(b, stations)
    # The two files may call a place differently, so a name need only be found in one of them.
    named = [any(is_called(stations or (), sheet.station, sheet.code) for sheet in sheets) for sheets in (a, b)]
    if all(named):
        return one_sheet(a, stations), one_sheet(b, stations)
    side = named.index(True) if any(named) else networks.index(bool(stations))
    known, others = only_sheet((a, b)[side], stations), (a, b)[1 - side]
    other = _counterpart(known, others) if networks[1 - side] else only_sheet(others, None)
    return (other, known) if side else (known, other)


def chosen_document(document: Document, stations: Collection[str] | None) -> Document:
    """The document with only these stations' plans."""
    if not stations:
        return document
    settings = settings_for(document.path)
    sheets = sheets_of(document, path_within(document.path, settings.folder), settings)
    return replace(document, plans=[sheet.plan for sheet in narrow(sheets, stations)])


def by_mark(sheets: Iterable[PlanFacts]) -> dict[str, list[tuple[PlanFacts, Circuit]]]:
    """Circuits grouped by mark, the simplest first."""
    groups = defaultdict(list)
    for sheet in sheets:
        for circuit in in_name_order(sheet.listed_circuits):
            groups[circuit.mark].append((sheet, circuit))
    return {mark: groups[mark] for mark in sorted(groups, key=lambda mark: (len(mark), mark))}


def is_called(wanted: Collection[str], name: str, code: str | None) -> bool:
    names = {fold_name(name), fold_name(without_position(name))}
    return any(fold_name(each) in names or each == code for each in wanted)


def narrow(sheets: list[PlanFacts], stations: Collection[str] | None) -> list[PlanFacts]:
    """The sheets of these stations, by name or code."""
    for wanted in stations or ():
        if sheets and not any(is_called([wanted], sheet.station, sheet.code) for sheet in sheets):
            raise RailgraphError(f"no station {wanted!r} here. {suggestion(wanted, {s.station for s in sheets})}")
    return [sheet for sheet in sheets if not stations or is_called(stations, sheet.station, sheet.code)]


def rule_codes(wanted: Iterable[str] | None) -> set[str] | None:
    """The codes meant by whole codes or group letters, which may be separated by commas; none means all."""
    if not wanted:
        return None
    from railgraph.services.findings.catalogue import catalogue

    codes: set[str] = set()
    for word in (word.strip().upper() for words in wanted for word in words.split(",")):
        meant = {code for code in catalogue() if fold_name(word) in (fold_name(code), fold_name(code[0]))}
        if not meant:
            raise RailgraphError(f"no rule {word!r}. {suggestion(word, catalogue())} `railgraph rules` lists them.")
        codes |= meant
    return codes
