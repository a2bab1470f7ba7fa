"""The settings that bear on findings."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from railgraph.model.finding import Severity, Waiver
from railgraph.services.findings.catalogue import RuleSetting


@dataclass(frozen=True, slots=True)
class CheckSettings:
    practice: str | None = None
    rules: Mapping[str, RuleSetting] = field(default_factory=dict)
    waivers: tuple[Waiver, ...] = ()

    def rules_over(self, profile_rules: Mapping[str, Mapping[str, Any]]) -> dict[str, RuleSetting]:
        """The settings of the rules: those of railgraph.toml, over those of the profile."""
        rules = dict(self.rules)
        for code, table in profile_rules.items():
            own, limits = rules.get(code, RuleSetting()), dict(table)
            # Only the user can insist on a rule, so that it runs even on a survey.
            off, severity = limits.pop("enabled", None) is False, limits.pop("severity", None)
            if off or severity or limits:
                enabled = False if off and own.enabled is None else own.enabled
                rules[code] = RuleSetting(
                    enabled, own.severity or (severity and Severity(severity)), {**limits, **own.limits}
                )
        return rules
