"""The rule on switches that are stated to move together."""

from collections import defaultdict
from collections.abc import Iterator

from railgraph.model.finding import Severity
from railgraph.model.items import Element
from railgraph.model.kinds import SWITCHES, Kind
from railgraph.model.language import Text
from railgraph.services.findings.catalogue import Hit, at, rule
from railgraph.services.plans.facts import PlanFacts


@rule(
    "S115",
    Severity.WARNING,
    title=Text("A coupling that is not mutual", "Спаривание стрелок не взаимно"),
    message=Text(
        "Switch {switch} is coupled with {partner}, but {partner} is coupled with {third}.",
        "Стрелка {switch} спарена со стрелкой {partner}, а та — со стрелкой {third}.",
    ),
    mend=Text("Make the two switches of a pair name each other.", "Укажите у каждой стрелки пары вторую стрелку."),
)
def coupling_not_mutual(subject: PlanFacts) -> Iterator[Hit]:
    """A switch is coupled with one that is coupled with a third.

    Coupled switches move as a pair. It is enough for one of the two to name the other. A slip has two ends, and so
    may have two partners.

    Fails:
        schematic station
        T(line) S(1, coupled=3) S(3, coupled=5) S(5, coupled=3) T
        S(1).diverging T
        S(3).diverging T
        S(5).diverging T

    Passes:
        schematic station
        T(line) S(1) S(3, coupled=5) S(5, coupled=3) T
        S(1).diverging T
        S(3).diverging T
        S(5).diverging T
    """
    called: defaultdict[object, list[Element]] = defaultdict(list)
    for switch in subject.elements(*SWITCHES):
        for name in {switch.id, switch.name, *switch.aliases} - {None}:
            called[name].append(switch)

    def partner_of(switch: Element) -> Element | None:
        named = called.get(switch.attributes.get("coupled"), [])
        return named[0] if len(named) == 1 else None

    told: set[str] = set()
    for switch in subject.elements(*SWITCHES):
        partner = partner_of(switch)
        third = partner_of(partner) if partner and partner.kind is Kind.SWITCH else None
        if partner and third and third is not switch and told.isdisjoint((switch.id, partner.id)):
            told.update((switch.id, partner.id))
            yield at(switch, partner, switch=switch.label, partner=partner.label, third=third.label)
