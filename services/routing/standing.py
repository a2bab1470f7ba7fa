"""Tell the tracks on which trains stand from those inside throats, and so gather switches into throats.

The lengths here are defaults of good sense, not cited norms.
"""

from collections import defaultdict
from collections.abc import Mapping

from railgraph.model.items import Port
from railgraph.model.kinds import DIVERGING, SHAPES, STRAIGHT, SWITCHES, TOE, Kind
from railgraph.model.plan import Plan
from railgraph.services.disjoint_sets import Groups
from railgraph.services.routing.signals import FOR_TRAINS, Role
from railgraph.services.routing.stretches import Stretch

__all__ = ["gather_throats"]

#: Metres: a shorter stretch is a station track only by its signals, and a longer one than the second always is.
_SHORT, _LONG = 150, 400
#: How many stretches are searched for a way round one.
_AROUND = 200

_At = Mapping[tuple[str, int], Stretch]


def _has_way_round(plan: Plan, stretch: Stretch, at: _At) -> bool:
    """Whether it runs from leg to leg, and the two other legs are joined too, as in a loop or a ladder."""
    if any(plan.elements[id].kind is not Kind.SWITCH or port == TOE for id, port in (stretch.a, stretch.b)):
        return False
    start, goal = (Port(id, STRAIGHT + DIVERGING - port) for id, port in (stretch.a, stretch.b))
    waiting, seen = [start], {start}
    for port in waiting:
        if len(seen) > _AROUND:
            break
        if (along := at.get(port)) is None:
            continue
        there = along.b if along.a == port else along.a
        if there == goal:
            return True
        onward = [Port(there.element, out) for out in SHAPES[plan.elements[there.element].kind].passes[there.number]]
        waiting += [each for each in onward if each not in seen]
        seen.update(onward)
    return False


def _stands(plan: Plan, stretch: Stretch, roles: Mapping[str, Role], at: _At) -> bool:
    """Whether a stretch between two switches is surely no part of a throat."""
    if (stretch.length or 0) >= _LONG or any("useful_length" in track.attributes for track in stretch.tracks):
        return True
    signals = [(roles[element.id], port) for element, port in stretch.inner if element.id in roles]
    for_trains = {port for role, port in signals if role in FOR_TRAINS}
    if len(for_trains) == 2:
        return True
    if stretch.length is not None and stretch.length < _SHORT:
        return False
    faces_out = bool(signals) and (signals[0][1], signals[-1][1]) == (2, 1) and stretch.length is not None
    return bool(for_trains) or faces_out or _has_way_round(plan, stretch, at)


def gather_throats(
    plan: Plan, stretches: list[Stretch], roles: Mapping[str, Role]
) -> tuple[list[list[str]], set[Stretch]]:
    """The switches of each throat, and the stretches that lie inside throats."""
    ids = sorted(id for id, element in plan.elements.items() if element.kind in SWITCHES)
    number = {id: n for n, id in enumerate(ids)}
    at: _At = {port: each for each in stretches for port in (each.a, each.b)}
    groups, links = Groups(len(ids)), []
    #: For the head of each group, the switches at the far ends of its station tracks.
    opposite: defaultdict[int, list[int]] = defaultdict(list)
    for stretch in stretches:
        if stretch.a.element in number and stretch.b.element in number:
            a, b = number[stretch.a.element], number[stretch.b.element]
            if _stands(plan, stretch, roles, at):
                opposite[a].append(b)
                opposite[b].append(a)
            else:
                links.append(stretch)
    within = set()
    # The surest links go first. A doubtful one that would join the two ends of a station track is one itself.
    links.sort(key=lambda each: (each.length or 0, DIVERGING not in (each.a.number, each.b.number), len(each.inner)))
    for stretch in links:
        few, many = sorted(
            (groups.find(number[port.element]) for port in (stretch.a, stretch.b)), key=lambda n: len(opposite[n])
        )
        if few != many:
            doubtful = stretch.length is None or stretch.length >= _SHORT
            if doubtful and any(groups.find(far) == many for far in opposite[few]):
                continue
            groups.unite(few, many)
            opposite[many] += opposite.pop(few)
        within.add(stretch)
    throats = defaultdict(list)
    for id in ids:
        throats[groups.find(number[id])].append(id)
    return list(throats.values()), within
