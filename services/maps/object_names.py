"""Extract the name of a signal or switch from a map's free text, to compare it with a plan's."""

import re
from functools import lru_cache

from railgraph.model.maps import ObjectType
from railgraph.model.spelling import fold_name
from railgraph.services.maps.stops import NAME_LENGTH

# These match folded names.
_ROLE = re.compile(r"^(?:ВХ(?:ОД)?|ВЫХ(?:ОД)?|МАРШ)\.?")
_NOUN = re.compile(
    r"^(?:СВЕТОФОР|СВЕТ|СВ|ПРОХОДН[А-Я]*|ПРОХ|ПРЕД[А-Я]*|СТРЕЛКА|СТРЕЛ|СТР|НОЙ$|БП$|SIGNАL|SWIТСН)?[.№#]*"
)
_ROMAN = re.compile(r"[IV]+")
_NUMERALS = {numeral: str(n) for n, numeral in enumerate(("I", "II", "III", "IV", "V", "VI", "VII", "VIII"), 1)}
_SLIP = re.compile(r"([0-9]+)[/-]([0-9]+)")


def _spellings(type: ObjectType, folded: str) -> frozenset[str]:
    if not folded or type not in (ObjectType.SIGNAL, ObjectType.SWITCH):
        return frozenset()
    if type is ObjectType.SWITCH and (slip := _SLIP.fullmatch(folded)):
        return frozenset(slip.groups())
    return frozenset({_ROMAN.sub(lambda numeral: _NUMERALS.get(numeral[0], numeral[0]), folded.replace("І", "I"))})


@lru_cache(maxsize=4096)
def names_on_map(type: ObjectType, name: str) -> frozenset[str]:
    """What an object is called; nothing where the text only says what it is, as on any level crossing.

    >>> [sorted(names_on_map(ObjectType.SIGNAL, name)) for name in ("Вых.ЧII", "Вх.1", "светофор")]
    [['Ч2'], [], []]
    """
    folded = fold_name(name)
    bare = _NOUN.sub("", _ROLE.sub("", folded))
    # `Вх.1` is the first entry, not number 1.
    return _spellings(type, "" if _ROLE.match(folded) and bare.isdecimal() else bare)


@lru_cache(maxsize=4096)
def names_on_plan(type: ObjectType, name: str) -> frozenset[str]:
    """Everything that a map may call an element of this name."""
    forms = {name, name[:NAME_LENGTH], name.replace(" ", "")[:NAME_LENGTH]}
    return frozenset().union(*(_spellings(type, fold_name(form)) | names_on_map(type, form) for form in forms))
