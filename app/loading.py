"""Put the documents under some paths into the graph."""

import json
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from hashlib import sha256
from pathlib import PurePosixPath
from threading import Event, Thread
from typing import TYPE_CHECKING

from railgraph import __version__
from railgraph.discovery import Found, Source, neighbours_of
from railgraph.files import building, read_bytes
from railgraph.ingest.formats import UnknownFormatError, read_document
from railgraph.model.entry import Entry, Place
from railgraph.model.errors import InputError
from railgraph.places import Gazetteer
from railgraph.services.circuits import derive_circuits
from railgraph.settings import FILE_NAME

if TYPE_CHECKING:
    from railgraph.queries.store import Store

__all__ = ["Loaded", "Loader"]

_PLAN_EXTENSIONS = frozenset({".xml", ".railml", ".railmlx", ".sps"})
_OTHER_EXTENSIONS = frozenset({".htm", ".html", ".json", ".md", ".toml", ".xlsx", ".xsd"})
#: A transaction takes documents until it has this many, or this many items; more gains little and costs heap.
_BATCH_DOCUMENTS, _BATCH_ITEMS = 10, 20_000
_READ_AHEAD_ITEMS = 200_000


@dataclass(slots=True)
class Loaded:
    """What a load did. A document is given as its region and its path."""

    loaded: list[tuple[str, str]] = field(default_factory=list)
    unchanged: list[tuple[str, str]] = field(default_factory=list)
    pruned: list[tuple[str, str]] = field(default_factory=list)
    #: Stored documents whose files are gone, and that were not pruned.
    missing: list[tuple[str, str]] = field(default_factory=list)
    #: Files in a folder that are not plans.
    ignored: list[str] = field(default_factory=list)
    unreadable: list[InputError] = field(default_factory=list)
    #: Regions whose folders may hold plans that this load did not read.
    partial: set[str] = field(default_factory=set)


def _stamp(source: Source, content: bytes) -> str:
    station = source.settings.station_of(source.path)
    bearing = [__version__, source.settings.names, station and [station.name, station.code]]
    return sha256(json.dumps(bearing, sort_keys=True).encode() + content).hexdigest()


def _entry(source: Source, content: bytes) -> Entry:
    """The source read and marked; its places come later, as they depend on what is stored."""
    with building():
        document = read_document(content, str(source.file), source.settings.names)
        circuits = [derive_circuits(plan) for plan in document.plans]
    return Entry(source.region, replace(document, path=source.path), content, _stamp(source, content), [], circuits)


def _size(entry: Entry) -> int:
    return sum(len(plan.by_id) for plan in entry.document.plans)


def _is_bystander(source: Source, error: InputError) -> bool:
    """Whether a file that could not be read is just something else that lies in the folder."""
    extension = source.file.suffix.lower()
    if source.named or extension in _PLAN_EXTENSIONS:
        return False
    return isinstance(error, UnknownFormatError) or extension in _OTHER_EXTENSIONS


class Loader:
    def __init__(self, found: Found) -> None:
        self._found = found
        self._ready: dict[tuple[str, str], Entry] = {}
        self._wanted = Event()
        self._ahead = Thread(target=self._read_ahead, daemon=True)

    def refusals(self) -> Loaded | None:
        """What a load would come to if no file is a plan that can be read, which takes no database to tell."""
        result = Loaded(unreadable=list(self._found.problems))
        for source in self._found.sources:
            try:
                self._ready[source.region, source.path] = _entry(source, read_bytes(source.file))
            except InputError as error:
                if _is_bystander(source, error):
                    result.ignored.append(str(source.file))
                else:
                    result.unreadable.append(error)
            else:
                return None
        return result

    def read_ahead(self) -> None:
        """Start reading files, to use the time that the server takes to start."""
        if self._ahead.ident is None:
            self._ahead.start()

    def _read_ahead(self) -> None:
        held = 0
        for source in self._found.sources:
            if self._wanted.is_set() or held > _READ_AHEAD_ITEMS:
                return
            try:
                entry = self._ready.get((source.region, source.path)) or _entry(source, read_bytes(source.file))
            except InputError:
                continue  # `load` meets it again, and reports it.
            self._ready[source.region, source.path] = entry
            held += _size(entry)

    def load(self, store: "Store", notify: Callable[[str], None], *, prune: bool = False) -> Loaded:
        self._wanted.set()
        if self._ahead.ident is not None:
            self._ahead.join()
        result = Loaded(unreadable=list(self._found.problems))
        stored = {(document.region, document.path): document for document in store.documents()}
        places: defaultdict[str, list[Place]] = defaultdict(list)
        for document in stored.values():
            places[document.region] += document.places
        gazetteers = defaultdict(Gazetteer, {region: Gazetteer(known) for region, known in places.items()})
        batch: list[Entry] = []
        for done, source in enumerate(self._found.sources, 1):
            identity = (source.region, source.path)
            try:
                entry = self._ready.pop(identity, None)
                content = entry.content if entry else read_bytes(source.file)
                if identity in stored and stored[identity].stamp == _stamp(source, content):
                    result.unchanged.append(identity)
                    continue
                entry = entry or _entry(source, content)
            except InputError as error:
                if identity not in stored and _is_bystander(source, error):
                    result.ignored.append(str(source.file))
                else:
                    result.unreadable.append(error)
                    result.partial.add(source.region)
                continue
            listed = source.settings.station_of(source.path)
            for number, plan in enumerate(entry.document.plans):
                entry.places.append(gazetteers[source.region].place_of(plan, source.path, listed, number))
            batch.append(entry)
            result.loaded.append(identity)
            if len(batch) >= _BATCH_DOCUMENTS or sum(map(_size, batch)) >= _BATCH_ITEMS:
                store.replace(batch)
                batch = []
                if len(result.loaded) % (5 * _BATCH_DOCUMENTS) == 0:
                    notify(f"Loaded {done} of {len(self._found.sources)} files.")
        if batch:
            store.replace(batch)
        on_disk = {(source.region, source.path) for source in self._found.sources}
        result.missing = [each for each in stored if each not in on_disk and self._found.covers(*each)]
        # A folder that could not be listed may still hold its files.
        if prune and not self._found.problems:
            for region in {region for region, _ in result.missing}:
                store.remove(region, [path for within, path in result.missing if within == region])
            result.pruned, result.missing = result.missing, []
        self._store_settings(store, {region for region, _ in (*result.loaded, *result.unchanged)})
        result.partial |= self._partly_searched(on_disk | stored.keys())
        return result

    def _partly_searched(self, known: set[tuple[str, str]]) -> set[str]:
        samples = {source.region: source for source in self._found.sources}
        if self._found.problems:
            return set(samples)
        return {
            region
            for region, sample in samples.items()
            if (region, "") not in self._found.folders
            and any(
                (region, path) not in known and PurePosixPath(path).suffix.lower() not in _OTHER_EXTENSIONS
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
