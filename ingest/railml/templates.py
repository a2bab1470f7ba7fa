"""railML 3 records that stand on no track themselves: templates, groups, and the further heads of a signal."""

from lxml import etree

from railgraph.ingest.io.xml import Node
from railgraph.ingest.railml.draft import Draft, Records, tag_of

_PLACES = frozenset({"spotLocation", "linearLocation", "areaLocation", "external"})
_LINKS = ("basedOnTemplate", "belongsToParent")
#: A chain of templates is followed this far, which also ends one that runs in a circle.
_DEEPEST = 8


def _is_placed(node: Node) -> bool:
    return any((tag := tag_of(child.tag)) in _PLACES or tag.endswith("Branch") for child in node)


def _take_roles(node: Node, other: Node) -> None:
    """Give a record the roles and the build that another has and it lacks."""
    held = {child.tag for child in node}
    for child in other:
        if child.tag not in held and tag_of(child.tag).startswith(("is", "signalConstruction")):
            held.add(child.tag)
            etree.SubElement(node, child.tag, dict(child.items()))


def _inherit(node: Node, by_id: dict[str, Node]) -> None:
    """Fill in what a record leaves to its template, or to a parent that is only a group."""
    sources = [node]
    for source in sources:
        for link in _LINKS if len(sources) <= _DEEPEST else ():
            other = by_id.get(source.get(link, ""))
            if other is not None and (link == "basedOnTemplate" or not _is_placed(other)):
                sources.append(other)
                _take_roles(node, other)
                for key, value in other.items():
                    if key not in ("id", "name", *_LINKS) and node.get(key) is None:
                        node.set(key, value)


def fold_records(draft: Draft, records: Records, name: str) -> dict[str, str]:
    """Leave under `name` only the records that are elements. Returns each head's id, with that of its signal."""
    nodes = records[name]
    linked = [node for node in nodes if any(node.get(link) for link in _LINKS)]
    if not linked:
        return {}
    by_id = {id: node for node in reversed(nodes) if (id := node.get("id"))}
    for node in linked:
        _inherit(node, by_id)
    folded = {by_id[id] for node in linked for link in _LINKS if (id := node.get(link, "")) in by_id}
    folded = {node for node in folded if not _is_placed(node)}
    # A group of which no member is placed either is a fault, which its first record reports.
    placed_parents = {node.get("belongsToParent") for node in linked if _is_placed(node)}
    heads = {}
    for node in linked:
        parent = by_id.get(node.get("belongsToParent", ""))
        if parent is not None and parent is not node and not _is_placed(node):
            folded.add(node)
            if _is_placed(parent):
                _take_roles(parent, node)
                heads[node.get("id", "")] = parent.get("id", "")
            elif parent.get("id") not in placed_parents and not parent.get("belongsToParent"):
                folded.discard(parent)
    records[name] = [node for node in nodes if node not in folded]
    draft.reading.recognised[name] += len(folded)
    heads.pop("", None)
    return heads
