"""Place points on one axis so as to grant the weightiest wishes about their distances."""

__all__ = ["FIRM", "Springs"]

#: The weight of a wish that gives way only to another like it.
FIRM = 1e5


class Springs:
    """Wishes are never demands, so there is an answer however they contradict. Whole gaps give whole places."""

    def __init__(self, points: int = 0) -> None:
        self._points = points
        self._wishes: list[tuple[int, int, float, float, float]] = []

    def point(self) -> int:
        self._points += 1
        return self._points - 1

    def apart(self, first: int, second: int, gap: float, weight: float = FIRM) -> None:
        """Wish `second` at least `gap` beyond `first`."""
        if first != second:
            self._wishes.append((first, second, gap, 0, weight))

    def tie(self, first: int, second: int, gap: float, weight: float, push: float | None = None) -> None:
        """Wish `second` just `gap` beyond `first`. Too far costs `weight`; too near costs `push`, if given."""
        if first != second:
            self._wishes.append((first, second, gap, -weight, weight if push is None else push))

    def settle(self) -> list[float]:
        if not self._wishes:
            return [0.0] * self._points
        import numpy as np
        from scipy.optimize import linprog
        from scipy.sparse import csc_array

        # The dual problem is a cheapest circulation, with a row for each point and none for the wishes.
        wishes = np.array(self._wishes, dtype=float)
        count = len(wishes)
        signs, columns = np.tile([-1.0, 1.0], count), np.repeat(np.arange(count), 2)
        balance = csc_array((signs, (wishes[:, :2].astype(int).ravel(), columns)), shape=(self._points, count))
        answer = linprog(
            -wishes[:, 2], A_eq=balance, b_eq=np.zeros(self._points), bounds=wishes[:, 3:], method="highs-ds"
        )
        places: list[float] = (-answer.eqlin.marginals).round(3).tolist()
        return places
