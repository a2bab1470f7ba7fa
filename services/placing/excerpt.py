"""Cut the ground of a match out of a network, wherever the borders of its stations lie."""

from collections.abc import Collection
from dataclasses import replace

from railgraph.model.ground import Ground
from railgraph.model.items import Element, Port
from railgraph.model.kinds import ENDS, Kind
from railgraph.model.plan import Plan
from railgraph.model.walks import follow
from railgraph.services.placing.index import NetworkIndex
from railgraph.services.placing.odds import LINE

#: Metres beyond the paired switches within which the others still belong to the place.
_MARGIN = 100


def _junctions(index: NetworkIndex, partners: Collection[int]) -> set[str]:
    """The partners, and the junctions among them or in their sidings that tracks join to them."""
    forks, near = index.forks, set(index.around(partners, _MARGIN).tolist())
    reached, seen = list(partners), set(partners)
    for fork in reached:
        for port in range(3 * fork, 3 * fork + 3):
            there, in_siding = forks.far[port] // 3, forks.sidings[port] > 0 and forks.lengths[port] < LINE
            if there >= 0 and there not in seen and (there in near or in_siding):
                seen.add(there)
                reached.append(there)
    return {forks.elements[fork].id for fork in reached}


def excerpt(whole: Plan, index: NetworkIndex, partners: Collection[int], middle: Ground) -> Plan:
    """It shares the network's items. A track that leads away gets an open end at its next junction, or on the line."""
    part = Plan(location=middle, surveyed=True, profile=whole.profile, credit=whole.credit)
    inside = sorted(_junctions(index, partners))
    for id in inside:
        part.add(whole.elements[id])
    for start in ((id, number) for id in inside for number, _ in whole.tracks_at(id)):
        steps, metres = list(follow(whole, start)) if start not in part.links else [], 0.0
        leads_away = bool(steps) and steps[-1][1].id not in part.elements and steps[-1][1].kind not in ENDS
        for track, element, way_in in steps:
            metres += track.length or 0
            if leads_away and (metres > LINE or element is steps[-1][1]):
                end = part.add(Element(f"{element.id}:{way_in}", Kind.OPEN_END, location=element.location))
                cut = Port(end.id, 1)
                own = replace(track, b=cut) if track.b == (element.id, way_in) else replace(track, a=cut)
                part.add(own)
                break
            if element.id not in part.elements:
                part.add(element)
            part.add(track)
    return part
