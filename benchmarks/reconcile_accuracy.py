"""How well blind pairs with planted edits are reconciled, for each station of ten switches or more.

Run from the repository root: python -m benchmarks.reconcile_accuracy [FOLDER ...]
Invented stations are always scored, and so is each plan in the folders.
"""

import argparse
import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks.baselines import BASELINES
from benchmarks.planting import blind_trial, detailed_trial, orbits, without
from benchmarks.scoring import Score, reconcile_trial, score, switches_right
from benchmarks.stations import big_station
from railgraph.model.errors import InputError
from railgraph.model.kinds import SWITCHES, Kind
from railgraph.model.plan import Plan
from railgraph.pipeline.files.reading import read

MOST_EDITS = 10


def stations(folders: list[Path]) -> Iterator[tuple[str, Plan]]:
    for path in sorted(path for folder in folders for path in folder.rglob("*")):
        try:
            plans = read(path).plans if path.suffix in (".railml", ".xml", ".sps", ".planpro", ".zip") else []
        except InputError:
            print(f"{path.name}: unreadable, left out")
            continue
        yield from ((path.stem, p) for p in plans if sum(e.kind in SWITCHES for e in p.elements.values()) >= 10)
    yield "invented", big_station(60, seed=2)
    yield "invented, no joints or signals", without(big_station(60, seed=5), Kind.JOINT, Kind.SIGNAL)


def baseline_shares(plan: Plan, seed: int, seconds: float) -> list[str]:
    trial = blind_trial(plan, 5, seed)
    classes = [orbits(each) for each in trial.plain]
    shares = []
    for method in BASELINES.values():
        pairs = method(*trial.disguised, seconds) if seconds else None
        switches, right = switches_right(trial, pairs or (), classes)
        shares.append("not run" if pairs is None else f"{right / switches:.0%}")
    return shares


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="*", type=Path)
    parser.add_argument("--seed", type=int, default=1000, help="the first seed")
    parser.add_argument("--trials", type=int, default=20, help="for each station; they have 1 to 10 edits in turn")
    parser.add_argument("--seconds", type=float, default=5, help="for each baseline on each station; 0 skips them")
    options = parser.parse_args()
    row = "{:<34} {:>8} {:>6} {:>8} {:>6} {:>8} {:>8} {:>8} {:>8} {:>8}  {}".format
    print(row("station", "switches", "edits", "reported", "stray", "per edit", "no edits", "details", *BASELINES, ""))
    failed = False
    for name, plan in stations(options.folders):
        seeds = range(options.seed, options.seed + options.trials)
        trials = (blind_trial(plan, 1 + seed % MOST_EDITS, seed) for seed in seeds)
        blind = sum((score(trial, reconcile_trial(trial)) for trial in trials), Score())
        same = sum((score(t, reconcile_trial(t)) for t in (blind_trial(plan, 0, s) for s in seeds[:3])), Score())
        details = sum((score(t, reconcile_trial(t)) for t in (detailed_trial(plan, s) for s in seeds[:5])), Score())
        misses = blind.misses + ["no edits"] * bool(same.misses) + ["details"] * (details.reported < details.edits)
        failed |= bool(misses)
        print(
            row(
                name[:34],
                f"{blind.paired / blind.switches:.1%}",
                blind.edits,
                f"{blind.reported / blind.edits:.1%}",
                f"{blind.stray / max(blind.findings, 1):.1%}",
                f"{blind.findings / blind.edits:.2f}",
                f"{same.findings} found",
                f"{details.reported} of {details.edits}",
                *baseline_shares(plan, options.seed, options.seconds),
                f"MISSED: {', '.join(misses)}" if misses else "ok",
            ),
            flush=True,
        )
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
