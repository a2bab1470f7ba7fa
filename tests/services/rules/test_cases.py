"""The cases on each rule's manual page, run as tests."""

import tomllib
from string import Formatter

import pytest

from railgraph.ingest.maps import table_reader
from railgraph.ingest.sps import read
from railgraph.model.brief import parse_brief
from railgraph.model.language import Language
from railgraph.services.audit.check_map import check_map
from railgraph.services.audit.check_plan import check_plan
from railgraph.services.findings.catalogue import RuleSetting, catalogue
from railgraph.services.findings.manual import parse_manual
from railgraph.services.findings.wording import word
from railgraph.services.plans.facts import PlanFacts
from tests.checking import checked

RULES = catalogue()
CHECKED = [code for code, rule in RULES.items() if rule.check]


def findings_of(code, case):
    manual = parse_manual(RULES[code])
    if code[0] == "M":
        settings = {code: RuleSetting(limits=tomllib.loads(manual.case_limits))}
        return check_map(table_reader.read(case.encode(), "case.csv").map, "case.csv", settings=settings)
    plan = read(case.encode(), "case.sps").plan
    brief = parse_brief(tomllib.loads(manual.brief), "brief.toml") if manual.brief else None
    if "practice" in plan.attributes:
        return check_plan(PlanFacts(plan, "case.sps"), brief=brief)
    return checked(plan, "case.sps", brief=brief)


def placeholders(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name}


@pytest.mark.parametrize("code", CHECKED)
def test_the_failing_case_gives_the_code_in_both_languages(code):
    manual = parse_manual(RULES[code])
    found = [finding for finding in findings_of(code, manual.fails) if finding.code == code]
    assert found
    for finding in found:
        assert word(finding, Language.EN) != word(finding, Language.RU)


@pytest.mark.parametrize("code", CHECKED)
def test_the_passing_case_runs_the_rule_and_keeps_it(code):
    manual = parse_manual(RULES[code])
    findings = findings_of(code, manual.passes)
    assert [word(f) for f in findings if f.code == code or code in f.arguments.get("rules", ())] == []
    # A broken element is left out of the later rules, so it would pass any of them.
    assert [word(f) for f in findings if f.code[0] == "S" and f.fails] == []


@pytest.mark.parametrize("code", RULES)
def test_both_languages_take_the_same_arguments(code):
    rule = RULES[code]
    for text in (rule.title, rule.mend, *rule.messages.values()):
        assert placeholders(text.en) == placeholders(text.ru)
        assert bool(text.en) == bool(text.ru)


@pytest.mark.parametrize("code", CHECKED)
def test_a_rule_says_why_and_has_limits_that_toml_can_set(code):
    rule = RULES[code]
    assert len(parse_manual(rule).why.split("\n\n")) > 1
    assert all(isinstance(default, int | float | tuple) for default in rule.limits.values())
    assert set(rule.unconfirmed) <= {"rule", *rule.limits}


def test_a_manual_page_comes_apart_into_prose_and_cases():
    manual = parse_manual(RULES["B101"])
    assert manual.brief == 'traction = "ac"\n'
    assert manual.fails == "schematic station(current=dc)\nT(line) L(900) T\n"
    assert manual.passes == manual.fails.replace("dc", "ac")
    assert "Fails" not in manual.why
    assert parse_manual(RULES["A101"])[1:] == ("", "", "", "")
