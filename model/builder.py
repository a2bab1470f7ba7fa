"""Edit a plan: lay a track, and put an element on one or take it off."""

from dataclasses import replace

from railgraph.model.items import Element, Port, Track, Value
from railgraph.model.kinds import SHAPES
from railgraph.model.plan import Plan
from railgraph.model.zones import shifted, tidied, within


def join(plan: Plan, a: tuple[str, int], b: tuple[str, int], length: float | None = None) -> Track:
    """Lay a new track between two ports."""
    id = plan.free_id(f"t{len(plan.tracks) + len(plan.loose_tracks) + 1}")
    return plan.add(Track(id, Port(*a), Port(*b), length))


def insert(plan: Plan, element: Element, track_id: str, share: float = 0.5) -> Element:
    """Put a new element on a track, `share` of the way from its end `a`, which its port 1 faces."""
    track = plan.tracks[track_id]
    plan.remove(track_id)
    plan.add(element)
    near = far = None
    if track.length is not None:
        near = round(track.length * share, 3)
        far = round(track.length - near, 3)
    plan.add(
        replace(track, b=Port(element.id, 1), length=near, bends=(), zones=tidied(within(track.zones, 0, near or 0)))
    )
    onward = join(plan, (element.id, SHAPES[element.kind].passes[1][0]), track.b, far)
    kept: dict[str, Value] = dict(track.attributes)
    kept.pop("transposed", None)
    onward.attributes, onward.zones = kept, tidied(within(track.zones, near or 0, track.length or 0))
    return element


def dissolve(plan: Plan, id: str, through: tuple[int, int] = (1, 2)) -> Track | None:
    """Take an element out, and make one track of the two at the ports `through`, if there are two."""
    ports = [Port(id, number) for number in through]
    first, second = (plan.links.get(port) for port in ports)
    plan.remove(id)
    if first is None or second is None:
        return None
    a, b = first.other(ports[0]), second.other(ports[1])
    if id in (a.element, b.element):
        return None
    length = None if first.length is None or second.length is None else round(first.length + second.length, 3)
    attributes = second.attributes | first.attributes
    name = first.name or second.name
    zones = [*first.zones_from(a), *shifted(second.zones_from(ports[1]), first.length or 0)]
    joined = replace(first, a=a, b=b, length=length, bends=(), name=name, attributes=attributes)
    return plan.add(replace(joined, zones=tidied(zones) if length else ()))
