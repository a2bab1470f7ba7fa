"""Draw a station in a few lines.

Each line of a sketch is a run of track. A word is an element, `LETTER:id`, or the length of the track between
two. A run enters and leaves an element by the ports after its dot; by default it goes straight through::

    sketch(
        "E:west 300 F:Н C:a 60 S:1 40 C:b 850 C:c 40 S:2.21 60 C:d F:Ч.21 300 E:east",
        "S:1.3 45 C:e 840 C:f 45 S:2.3",
    )

A switch, derailer or signal is named after its id.
"""

from railgraph.model.builder import join
from railgraph.model.items import Element, Port
from railgraph.model.kinds import DEVICES, SHAPES, Kind
from railgraph.model.plan import Plan, PlanKind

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
