"""What stands at the ends of circuits: feed and relay ends, track boxes, and chokes with their connections."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from math import dist

from railgraph.drawing.geometry import Geometry, heading, moved
from railgraph.drawing.sheet import Sheet
from railgraph.drawing.symbols import Pen
from railgraph.model.circuit import Circuit
from railgraph.model.items import Equipment, EquipmentKind, Port, SectionEnd
from railgraph.model.plan import Plan
from railgraph.services.sections import end_port

__all__ = ["Apparatus", "draw_apparatus", "draw_box", "draw_choke", "mark_coding", "mark_end"]

_CHOKE_AT, _PITCH = 9, 13


@dataclass(slots=True)
class Apparatus:
    #: The marks of the declared ends.
    ends: list[tuple[SectionEnd, Pen]] = field(default_factory=list)
    #: The symbol of each piece of equipment that stands at an end.
    equipment: dict[str, Pen] = field(default_factory=dict)


def mark_end(pen: Pen, apparatus: object) -> None:
    """A dot for a feed end, a cross for a relay end."""
    if apparatus == "feed":
        pen.circle(0, 0, 2, "solid")
    elif apparatus == "relay":
        pen.line((-3, 0), (3, 0))
        pen.line((0, -3), (0, 3))


def mark_coding(pen: Pen) -> None:
    """An arrowhead that points the way the codes are sent."""
    pen.shape((-3, -3), (3, 0), (-3, 3), style="lens-b")


def draw_box(pen: Pen, apparatus: object) -> None:
    pen.shape((-4.5, -4.5), (4.5, -4.5), (4.5, 4.5), (-4.5, 4.5), style="hollow")
    mark_end(pen, apparatus)


def draw_choke(pen: Pen, choke: Equipment) -> None:
    """A winding from rail to rail, with its middle point towards the joint."""
    half = pen.gauge
    pen.shape((4, -half), (0, -half), (-3, -half / 2), (-3, half / 2), (0, half), (4, half), style="choke")
    if choke.attributes.get("outlet") is True:
        pen.line((-3, 0), (-6, 0), (-6, -half - 26), style="return")
        pen.shape((-9.5, -half - 24), (-6, -half - 32), (-2.5, -half - 24), style="choke")


def _ends(plan: Plan, circuits: Sequence[Circuit]) -> Iterator[tuple[SectionEnd, Port]]:
    for circuit in circuits:
        seen = set()
        for end in circuit.section.ends if circuit.section else ():
            if (port := end_port(plan, circuit, end)) and port not in seen:
                seen.add(port)
                yield end, port


def _connect(plan: Plan, pens: dict[str, Pen]) -> None:
    pairs = {tuple(sorted((id, other))) for id in pens for other in plan.equipment[id].connections if other in pens}
    for first, second in sorted(pairs):
        start, end = pens[first].at(-3, 0), pens[second].at(-3, 0)
        if dist(start, end) < 3 * _CHOKE_AT:
            pens[first].trace([start, end], "return")
        else:
            # A jumper bows, so that it is not lost between the rails that it runs along.
            way, size = heading(*sorted((start, end))), dist(start, end)
            bow = [moved(min(start, end), way, size * n / 12, n * (12 - n) * 0.75) for n in range(13)]
            pens[first].trace(bow, "jumper")


def draw_apparatus(
    sheet: Sheet, plan: Plan, circuits: Sequence[Circuit], geometry: Geometry, gauge: float
) -> Apparatus:
    found = Apparatus()
    for end, port in _ends(plan, circuits):
        place, way = geometry.places[port.element], geometry.headings[port]
        apparatus = end.attributes.get("apparatus")
        inside, outside = _CHOKE_AT, _PITCH + 1
        for id in end.equipment:
            if id in found.equipment or (equipment := plan.equipment.get(id)) is None:
                continue
            if equipment.kind is EquipmentKind.CHOKE:
                pen = Pen(sheet, moved(place, way, inside), way, gauge)
                draw_choke(pen, equipment)
                inside += _PITCH - 2
            else:
                # On the left, since the signal that faces this way stands on the right.
                pen = Pen(sheet, moved(place, way, outside, -gauge - 10), way, gauge)
                pen.line((0, 4.5), (0, 10))
                draw_box(pen, apparatus)
                outside += _PITCH
                apparatus = None
            found.equipment[id] = pen
        pen = Pen(sheet, moved(place, way, inside), way, gauge)
        mark_end(pen, apparatus)
        if end.attributes.get("coding") is True:
            mark_coding(pen.moved_to(pen.at(8 * bool(pen.strokes), 0), way))
        if pen.strokes:
            found.ends.append((end, pen))
    _connect(plan, found.equipment)
    return found
