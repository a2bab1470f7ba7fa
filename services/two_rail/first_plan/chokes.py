"""Lay out a first traction return.

It is a tree, so it has no loop to bypass a broken rail, and it runs along the main lines first.
"""

from collections import defaultdict
from collections.abc import Collection
from itertools import count

from railgraph.model.disjoint_sets import DisjointSets
from railgraph.model.items import Equipment, EquipmentKind, Port
from railgraph.model.plan import Plan
from railgraph.services.two_rail.track_circuits import Border, TrackCircuit, TwoRailFacts
from railgraph.services.two_rail.traction_return import MOST_CHOKES, WAYS_OUT, needs_chokes, return_exits, runs_through


class _Chokes:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._numbers = count(1)
        self.held: defaultdict[TrackCircuit, dict[Port, Equipment]] = defaultdict(dict)

    def has_room(self, track_circuit: TrackCircuit) -> bool:
        return not needs_chokes(track_circuit) or len(self.held[track_circuit]) < MOST_CHOKES

    def add(self, track_circuit: TrackCircuit, port: Port) -> Equipment:
        end = track_circuit.ends[port]
        choke = self._plan.add(Equipment(self._plan.free_id(f"dt{next(self._numbers)}"), EquipmentKind.CHOKE))
        end.equipment += (choke.id,)
        self.held[track_circuit][port] = choke
        return choke

    def bridge(self, border: Border) -> None:
        """Take the current past a joint. A circuit with no room for a choke there lends one by a jumper."""
        if not all(map(self.has_room, border.sides)):
            sides = [0, 1]
        else:
            sides = [n for n in (0, 1) if needs_chokes(border.sides[n])]
        chokes = []
        for n in sides:
            track_circuit = border.sides[n]
            room = self.has_room(track_circuit)
            chokes.append(
                self.add(track_circuit, Port(border.joint, n + 1))
                if room
                else next(iter(self.held[track_circuit].values()))
            )
        if len(chokes) == 2:
            chokes[0].connections += (chokes[1].id,)
            chokes[1].connections += (chokes[0].id,)

    def lead_out(self, network: list[TrackCircuit]) -> int:
        """Add outlets until the network has its ways out, and say how many."""
        wanted = WAYS_OUT if any(map(needs_chokes, network)) else 1
        wanted -= sum(len(return_exits(self._plan, circuit)) for circuit in network)
        if wanted <= 0:
            return 0
        chokes = [choke for circuit in network for choke in self.held[circuit].values()]
        # Plain rails first: a choke on them closes no loop through a circuit.
        for track_circuit in sorted(network, key=needs_chokes):
            for port in track_circuit.ends:
                if len(chokes) < wanted and port not in self.held[track_circuit]:
                    chokes.append(self.add(track_circuit, port))
        outlets = [*chokes[:1], *chokes[1:][-1:]][:wanted]
        for choke in outlets:
            choke.attributes["outlet"] = True
        return len(outlets)


def place_chokes(found: TwoRailFacts, main: Collection[str]) -> int:
    """Give every electrified circuit a way back, and return how many outlets that took."""
    plan = found.plan
    number = {track_circuit: n for n, track_circuit in enumerate(found.circuits)}
    groups, chokes = DisjointSets(len(number)), _Chokes(plan)
    bridged = []
    for border in found.borders:
        if runs_through(border):
            groups.unite(*(number[side] for side in border.sides))
        elif all(side.electrified for side in border.sides):
            bridged.append(border)
    bridged.sort(key=lambda border: -sum(plan.links[border.joint, port].id in main for port in (1, 2)))
    for jumpers in (False, True):
        for border in bridged:
            if (jumpers or all(map(chokes.has_room, border.sides))) and groups.unite(
                *map(number.__getitem__, border.sides)
            ):
                chokes.bridge(border)
    networks = defaultdict(list)
    for circuit in found.circuits:
        if circuit.electrified:
            networks[groups.find(number[circuit])].append(circuit)
    return sum(chokes.lead_out(network) for network in networks.values() if any(x.circuit.bounds for x in network))
