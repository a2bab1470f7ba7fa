"""Choose a server, and open the store on it."""

import os

from railgraph.queries.server.address import Address
from railgraph.queries.server.bolt import Connection
from railgraph.queries.server.embedded import EmbeddedServer, Notify
from railgraph.queries.store.store import Store


def must_start() -> bool:
    """Whether opening the store, with no arguments, would start the embedded server."""
    return not os.environ.get("NEO4J_URI", "").strip() and not EmbeddedServer().status().running


def open_store(
    notify: Notify,
    *,
    uri: str | None = None,
    username: str | None = None,
    password: str | None = None,
    database: str | None = None,
) -> Store:
    """The store on the server that the arguments name, else the NEO4J_* variables, else the embedded one.

    The embedded server is started if need be. It has its own login, so without an address the rest is unused.
    """
    if uri := (uri or os.environ.get("NEO4J_URI", "")).strip():
        address = Address(
            uri,
            username or os.environ.get("NEO4J_USERNAME") or "neo4j",
            password or os.environ.get("NEO4J_PASSWORD") or None,
            database or os.environ.get("NEO4J_DATABASE") or None,
        )
    else:
        address = EmbeddedServer().address(notify)
    connection = Connection(address)
    try:
        return Store(connection)
    except BaseException:
        connection.close()
        raise
