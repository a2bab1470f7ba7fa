"""Draw the slips of an excerpt as the plan draws them, as one element or as two switches, and name the pairs."""

from dataclasses import replace

from railgraph.model.builder import join
from railgraph.model.items import Element, Port
from railgraph.model.kinds import DIVERGING, SHAPES, STRAIGHT, TOE, Kind
from railgraph.model.plan import Plan
from railgraph.model.walks import follow
from railgraph.services.placing.forks import Forks
from railgraph.services.placing.growth import Match
from railgraph.services.reconciliation.search import KnownPair

#: After the id of a surveyed slip, for the second of the two switches that stand in for it.
SECOND_HALF = ":half"
_GUESSED = frozenset({"legs", "kind"})


class Redrawn:
    """It edits `part`, which is cut from the network of `surveyed`."""

    def __init__(self, part: Plan, surveyed: Forks, plan: Forks, match: Match) -> None:
        self._part, self._plan, self._match = part, plan, match
        #: The port in `part` for each port of the network's forks.
        self._ports = {port: Port(*own) for own, port in surveyed.ports.items() if own[0] in part.elements}
        for fork, (toe, *_) in match.ports.items():
            other = plan.far[3 * fork]
            toe_to_toe = other > 3 * fork and other % 3 == 0 and other // 3 in match.ports
            if not toe_to_toe or match.ports[other // 3][0] != surveyed.far[toe]:
                continue
            mine, theirs = (
                [forks.elements[port // 3] for port in toes]
                for forks, toes in ((plan, (3 * fork, other)), (surveyed, (toe, surveyed.far[toe])))
            )
            legs = [*match.ports[fork][1:], *match.ports[other // 3][1:]]
            if _are_switches(mine) and _is_slip(theirs):
                self._split(theirs[0], legs)
            elif _is_slip(mine) and _are_switches(theirs):
                self._merge(theirs, mine[0].kind, legs)

    def _exchange(self, old: list[str], new: list[Element], ports: dict[int, Port]) -> None:
        """Put elements in the place of others, and move the tracks of these ports of the network to them."""
        part, moves = self._part, {self._ports[port]: own for port, own in ports.items()}
        tracks = {part.links[port].id: part.links[port] for port in moves if port in part.links}
        for id in old:
            part.remove(id)
        for element in new:
            part.add(element)
        for track in tracks.values():
            part.add(replace(track, a=moves.get(track.a, track.a), b=moves.get(track.b, track.b)))
        self._ports |= ports

    def _split(self, slip: Element, legs: list[int]) -> None:
        ids = slip.id, slip.id + SECOND_HALF
        halves = [Element(id, Kind.SWITCH, assumed=_GUESSED, location=slip.location) for id in ids]
        own = [Port(id, leg) for id in ids for leg in (STRAIGHT, DIVERGING)]
        self._exchange([slip.id], halves, dict(zip(legs, own, strict=True)))
        self._ports |= {leg - leg % 3: Port(id, TOE) for leg, id in zip(legs[::2], ids, strict=True)}
        join(self._part, (ids[0], TOE), (ids[1], TOE))

    def _merge(self, switches: list[Element], kind: Kind, legs: list[int]) -> None:
        first = switches[0]
        old = [first.id, *(element.id for _, element, _ in follow(self._part, (first.id, TOE)))]
        slip = Element(first.id, kind, assumed=_GUESSED, location=first.location)
        self._exchange(old, [slip], {leg: Port(first.id, number) for number, leg in enumerate(legs, 1)})

    def pairs(self) -> list[KnownPair]:
        """The plan's junctions that lie port for port on one of the excerpt's."""
        plan, ports, found = self._plan, self._match.ports, []
        for id, element in {plan.elements[fork].id: plan.elements[fork] for fork in ports}.items():
            mine = [plan.ports[id, number] for number in SHAPES[element.kind].ports]
            theirs = [self._ports.get(ports[port // 3][port % 3]) for port in mine if port // 3 in ports]
            partner = theirs[0] and self._part.elements.get(theirs[0].element)
            own = {(partner.id, number) for number in SHAPES[partner.kind].ports} if partner else set()
            if partner and len(theirs) == len(mine) and set(theirs) == own:
                found.append((id, partner.id, tuple(port.number - 1 for port in theirs if port)))
        return found


def _are_switches(halves: list[Element]) -> bool:
    return all(half.kind is Kind.SWITCH for half in halves)


def _is_slip(halves: list[Element]) -> bool:
    """A survey's diamond may be one, unless a tag says what it is."""
    return halves[0] is halves[1] and (halves[0].kind is not Kind.DIAMOND or "kind" in halves[0].assumed)
