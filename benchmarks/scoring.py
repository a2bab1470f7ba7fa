"""Score a reconciliation against the planted answer."""

from collections.abc import Iterable
from dataclasses import astuple, dataclass

from benchmarks.planting import Trial, orbits
from railgraph.model.finding import Reconciliation, Severity
from railgraph.model.kinds import SWITCHES
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.reconciliation.engine import reconcile_plans

__all__ = ["Score", "reconcile_trial", "score", "switches_right"]

_DOCUMENTS = ("original", "edited")


@dataclass(frozen=True, slots=True)
class Score:
    switches: int = 0
    paired: int = 0
    edits: int = 0
    reported: int = 0
    #: Errors and warnings; notes report nothing and are never stray.
    findings: int = 0
    stray: int = 0

    def __add__(self, other: "Score") -> "Score":
        return Score(*(mine + theirs for mine, theirs in zip(astuple(self), astuple(other), strict=True)))

    @property
    def misses(self) -> list[str]:
        """The targets that it falls short of."""
        targets = {
            "switches": self.paired >= 0.99 * self.switches,
            "edits": self.reported >= 0.95 * self.edits,
            "stray": self.stray <= 0.05 * self.findings,
            "findings": self.findings <= 1.5 * self.edits,
        }
        return [name for name, met in targets.items() if not met]


def reconcile_trial(trial: Trial) -> Reconciliation:
    first, second = (PlanFacts(p, name) for name, p in zip(_DOCUMENTS, trial.disguised, strict=True))
    return reconcile_plans(first, second)


def switches_right(trial: Trial, pairs: Iterable[tuple[str, str]], classes: list[dict[str, int]]) -> tuple[int, int]:
    """How many switches both plans have, and how many have their own partner or one that a symmetry gives."""
    original, edited = trial.plain
    shared = {id for id, element in original.elements.items() if element.kind in SWITCHES and id in edited.elements}
    right = 0
    for first, second in ((trial.origins[0][a], trial.origins[1][b]) for a, b in pairs):
        if first in original.elements and original.elements[first].kind in SWITCHES:
            right += any(first in own and own[first] == own.get(second) for own in classes)
    return len(shared), min(right, len(shared))


def score(trial: Trial, result: Reconciliation, symmetries: bool = True) -> Score:
    """A finding reports an edit only if its `where` names an edited item itself, or its image under a symmetry."""
    classes = [orbits(plan) for plan in trial.plain]
    switches, paired = switches_right(trial, [(pair.a, pair.b) for pair in result.pairs], classes)

    def images(ids: Iterable[str]) -> set[object]:
        return {*ids, *((n, own[id]) for n, own in enumerate(classes) for id in ids if id in own and symmetries)}

    sites = [images(edit.ids) for edit in trial.edits]
    findings = [finding for finding in result.findings if finding.severity is not Severity.NOTE]
    reported: set[int] = set()
    stray = 0
    for finding in findings:
        named = [trial.origins[_DOCUMENTS.index(place.document)].get(place.id or "") for place in finding.where]
        seen = images([id for id in named if id])
        about = {n for n, site in enumerate(sites) if not site.isdisjoint(seen)}
        reported |= about
        stray += not about
    return Score(switches, paired, len(sites), len(reported), len(findings), stray)
