"""Write the interlocking part of railML 3.2: sections, signals and routes."""

from collections import Counter
from collections.abc import Mapping

from railgraph.ingest.io.xml import Node
from railgraph.ingest.railml.annex import MADE, escape_id
from railgraph.ingest.railml.sheet import Sheet
from railgraph.model.circuit import Circuit, NameOrigin
from railgraph.model.items import Route, Section
from railgraph.model.kinds import DIVERGING, SHAPES, STRAIGHT, TOE, Kind
from railgraph.model.plan import Plan

_LEGS = {"straight": STRAIGHT, "diverging": DIVERGING}
_DEMARCATING = {Kind.BUFFER_STOP: "hasDemarcatingBufferstop", Kind.JOINT: "hasDemarcatingTraindetector"}
#: The schema allows a section no more.
_MOST_BUFFER_STOPS = 2


def write_interlocking(
    sheet: Sheet,
    plan: Plan,
    circuits: list[Circuit],
    functions: Mapping[str, str | None],
    track_at: Mapping[tuple[str, int], str],
) -> None:
    """`functions` has every signal, and `track_at` the id of the `track` at every leg of a switch."""
    interlocking = sheet.add(sheet.root, "interlocking")
    assets = sheet.add(sheet.add(interlocking, "assetsForInterlockings"), "assetsForInterlocking", id=f"{MADE}assets")
    _write_sections(sheet, sheet.add(assets, "tvdSections"), plan, circuits)
    twins = {}
    switches, signals = sheet.add(assets, "switchesIL"), sheet.add(assets, "signalsIL")
    for id, element in plan.elements.items():
        if element.kind is Kind.SIGNAL:
            twins[id] = sheet.new_id("signal")
            sheet.add(
                sheet.add(signals, "signalIL", id=twins[id], function=functions[id]), "refersTo", ref=escape_id(id)
            )
        elif element.kind is Kind.SWITCH:
            twins[id] = sheet.new_id("switch")
            node = sheet.add(switches, "switchIL", id=twins[id])
            sheet.add(node, "refersTo", ref=escape_id(id))
            left = _left_leg(plan, id)
            sheet.add(node, "branchLeft", ref=track_at[id, left])
            sheet.add(node, "branchRight", ref=track_at[id, STRAIGHT + DIVERGING - left])
    routes = sheet.add(assets, "routes")
    for route in plan.routes.values():
        if has_both_ends(plan, route):
            _write_route(sheet, routes, plan, route, twins)
        else:
            sheet.losses["Routes that lack a start or an end are kept in designators that only railgraph reads"] += 1


def has_both_ends(plan: Plan, route: Route) -> bool:
    """railML has no route without them."""
    return route.start in plan.elements and route.end in plan.elements


def _left_leg(plan: Plan, switch: str) -> int:
    return DIVERGING if plan.elements[switch].attributes.get("hand") == "left" else STRAIGHT


def _write_sections(sheet: Sheet, parent: Node, plan: Plan, circuits: list[Circuit]) -> None:
    alike = Counter(frozenset(circuit.bounds) for circuit in circuits)
    home = {section.id: circuit for circuit in circuits for section in circuit.sections}
    sections: list[tuple[Section, Circuit | None]] = [(section, home.get(id)) for id, section in plan.sections.items()]
    for bare in circuits:
        if bare.bounds and not bare.sections:
            name = None if bare.name_origin is NameOrigin.NONE else bare.name
            made = Section(plan.free_id(f"tvd.{bare.tracks[0]}"), name=name, attributes={"generated": True})
            sections.append((made, bare))
    for section, circuit in sections:
        bounds = _bounds(sheet, plan, section, circuit)
        kinds = {id: plan.elements[id].kind if id in plan.elements else None for id in bounds}
        buffers, joints = ([id for id in bounds if kinds[id] is kind] for kind in _DEMARCATING)
        listed = [(_DEMARCATING[plan.elements[id].kind], id) for id in (*buffers[:_MOST_BUFFER_STOPS], *joints)]
        further = buffers[_MOST_BUFFER_STOPS:]
        sheet.losses["A section's buffer stops beyond two are kept in designators that only railgraph reads"] += len(
            further
        )
        fields = [f".bound={id}" for id in (*further, *[id for id in bounds if kinds[id] not in _DEMARCATING])]
        if section.centre is not None:
            fields.append(f".centre={section.centre}")
        # Where the joints alone would fit another circuit too, a track says which is meant.
        if circuit is not None and (not circuit.bounds or alike[frozenset(circuit.bounds)] > 1):
            first = listed[0][1] if listed else next(iter(bounds), None)
            inner = [plan.links[end].id for end in circuit.ends if end.element == first and end in plan.links]
            fields.append(f".track={min(inner, default=circuit.tracks[0])}")
        node = sheet.add(parent, "tvdSection", id=escape_id(section.id))
        sheet.annex(node, section, {}, fields)
        sheet.name(node, section.name, "assetName")
        for tag, id in listed:
            sheet.add(node, tag, ref=escape_id(id))


def _bounds(sheet: Sheet, plan: Plan, section: Section, circuit: Circuit | None) -> list[str]:
    """The bounds to write: those declared, unless they do not spell the circuit that the section falls on."""
    losses = sheet.losses
    losses["The apparatus and other attributes at the ends of sections are left out"] += sum(
        bool(end.attributes or end.extra or end.equipment or end.name) for end in section.ends
    )
    losses["Starts and stops of approach warnings are left out"] += len(section.warning_starts + section.warning_stops)
    losses["Sections' lists of tracks, switches and crossings are left out, since their bounds give them"] += bool(
        section.tracks or section.switches or section.crossings
    )
    declared = list(dict.fromkeys(end.bound for end in section.ends if end.bound))
    if circuit is None:
        return declared
    ends = dict.fromkeys(end.element for end in circuit.ends)
    if declared and set(circuit.bounds) <= set(declared) <= set(ends):
        return declared
    if section.whole and declared:
        losses["Sections whose declared bounds are not those of their circuit are written with the circuit's"] += 1
    return [id for id in ends if plan.elements[id].kind in _DEMARCATING]


def _met(plan: Plan, route: Route) -> dict[str, bool]:
    """The route's switches as far as it can be followed, each with whether it is met at the toe."""
    start = plan.elements.get(route.start or "")
    port = None if start is None else (start.id, 2 if start.kind is Kind.SIGNAL else 1)
    facing: dict[str, bool] = {}
    seen = set()
    while port and port not in seen and (there := plan.across(port)) and there.element != route.end:
        seen.add(port)
        kind = plan.elements[there.element].kind
        exits = SHAPES[kind].passes[there.number]
        if kind is Kind.SWITCH and (leg := _LEGS.get(route.switches.get(there.element, ""))):
            facing[there.element] = there.number == TOE
            exits = (leg,) if there.number == TOE else exits
        port = (there.element, exits[0]) if len(exits) == 1 else None
    return facing


def _write_route(sheet: Sheet, parent: Node, plan: Plan, route: Route, twins: Mapping[str, str]) -> None:
    facing = _met(plan, route)
    fields = [f".switch={leg} {id}" for id, leg in sorted(route.switches.items()) if id not in facing]
    sheet.losses["Settings of slips, or beyond them, in routes are kept in designators that only railgraph reads"] += (
        len(fields)
    )
    node = sheet.add(parent, "route", id=escape_id(route.id))
    sheet.annex(node, route, {}, fields)
    sheet.name(node, route.name, "objectName")
    for at_toe, tag in ((True, "facingSwitchInPosition"), (False, "trailingSwitchInPosition")):
        for id in facing:
            if facing[id] is at_toe:
                course = "left" if _LEGS[route.switches[id]] == _left_leg(plan, id) else "right"
                sheet.add(sheet.add(node, tag, inPosition=course), "refersToSwitch", ref=twins[id])
    for tag, end in (("routeEntry", route.start), ("routeExit", route.end)):
        if end is not None:
            sheet.add(
                sheet.add(node, tag, id=sheet.new_id("routeEnd")), "refersTo", ref=twins.get(end) or escape_id(end)
            )
