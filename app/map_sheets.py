"""A map sheet is the map of one document, ready to be checked, reconciled and drawn."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from railgraph.files import building
from railgraph.model.document import Format
from railgraph.model.finding import Finding, Reconciliation
from railgraph.model.maps import Map, Stop
from railgraph.settings import Settings
from railgraph.sheets import Sheet

__all__ = ["MapSheet"]


@dataclass(slots=True, eq=False)
class MapSheet:
    #: What findings call it: the document's path within its region.
    name: str
    format: Format
    map: Map
    settings: Settings
    region: str = ""
    #: Each plan that it was reconciled against, and the result.
    reconciliations: list[tuple[Sheet, Reconciliation]] = field(default_factory=list)

    def check(self, only: Collection[str] | None = None) -> list[Finding]:
        from railgraph.services.maps.checking import check_map

        with building():
            return check_map(self.map, self.name, settings=self.settings.rules, only=only)

    def reconcile(
        self, source: Sheet, only: Collection[str] | None = None, stops: Sequence[Stop] | None = None
    ) -> Reconciliation:
        """Reconcile the map, as side B, against a plan, as side A. `stops` say where it passes that plan's station."""
        from railgraph.services.maps.reconciling import reconcile_map
        from railgraph.services.reconciliation.engine import Side

        side = Side(source.name, source.plan, source.circuits, source.format)
        rules = {**self.settings.rules, **source.settings.rules}
        with building():
            result = reconcile_map(side, self.map, self.name, rules, station=source.station, stops=stops)
        result.findings = [finding for finding in result.findings if only is None or finding.code in only]
        self.reconciliations.append((source, result))
        return result
