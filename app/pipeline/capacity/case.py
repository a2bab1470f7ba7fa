"""A scenario with the plan of its station."""

from dataclasses import dataclass

from railgraph.model.scenario import Scenario
from railgraph.model.scenario_results import Assessment
from railgraph.services.audit.waivers import waived
from railgraph.services.capacity.assessing import assess
from railgraph.services.plans.facts import PlanFacts


@dataclass(frozen=True, slots=True)
class Case:
    scenario: Scenario
    facts: PlanFacts

    def assess(self) -> Assessment:
        """Under the settings and waivers of the station's railgraph.toml."""
        facts = self.facts
        found = assess(self.scenario, facts.plan, facts.circuits, station=facts.station, settings=facts.rules)
        found.findings = waived(found.findings, facts.settings)
        return found
