"""The titles of a station's parts in results and reports."""

import re
from collections.abc import Sequence

from railgraph.model.language import Text
from railgraph.model.scenario_results import Part, PartKind

_NOUNS = {
    PartKind.THROAT: Text("throat", "горловина"),
    PartKind.PARK: Text("park", "парк"),
    PartKind.HUMP: Text("hump", "горка"),
    PartKind.LEAD: Text("lead track", "вытяжной путь"),
}
_ADJECTIVES = ("odd", "even", "нечётная", "чётная")


def switches_title(names: Sequence[str]) -> Text:
    noun = Text("switch", "стрелка") if len(names) == 1 else Text("switches", "стрелки")
    return Text(*(f"{word} {', '.join(names)}" for word in noun))


def _titled(kind: PartKind, noun: str, name: str) -> str:
    """A name that says what it is, in either language, needs no noun."""
    if any(word[:4] in name.casefold() for word in _NOUNS[kind]):
        return name
    if kind is PartKind.LEAD:
        # A track with no name of its own is called "track 24".
        name = re.sub(r"(?i)^(?:track|путь) (?=\S)", "", name)
    return f"{name} {noun}" if name in _ADJECTIVES else f"{noun} {name}"


def part_title(part: Part, *, switches: bool = False) -> Text:
    """Such as "odd throat"; with `switches`, those that govern a throat follow in brackets."""
    titles = [_titled(part.kind, noun, name) for noun, name in zip(_NOUNS[part.kind], part.name, strict=True)]
    if switches and part.kind is PartKind.THROAT and part.members:
        titles = [f"{title} ({which})" for title, which in zip(titles, switches_title(part.members), strict=True)]
    return Text(*titles)
