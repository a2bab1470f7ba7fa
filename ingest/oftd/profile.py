"""The names of railgraph's profile: one table for the reader, the writer and the XSD."""

from dataclasses import replace

from railgraph.model.items import EquipmentKind, Value
from railgraph.model.kinds import Kind
from railgraph.model.plan import PlanKind
from railgraph.model.vocabulary import STATUSES, VOCABULARY, Attribute

NAMESPACE = "urn:railgraph:oftd"
PREFIX = "SSP"
VERSION = "1"
SVG = "http://www.w3.org/2000/svg"

DOCUMENT = "Документ"
PLANS = {
    PlanKind.SCHEMATIC: "СхематическийПлан",
    PlanKind.TWO_RAIL: "ДвухниточныйПлан",
    PlanKind.TRACTION_RETURN: "СхемаКанализации",
}
#: The element of each owner of attributes; see `vocabulary.owner_of`.
TAGS: dict[str, str] = {
    Kind.SWITCH: "Стрелка",
    Kind.DOUBLE_SLIP: "ПерекрестнаяСтрелка",
    Kind.SINGLE_SLIP: "ОдиночнаяПерекрестнаяСтрелка",
    Kind.DIAMOND: "ГлухоеПересечение",
    Kind.DERAILER: "СбрасывающееУстройство",
    Kind.JOINT: "Изолирующий_Стык",
    Kind.SIGNAL: "Светофор",
    Kind.LEVEL_CROSSING: "Переезд",
    Kind.BUFFER_STOP: "Тупик",
    Kind.OPEN_END: "ГраницаПлана",
    Kind.OTHER: "ПрочийЭлемент",
    "track": "УчастокПути",
    EquipmentKind.BOX: "Ящик_трансформаторный",
    EquipmentKind.CHOKE: "ДроссельТрансформатор",
    "section": "RC",
    "end": "КонецРЦ",
    "route": "Маршрут",
    "park": "Парк",
}
FOOT_CROSSING = "ПешеходнаяДорожка"
WARNING_STARTS = "НачалоИзвещения"
WARNING_STOPS = "КонецИзвещения"
ALIAS = "Двойник"
JOINS = "ПримыкающаяСтанция"
#: The home of elements that the profile does not know, and the one of those that is held as text.
KEPT = "Сохраненное"
FRAGMENT = "Фрагмент"
#: An attribute that cannot stand on its element.
KEPT_ATTRIBUTE = "Атрибут"
REFERENCE = "ID_Ref"
#: The key in `extra` of the text inside an element.
TEXT = "#text"

#: What an element says by its name alone.
IMPLIED: dict[str, tuple[str, dict[str, Value]]] = {
    FOOT_CROSSING: (Kind.LEVEL_CROSSING, {"foot": True}),
    "СбрасывающаяСтрелка": (Kind.DERAILER, {"type": "switch"}),
    "СбрасывающийОстряк": (Kind.DERAILER, {"type": "blade"}),
    "СбрасывающийБашмак": (Kind.DERAILER, {"type": "skid"}),
    "ПротивооткатныйУпор": (Kind.DERAILER, {"type": "wheel_stop"}),
}
#: Every element that is read, with its key in `ATTRIBUTES`.
OWNERS: dict[str, str] = {
    DOCUMENT: "document",
    "План": "plan",
    **dict.fromkeys(PLANS.values(), "plan"),
    **{tag: owner for owner, tag in TAGS.items()},
    **{tag: owner for tag, (owner, _) in IMPLIED.items()},
    WARNING_STARTS: "warning_starts",
    WARNING_STOPS: "warning_stops",
    ALIAS: "aliases",
    JOINS: "joins",
    KEPT: "kept",
    KEPT_ATTRIBUTE: "kept_attribute",
}

ASSUMPTIONS = {"legs": "ветви", "direction": "направление", "kind": "вид", "presence": "наличие"}

_NAME = Attribute("name", "Наименование")
_ITEM = (Attribute("id", "id"), _NAME)
_POSITION = (Attribute("x", "x", float), Attribute("y", "y", float))
_ELEMENT = (*_ITEM, *_POSITION, Attribute("ordinate", "Ордината", float), Attribute("assumed", "Предположено"))

#: The attributes that fill a field of the model's classes, as opposed to a key of their `attributes`.
FIELDS: dict[str, tuple[Attribute, ...]] = {
    **dict.fromkeys(Kind, _ELEMENT),
    **dict.fromkeys(EquipmentKind, (*_ITEM, *_POSITION)),
    "track": (
        *_ITEM,
        Attribute("a", "Начало"),
        Attribute("a_port", "ПримыканиеНачала", int),
        Attribute("b", "Конец"),
        Attribute("b_port", "ПримыканиеКонца", int),
        Attribute("length", "Длина", float),
        Attribute("bends", "Изломы"),
        Attribute("attached", "Присоединен", bool),
        *(Attribute(name, name, float) for name in ("x1", "y1", "x2", "y2")),
        Attribute("points", "points"),
    ),
    "section": (*_ITEM, Attribute("centre", "ЦентрСекции"), Attribute("whole", "ПолныйСостав", bool)),
    "end": (*_ITEM, Attribute("number", "НомерКонца", int)),
    "route": (*_ITEM, Attribute("start", "Начало"), Attribute("end", "Конец")),
    "park": _ITEM,
    "plan": (
        _NAME,
        Attribute("code", "Код"),
        Attribute("place", "Местонахождение", choices={"station": "Станция", "haul": "Перегон"}, closed=True),
    ),
    "document": (
        Attribute("version", "Версия"),
        Attribute("revision", "Редакция"),
        Attribute("status", "Статус", choices=STATUSES, closed=True),
        Attribute("escaped", "Экранирование", bool),
    ),
    "pointer": (
        Attribute("reference", REFERENCE),
        Attribute("position", "Положение", choices={"straight": "по прямому", "diverging": "по боковому"}),
    ),
    "joins": (_NAME,),
    "kept_attribute": (Attribute("name", "Имя"), Attribute("text", "Значение"), Attribute("exact", "Дословно", bool)),
}


def _as_held_by(owner: str, attribute: Attribute) -> Attribute:
    # A track has a `Длина` of its own, so whatever hands a crossing's length down says whose it is.
    if attribute.key == "crossing_length" and owner != Kind.LEVEL_CROSSING:
        return replace(attribute, russian="ДлинаПереезда")
    return attribute


#: Every attribute of each owner by its key, in the order written.
ATTRIBUTES: dict[str, dict[str, Attribute]] = {
    owner: {
        attribute.key: _as_held_by(owner, attribute) for attribute in (*fields, *VOCABULARY.get(owner, {}).values())
    }
    for owner, fields in FIELDS.items()
}
