"""Give each node of a graph one of two signs, so that the links left unsatisfied cost the least.

This is a system of equations over GF(2), and finding its nearest solution is hard in general. Track layouts
are thin, though: they nearly always have a node with three neighbours or fewer, and such a node can be
eliminated exactly (the series, parallel and star-triangle steps). Only where none is left is a guess made.
"""

from collections.abc import Iterable
from heapq import heapify, heappop, heappush


def cheapest_signs(size: int, links: Iterable[tuple[int, int, bool, float]]) -> list[bool]:
    """A sign for each node. A link is two nodes, whether their signs should differ, and the cost of failing it."""
    # A pull is positive towards like signs and negative towards unlike ones.
    pulls: list[dict[int, float]] = [{} for _ in range(size)]

    def couple(a: int, b: int, pull: float) -> None:
        if a != b and pull:
            if total := pulls[a].get(b, 0.0) + pull:
                pulls[a][b] = pulls[b][a] = total
            else:
                del pulls[a][b], pulls[b][a]

    for a, b, differ, cost in links:
        couple(a, b, -cost if differ else cost)
    waiting = [(len(around), node) for node, around in enumerate(pulls)]
    heapify(waiting)
    eliminated: dict[int, None] = {}
    while waiting:
        degree, node = heappop(waiting)
        if node in eliminated or degree != len(pulls[node]):
            continue
        eliminated[node] = None
        around = pulls[node]
        before = {other: len(pulls[other]) for other in around}
        for other in around:
            del pulls[other][node]
        if degree == 3:
            (a, x), (b, y), (c, z) = around.items()
            alike, odd_a, odd_b, odd_c = abs(x + y + z), abs(y + z - x), abs(x + z - y), abs(x + y - z)
            couple(a, b, (alike + odd_c - odd_a - odd_b) / 4)
            couple(a, c, (alike + odd_b - odd_a - odd_c) / 4)
            couple(b, c, (alike + odd_a - odd_b - odd_c) / 4)
        elif degree > 1:
            # Exact for two neighbours. For four or more, this is the guess: the strongest pull is obeyed.
            leader = max(around, key=lambda other: abs(around[other]))
            for other, pull in around.items():
                couple(leader, other, pull if around[leader] > 0 else -pull)
        for other, was in before.items():
            if len(pulls[other]) != was:
                heappush(waiting, (len(pulls[other]), other))
    signs = [False] * size
    for node in reversed(eliminated):
        signs[node] = sum(pull if signs[other] else -pull for other, pull in pulls[node].items()) > 0
    return signs
