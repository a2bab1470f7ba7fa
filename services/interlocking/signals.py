"""Which signals start and end routes."""

from enum import Enum

from railgraph.model.items import Element
from railgraph.model.kinds import Kind
from railgraph.model.passages import in_use
from railgraph.model.plan import Plan
from railgraph.services.profiles.naming_forms import purpose_in_name


class SignalRole(Enum):
    TRAIN = "train"
    SHUNTING = "shunting"
    BOTH = "both"
    #: A marker at which routes end and none starts, such as the board before a buffer stop.
    STOP = "stop"
    NONE = "none"


#: The signals that a train may not pass without a route.
FOR_TRAINS = (SignalRole.TRAIN, SignalRole.BOTH, SignalRole.STOP)

_BY_SIGNALLING = {"train": SignalRole.TRAIN, "shunting": SignalRole.SHUNTING, "both": SignalRole.BOTH}
_BY_PURPOSE = {
    **dict.fromkeys(("entry", "exit", "route", "block", "train"), SignalRole.TRAIN),
    "shunting": SignalRole.SHUNTING,
    **dict.fromkeys(("distant", "repeater", "barrier", "board"), SignalRole.NONE),
}


def is_entry(signal: Element) -> bool:
    """Whether it is an entry signal, which stands at the station's limit."""
    if "purpose" in signal.attributes:
        return signal.attributes["purpose"] == "entry"
    return bool(signal.name and not signal.name.isascii() and purpose_in_name(signal.name) == "entry")


def _stated(signal: Element) -> SignalRole | None:
    if not in_use(signal):
        return SignalRole.NONE
    purpose = signal.attributes.get("purpose")
    by_purpose = _BY_PURPOSE.get(str(purpose))
    by_signalling = _BY_SIGNALLING.get(str(signal.attributes.get("signalling")))
    if by_purpose is SignalRole.NONE:
        return SignalRole.STOP if purpose == "board" and by_signalling else SignalRole.NONE
    if role := by_signalling or by_purpose:
        return role
    # railML 2 gives a type of its user's own to what is neither a main nor a shunting signal.
    if signal.extra.get("type", "").startswith("other:"):
        return SignalRole.NONE
    # Elsewhere than on 1520 mm lines, a Latin M1 may well be a main signal.
    if signal.name and not signal.name.isascii():
        return _BY_PURPOSE.get(purpose_in_name(signal.name) or "")
    return None


def signal_roles(plan: Plan) -> dict[str, SignalRole]:
    """The role of each signal that has one, by its id.

    A signal of which nothing is said is a train signal, unless the plan marks most of its signals as such: then it
    is taken for a shunting signal, if no declared route says otherwise.
    """
    stated = {id: _stated(element) for id, element in plan.elements.items() if element.kind is Kind.SIGNAL}
    roles = list(stated.values())
    marks_them = sum(map(roles.count, FOR_TRAINS)) > roles.count(None)
    declared = {
        end
        for route in plan.routes.values()
        if SignalRole.SHUNTING not in (stated.get(route.start or ""), stated.get(route.end or ""))
        for end in (route.start, route.end)
    }
    return {
        id: role or (SignalRole.SHUNTING if marks_them and id not in declared else SignalRole.TRAIN)
        for id, role in stated.items()
        if role is not SignalRole.NONE
    }
