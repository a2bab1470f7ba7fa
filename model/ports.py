"""The port graph of a plan: the ports by which a train leaves each element, and which leads to which."""

from collections.abc import Iterator
from itertools import product

from railgraph.model.items import Track
from railgraph.model.kinds import ENDS, SHAPES
from railgraph.model.passages import exits, in_use
from railgraph.model.plan import Plan
from railgraph.model.survey import gauges

#: The port of a buffer stop or open end that stands for arriving there.
ARRIVAL_PORT = 2

_NUMBERS = {kind: (*shape.ports, ARRIVAL_PORT) if kind in ENDS else shape.ports for kind, shape in SHAPES.items()}


def port_graph(plan: Plan) -> tuple[list[tuple[str, int, str | None]], Iterator[tuple[int, int, Track]]]:
    """Each port as an element's id, a number and perhaps a gauge; and each step, by the positions of its two ports.

    On mixed gauge each gauge has its own port, so that a path cannot change from one to another.
    """
    ports: list[tuple[str, int, str | None]] = []
    gauged: dict[tuple[str, int], list[tuple[int, frozenset[str]]]] = {}
    for id, element in plan.elements.items():
        for number in _NUMBERS[element.kind]:
            track = plan.links.get((id, number))
            every = gauges(track) if track and track.extra else frozenset()
            if len(every) > 1 and element.kind not in ENDS:
                gauged[id, number] = [(at, frozenset({gauge})) for at, gauge in enumerate(sorted(every), len(ports))]
                ports += [(id, number, gauge) for gauge in sorted(every)]
            else:
                gauged[id, number] = [(len(ports), every)]
                ports.append((id, number, None))

    def steps() -> Iterator[tuple[int, int, Track]]:
        for track in filter(in_use, plan.tracks.values()):
            for leaving, (id, way_in) in ((track.a, track.b), (track.b, track.a)):
                element = plan.elements[id]
                for way_out in (ARRIVAL_PORT,) if element.kind in ENDS else exits(element, way_in):
                    for (start, ours), (end, theirs) in product(gauged[leaving], gauged[id, way_out]):
                        if not (ours and theirs) or ours & theirs:
                            yield start, end, track

    return ports, steps()
