"""Plans and their items as properties, and back.

Whatever has a type in Cypher becomes a real property. The rest, which only a reading back needs, is one JSON text.
"""

import json
from collections import Counter
from collections.abc import Mapping
from typing import Any

from neo4j.spatial import CartesianPoint, WGS84Point
from pydantic_core import PydanticSerializationError, to_json

from railgraph.model.document import Reading, Remark
from railgraph.model.ground import Ground
from railgraph.model.items import (
    Element,
    Equipment,
    EquipmentKind,
    Item,
    Park,
    Point,
    Port,
    Route,
    Section,
    SectionEnd,
    Track,
)
from railgraph.model.kinds import Kind
from railgraph.model.plan import Flaw, FlawKind, PlaceKind, Plan, PlanKind
from railgraph.model.vocabulary import VOCABULARY, owner_of

Properties = dict[str, Any]

as_json = json.JSONEncoder(ensure_ascii=False, check_circular=False, separators=(",", ":")).encode

_SECTION_LISTS = ("tracks", "switches", "crossings", "warning_starts", "warning_stops")


def _point(position: Point | None) -> CartesianPoint | None:
    return None if position is None else CartesianPoint(position)


def _position(point: CartesianPoint | None) -> Point | None:
    return None if point is None else (point[0], point[1])


def ground_point(location: Ground | None) -> WGS84Point | None:
    return None if location is None else WGS84Point((location.longitude, location.latitude))


def ground_from(point: WGS84Point | None) -> Ground | None:
    return None if point is None else Ground(point[1], point[0])


def is_huge(value: object) -> bool:
    """Whether it is an integer that Cypher has no room for."""
    return type(value) is int and value.bit_length() > 63


def _rest_text(rest: Properties) -> str:
    """Every item has one, and the standard library takes five times as long over so small a value."""
    try:
        return to_json(rest).decode()
    except PydanticSerializationError:
        # Text that is not valid Unicode is reported when it is sent.
        return as_json(rest)


def _finished(holder: Item | Plan, owner: str, fields: Properties, rest: Properties) -> Properties:
    """The fields that have a value, the holder's attributes, and the rest."""
    if attributes := holder.attributes:
        known = VOCABULARY[owner]
        if attributes.keys() <= known.keys():
            fields.update(attributes)
        else:
            fields.update({key: value for key, value in attributes.items() if key in known})
            rest["attributes"] = {key: value for key, value in attributes.items() if key not in known}
        if len(attributes) > 1:
            rest["order"] = list(attributes)
    if holder.extra:
        rest["extra"] = holder.extra
    if holder.unknown:
        rest["unknown"] = holder.unknown
    properties: Properties = {"railgraph": True}
    for key, value in fields.items():
        if value is None:
            continue
        if type(value) is int and is_huge(value):
            rest.setdefault("huge", {})[key] = value
        else:
            properties[key] = value
    if rest:
        properties["railgraph_rest"] = _rest_text(rest)
    return properties


def _opened(properties: Mapping[str, Any], owner: str) -> tuple[Properties, Properties, Properties]:
    """The fields, the rest, and the keywords that plans and items share."""
    rest = json.loads(text) if (text := properties.get("railgraph_rest")) else {}
    fields = {**properties, **rest.get("huge", {})}
    known = VOCABULARY[owner]
    attributes = {key: value for key, value in fields.items() if key in known} | rest.get("attributes", {})
    if order := rest.get("order"):
        attributes = {key: attributes[key] for key in order if key in attributes} | attributes
    shared = {
        "name": fields.get("name"),
        "attributes": attributes,
        "extra": rest.get("extra", {}),
        "unknown": tuple(rest.get("unknown", ())),
    }
    return fields, rest, shared


def item_properties(item: Item, order: int) -> Properties:
    fields: Properties = {"id": item.id, "name": item.name, "line": item.line, "railgraph_order": order}
    if isinstance(item, Element):
        fields.update(kind=item.kind.value, ordinate=item.ordinate, position=_point(item.position))
        fields.update(assumed=sorted(item.assumed) or None, aliases=list(item.aliases) or None)
        fields["location"] = ground_point(item.location)
    elif isinstance(item, Track):
        fields.update(from_port=item.a.number, to_port=item.b.number, length=item.length)
        fields.update(bends=list(map(_point, item.bends)) or None, course=list(map(ground_point, item.course)) or None)
    elif isinstance(item, Section):
        fields.update({key: list(getattr(item, key)) for key in _SECTION_LISTS}, whole=item.whole, centre=item.centre)
    elif isinstance(item, SectionEnd):
        fields.update(bound=item.bound, track=item.track, number=item.number, equipment=list(item.equipment))
    elif isinstance(item, Equipment):
        fields.update(kind=item.kind.value, position=_point(item.position), connections=list(item.connections))
    elif isinstance(item, Route):
        fields.update(start=item.start, end=item.end)
        fields.update(switches=list(item.switches), positions=list(item.switches.values()))
    return _finished(item, owner_of(item), fields, {"source": item.source} if item.source else {})


def item_from(owner: str, properties: Mapping[str, Any]) -> Item:
    """The item of that key in `VOCABULARY`. A track's properties must name its elements."""
    fields, rest, shared = _opened(properties, owner)
    shared.update(line=fields.get("line"), source=rest.get("source", {}))
    id, get = fields["id"], fields.get
    match owner:
        case "track":
            a, b = Port(fields["from_element"], fields["from_port"]), Port(fields["to_element"], fields["to_port"])
            bends = tuple((x, y) for x, y in get("bends", ()))
            course = tuple(Ground(latitude, longitude) for longitude, latitude in get("course", ()))
            return Track(id, a, b, get("length"), bends, course, **shared)
        case "section":
            lists: Properties = {key: tuple(fields[key]) for key in _SECTION_LISTS}
            return Section(id, fields["whole"], centre=get("centre"), **lists, **shared)
        case "end":
            return SectionEnd(id, get("bound"), get("track"), get("number"), tuple(fields["equipment"]), **shared)
        case "box" | "choke":
            position = _position(get("position"))
            return Equipment(id, EquipmentKind(owner), tuple(fields["connections"]), position, **shared)
        case "route":
            switches = dict(zip(fields["switches"], fields["positions"], strict=True))
            return Route(id, get("start"), get("end"), switches, **shared)
        case "park":
            return Park(id, **shared)
    assumed, aliases = frozenset(get("assumed", ())), tuple(get("aliases", ()))
    position, location = _position(get("position")), ground_from(get("location"))
    return Element(id, Kind(owner), get("ordinate"), position, assumed, aliases, location, **shared)


#: In Cypher, of the plan `p`. Where the flag was not stored, only a survey has a location.
SURVEYED = "coalesce(p.railgraph_surveyed, p.location IS NOT NULL)"


def plan_properties(plan: Plan) -> Properties:
    fields: Properties = {"kind": plan.kind.value, "name": plan.name, "code": plan.code, "place": plan.place.value}
    fields.update(joins=list(plan.joins) or None, location=ground_point(plan.location))
    fields["railgraph_surveyed"] = plan.surveyed
    flaws = [(flaw.kind, flaw.id, flaw.line, flaw.attribute, flaw.value) for flaw in plan.flaws]
    return _finished(plan, "plan", fields, {"flaws": flaws} if flaws else {})


def plan_from(properties: Mapping[str, Any]) -> Plan:
    """The plan, with no items yet."""
    fields, rest, shared = _opened(properties, "plan")
    return Plan(
        PlanKind(fields["kind"]),
        code=fields.get("code"),
        place=PlaceKind(fields["place"]),
        joins=tuple(fields.get("joins", ())),
        location=ground_from(fields.get("location")),
        surveyed=properties.get("railgraph_surveyed", "location" in fields),
        flaws=[Flaw(FlawKind(kind), *others) for kind, *others in rest.get("flaws", ())],
        **shared,
    )


def reading_text(reading: Reading) -> str:
    remarks = [[(each.text, each.id, each.line) for each in group] for group in (reading.guessed, reading.unlinked)]
    return as_json([reading.recognised, reading.skipped, *remarks, reading.draft_mapping])


def reading_from(text: str) -> Reading:
    recognised, skipped, *remarks, draft_mapping = json.loads(text)
    guessed, unlinked = ([Remark(*each) for each in group] for group in remarks)
    return Reading(Counter(recognised), Counter(skipped), guessed, unlinked, draft_mapping)
