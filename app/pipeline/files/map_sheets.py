"""A map sheet is the map of one document, ready to be checked, reconciled and drawn."""

import os
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace

from railgraph.model.building import building
from railgraph.model.document import Document
from railgraph.model.errors import InputError, RailgraphError, suggestion
from railgraph.model.finding import Finding, Reconciliation
from railgraph.model.ground import Ground
from railgraph.model.maps import Map, MapSection, Stop
from railgraph.pipeline.files.reading import read, with_practice
from railgraph.pipeline.files.settings import Settings, settings_for
from railgraph.pipeline.files.sheets import narrow, path_within, sheets_of, waived
from railgraph.services.plans.facts import PlanFacts

#: Metres beyond a station's ends that count as its own, which takes in the distant signals.
APPROACH = 2000


@dataclass(slots=True, eq=False)
class MapSheet:
    #: What findings call it: the document's path within its region.
    name: str
    format: str
    map: Map
    settings: Settings
    region: str = ""
    #: Each plan that it was reconciled against, and the result.
    reconciliations: list[tuple[PlanFacts, Reconciliation]] = field(default_factory=list)

    def check(self, only: Collection[str] | None = None) -> list[Finding]:
        from railgraph.services.audit.check_map import check_map

        with building():
            return check_map(self.map, self.name, settings=self.settings.rules, only=only)

    def reconcile(
        self,
        source: PlanFacts,
        only: Collection[str] | None = None,
        stops: Sequence[Stop] | None = None,
        detail: PlanFacts | None = None,
    ) -> Reconciliation:
        """Reconcile the map, as side B, against a plan, as side A.

        `stops` say where it passes that plan's station. `detail` is the station's two-rail plan, reconciled already.
        """
        from railgraph.services.audit.check_plan import check_plan
        from railgraph.services.maps.compare.reconciling import reconcile_map

        rules = {**self.settings.rules, **source.settings.rules}
        two_rail = (detail, detail.reconciliation) if detail and detail.reconciliation else None
        unsuited = (
            {finding.where[0].id for finding in check_plan(detail, only=["E107"]) if finding.code == "E107"}
            if detail
            else ()
        )
        with building():
            result = reconcile_map(
                source,
                self.map,
                self.name,
                rules,
                station=source.station,
                stops=stops,
                detail=two_rail,
                unsuited=unsuited,
            )
        result.findings = [finding for finding in result.findings if only is None or finding.code in only]
        self.reconciliations.append((source, result))
        return result

    def held_against(
        self, sheets: list[PlanFacts], stations: Collection[str] | None = None, only: Collection[str] | None = None
    ) -> Reconciliation:
        """Reconcile the map against the plans of one document, and against their tracks if those were surveyed."""
        chosen, whole = narrow(sheets, stations), Reconciliation([], [], [])
        surveyed = chosen[0].plan.surveyed
        self.reconciliations = []
        if surveyed and len(chosen) > 1:
            self.reconcile_network(chosen)
        else:
            for sheet in chosen:
                self.reconcile(sheet)
        for sheet, result in self.reconciliations:
            result.findings = self.waived(
                [each for each in result.findings if only is None or each.code in only], sheet
            )
            whole.pairs += result.pairs
            whole.findings += result.findings
        if surveyed:
            off_track = self.off_track(sheets, document_of(sheets), only, chosen if stations else None)
            whole.findings += self.waived(off_track, chosen[0])
        return whole

    def reconcile_network(self, network: Sequence[PlanFacts]) -> None:
        """Reconcile the map against the surveyed places that it passes. The rest matter only if it passes none."""
        from railgraph.services.maps.compare.codes import NOT_PASSED
        from railgraph.services.maps.compare.vicinity import Vicinity

        vicinity, passed = Vicinity(self.map), []
        for sheet in network:
            part = vicinity.around([each.location for each in sheet.plan.elements.values() if each.location])
            if part.sections:
                result = replace(self, map=part, reconciliations=[]).reconcile(sheet)
                if all(finding.code != NOT_PASSED.code for finding in result.findings):
                    passed.append((sheet, result))
        self.reconciliations += passed
        if not passed:
            self.reconcile(replace(network[0], station=document_of(network)))

    def off_track(
        self,
        survey: Sequence[PlanFacts],
        name: str,
        only: Collection[str] | None,
        within: Sequence[PlanFacts] | None = None,
    ) -> list[Finding]:
        """The findings on posts that lie off the tracks of the document `name`; `within` narrows them to some plans."""
        from railgraph.services.maps.compare.surveyed import distances_to_track, posts_off_track

        def courses(sheets: Sequence[PlanFacts]) -> list[Sequence[Ground]]:
            return [track.course for sheet in sheets for track in sheet.plan.tracks.values() if track.course]

        found = posts_off_track(self.map, self.name, courses(survey), self.settings.rules, survey=name)
        if within is not None:
            inside = distances_to_track(self.map, courses(within))
            found = [finding for finding in found if any(place.id in inside for place in finding.where)]
        return [finding for finding in found if only is None or finding.code in only]

    def waived(self, findings: list[Finding], *sheets: PlanFacts) -> list[Finding]:
        """The findings, with the waivers of its own railgraph.toml and of these sheets' applied."""
        return waived(findings, self, *sheets)

    def stops_at(self, station: str) -> list[Stop]:
        from railgraph.services.maps.stops import stops_named, stops_of

        return stops_named(station, stops_of(self.map))

    def no_such_station(self, station: str) -> RailgraphError:
        names = {each.name for each in self.map.objects() if each.type == "station" and each.name}
        return RailgraphError(f"no station {station!r} here. {suggestion(station, names)}")

    def near(self, stops: Sequence[Stop], findings: list[Finding]) -> list[Finding]:
        """The findings on posts and objects at these stops, or on their approaches."""
        ids: set[str | None] = set()
        for stop in stops:
            for post in self.section(stop.section).posts:
                if stop.low - APPROACH <= post.coordinate <= stop.high + APPROACH:
                    ids.update((post.id, *(each.id for each in post.objects)))
        return [finding for finding in findings if any(place.id in ids for place in finding.where)]

    def section(self, wanted: str) -> MapSection:
        """By its id, its name or its number."""
        for key in (wanted, f"s{wanted}"):
            for section in self.map.sections:
                if key.casefold() in (section.id, section.label.casefold()):
                    return section
        labels = [section.label for section in self.map.sections]
        raise InputError(self.name, f"has no section {wanted!r}. {suggestion(wanted, labels)}")


def document_of(sheets: Sequence[PlanFacts]) -> str:
    """What findings call the document that these plans are from."""
    return sheets[0].name.rpartition("#")[0] if len(sheets) > 1 else sheets[0].name


def map_sheet_of(document: Document, path: str, settings: Settings) -> MapSheet:
    return MapSheet(path, document.format, _map_of(document), settings)


def _map_of(document: Document) -> Map:
    if document.map is None:
        cure = "`railgraph map build` makes a map from plans."
        raise InputError(document.path, "is a plan, where an on-board map is needed", cure)
    return document.map


def open_document(file: str | os.PathLike[str], *, strict: bool = True) -> Document:
    """The plans or the map in a file, read under the nearest settings."""
    settings = settings_for(file)
    document = read(file, settings.names, strict=strict, pickets_from=settings.pickets_from, encoding=settings.encoding)
    return with_practice(document, settings.practice)


def open_map(file: str | os.PathLike[str]) -> Document:
    """As `open_document`, but a plan is refused."""
    _map_of(document := open_document(file))
    return document


def open_any(file: str | os.PathLike[str]) -> list[PlanFacts] | MapSheet:
    settings, document = settings_for(file), open_document(file)
    path = path_within(file, settings.folder)
    return sheets_of(document, path, settings) if document.map is None else map_sheet_of(document, path, settings)
