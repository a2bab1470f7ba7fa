"""Load files that came as bytes, as from a browser."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from railgraph.ingest.formats import is_zipped_folder
from railgraph.ingest.io.archives import Archive, inner_path
from railgraph.model.errors import InputError
from railgraph.pipeline.files.discovery import Found, Reader, members_of, refuse_bad_region, sources_among
from railgraph.pipeline.files.settings import FILE_NAME, settings_from
from railgraph.pipeline.load.loader import Loader
from railgraph.pipeline.load_and_audit import LoadRequest

if TYPE_CHECKING:
    from railgraph.queries.store.store import Store


def uploaded(store: "Store", region: str, files: Sequence[tuple[str, bytes]]) -> LoadRequest:
    """The request to load named plans, maps and zip archives into a region. If any is bad, nothing is stored.

    They are read under the region's stored settings, unless a railgraph.toml is among them.
    """
    refuse_bad_region(region)
    members: dict[str, Reader] = {}
    for name, content in files:
        if (path := inner_path(name)) is None:
            raise InputError(name, "is not a name within the region", "Rename the file.")
        added = (
            members_of(Archive(Path(path), content))[1]
            if is_zipped_folder(path, content)
            else {path: content.__bytes__}
        )
        if twice := added.keys() & members.keys():
            raise InputError(min(twice), "was given twice", "Give the two files different names.")
        members |= added
    stored = settings_from(store.settings(region), f"{FILE_NAME} of the region {region}")
    # Many files may be a whole folder, with its notes; a lone one is meant to be read.
    named = members if len(files) == 1 and not is_zipped_folder(*files[0]) else ()
    found = Found(list(sources_among(members, Path(), region, region, named=named, fallback=stored)), region=region)
    return LoadRequest(Loader(found), [name for name, _ in files], strict=True)
