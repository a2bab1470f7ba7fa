"""Faults in what the tags say: of switches and signals, of gauge and wire, and of kilometres."""

from collections.abc import Iterator
from itertools import groupby, pairwise

from railgraph.ingest.survey.facts import Supply, supply_of
from railgraph.ingest.survey.faults.surveyed import Found, Surveyed
from railgraph.ingest.survey.runs import Leg, NodeRun, turn
from railgraph.ingest.survey.tags import gauges_of, kilometre, lifecycle
from railgraph.model.kinds import Kind
from railgraph.model.survey import Fault

#: Metres along the legs at which a switch is measured. It must contradict its tag at each.
_REACHES = (10, 20, 30)
#: Degrees. A straight leg bends by no more than the first, and a diverging one by the second at least.
_STRAIGHT, _DIVERGING = 1.0, 4.0
#: Metres. A longer stretch with no wire, or with another current, is probably meant.
_WIRE_GAP = 500
#: Metres to the next milestone, and the share of a distance by which their figures may differ from it.
_NEXT_MILESTONE, _CHAINAGE_SLACK = 3000, 0.15


def branchless_switches(survey: Surveyed) -> Iterator[Found]:
    switches = {node for node, tags in survey.extract.tags.items() if tags["railway"] == "switch"}
    for run in survey.network.runs:
        for n, node in enumerate(run.nodes[1:-1], 1) if not switches.isdisjoint(run.nodes[1:-1]) else ():
            if node in switches and not lifecycle(survey.extract.tags[node]) and survey.is_whole_at(node):
                yield Found(Fault.BRANCHLESS, (run,), run.offsets[n], node=node)


def wrong_sides(survey: Surveyed) -> Iterator[Found]:
    """A switch whose tag calls that leg diverging which runs straight on, while the other turns away."""
    for node, tags in survey.extract.tags.items():
        side, legs = tags.get("railway:turnout_side"), survey.network.legs.get(node, [])
        if side not in ("left", "right") or len(legs) != 3 or len(survey.junctions.items[node]) != 1:
            continue
        toe, straight, diverging = sorted(legs, key=lambda leg: survey.junctions.ports[leg].number)
        if (switch := survey.junctions.element_of(toe)).kind is not Kind.SWITCH or switch.assumed:
            continue
        bends = [
            [abs(turn(toe.heading(reach) + 180, leg.heading(reach))) for leg in (straight, diverging)]
            for reach in _REACHES
        ]
        if all(turning >= _DIVERGING and running <= _STRAIGHT for turning, running in bends):
            runs = tuple(leg.run for leg in (toe, straight, diverging))
            yield Found(Fault.SIDE, runs, toe.run.offsets[toe.end], (side, round(bends[0][0], 1)), switch)


def undirected_signals(survey: Surveyed) -> Iterator[Found]:
    for run in survey.network.runs:
        for offset, signal, _ in run.stops:
            if "direction" not in signal.assumed or signal.attributes.get("status") == "out_of_service":
                continue
            direction = signal.source.get("railway:signal:direction")
            if direction != "both":
                fault = Fault.OPPOSED if direction in ("forward", "backward") else Fault.DIRECTION
                yield Found(fault, (run,), offset, element=signal)


def _spelt(gauges: frozenset[int]) -> str:
    return "/".join(map(str, sorted(gauges)))


def gauge_breaks(survey: Surveyed) -> Iterator[Found]:
    """Two gauges that meet in plain track, and a leg of a junction that shares its gauge with no other."""
    tags = survey.extract.tags
    for run in survey.network.runs:
        if not run.gauges or any(tags.get(node, {}).get("railway") == "gauge_conversion" for node in run.nodes):
            continue
        stated = [(n, gauges) for n, gauges in enumerate(run.gauges) if gauges]
        for (_, before), (n, after) in pairwise(stated):
            if before.isdisjoint(after):
                yield Found(Fault.GAUGE, (run,), run.offsets[n], (_spelt(before), _spelt(after)), node=run.nodes[n])
        for leg in (Leg(run, 0), Leg(run, -1)):
            node, own = run.nodes[leg.end], run.gauges[leg.end]
            others = [gauges_of(other.way.tags) for other in survey.network.legs[node] if other != leg]
            if own and len(others) > 1 and all(others) and own.isdisjoint(theirs := frozenset().union(*others)):
                yield Found(Fault.GAUGE, (run,), run.offsets[leg.end], (_spelt(theirs), _spelt(own)), node=node)


def _beyond(survey: Surveyed, run: NodeRun, n: int, forward: bool, own: Supply) -> tuple[Supply, float, set[NodeRun]]:
    """The first other supply from a node on, the metres to it, and the runs passed. A siding ends at its switch."""
    metres, passed = 0.0, {run}
    for segment in survey.walk(run, n, forward, _WIRE_GAP):
        if segment.run is not run and any("service" in way.tags for way in (segment.way, run.ways[n][0])):
            break
        if (supply := supply_of(segment.way.tags)) != own:
            return supply, metres, passed
        metres = segment.metres
        passed.add(segment.run)
    return Supply(), metres, passed


def wire_breaks(survey: Surveyed) -> Iterator[Found]:
    """A short stretch with no wire or another voltage, between two that have one and the same."""
    for run in survey.network.runs if len({supply_of(way.tags) for way in survey.extract.ways}) > 1 else ():
        first = 0
        for own, group in groupby(run.ways, lambda segment: supply_of(segment[0].tags)):
            n, first = first, first + len(list(group))
            whole = n == 0 and first == len(run.ways)
            if own.electrified is None or run.offsets[first] - run.offsets[n] > _WIRE_GAP:
                continue
            if whole and "service" in run.ways[0][0].tags:
                continue
            before, behind, passed = _beyond(survey, run, n, False, own)
            if not (before.electrified and before.differs(own)):
                continue
            # Where systems change, a track can be switched to the one around it.
            if own.current == "both" or (not set(own.voltages).isdisjoint(before.voltages) and own.voltages[1:]):
                continue
            after, ahead, more = _beyond(survey, run, n, True, own)
            if after.electrified and after.differs(own) and not after.differs(before) and behind + ahead <= _WIRE_GAP:
                volts = ("/".join(map(str, supply.voltages)) or "?" for supply in (own, before))
                runs, middle = (run, *passed, *more), (run.offsets[n] + run.offsets[first]) / 2
                fault = Fault.CURRENT if own.electrified else Fault.WIRE
                yield Found(fault, runs, middle, (round(behind + ahead), *volts))


def disordered_kilometres(survey: Surveyed) -> Iterator[Found]:
    """A milestone whose figure is not between those of its neighbours, though these agree with the distance."""
    milestones = ((node, tags) for node, tags in survey.extract.tags.items() if tags["railway"] == "milestone")
    figures = {node: figure for node, tags in milestones if (figure := kilometre(tags)) is not None}

    def neighbour(run: NodeRun, n: int, forward: bool) -> tuple[float, float] | None:
        for segment in survey.walk(run, n, forward, _NEXT_MILESTONE):
            if segment.way.tags.get("ref") != run.ways[n][0].tags.get("ref"):
                break
            if segment.node in figures:
                return figures[segment.node], segment.metres / 1000
        return None

    for run in survey.network.runs if figures else ():
        for n, node in enumerate(run.nodes[1:-1], 1):
            if node in figures and (before := neighbour(run, n, False)) and (after := neighbour(run, n, True)):
                (low, high), apart = sorted((before[0], after[0])), before[1] + after[1]
                if abs(high - low - apart) <= _CHAINAGE_SLACK * apart and not low <= figures[node] <= high:
                    yield Found(Fault.KILOMETRE, (run,), run.offsets[n], (figures[node], low, high), node=node)
