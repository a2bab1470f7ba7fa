"""Declared sections."""

from railgraph.ingest.imx.situation import IMX, Situation, references
from railgraph.model.items import Section, SectionEnd

_BOUNDS = ("InsulatedJointRefs", "AudioFrequencyJointRefs", "AxleCounterDetectionPointRefs")
_FUNCTIONS = ("axleCounterFunction", "axleCounterSectionFunction")


def read_sections(situation: Situation) -> None:
    for node in situation.take("TrackCircuit", "AxleCounterSection"):
        section = Section(situation.claim(node.get("puic", ""), node.sourceline))
        situation.describe(section, node, *_FUNCTIONS)
        section.attributes.clear()
        puics = [puic for tag in _BOUNDS for puic in references(node, tag)]
        puics += [bound.get("objectRef", "") for bound in node.iter(IMX + "DemarcationObject")]
        bounds = dict.fromkeys(situation.meant[puic].id if puic in situation.meant else puic for puic in puics)
        section.ends = tuple(SectionEnd(f"{section.id}/{number}", bound) for number, bound in enumerate(bounds, 1))
        if "Announcement" in map(node.get, _FUNCTIONS):
            situation.taken.discard(node)
            continue
        situation.plan.add(section)
