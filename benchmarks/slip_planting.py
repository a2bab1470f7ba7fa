"""Every single slip that can be made in a plan: delete, turn, move or rename a thing, or change one of its values."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from random import Random

from railgraph.model.builder import dissolve
from railgraph.model.items import Element, Item, Port, Route, Section, SectionEnd, Track, Value
from railgraph.model.kinds import CROSSINGS, DIVERGING, IN_LINE, STRAIGHT, TOE, Kind
from railgraph.model.plan import Plan
from railgraph.model.vocabulary import VOCABULARY, Attribute, owner_of
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.plans.purposes import signal_purposes

#: Metres by which a thing is moved, and by which an ordinate is mistyped.
MOVE, MISTYPE = 30.0, 100.0


@dataclass(frozen=True, slots=True)
class Slip:
    #: Such as "delete" or "change frog".
    action: str
    #: Such as "entry signal" or "track".
    noun: str
    #: As it is in the clean plan.
    item: Item
    #: Makes the slip in a copy of the plan, given the item's twin there.
    make: Callable[[Plan, Item], object]
    #: The new name or value.
    value: Value | None = None

    @property
    def kind(self) -> str:
        return f"{self.noun}: {self.action}"

    def planted(self, plan: Plan) -> Plan:
        twin = plan.copy()
        self.make(twin, next(item for item in items_of(twin) if item.id == self.item.id))
        return twin


def items_of(plan: Plan) -> list[Item]:
    return [*plan.by_id.values(), *(end for section in plan.sections.values() for end in section.ends)]


def _delete(plan: Plan, item: Item) -> None:
    if isinstance(item, Element) and item.kind in IN_LINE:
        tracks = {track.id for _, track in plan.tracks_at(item.id)}
        if joined := dissolve(plan, item.id):
            _follow_join(plan, dict.fromkeys(tracks, joined.id))
    elif isinstance(item, Element):
        # Its tracks stay, and lead to nothing.
        tracks = {track.id: track for _, track in plan.tracks_at(item.id)}
        plan.remove(item.id)
        for track in tracks.values():
            plan.add(track)
    elif isinstance(item, SectionEnd):
        for section in plan.sections.values():
            section.ends = tuple(end for end in section.ends if end is not item)
    else:
        plan.remove(item.id)


def _follow_join(plan: Plan, heirs: dict[str, str]) -> None:
    """Two tracks became one. A stale id of the lost one would give the slip away, so declarations follow."""
    for section in plan.sections.values():
        section.tracks = tuple(dict.fromkeys(heirs.get(id, id) for id in section.tracks))
        section.centre = heirs.get(section.centre, section.centre)
        for end in section.ends:
            end.track = heirs.get(end.track, end.track)


def _swap_ports(one: int, other: int, plan: Plan, item: Item) -> None:
    swap = {Port(item.id, one): Port(item.id, other), Port(item.id, other): Port(item.id, one)}
    tracks = {track.id: track for _, track in plan.tracks_at(item.id)}.values()
    for track in tracks:
        plan.remove(track.id)
    for track in tracks:
        plan.add(replace(track, a=swap.get(track.a, track.a), b=swap.get(track.b, track.b)))


def _move(way_out: int, plan: Plan, item: Item) -> None:
    """Along the track, with lengths and ordinate kept true."""
    track = plan.links[item.id, way_out]
    beyond = plan.elements[track.other((item.id, way_out)).element]
    track.length, track.zones = track.length - MOVE, ()
    behind = plan.links[item.id, 3 - way_out]
    behind.length, behind.zones = (behind.length or 0) + MOVE, ()
    if item.ordinate is not None:
        item.ordinate += MOVE if beyond.ordinate > item.ordinate else -MOVE


def _set(field: str, value: object, plan: Plan, item: Item) -> None:
    setattr(item, field, value)


def _set_attribute(key: str, value: Value, plan: Plan, item: Item) -> None:
    item.attributes[key] = value


def _throw(switch: str, plan: Plan, route: Item) -> None:
    route.switches[switch] = "straight" if route.switches[switch] == "diverging" else "diverging"


def _layout_slips(plan: Plan, element: Element, chance: Random) -> Iterator[tuple]:
    if element.kind is Kind.SIGNAL:
        yield "turn", partial(_swap_ports, 1, 2)
    elif element.kind is Kind.SWITCH:
        yield "turn", partial(_swap_ports, TOE, STRAIGHT)
        yield "swap legs", partial(_swap_ports, STRAIGHT, DIVERGING)
    elif element.kind in CROSSINGS:
        yield "swap legs", partial(_swap_ports, 1, 2)
    if element.kind in IN_LINE and len(tracks := list(plan.tracks_at(element.id))) == 2:
        ways = [
            number
            for number, track in tracks
            if (track.length or 0) > MOVE
            and (element.ordinate is None or plan.elements[track.other((element.id, number))[0]].ordinate is not None)
        ]
        if ways:
            yield "move", partial(_move, chance.choice(ways))
    if element.ordinate is not None:
        yield "change ordinate", partial(_set, "ordinate", element.ordinate + chance.choice((MISTYPE, -MISTYPE)))


def _new_names(name: str, taken: list[str], chance: Random) -> Iterator[tuple[str, str]]:
    if others := [other for other in taken if other != name]:
        yield "rename to a name in use", chance.choice(others)
    if number := re.search("[0-9]+", name):
        for action, first in (("rename to the other parity", 1), ("rename to a free number", 2)):
            names = (name.replace(number[0], str(int(number[0]) + step), 1) for step in range(first, 9999, 2))
            yield action, next(new for new in names if new not in taken)
    if (other := name.translate(str.maketrans("НЧ", "ЧН"))) != name:
        yield "rename to the other direction", other
    if (latin := name.translate(str.maketrans("НМСА", "HMCA"))) != name:
        yield "rename in Latin letters", latin


def _new_values(attribute: Attribute, value: Value | None, chance: Random) -> list[Value]:
    if attribute.holds is bool:
        return [not value]
    if attribute.choices:
        return [choice for choice in attribute.choices if choice != value]
    if not isinstance(value, int | float):
        return []
    if attribute.key == "fouling_ordinate":
        return [value + chance.choice((MISTYPE, -MISTYPE))]
    if attribute.holds is int:
        return [other for other in range(*map(int, attribute.range))[:8] if other != value]
    return [value * 10, value / 10] if value else []


def noun_of(item: Item, purposes: dict[str, str | None]) -> str:
    purpose = purposes.get(item.id)
    return f"{purpose} signal" if purpose in ("entry", "exit", "shunting") else owner_of(item).replace("_", " ")


def slips_of(facts: PlanFacts, chance: Random) -> Iterator[Slip]:
    """A value is changed where the item states or inherits it. A number gains or loses a digit."""
    plan, purposes = facts.plan, signal_purposes(facts)
    items = [item for item in items_of(plan) if item.id not in plan.loose_tracks]
    names: dict[str, list[str]] = {}
    for item in items:
        if item.name:
            names.setdefault(owner_of(item), []).append(item.name)
    for item in items:
        owner = owner_of(item)
        found: list[tuple] = [("delete", _delete)]
        if isinstance(item, Element):
            found += _layout_slips(plan, item, chance)
        if isinstance(item, Track) and item.length:
            for action, factor in (("change length tenfold", chance.choice((10, 0.1))), ("change length by half", 1.5)):
                found.append((action, partial(_set, "length", item.length * factor), item.length * factor))
        if isinstance(item, Route) and (thrown := [id for id, position in item.switches.items() if position]):
            found.append(("change a switch's position", partial(_throw, chance.choice(thrown))))
        if item.name and isinstance(item, Element | Section | Track):
            renames = _new_names(item.name, names[owner], chance)
            found += [(action, partial(_set, "name", name), name) for action, name in renames]
        for key, attribute in VOCABULARY[owner].items():
            inherited = isinstance(item, Element) or (isinstance(item, Track) and key in ("electrified", "current"))
            if (value := facts.value(item, key) if inherited else item.attributes.get(key)) is None:
                continue
            values = _new_values(attribute, value, chance)
            if key in ("coupled", "towards", "topology"):
                values = sorted({other.attributes.get(key, value) for other in items} - {value, item.id, item.name})
            if values:
                new = chance.choice(values)
                found.append((f"change {key}", partial(_set_attribute, key, new), new))
        yield from (Slip(action, noun_of(item, purposes), item, *rest) for action, *rest in found)
