"""What the page says of each thing on a drawing."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import asdict
from typing import Any

from railgraph.model import items
from railgraph.model.inheritance import Inheritance
from railgraph.model.labels import with_labels
from railgraph.model.language import Text
from railgraph.model.maps import MapSection
from railgraph.model.vocabulary import VOCABULARY, owner_of
from railgraph.services.findings.wording import NOUNS, attribute_value, spoken
from railgraph.services.maps.wording import TYPE_NOUNS
from railgraph.services.plans.facts import PlanFacts
from railgraph.web.shapes import Fact, Item

_NAMES = {
    "ordinate": Text("ordinate, m", "Ордината, м"),
    "coordinate": Text("coordinate, m", "Координата, м"),
    "length": Text("length, m", "Длина, м"),
    "speed": Text("speed, km/h", "Скорость, км/ч"),
    "frequency": Text("frequency, Hz", "Частота, Гц"),
    "track": Text("track", "Путь"),
    "switches": Text("switches", "Стрелки"),
    "assumed": Text("guessed on reading", "Принято при чтении"),
}
#: ОФ-ТД runs the words of a name together, each with a capital.
_NEW_WORD = re.compile("(?<=[а-яё])[А-ЯЁ](?=[а-яё])")
_ON_TRACK = Text("track {}", "путь {}")


def _facts(values: Mapping[str, Any], language: str) -> list[Fact]:
    return [
        Fact(name=_NAMES[key].say(language) if key in _NAMES else key, value=spoken(value, language))
        for key, value in values.items()
        if value not in (None, [])
    ]


def _attributes(item: items.Item, values: Mapping[str, Any], language: str) -> Iterator[Fact]:
    known = VOCABULARY[owner_of(item)]
    for key, value in values.items():
        name = key
        if attribute := known.get(key):
            name = Text(
                key.replace("_", " "), _NEW_WORD.sub(lambda found: f" {found[0].lower()}", attribute.russian)
            ).say(language)
            value = attribute_value(attribute, value)
        yield Fact(name=name, value=spoken(value, language), inherited=key not in item.attributes)
    yield from (Fact(name=key, value=value) for key, value in item.extra.items())


def items_of_plan(drawn: PlanFacts, language: str) -> list[Item]:
    plan, inheritance = drawn.plan, Inheritance(drawn.plan)
    found, circuits = [], defaultdict(list)
    for circuit in drawn.circuits:
        for id in (*circuit.tracks, *circuit.elements, *circuit.bounds):
            circuits[id].append(circuit.id)
        switches = [plan.elements[id].label for id in circuit.switches]
        facts = _facts({"length": circuit.length, "switches": switches}, language)
        if section := circuit.section:
            facts += _attributes(section, section.attributes, language)
        title, line = NOUNS["circuit"].say(language), section.line if section else None
        found.append(
            Item(
                id=circuit.id,
                kind="circuit",
                title=title,
                name=circuit.label,
                line=line,
                facts=facts,
                mark=circuit.mark,
            )
        )
    for id, item in plan.by_id.items():
        own: dict[str, Any] = {}
        if isinstance(item, items.Element):
            own = {"ordinate": item.ordinate, "assumed": sorted(item.assumed)}
        elif isinstance(item, items.Track):
            own = {"length": item.length}
        elif not isinstance(item, items.Equipment):
            continue
        kind = owner_of(item)
        values = {
            key: with_labels([plan], value) if isinstance(value, str) else value
            for key, value in inheritance.values(item).items()
        }
        facts = [*_facts(own, language), *_attributes(item, values, language)]
        title = NOUNS[kind].say(language)
        found.append(
            Item(
                id=id,
                kind=kind,
                title=title,
                name=item.given_label or item.name,
                line=item.line,
                facts=facts,
                circuits=circuits[id],
            )
        )
    return found


def items_of_map(section: MapSection, language: str) -> list[Item]:
    return [
        Item(
            id=thing.id,
            kind="map_object",
            title=TYPE_NOUNS[thing.type].say(language),
            name=f"{thing.name} ({_ON_TRACK.say(language).format(thing.track)})".strip(),
            line=thing.line,
            facts=_facts(
                {k: v for k, v in asdict(thing).items() if v and k not in ("id", "name", "type", "line")}, language
            ),
        )
        for post in section.posts
        for thing in post.objects
    ]
