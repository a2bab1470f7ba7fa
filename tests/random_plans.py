"""Seeded random plans that use every field of the model. They make no railway sense."""

from random import Random

from railgraph.model.document import Document
from railgraph.model.items import Element, Equipment, EquipmentKind, Park, Port, Route, Section, SectionEnd, Track
from railgraph.model.kinds import DEVICES, SHAPES, Kind
from railgraph.model.plan import PlaceKind, Plan, PlanKind
from railgraph.model.vocabulary import STATUSES, VOCABULARY, owner_of

__all__ = ["random_document", "random_plan"]

_PLAIN = ["1", "2", "3", "5/7", "Н", "Ч", "М1", "НI", "1СП", "3П", "А", "ДТ1", "a", "b", "e17", "Озёрная"]
#: Words of the notation, ids that it would make, and text that needs quotes in one format or another.
_ODD = [
    *("foul", "Foul", "open", "line", "box", "choke", "coding", "diamond", "paired", "west", "yes", "toe", "L", "С"),
    *("L1", "C1", "T1", "1-2-L1", "1-3-C1", "1~2", "1СП-a", "1СП-a-box", "circuit", "12.5", "12,5", "-0", "1e3"),
    *("a b", "a.b", "a:b", "#1", "@5", "x=y", "(a)", "[a]", "{a}", "<a&b>", 'a"b', "a'b", "'\"", "«а»", "“a”"),
    *("a\\n", "\\", "a\u00a0b", "и\u0306", "a\u200bb", "a\u2028b", "🚂", "$(a)", "=1+1"),
]
#: Text that a format may trim or refuse.
_WILD = ["", " ", " a ", "a\nb", "a\r\nb", "\t", "\x00", "\x1a", "\ufeff", "Нет", "+"]
_FOREIGN_KEYS = ["Примечание", "Слой", "note", "data-x", "{urn:example:plans}tag"]
_XML = [
    '<Примечание Текст="а &amp; б"/>',
    "<note>it's <b>here</b></note>",
    '<x:mark xmlns:x="urn:example:plans" x:at="1"/>',
]
_KINDS = [*Kind, *[Kind.SWITCH, Kind.JOINT, Kind.JOINT, Kind.SIGNAL] * 3]


class _Dice(Random):
    def __init__(self, seed, wild):
        super().__init__(seed)
        self.wild = wild
        self.plan = Plan()
        #: How often an optional thing is there: some plans are bare, and some are crowded.
        self.detail = self.choice([0.05, 0.2, 0.5])
        self.end_ids = set()

    def sometimes(self, value, otherwise=None):
        return value if self.random() < self.detail else otherwise

    def text(self):
        return self.choice(self.choice([_PLAIN, _PLAIN, _ODD, _WILD if self.wild else _ODD]))

    def number(self, low=0, high=2000):
        return round(self.uniform(low, high), self.choice([0, 0, 1, 3, 17]))

    def point(self):
        return self.number(-500), self.number(-500)

    def some(self, ids, most=3):
        """A few of the ids, and now and then a stale one."""
        chosen = self.sample(sorted(ids), min(len(ids), self.randint(0, most)))
        return (*chosen, "gone") if self.random() < 0.05 else tuple(chosen)

    def one(self, ids):
        return next(iter(self.some(ids)), None)

    def value(self, attribute):
        if attribute.key == "park" and self.plan.parks:
            return self.choice(list(self.plan.parks.values())).label
        if attribute.holds is bool:
            return self.random() < 0.5
        if attribute.holds is str:
            return self.choice(list(attribute.choices)) if attribute.choices and self.random() < 0.9 else self.text()
        return attribute.holds(self.number(attribute.range[0], attribute.range[1] * 1.1))

    def id(self):
        id = self.plan.free_id(self.text())
        while id in self.end_ids or id in self.plan.by_id:
            id += "x"
        return id

    def dress(self, item, owner=None):
        """Give an item what any item may have."""
        known = list(VOCABULARY[owner or owner_of(item)].values())
        if self.random() < 0.5:
            item.name = self.choice([getattr(item, "id", None), self.text()])
        for attribute in self.sample(known, min(len(known), 5)):
            if self.sometimes(True) and attribute.key != "generated":
                item.attributes[attribute.key] = self.value(attribute)
        for key in self.sample([*_FOREIGN_KEYS, *([self.text(), "Длина", "Ордината"] if self.wild else [])], 2):
            item.extra |= self.sometimes({key: self.text()}, {})
        item.unknown = self.sometimes(tuple(self.sample(_XML, self.randint(0, 2))), ())
        return item

    def add(self, item):
        return self.plan.add(self.dress(item))

    def lay_track(self):
        for _ in range(self.randint(1, 30)):
            element = self.add(Element(self.id(), self.choice(_KINDS)))
            element.ordinate, element.position = self.sometimes(self.number(-2000)), self.sometimes(self.point())
            element.assumed = frozenset(self.sometimes(self.sample(["legs", "direction", "kind", "presence"], 2), ()))
            element.aliases = self.sometimes(tuple(self.text() for _ in range(self.randint(0, 2))), ())
        ports = [Port(each.id, n) for each in self.plan.elements.values() for n in SHAPES[each.kind].ports]
        self.shuffle(ports)
        pairs = [pair for pair in zip(ports[::2], ports[1::2], strict=False) if self.random() < 0.95]
        if self.random() < 0.3:
            pairs += [(self.choice(ports), Port("gone", 1)), (ports[0], Port(ports[0].element, 7)), *pairs[:1]]
        park = self.choice([None, *self.plan.parks.values()])
        for a, b in pairs:
            length = self.choice([None, 0.0, self.number(), self.number()])
            bends = self.sometimes(tuple(self.point() for _ in range(self.randint(0, 3))), ())
            track = self.add(Track(self.id(), a, b, length, bends))
            if park and self.random() < 0.8:
                track.attributes["park"] = park.label

    def of_kind(self, *kinds):
        return [each.id for each in self.plan.elements.values() if each.kind in kinds]

    def end(self, section, number):
        bound = self.one(self.of_kind(Kind.JOINT, Kind.BUFFER_STOP, Kind.OPEN_END))
        id = self.choice([f"{section.id}-{bound}", f"{self.text()}-end"])
        while id in self.end_ids or id in self.plan.by_id:
            id += "x"
        self.end_ids.add(id)
        end = SectionEnd(id, bound, self.sometimes(self.one(self.plan.tracks)), self.sometimes(number))
        end.equipment = self.some(self.plan.equipment, 2)
        return self.dress(end)

    def declare(self):
        plan = self.plan
        for _ in range(self.choice([0, 2, 8])):
            self.add(Equipment(self.id(), self.choice(list(EquipmentKind)), position=self.sometimes(self.point())))
        chokes = [each.id for each in plan.equipment.values() if each.kind is EquipmentKind.CHOKE]
        for id in chokes:
            plan.equipment[id].connections = self.some(set(chokes) - {id}, 2)
        crossings = self.of_kind(Kind.LEVEL_CROSSING)
        for _ in range(self.choice([0, 2, 6])):
            most = self.choice([1, 3])
            members = self.some(plan.tracks, most), self.some(self.of_kind(*DEVICES), most)
            section = self.add(Section(self.id(), self.random() < 0.4, *members))
            section.crossings = self.sometimes(self.some(crossings), ())
            section.centre = self.sometimes(self.one(plan.tracks))
            section.warning_starts, section.warning_stops = (self.sometimes(self.some(crossings), ()) for _ in "ab")
            section.ends = tuple(self.end(section, n + 1) for n in range(self.choice([0, 0, 1, 2, 3])))
        signals = self.of_kind(Kind.SIGNAL)
        for _ in range(self.choice([0, 0, 2])):
            switches = {id: self.choice(["straight", "diverging", ""]) for id in self.some(self.of_kind(Kind.SWITCH))}
            self.add(Route(self.id(), self.one(signals), self.one(signals), switches))


def random_plan(seed, *, wild=False):
    """A plan with faults and odd text of every kind. `wild` adds text that XML cannot hold as it is."""
    dice = _Dice(seed, wild)
    plan = dice.dress(dice.plan, "plan")
    plan.kind, plan.place = dice.choice(list(PlanKind)), dice.choice(list(PlaceKind))
    plan.code = dice.sometimes(dice.text())
    if plan.place is PlaceKind.HAUL:
        plan.joins = tuple(dice.text() for _ in range(dice.randint(0, 2)))
    for _ in range(dice.choice([0, 1, 2])):
        dice.add(Park(dice.id()))
    dice.lay_track()
    dice.declare()
    return plan


def random_document(seed, *, wild=False):
    """One to three random plans, perhaps with a revision and a status."""
    dice = _Dice(seed, wild)
    plans = [random_plan(f"{seed}-{n}", wild=wild) for n in range(dice.choice([1, 1, 1, 2, 3]))]
    status = dice.choice([None, *STATUSES, *([dice.text()] if wild else [])])
    return Document("random.sps", "sps", plans, dice.sometimes(dice.text()), status)
