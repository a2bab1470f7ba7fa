"""The settings that bear on findings."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from railgraph.model.finding import Waiver
from railgraph.services.findings.catalogue import RuleSetting


@dataclass(frozen=True, slots=True)
class CheckSettings:
    practice: str | None = None
    rules: Mapping[str, RuleSetting] = field(default_factory=dict)
    waivers: tuple[Waiver, ...] = ()
