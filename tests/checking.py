"""Check a plan that was built in a test."""

from railgraph.services.audit.check_plan import check_plan
from railgraph.services.findings.settings import CheckSettings
from railgraph.services.plans.facts import PlanFacts


def checked(plan, name, *, practice=True, settings=None, **options):
    chosen = CheckSettings("1520" if practice else "other", settings or {})
    return check_plan(PlanFacts(plan, name, "sps", chosen, default_profile="1520"), **options)
