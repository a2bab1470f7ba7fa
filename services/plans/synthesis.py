"""Synthesised attributes: values computed from other attributes, or from the layout.

The attribute grammar names the inputs of each. The functions, and the lengths in them, are railgraph's own.
"""

from collections.abc import Callable
from typing import NamedTuple

from railgraph.model.inheritance import Inheritance
from railgraph.model.items import Item, Value
from railgraph.model.kinds import JUNCTIONS, SWITCHES, Kind
from railgraph.model.plan import Plan
from railgraph.model.vocabulary import owner_of
from railgraph.model.walks import follow

#: Metres from a buffer stop to its switch.
_LOCOMOTIVE, _LONGEST_SAFETY, _LONGEST_TURNBACK = 20, 100, 300
_TRAIN_PURPOSES = ("entry", "exit", "route", "block", "distant")


class Synthesis(NamedTuple):
    key: str
    #: None where the inputs rule some values out and still leave a choice.
    value: Value | None
    inputs: dict[str, Value]
    #: The values that cannot be true of these inputs. Any other may be stated beside `value`.
    excluded: tuple[Value, ...] = ()


def _given(inheritance: Inheritance, item: Item, *keys: str) -> dict[str, Value]:
    return {key: value for key in keys if (value := inheritance.value(item, key)) is not None}


def _signal_purpose(plan: Plan, inheritance: Inheritance, item: Item) -> Synthesis | None:
    inputs = _given(inheritance, item, "signalling", "mast")
    match inputs.get("signalling"):
        case "shunting":
            return Synthesis("purpose", "shunting", inputs, _TRAIN_PURPOSES)
        case "train":
            return Synthesis("purpose", "exit" if inputs.get("mast") == "dwarf" else "train", inputs, ("shunting",))
        case "both":
            return Synthesis("purpose", "exit", inputs)
    return None


def _block(plan: Plan, inheritance: Inheritance, item: Item) -> Synthesis | None:
    if "port_number" not in item.attributes:
        return None
    inputs = _given(inheritance, item, "port_number", "cab_aspect_shown")
    if inputs["port_number"] == 0:
        return Synthesis("block", "none", inputs)
    if "cab_aspect_shown" not in inputs:
        inputs |= _given(inheritance, item, "cab_aspect")
        return Synthesis("block", "automatic", inputs) if "cab_aspect" in inputs else None
    if inputs["cab_aspect_shown"]:
        return Synthesis("block", "automatic", inputs, ("none",))
    return Synthesis("block", "semi_automatic", inputs, ("automatic",))


def _turnout(plan: Plan, inheritance: Inheritance, item: Item) -> Synthesis | None:
    inputs = _given(inheritance, item, "frog_type", "derailing")
    derailing = inputs.get("derailing")
    if derailing in ("trap", "blade"):
        return Synthesis("turnout", "safety", inputs, ("ordinary", "high_speed"))
    value = {"fixed": "ordinary", "movable": "high_speed"}.get(str(inputs.get("frog_type")))
    excluded = ("safety",) if derailing == "none" else ()
    return Synthesis("turnout", value, inputs, excluded) if value or excluded else None


def _stub_length(plan: Plan, buffer_stop: str) -> float | None:
    """The length of track back to the nearest switch or diamond, if there is one and every length is given."""
    length = 0.0
    for track, element, _ in follow(plan, (buffer_stop, 1)):
        if track.length is None:
            break
        length += track.length
        if element.kind in JUNCTIONS:
            return round(length, 3)
    return None


def _dead_end_purpose(plan: Plan, inheritance: Inheritance, item: Item) -> Synthesis | None:
    length = _stub_length(plan, item.id)
    if length is None:
        return None
    value = "safety" if length <= _LONGEST_SAFETY else "turnback" if length <= _LONGEST_TURNBACK else "lead"
    return Synthesis("purpose", value, {"length": length}, ("turnback", "lead") if length < _LOCOMOTIVE else ())


def _category(plan: Plan, inheritance: Inheritance, item: Item) -> Synthesis | None:
    inputs = _given(inheritance, item, "attended", "warning_delay")
    if "attended" not in inputs or item.attributes.get("foot"):
        return None
    delay, busier = inputs.get("warning_delay"), 1 if inputs["attended"] else 3
    value = None if delay is None else busier if delay else busier + 1
    excluded = () if inputs["attended"] else (1,)
    return Synthesis("category", value, inputs, excluded) if value or excluded else None


_FUNCTIONS: dict[str, Callable[[Plan, Inheritance, Item], Synthesis | None]] = {
    Kind.SIGNAL: _signal_purpose,
    "track": _block,
    **dict.fromkeys(SWITCHES, _turnout),
    Kind.BUFFER_STOP: _dead_end_purpose,
    Kind.LEVEL_CROSSING: _category,
}


def synthesis_of(plan: Plan, inheritance: Inheritance, item: Item) -> Synthesis | None:
    """What the inputs say of the item's synthesised attribute, if it has one and they say anything."""
    function = _FUNCTIONS.get(owner_of(item))
    return function(plan, inheritance, item) if function else None


def synthesise(plan: Plan, inheritance: Inheritance, item: Item) -> dict[str, Value]:
    """The item's computed attributes. What it states under the same key plays no part."""
    found = synthesis_of(plan, inheritance, item)
    return {} if found is None or found.value is None else {found.key: found.value}
