"""Make a pair of plans with a known answer: strip one, plant edits in a copy, and disguise both."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from random import Random

from railgraph.model.builder import dissolve, insert, join
from railgraph.model.items import Element, Port, Track
from railgraph.model.kinds import ENDS, SHAPES, Kind
from railgraph.model.passages import NO_PASSAGE, forbidden, spell_passages
from railgraph.model.plan import Plan

__all__ = ["STRUCTURAL", "Edit", "Trial", "blind_trial", "detailed_trial", "disguise", "orbits", "stripped", "without"]


@dataclass(frozen=True, slots=True)
class Edit:
    kind: str
    #: The edited items themselves, by their ids before the disguise.
    ids: frozenset[str]


@dataclass(slots=True)
class Trial:
    #: The original and the edited plan, which have the same id for the same thing.
    plain: tuple[Plan, Plan]
    #: The two as the reconciler gets them, and for each the way back from its ids.
    disguised: tuple[Plan, Plan]
    origins: tuple[dict[str, str], dict[str, str]]
    edits: list[Edit]


def stripped(plan: Plan) -> Plan:
    """The bare layout: no names, attributes, lengths, ordinates, positions or declarations."""
    bare = Plan(plan.kind)
    for element in plan.elements.values():
        bare.add(Element(element.id, element.kind, assumed=element.assumed))
    for track in plan.tracks.values():
        bare.add(Track(track.id, track.a, track.b))
    return bare


def without(plan: Plan, *kinds: Kind) -> Plan:
    """A copy with no joints, say, or no signals."""
    plain = plan.copy()
    for element in plan.elements.values():
        if element.kind in kinds:
            dissolve(plain, element.id)
    return plain


def disguise(plan: Plan, chance: Random) -> tuple[Plan, dict[str, str]]:
    """The same layout with new ids, in a new order, and with ports and tracks turned wherever that changes nothing.

    Left and right are no part of a port graph, so this covers mirroring. Both sides get their ids from one series.
    """
    old = [*plan.elements, *plan.tracks]
    ids = dict(zip(chance.sample(old, len(old)), (f"n{n}" for n in range(len(old))), strict=True))
    twin = Plan(plan.kind, attributes=dict(plan.attributes))
    turns = {}
    for element in chance.sample(list(plan.elements.values()), len(plan.elements)):
        turns[element.id] = chance.choice(SHAPES[element.kind].symmetries)
        if element.kind is Kind.SWITCH and "legs" in element.assumed and chance.random() < 0.5:
            turns[element.id] = {1: 1, 2: 3, 3: 2}
        turn, attributes = turns[element.id], dict(element.attributes)
        if barred := forbidden(element):
            attributes[NO_PASSAGE] = spell_passages({(turn[way_in], turn[way_out]) for way_in, way_out in barred})
        twin.add(replace(element, id=ids[element.id], aliases=(), attributes=attributes))
    for track in chance.sample(list(plan.tracks.values()), len(plan.tracks)):
        ends = chance.sample((track.a, track.b), 2)
        a, b = (Port(ids[id], turns[id][number]) for id, number in ends)
        twin.add(replace(track, id=ids[track.id], a=a, b=b, bends=(), course=(), zones=track.zones_from(ends[0])))
    return twin, {new: id for id, new in ids.items()}


def orbits(plan: Plan) -> dict[str, int]:
    """A number for each element, equal for those that the layout's own symmetries exchange (by colour refinement)."""
    turns = {
        id: (
            *SHAPES[e.kind].symmetries,
            *([{1: 1, 2: 3, 3: 2}] if e.kind is Kind.SWITCH and "legs" in e.assumed else []),
        )
        for id, e in plan.elements.items()
    }
    kinds = list(Kind)
    colours = {(id, n): kinds.index(e.kind) for id, e in plan.elements.items() for n in SHAPES[e.kind].ports}
    across = {port: plan.across(port) for port in colours}
    count = 0
    while count < (count := len(set(colours.values()))):
        seen = {port: (colour, colours.get(across[port] or ("", 0), -1)) for port, colour in colours.items()}
        colours = {
            (id, n): hash(min(tuple((turn[m] == n, seen[id, turn[m]]) for m in turn) for turn in turns[id]))
            for id, n in colours
        }
    return {id: min(colours[id, n] for n in turns[id][0]) for id in plan.elements}


class _Planter:
    """Each method plants one edit and returns the ids that it edited, or nothing if it found no place."""

    def __init__(self, plan: Plan, chance: Random) -> None:
        self.plan, self.chance = plan, chance
        #: No edit is made to what an earlier one edited, since the two might cancel out.
        self.used: set[str] = set()

    def _pick(self, kind: Kind) -> Element | None:
        found = [e for e in self.plan.elements.values() if e.kind is kind and e.id not in self.used]
        found = [e for e in found if len(list(self.plan.tracks_at(e.id))) == len(SHAPES[kind].ports)]
        return self.chance.choice(found) if found else None

    def _track(self) -> Track:
        return self.chance.choice([t for t in self.plan.tracks.values() if not {t.a[0], t.b[0]} <= self.used])

    def _new(self, kind: Kind) -> Element:
        self.used.add(id := f"planted{len(self.used)}")
        return Element(id, kind)

    def _put(self, kind: Kind, track: Track) -> Element:
        if self.chance.random() < 0.5:
            self.plan.remove(track.id)
            self.plan.add(replace(track, a=track.b, b=track.a, zones=track.zones_from(track.b)))
        return insert(self.plan, self._new(kind), track.id)

    def _swap(self, first: tuple[str, int], second: tuple[str, int]) -> bool:
        """Exchange the tracks at two ports."""
        one, other = self.plan.links[first], self.plan.links[second]
        if one is other:
            return False
        for track in (one, other):
            self.plan.remove(track.id)
        for track, old, new in ((one, first, second), (other, second, first)):
            kept = track.other(old)
            self.plan.add(replace(track, a=kept, b=Port(*new), zones=track.zones_from(kept)))
        return True

    def _branch(self, port: tuple[str, int]) -> tuple[list[str], Port | None]:
        """The plain elements out from a port, and the port of the first that is not plain."""
        passed, there = [], self.plan.across(port)
        while there and len(SHAPES[self.plan.elements[there.element].kind].ports) == 2:
            passed.append(there.element)
            there = self.plan.across((there.element, 3 - there.number))
        return passed, there

    def add(self, kind: Kind) -> list[str]:
        return [self._put(kind, self._track()).id]

    def remove(self, kind: Kind) -> list[str]:
        element = self._pick(kind)
        return [element.id] if element and dissolve(self.plan, element.id) else []

    def turn_signal(self) -> list[str]:
        signal = self._pick(Kind.SIGNAL)
        known = signal and "direction" not in signal.assumed
        return [signal.id] if signal and known and self._swap((signal.id, 1), (signal.id, 2)) else []

    def swap_legs(self) -> list[str]:
        switch = self._pick(Kind.SWITCH)
        known = switch and "legs" not in switch.assumed
        return [switch.id] if switch and known and self._swap((switch.id, 2), (switch.id, 3)) else []

    def _furnish(self, track: Track, kinds: tuple[Kind, ...]) -> list[str]:
        present = {element.kind for element in self.plan.elements.values()}
        wanted = [kind for kind in kinds if kind in present and self.chance.random() < 0.6]
        return [insert(self.plan, self._new(kind), track.id).id for kind in wanted]

    def add_siding(self) -> list[str]:
        switch, stop = self._put(Kind.SWITCH, self._track()), self.plan.add(self._new(Kind.BUFFER_STOP))
        track = join(self.plan, (switch.id, 3), (stop.id, 1))
        return [switch.id, stop.id, *self._furnish(track, (Kind.SIGNAL, Kind.JOINT))]

    def add_crossover(self) -> list[str]:
        first = self._put(Kind.SWITCH, self._track())
        second = self._put(Kind.SWITCH, self._track())
        return [first.id, second.id, *self._furnish(join(self.plan, (first.id, 3), (second.id, 3)), (Kind.JOINT,))]

    def remove_branch(self, crossover: bool) -> list[str]:
        for _ in range(30):
            if (switch := self._pick(Kind.SWITCH)) is None:
                break
            leg = self.chance.choice((2, 3))
            passed, there = self._branch((switch.id, leg))
            if there is None or there.element == switch.id or not self.used.isdisjoint([*passed, there.element]):
                continue
            kind = self.plan.elements[there.element].kind
            if (kind is Kind.SWITCH and there.number > 1) if crossover else kind in ENDS:
                for id in passed:
                    self.plan.remove(id)
                dissolve(self.plan, switch.id, (1, 5 - leg))
                dissolve(self.plan, there.element, (1, 5 - there.number))
                return [switch.id, there.element, *passed]
        return []

    def reconnect(self) -> list[str]:
        """Exchange the far ends of two tracks, which half the time are near each other."""
        one = self._track()
        other = self._track()
        if self.chance.random() < 0.5:
            other = one
            for _ in range(self.chance.randint(4, 14)):
                other = self.chance.choice(
                    [t for _, t in self.plan.tracks_at(self.chance.choice((other.a, other.b))[0])]
                )
        ids = {port.element for track in (one, other) for port in (track.a, track.b)}
        if len(ids) < 4 or not ids.isdisjoint(self.used):
            return []
        return sorted(ids) if self._swap(one.b, self.chance.choice((other.a, other.b))) else []


STRUCTURAL: dict[str, Callable[[_Planter], list[str]]] = {
    "joint added": lambda planter: planter.add(Kind.JOINT),
    "joint removed": lambda planter: planter.remove(Kind.JOINT),
    "signal added": lambda planter: planter.add(Kind.SIGNAL),
    "signal removed": lambda planter: planter.remove(Kind.SIGNAL),
    "siding added": _Planter.add_siding,
    "siding removed": lambda planter: planter.remove_branch(crossover=False),
    "crossover added": _Planter.add_crossover,
    "crossover removed": lambda planter: planter.remove_branch(crossover=True),
    "signal turned": _Planter.turn_signal,
    "legs swapped": _Planter.swap_legs,
    "tracks reconnected": _Planter.reconnect,
}


def _trial(original: Plan, edited: Plan, edits: list[Edit], chance: Random) -> Trial:
    (first, first_ids), (second, second_ids) = disguise(original, chance), disguise(edited, chance)
    return Trial((original, edited), (first, second), (first_ids, second_ids), edits)


def _fingerprint(plan: Plan) -> Counter[int]:
    return Counter(orbits(plan).values())


def blind_trial(plan: Plan, most: int, seed: int) -> Trial:
    """A stripped pair with up to `most` structural edits, and no more than one for every ten elements."""
    chance = Random(seed)
    original = stripped(plan)
    planter = _Planter(original.copy(), chance)
    edits: list[Edit] = []
    room = len(original.elements) // 10
    # In a small plan an edit may give the same layout back, and is then no edit.
    small = len(original.elements) < 500
    shapes = [_fingerprint(original)] if small else []
    for _ in range(20 * most):
        if len(edits) == min(most, room):
            break
        kind = chance.choice(list(STRUCTURAL))
        before = planter.plan.copy() if small else planter.plan
        ids = STRUCTURAL[kind](planter)
        shape = _fingerprint(planter.plan) if ids and small else None
        if not ids or shape in shapes:
            planter.plan = before
            continue
        shapes += [shape] if shape else []
        planter.used.update(ids)
        edits.append(Edit(kind, frozenset(ids)))
    return _trial(original, planter.plan, edits, chance)


def detailed_trial(plan: Plan, seed: int) -> Trial:
    """A pair that keeps all but its ids, with one name, attribute, ordinate and length changed where it has them."""
    chance = Random(seed)
    edited = plan.copy()
    edits: list[Edit] = []
    inner = [e for e in edited.elements.values() if e.kind not in ENDS]

    def pick(kind: str, items: list[Element] | list[Track]) -> Element | Track | None:
        free = [item for item in items if not any(item.id in edit.ids for edit in edits)]
        if not free:
            return None
        edits.append(Edit(kind, frozenset([(item := chance.choice(free)).id])))
        return item

    if named := pick("name", [e for e in inner if e.name]):
        named.name = f"{named.name}bis"
    comparable = ("type", "purpose", "mast", "frog")
    if described := pick("attribute", [e for e in inner if any(key in e.attributes for key in comparable)]):
        described.attributes[next(key for key in comparable if key in described.attributes)] = "changed"
    if isinstance(placed := pick("ordinate", [e for e in inner if e.ordinate is not None]), Element):
        placed.ordinate = (placed.ordinate or 0) + chance.randint(2, 30)
    if isinstance(measured := pick("length", [t for t in edited.tracks.values() if t.length]), Track):
        measured.length = (measured.length or 0) + chance.randint(31, 60)
    return _trial(plan, edited, edits, chance)
