"""Connected groups.

Importing networkx would slow `check` and `reconcile` of a station by a third, and SciPy would double their time.
"""

from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

_Key = TypeVar("_Key", bound=Hashable)


def connected(starts: Iterable[_Key], beside: Callable[[_Key], Iterable[_Key]]) -> list[list[_Key]]:
    """The groups that a symmetric relation joins, in the order of `starts`."""
    seen: set[_Key] = set()
    groups = []
    for start in starts:
        if start not in seen:
            seen.add(start)
            groups.append(group := [start])
            for member in group:
                for other in beside(member):
                    if other not in seen:
                        seen.add(other)
                        group.append(other)
    return groups


class DisjointSets:
    """Disjoint sets of the numbers below `size`."""

    def __init__(self, size: int) -> None:
        self._parent = list(range(size))

    def find(self, member: int) -> int:
        parent = self._parent
        while parent[member] != member:
            parent[member] = parent[parent[member]]
            member = parent[member]
        return member

    def unite(self, a: int, b: int) -> bool:
        """Whether they were apart."""
        a, b = self.find(a), self.find(b)
        self._parent[a] = b
        return a != b
