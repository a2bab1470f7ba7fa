"""Lead `NEXT` from the open ends of one primary plan into those of its neighbour, where the plans say which meet."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from operator import attrgetter

from railgraph.model.network import plain_name
from railgraph.model.spelling import loose_name
from railgraph.queries.schema.graph import key_of
from railgraph.queries.schema.plan_nodes import ARRIVAL_PORT
from railgraph.queries.server.bolt import Transaction, run

_PLACES = """
MATCH (:Region {railgraph_key: $region})<-[:IN_REGION]-(place {railgraph: true})
WITH place, [(place)<-[:DESCRIBES]-(p {railgraph: true})<-[:HOLDS]-(d) | [d.path, p.name]] AS plans WHERE plans <> []
RETURN collect([elementId(place), [place.key, place.name, place.code], plans,
                [(place)-[:JOINS]->(s {railgraph: true}) | elementId(s)]])
"""
_ENDS = """
MATCH (:Region {railgraph_key: $region})<-[:IN_REGION]-(place {railgraph: true})
MATCH (place)<-[:DESCRIBES]-(plan {railgraph: true})-[:OPENS_AT]->(e {railgraph: true})
WITH place, plan, e, head([(e)-[:HAS_PORT]->(p {railgraph: true, number: $arrival}) | p]) AS arrival
RETURN collect([
    plan.primary, [(arrival)-[step:NEXT {onward: true, railgraph: true}]->(p) | [elementId(p), elementId(step)]],
    elementId(place), head([(plan)<-[:HOLDS]-(d) | d.path]), e.location IS NOT NULL,
    toStringOrNull(e.towards), e.name,
    head([(e)-[t:TRACK {railgraph: true}]-() | t.name]),
    elementId(arrival), head([(e)-[:HAS_PORT]->(p {railgraph: true, number: 1}) | elementId(p)])
])
"""
_UNLINK = "UNWIND $ids AS id MATCH ()-[step:NEXT]->() WHERE elementId(step) = id DELETE step"
_LINK = """
UNWIND $steps AS step
MATCH (a) WHERE elementId(a) = step[0]
MATCH (b) WHERE elementId(b) = step[1]
CREATE (a)-[:NEXT {onward: true, railgraph: true}]->(b)
"""


@dataclass(frozen=True, slots=True)
class _End:
    place: str
    document: str
    surveyed: bool
    towards: str | None
    name: str | None
    track: str | None
    #: The element ids of its two ports.
    arrival: str
    departure: str


def _meeting(ours: list[_End], theirs: list[_End]) -> Iterator[tuple[_End, _End]]:
    """The ends that face each other: the only two, else those that share a name, else those whose tracks do."""
    if len(ours) == len(theirs) == 1:
        yield ours[0], theirs[0]
        return
    met: set[_End] = set()
    for name_of in (attrgetter("name"), attrgetter("track")):
        named: defaultdict[str, tuple[list[_End], list[_End]]] = defaultdict(lambda: ([], []))
        for side, ends in enumerate((ours, theirs)):
            for end in ends:
                if end not in met and (name := loose_name(name_of(end))):
                    named[name][side].append(end)
        for here, there in named.values():
            if len(here) == len(there) == 1:
                met.update(here + there)
                yield here[0], there[0]


def _met(facing: dict[tuple[str, str], list[_End]]) -> list[tuple[_End, _End]]:
    return [pair for (here, there), ours in facing.items() for pair in _meeting(ours, facing.get((there, here), []))]


def _steps(transaction: Transaction, region: str, ends: list[_End]) -> set[tuple[str, str]]:
    called: defaultdict[str, set[str]] = defaultdict(set)
    between: defaultdict[frozenset[str], list[str]] = defaultdict(list)
    # A document of many plans has its own names for them, which need not be unique in the region.
    within: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
    for id, names, plans, joined in run(transaction, _PLACES, region=region)[0][0]:
        for path, name in plans:
            within[path, plain_name(name)].add(id)
        for name in filter(None, names):
            called[loose_name(name)].add(id)
        between[frozenset(joined)].append(id)
    neighbours: dict[_End, str] = {}
    facing: defaultdict[tuple[str, str], list[_End]] = defaultdict(list)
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
    return {(ours.arrival, theirs.departure) for ours, theirs in met + _met(left)}


def link_onward(transaction: Transaction, region: str) -> None:
    """Bring the region's steps from plan to plan up to date."""
    key = key_of(region)
    ends: list[_End] = []
    stored: dict[tuple[str, str], str] = {}
    for primary, steps, *fields in run(transaction, _ENDS, region=key, arrival=ARRIVAL_PORT)[0][0]:
        end = _End(*fields)
        stored.update({(end.arrival, departure): id for departure, id in steps})
        if primary:
            ends.append(end)
    wanted = _steps(transaction, key, ends) if ends else set()
    if stale := [id for step, id in stored.items() if step not in wanted]:
        run(transaction, _UNLINK, ids=stale)
    if new := sorted(wanted - stored.keys()):
        run(transaction, _LINK, steps=new)
