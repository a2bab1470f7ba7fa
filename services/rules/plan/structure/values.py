"""Rules on single values: their types, ranges and choices."""

import re
from collections.abc import Iterator
from dataclasses import replace
from math import isfinite
from typing import NamedTuple

from railgraph.model.brief import frog_angle
from railgraph.model.finding import Severity
from railgraph.model.items import Item, Value
from railgraph.model.language import Text
from railgraph.model.passages import NO_PASSAGE
from railgraph.model.plan import FlawKind, Plan
from railgraph.model.vocabulary import VOCABULARY, Attribute, owner_of
from railgraph.services.findings.catalogue import Hit, at, rule
from railgraph.services.findings.wording import attribute_name, attribute_value, phrase, thing
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.profiles.profile import profile_names
from railgraph.services.rules.plan.structure.damage import flaws_of, holder

_TYPES: dict[type, dict[str, str]] = {
    bool: phrase("yes or no", "«Да» или «Нет»"),
    int: phrase("a whole number", "целое число"),
    float: phrase("a number", "число"),
    str: phrase("text", "текст"),
}
_FORMS = {
    "frog": phrase("an angle such as 1/11", "марка вида 1/11"),
    NO_PASSAGE: phrase("a list of ports in and out, such as 1-3 3-1", "перечень пар выводов вида 1-3 3-1"),
}
_PASSAGES = re.compile(r"(?:[ ,;]*[1-4]-[1-4])*[ ,;]*")
_UNITS = {"m": phrase(" m", " м"), "s": phrase(" s", " с"), "Hz": phrase(" Hz", " Гц")}
_LENGTH = Attribute("length", "Длина", float, range=(0, 1e7), unit="m")
_ORDINATE = Attribute("ordinate", "Ордината", float, range=(-1e8, 1e8), unit="m")


class _Bad(NamedTuple):
    #: The item, and for the end of a declared circuit that circuit too; nothing for the plan itself.
    things: tuple[Item, ...]
    attribute: Attribute
    value: Value
    fault: str


def fault_of(attribute: Attribute, value: Value) -> str | None:
    """What is wrong with a value, if anything: its "type", "range" or "choice"."""
    if attribute.key == "frog":
        return None if frog_angle(str(value)) else "type"
    if attribute.key == NO_PASSAGE:
        return None if _PASSAGES.fullmatch(str(value)) else "type"
    if attribute.holds is str:
        return "choice" if attribute.closed and value not in attribute.choices else None
    if isinstance(value, str) or isinstance(value, bool) != (attribute.holds is bool):
        return "type"
    if isinstance(value, float) and (not isfinite(value) or (attribute.holds is int and not value.is_integer())):
        return "type"
    return "range" if attribute.range and not attribute.range[0] <= value <= attribute.range[1] else None


def _attributes(plan: Plan) -> Iterator[tuple[tuple[Item, ...], str, dict[str, Value]]]:
    yield (), "plan", plan.attributes
    for item in plan.by_id.values():
        if item.attributes:
            yield (item,), owner_of(item), item.attributes
    for section in plan.sections.values():
        for end in section.ends:
            yield (end, section), "end", end.attributes


def _bad_values(subject: PlanFacts) -> list[_Bad]:
    plan, found = subject.plan, []
    practice = VOCABULARY["plan"]["practice"]
    choices = {name: practice.choices.get(name, name) for name in profile_names()}
    of_plan = {**VOCABULARY["plan"], "practice": replace(practice, choices=choices, closed=True)}
    for things, owner, attributes in _attributes(plan):
        known = of_plan if owner == "plan" else VOCABULARY[owner]
        for key, value in attributes.items():
            if key in known and (fault := fault_of(known[key], value)):
                found.append(_Bad(things, known[key], value, fault))
    measures: list[tuple[Item, Attribute, float]] = [
        (track, _LENGTH, track.length)
        for track in (*plan.tracks.values(), *plan.loose_tracks.values())
        if track.length is not None and not 0 <= track.length <= 1e7
    ]
    measures += [
        (element, _ORDINATE, element.ordinate)
        for element in plan.elements.values()
        if element.ordinate is not None and not -1e8 <= element.ordinate <= 1e8
    ]
    return found + [_Bad((item,), what, value, fault_of(what, value) or "range") for item, what, value in measures]


def _hits(subject: PlanFacts, fault: str) -> Iterator[Hit]:
    for things, attribute, value, its_fault in subject.shared(_bad_values):
        if its_fault == fault:
            yield at(
                *things,
                case="value",
                key=attribute.key,
                item=thing(things[-1]) if things else phrase("the plan", "план"),
                attribute=attribute_name(attribute),
                # JSON has no spelling for an infinite number.
                value=str(value) if fault == "type" else value,
                **_wanted(attribute, fault),
            )


def _wanted(attribute: Attribute, fault: str) -> dict[str, object]:
    if fault == "choice":
        return {"choices": [attribute_value(attribute, choice) for choice in attribute.choices]}
    if fault == "range" and attribute.range:
        return {"low": attribute.range[0], "high": attribute.range[1], "unit": _UNITS.get(attribute.unit, "")}
    return {"type": _FORMS.get(attribute.key, _TYPES[attribute.holds])}


def _flaw_hits(plan: Plan, kind: FlawKind) -> Iterator[Hit]:
    for flaw in flaws_of(plan, kind):
        wording = {"item": holder(plan, flaw), "attribute": flaw.attribute, "value": flaw.value}
        yield at(flaw, case="text", key=flaw.attribute, **wording)


@rule(
    "S106",
    Severity.ERROR,
    title=Text("A value of the wrong type", "Значение неверного типа"),
    message={
        "text": Text(
            "{item} has {attribute} “{value}”, which cannot be read as such a value.",
            "{item}: значение «{value}» атрибута {attribute} не удаётся прочитать.",
        ),
        "value": Text(
            "{item} has {attribute} “{value}”, where {type} is needed.",
            "{item}: атрибут {attribute} имеет значение «{value}», а требуется {type}.",
        ),
    },
    mend=Text(
        "Write a number in digits alone, and a flag as yes or no.",
        "Число записывайте только цифрами, признак — как «Да» или «Нет».",
    ),
)
def wrong_type(subject: PlanFacts) -> Iterator[Hit]:
    """A value is not of its attribute's type.

    Text stands where a number or a flag belongs, so the value is of no use to any other rule.

    Fails:
        schematic station
        T(line) F>(Н, lights=many) C T

    Passes:
        schematic station
        T(line) F>(Н, lights=5) C T
    """
    yield from _flaw_hits(subject.plan, FlawKind.WRONG_TYPE)
    yield from _hits(subject, "type")


@rule(
    "S107",
    Severity.ERROR,
    title=Text("A value out of range", "Значение вне допустимого диапазона"),
    message={
        "text": Text(
            "{item} has {attribute} “{value}”, which is out of range.",
            "{item}: значение «{value}» атрибута {attribute} вне допустимого диапазона.",
        ),
        "beyond": Text(
            "Elements whose pos lies beyond the end of their track: {count} ({items}). "
            "Each is placed on the track that continues it, as its absPos confirms.",
            "Элементов, у которых pos выходит за конец их пути: {count} ({items}). "
            "Каждый поставлен на продолжение пути, что подтверждает его absPos.",
        ),
        "value": Text(
            "{item} has {attribute} {value}{unit}, outside the range from {low} to {high}{unit}.",
            "{item}: значение {value}{unit} атрибута {attribute} вне диапазона от {low} до {high}{unit}.",
        ),
    },
    mend=Text("Check the value, its sign and its unit.", "Проверьте значение, его знак и единицу измерения."),
    unconfirmed=("rule",),
)
def out_of_range(subject: PlanFacts) -> Iterator[Hit]:
    """A number is outside its range.

    A negative length, or a signal with twelve lights, is a slip of the pen. The ranges are wide bounds of good
    sense. A value given for the station or a park is reported there, not at each element that inherits it.

    Fails:
        schematic station
        T(line) F>(Н, lights=12) C T

    Passes:
        schematic station
        T(line) F>(Н, lights=5) C T
    """
    yield from _flaw_hits(subject.plan, FlawKind.OUT_OF_RANGE)
    if flaws := list(flaws_of(subject.plan, FlawKind.BEYOND_TRACK)):
        items = [holder(subject.plan, flaw) for flaw in flaws]
        yield at(*flaws, case="beyond", key="beyond", count=len(flaws), items=items)
    yield from _hits(subject, "range")


@rule(
    "S108",
    Severity.ERROR,
    title=Text("A value that is not among the choices", "Значение не из перечня допустимых"),
    message={
        "value": Text(
            "{item} has {attribute} “{value}”, which is not one of its choices.",
            "{item}: значение «{value}» атрибута {attribute} не входит в перечень допустимых.",
        )
    },
    mend=Text("Choose from: {choices}.", "Допустимые значения: {choices}."),
)
def unknown_choice(subject: PlanFacts) -> Iterator[Hit]:
    """An attribute with a fixed set of values has another.

    The rules that read the attribute would not know what it means. Attributes whose list is open, such as a
    signal's purpose, may hold any text.

    Fails:
        schematic station
        T(line) L(100, current=diesel) T

    Passes:
        schematic station
        T(line) L(100, current=none) T
    """
    yield from _hits(subject, "choice")
