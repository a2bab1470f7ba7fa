"""The network level of the stored regions."""

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from railgraph.ingest.formats import FORMATS
from railgraph.model.network import Network

if TYPE_CHECKING:
    from railgraph.queries.server.bolt import Transaction
    from railgraph.queries.store.store import Store


def _rebuild(region: str, transaction: "Transaction") -> Network | None:
    """The network, if it stands as it was read."""
    from railgraph.queries.write import network
    from railgraph.queries.write.onward import link_onward
    from railgraph.queries.write.places import move_plans
    from railgraph.services.network.build_network import build_network
    from railgraph.services.network.meeting_ends import meeting_ends
    from railgraph.services.network.namesakes import misplaced_plans

    if network.is_current(transaction, region):
        return None
    stored = network.read_network(transaction, region)
    # A map may name a surveyed station, which a drawn plan of that name then joins.
    if moves := list(misplaced_plans(build_network(stored) if stored.maps else stored)):
        move_plans(transaction, region, moves)
        stored = network.read_network(transaction, region)
    link_onward(transaction, region, partial(meeting_ends, stored))
    return None if network.write_network(transaction, stored, build_network(stored)) else stored


def _update(store: "Store", region: str) -> Network | None:
    from railgraph.queries.write.network import is_current

    return None if store.reading(partial(is_current, region=region)) else store.writing(partial(_rebuild, region))


def update_network(store: "Store", regions: Iterable[str]) -> None:
    """After documents have come or gone, bring each region's stations, hauls and the links between them up to date."""
    for region in sorted(set(regions)):
        _update(store, region)


def current_network(store: "Store", region: str) -> Network:
    from railgraph.queries.write.network import read_network

    return _update(store, region) or store.reading(partial(read_network, region=region))


def overview(store: "Store", region: str) -> Network:
    """A region's places, with counts of their findings."""
    from railgraph.queries.write.network import count_findings, read_places

    network = store.reading(lambda transaction: count_findings(transaction, read_places(transaction, region)))
    network.credit = credit_for(store, region)
    return network


def credit_for(store: "Store", region: str) -> str:
    """What the licences of the region's formats ask to have shown."""
    from railgraph.queries.read.catalogue import list_formats

    held = store.reading(lambda transaction: list_formats(transaction, region))
    return "; ".join(format.credit for format in FORMATS if format.credit and format.name in held)
