"""Tell which open ends of neighbouring primary plans meet, so that a drive can go on from one into the other."""

from collections import defaultdict
from collections.abc import Iterator
from operator import attrgetter

from railgraph.model.network import Network, OpenEnd, plain_name
from railgraph.model.spelling import loose_name


def _meeting(ours: list[OpenEnd], theirs: list[OpenEnd]) -> Iterator[tuple[OpenEnd, OpenEnd]]:
    """The ends that face each other: the only two, else those that share a name, else those whose tracks do."""
    if len(ours) == len(theirs) == 1:
        yield ours[0], theirs[0]
        return
    met: set[OpenEnd] = set()
    for name_of in (attrgetter("name"), attrgetter("track")):
        named: defaultdict[str, tuple[list[OpenEnd], list[OpenEnd]]] = defaultdict(lambda: ([], []))
        for side, ends in enumerate((ours, theirs)):
            for end in ends:
                if end not in met and (name := loose_name(name_of(end))):
                    named[name][side].append(end)
        for here, there in named.values():
            if len(here) == len(there) == 1:
                met.update(here + there)
                yield here[0], there[0]


def _met(facing: dict[tuple[str, str], list[OpenEnd]]) -> list[tuple[OpenEnd, OpenEnd]]:
    return [pair for (here, there), ours in facing.items() for pair in _meeting(ours, facing.get((there, here), []))]


def meeting_ends(network: Network, ends: list[OpenEnd]) -> list[tuple[OpenEnd, OpenEnd]]:
    """Each pair is given once for each direction of travel."""
    called: defaultdict[str, set[str]] = defaultdict(set)
    between: defaultdict[frozenset[str], list[str]] = defaultdict(list)
    # A document of many plans has its own names for them, which need not be unique in the region.
    within: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
    for plan in network.plans:
        within[plan.path, plain_name(plan.stated_name)].add(str(plan.place))
    for place in filter(attrgetter("described"), network.places.values()):
        for name in filter(None, (place.key, place.name, place.code)):
            called[loose_name(name)].add(place.key)
        between[frozenset(place.joins)].append(place.key)
    neighbours: dict[OpenEnd, str] = {}
    facing: defaultdict[tuple[str, str], list[OpenEnd]] = defaultdict(list)
    for end in ends:
        named = within[end.document, plain_name(end.towards)] - {end.place}
        if end.towards and len(named := named or called[loose_name(end.towards)] - {end.place}) == 1:
            (neighbours[end],) = named
            # A drawn way to the next station leads through the haul between them, where that has a plan.
            hauls = [] if end.surveyed else between[frozenset((end.place, *named))]
            if len(hauls) < 2:
                facing[end.place, hauls[0] if hauls else neighbours[end]].append(end)
    met = _met(facing)
    # Two stations whose ends meet no haul's may still meet each other.
    taken, left = {ours for ours, _ in met}, defaultdict(list)
    for end, neighbour in neighbours.items():
        if end not in taken and not end.surveyed and between[frozenset((end.place, neighbour))]:
            left[end.place, neighbour].append(end)
    return met + _met(left)
