"""The index of a network: from each port, the forks that a plan could show next, and how common each local mark is."""

from collections import Counter
from collections.abc import Collection

import numpy as np

from railgraph.model.ground import METRES_A_DEGREE
from railgraph.model.plan import Plan
from railgraph.services.placing import odds
from railgraph.services.placing.forks import LEAVES, MAY_STOP, STOPS, Floats, Forks, Ints

#: A way passes over no more forks than this, and has at least this weight.
MOST_PASSED, _LEAST_WEIGHT = 7, -8.5

Mark = tuple[tuple[int, bool], ...]


def local_marks(forks: Forks) -> list[Mark]:
    """For each fork, what its three tracks lead to, with whether each is on a loop of up to four forks."""
    marks = []
    for fork in range(len(forks)):
        ahead = forks.far[3 * fork : 3 * fork + 3]
        near = [{port // 3, *forks.neighbours(port // 3)} - {fork} if port >= 0 else set() for port in ahead]
        looped = [bool(near[n] & (near[n - 1] | near[n - 2])) for n in range(3)]
        toe, *legs = [(min(port % 3, 1) if port >= 0 else -1, loop) for port, loop in zip(ahead, looped, strict=True)]
        marks.append((toe, *sorted(legs)))
    return marks


class NetworkIndex:
    """It is made of the whole network, and knows nothing of stations.

    A *way* leads from a port to a port of another fork, over any forks that a plan may have left out.
    """

    def __init__(self, whole: Plan) -> None:
        self.forks = forks = Forks(whole)
        self.marks = Counter(local_marks(forks))
        self.far: Ints = np.array(forks.far, int)
        start, end, weight, length, passed = self._ways()
        #: By how a plan's track ends, and then by port: the weight of taking the port's track for it.
        self.endings = {STOPS: self._ending(odds.AT_STOP), MAY_STOP: self._ending(odds.AT_OPEN_END)}
        for ending, (dead, line, _) in ((STOPS, odds.AT_STOP), (MAY_STOP, odds.AT_OPEN_END)):
            there = np.where(end < 0, dead, np.where(length > odds.LINE, line, -np.inf))
            np.maximum.at(self.endings[ending], start, weight + there)
        self.endings[LEAVES] = self.endings[MAY_STOP]
        #: By fork: metres north and east, near enough to tell what lies close.
        degrees = np.array([element.location or (0, 0) for element in forks.elements], float).reshape(-1, 2)
        self._metres = METRES_A_DEGREE * (degrees[:, 0] * 1j + degrees[:, 1] * np.cos(np.radians(degrees[:1, 0])))
        #: By port: the weight of a plan's track that is not found. Beyond the survey's edge, nothing can be.
        self.breaks: Floats = np.where(self.far == LEAVES, odds.LOOSE, odds.BREAK)
        # Ways are sorted by their start, then by whether they end at a leg, and then by their end, the best first.
        keys = self._key(start, end)
        order = np.lexsort((-weight, keys))
        order = order[end[order] >= 0]
        self._keys = np.append(keys[order], np.iinfo(int).max)
        self._first = np.searchsorted(self._keys, np.arange(2 * len(self.far) + 1) * len(self.far))
        self.end, self.weight, self.length, self.passed = end[order], weight[order], length[order], passed[order]

    def _key(self, start: Ints, end: Ints) -> Ints:
        return (2 * start + (end % 3 > 0)) * len(self.far) + end

    def _ending(self, weights: tuple[float, float, float]) -> Floats:
        return np.full(len(self.far), weights[-1])

    def _left_out(self) -> Floats:
        """By port, the weight of a plan leaving out its track, and so its fork."""
        sidings, ports = self.forks.sidings, np.arange(len(self.far))
        dead = np.maximum(odds.SIDING + odds.MORE_SIDINGS * np.log2(1 + sidings.clip(0)), odds.BRANCH)
        through = np.where(self.far % 3 > 0, odds.LOOP_SIDING, odds.BRANCH)
        weights = np.where(sidings < 0, through, dead) + odds.STRAIGHT_LEFT_OUT * (ports % 3 == 1)
        return np.where(self.forks.crossing[ports // 3], odds.HALF_CROSSING, weights)

    def _ways(self) -> tuple[Ints, Ints, Floats, Floats, Ints]:
        """The start, end, weight and length of each, and the forks that it passes over, filled up with -1."""
        left_out, lengths, start = self._left_out(), self.forks.lengths, np.arange(len(self.far))
        levels = [(start, self.far, np.zeros(len(start)), lengths, np.full((len(start), MOST_PASSED), -1))]
        for count in range(MOST_PASSED):
            start, end, weight, length, passed = levels[-1]
            # A train goes on from a leg by the toe, and from the toe by either leg.
            from_leg, from_toe = (np.flatnonzero((end >= 0) & at) for at in (end % 3 > 0, end % 3 == 0))
            rows = np.concatenate([from_leg, from_toe, from_toe])
            toes = end[from_leg] // 3 * 3
            way_out = np.concatenate([toes, end[from_toe] + 1, end[from_toe] + 2])
            aside = np.concatenate([2 * toes + 3 - end[from_leg], end[from_toe] + 2, end[from_toe] + 1])
            weight = weight[rows] + left_out[aside]
            kept = (weight >= _LEAST_WEIGHT) & (way_out // 3 != start[rows] // 3)
            rows, way_out = rows[kept], way_out[kept]
            passed = passed[rows]
            passed[:, count] = way_out // 3
            levels.append((start[rows], self.far[way_out], weight[kept], length[rows] + lengths[way_out], passed))
        start, end, weight, length, passed = (np.concatenate(column) for column in zip(*levels, strict=True))
        return start, end, weight, length, passed

    def around(self, forks: Collection[int], reach: float) -> Ints:
        """The other forks within so many metres of the box that holds these."""
        near = np.ones(len(self.forks), bool)
        for axis in (self._metres.real, self._metres.imag):
            own = axis[list(forks)]
            near &= (own.min() - reach <= axis) & (axis <= own.max() + reach)
        near[list(forks)] = False
        return np.flatnonzero(near)

    def ways_from(self, ports: Ints, to_leg: bool) -> tuple[Ints, Ints]:
        """Every way from these ports to a leg, or to a toe: which of the ports it starts at, and its number."""
        first = self._first[2 * ports + to_leg]
        counts = self._first[2 * ports + to_leg + 1] - first
        rows = np.repeat(np.arange(len(ports)), counts)
        return rows, np.arange(len(rows)) + (first - np.cumsum(counts) + counts)[rows]

    def way_between(self, starts: Ints, ends: Ints) -> Ints:
        """The best way between each two ports, or -1."""
        keys = self._key(starts, ends)
        found = np.searchsorted(self._keys, keys)
        return np.where(self._keys[found] == keys, found, -1)
