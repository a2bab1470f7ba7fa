"""The public face of the database."""

import logging
import os
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Self

from railgraph.model.errors import RailgraphError
from railgraph.model.finding import Finding
from railgraph.model.language import Language
from railgraph.pipeline.audit.audit import Audit
from railgraph.pipeline.audit.outcome import Outcome
from railgraph.pipeline.audit.scope import Scope
from railgraph.pipeline.files.discovery import discover
from railgraph.pipeline.load.loader import Loaded, Loader
from railgraph.pipeline.named_queries import ask, bind
from railgraph.pipeline.upgrade import upgrade, upgrade_if_allowed
from railgraph.queries.library import named_query
from railgraph.queries.store.connection import open_store

if TYPE_CHECKING:
    from railgraph.queries.store.store import Store as Graph


_notify = logging.getLogger("railgraph").info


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

    def _load(self, paths: tuple[str | os.PathLike[str], ...], region: str | None, prune: bool) -> Loaded:
        upgrade(self._graph, _notify)
        loaded = Loader(discover(paths, region)).load(self._graph, _notify, prune=prune)
        if loaded.unreadable:
            for other in loaded.unreadable[1:]:
                loaded.unreadable[0].add_note(str(other))
            raise loaded.unreadable[0]
        return loaded

    def load(self, *paths: str | os.PathLike[str], region: str | None = None, prune: bool = False) -> list[str]:
        """Load files and folders, and return the paths of the documents that were new or had changed.

        A bad file raises `InputError`, once all the good ones are in.
        """
        return [path for _, path in self._load(paths, region, prune).loaded]

    def audit(self, *paths: str | os.PathLike[str], region: str | None = None) -> list[Finding]:
        """Load the paths and audit their stations; with no paths, audit what is stored."""
        upgrade(self._graph, _notify)
        scope = Scope(region=region)
        if paths:
            loaded = self._load(paths, region, prune=False)
            if not (documents := {*loaded.loaded, *loaded.unchanged}):
                raise RailgraphError(f"{', '.join(map(str, paths))}: no plans here")
            scope = Scope(documents, region, partial=loaded.partial)
        work = Audit(self._graph, scope, Outcome("audit", "", Language.EN), _notify)
        work.run()
        return work.findings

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
