"""Tell railML and its version by content, and read it."""

from railgraph.ingest.io.xml import Node
from railgraph.ingest.railml.draft import Draft, tag_of
from railgraph.ingest.railml.faces import finish_faces
from railgraph.ingest.railml.version2 import read_version2
from railgraph.ingest.railml.version3 import read_version3
from railgraph.model.document import Document


def _holds(root: Node, name: str) -> bool:
    return any(root.find(path) is not None for path in (f"{{*}}{name}", f"{{*}}infrastructure/{{*}}{name}"))


def recognises(root: Node) -> bool:
    """Whether this is the root of a railML file, in any namespace or none."""
    name = tag_of(root.tag).lower()
    if name == "infrastructure":
        return "railml" in str(root.tag).lower() or _holds(root, "tracks") or _holds(root, "topology")
    return name == "railml"


def read(root: Node, path: str) -> Document:
    """The one plan in a railML file; `path` is for messages."""
    draft = Draft(root, path)
    if _holds(root, "topology") or (root.get("version", "").startswith("3") and not _holds(root, "tracks")):
        document = Document(path, "railml3", [draft.plan], reading=draft.reading)
        read_version3(root, draft, document)
    else:
        document = Document(path, "railml2", [draft.plan], reading=draft.reading)
        read_version2(root, draft)
    finish_faces(draft)
    draft.plan.flaws.sort(key=lambda flaw: flaw.line or 0)
    return document
