"""Invented layouts, and a brute-force search to hold the real ones against."""

import random

from railgraph.model.builder import join
from railgraph.model.items import Element
from railgraph.model.kinds import SHAPES, SWITCHES, Kind
from railgraph.model.plan import Plan
from railgraph.services.capacity.parts.find import find_parts
from railgraph.services.capacity.ways import WayFinder
from railgraph.services.circuits.derive import derive_circuits
from railgraph.services.interlocking.routes import derive_routes
from tests.sketches import sketch

LOOP = (
    "E:west 300 F:Н 0 C:a 60 S:1 40 C:b 0 F:Ч1.21 850 F:Н1 0 C:c 40 S:2.21 60 C:d 0 F:Ч.21 300 E:east",
    "S:1.3 45 C:e 0 F:Ч3.21 840 F:Н3 0 C:f 45 S:2.3",
)
_LINES = ("E:a 200 F:A 20 S:14 90 S:18.21 20 F:B.21 200 E:b", "E:c 200 F:C 20 S:10 90 S:20.21 20 F:D.21 200 E:d")
SCISSORS = (*_LINES, "S:14.3 46 X:x.13 46 S:20.3", "S:10.3 46 X:x.24 46 S:18.3")
UNDRAWN_SCISSORS = (*_LINES, "S:14.3 92 S:20.3", "S:10.3 92 S:18.3")


def routes_of(plan):
    return derive_routes(plan, derive_circuits(plan))


def parts_of(plan, language="en"):
    return find_parts(plan, derive_circuits(plan), language)


def finder_of(plan):
    return WayFinder(plan, derive_circuits(plan))


def spelt(way):
    return " ".join([way.start, *(id + "+-"[lie == "diverging"] for id, lie in way.switches.items()), way.end])


def unsignalled_chain(loops, last="E:east"):
    main = " ".join(f"50 S:a{n} 500 S:b{n}.21" for n in range(loops))
    return [f"E:west 10 F:A {main} 50 {last}", *(f"S:a{n}.3 510 S:b{n}.3" for n in range(loops))]


def tangle(seed):
    """Ports joined at random: balloons, rings, figures of eight and loose ends."""
    dice, plan = random.Random(seed), Plan()
    kinds = [*[Kind.SWITCH] * 4, *[Kind.SIGNAL] * 4, *Kind]
    for number in range(dice.randint(4, 18)):
        element = plan.add(Element(f"e{number}", dice.choice(kinds)))
        if element.kind is Kind.SIGNAL:
            element.attributes["signalling"] = dice.choice(["train", "shunting", "both"])
    ports = [(id, port) for id, element in plan.elements.items() for port in SHAPES[element.kind].ports]
    dice.shuffle(ports)
    for a, b in zip(ports[::2], ports[1::2], strict=False):
        join(plan, a, b, dice.randint(1, 600))
    return plan


def brute_force(plan, port, stops, used=(), tracks=()):
    """The end and the tracks of every drive out of a port."""
    there = plan.across(port)
    if there is None or (tracks and port == tracks[0][1]):
        return
    tracks = (*tracks, (plan.links[port].id, port))
    if stops(there):
        yield there.element, tuple(id for id, _ in tracks)
    elif there.element not in used:
        kind = plan.elements[there.element].kind
        for way_out in SHAPES[kind].passes[there.number]:
            now_used = (*used, there.element) if kind in SWITCHES else used
            yield from brute_force(plan, (there.element, way_out), stops, now_used, tracks)


def loop():
    return sketch(*LOOP)
