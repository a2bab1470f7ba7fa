"""How the ordinates of one plan map onto those of the other."""

from bisect import bisect_right
from dataclasses import dataclass
from statistics import median


@dataclass(frozen=True, slots=True)
class Frame:
    sign: int = 1
    shift: float = 0.0
    #: The share of pairs that it fits.
    support: float = 0.0

    def carry(self, ordinate: float) -> float:
        """An ordinate of the first plan, as the second would give it."""
        return self.sign * ordinate + self.shift


def fit_frame(ordinates: list[tuple[float, float]], tolerance: float) -> Frame:
    """The shift and direction that most pairs agree on; none, unless that fits clearly more of them."""
    if not ordinates:
        return Frame()
    most = sum(abs(second - first) <= tolerance for first, second in ordinates)
    best = Frame(support=most / len(ordinates))
    most = max(2 * most, 1)
    for sign in (1, -1):
        shifts = sorted(second - sign * first for first, second in ordinates)
        count, start = max((bisect_right(shifts, low + 2 * tolerance) - n, -n) for n, low in enumerate(shifts))
        if count > most:
            most, best = count, Frame(sign, median(shifts[-start : count - start]), count / len(ordinates))
    return best
