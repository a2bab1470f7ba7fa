"""Keep track of which nodes face the same way and which face opposite ways."""


class Parities:
    """A union-find over choices. A choice is an even number, and that number plus one is its opposite."""

    def __init__(self, count: int = 0) -> None:
        self._parent = list(range(0, 2 * count, 2))

    def new(self) -> int:
        self._parent.append(2 * len(self._parent))
        return self._parent[-1]

    def root(self, choice: int) -> int:
        """The choice that stands for all those tied to be like this one."""
        parent = self._parent
        while (above := parent[choice >> 1]) >> 1 != choice >> 1:
            parent[choice >> 1] = top = parent[above >> 1] ^ (above & 1)
            choice = top ^ (choice & 1)
        return choice

    def tie(self, first: int, second: int) -> bool:
        """Make two choices alike, unless they are unlike already."""
        first, second = sorted((self.root(first), self.root(second)))
        if first >> 1 != second >> 1:
            self._parent[second >> 1] = first ^ (second & 1)
        return first != second ^ 1
