"""Draw findings on real surveys at random, and plot them on contact sheets for someone to judge.

    python -m benchmarks.survey_findings FOLDER [SEED [RULE]]

It prints the findings of each rule in each file, and writes the sheets and the list of the draw into FOLDER.
"""

import csv
import random
import re
import sys
from collections import Counter
from pathlib import Path
from textwrap import fill
from typing import NamedTuple

import numpy as np
from matplotlib.figure import Figure

from railgraph.model.finding import Finding, Severity
from railgraph.model.ground import METRES_A_DEGREE
from railgraph.model.kinds import DIVERGING, Kind
from railgraph.model.survey import faults_of
from railgraph.pipeline.files.opening import open_plans
from railgraph.services.audit.check_plan import check_plan
from railgraph.services.findings.wording import word
from tests.conftest import SHARED

_DRAWN, _ROWS, _COLUMNS = 100, 4, 5
#: Metres from the middle of a picture to its side, where a rule needs other than the usual.
_USUAL_REACH, _REACHES = 40, {"S105": 200, "S120": 20, "S123": 25, "S126": 25, "S124": 60, "S129": 300, "S130": 1200}


class Drawn(NamedTuple):
    file: str
    finding: Finding
    plans: list


def all_findings() -> list[Drawn]:
    """Every error and warning. Notes only list what was guessed."""
    found = []
    for path in sorted([*(SHARED / "osm").iterdir(), *(SHARED / "gis").iterdir()]):
        facts = open_plans(path)
        plans = [own.plan for own in facts]
        own = [finding for plan in facts for finding in check_plan(plan) if finding.severity is not Severity.NOTE]
        print(path.name, dict(sorted(Counter(finding.code for finding in own).items())))
        found += [Drawn(path.name, finding, plans) for finding in own]
    return found


def _plot(axes, number: int, drawn: Drawn) -> None:
    """Each track has a colour, and dots at its vertices. Bridges and tunnels are thick; unwired track is dashed.

    The leg that a switch's tag calls diverging is dotted in black.
    """
    finding, middle = drawn.finding, np.array(drawn.finding.where[0].ground)
    reach, scale = _REACHES.get(finding.code, _USUAL_REACH), np.array([1, np.cos(np.radians(middle[0]))])

    def plane(grounds):
        return ((np.array(grounds) - middle) * scale * METRES_A_DEGREE)[..., ::-1]

    for plan in drawn.plans:
        for track in plan.tracks.values():
            line = plane(track.course)
            if (line.min(0) > reach).any() or (line.max(0) < -reach).any():
                continue
            thick = track.attributes.get("bridge") or track.attributes.get("tunnel")
            style = "--" if track.attributes.get("electrified") is False else "-"
            axes.plot(*line.T, style, marker=".", markersize=3, linewidth=2.2 if thick else 0.9)
            if finding.code == "S126" and (finding.where[0].id, DIVERGING) in (track.a, track.b):
                axes.plot(*line.T, "k:", linewidth=2.5)
            if finding.code == "S130" and "milestones" in track.extra:
                axes.annotate(track.extra["milestones"], line[len(line) // 2], fontsize=6)
        for element in plan.elements.values():
            symbol = {Kind.BUFFER_STOP: "ks", Kind.OPEN_END: "kx", Kind.SIGNAL: "g^"}.get(element.kind)
            if symbol and "towards" not in element.attributes and abs(spot := plane(element.location)).max() < reach:
                axes.plot(*spot, symbol, markersize=4)
    axes.plot(0, 0, "o", markersize=16, markerfacecolor="none", color="red")
    axes.set(xlim=(-reach, reach), ylim=(-reach, reach), xticks=[], yticks=[], aspect=1)
    said = re.split(r", so |\. [A-Z]", word(finding))[0]
    axes.set_title(fill(f"{number}. {finding.code} {drawn.file[:10]} ±{reach} m: {said}", 48), fontsize=8.5)


def _evidence(drawn: Drawn) -> str:
    """The tags of the culprit, which a picture cannot show."""
    item = next(plan.by_id[id] for plan in drawn.plans if (id := drawn.finding.where[0].id) in plan.by_id)
    return " ".join([*(fault.kind for fault in faults_of(item)), *map("=".join, item.source.items())])


def main(folder: Path, seed: int = 1, rule: str | None = None) -> None:
    found = [drawn for drawn in all_findings() if rule is None or drawn.finding.code in rule.split(",")]
    draw = sorted(random.Random(seed).sample(found, min(_DRAWN, len(found))), key=lambda drawn: drawn.finding.code)
    print(f"{len(draw)} of {len(found)} drawn:", dict(Counter(drawn.finding.code for drawn in draw)))
    folder.mkdir(parents=True, exist_ok=True)
    for first in range(0, len(draw), _ROWS * _COLUMNS):
        figure = Figure((3.3 * _COLUMNS, 3.7 * _ROWS), layout="constrained")
        for number, axes in zip(range(first, len(draw)), figure.subplots(_ROWS, _COLUMNS).flat, strict=False):
            _plot(axes, number + 1, draw[number])
        figure.savefig(folder / f"sheet-{first + 1:03}.png", dpi=95)
    with (folder / "draw.csv").open("w", encoding="utf-8", newline="") as listing:
        csv.writer(listing).writerows(
            [number, drawn.file, drawn.finding.code, *drawn.finding.position.values(), _evidence(drawn)]
            for number, drawn in enumerate(draw, 1)
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]), *map(int, sys.argv[2:3]), *sys.argv[3:4])
