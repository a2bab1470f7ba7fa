"""Fouling posts, and the circuits that lie foul of a switch."""

from collections.abc import Mapping
from math import nan

from railgraph.model.circuit import Circuit
from railgraph.model.interlocking import FoulSection
from railgraph.model.items import Element, Port
from railgraph.model.kinds import SWITCHES, TOE, Kind
from railgraph.model.overlays import cuts_circuits
from railgraph.model.plan import Plan
from railgraph.model.walks import follow, opposite
from railgraph.services.interlocking.blades import beside, position_to

#: In metres: how far a wagon overhangs its last axle, and how far a post or a foul joint can be from its switch.
_OVERHANG, _FURTHEST_POST = 3.5, 150.0


def fouling_distance(switch: Element) -> float | None:
    """Metres from a switch to its fouling post."""
    distance, post = switch.attributes.get("fouling_distance"), switch.attributes.get("fouling_ordinate")
    if isinstance(distance, int | float):
        return distance
    if isinstance(post, int | float) and switch.ordinate is not None and abs(post - switch.ordinate) <= _FURTHEST_POST:
        return abs(post - switch.ordinate)
    return None


def foul_section(plan: Plan, circuit_at: Mapping[str, Circuit], unused: Port) -> FoulSection | None:
    """The circuit beyond the first joint out of an unused port, if that joint is marked or measured as foul."""
    switch, metres = plan.elements[unused.element], 0.0
    for track, joint, way_in in follow(plan, unused):
        metres += nan if track.length is None else track.length
        if not cuts_circuits(joint):
            continue
        post = fouling_distance(switch)
        # A mark does not say of which switch the joint is foul, so a measure that shows it well clear overrules it.
        reach = _FURTHEST_POST if post is None else post + 2 * _OVERHANG
        marked = joint.attributes.get("foul") is True and not metres > reach
        measured = post is not None and round(metres - post, 3) < _OVERHANG
        beyond = plan.links.get(leaving := (joint.id, opposite(way_in)))
        if not (marked or measured) or beyond is None or beyond.id not in circuit_at:
            return None
        circuit = circuit_at[beyond.id]
        *_, (_, last, number) = follow(plan, leaving)
        by_leg = last.kind in SWITCHES and (last.kind is not Kind.SWITCH or number != TOE)
        away = (last.id, position_to(last, beside(last, number))) if by_leg and last.id in circuit.switches else None
        return FoulSection(circuit.id, joint.id, switch.id, away)
    return None
