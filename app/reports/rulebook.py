"""The rule catalogue as records, and as manual pages in Markdown."""

import json
from itertools import groupby
from typing import Any

from railgraph.model.language import Language, Text
from railgraph.model.plan import PlanKind
from railgraph.reports.phrases import texts
from railgraph.services.findings.catalogue import Rule, catalogue
from railgraph.services.findings.manual import parse_manual
from railgraph.services.findings.wording import NOUNS

_PRACTICE = Text("1520 mm practice only", "только для практики колеи 1520 мм")
_RULE_UNCONFIRMED = Text("a default, not a cited norm", "умолчание, а не ссылка на норматив")
_SETTINGS = Text("Limits, with their defaults:", "Пороги и их значения по умолчанию:")
_CASES = {
    "brief": ("toml", Text("With the brief:", "При техническом задании:")),
    "case_limits": ("toml", Text("With the limits:", "При порогах:")),
    "fails": ("sps", Text("Fails:", "Нарушение:")),
    "passes": ("sps", Text("Passes:", "Верно:")),
}
_OPENING = """# Rules

`scripts/write_rules_page.py` makes this page from the rules themselves; `railgraph rules CODE` prints one entry.
Codes never change. Any rule can be turned off, or given another severity or limit, in
[railgraph.toml](settings.md). The cases are in the [.sps notation](notation.md), or for a map in
[CSV](maps.md), and each is a test.

Structure rules run first, and what fails there with an error is left out of the later rules. A rule that lacks its
data says so in the note A101.
"""


def rule_record(rule: Rule, language: str) -> dict[str, Any]:
    return {
        "code": rule.code,
        "severity": rule.severity,
        "group": rule.group.say(language),
        "title": rule.title.say(language),
        "plans": rule.plans,
        "practice": "1520" if rule.practice else None,
        "limits": dict(rule.limits),
        "unconfirmed": rule.unconfirmed,
        **parse_manual(rule)._asdict(),
    }


def _wording(text: Text, language: str) -> str:
    return text.say(language).replace("{", "‹").replace("}", "›")


def manual_page(rule: Rule, language: str) -> str:
    """One rule's entry. The reasons are written in English only, so the Russian page shows the messages."""
    facts = [
        texts("findings")[rule.severity],
        *([NOUNS[kind] for kind in rule.plans] * (len(rule.plans) < len(PlanKind))),
    ]
    facts += [_PRACTICE] * rule.practice + [_RULE_UNCONFIRMED] * ("rule" in rule.unconfirmed)
    summary = "; ".join(fact.say(language) for fact in facts)
    parts = [f"### {rule.code}: {rule.title.say(language)}", f"{summary[0].upper()}{summary[1:]}."]
    manual = parse_manual(rule)
    if language == Language.EN:
        parts.append(manual.why)
    else:
        parts += [_wording(text, language) for text in (*rule.messages.values(), rule.mend)]
    if rule.limits:
        lines = [
            f"{key} = {json.dumps(value, ensure_ascii=False)}"
            + f"  # {_RULE_UNCONFIRMED.say(language)}" * (key in rule.unconfirmed)
            for key, value in rule.limits.items()
        ]
        parts += [_SETTINGS.say(language), "\n".join(["```toml", f"[rules.{rule.code}]", *lines, "```"])]
    for key, (syntax, title) in _CASES.items():
        if case := getattr(manual, key):
            parts += [title.say(language), f"```{'csv' if syntax == 'sps' and not rule.plans else syntax}\n{case}```"]
    return "\n\n".join(filter(None, parts)) + "\n"


def rules_page() -> str:
    """The whole of docs/rules.md."""
    rules = catalogue().values()
    index = ["| Code | Severity | Rule | Правило |", "|---|---|---|---|"]
    index += [f"| {rule.code} | {rule.severity} | {rule.title.en} | {rule.title.ru} |" for rule in rules]
    parts = [_OPENING, "\n".join(index) + "\n"]
    for group, members in groupby(rules, lambda rule: rule.group.en):
        parts += [f"## {group}\n", *(manual_page(rule, Language.EN) for rule in members)]
    return "\n".join(parts)
