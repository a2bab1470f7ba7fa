"""Declared sections, and which of them lie over others.

A Dutch plan has up to three layers of detection: track circuits, axle counter sections, and the announcement sections
of level crossings. Where two systems meet, their sections also reach a few metres into each other.
"""

from collections import defaultdict
from itertools import combinations

from railgraph.ingest.imx.situation import IMX, Situation, references, tag_of
from railgraph.model.items import Section, SectionEnd, Track
from railgraph.model.overlays import extent, is_overlay
from railgraph.model.plan import Plan

_BOUNDS = ("InsulatedJointRefs", "AudioFrequencyJointRefs", "AxleCounterDetectionPointRefs")
_FUNCTIONS = ("axleCounterFunction", "axleCounterSectionFunction")
#: Metres by which neighbours may reach into each other. The usual figure is 2.
_SEAM = 5.0


def read_sections(situation: Situation) -> None:
    plan, counted = situation.plan, set()
    for node in situation.take("TrackCircuit", "AxleCounterSection"):
        section = Section(situation.claim(node.get("puic", ""), node.sourceline))
        situation.describe(section, node, *_FUNCTIONS)
        section.attributes.clear()
        if function := next((node.get(key) for key in _FUNCTIONS if node.get(key, "Unknown") != "Unknown"), None):
            section.extra["axleCounterSectionFunction"] = function
        if function == "Announcement":
            section.attributes["overlay"] = True
        if tag_of(node) == "AxleCounterSection":
            counted.add(section.id)
        puics = [puic for tag in _BOUNDS for puic in references(node, tag)]
        puics += [bound.get("objectRef", "") for bound in node.iter(IMX + "DemarcationObject")]
        bounds = dict.fromkeys(situation.meant[puic].id if puic in situation.meant else puic for puic in puics if puic)
        section.ends = tuple(SectionEnd(f"{section.id}/{number}", bound) for number, bound in enumerate(bounds, 1))
        plan.add(section)
    declared = _bounds(list(plan.sections.values()))
    _part_layers(plan, counted)
    for id in declared - _bounds([section for section in plan.sections.values() if not is_overlay(section)]):
        if id in plan.elements:
            plan.elements[id].attributes["overlay"] = True


def _bounds(sections: list[Section]) -> set[str]:
    return {end.bound for section in sections for end in section.ends if end.bound}


def _part_layers(plan: Plan, counted: set[str]) -> None:
    """Mark each axle counter section that lies over track circuits, and give neighbours at a seam one bound."""
    on_track: defaultdict[str, list[str]] = defaultdict(list)
    for section in plan.sections.values():
        for track in () if is_overlay(section) else extent(plan, section):
            on_track[track.id].append(section.id)
    shared: defaultdict[tuple[str, str], list[Track]] = defaultdict(list)
    for id, sections in on_track.items():
        # More than a few on one track is a fault, which the rules report.
        for pair in combinations(sorted(sections[:4], key=lambda section: (section in counted, section)), 2):
            shared[pair].append(plan.tracks[id])
    seams = {pair for pair, tracks in shared.items() if sum(track.length or 0 for track in tracks) <= _SEAM}
    for one, other in shared.keys() - seams:
        if other in counted and one not in counted:
            plan.sections[other].attributes["overlay"] = True
    for pair in sorted(seams):
        one, other = (plan.sections[id] for id in pair)
        if not (is_overlay(one) or is_overlay(other)):
            _close_seam(one, other, shared[pair])


def _close_seam(one: Section, other: Section, tracks: list[Track]) -> None:
    """End `other` where `one` ends."""
    ports = [port.element for track in tracks for port in (track.a, track.b)]
    kept, moved = ([end for end in section.ends if end.bound in ports] for section in (one, other))
    if len(kept) == len(moved) == 1:
        moved[0].bound = kept[0].bound
