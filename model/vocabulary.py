"""The attributes that railgraph understands: one table for the formats, the graph and the rules.

The ranges are wide bounds of good sense, not cited norms.
"""

from dataclasses import dataclass, field, replace

from railgraph.model.items import Element, Equipment, Flank, Item, Overlap, Park, Route, Section, SectionEnd, Track
from railgraph.model.kinds import ENDS, SWITCHES, Kind
from railgraph.model.plan import PlanKind


@dataclass(frozen=True, slots=True)
class Attribute:
    key: str
    #: Its name in ОФ-ТД.
    russian: str
    holds: type[str] | type[int] | type[float] | type[bool] = str
    #: Each value in the model, with its spelling in ОФ-ТД. Any other text is kept as it is.
    choices: dict[str, str] = field(default_factory=dict)
    #: Whether a value outside `choices` is a fault.
    closed: bool = False
    range: tuple[float, float] | None = None
    unit: str = ""
    #: Whether it flows down from the station, park or track.
    inherited: bool = False
    #: Whether it can be computed from other attributes.
    synthesised: bool = False
    #: What a document means by not stating it, where that is settled.
    default: str | bool | None = None
    #: The first kind of plan that holds it.
    since: PlanKind = PlanKind.SCHEMATIC


def _choice(key: str, russian: str, /, **choices: str) -> Attribute:
    return Attribute(key, russian, choices=choices, closed=True)


def _word(key: str, russian: str, /, **choices: str) -> Attribute:
    return Attribute(key, russian, choices=choices)


def _flag(key: str, russian: str) -> Attribute:
    return Attribute(key, russian, bool, default=False)


def _usually(default: str | bool, attribute: Attribute) -> Attribute:
    return replace(attribute, default=default)


def _number(key: str, russian: str, unit: str, low: float, high: float) -> Attribute:
    return Attribute(key, russian, float, range=(low, high), unit=unit)


def _inherited(*attributes: Attribute) -> list[Attribute]:
    return [replace(attribute, inherited=True) for attribute in attributes]


def _two_rail(*attributes: Attribute) -> list[Attribute]:
    return [replace(attribute, since=PlanKind.TWO_RAIL) for attribute in attributes]


def _synthesised(attribute: Attribute) -> Attribute:
    return replace(attribute, synthesised=True)


STATUSES = {"in_force": "действующий", "draft": "проект", "withdrawn": "отменён"}

_COMMON = [
    _usually(
        "in_service",
        _word(
            "status",
            "ТипУстройства",
            in_service="действующее",
            planned="проектируемое",
            dismantled="демонтируемое",
            out_of_service="недействующее",
        ),
    ),
    # ОФ-ТД writes 0 for an element that is in no park.
    Attribute("park", "Парк", default="0"),
]
# Moves that are forbidden, each as its ports in and out; see `passages`.
_PASSAGES = [Attribute("no_passage", "ЗапретПроезда")]
_CURRENT = _choice("current", "РодТока", none="Нет", dc="Постоянный", ac="Переменный", both="Двойной")
_CONTROL = _choice("control", "ВидУправления", central="централизованное", local="местное", hand="ручное")
_SPEED = _number("speed", "Скорость", "km/h", 0, 500)
# Of a section that lies over the circuits, and of a detector that cuts none; see `overlays`.
_OVERLAY = _flag("overlay", "Наложение")
_CODING = _flag("coding", "Кодирование")
_INNER_JOINTS = _two_rail(_choice("inner_joints", "СтыкиВСтрелке", straight="по прямому", diverging="по боковому"))

_SWITCH = [
    Attribute("frog", "МаркаКрестовины", choices={f"1/{n}": f"1/{n}" for n in (6, 9, 11, 18, 22)}),
    _usually("fixed", _choice("frog_type", "ТипСердечника", fixed="неподвижный", movable="подвижный")),
    _usually(
        "none", _choice("derailing", "ТипСброса", none="нет", trap="предохранительная", blade="сбрасывающий остряк")
    ),
    _choice("hand", "Сторонность", left="левая", right="правая", symmetric="симметричная"),
    _synthesised(_word("turnout", "ТипПеревода", ordinary="обыкновенный", high_speed="скоростной", safety="охранный")),
    *_inherited(
        _number("fouling_ordinate", "ОрдинатаСтолбика", "m", -1e7, 1e7),
        _CONTROL,
        _flag("air_cleaning", "Пневмоочистка"),
    ),
    *_INNER_JOINTS,
    _choice("normal", "НормальноеПоложение", straight="по прямому", diverging="по боковому"),
    # The name or id of the switch that always moves with it.
    Attribute("coupled", "Спаренная"),
    _number("straight_speed", "СкоростьПоПрямому", "km/h", 0, 500),
    _number("diverging_speed", "СкоростьПоБоковому", "km/h", 0, 500),
    # From the switch to its fouling marker, along its legs.
    _number("fouling_distance", "РасстояниеДоСтолбика", "m", 0, 500),
]

_ELEMENTS: dict[Kind, list[Attribute]] = {
    **dict.fromkeys(sorted(SWITCHES), _SWITCH),
    Kind.DIAMOND: _INNER_JOINTS,
    Kind.DERAILER: [
        _choice("type", "Тип", switch="стрелка", blade="остряк", skid="башмак", wheel_stop="упор"),
        *_inherited(_CONTROL),
    ],
    Kind.JOINT: [
        _usually(
            "insulated",
            _choice("type", "Тип", insulated="изолирующий", axle_counter="счётчик осей", tonal="электрический"),
        ),
        _flag("foul", "Негабаритный"),
        _OVERLAY,
    ],
    Kind.SIGNAL: [
        _synthesised(
            _word(
                "purpose",
                "Назначение",
                entry="входной",
                exit="выходной",
                route="маршрутный",
                block="проходной",
                shunting="маневровый",
                distant="предупредительный",
                repeater="повторительный",
                barrier="заградительный",
                board="знак",
            )
        ),
        _choice("signalling", "Сигнализация", train="поездная", shunting="маневровая", both="совмещённая"),
        _choice("mast", "ТипМачты", mast="мачтовый", dwarf="карликовый", gantry="консольный"),
        # A route's start or end that has no mast.
        _flag("fictive", "Фиктивный"),
        *_inherited(
            Attribute("lights", "КоличествоОгней", int, range=(1, 8)),
            _flag("call_on", "Пригласительный"),
            _flag("clearance_3100", "Габарит3100"),
        ),
    ],
    Kind.LEVEL_CROSSING: [
        _flag("foot", "Пешеходный"),
        _flag("attended", "Обслуживаемый"),
        # `no_barriers` leaves open whether it has lights.
        _word(
            "protection",
            "ВидОграждения",
            passive="без сигнализации",
            no_barriers="без шлагбаумов",
            lights="светофоры",
            half_barriers="полушлагбаумы",
            barriers="шлагбаумы",
        ),
        _number("warning_delay", "ЗадержкаАПС", "s", 0, 300),
        _synthesised(Attribute("category", "Категория", int, range=(1, 4))),
        *_inherited(
            _number("approach_length", "ДлинаУП", "m", 0, 5000),
            _number("crossing_length", "Длина", "m", 1, 300),
            _number("width", "Ширина", "m", 1, 100),
        ),
    ],
    Kind.BUFFER_STOP: [
        _synthesised(_word("purpose", "Назначение", safety="предохранительный", turnback="оборотный", lead="вытяжной")),
        *_inherited(_flag("buffer", "Упор")),
    ],
    Kind.OPEN_END: [
        _choice("type", "Тип", line="перегон", uncontrolled="нецентрализованная зона"),
        Attribute("towards", "Направление"),
    ],
    Kind.OTHER: [Attribute("type", "Тип")],
}

_TRACK = [
    _word("purpose", "Назначение", main="главный", receiving="приёмо-отправочный", siding="прочий"),
    _number("useful_length", "ПолезнаяДлина", "m", 0, 5000),
    Attribute("port_number", "НомерПримыкания", int, range=(0, 99)),
    _flag("cab_aspect_shown", "ИзображениеАЛС"),
    _synthesised(_word("block", "ВидБлокировки", none="нет", automatic="автоблокировка", semi_automatic="ПАБ")),
    *_inherited(
        _choice(
            "cab_aspect",
            "ПоказаниеАЛС",
            green="зелёный",
            yellow="жёлтый",
            red_yellow="красно-жёлтый",
            red="красный",
            white="белый",
        ),
        _flag("electrified", "Электрификация"),
        _CURRENT,
    ),
    # Of a track that has several gauges or voltages, these are the first.
    Attribute("gauge", "ШиринаКолеи", int, range=(100, 9999), unit="mm"),
    Attribute("voltage", "НапряжениеКС", int, range=(1, 100_000), unit="V"),
    _number("frequency", "ЧастотаКС", "Hz", 0, 100),
    Attribute("line_number", "НомерЛинии"),
    Attribute("usage", "КатегорияЛинии"),
    Attribute("service", "ВидПути"),
    # Whether any part of it is on a bridge, or in a tunnel.
    _flag("bridge", "НаМосту"),
    _flag("tunnel", "ВТоннеле"),
    # `polarity` is the sign at end `a`; a transposition makes it the other one at end `b`.
    *_two_rail(_choice("polarity", "Полярность", plus="+", minus="-"), _flag("transposed", "Транспозиция")),
]

_SECTION = [
    _number("length", "Длина", "m", 0, 1e6),
    _word(
        "purpose",
        "Назначение",
        switch="Стрелочная секция",
        plain="Бесстрелочная секция",
        track="Путь",
        approach="Участок приближения",
    ),
    _word("location", "Местонахождение", station="Станция", haul="Перегон"),
    _flag("branched", "Разветвленная"),
    _flag("joints_at_ends", "СтыкиНаКонцах"),
    Attribute("topology", "Топология"),
    _OVERLAY,
    # Set on a description that a writer made for a circuit of which the source declared nothing.
    _flag("generated", "Сформирована"),
    # Set where a writer supplied the name of a circuit that the source declared without one.
    _flag("name_derived", "НаименованиеСформировано"),
    *_two_rail(
        _usually(True, _flag("electric", "ЭлЦепь")),
        _CODING,
        _usually("two", _choice("rails", "КоличествоНитей", one="Одна", two="Две")),
        _flag("centre_fed", "ПитаниеИзЦентра"),
        _CURRENT,
        _number("keying", "ЧастотаМодулирующая", "Hz", 0, 100),
        _number("frequency", "ЧастотаПитания", "Hz", 0, 20000),
    ),
]

_END = [
    _flag("joint", "СтыкНаКонце"),
    *_two_rail(
        _usually("none", _choice("apparatus", "Аппаратура", feed="Питающая", relay="Релейная", none="Нет")),
        _CODING,
        _number("code_frequency", "ЧастотаКодирования", "Hz", 0, 1000),
        _flag("coding_en", "КодированиеЕН"),
        _flag("kss", "КСС"),
        _flag("kzo", "КЗО"),
    ),
]

#: Every attribute that a station, park or track can hand down.
INHERITED = {a.key: a for group in (*_ELEMENTS.values(), _TRACK) for a in group if a.inherited}


def _keyed(*attributes: Attribute) -> dict[str, Attribute]:
    return {attribute.key: attribute for attribute in attributes}


#: For each owner (see `owner_of`; a plan's is "plan"), its attributes by key.
VOCABULARY: dict[str, dict[str, Attribute]] = {
    **{
        kind.value: _keyed(*_COMMON, *attributes, *([] if kind in ENDS else _PASSAGES))
        for kind, attributes in _ELEMENTS.items()
    },
    "track": _keyed(*_COMMON, *_TRACK) | INHERITED,
    "section": _keyed(*_SECTION),
    "end": _keyed(*_END),
    "box": _keyed(*_two_rail(_COMMON[0], Attribute("type", "Тип"))),
    # `outlet`: the return current leaves the plan at this choke, for the substation.
    "choke": _keyed(*_two_rail(_COMMON[0], Attribute("type", "Тип"), _flag("outlet", "Отсос"))),
    "route": _keyed(_choice("purpose", "Назначение", train="поездной", shunting="маневровый"), _SPEED),
    # `speed` and `gradient` are those of the approach to its signal; a falling gradient is negative.
    "overlap": _keyed(
        _number("length", "Длина", "m", 0, 5000),
        _number("required_length", "ТребуемаяДлина", "m", 0, 5000),
        _SPEED,
        _number("gradient", "Уклон", "‰", -100, 100),
    ),
    # `waived`: the planner has decided to do without. `optional`: the protectors are asked for, but not required.
    "flank": _keyed(_flag("waived", "БезОхраны"), _flag("optional", "Необязательная")),
    "park": INHERITED,
    # `practice`: whose naming and layout customs the plan follows, where its format would suggest otherwise.
    # It may name any profile.
    # `kilometre`: that of the line at the station's axis, where the ordinate is 0.
    "plan": _keyed(
        Attribute("practice", "Практика", choices={"1520": "1520", "other": "иная"}),
        _number("kilometre", "Километр", "km", 0, 16777),
    )
    | INHERITED,
}

_OWNERS: dict[type[Item], str] = {
    Track: "track",
    Section: "section",
    SectionEnd: "end",
    Route: "route",
    Overlap: "overlap",
    Flank: "flank",
    Park: "park",
}


def owner_of(item: Item) -> str:
    """The item's key in `VOCABULARY`."""
    return item.kind.value if isinstance(item, Element | Equipment) else _OWNERS[type(item)]
