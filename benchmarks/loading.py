"""Loading and reloading a network, against the bare statement that creates the same rows.

It runs on an embedded server of its own in a temporary folder. Usage: python -m benchmarks.loading [STATIONS]
"""

import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace

from benchmarks.measure import verdict
from benchmarks.stations import big_station
from railgraph.model.document import Document, Format
from railgraph.model.entry import Entry, Place
from railgraph.model.plan import PlaceKind, PlanKind
from railgraph.queries.batch import CREATE, Batch
from railgraph.queries.bolt import Connection, run
from railgraph.queries.server import EmbeddedServer
from railgraph.queries.store import Store
from railgraph.queries.writing import merge_shared
from railgraph.services.circuits import derive_circuits

_SWITCHES = 30
_DOCUMENTS_A_TRANSACTION = 10
_ROUNDS = 3


def _network(stations: int) -> list[list[Entry]]:
    """Invented stations with two plans each, in batches."""
    entries = []
    for number in range(stations):
        place = Place(PlaceKind.STATION, str(number), f"Station {number}")
        schematic = big_station(_SWITCHES, number)
        for plan in (schematic, replace(schematic, kind=PlanKind.TWO_RAIL)):
            document = Document(f"{number}/{plan.kind}.sps", Format.SPS, [plan])
            entries.append(Entry("line", document, repr(plan).encode(), "", [place], [derive_circuits(plan)]))
    return [entries[at : at + _DOCUMENTS_A_TRANSACTION] for at in range(0, len(entries), _DOCUMENTS_A_TRANSACTION)]


def _seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def _floor(connection: Connection, entries: list[Entry]) -> float:
    """The bare statement, with its rows built and its shared nodes merged beforehand."""
    batch = Batch(entries)
    rows = batch.parameter(connection.write(lambda transaction: merge_shared(transaction, entries, batch)[0]))
    return _seconds(lambda: connection.write(lambda transaction: run(transaction, CREATE, batch=rows)))


def _round(connection: Connection, store: Store, network: list[list[Entry]]) -> tuple[float, ...]:
    """Seconds for the floor, a load and a reload. They take turns, so that a busy spell slows them alike."""
    store.query("MATCH (n) CALL (n) { DETACH DELETE n } IN TRANSACTIONS", write=True)
    times = [
        (
            _floor(connection, [replace(entry, region="floor") for entry in entries]),
            _seconds(lambda entries=entries: store.replace(entries)),
            _seconds(lambda entries=entries: store.replace(entries)),
        )
        for entries in network
    ]
    return tuple(map(sum, zip(*times, strict=True)))


def main(stations: int = 100) -> bool:
    network = _network(stations)
    rows = sum(Batch(entries).size for entries in network)
    with tempfile.TemporaryDirectory() as home:
        server = EmbeddedServer(home)
        try:
            connection = Connection(server.address())
            with Store(connection) as store:
                store.replace(network[0])
                rounds = [_round(connection, store, network) for _ in range(_ROUNDS)]
        finally:
            server.stop()
    floor, load, reload = map(min, zip(*rounds, strict=True))
    print(f"{stations} stations, {rows:,} nodes and relationships")
    for what, seconds in (("floor", floor), ("load", load), ("reload", reload)):
        print(f"  {what:<7}{seconds:6.1f} s {rows / seconds:10,.0f} rows a second")
    return all(
        [verdict("load / bare statement", load / floor, 2), verdict("reload / bare statement", reload / floor, 4)]
    )


if __name__ == "__main__":
    sys.exit(not main(*map(int, sys.argv[1:2])))
