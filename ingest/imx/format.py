"""IMX in the table of formats: one XML file, or a zip whose manifest names the plan."""

from pathlib import Path, PurePosixPath

from railgraph.ingest.io.archives import Archive, inner_path
from railgraph.ingest.io.exchange import InputFile
from railgraph.model.document import Document
from railgraph.model.errors import InputError

_NAMESPACE = "{http://www.prorail.nl/IMSpoor}"
_MANIFESTS = ("manifest.xml", "imspoor-manifest.xml")


def _manifests(names: list[str]) -> list[str]:
    """Those at the top of the zip, or of the one folder that it holds."""
    paths = [PurePosixPath(path) for name in names if (path := inner_path(name)) and not path.startswith("__MACOSX")]
    depth = 2 if len({path.parts[0] for path in paths}) == 1 and len(paths) > 1 else 1
    return [str(path) for path in paths if path.name.lower() in _MANIFESTS and len(path.parts) == depth]


def claims(names: list[str]) -> bool:
    # Zipped railML has a manifest.xml too.
    return bool(_manifests(names)) and not any(name.lower().endswith(".railml") for name in names)


def recognises(file: InputFile) -> bool:
    return str(file.root.tag).startswith(_NAMESPACE)


def read(file: InputFile) -> Document:
    from railgraph.ingest.imx.reader import read_imx

    return _read_zip(file) if file.raw.startswith(b"PK") else read_imx(file.root, file.path)


def _read_zip(file: InputFile) -> Document:
    from railgraph.ingest.imx.reader import check_version, read_imx
    from railgraph.ingest.io.xml import parse_xml

    archive = Archive(Path(file.path), file.raw)
    name = next(iter(_manifests(list(archive.members))), None)
    if name is None:
        raise InputError(file.path, "is a zip with no Manifest.xml to name its plan", "Export the container again.")
    manifest = parse_xml(archive.read(name), f"{file.path}/{name}")
    check_version(manifest, file.path)
    core = manifest.get("coreFileName", "")
    # The containers are made on Windows, where the case of a name does not count.
    members, folder = {member.lower(): member for member in archive.members}, PurePosixPath(name).parent
    member = members.get((inner_path(str(folder / core)) or "").lower())
    if member is None:
        cause = f"its manifest names {core!r} as the plan, which is not in the zip"
        raise InputError(file.path, cause, "Export the container again.")
    document = read_imx(parse_xml(archive.read(member), f"{file.path}/{member}"), file.path)
    for other in archive.members.keys() - {name, member}:
        document.reading.skipped[other] += 1
    return document
