"""Find the main lines of a plan, which carry cab codes and the return current."""

from railgraph.model.items import Element, Port
from railgraph.model.kinds import DIVERGING, TOE, Kind
from railgraph.model.plan import Plan
from railgraph.model.walks import straight_on


def is_line_end(element: Element) -> bool:
    """Whether the track goes on to the line here, and not to sidings outside the interlocking."""
    return element.kind is Kind.OPEN_END and element.attributes.get("type") != "uncontrolled"


def main_tracks(plan: Plan) -> set[str]:
    """The main lines: the straight roads through the tracks stated to be main, or else in from the open ends."""
    seeds = [track for track in plan.tracks.values() if track.attributes.get("purpose") == "main"] or [
        track
        for id, element in plan.elements.items()
        if is_line_end(element)
        for _, track in plan.tracks_at(id)
        if "purpose" not in track.attributes
    ]
    main = {track.id for track in seeds}
    ahead = [port for track in seeds for port in (track.a, track.b)]
    for id, way_in in ahead:
        kind = plan.elements[id].kind
        bent = plan.links.get((id, DIVERGING)) if kind is Kind.SWITCH and way_in == TOE else None
        if bent and bent.attributes.get("purpose") == "main":
            continue
        # A main line that comes in by a diverging leg goes on from the toe.
        way_out = Port(id, straight_on(kind, way_in) or TOE)
        track = plan.links.get(way_out)
        if track and track.id not in main and "purpose" not in track.attributes:
            main.add(track.id)
            ahead.append(track.other(way_out))
    return main
