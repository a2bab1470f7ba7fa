"""The network level of the stored regions."""

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from railgraph.model.network import Network

if TYPE_CHECKING:
    from railgraph.queries.bolt import Transaction
    from railgraph.queries.store import Store

__all__ = ["overview", "settle", "settled_network"]


def _settle(region: str, transaction: "Transaction") -> None:
    from railgraph.queries import network
    from railgraph.services.network import weave

    if not network.is_settled(transaction, region):
        stored = network.read_network(transaction, region)
        network.write_network(transaction, stored, weave(stored))


def settle(store: "Store", regions: Iterable[str]) -> None:
    """After documents have come or gone, bring each region's stations, hauls and the links between them up to date."""
    from railgraph.queries.network import is_settled

    for region in sorted(set(regions)):
        if not store.reading(partial(is_settled, region=region)):
            store.writing(partial(_settle, region))


def settled_network(store: "Store", region: str) -> Network:
    from railgraph.queries.network import read_network

    settle(store, [region])
    return store.reading(partial(read_network, region=region))


def overview(store: "Store", region: str) -> Network:
    """A region's places, with counts of their findings."""
    from railgraph.queries.network import count_findings, read_places

    return store.reading(lambda transaction: count_findings(transaction, read_places(transaction, region)))
