"""Find the files under some paths, each with its region and its path within it."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from railgraph.model.errors import InputError
from railgraph.settings import FILE_NAME, Settings, settings_for
from railgraph.sheets import path_within

__all__ = ["Found", "Source", "discover", "identify"]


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


def identify(path: Path, top: Path, region: str | None, known: dict[Path, Settings]) -> tuple[str, str, Settings]:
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
            name for name in folders if not name.startswith((".", "__")) and Path(here, name).resolve() not in seen
        )
        for name in sorted(names):
            file = Path(here, name)
            # A dangling link is kept, to be reported; a pipe or a device would never finish reading.
            if not name.startswith((".", "~$")) and name != FILE_NAME and (file.is_file() or not file.exists()):
                yield file


def discover(paths: Iterable[str | os.PathLike[str]], region: str | None = None) -> Found:
    found = Found()
    known: dict[Path, Settings] = {}
    taken: dict[tuple[str, str], Path] = {}
    for top in map(Path, paths):
        if not os.path.exists(top):  # noqa: PTH110 (never raises)
            found.problems.append(InputError(str(top), "no such file or folder", "Check the path."))
            continue
        named = not top.is_dir()
        if not named:
            within, path, _ = identify(top, top, region, known)
            found.folders.add((within, "" if path == "." else f"{path}/"))
        for file in [top] if named else _files(top, found.problems):
            within, path, settings = identify(file, top.parent if named else top, region, known)
            first = taken.setdefault((within, path), file)
            if first is file:
                found.sources.append(Source(file, within, path, settings, named))
            elif first.resolve() != file.resolve():
                cause = f"would be the same document as {first}: {path} of the region {within}"
                found.problems.append(InputError(str(file), cause, "Load the folder that holds both."))
            if not named and settings.folder and settings.folder.is_relative_to(os.path.normpath(top.absolute())):
                found.folders.add((within, ""))
    return found
