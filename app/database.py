"""The public face of the database."""

import os
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Self

from railgraph.model.errors import InputError
from railgraph.model.finding import Finding
from railgraph.pipeline.files.discovery import discover
from railgraph.pipeline.load.loader import Loader
from railgraph.pipeline.load_and_audit import AuditRequest, Listener, LoadRequest, load, load_and_audit
from railgraph.pipeline.named_queries import ask, bind
from railgraph.pipeline.upgrade import upgrade_if_allowed
from railgraph.queries.library import named_query
from railgraph.queries.store.connection import open_store

if TYPE_CHECKING:
    from railgraph.queries.store.store import Store as Graph


_notify = Listener().say


def _raise_first(errors: list[InputError]) -> None:
    for other in errors[1:]:
        errors[0].add_note(str(other))
    if errors:
        raise errors[0]


class Store:
    """Documents in Neo4j. Get one from `connect`, and close it or use it in a `with` block."""

    def __init__(self, graph: "Graph") -> None:
        self._graph = graph

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._graph.close()

    def load(self, *paths: str | os.PathLike[str], region: str | None = None, prune: bool = False) -> list[str]:
        """Load files and folders, and return the paths of the documents that were new or had changed.

        A bad file raises `InputError`, once all the good ones are in.
        """
        loaded = load(self._graph, LoadRequest(Loader(discover(paths, region)), prune=prune), Listener())
        _raise_first(loaded.unreadable)
        return [path for _, path in loaded.loaded]

    def audit(self, *paths: str | os.PathLike[str], region: str | None = None) -> list[Finding]:
        """Load the paths and audit their stations; with no paths, audit what is stored."""
        files = LoadRequest(Loader(discover(paths, region)), paths) if paths else None
        outcome = load_and_audit(self._graph, files, AuditRequest(region=region), Listener())
        _raise_first(outcome.unreadable)
        return outcome.findings

    def query(
        self, query: str, parameters: Mapping[str, Any] | None = None, *, write: bool = False
    ) -> list[dict[str, Any]]:
        """The rows of a named query or of free Cypher, which is read-only without `write`."""
        upgrade_if_allowed(self._graph, _notify)
        if query.replace("-", "_").isidentifier():
            named = named_query(query)
            given = {key: str(value) for key, value in (parameters or {}).items() if value is not None}
            return ask(self._graph, named, bind(named, given)).rows
        return self._graph.query(query, parameters, write=write).rows


def connect(
    uri: str | None = None, *, username: str | None = None, password: str | None = None, database: str | None = None
) -> Store:
    """The server given here, else the one in `NEO4J_URI`, else the embedded one, which starts on first need."""
    return Store(open_store(_notify, uri=uri, username=username, password=password, database=database))
