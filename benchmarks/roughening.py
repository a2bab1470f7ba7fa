"""Make of a surveyed station a plan as rough as a real one is against its survey."""

from itertools import count
from random import Random

import networkx as nx

from benchmarks.planting import disguise, stripped
from railgraph.model.builder import dissolve
from railgraph.model.items import Element, Port, Track
from railgraph.model.kinds import CROSSINGS, DIVERGING, ENDS, IN_LINE, STRAIGHT, SWITCHES, TOE, Kind
from railgraph.model.plan import Plan

__all__ = ["roughened", "switches_in"]

#: The survey has a third more switches than the plan.
_KEPT = 3 / 4
#: Of the sidings that the plan leaves out, this share are loops; and all are once no dead end is left.
_LOOPS = 0.2
_WRONG_LEGS = 1 / 15
_LEGS = (STRAIGHT, DIVERGING)


def switches_in(plan: Plan) -> int:
    return sum(element.kind in SWITCHES for element in plan.elements.values())


class _Draughtsman:
    def __init__(self, station: Plan, chance: Random) -> None:
        self.plan, self.chance, self._numbers = stripped(station), chance, count()
        self._lines = {id for id, end in station.elements.items() if end.kind is Kind.OPEN_END and not end.assumed}
        for element in station.elements.values():
            self.plan.elements[element.id].assumed = frozenset()
            if element.kind in IN_LINE:
                dissolve(self.plan, element.id)

    def of_kind(self, *kinds: Kind) -> list[str]:
        return [id for id, element in self.plan.elements.items() if element.kind in kinds]

    def _new(self, kind: Kind) -> str:
        return self.plan.add(Element(f"new{next(self._numbers)}", kind)).id

    def _far(self, id: str, number: int) -> Port:
        there = self.plan.across((id, number))
        assert there
        return there

    def _join(self, a: tuple[str, int], b: tuple[str, int]) -> None:
        self.plan.add(Track(f"track{next(self._numbers)}", Port(*a), Port(*b)))

    def _cut(self, port: tuple[str, int]) -> Port:
        there = self._far(*port)
        self.plan.remove(self.plan.links[port].id)
        return there

    def _take_out(self, switch: str, leg: int) -> None:
        toe, other = self._far(switch, TOE), self._far(switch, 5 - leg)
        self.plan.remove(switch)
        self._join(toe, other)

    def _put_in(self, port: tuple[str, int]) -> Port:
        """A switch on the track at this port. Returns its diverging leg."""
        switch, ends = self._new(Kind.SWITCH), self.chance.sample([port, self._cut(port)], 2)
        self._join(ends[0], (switch, TOE))
        self._join(ends[1], (switch, STRAIGHT))
        return Port(switch, DIVERGING)

    def _legs(self) -> list[tuple[str, int, Port]]:
        legs = [(id, leg, self._far(id, leg)) for id in self.of_kind(Kind.SWITCH) for leg in _LEGS]
        self.chance.shuffle(legs)
        return [(id, leg, far) for id, leg, far in legs if id not in {self._far(id, n).element for n in _LEGS}]

    def drop_dead_end(self) -> bool:
        for switch, leg, (end, _) in self._legs():
            if self.plan.elements[end].kind in ENDS and end not in self._lines:
                self._take_out(switch, leg)
                self.plan.remove(end)
                return True
        return False

    def drop_loop(self) -> bool:
        """Take out a loop siding or a crossover, unless the plan would fall apart."""
        graph = nx.MultiGraph([(track.a.element, track.b.element) for track in self.plan.tracks.values()])
        bridges = set(map(frozenset, nx.bridges(graph)))
        legs = self._legs()
        sound = {(switch, leg) for switch, leg, _ in legs}
        for switch, leg, far in legs:
            ring = self._far(switch, TOE).element == self._far(switch, 5 - leg).element == far.element
            if far in sound and not ring and frozenset((switch, far.element)) not in bridges:
                self._take_out(switch, leg)
                self._take_out(*far)
                return True
        return False

    def _two_near_tracks(self) -> tuple[Port, Port]:
        """Two different tracks, a switch or two apart."""
        while True:
            first = second = self.chance.choice(sorted(Port(*port) for port in self.plan.links))
            for _ in range(2):
                there = self._far(*second).element
                second = Port(there, self.chance.choice([number for number, _ in self.plan.tracks_at(there)]))
            if self.plan.links[first] is not self.plan.links[second]:
                return first, second

    def add_siding(self) -> None:
        self._join(self._put_in(self._two_near_tracks()[0]), (self._new(Kind.BUFFER_STOP), 1))

    def add_crossover(self) -> None:
        self._join(*map(self._put_in, self._two_near_tracks()))

    def reconnect(self) -> None:
        first, second = self._two_near_tracks()
        beyond_first, beyond_second = self._cut(first), self._cut(second)
        self._join(first, beyond_second)
        self._join(second, beyond_first)

    def exchange_legs(self, switch: str) -> None:
        if self._far(switch, STRAIGHT).element != switch:
            straight, diverging = (self._cut((switch, leg)) for leg in _LEGS)
            self._join((switch, STRAIGHT), diverging)
            self._join((switch, DIVERGING), straight)

    def split_slip(self, slip: str) -> None:
        first, second = self._new(Kind.SWITCH), self._new(Kind.SWITCH)
        self._join((first, TOE), (second, TOE))
        for number, leg in enumerate([(switch, leg) for switch in (first, second) for leg in _LEGS], 1):
            self._join(self._cut((slip, number)), leg)
        self.plan.remove(slip)


def roughened(station: Plan, chance: Random, *, designed: bool = False) -> tuple[Plan, dict[str, str]]:
    """The plan, and the way back from its ids. It has no name, length, position or note of what was guessed.

    A `designed` one also has its slips as two switches, the survey's diamonds as slips, trap points, and stated hands,
    which are those of a mirror image half the time.
    """
    drawing = _Draughtsman(station, chance)
    plan, kept = drawing.plan, _KEPT * switches_in(station)
    while switches_in(plan) > kept:
        ways = (drawing.drop_dead_end, drawing.drop_loop)
        if not any(drop() for drop in (ways[::-1] if chance.random() < _LOOPS else ways)):
            break
    hands = {"left": "right", "right": "left"}
    mirrored = designed and chance.random() < 0.5
    for switch in drawing.of_kind(Kind.SWITCH):
        if wrong := chance.random() < _WRONG_LEGS:
            drawing.exchange_legs(switch)
        if designed and (hand := station.elements[switch].attributes.get("hand")) in hands:
            plan.elements[switch].attributes["hand"] = hands[hand] if wrong != mirrored else hand
    for _ in range(3):
        chance.choice([drawing.add_siding, drawing.add_crossover, drawing.drop_loop, drawing.reconnect])()
    if designed:
        for crossing in drawing.of_kind(*CROSSINGS):
            if plan.elements[crossing].kind is Kind.DIAMOND:
                plan.elements[crossing].kind = chance.choice([Kind.DIAMOND, Kind.DOUBLE_SLIP])
            else:
                drawing.split_slip(crossing)
        for _ in range(switches_in(plan) // 20):
            drawing.add_siding()
    return disguise(plan, chance)
