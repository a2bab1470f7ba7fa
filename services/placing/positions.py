"""Give the elements of a placed plan their positions on the ground."""

from collections.abc import Iterable

import numpy as np

from railgraph.model.finding import Pair
from railgraph.model.ground import Ground
from railgraph.model.plan import Plan
from railgraph.model.walks import Chain, chains_of


def _fill_in(plan: Plan, chain: Chain) -> None:
    """Space out what stands between elements that have a position: by the tracks' lengths, or else evenly."""
    ports = [port for port in (chain.start, *chain.inner, chain.end) if port]
    elements = [plan.elements[port.element] for port in ports]
    lengths = [plan.links[port].length for port in ports[1:]]
    along = np.cumsum([0, *(1 if None in lengths else length or 0 for length in lengths)])
    known = [(metres, *element.location) for metres, element in zip(along, elements, strict=True) if element.location]
    if 0 < len(known) < len(elements):
        marks, *degrees = zip(*known, strict=True)
        for metres, element in zip(along, elements, strict=True):
            element.location = element.location or Ground(
                *(round(float(np.interp(metres, marks, d)), 7) for d in degrees)
            )


def located(plan: Plan, survey: Plan, pairs: Iterable[Pair]) -> Plan:
    """A copy in which each paired element stands where its partner does, and each other one among its neighbours."""
    placed = plan.copy()
    placed.credit = plan.credit or survey.credit
    for pair in pairs:
        if (element := placed.elements.get(pair.a)) and pair.b in survey.elements:
            element.location = element.location or survey.elements[pair.b].location
    chains = chains_of(placed)
    at: dict[str, list[Chain]] = {}
    for chain in chains:
        for port in filter(None, (chain.start, chain.end)):
            at.setdefault(port.element, []).append(chain)
    reached = [id for id in at if placed.elements[id].location]
    for id in reached:
        for chain in at[id]:
            ends = [port.element for port in (chain.start, chain.end) if port]
            reached += [end for end in ends if not placed.elements[end].location]
            _fill_in(placed, chain)
    return placed
