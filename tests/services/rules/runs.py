"""Check a plan typed in the notation."""

from railgraph.ingest.sps import read
from railgraph.model.brief import parse_brief
from railgraph.services.findings.catalogue import RuleSetting
from railgraph.services.findings.wording import word
from tests.checking import checked


def typed(text, header="schematic station"):
    """The plan of these runs, which are parted by semicolons or line ends."""
    return read(f"{header}\n{text.replace(';', chr(10))}".encode(), "plan.sps").plan


def run(plan, brief=None, limits=None):
    plan = typed(plan) if isinstance(plan, str) else plan
    settings = {code: RuleSetting(limits=given) for code, given in (limits or {}).items()}
    brief = brief and parse_brief(brief, "brief.toml")
    findings = checked(plan, "plan.sps", brief=brief, settings=settings)
    assert all(word(finding, "en") != word(finding, "ru") for finding in findings)
    return findings


def found(plan, prefix, **options):
    """The findings whose codes start with `prefix`, each as its code and the id of its culprit."""
    return [(f.code, f.where[0].id) for f in run(plan, **options) if f.code.startswith(prefix)]


def codes(plan, prefix, **options):
    return [code for code, _ in found(plan, prefix, **options)]


def lacks(plan, code, **options):
    """What the rule says that it lacks."""
    return [f.arguments["what"]["en"] for f in run(plan, **options) if code in f.arguments.get("rules", ())]
