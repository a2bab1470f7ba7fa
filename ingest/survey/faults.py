"""Find slips of mapping by their geometry: a track drawn twice, and an end that lies on a track unjoined."""

from collections.abc import Iterator

from railgraph.ingest.survey.extract import Extract, Way
from railgraph.ingest.survey.junctions import Junctions
from railgraph.ingest.survey.nearness import Lines
from railgraph.ingest.survey.runs import Leg, Network, NodeRun, turn
from railgraph.ingest.survey.tags import gauges_of, is_yes
from railgraph.model.items import Element
from railgraph.model.kinds import Kind
from railgraph.model.survey import FAULT, Fault

#: Metres. Tracks so close cannot be two.
_SAME_TRACK, _TOUCHING = 0.3, 1.0
#: Metres from its switch within which a leg may still lie that close to the other.
_TURNOUT = 40


def _level(way: Way) -> tuple[str, bool, bool]:
    tags = way.tags
    return tags.get("layer", "0"), tags.get("bridge", "no") != "no", tags.get("tunnel", "no") != "no"


def _may_overlap(one: Way, other: Way) -> bool:
    ours, theirs = gauges_of(one.tags), gauges_of(other.tags)
    interlaced = any(is_yes(way.tags.get("railway:interlaced")) for way in (one, other))
    return interlaced or bool(ours and theirs and ours.isdisjoint(theirs))


def _way_at(run: NodeRun, offset: float) -> Way:
    return run.ways[run.segment_at(offset)][0]


def _doubled(network: Network, lines: Lines) -> Iterator[NodeRun]:
    told: set[int] = set()
    for number, other in lines.covered(_SAME_TRACK):
        run, under = network.runs[number], network.runs[other]
        same_ends = {run.nodes[0], run.nodes[-1]} == {under.nodes[0], under.nodes[-1]}
        if told & {number, other} or (run.length < _TURNOUT and not same_ends):
            continue
        ours = _way_at(run, run.length / 2)
        theirs = _way_at(under, lines.offset(other, run.ground_at(run.length / 2), under.offsets))
        if _level(ours) == _level(theirs) and not _may_overlap(ours, theirs):
            told.add(number)
            yield run


def mark_doubled_tracks(network: Network, lines: Lines, junctions: Junctions) -> None:
    """Note each track that lies on another from end to end. The switches that it makes may not exist."""
    for run in _doubled(network, lines):
        run.notes.append((run.length / 2, FAULT, Fault.DOUBLED.value))
        for end in (0, -1):
            if (element := junctions.element_of(Leg(run, end))).kind is not Kind.BUFFER_STOP:
                element.assumed |= {"kind"}


def _touches(extract: Extract, network: Network, lines: Lines, leg: Leg, near: list[int]) -> bool:
    run, node = leg.run, leg.run.nodes[leg.end]
    if node in network.edge or node in extract.passages:
        return False
    for number in near:
        other = network.runs[number]
        if other is run or (run.length < _TURNOUT and run.nodes[-1 - leg.end] in (other.nodes[0], other.nodes[-1])):
            continue
        offset = lines.offset(number, extract.grounds[node], other.offsets)
        way = _way_at(other, offset)
        beyond = Leg(other, 0 if offset < other.length / 2 else -1)
        if min(offset, other.length - offset) <= _TOUCHING and len(network.legs[other.nodes[beyond.end]]) == 1:
            # Ends that face each other are one gap, perhaps at a bridge. Those round a turntable lie side by side.
            facing = abs(turn(leg.heading(_TURNOUT), beyond.heading(_TURNOUT))) > 90
            touches = facing and node < other.nodes[beyond.end]
        else:
            touches = _level(way) == _level(leg.way)
        if touches and not _may_overlap(way, leg.way):
            return True
    return False


def mark_touching_ends(extract: Extract, network: Network, lines: Lines, junctions: Junctions) -> None:
    """Note each bare end that lies on another track, with no node in common."""
    ends: list[tuple[Leg, Element]] = [
        (legs[0], element)
        for legs in network.legs.values()
        if len(legs) == 1 and (element := junctions.element_of(legs[0])).kind is Kind.OPEN_END
    ]
    near = lines.near_each([leg.run.course[leg.end] for leg, _ in ends], _TOUCHING)
    for (leg, element), numbers in zip(ends, near, strict=True):
        doubled = any(word == Fault.DOUBLED for _, _, word in leg.run.notes)
        if not doubled and _touches(extract, network, lines, leg, numbers):
            element.extra[FAULT] = Fault.TOUCHING.value
