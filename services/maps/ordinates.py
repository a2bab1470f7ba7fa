"""How far along the line each element of a plan stands, whatever the plan gives: ordinates, lengths or neither."""

from dataclasses import dataclass
from itertools import pairwise

from railgraph.model.ground import metres_between
from railgraph.model.items import Track
from railgraph.model.kinds import Kind
from railgraph.model.plan import Plan
from railgraph.model.walks import side_of
from railgraph.services.maps.roads import Road

#: Metres that stand in for a track of which nothing is known.
UNKNOWN_LENGTH = 50.0
#: Ordinates may step back by so many metres, as where a signal stands a little behind its joint.
_SLACK = 10.0


@dataclass(slots=True)
class Chainage:
    #: Metres, for each element that is connected with the road.
    at: dict[str, float]
    #: "ordinates"; "axis", where they grow both ways from one point, which becomes 0; or "lengths".
    source: str
    #: How many elements were placed across a track of unknown length.
    guessed: int


def _length(plan: Plan, track: Track) -> float | None:
    a, b = plan.elements[track.a.element], plan.elements[track.b.element]
    if track.length is not None:
        return track.length
    if a.ordinate is not None and b.ordinate is not None:
        return abs(a.ordinate - b.ordinate)
    if a.location and b.location:
        return metres_between(a.location, b.location)
    return 0.0 if {a.kind, b.kind} == {Kind.SIGNAL, Kind.JOINT} else None


def _steps(plan: Plan, road: Road) -> dict[str, list[tuple[str, int, float | None]]]:
    """Each element's neighbours, with 1 for those that lie further along the road's way, and their distances."""
    facing = {element.id: side_of(element, out) if out else -side_of(element, way_in) for element, way_in, out in road}
    steps: dict[str, list[tuple[str, int, float | None]]] = {}
    waiting = list(facing)
    for id in waiting:
        steps[id] = []
        for number, track in plan.tracks_at(id):
            there, sense = track.other((id, number)), facing[id] * side_of(plan.elements[id], number)
            steps[id].append((there.element, sense, _length(plan, track)))
            if there.element not in facing:
                facing[there.element] = -sense * side_of(plan.elements[there.element], there.number)
                waiting.append(there.element)
    return steps


def _spread(at: dict[str, float], steps: dict[str, list[tuple[str, int, float | None]]], way: int) -> int:
    """Place the rest outward from what is placed, by known lengths first. The result counts the guesses."""
    waiting, guessed = list(at), 0
    doubtful: list[tuple[str, float]] = []
    while waiting:
        for id in waiting:
            for neighbour, sense, length in steps[id]:
                if neighbour not in at and length is None:
                    doubtful.append((neighbour, at[id] + way * sense * UNKNOWN_LENGTH))
                elif neighbour not in at and length is not None:
                    at[neighbour] = at[id] + way * sense * length
                    waiting.append(neighbour)
        waiting = []
        while doubtful and not waiting:
            id, place = doubtful.pop()
            if id not in at:
                at[id], waiting, guessed = place, [id], guessed + 1
    return guessed


def _climbs(ordinates: list[float]) -> bool:
    return all(after >= before - _SLACK for before, after in pairwise(ordinates))


def measure(plan: Plan, road: Road) -> Chainage:
    """Ordinates are believed if they run one way along the road, or both ways from a point on it."""
    steps = _steps(plan, road)
    ids = [passage.element.id for passage in road]
    # The road first and alone, so that the extra length of a side track does not shift it.
    by_length = {ids[0]: 0.0}
    on_road = set(ids)
    guessed = _spread(by_length, {id: [step for step in steps[id] if step[0] in on_road] for id in ids}, 1)
    guessed += _spread(by_length, steps, 1)
    stated = {id: ordinate for id in steps if (ordinate := plan.elements[id].ordinate) is not None}
    marked = [id for id in ids if id in stated] or sorted(stated, key=by_length.__getitem__)
    run = [stated[id] for id in marked]
    if not run or (len(run) > 1 and min(run) == max(run)):
        return Chainage(by_length, "lengths", guessed)
    if _climbs(run) or _climbs(run[::-1]):
        return Chainage(stated, "ordinates", _spread(stated, steps, 1 if run[-1] >= run[0] else -1))
    nearest = run.index(min(run))
    if run[nearest] < 0 or not (_climbs(run[nearest:]) and _climbs(run[nearest::-1])):
        return Chainage(by_length, "lengths", guessed)
    axis = by_length[marked[0]] + run[0]
    signed = {id: ordinate if by_length[id] >= axis else -ordinate for id, ordinate in stated.items()}
    return Chainage(signed, "axis", _spread(signed, steps, 1))
