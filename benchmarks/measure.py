"""Timing and memory, and the XML floor that speed is measured against."""

import gc
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

from lxml import etree

__all__ = ["best_times", "peak_megabytes", "verdict", "visit_xml"]


def visit_xml(*paths: Path) -> None:
    """The XML floor: parse each file with lxml, and visit every element and attribute from Python."""
    for path in paths:
        for element in etree.parse(path).iter():
            for _name, _value in element.items():
                pass


def best_times(*works: Callable[[], object], rounds: int = 7) -> list[float]:
    """The least seconds that each work took. They take turns, so that a busy spell slows them alike."""
    best = [float("inf")] * len(works)
    for _ in range(rounds):
        for number, work in enumerate(works):
            gc.collect()
            start = time.perf_counter()
            work()
            best[number] = min(best[number], time.perf_counter() - start)
    return best


def peak_megabytes(*arguments: str | Path) -> float:
    """The peak resident memory of a whole `railgraph` command."""
    # A fresh parent, since a child starts with the high-water mark of the process that forked it.
    probe = (
        "import resource, subprocess, sys;"
        "status = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL).returncode;"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss);"
        "sys.exit(status > 1)"
    )
    command = [sys.executable, "-c", probe, sys.executable, "-m", "railgraph", *map(str, arguments)]
    peak = int(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)
    return peak / (1e6 if sys.platform == "darwin" else 1e6 / 1024)


def verdict(what: str, figure: float, limit: float, unit: str = "x") -> bool:
    """Print a figure beside its limit, and say whether it is within."""
    within = figure <= limit
    print(f"{what:<66} {figure:7.1f} {unit:<2} (limit {limit:g}) {'ok' if within else 'MISSED'}", flush=True)
    return within
