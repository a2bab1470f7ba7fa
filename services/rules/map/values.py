"""Rules on the fields of a map's posts and objects."""

from collections.abc import Iterator
from operator import attrgetter

from railgraph.model.finding import Severity
from railgraph.model.language import Text
from railgraph.model.maps import EXTENDED, LONGEST_OBJECT, MapObject, ObjectType
from railgraph.services.findings.wording import phrase
from railgraph.services.maps.wording import objects_in_words
from railgraph.services.rules.map.subject import MapHit, MapSubject, map_rule, on

_CORRECT = Text("Correct the value.", "Исправьте значение.")
_WITH_LENGTH = EXTENDED | {ObjectType.BRAKE_TEST, ObjectType.SWITCH}
#: The fields that one type alone has.
_OWNED = {
    "radio": (ObjectType.STATION, Text("radio channel", "признак радиоканала")),
    "permissive": (ObjectType.SIGNAL, Text("conditionally permissive", "условно-разрешающий")),
    "pull_up": (ObjectType.SIGNAL, Text("pull-up", "подтягивание")),
    "pull_up_freight": (ObjectType.SIGNAL, Text("freight pull-up", "подтягивание грузового")),
    "grade": (ObjectType.SIGNAL, Text("grade", "уклон")),
    "test_type": (ObjectType.BRAKE_TEST, Text("brake test type", "тип пробы")),
    "test_reserve": (ObjectType.BRAKE_TEST, Text("reserve brake test", "вид пробы")),
    "generator_type": (ObjectType.SAUT_GENERATOR, Text("generator type", "тип генератора")),
    "generator_number": (ObjectType.SAUT_GENERATOR, Text("generator number", "номер генератора")),
    "haul_number": (ObjectType.SAUT_GENERATOR, Text("haul number", "номер перегона")),
}


def _with_owned_fields(subject: MapSubject) -> list[MapObject]:
    values, blank = attrgetter(*_OWNED), (0,) * len(_OWNED)
    return [thing for thing in subject.objects if values(thing) != blank]


@map_rule(
    "M101",
    Severity.ERROR,
    title=Text("A coordinate out of range", "Координата вне диапазона"),
    message=Text(
        "{what} has the coordinate {value} m, outside 0 to {limit}.",
        "{what}: координата {value} м вне диапазона от 0 до {limit}.",
    ),
    mend=_CORRECT,
)
def coordinate_out_of_range(subject: MapSubject, *, highest: int = 16_777_215) -> Iterator[MapHit]:
    """A linear coordinate is negative, or too large.

    A unit keeps a coordinate in three bytes, so a larger one would wrap round to another place.

    Fails:
        type,coordinate
        post,16777000
        post,16778000

    Passes:
        type,coordinate
        post,16776000
        post,16777000
    """
    for things in (subject.posts, subject.objects):
        for thing in things:
            if not 0 <= thing.coordinate <= highest:
                yield on(thing, value=thing.coordinate, limit=highest)


@map_rule(
    "M102",
    Severity.ERROR,
    title=Text("A name too long", "Слишком длинное имя"),
    message=Text(
        "{what} has a name of {count} characters, and a unit shows {limit}.",
        "{what}: в имени {count} зн., а устройство показывает {limit}.",
    ),
    mend=Text("Shorten it.", "Сократите имя."),
)
def name_too_long(subject: MapSubject, *, characters: int = 8) -> Iterator[MapHit]:
    """An object's name is longer than the cab display.

    The driver is shown the name of what lies ahead, and would see only a part of it.

    Fails:
        type,coordinate,track,name
        post,1000
        station,1200,1,Светлоярская
        post,2000

    Passes:
        type,coordinate,track,name
        post,1000
        station,1200,1,Светлояр
        post,2000
    """
    for thing in subject.objects:
        if len(thing.name) > characters:
            yield on(thing, count=len(thing.name), limit=characters)


@map_rule(
    "M103",
    Severity.ERROR,
    title=Text("An object too long", "Слишком длинный объект"),
    message=Text(
        "{what} is {length} m long, outside 0 to {limit}.", "{what}: длина {length} м вне диапазона от 0 до {limit}."
    ),
    mend=Text(
        "Split a long one into pieces that abut, as `railgraph map build` does.",
        "Разбейте длинный объект на части встык; это делает `railgraph map build`.",
    ),
)
def object_too_long(subject: MapSubject, *, longest: int = LONGEST_OBJECT) -> Iterator[MapHit]:
    """An object is longer than a map allows, or its length is negative.

    The limit is what thirteen bits hold. Cut to those, a restriction of 8,200 m would end after 8 m.

    Fails:
        type,coordinate,track,length
        post,1000
        dangerous_place,1200,1,8200
        post,2000

    Passes:
        type,coordinate,track,length
        post,1000
        dangerous_place,1200,1,8191
        post,2000
    """
    for thing in subject.objects:
        if not 0 <= thing.length <= longest:
            yield on(thing, length=thing.length, limit=longest)


@map_rule(
    "M104",
    Severity.WARNING,
    title=Text("A length on a point object", "Длина у точечного объекта"),
    message=Text(
        "{what} has a length of {length} m, though its type has none.",
        "{what}: задана длина {length} м, хотя у объектов этого типа её нет.",
    ),
    mend=Text("Set it to 0, or correct the type.", "Укажите 0 или исправьте тип."),
)
def length_on_a_point(subject: MapSubject) -> Iterator[MapHit]:
    """An object that stands at a point has a length.

    Stations, dangerous places, bridges, level crossings, platforms and tunnels have one, and a brake test keeps its
    braking distance there. On another type it is often a value in the wrong column. Switches are left to M105.

    Fails:
        type,coordinate,track,length
        post,1000
        signal,1200,1,400
        post,2000

    Passes:
        type,coordinate,track,length
        post,1000
        brake_test,1200,1,400
        post,2000
    """
    for thing in subject.objects:
        if thing.length and thing.type not in _WITH_LENGTH:
            yield on(thing, length=thing.length)


@map_rule(
    "M105",
    Severity.NOTE,
    title=Text("Switches with a length", "Стрелки с длиной"),
    message=Text(
        "Switches that have a length: {count}. The first is {first}.",
        "Стрелок с заданной длиной: {count}. Первая из них: {first}.",
    ),
    mend=Text(
        "To hold a speed over a length, use a dangerous place.",
        "Чтобы ограничить скорость на протяжении, задайте опасное место.",
    ),
)
def switches_with_length(subject: MapSubject) -> Iterator[MapHit]:
    """Switches have lengths, though a switch is a point object.

    Real maps do this so often that a map gets one note for all of them.

    Fails:
        type,coordinate,track,length
        post,1000
        switch,1200,1,50
        post,2000

    Passes:
        type,coordinate,track,length
        post,1000
        switch,1200,1,0
        post,2000
    """
    if long := [thing for thing in subject.objects if thing.length and thing.type is ObjectType.SWITCH]:
        section = subject.section_of[subject.post_of[long[0].id].id]
        yield on(count=len(long), first=objects_in_words(section, long[:1]))


@map_rule(
    "M106",
    Severity.ERROR,
    title=Text("A speed out of range", "Скорость вне диапазона"),
    message=Text(
        "{what} has the speed {speed} km/h, outside 0 to {limit}.",
        "{what}: скорость {speed} км/ч вне диапазона от 0 до {limit}.",
    ),
    mend=_CORRECT,
)
def speed_out_of_range(subject: MapSubject, *, fastest: int = 255) -> Iterator[MapHit]:
    """A speed is negative, or too high.

    A unit keeps a speed in one byte.

    Fails:
        type,coordinate,track,speed
        post,1000
        bridge,1200,1,600
        post,2000

    Passes:
        type,coordinate,track,speed
        post,1000
        bridge,1200,1,60
        post,2000
    """
    for thing in subject.objects:
        if not 0 <= thing.speed <= fastest:
            yield on(thing, speed=thing.speed, limit=fastest)


@map_rule(
    "M107",
    Severity.ERROR,
    title=Text("A speed at a dead end", "Ненулевая скорость у тупика"),
    message=Text("{what} may be passed at {speed} km/h.", "{what}: разрешена скорость {speed} км/ч."),
    mend=Text("Set its speed to 0.", "Укажите скорость 0."),
)
def speed_at_a_dead_end(subject: MapSubject) -> Iterator[MapHit]:
    """A dead end has a speed other than 0.

    The unit brakes towards an object's speed, so it would let the train reach the buffer stop still moving.

    Fails:
        type,coordinate,track,speed
        post,1000
        dead_end,1200,1,15
        post,2000

    Passes:
        type,coordinate,track,speed
        post,1000
        dead_end,1200,1,0
        post,2000
    """
    dead_end = ObjectType.DEAD_END
    for thing in subject.objects:
        if thing.type is dead_end and thing.speed:
            yield on(thing, speed=thing.speed)


@map_rule(
    "M108",
    Severity.ERROR,
    title=Text("An unknown code frequency", "Недопустимая частота АЛСН"),
    message=Text(
        "{what} has the code frequency {frequency} Hz, which is none of {allowed}.",
        "{what}: частота АЛСН {frequency} Гц, а допустимы {allowed}.",
    ),
    mend=Text("Correct it; 0 means that the track is not coded.", "Исправьте её; 0 означает, что путь не кодируется."),
)
def unknown_frequency(subject: MapSubject, *, frequencies: tuple[int, ...] = (0, 25, 50, 75)) -> Iterator[MapHit]:
    """A code frequency is not one that a cab receiver can tune to.

    The unit sets its receiver from the map, and would hear no code.

    Fails:
        type,coordinate,track,frequency
        post,1000
        signal,1200,1,60
        post,2000

    Passes:
        type,coordinate,track,frequency
        post,1000
        signal,1200,1,50
        post,2000
    """
    for thing in subject.objects:
        if thing.frequency not in frequencies:
            yield on(thing, frequency=thing.frequency, allowed=list(frequencies))


@map_rule(
    "M109",
    Severity.ERROR,
    title=Text("A number out of range", "Номер вне диапазона"),
    message=Text(
        "{what} has the {field} {value}, outside {lowest} to {limit}.",
        "{what}: {field} {value} вне диапазона от {lowest} до {limit}.",
    ),
    mend=_CORRECT,
)
def number_out_of_range(
    subject: MapSubject, *, radio_code: int = 15, generator_number: int = 15, haul_number: int = 2047, track: int = 30
) -> Iterator[MapHit]:
    """A radio code, a track's number, or a number of a generator or a brake test is out of range.

    Each has only so many bits in a unit. A generator's type runs from 0 to 2, and a brake test's from 0 to 1.

    Fails:
        type,coordinate,track,haul_number
        post,1000
        saut_generator,1200,1,2048
        post,2000

    Passes:
        type,coordinate,track,haul_number
        post,1000
        saut_generator,1200,1,2047
        post,2000
    """
    for post in subject.posts:
        if not 0 <= post.radio_code <= radio_code:
            field = phrase("radio code", "код радиоканала")
            yield on(post, key="radio_code", field=field, value=post.radio_code, lowest=0, limit=radio_code)
    for thing in subject.objects:
        if not 1 <= thing.track <= track:
            field = phrase("track number", "номер пути")
            yield on(thing, key="track", field=field, value=thing.track, lowest=1, limit=track)
    limits = {"generator_number": generator_number, "haul_number": haul_number, "generator_type": 2, "test_type": 1}
    for thing in subject.shared(_with_owned_fields):
        for key, limit in limits.items():
            if not 0 <= (value := getattr(thing, key)) <= limit:
                yield on(thing, key=key, field=phrase(*_OWNED[key][1]), value=value, lowest=0, limit=limit)


@map_rule(
    "M110",
    Severity.WARNING,
    title=Text("A field of another type", "Поле объекта другого типа"),
    message=Text(
        "{what} has fields that its type does not own: {fields}.",
        "{what}: заданы поля, которых у этого типа нет: {fields}.",
    ),
    mend=Text("Clear them, or correct the type.", "Очистите их или исправьте тип."),
)
def field_of_another_type(subject: MapSubject) -> Iterator[MapHit]:
    """An object has a field that belongs to another type.

    The radio channel belongs to stations; the grade and the permissive and pull-up flags to signals; and brake tests
    and generators have their own numbers. Types share these bits, so a unit ignores the value or takes it for another.

    Fails:
        type,coordinate,track,permissive
        post,1000
        station,1200,1,1
        post,2000

    Passes:
        type,coordinate,track,permissive
        post,1000
        signal,1200,1,1
        post,2000
    """
    for thing in subject.shared(_with_owned_fields):
        alien = [title for key, (owner, title) in _OWNED.items() if thing.type is not owner and getattr(thing, key)]
        if alien:
            yield on(thing, fields=[phrase(*title) for title in alien])
