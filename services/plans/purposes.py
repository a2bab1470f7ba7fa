"""What each signal of a plan is for."""

from railgraph.model.inheritance import Inheritance
from railgraph.model.items import Element
from railgraph.model.kinds import Kind
from railgraph.model.language import Text
from railgraph.model.plan import Plan
from railgraph.services.findings.catalogue import Lack
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.plans.synthesis import synthesise
from railgraph.services.profiles.naming_forms import purpose_in_name
from railgraph.services.profiles.profile import profile_of

NO_SIGNAL_PURPOSES = Lack(Text("purposes of signals", "назначения светофоров"))
NO_SWITCH_NUMBERS = Lack(Text("numbers of switches", "номера стрелок"))


def _purpose(plan: Plan, inheritance: Inheritance, signal: Element) -> str | None:
    if (stated := signal.attributes.get("purpose")) and stated != "train":
        return str(stated)
    named = purpose_in_name(signal.name, profile_of(plan)) if signal.name else None
    computed = stated or synthesise(plan, inheritance, signal).get("purpose")
    # A mast does not tell an entry signal from an exit signal as surely as a name does.
    if computed is None or (named and "shunting" not in (named, computed)):
        return named
    return None if computed == "train" and not named else str(computed)


def signal_purposes(subject: PlanFacts) -> dict[str, str | None]:
    """Each signal's purpose: the stated one, else what its signalling, its mast and its name suggest.

    It is "train" for a train signal that has a shunting signal's name, of which no more can be said.
    """
    plan, inheritance = subject.plan, Inheritance(subject.plan)
    return {
        id: _purpose(plan, inheritance, element) for id, element in plan.elements.items() if element.kind is Kind.SIGNAL
    }
