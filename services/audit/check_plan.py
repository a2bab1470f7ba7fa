"""Run the rules on one plan."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from typing import Any

from railgraph.model.building import building
from railgraph.model.finding import Finding, Location, Severity
from railgraph.model.language import Text
from railgraph.services.findings.audit_codes import NOT_RUN
from railgraph.services.findings.catalogue import Lack, Rule, RuleSetting, catalogue, raised
from railgraph.services.findings.fingerprints import Surroundings, stamp_fingerprints
from railgraph.services.findings.locations import locate
from railgraph.services.findings.wording import phrase
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.rules.survey.mapping import GUESSED, guessed_junctions


def _applies(rule: Rule, setting: RuleSetting, subject: PlanFacts) -> bool:
    if subject.plan.kind not in rule.plans or (rule.code[0] == "B" and subject.brief is None):
        return False
    if setting.enabled is not None:
        return setting.enabled
    # A survey shows few joints and names, and nobody drew it to a norm: only rules that are asked for say so.
    return not rule.practice or (subject.profile.turns_on(rule.code) and not subject.surveyed)


@building()
def check_plan(
    facts: PlanFacts, only: Collection[str] | None = None, brief: Mapping[str, Any] | None = None
) -> list[Finding]:
    """The findings of the rules, or of those in `only`, structure first. Rules that lack data are listed in notes."""
    plan, document, settings, surveyed = facts.plan, facts.name, facts.rules, facts.surveyed
    subject = facts.for_rules(brief)
    findings: list[Finding] = []
    lacks: defaultdict[Text, list[str]] = defaultdict(list)
    failed: set[str] = set()
    for rule in catalogue().values():
        setting = settings.get(rule.code, RuleSetting())
        wanted = _applies(rule, setting, subject) and (only is None or rule.code in only)
        # Structure rules run even when unwanted, since the later ones rely on what they leave out.
        structural = rule.code[0] == "S"
        if rule.check is None or not (wanted or structural):
            continue
        if failed and not structural:
            subject.broken = failed | {subject.circuit_at[id].id for id in failed if id in subject.circuit_at}
            failed = set()
        for hit in rule.check(subject, **setting.limits):
            if isinstance(hit, Lack):
                if wanted and (setting.enabled or not surveyed) and rule.code not in lacks[hit.what]:
                    lacks[hit.what].append(rule.code)
                continue
            if any(thing.id in subject.broken for thing in hit.things):
                continue
            if structural and rule.severity is Severity.ERROR:
                failed.update(thing.id for thing in hit.things if thing.id)
            if wanted:
                where = tuple(locate(document, plan, thing) for thing in hit.things) or (Location(document),)
                findings.append(Finding(rule.code, setting.severity or rule.severity, hit.arguments, where))
    for hit in guessed_junctions(plan) if surveyed and (only is None or GUESSED.code in only) else ():
        where = tuple(locate(document, plan, thing) for thing in hit.things)
        findings += raised(GUESSED, settings, hit.arguments, where)
    for what, codes in lacks.items():
        arguments = {"rules": codes, "what": phrase(*what), "key": what.en}
        findings += raised(NOT_RUN, settings, arguments, (Location(document),))
    if findings:
        stamp_fingerprints(findings, {document: Surroundings(plan, facts.circuits)})
    return findings
