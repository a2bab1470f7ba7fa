"""Write examples/region from the plans in examples/sources, with the faults that examples/README.md lists."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from math import sin
from pathlib import Path
from random import Random
from typing import Any

from railgraph.model.builder import dissolve
from railgraph.model.document import Document
from railgraph.model.ground import Ground, ellipsoid
from railgraph.model.items import Element, EquipmentKind, Item, Port, Section, Track
from railgraph.model.maps import Map, MapObject, ObjectType, hang, number_map
from railgraph.model.plan import Plan, PlanKind
from railgraph.pipeline.files.reading import read, render
from railgraph.pipeline.files.writing import write_bytes
from railgraph.services.circuits.derive import derive_circuits
from railgraph.services.maps.edit.binding import bind
from railgraph.services.maps.edit.building import lay_out
from railgraph.services.maps.edit.splitting import split_long_objects
from railgraph.services.maps.edit.tidying import tidy
from railgraph.services.two_rail.first_plan.derive import derive_two_rail

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
MAP = "whole-line-map.csv"
_HOLD_IDS = (
    *("id", "a", "b", "tracks", "switches", "crossings", "centre", "warning_starts", "warning_stops"),
    *("ends", "bound", "track", "equipment", "connections"),
)


def map_of_plans(plans: Iterable[Plan]) -> Map:
    map = lay_out(plans).map
    split_long_objects(map)
    tidy(map)
    return map


def derive_traction_return(plan: Plan) -> Plan:
    """The traction-return scheme of a two-rail plan: its layout, circuits and chokes, without the other apparatus."""
    scheme = plan.copy()
    scheme.kind = PlanKind.TRACTION_RETURN
    boxes = {id for id, equipment in scheme.equipment.items() if equipment.kind is EquipmentKind.BOX}
    for id in boxes:
        scheme.remove(id)
    for track in scheme.tracks.values():
        track.attributes.pop("polarity", None)
    for end in (end for section in scheme.sections.values() for end in section.ends):
        end.equipment = tuple(id for id in end.equipment if id not in boxes)
    return scheme


def renumbered(plan: Plan, first: int, shuffle: bool = True) -> Plan:
    """The plan with numbers for ids, as a drawing program gives them."""
    old = [*plan.by_id, *(end.id for section in plan.sections.values() for end in section.ends)]
    if shuffle:
        Random(first).shuffle(old)
    new = {id: str(number) for number, id in enumerate(old, first)}

    def renewed(value: Any) -> Any:
        if isinstance(value, Port):
            return Port(new[value.element], value.number)
        if isinstance(value, tuple):
            return tuple(map(renewed, value))
        if isinstance(value, Item):
            return replace(value, **{key: renewed(getattr(value, key)) for key in _HOLD_IDS if hasattr(value, key)})
        return value and new[value]

    twin = Plan(plan.kind, plan.name, plan.code, attributes=plan.attributes)
    for item in sorted(map(renewed, plan.by_id.values()), key=lambda each: (isinstance(each, Track), int(each.id))):
        twin.add(item)
    return twin.copy()


def named(plan: Plan, name: str) -> Element:
    return next(element for element in plan.elements.values() if element.name == name)


def declared(plan: Plan, name: str) -> Section:
    return next(section for section in plan.sections.values() if section.name == name)


def swap_ports(plan: Plan, name: str, one: int, other: int) -> None:
    id = named(plan, name).id
    swapped = {Port(id, one): Port(id, other), Port(id, other): Port(id, one)}
    tracks = [plan.links[port] for port in swapped]
    for track in tracks:
        plan.remove(track.id)
    for track in tracks:
        plan.add(replace(track, a=swapped.get(track.a, track.a), b=swapped.get(track.b, track.b)))


def redraw_svetloyar(plan: Plan) -> None:
    dissolve(plan, plan.links[named(plan, "14").id, 1].b.element)
    swap_ports(plan, "М12", 1, 2)
    swap_ports(plan, "35", 2, 3)
    named(plan, "35").attributes.pop("hand")
    named(plan, "9").attributes["frog"] = "1/9"


def equip_svetloyar(plan: Plan) -> None:
    circuit = next(circuit for circuit in derive_circuits(plan) if circuit.name == "6П")
    for attributes in (plan.tracks[id].attributes for id in circuit.tracks):
        attributes["polarity"] = "plus" if attributes["polarity"] == "minus" else "minus"
    next(end for end in declared(plan, "IIП").ends if end.attributes.get("coding")).attributes["code_frequency"] = 50.0


def redraw_tikhy_bor(plan: Plan) -> None:
    signal = named(plan, "М8")
    dissolve(plan, signal.id)
    named(plan, "М3").name = "М5"


def equip_tikhy_bor(plan: Plan) -> None:
    declared(plan, "5П").attributes["keying"] = 10.0


#: For each faulty station: what its designer drew differently, and then equipped wrongly.
FAULTS: dict[str, tuple[Callable[[Plan], None], Callable[[Plan], None]]] = {
    "svetloyar": (redraw_svetloyar, equip_svetloyar),
    "tikhy-bor": (redraw_tikhy_bor, equip_tikhy_bor),
}


def region() -> Iterator[tuple[str, Plan]]:
    """Each plan of the region, with its path."""
    for source in sorted((EXAMPLES / "sources").glob("*.sps")):
        station, plan = source.stem, read(source).plan
        yield f"{station}/schematic.xml", renumbered(plan, 1, shuffle=False)
        redraw, equip = FAULTS.get(station, (lambda _: None, lambda _: None))
        redraw(plan)
        two_rail = derive_two_rail(plan, derive_circuits(plan), tonal=station == "tikhy-bor").plan
        equip(two_rail)
        yield f"{station}/two-rail.xml", renumbered(two_rail, 2001)
        if station == "olkhovka":
            scheme = derive_traction_return(two_rail)
            yield f"{station}/traction-return.xml", renumbered(scheme, 4001)


#: What lies along the hauls: type, lower end, length, name and speed.
LINESIDE = (
    (ObjectType.DANGEROUS_PLACE, 14_200, 1400, "огр60", 60),
    (ObjectType.BRIDGE, 17_350, 180, "р.Ольха", 70),
    (ObjectType.PLATFORM, 19_600, 200, "о.п.20км", 80),
    (ObjectType.LEVEL_CROSSING, 21_420, 10, "22 км", 80),
    (ObjectType.PLATFORM, 25_750, 250, "Ольховка", 80),
    (ObjectType.BRIDGE, 31_080, 60, "мост", 80),
    (ObjectType.TUNNEL, 34_300, 620, "тоннель", 60),
    (ObjectType.DANGEROUS_PLACE, 38_100, 700, "огр50", 50),
    (ObjectType.LEVEL_CROSSING, 46_240, 10, "47 км", 80),
    (ObjectType.DANGEROUS_PLACE, 49_500, 2100, "огр70", 70),
    (ObjectType.BRIDGE, 54_700, 320, "р.Светла", 60),
)
#: The coordinates of each haul's block signals.
BLOCK_SIGNALS = (
    (14_600, 16_700, 18_800, 20_900, 23_000),
    (29_000, 31_200, 33_400, 35_600, 37_800),
    (44_200, 46_400, 48_600, 50_700, 52_800, 54_900),
)


def lineside() -> Iterator[MapObject]:
    """The objects that no station's plan shows, for odd trains on track 1 and even ones on track 2."""
    for type, low, length, name, speed in LINESIDE:
        for track, start in ((1, low), (2, low + length)):
            yield MapObject("", type, track, start, name, length, speed, 25)
    for haul in BLOCK_SIGNALS:
        # Block signals are numbered back from the station ahead.
        for track, coordinates in ((1, haul[::-1]), (2, haul)):
            for count, at in enumerate(coordinates):
                yield MapObject("", ObjectType.SIGNAL, track, at, str(track + 2 * count), speed=60, frequency=25)
    yield MapObject("", ObjectType.BRAKE_TEST, 1, 28_400, "проба", 450, 60, 25)


def ground(coordinates: list[int]) -> dict[int, Ground]:
    """A line that winds eastward, a kilometre from post to post."""
    spot, spots = Ground(58.2, 45.1), {}
    for coordinate in coordinates:
        spots[coordinate] = Ground(round(spot.latitude, 6), round(spot.longitude, 6))
        longitude, latitude, _ = ellipsoid().fwd(spot.longitude, spot.latitude, 82 + 34 * sin(coordinate / 5200), 1000)
        spot = Ground(latitude, longitude)
    return spots


def mistype(objects: list[MapObject]) -> None:
    def at(type: ObjectType, name: str, kilometre: int) -> list[MapObject]:
        return [each for each in objects if (each.type, each.name, each.coordinate // 1000) == (type, name, kilometre)]

    for crossing in at(ObjectType.LEVEL_CROSSING, "переезд", 11):
        objects.remove(crossing)
    for signal in at(ObjectType.SIGNAL, "НI", 41):
        signal.coordinate += 250
    for signal in at(ObjectType.SIGNAL, "Н", 40):
        signal.frequency = 50
    for signal in at(ObjectType.SIGNAL, "ЧII", 57):
        signal.name = "ЧIII"
    for switch in at(ObjectType.SWITCH, "19", 57):
        switch.speed = 80


def line_map() -> Map:
    """The map of the whole line, laid out from plans that have none of the planted faults."""
    plans = [read(source).plan for source in sorted((EXAMPLES / "sources").glob("*.sps"))]
    map = map_of_plans([*plans, *(derive_two_rail(plan, derive_circuits(plan)).plan for plan in plans)])
    [section] = map.sections
    objects = [*map.objects(), *lineside()]
    mistype(objects)
    for post in section.posts:
        post.objects = []
    hang(section, sorted(objects, key=lambda each: (each.coordinate, each.track)))
    spots = ground([post.coordinate for post in section.posts])
    spots[33_000] = spots[33_000]._replace(latitude=round(spots[33_000].latitude + 0.02, 6))
    bind(map, spots)
    number_map(map)
    return map


if __name__ == "__main__":
    write_bytes(EXAMPLES / "region" / MAP, render(Document(MAP, "csv", [], map=line_map()), "csv").content)
    for path, plan in region():
        write_bytes(EXAMPLES / "region" / path, render(Document(path, "oftd", [plan]), "oftd").content)
