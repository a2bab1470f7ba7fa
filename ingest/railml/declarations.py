"""The sections and routes that a file declares."""

from railgraph.ingest.io.xml import Node
from railgraph.ingest.railml.annex import REGISTER, apply_entries, unescape_id
from railgraph.ingest.railml.draft import Draft, Records, attributes_of, described, name_of, tag_of
from railgraph.model.items import Element, Item, Route, Section, SectionEnd
from railgraph.model.plan import FlawKind

_NAMES = frozenset({"name", "assetName", "objectName"})
_LIMITS = frozenset({"isLimitedBy", "hasDemarcatingTraindetector", "hasDemarcatingBufferstop"})
_SETTINGS = frozenset({"facingSwitchInPosition", "trailingSwitchInPosition"})


def declare_version2(draft: Draft, records: Records) -> None:
    """Read areas and routes, in the Norwegian extension's namespace or any other."""
    for node in records["area"] + records["genericArea"]:
        if node.get("type") == "trackSection":
            _section(draft, node).extra.pop("type")
        else:
            draft.reading.skipped[tag_of(node.tag)] += 1
    for node in records["route"]:
        route = Route("")
        _describe(draft, route, node)
        route.start = _id(_resolve(draft, route, node, "entryRef"))
        route.end = _id(_resolve(draft, route, node, "exitRef"))
        for child in node:
            if tag_of(child.tag) == "switchAndPosition":
                _set(draft, route, _resolve(draft, route, child, "switchRef"), child.get("switchPosition"))
            else:
                draft.reading.skipped[tag_of(child.tag)] += 1
        draft.plan.add(route)


def declare_version3(draft: Draft, records: Records) -> None:
    for node in records["tvdSection"]:
        _section(draft, node)
    for node in records["route"]:
        route = Route("")
        fields = apply_entries(route, "route", _describe(draft, route, node))
        for child in node:
            tag = tag_of(child.tag)
            if tag == "routeEntry":
                route.start = _id(_resolve(draft, route, child.find("{*}refersTo"), "ref"))
            elif tag == "routeExit":
                route.end = _id(_resolve(draft, route, child.find("{*}refersTo"), "ref"))
            elif tag in _SETTINGS:
                switch = _resolve(draft, route, child.find("{*}refersToSwitch"), "ref")
                _set(draft, route, switch, child.get("inPosition"))
            elif tag not in _NAMES and tag != "designator":
                draft.reading.skipped[tag] += 1
        for setting in fields.get("switch", ()):
            leg, _, id = setting.partition(" ")
            route.switches[id] = leg
        route.start = route.start or next(iter(fields.get("start", ())), None)
        route.end = route.end or next(iter(fields.get("end", ())), None)
        draft.plan.add(route)


def _describe(draft: Draft, item: Item, node: Node) -> list[str]:
    """Fill in an item's id, name and source, and return railgraph's own entries on it."""
    tag, source = tag_of(node.tag), attributes_of(node)
    draft.reading.recognised[tag] += 1
    item.source, item.extra, item.line = source, described(source), node.sourceline
    name, designation, entries = source.get("name"), None, []
    for child in node:
        child_tag = tag_of(child.tag)
        if child_tag in _NAMES:
            name = name or child.get("name")
        elif child_tag == "designator" and child.get("register") == REGISTER:
            entries.append(child.get("entry", ""))
        elif child_tag == "designator":
            designation = designation or child.get("entry")
    item.name = name if draft.own else name_of(name or designation)
    given = source.get("id")
    item.id = draft.claim(given, item.line) if given else draft.invent(f"{tag}/{item.name or ''}")
    return entries


def _section(draft: Draft, node: Node) -> Section:
    section = Section("")
    entries = _describe(draft, section, node)
    bounds: dict[str, int | None] = {}
    for child in node:
        tag = tag_of(child.tag)
        if tag in _LIMITS:
            # A stale bound stays as written, for the rules to report.
            ref = child.get("ref", "")
            if ref:
                bounds[_id(draft.meant.get(ref)) or (unescape_id(ref) if draft.own else ref)] = child.sourceline
            else:
                draft.flaw(FlawKind.DANGLING_REFERENCE, section.id, child.sourceline, "ref", "")
        elif tag not in _NAMES and tag != "designator":
            draft.reading.skipped[tag] += 1
    fields = apply_entries(section, "section", entries)
    bounds |= dict.fromkeys(fields.get("bound", ()), section.line)
    section.ends = tuple(
        [
            SectionEnd(draft.invent(f"{section.id}/end{number}"), bound, line=line)
            for number, (bound, line) in enumerate(bounds.items(), 1)
        ]
    )
    if fields:
        section.centre = next(iter(fields.get("centre", ())), None)
        for track in fields.get("track", ())[:1]:
            if section.ends:
                section.ends[0].track = track
            else:
                section.whole, section.tracks = False, (track,)
    return draft.plan.add(section)


def _id(element: Element | None) -> str | None:
    return None if element is None else element.id


def _resolve(draft: Draft, route: Route, node: Node | None, attribute: str) -> Element | None:
    if node is None or (ref := node.get(attribute)) is None:
        return None
    element = draft.meant.get(ref)
    if element is None and ref in draft.ids_in_file:
        draft.guess(f"refers to {ref}, which is no element of the plan", route.id, node.sourceline)
    elif element is None:
        draft.flaw(FlawKind.DANGLING_REFERENCE, route.id, node.sourceline, attribute, ref)
    return element


def _set(draft: Draft, route: Route, switch: Element | None, course: str | None) -> None:
    if switch is not None:
        route.switches[switch.id] = draft.legs.get(switch.id, {}).get(course or "", "")
