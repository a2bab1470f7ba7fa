"""One stretch of track in each plan, and the pairing of the joints and signals along the two."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from typing import TypeVar

from railgraph.model.items import Track
from railgraph.model.kinds import Kind
from railgraph.model.spelling import fold_name
from railgraph.services.reconciliation.skeleton import Skeleton, Stop, Way, letter

_Thing = TypeVar("_Thing")
#: The largest table of stop against stop that is filled in whole.
_TABLE = 2500


@dataclass(slots=True)
class TrackLine:
    #: Every element in order, the nodes at both ends included, with the port by which the line enters it.
    stops: list[Stop]
    #: `tracks[n]` leads from stop `n` to the next.
    tracks: list[Track | None]
    #: The nodes that it passes over, by their place among the stops.
    passed: dict[int, int]
    way: Way

    def span(self, start: int, stop: int) -> float | None:
        """The metres from one stop to another; negative if that is backwards."""
        total = 0.0
        for track in self.tracks[min(start, stop) : max(start, stop)]:
            if track is None or track.length is None:
                return None
            total += track.length
        return total if start <= stop else -total


@dataclass(slots=True)
class LinePair:
    """Two lines that are taken for the same track."""

    lines: tuple[TrackLine, TrackLine]
    #: The places of paired stops that keep their order, the nodes at the ends included.
    anchors: list[tuple[int, int]] = field(default_factory=list)
    #: Where one plan ends and the other goes on: the side that ends.
    cut_off: int | None = None


def line_of(skeleton: Skeleton, way: Way) -> TrackLine:
    line = TrackLine([(skeleton.elements[way[0] >> 2], (way[0] & 3) + 1)], [], {}, way)
    for port in way:
        if port != way[0]:
            line.passed[len(line.stops) - 1] = port >> 2
        segment, far = skeleton.segments[port], skeleton.far[port]
        line.stops += segment.stops
        line.stops.append((skeleton.elements[far >> 2], (far & 3) + 1))
        line.tracks += segment.tracks
    return line


def turned(first: Stop, second: Stop) -> bool:
    """Whether two signals are known to face opposite ways."""
    return first[0].kind is Kind.SIGNAL and {letter(*first), letter(*second)} == {"<", ">"}


def match_in_order(
    lines: tuple[TrackLine, TrackLine], places: tuple[list[int], list[int]], likeness: Callable[[int, int], float]
) -> list[tuple[int, int]]:
    """The pairs of places, in the order of both lines, with the greatest total likeness."""
    if len(places[0]) * len(places[1]) <= _TABLE:
        return _best_chain(*places, likeness)
    words = [
        [(letter(*line.stops[n]), fold_name(line.stops[n][0].name or "")) for n in own]
        for line, own in zip(lines, places, strict=True)
    ]
    found: list[tuple[int, int]] = []
    for tag, i, i_end, j, j_end in SequenceMatcher(None, words[0], words[1], autojunk=False).get_opcodes():
        first, second = places[0][i:i_end], places[1][j:j_end]
        if tag == "equal":
            found += zip(first, second, strict=True)
            continue
        step = int(_TABLE**0.5)
        for start in range(0, max(len(first), len(second)), step):
            found += _best_chain(first[start : start + step], second[start : start + step], likeness)
    return found


def _best_chain(first: list[int], second: list[int], likeness: Callable[[int, int], float]) -> list[tuple[int, int]]:
    totals = [[0.0] * (len(second) + 1)]
    for x in first:
        above, row = totals[-1], [0.0]
        for j, y in enumerate(second):
            row.append(max(row[j], above[j + 1], above[j] + likeness(x, y)))
        totals.append(row)
    chain = []
    i, j = len(first), len(second)
    while i and j:
        if totals[i][j] == totals[i - 1][j]:
            i -= 1
        elif totals[i][j] == totals[i][j - 1]:
            j -= 1
        else:
            i, j = i - 1, j - 1
            chain.append((first[i], second[j]))
    return chain[::-1]


def assign(
    first: Sequence[_Thing], second: Sequence[_Thing], likeness: Callable[[_Thing, _Thing], float]
) -> Iterator[tuple[_Thing, _Thing]]:
    """The pairs, in any order, with the greatest total likeness. None has a likeness of zero or less."""
    if len(first) * len(second) > 16 * _TABLE:
        return
    table = [[max(likeness(x, y), 0.0) for y in second] for x in first]
    cells = sorted((-worth, i, j) for i, row in enumerate(table) for j, worth in enumerate(row) if worth)
    rows, columns = {i for _, i, _ in cells}, {j for _, _, j in cells}
    if len(rows) == len(columns) == len(cells):
        best = [(i, j) for _, i, j in cells]
    elif min(len(rows), len(columns)) == 1:
        best = [cells[0][1:]]
    else:
        from scipy.optimize import linear_sum_assignment

        best = list(zip(*linear_sum_assignment(table, maximize=True), strict=True))
    yield from ((first[i], second[j]) for i, j in best if table[i][j])
