"""A national network: loading it, auditing it again after one change, and asking about one of its stations.

Usage: python -m benchmarks.national [STATIONS]. A tenth of the stations is held against the floor and audited; a
hundredth gives the times that queries and pages are held against. The default, 5,000, takes about half an hour.
"""

import sys
import tempfile
from pathlib import Path
from statistics import median

from benchmarks.loading import Cost, floor_of, scratch_server, timed, warm_up
from benchmarks.measure import verdict
from benchmarks.querying import query_times
from benchmarks.regions import write_region
from benchmarks.workbench import measure_page

__all__ = ["main"]

_CHANGES = 5


def _megabytes(folder: Path) -> float:
    return sum(file.stat().st_size for file in folder.rglob("*") if file.is_file()) / 1e6


def _regional(scratch: Path, stations: int) -> tuple[Cost, list[bool]]:
    folder = scratch / "regional"
    write_region(folder, stations)
    with scratch_server(scratch / "regional-home") as server:
        warm_up(server, scratch / "warming")
        floor = floor_of(server, folder)
        # Before the floor's rows go, so that neither writes into the gaps that a removal leaves.
        load = timed(server, "load", folder)
        timed(server, "remove", "--all", "--region", "floor")
        full = timed(server, "audit", folder)
        again = []
        for changed in sorted(folder.glob("*/two-rail.xml"))[:: stations // _CHANGES + 1]:
            changed.write_bytes(changed.read_bytes().replace(b'"1/11"', b'"1/18"', 1))
            again.append(timed(server, "audit", folder).seconds)
    print(f"{stations} stations, {floor.rows:,} nodes and relationships")
    for what, seconds in (("floor", floor.seconds), ("load", load.seconds), ("audit", full.seconds)):
        print(f"  {what:<8}{seconds:7.1f} s")
    print(f"  the audit held {full.megabytes:.0f} MB")
    print(f"  again, each time with one file changed: {', '.join(f'{each:.1f}' for each in again)} s")
    return load, [
        verdict(f"load of {stations} / floor", load.seconds / floor.seconds, 1.5),
        verdict("audit after one change, median / full audit", 100 * median(again) / full.seconds, 5, "%"),
        # The server plans its statements anew for the first.
        verdict("the slowest / loading and auditing all", 100 * max(again) / (load.seconds + full.seconds), 5, "%"),
    ]


def _national(scratch: Path, stations: int, tenth: Cost) -> list[bool]:
    folder, few = scratch / "national", stations // 100
    names = write_region(folder, few)
    station, neighbour = names[few // 2], names[few // 2 + 1]
    with scratch_server(scratch / "national-home") as server:
        environment = {"RAILGRAPH_HOME": str(server.home)}
        warm_up(server, scratch / "warming")
        first = timed(server, "load", folder)
        timed(server, "audit", folder)
        small, small_page = query_times(server, station, neighbour), measure_page(environment, station)
        write_region(folder, stations)
        rest = timed(server, "load", folder)
        audit = timed(server, "audit")
        large, large_page = query_times(server, station, neighbour), measure_page(environment, station)
        disk = _megabytes(server.home / "neo4j" / "data" / "databases")
    seconds = first.seconds + rest.seconds
    print(
        f"{stations} stations: {_megabytes(folder):,.0f} MB of files, {disk:,.0f} MB stored, loaded in {seconds:.0f} s"
    )
    print(f"  audited in {audit.seconds:.0f} s, in {audit.megabytes:.0f} MB")
    print(f"  a station's page: {small_page.seconds * 1000:.0f} ms, then {large_page.seconds * 1000:.0f} ms")
    for name in small:
        print(f"  {name:<24}{small[name] * 1000:6.1f} ms, then {large[name] * 1000:6.1f} ms")
    worst = max(small, key=lambda name: large[name] / small[name])
    return [
        verdict(f"load of {stations} / load of {stations // 10}", seconds / tenth.seconds, 12),
        verdict("Python while loading, in all", max(rest.megabytes, tenth.megabytes), 1500, "MB"),
        verdict(f"the query that slows most ({worst}), {stations} / {few} stored", large[worst] / small[worst], 2),
        verdict(f"a station's page, {stations} / {few} stored", large_page.seconds / small_page.seconds, 2),
        verdict("the workbench's server", large_page.megabytes, 300, "MB"),
    ]


def main(stations: int = 5000) -> bool:
    with tempfile.TemporaryDirectory() as scratch:
        tenth, verdicts = _regional(Path(scratch), stations // 10)
        return all([*verdicts, *_national(Path(scratch), stations, tenth)])


if __name__ == "__main__":
    sys.exit(not main(*map(int, sys.argv[1:2])))
