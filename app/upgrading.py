"""Give the plans of an older schema version what this one derives, and leave their findings as they are."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from railgraph.model.errors import DatabaseError, InputError

if TYPE_CHECKING:
    from railgraph.queries.store import Store

__all__ = ["upgrade", "upgrade_if_allowed"]


def upgrade(store: "Store", notify: Callable[[str], None]) -> None:
    """It costs one small query where there is nothing to do, and resumes if it is stopped."""
    if not store.is_outdated():
        return
    from railgraph.network import settle
    from railgraph.preparing import routes_of
    from railgraph.queries.migrations import add_derived, finish_deriving, underived_plans
    from railgraph.services.circuits import derive_circuits
    from railgraph.services.network_gists import gists_of

    plans = store.writing(underived_plans)
    notify(f"Upgrading a graph of an older schema, with {len(plans)} plan{'s' * (len(plans) != 1)}.")
    for region, path, number in plans:
        try:
            (document,) = store.read_plans(region, [(path, number)])
        except InputError as error:
            # One damaged document must not lock the others in; the cure itself needs an open graph.
            notify(str(error))
            continue
        routes = routes_of(document.plan, derive_circuits(document.plan))
        store.writing(partial(add_derived, (region, path, number), routes, gists_of(document)[0]))
    settle(store, store.regions())
    store.writing(finish_deriving)


def upgrade_if_allowed(store: "Store", notify: Callable[[str], None]) -> None:
    """For work that only reads, which a login that may not write can do on the graph as it is."""
    try:
        upgrade(store, notify)
    except DatabaseError as error:
        notify(f"The graph is read in its older schema, with no routes: {str(error).splitlines()[0]}")
