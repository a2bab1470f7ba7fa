"""A plan's straight roads, for the rules that measure or follow the track."""

from railgraph.model.kinds import DIVERGING, TOE, Kind
from railgraph.model.language import Text
from railgraph.model.walks import Step, straight_roads
from railgraph.services.findings.catalogue import Lack
from railgraph.services.plans.facts import PlanFacts

NO_DISTANCES = Lack(Text("track lengths or ordinates", "длины участков пути или ординаты"))
NO_ORDINATES = Lack(Text("ordinates of elements", "ординаты элементов"))


def roads(subject: PlanFacts) -> list[list[Step]]:
    return straight_roads(subject.plan)


def road_numbers(subject: PlanFacts) -> dict[str, int]:
    """For the id of each track, the number of its straight road."""
    return {step.track.id: number for number, road in enumerate(subject.shared(roads)) for step in road}


def is_diverging(step: Step) -> bool:
    return step.element.kind is Kind.SWITCH and step.way_in == DIVERGING


def is_toe(step: Step) -> bool:
    return step.element.kind is Kind.SWITCH and step.way_in == TOE
