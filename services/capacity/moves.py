"""Route a scenario's moves, and time them."""

from itertools import dropwhile

from railgraph.model.routes import Way
from railgraph.model.scenario import MoveRow
from railgraph.model.scenario_results import Move
from railgraph.services.capacity.schemes import Scheme, blaming, needed
from railgraph.services.routing.parts import loaded_switches

__all__ = ["MINUTES_PER_METRE", "make_move"]

#: At 1 km/h.
MINUTES_PER_METRE = 0.06


def _run(scheme: Scheme, way: Way) -> float | None:
    """The way's metres without the station tracks at its ends, where a train stands clear of the throat."""
    stands = [*(track for park in scheme.parts.parks for track in park.tracks), *scheme.parts.leads]
    standing = {id for track in stands for id in track.tracks}
    tracks = list(dropwhile(standing.__contains__, way.tracks))
    lengths = [scheme.plan.tracks[id].length for id in dropwhile(standing.__contains__, reversed(tracks))]
    return None if None in lengths else sum(filter(None, lengths), 0.0)


def _time(scheme: Scheme, row: MoveRow, way: Way) -> tuple[float, float | None]:
    by_speed = "Give minutes, or else the train's length and speed."
    if row.minutes is not None:
        if any(value is not None for value in (row.length, row.speed, row.extra_minutes)):
            raise row.origin.error("gives its time twice", by_speed)
        return row.minutes, None
    if row.length is None or row.speed is None:
        raise row.origin.error("has no time", by_speed)
    if (run := _run(scheme, way)) is None:
        raise row.origin.error("the plan gives no length for its way", "Give minutes in place of length and speed.")
    return (row.extra_minutes or 0) + MINUTES_PER_METRE * (run + row.length) / row.speed, run


def make_move(scheme: Scheme, row: MoveRow) -> Move:
    needed(row, "from", "to", "trains")
    if isinstance(row.trains, dict) and row.category:
        raise row.origin.error("gives categories both in trains and in category", "Keep one of the two.")
    with blaming(row):
        found = scheme.finder.between(row.start or "", row.end or "", tuple(row.via or ()))
    way = found.ways[0]
    minutes, run = _time(scheme, row, way)
    label, passed = scheme.finder.names.label, set(way.elements)
    spelling = " ".join(label(id) + ("+" if leg == "straight" else "−") for id, leg in way.switches.items())
    approaches = {
        (scheme.neighbour(each), each.throat): None
        for each in scheme.parts.approaches
        if each.end in passed or each.signal in passed
    }
    loads = frozenset(loaded_switches(scheme.parts, way))
    return Move(row, way, spelling, len(found.ways), found.cut, minutes, run, loads, list(approaches))
