"""Match waivers with findings."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from railgraph.model.finding import Finding, Location, Waiver
from railgraph.services.audit_codes import SHARED_WAIVER, STALE_WAIVER
from railgraph.services.catalogue import Rule, RuleSetting, raised
from railgraph.services.fingerprints import fingerprint_of

__all__ = ["apply_waivers"]


def apply_waivers(
    findings: list[Finding], waivers: Iterable[Waiver], settings: Mapping[str, RuleSetting], *, complete: bool
) -> list[Finding]:
    """Waive what matches, and return findings about the waivers that could not be used.

    A waiver is called stale only when the findings are `complete`, since else it may belong to another part.
    """
    by_fingerprint = defaultdict(list)
    for finding in findings:
        by_fingerprint[finding.fingerprint].append(finding)
    remarks = []

    def remark(rule: Rule, waiver: Waiver, matches: list[Finding]) -> None:
        arguments = {"waived": waiver.fingerprint, "reason": waiver.reason, "origin": waiver.origin}
        where: tuple[Location, ...] = tuple(match.where[0] for match in matches if match.where)
        for finding in raised(rule, settings, {**arguments, "count": len(matches)}, where):
            finding.fingerprint = fingerprint_of(rule.code, waiver.fingerprint)
            remarks.append(finding)

    for waiver in waivers:
        matches = by_fingerprint.get(waiver.fingerprint, [])
        if len(matches) == 1:
            matches[0].waiver = waiver
        elif matches:
            remark(SHARED_WAIVER, waiver, matches)
        elif complete:
            remark(STALE_WAIVER, waiver, matches)
    return remarks
