"""Find the files under some paths, each with its region and its path within it."""

import os
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from railgraph.model.errors import InputError, RailgraphError, suggestion
from railgraph.settings import FILE_NAME, Settings, settings_for
from railgraph.sheets import path_within

__all__ = ["Found", "Source", "discover", "documents_meant", "neighbours_of"]

_Identity = tuple[str, str]

_LITTER = frozenset({"__MACOSX", "__pycache__"})


@dataclass(frozen=True, slots=True)
class Source:
    file: Path
    region: str
    path: str
    settings: Settings
    #: Whether the user named it, rather than its folder.
    named: bool


@dataclass(slots=True)
class Found:
    sources: list[Source] = field(default_factory=list)
    #: Each folder that was searched, as its region and its path within it; the region's own folder is "".
    folders: set[tuple[str, str]] = field(default_factory=set)
    problems: list[InputError] = field(default_factory=list)

    def covers(self, region: str, path: str) -> bool:
        """Whether a document with this identity would have been found, were its file there."""
        return any(region == within and path.startswith(prefix) for within, prefix in self.folders)


def _identify(path: Path, top: Path, region: str | None, known: dict[Path, Settings]) -> tuple[str, str, Settings]:
    """The region of a path, the path within it, and its settings. Without settings, `top` is the region's folder."""
    settings = settings_for(path, known)
    folder = settings.folder or Path(os.path.normpath(top.absolute()))
    return region or settings.region or path_within(folder, None) or "root", path_within(path, folder), settings


def _files(folder: Path, problems: list[InputError]) -> Iterator[Path]:
    def closed(error: OSError) -> None:
        problems.append(InputError(str(error.filename), f"cannot be read: {error.strerror}"))

    seen = set()
    for here, folders, names in os.walk(folder, onerror=closed, followlinks=True):
        seen.add(Path(here).resolve())
        folders[:] = sorted(
            name
            for name in folders
            if name[0] != "." and name not in _LITTER and Path(here, name).resolve() not in seen
        )
        for name in sorted(names):
            file = Path(here, name)
            # A dangling link is kept, to be reported; a pipe or a device would never finish reading.
            if not name.startswith((".", "~$")) and name != FILE_NAME and (file.is_file() or not file.exists()):
                yield file


def neighbours_of(source: Source) -> Iterator[str]:
    """The path of every file in the folder of the source's region."""
    folder = Path(os.path.normpath(source.file.absolute())).parents[source.path.count("/")]
    return (path_within(file, folder) for file in _files(folder, []))


def _refuse_rival_settings(sources: list[Source]) -> None:
    """A region keeps one railgraph.toml, so the rules and waivers of a second would be lost."""
    kept: dict[str, Settings] = {}
    for source in sources:
        if source.settings.folder:
            first = kept.setdefault(source.region, source.settings)
            if first.text != source.settings.text:
                cause = f"the region {source.region} already has its settings from the one in {first.folder}"
                cure = "Merge the two files, or give each folder a region of its own."
                raise InputError(str(source.settings.folder / FILE_NAME), cause, cure)


def discover(paths: Iterable[str | os.PathLike[str]], region: str | None = None) -> Found:
    if region is not None and not region.strip():
        raise RailgraphError("the region's name is empty")
    found = Found()
    known: dict[Path, Settings] = {}
    taken: dict[tuple[str, str], Path] = {}
    for top in map(Path, paths):
        if not os.path.exists(top):  # noqa: PTH110 (never raises)
            found.problems.append(InputError(str(top), "no such file or folder", "Check the path."))
            continue
        named = not top.is_dir()
        if not named:
            within, path, _ = _identify(top, top, region, known)
            found.folders.add((within, "" if path == "." else f"{path}/"))
        for file in [top] if named else _files(top, found.problems):
            within, path, settings = _identify(file, top.parent if named else top, region, known)
            first = taken.setdefault((within, path), file)
            if first is file:
                found.sources.append(Source(file, within, path, settings, named))
            elif first.resolve() != file.resolve():
                cause = f"would be the same document as {first}: {path} of the region {within}"
                found.problems.append(InputError(str(file), cause, "Load the folder that holds both."))
            if not named and settings.folder and settings.folder.is_relative_to(os.path.normpath(top.absolute())):
                found.folders.add((within, ""))
    _refuse_rival_settings(found.sources)
    return found


def _readings(file: Path, region: str | None) -> list[_Identity]:
    """What a path on disk would be in each region that it may lie in."""
    if settings_for(file).folder:
        return [_identify(file, file, region, {})[:2]]
    whole = Path(os.path.normpath(file.absolute()))
    return [_identify(whole, top, None, {})[:2] for top in (whole, *whole.parents) if not top.is_file()]


def documents_meant(name: str, stored: Collection[_Identity], region: str | None) -> list[_Identity]:
    """The stored documents at or under a path, which is one on disk or else one within a region."""

    def under(within: str | None, prefix: str) -> list[_Identity]:
        return [
            (home, path)
            for home, path in stored
            if within in (None, home) and (prefix == path or PurePosixPath(prefix) in PurePosixPath(path).parents)
        ]

    file, regions = Path(name), {home for home, _ in stored}
    exists = bool(name) and os.path.exists(file)  # noqa: PTH110 (never raises)
    readings = [each for each in _readings(file, region) if each[0] in regions] if name else []
    # A file that lies in a region never stands for its namesake higher up in it.
    meant = under(None, file.as_posix()) if file.name and not (exists and readings) else []
    if not meant and (exists or file.parent != Path()):
        choices = [found for reading in readings if (found := under(*reading))]
        if len(choices) > len({found[0][0] for found in choices}):
            cure = "Give its path within the region, from outside the region's folder."
            raise RailgraphError(f"{name} may mean {choices[0][0][1]} or {choices[-1][0][1]}.\n{cure}")
        meant = [each for found in choices for each in found]
    if not meant:
        raise RailgraphError(f"no document {name!r} is stored. {suggestion(name, {path for _, path in stored})}")
    if len(homes := {home for home, _ in meant}) > 1:
        raise RailgraphError(f"{name} is in several regions: {', '.join(sorted(homes))}.\nAdd --region.")
    return meant
