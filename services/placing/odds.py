"""What each likeness and each difference says for a match.

A weight is the natural logarithm of how much likelier the thing is at the plan's own place than at any other. So
weights add up, and a total of 7 is odds of about a thousand to one.
"""

import numpy as np

from railgraph.services.placing.forks import Floats

#: A track leads to the like port of a new fork; it closes a loop as in the plan; it leads somewhere else.
FORK, LOOP, BREAK = 1.0, 2.5, -3.5
#: A track leads to a fork that has no partner, and whose own weight is counted already.
LOOSE = -0.5
#: The survey has a switch that the plan leaves out: to dead ends; to a leg of another, as a loop siding does; to
#: anything else; or as half a slip or a diamond.
SIDING, LOOP_SIDING, BRANCH, HALF_CROSSING = -0.6, -1.8, -2.8, -1.4
#: More for each doubling of the sidings behind it, and if it is the straight leg that the plan leaves out.
MORE_SIDINGS, STRAIGHT_LEFT_OUT = -0.4, -0.3
#: The plan has a switch that the survey lacks: trap points or a siding, or any other.
TRAP, UNSURVEYED = -2.0, -3.0
#: Two such switches are the ends of one crossover or loop, which is one difference and not two.
OTHER_END = 3.0
#: The legs as they are, and exchanged: one in fifteen is wrong in a survey, and more where it had to guess.
LEGS = np.log([[0.92, 0.08], [0.65, 0.35], [0.5, 0.5]])
#: By whether the plan's fork, and then the survey's, is half a slip or a diamond.
KINDS = np.array([[0.0, -0.7], [-0.9, 0.9]])
#: Where the plan has a buffer stop, and an open end: the survey has an end, a long line, or more switches at once.
AT_STOP, AT_OPEN_END = (1.1, -1.5, -2.5), (0.8, 0.6, -1.0)
#: Metres: a track so long is a line. Between two switches of a station, tracks of these lengths have these weights.
LINE = 600
LONG, TOO_LONG = (1200, 2000, 4000), (0.0, -1.5, -4.0)
#: A fork of the plan has no partner; and the most that this counts, since a plan may reach beyond the survey.
UNPAIRED, ALL_UNPAIRED = -0.8, -10.0
#: Hands that agree, which says little since a layout all but fixes them; and hands that do not.
SAME_HAND, OTHER_HAND = 0.15, -2.0
#: The plan is a mirror image; its hands mean nothing; it is not to scale.
MIRRORED, ANY_HANDS, NOT_TO_SCALE = -1.5, -2.5, -4.0
#: No match of this weight was ever seen by chance.
BEYOND_DOUBT = 25.0
#: Two switches have one number. Stations are numbered by one custom, so this says little.
SAME_NUMBER = 1.5


def of_lengths(drawn: float, surveyed: Floats) -> Floats:
    """Two lengths agree within 15 m and a tenth. Short tracks are all much alike, so they say less."""
    error = (surveyed - drawn) / (15 + 0.1 * drawn)
    weights: Floats = np.log(0.15 + np.clip(drawn / 40, 1.2, 4) * np.exp(-(error**2) / 2))
    return np.nan_to_num(weights)


def of_hands(same: Floats, other: Floats) -> Floats:
    as_drawn, mirrored = SAME_HAND * same + OTHER_HAND * other, SAME_HAND * other + OTHER_HAND * same + MIRRORED
    return np.maximum(np.maximum(as_drawn, mirrored), ANY_HANDS)
