"""A document that is several files of one name, as a Shapefile is, travels as one zip of them."""

import io
import zipfile
from collections.abc import Mapping
from pathlib import Path, PurePosixPath

from railgraph.ingest.io.archives import Archive


def packed(files: Mapping[str, bytes]) -> bytes:
    """The same files always give the same bytes."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name in sorted(files):
            member = zipfile.ZipInfo(name)
            member.create_system = 0
            archive.writestr(member, files[name])
    return buffer.getvalue()


def unpacked(content: bytes, target: Path) -> dict[Path, bytes]:
    """Each of the files, under the name of `target` with its own extension."""
    archive = Archive(target, content)
    stem = PurePosixPath(min(archive.members, key=len)).stem
    return {target.with_name(target.stem + name[len(stem) :]): archive.read(name) for name in archive.members}
