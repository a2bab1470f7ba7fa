"""Surveyed plans: put a network's together again, and tell when two are of one place."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from statistics import fmean

from railgraph.model.ground import Ground, metres_between
from railgraph.model.items import Element, Port, Track
from railgraph.model.kinds import Kind
from railgraph.model.plan import Plan
from railgraph.model.survey import is_unnamed, without_position
from railgraph.services.circuit_names import fold_name

__all__ = ["same_place", "stitch"]

#: Metres between the middles of two plans of one name that are one place.
_NAMESAKES = 5000
#: The side of a square of ground, in degrees: about 100 m.
_SQUARE = 0.001


def _twins(plans: Sequence[Plan]) -> dict[str, str]:
    """For each of the two open ends of a cut, the other."""
    ends: defaultdict[tuple[str, Ground], list[Element]] = defaultdict(list)
    for plan in plans:
        for end in plan.elements.values():
            if end.kind is Kind.OPEN_END and end.name and end.location and "towards" in end.attributes:
                ends[end.name, end.location].append(end)
    return {one.id: other.id for pair in ends.values() if len(pair) == 2 for one, other in (pair, pair[::-1])}


def _healed(first: Track, twins: dict[str, str], links: dict[tuple[str, int], Track], taken: set[str]) -> Track:
    """The track that starts as this one, and goes on through every cut."""
    start = port = first.b if first.a.element in twins else first.a
    course: list[Ground] = []
    extra: dict[str, str] = {}
    length = 0.0
    while True:
        track = links[port]
        taken.add(track.id)
        course += (track.course if port == track.a else track.course[::-1])[bool(course) :]
        length += track.length or 0
        extra |= {key: f"{extra[key]} {words}" if key in extra else words for key, words in track.extra.items()}
        end = track.other(port)
        if end.element not in twins:
            return replace(first, a=start, b=end, length=round(length, 3), course=tuple(course), extra=extra)
        port = Port(twins[end.element], 1)


def stitch(plans: Sequence[Plan]) -> Plan:
    """The plans of one network as one plan, with the cuts between them healed. It shares their elements."""
    twins = _twins(plans)
    places = [plan.location for plan in plans if plan.location]
    whole = Plan(location=Ground(*map(fmean, zip(*places, strict=True))) if places else None)
    links = {port: track for plan in plans for port, track in plan.links.items()}
    tracks = [track for plan in plans for track in plan.tracks.values()]
    taken: set[str] = set()
    healed = []
    for track in tracks:
        cuts = (track.a.element in twins) + (track.b.element in twins)
        if not cuts:
            healed.append(track)
        elif cuts == 1 and track.id not in taken:
            healed.append(_healed(track, twins, links, taken))
    for plan in plans:
        for element in plan.elements.values():
            if element.id not in twins:
                whole.add(element)
    for track in healed:
        whole.add(track)
    return whole


def _squares(plan: Plan) -> set[tuple[float, float]]:
    return {(north // _SQUARE, east // _SQUARE) for track in plan.tracks.values() for north, east in track.course}


def same_place(a: Plan, b: Plan) -> bool:
    """Whether two surveyed plans, of different documents, describe one station or one haul."""
    if a.place is not b.place or a.location is None or b.location is None:
        return False
    near = metres_between(a.location, b.location) <= _NAMESAKES
    names = [without_position(plan.name or "") for plan in (a, b)]
    if not any(map(is_unnamed, names)) and not (a.joins or b.joins):
        return near and fold_name(names[0]) == fold_name(names[1])
    if not (near or a.joins):
        return False
    ours, theirs = _squares(a), _squares(b)
    return 2 * len(ours & theirs) > min(len(ours), len(theirs))
