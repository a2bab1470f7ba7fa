"""Where a finding points: in its document, and on the ground."""

import re
from collections.abc import Sequence
from dataclasses import replace

from railgraph.model.circuit import Circuit
from railgraph.model.credits import OPENSTREETMAP
from railgraph.model.finding import Finding, Location
from railgraph.model.ground import Ground, middle_of
from railgraph.model.items import Element, Item, Track
from railgraph.model.maps import Map
from railgraph.model.plan import Flaw, Plan
from railgraph.model.survey import object_name

_NODE_ID = re.compile(r"n(\d+)(?:\.\w+)?")
_OBJECT = re.compile(r"(node|way)/[1-9]\d*")


def _ground(plan: Plan, item: Item | None) -> Ground | None:
    if isinstance(item, Track):
        ends = (plan.elements.get(port.element) for port in (item.a, item.b))
        course = item.course or [end.location for end in ends if end and end.location]
        return middle_of(course) if course else None
    return item.location if isinstance(item, Element) else None


def _object_name(plan: Plan, item: Item) -> str:
    """What OpenStreetMap calls it. In an export, a bare vertex has no name, so its line stands for it."""
    if plan.credit == OPENSTREETMAP and (node := _NODE_ID.fullmatch(item.id)):
        return f"node/{node[1]}"
    tracks = plan.tracks_at(item.id) if item.id in plan.elements else ()
    own = object_name("way" if isinstance(item, Track) else "node", item.source)
    return own or next((object_name("way", track.source) for _, track in tracks), "")


def locate(
    document: str, plan: Plan, thing: Item | Circuit | Flaw, ground: Ground | None = None, name: str = ""
) -> Location:
    """Where a thing stands. A circuit is on the line of its declaration, else of its first switch or track.

    `ground` is the spot that is meant, on a thing that is long, and `name` is OpenStreetMap's for the object there.
    """
    item: Item | None
    label: str | None
    if isinstance(thing, Circuit):
        item = plan.by_id.get(next(iter(thing.switches or thing.tracks), ""))
        stand_in = thing.section or item
        line, label = stand_in.line if stand_in else None, thing.label
    else:
        item = plan.by_id.get(thing.id or "") if isinstance(thing, Flaw) else thing
        line, label = thing.line, item.label if item else None
    ground, url = ground or _ground(plan, item), None
    if ground and item and plan.surveyed and _OBJECT.fullmatch(name := name or _object_name(plan, item)):
        url = f"https://www.openstreetmap.org/{name}#map=19/{ground.latitude:.6f}/{ground.longitude:.6f}"
    return Location(document, thing.id, line, label, ground, url)


def locate_on_map(findings: Sequence[Finding], map: Map, document: str) -> None:
    """Give a position to each place that the findings have in this map. A section is at its first post."""
    # An object's id starts with its post's.
    ids = (at.id for finding in findings for at in finding.where if at.id and at.document == document)
    wanted, grounds = {"/".join(id.split("/")[:2]) for id in ids}, dict[str | None, Ground | None]()
    for section in map.sections if wanted else ():
        grounds[section.id] = next((post.location for post in section.posts if post.location), None)
        for number, post in enumerate(section.posts):
            if post.id in wanted:
                grounds[post.id] = post.location
                grounds |= {thing.id: section.ground_at(number, thing.coordinate) for thing in post.objects}
    for finding in findings:
        finding.where = tuple(
            replace(at, ground=grounds.get(at.id)) if at.document == document else at for at in finding.where
        )
