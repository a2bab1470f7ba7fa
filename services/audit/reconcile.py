"""Reconcile one plan with another."""

from collections.abc import Collection

from railgraph.model.building import building
from railgraph.model.finding import Reconciliation
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.reconciliation.engine import reconcile_plans


@building()
def reconcile_pair(source: PlanFacts, derived: PlanFacts, only: Collection[str] | None = None) -> Reconciliation:
    """The source is side A. Where the two have different settings for a rule, the source's hold."""
    result = reconcile_plans(source, derived, {**derived.rules, **source.rules})
    result.findings = [finding for finding in result.findings if only is None or finding.code in only]
    derived.source, derived.reconciliation = source, result
    return result
