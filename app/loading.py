"""Put the documents under some paths into the graph, and take documents out."""

import os
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import PurePosixPath
from threading import Event, Thread
from typing import TYPE_CHECKING

from railgraph.discovery import Found, Source, anchored, neighbours_of
from railgraph.files import building
from railgraph.ingest.formats import UnknownFormatError
from railgraph.model.document import Format
from railgraph.model.errors import InputError
from railgraph.network import settle
from railgraph.output_files import release
from railgraph.places import Gazetteer
from railgraph.preparing import Order, Prepared, order_for, prepare, prepare_all
from railgraph.settings import FILE_NAME
from railgraph.upgrading import upgrade
from railgraph.workers import Workers

if TYPE_CHECKING:
    from railgraph.queries.catalogue import Stamp
    from railgraph.queries.parcel import Parcel
    from railgraph.queries.store import Store

__all__ = ["Loaded", "Loader", "Progress", "remove_documents"]

_Identity = tuple[str, str]
#: Takes how many files are done, and how many there are.
Progress = Callable[[int, int], None]

#: A file with one of these is meant to be read, so it is an error if it cannot be.
_OWN_EXTENSIONS = (".xml", ".railml", ".railmlx", ".sps", ".gps", ".osm", ".osm.gz", ".osm.pbf")
_OTHER_EXTENSIONS = frozenset({".htm", ".html", ".json", ".md", ".toml", ".xsd"})
#: Any other file in a folder is opened to tell what it is, unless it is larger than this.
_LARGEST_UNKNOWN = 100 << 20
_BATCH_DOCUMENTS = 200
_READ_AHEAD_ROWS = 2_000_000


@dataclass(slots=True)
class Loaded:
    """What a load did. A document is given as its region and its path."""

    loaded: list[tuple[str, str]] = field(default_factory=list)
    unchanged: list[tuple[str, str]] = field(default_factory=list)
    pruned: list[tuple[str, str]] = field(default_factory=list)
    #: Stored documents whose files are gone, and that were not pruned.
    missing: list[tuple[str, str]] = field(default_factory=list)
    #: Files in a folder that are neither plans nor maps.
    ignored: list[str] = field(default_factory=list)
    unreadable: list[InputError] = field(default_factory=list)
    #: Regions whose folders may hold plans that this load did not read.
    partial: set[str] = field(default_factory=set)
    #: How many things the reader skipped, guessed and could not link, for each document that has any.
    skipped: dict[_Identity, int] = field(default_factory=dict)
    guessed: dict[_Identity, int] = field(default_factory=dict)
    unlinked: dict[_Identity, int] = field(default_factory=dict)

    def count(self, identity: _Identity, remarks: Iterable[int]) -> None:
        for counts, number in zip((self.skipped, self.guessed, self.unlinked), remarks, strict=True):
            if number:
                counts[identity] = number


def _is_meant(source: Source) -> bool:
    return source.named or source.path.lower().endswith(_OWN_EXTENSIONS)


def _is_bystander(source: Source, error: InputError) -> bool:
    """Whether a file that could not be read is just something else that lies in the folder."""
    other = isinstance(error, UnknownFormatError) or source.file.suffix.lower() in _OTHER_EXTENSIONS
    return other and not _is_meant(source)


def _order(source: Source) -> Order | InputError:
    try:
        unknown = not _is_meant(source) and os.path.isfile(source.file)  # noqa: PTH113 (never raises)
        if unknown and source.file.stat().st_size > _LARGEST_UNKNOWN:
            return UnknownFormatError(str(source.file), "is too large to try", "Name it, to have it read.")
        return order_for(source)
    except InputError as error:
        return error


def remove_documents(store: "Store", documents: Collection[_Identity]) -> None:
    regions = sorted({region for region, _ in documents})
    for region in regions:
        store.remove(region, [path for within, path in documents if within == region])
    settle(store, regions)


class Loader:
    """One load. The workers read and derive while this process writes, in the order of the files."""

    def __init__(self, found: Found) -> None:
        self._found = found
        self._result = Loaded()
        self._stored: dict[str, dict[str, Stamp]] = {}
        self._ready: dict[_Identity, Parcel] = {}
        self._wanted = Event()
        self._ahead = Thread(target=self._read_ahead, daemon=True)

    def refusals(self) -> Loaded | None:
        """What a load would come to if no file is a plan that can be read, which takes no database to tell."""
        self._result = Loaded(unreadable=list(self._found.problems))
        for source in self._found.sources:
            if not isinstance(prepared := self._prepare_early(source), InputError):
                return None
            self._refuse(source, prepared)
        return self._result

    def read_ahead(self) -> None:
        """Start reading files, to use the time that the server takes to start."""
        if self._ahead.ident is None:
            self._ahead.start()

    def _prepare_early(self, source: Source) -> "Parcel | InputError":
        if ready := self._ready.get((source.region, source.path)):
            return ready
        prepared = prepare(order) if isinstance(order := _order(source), Order) else order
        if not isinstance(prepared, InputError):
            self._ready[source.region, source.path] = prepared
        return prepared

    def _read_ahead(self) -> None:
        held = 0
        for source in self._found.sources:
            if self._wanted.is_set() or held > _READ_AHEAD_ROWS:
                return
            # `load` meets a bad file again, and reports it.
            if not isinstance(prepared := self._prepare_early(source), InputError):
                held += prepared.size

    def load(
        self,
        store: "Store",
        notify: Callable[[str], None],
        *,
        prune: bool = False,
        progress: Progress | None = None,
        strict: bool = False,
        to_audit: bool = False,
    ) -> Loaded:
        """With `strict`, every file is read before any is stored, and a bad one is raised.

        With `to_audit`, the regions of the files are left for the audit to settle, which saves reading them twice.
        """
        self._wanted.set()
        if self._ahead.ident is not None:
            self._ahead.join()
        upgrade(store, notify)
        self._survey(store)
        result = self._result = Loaded(unreadable=list(self._found.problems))

        def tell() -> None:
            if progress:
                refused = len(result.ignored) + len(result.unreadable) - len(self._found.problems)
                progress(len(result.loaded) + len(result.unchanged) + refused, len(self._found.sources))

        try:
            with Workers() as workers:
                parcels: Iterable[Parcel] = self._placed(store, prepare_all(self._changed(tell), workers))
                if strict:
                    parcels = list(parcels)
                    if result.unreadable:
                        raise result.unreadable[0]
                self._write(store, parcels, tell)
        finally:
            self._found.close()
        self._prune(store, notify, prune)
        regions = {region for region, _ in (*result.loaded, *result.unchanged)}
        self._store_settings(store, regions)
        settle(store, self._stored.keys() - regions if to_audit else self._stored)
        return result

    def _survey(self, store: "Store") -> None:
        """Learn what the regions hold."""
        found = self._found
        regions = {source.region for source in found.sources} | {region for region, _ in found.folders}
        self._stored = {region: store.stamps(region) for region in sorted(regions)}
        if found.region in self._stored:
            self._found = anchored(found, self._stored[found.region])

    def _changed(self, tell: Callable[[], None]) -> Iterator[tuple[Source, "Order | Parcel | InputError"]]:
        """Each file that the graph does not hold as it is. Telling that takes its bytes, and no parsing."""
        for source in self._found.sources:
            identity, order = (source.region, source.path), _order(source)
            ready, stored = self._ready.pop(identity, None), self._stored[source.region].get(source.path)
            if isinstance(order, InputError):
                yield source, order
            elif stored and stored.complete and stored.text == order.stamp:
                self._result.unchanged.append(identity)
                self._result.count(identity, stored.remarks)
                tell()
            else:
                yield source, ready if ready and ready.document["stamp"] == order.stamp else order

    def _refuse(self, source: Source, error: InputError) -> None:
        if source.path not in self._stored.get(source.region, ()) and _is_bystander(source, error):
            self._result.ignored.append(str(source.file))
            release(source.file)
        else:
            self._result.unreadable.append(error)
            self._result.partial.add(source.region)

    def _placed(self, store: "Store", prepared: Iterable[Prepared]) -> Iterator["Parcel"]:
        gazetteers: dict[str, Gazetteer] = {}
        for source, parcel in prepared:
            if isinstance(parcel, InputError):
                self._refuse(source, parcel)
                continue
            if source.region not in gazetteers:
                gazetteers[source.region] = Gazetteer(store.places(source.region))
            # One station's name cannot stand for all those of a network.
            network = parcel.document["format"] == Format.OSM and len(parcel.parts) > 1
            listed = None if network else source.settings.station_of(source.path)
            parcel.places = [
                gazetteers[source.region].place_of(part.header, source.path, listed, number)
                for number, part in enumerate(parcel.parts)
                if part.header
            ]
            yield parcel

    def _write(self, store: "Store", parcels: Iterable["Parcel"], tell: Callable[[], None]) -> None:
        from railgraph.queries import staging

        batch: list[Parcel] = []

        def flush() -> None:
            with building():
                store.put(batch, tell)
            for parcel in batch:
                self._result.loaded.append((parcel.region, parcel.path))
                self._result.count((parcel.region, parcel.path), parcel.remarks)
            batch.clear()
            tell()

        for parcel in parcels:
            rows = parcel.size + sum(each.size for each in batch)
            if batch and (len(batch) >= _BATCH_DOCUMENTS or rows > staging.TRANSACTION_ROWS):
                flush()
            batch.append(parcel)
        flush()

    def _prune(self, store: "Store", notify: Callable[[str], None], prune: bool) -> None:
        found, result = self._found, self._result
        on_disk = {(source.region, source.path) for source in found.sources}
        stored = [(region, path) for region, stamps in self._stored.items() for path in sorted(stamps)]
        result.missing = [each for each in stored if each not in on_disk and found.covers(*each)]
        for top in found.strangers * prune:
            notify(f"{top} shares no document with the region {found.region}, so it prunes none; `remove` can.")
        # A folder that could not be listed may still hold its files.
        if prune and not found.problems:
            for region in self._stored:
                store.remove(region, [path for within, path in result.missing if within == region])
            result.pruned, result.missing = result.missing, []
        result.partial |= self._partly_searched(on_disk.union(stored))

    def _partly_searched(self, known: set[tuple[str, str]]) -> set[str]:
        samples = {source.region: source for source in self._found.sources}
        if self._found.problems:
            return set(samples)
        return {
            region
            for region, sample in samples.items()
            if (region, "") not in self._found.folders
            and any(
                (region, path) not in known and PurePosixPath(path).suffix.lower() not in _OTHER_EXTENSIONS | {".xlsx"}
                for path in neighbours_of(sample)
            )
        }

    def _store_settings(self, store: "Store", regions: set[str]) -> None:
        """Keep each region's railgraph.toml and its waivers in the graph, for audits that are given no path."""
        for region in sorted(regions):
            sources = [source for source in self._found.sources if source.region == region]
            settings = max((source.settings for source in sources), key=lambda each: each.folder is not None)
            # A stray file, loaded into a region by name, says nothing of that region's settings.
            if settings.folder is None and (region, "") not in self._found.folders:
                continue
            if store.settings(region) != settings.text:
                store.put_settings(region, settings.text)
            before = {waiver for waiver in store.waivers(region) if waiver.origin == FILE_NAME}
            if gone := before - set(settings.waivers):
                store.drop_waivers(region, [waiver.fingerprint for waiver in gone])
            if added := [waiver for waiver in settings.waivers if waiver not in before]:
                store.put_waivers(region, added)
