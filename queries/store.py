"""The store: railgraph's documents, findings and waivers in one Neo4j database."""

import zlib
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import Any, Self, TypeVar

from railgraph.model.document import Document
from railgraph.model.entry import Entry
from railgraph.model.errors import DatabaseError, InputError, RailgraphError, suggestion
from railgraph.model.finding import Finding, Waiver
from railgraph.queries import audits, reading, writing
from railgraph.queries.audits import Link
from railgraph.queries.batch import Batch
from railgraph.queries.bolt import Connection, Transaction, run
from railgraph.queries.console import Rows, run_query
from railgraph.queries.reading import StoredDocument
from railgraph.queries.schema import INDEXES, SCHEMA_VERSION, key_of

__all__ = ["Link", "Rows", "Store", "StoredDocument"]

_Result = TypeVar("_Result")

_VERSION = "MATCH (s:Railgraph {railgraph_key: 'schema'}) RETURN s.version"
# Nearly every plan shares the mark of a plain track, so writers would queue at it anyway. Queueing here, before
# anything is read, also rules out deadlocks and the deleting of an orphan that another writer is about to use.
_LOCK = """
MERGE (s:Railgraph {railgraph_key: 'schema'}) ON CREATE SET s.version = $version
SET s.railgraph = true
RETURN s.version
"""
_NAMES = """
MATCH (place:Station|Haul {railgraph: true}) WHERE $station IN [place.name, place.code]
MATCH (place)<-[:DESCRIBES]-(:Plan)-[:CONTAINS]->(n) WHERE $label IN labels(n)
RETURN DISTINCT coalesce(n.label, n.name, n.id) AS name, n.id AS id
"""
_SETTINGS = "MATCH (r:Region {railgraph_key: $key}) RETURN r.settings"
_PUT_SETTINGS = "MATCH (r:Region {railgraph_key: $key}) SET r.settings = $text"


class Store:
    """Each method is one transaction. `open_store` makes one."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection
        self._indexed = False
        self._check(connection.read(lambda transaction: run(transaction, _VERSION)))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._connection.close()

    def replace(self, entries: Iterable[Entry]) -> None:
        """Store each document in place of the one at its path, whose links and findings go with it."""
        if latest := list({(entry.region, entry.document.path): entry for entry in entries}.values()):
            batch = Batch(latest)
            self._write(lambda transaction: writing.replace_documents(transaction, latest, batch))

    def remove(self, region: str, paths: Collection[str]) -> list[str]:
        """Delete documents, and say which of them there were."""
        return self._write(lambda transaction: writing.remove_documents(transaction, region, paths)) if paths else []

    def documents(self, region: str | None = None) -> list[StoredDocument]:
        """By region and path."""
        return self._connection.read(lambda transaction: reading.list_documents(transaction, region))

    def read(self, region: str, path: str) -> Document:
        """The model of a document, from its nodes and relationships."""
        return self._fetch(reading.read_document, region, path)

    def original(self, region: str, path: str) -> bytes:
        return self._fetch(reading.read_original, region, path)

    def settings(self, region: str) -> str:
        """The text of the region's railgraph.toml; empty where it has none."""
        found = self._connection.read(lambda transaction: run(transaction, _SETTINGS, key=key_of(region)))
        return "".join(text or "" for (text,) in found)

    def put_settings(self, region: str, text: str) -> None:
        """Keep that text for as long as the region has documents."""
        self._write(lambda transaction: run(transaction, _PUT_SETTINGS, key=key_of(region), text=text or None))

    def replace_audit(
        self,
        region: str,
        documents: Collection[str],
        links: Sequence[Link],
        findings: Sequence[Finding],
        codes: Collection[str] | None = None,
        messages: Sequence[str] | None = None,
    ) -> None:
        """Store links and findings in place of those of the documents.

        Findings about the region itself are replaced when some are given, or when no documents are. With `codes`,
        findings of other codes stay. `messages` has the wording of each finding.
        """
        self._write(
            lambda transaction: audits.replace_audit(transaction, region, documents, links, findings, codes, messages)
        )

    def findings(self, region: str | None = None) -> list[tuple[str, Finding]]:
        """Each stored finding with its region. One that is waived has its waiver."""
        return self._connection.read(lambda transaction: audits.list_findings(transaction, region))

    def waivers(self, region: str) -> list[Waiver]:
        return self._connection.read(lambda transaction: audits.list_waivers(transaction, region))

    def put_waivers(self, region: str, waivers: Collection[Waiver]) -> None:
        """Store waivers, each in place of one with its fingerprint."""
        if waivers:
            self._write(lambda transaction: audits.put_waivers(transaction, region, waivers))

    def drop_waivers(self, region: str, fingerprints: Collection[str]) -> list[str]:
        """Delete waivers, and say which of them there were."""
        if not fingerprints:
            return []
        return self._write(lambda transaction: audits.drop_waivers(transaction, region, fingerprints))

    def query(
        self,
        cypher: str,
        parameters: Mapping[str, Any] | None = None,
        *,
        write: bool = False,
        limit: int | None = None,
        timeout: float | None = None,
    ) -> Rows:
        """At most `limit` rows of a query. Without `write`, it may do nothing but read the graph."""
        return run_query(self._connection, cypher, parameters or {}, write, limit, timeout)

    def check_names(self, parameters: Mapping[str, Any]) -> None:
        """Refuse a named query's region, station, document, circuit or signal that is not stored."""
        documents = self.documents()
        places = [each for stored in documents for place in stored.places for each in (place, *place.joins)]
        stations = {name for place in places for name in (place.name, place.code) if name}
        for key, what, known in (
            ("region", "region", {stored.region for stored in documents}),
            ("station", "station", stations),
            ("to", "station", stations),
            ("document", "document", {stored.path for stored in documents}),
        ):
            if (name := parameters.get(key)) is not None and name not in known:
                raise RailgraphError(f"no {what} {name!r} is stored. {suggestion(name, known)}")
        here = parameters.get("station")
        for key, label, station in (
            ("circuit", "Circuit", here),
            ("start", "Signal", here),
            ("end", "Signal", parameters.get("to") or here),
        ):
            if (name := parameters.get(key)) is not None:
                rows = self.query(_NAMES, {"station": station, "label": label}).rows
                known = {row["name"] for row in rows}
                if name not in known and not any(row["id"] == name for row in rows):
                    raise RailgraphError(f"{station} has no {label.lower()} {name!r}. {suggestion(name, known)}")

    def reading(self, work: Callable[[Transaction], _Result]) -> _Result:
        """Do work that only reads, in one transaction."""
        return self._connection.read(work)

    def writing(self, work: Callable[[Transaction], _Result]) -> _Result:
        """Do work in one transaction, under the writers' lock. It may be tried again, so has no other effects."""
        return self._write(work)

    def _check(self, versions: list[list[Any]]) -> None:
        for (version,) in versions:
            if version != SCHEMA_VERSION:
                raise DatabaseError(
                    f"the graph at {self._connection.address} has schema version {version}, "
                    f"and this railgraph knows version {SCHEMA_VERSION}\nUpgrade railgraph, or use another database."
                )

    def _fetch(self, reader: Callable[[Transaction, str, str], _Result | None], region: str, path: str) -> _Result:
        try:
            found = self._connection.read(lambda transaction: reader(transaction, region, path))
        except (LookupError, ValueError, TypeError, AttributeError, StopIteration, zlib.error):
            cure = "Take it out with `railgraph remove`, and load it again."
            raise InputError(path, "was changed in the graph, and no longer reads back", cure) from None
        if found is None:
            known = [document.path for document in self.documents(region)]
            raise InputError(path, f"is not stored in region {region}", suggestion(path, known))
        return found

    def _write(self, work: Callable[[Transaction], _Result]) -> _Result:
        def locked(transaction: Transaction) -> _Result:
            self._check(run(transaction, _LOCK, version=SCHEMA_VERSION))
            return work(transaction)

        # Not when opening, so that a login which may only read can still query.
        if not self._indexed:
            self._make_indexes()
        return self._connection.write(locked)

    def _make_indexes(self) -> None:
        def make(transaction: Transaction) -> None:
            present = {name for (name,) in run(transaction, "SHOW INDEXES YIELD name")}
            for name, statement in INDEXES.items():
                if name not in present:
                    run(transaction, statement)

        try:
            self._connection.write(make)
        except DatabaseError:
            # Two first loads can race to make them; the loser finds them made.
            self._connection.write(make)
        self._indexed = True
