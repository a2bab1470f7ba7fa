"""Check one attribute of a plan's items against the design brief."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from typing import Any

from railgraph.model.inheritance import Inheritance
from railgraph.model.items import Item, Value
from railgraph.model.language import Text
from railgraph.model.plan import Plan
from railgraph.model.vocabulary import VOCABULARY, Attribute, owner_of
from railgraph.services.findings.catalogue import Hit, Lack, at
from railgraph.services.findings.wording import attribute_name, attribute_value, thing
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.rules.plan.structure.values import fault_of

AGAINST_BRIEF = {
    "item": Text(
        "{item} has {attribute} “{value}”, but the brief asks for: {wanted}.",
        "{item}: атрибут {attribute} имеет значение «{value}», а по техническому заданию требуется: {wanted}.",
    ),
    "plan": Text(
        "The plan as a whole has {attribute} “{value}”, but the brief asks for: {wanted}.",
        "В плане в целом атрибут {attribute} имеет значение «{value}», а по техническому заданию требуется: {wanted}.",
    ),
}
CHANGE_ONE = Text(
    "Correct the plan, or have the brief amended.",
    "Исправьте план или согласуйте изменение технического задания.",
)


def demanded(subject: PlanFacts, key: str) -> Any:
    """What the brief says under a key, or None."""
    return (subject.brief or {}).get(key)


def _origin(inheritance: Inheritance, item: Item, attribute: Attribute) -> Item | Plan | None:
    if attribute.key in item.attributes:
        return item
    ancestors = inheritance.ancestors(item) if attribute.inherited else ()
    return next((ancestor for ancestor in ancestors if attribute.key in ancestor.attributes), None)


def breaches(
    subject: PlanFacts, items: Iterable[Item], key: str, allowed: Collection[Value], lack: Lack
) -> Iterator[Hit | Lack]:
    """One hit for each place that gives these items a value that is not allowed.

    The place is the item, or the track, park or station that it inherits from. Where every item has the same wrong
    value, it is the station.
    """
    inheritance = Inheritance(subject.plan)
    wrong: defaultdict[Value, dict[int, Item | Plan]] = defaultdict(dict)
    attribute, uniform = None, True
    for item in items:
        attribute = VOCABULARY[owner_of(item)][key]
        origin = _origin(inheritance, item, attribute)
        if origin is None:
            uniform = False
            yield lack
        elif (value := origin.attributes[key]) in allowed:
            uniform = False
        elif not fault_of(attribute, value):
            wrong[value][id(origin)] = origin
    if attribute is None:
        return
    wanted = [attribute_value(attribute, choice) for choice in allowed]
    for value, origins in wrong.items():
        wording = {"attribute": attribute_name(attribute), "value": attribute_value(attribute, value), "wanted": wanted}
        everywhere = uniform and len(wrong) == 1 and len(origins) > 1
        for origin in [subject.plan] if everywhere else origins.values():
            if isinstance(origin, Plan):
                yield at(case="plan", key=key, **wording)
            else:
                yield at(origin, case="item", key=key, item=thing(origin), **wording)
