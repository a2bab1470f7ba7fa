"""Which station tracks a closure takes out of use: those that are closed, and those that it cuts off."""

from collections.abc import Callable, Sequence

from railgraph.model.items import Port
from railgraph.model.kinds import SWITCHES
from railgraph.model.passages import in_use
from railgraph.model.plan import Plan
from railgraph.model.walks import Stretch, StretchAt, onward


def _entered(plan: Plan, at: StretchAt, arrivals: list[Port], is_open: Callable[[str, Stretch], bool]) -> set[Port]:
    """The ports by which trains that arrive at these can leave a switch, without reversing."""
    entered, waiting = set(), list(arrivals)
    for arrival in waiting:
        for port, stretch in onward(plan, at, arrival):
            if port not in entered and is_open(port.element, stretch):
                entered.add(port)
                waiting += filter(None, [stretch.through(port)])
    return entered


def out_of_reach(plan: Plan, at: StretchAt, tracks: Sequence[Stretch], approaches: Sequence[Stretch]) -> set[Stretch]:
    """The tracks that are closed, or that a closure cuts off at either end.

    An end is cut off when its switch is closed, or when the trains of the approaches could enter by it and now cannot.
    A closed approach cuts nothing off: it takes its trains away, not the station's tracks.
    """
    shut = {stretch for stretch in set(at.values()) if not all(map(in_use, stretch.tracks))}
    switches = {id for id, element in plan.elements.items() if element.kind in SWITCHES and not in_use(element)}
    if not shut and not switches:
        return set()
    arrivals = [port for approach in approaches for port in (approach.a, approach.b)]
    lost = _entered(plan, at, arrivals, lambda _id, _along: True)
    lost -= _entered(plan, at, arrivals, lambda id, along: id not in switches and along not in shut)
    return {
        track
        for track in tracks
        if track in shut or any(port in lost or port.element in switches for port in (track.a, track.b))
    }
