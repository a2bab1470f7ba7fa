"""Draw a station in a few lines, and edit one.

Each line of a sketch is a run of track. A word is an element, `LETTER:id`, or the length of the track between
two. A run enters and leaves an element by the ports after its dot; by default it goes straight through::

    sketch(
        "E:west 300 F:Н C:a 60 S:1 40 C:b 850 C:c 40 S:2.21 60 C:d F:Ч.21 300 E:east",
        "S:1.3 45 C:e 840 C:f 45 S:2.3",
    )

A switch, derailer or signal is named after its id.
"""

from dataclasses import replace

from railgraph.model.items import Element, Port, Track, Value
from railgraph.model.kinds import DEVICES, SHAPES, Kind
from railgraph.model.plan import Plan, PlanKind
from railgraph.model.zones import shifted, tidied, turned, within

_LETTERS = {
    "S": Kind.SWITCH,
    "W": Kind.DOUBLE_SLIP,
    "V": Kind.SINGLE_SLIP,
    "X": Kind.DIAMOND,
    "D": Kind.DERAILER,
    "C": Kind.JOINT,
    "F": Kind.SIGNAL,
    "P": Kind.LEVEL_CROSSING,
    "T": Kind.BUFFER_STOP,
    "E": Kind.OPEN_END,
    "O": Kind.OTHER,
}


def sketch(*runs: str, kind: PlanKind = PlanKind.SCHEMATIC, name: str | None = None) -> Plan:
    """The plan that the runs draw. Its tracks are `t1`, `t2`, ... in the order drawn."""
    plan = Plan(kind, name)
    for run in runs:
        words = run.split()
        behind: Port | None = None
        length: float | None = None
        for word in words:
            if ":" not in word:
                length = float(word)
                continue
            letter, _, rest = word.partition(":")
            id, _, ports = rest.partition(".")
            element = plan.elements.get(id) or plan.add(Element(id, _LETTERS[letter]))
            if element.kind in DEVICES or element.kind is Kind.SIGNAL:
                element.name = id
            way_in = int(ports[0]) if ports else 1
            if behind:
                join(plan, behind, Port(id, way_in), length)
            if len(ports) == 2 or (ports and not behind):
                behind = Port(id, int(ports[-1]))
            else:
                behind = Port(id, next(iter(SHAPES[element.kind].passes[way_in]), 1))
            length = None
    return plan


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
    zones = [*(first.zones if first.a == a else turned(first.zones, first.length or 0))]
    zones += shifted(second.zones if second.b == b else turned(second.zones, second.length or 0), first.length or 0)
    joined = replace(first, a=a, b=b, length=length, bends=(), name=name, attributes=attributes)
    return plan.add(replace(joined, zones=tidied(zones) if length else ()))
