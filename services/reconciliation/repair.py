"""Mend wrong growth: undo the pairs around a trouble spot, grow them again another way, and keep what is better."""

from collections.abc import Iterable
from random import Random

from railgraph.services.reconciliation.matching import Choice, Matching
from railgraph.services.reconciliation.weights import word_edits

__all__ = ["Repair"]

_TRIES = 6
#: The most nodes that one attempt takes apart.
_REACH = 150


class Repair:
    def __init__(self, matching: Matching) -> None:
        self.matching, self.skeleton = matching, matching.skeleton
        self._chance = Random(0)

    def trouble(self, node: int) -> float:
        """About how many edits it takes to explain a paired node and its half of each run."""
        matching, far, runs, mate = self.matching, self.skeleton.far, self.skeleton.runs, self.matching.mate
        a, b, turn = matching.choice(node)
        options = matching.weights.options(a, b)
        edits = float(max(options.values()) - options[turn] > 0.5) + matching.weights.disputed(a, b)
        edits += self.skeleton.elements[a].kind is not self.skeleton.elements[b].kind
        for port in self.skeleton.ports[a]:
            if mate[far[port]] == far[mate[port]]:
                edits += word_edits(runs[port].word, runs[mate[port]].word)[1] / 2
            elif links := matching.links(port, mate[port]):
                _, first, second = max(links)
                words = [matching.weights.traits(way).word for way in (first, second)]
                edits += (len(first) + len(second) - 2 + word_edits(*words)[1]) / 2
            else:
                edits += 0.75
        return edits

    def troubles(self) -> dict[int, float]:
        paired = (a for a in self.skeleton.nodes[0] if self.matching.mate[4 * a] >= 0)
        return {a: edits for a in paired if (edits := self.trouble(a))}

    def run(self, effort: int, patience: int = 1) -> None:
        """Try each trouble spot until `patience` rounds bring nothing, or `effort` candidates are weighed."""
        matching = self.matching
        limit = matching.effort + effort
        tried: dict[int, int] = {}
        while matching.effort < limit:
            troubles = self.troubles()
            # A lone edit cannot be explained by fewer.
            spots = [
                a
                for a in troubles
                if tried.get(a, 0) < patience and sum(troubles.get(n, 0) for n in self._ball([a], 3)) > 1.01
            ]
            if not spots:
                return
            for attempt in range(_TRIES):
                for a in spots:
                    if matching.effort >= limit or matching.partner(a) < 0 or not self.trouble(a):
                        continue
                    for node in self._attempt(a, attempt):
                        tried[node] = -1
            for a in spots:
                tried[a] = tried.get(a, 0) + 1

    def _ball(self, centres: list[int], radius: int) -> list[int]:
        """The nodes of both plans within some runs of the centres."""
        far, ports, mate = self.skeleton.far, self.skeleton.ports, self.matching.mate
        reached = dict.fromkeys(centres, 0)
        queue = list(reached)
        for node in queue:
            if (partner := mate[4 * node] >> 2) >= 0 and partner not in reached:
                reached[partner] = reached[node]
                queue.append(partner)
            if reached[node] < radius:
                for port in ports[node]:
                    if (there := far[port] >> 2) not in reached:
                        reached[there] = reached[node] + 1
                        queue.append(there)
        return queue

    def _beside(self, nodes: Iterable[int]) -> list[int]:
        """The first plan's paired nodes whose worth may depend on these nodes."""
        matching, far, mate = self.matching, self.skeleton.far, self.matching.mate
        found = set()
        for node in nodes:
            found.add(node)
            for port in self.skeleton.ports[node]:
                found.update([far[way[-1]] >> 2 for way in matching.ways(port)])
        return sorted({min(node, mate[4 * node] >> 2) for node in found} - {-1})

    def _rival(self, a: int) -> Choice | None:
        """Another pair that one of a node's runs suggests, whatever partners its nodes have now."""
        matching, chance, skeleton = self.matching, self._chance, self.skeleton
        rivals = [(a, matching.partner(a), turn) for turn in matching.weights.options(a, matching.partner(a))]
        for port in skeleton.ports[a]:
            x, y = skeleton.far[port], skeleton.far[matching.mate[port]]
            if matching.mate[x] != y or skeleton.runs[port].word != skeleton.runs[matching.mate[port]].word:
                rivals += matching.arrivals(x, y)
                rivals += [c for onward in skeleton.exits[x] for c in matching.arrivals(skeleton.far[onward], y)]
                rivals += [c for onward in skeleton.exits[y] for c in matching.arrivals(x, skeleton.far[onward])]
        rivals = [c for c in rivals if matching.partner(c[0]) < 0 or matching.choice(c[0]) != c]
        return chance.choice(rivals) if rivals else None

    def _impose(self, choice: Choice, depth: int) -> None:
        """Make a pair, and those that follow from it while the plans look alike, over any in the way."""
        matching, far = self.matching, self.skeleton.far
        sight, outlook = matching.weights.colours.sight[depth], matching.weights.outlook
        queue, taken = [choice], set(choice[:2])
        for a, b, turn in queue:
            matching.part(a)
            matching.part(b)
            matching.pair((a, b, turn))
            for mine, theirs in enumerate(turn):
                first, second = 4 * a + mine, 4 * b + theirs
                x, y = far[first], far[second]
                if matching.mate[x] == y or x >> 2 in taken or y >> 2 in taken or len(queue) > _REACH:
                    continue
                if sight[first] == sight[second] and (options := matching.arrivals(x, y)):
                    best = max(
                        options,
                        key=lambda c: (
                            matching.weights.options(c[0], c[1])[c[2]]
                            + sum(outlook(4 * c[0] + m, 4 * c[1] + t, 1) for m, t in enumerate(c[2]))
                        ),
                    )
                    queue.append(best)
                    taken.update(best[:2])
        for node in self._ball(list(taken), 1):
            if node not in taken and matching.partner(node) >= 0 and self.trouble(node):
                matching.part(node)

    def _attempt(self, a: int, attempt: int) -> list[int]:
        """Regrow around a node. Returns the nodes that it bettered, if any."""
        matching, chance = self.matching, self._chance
        matching.journal.clear()
        matching.effort += 1
        if attempt % 2 and (rival := self._rival(a)):
            self._impose(rival, chance.randrange(2))
        else:
            for node in self._ball([a], chance.choice((0, 1, 1, 2, 2, 3))):
                matching.part(node)
        touched = {node for choice, _ in matching.journal for node in choice[:2]}
        matching.grow(self._beside(touched), chance if attempt else None)
        changes = matching.journal[:]
        touched = {node for choice, _ in changes for node in choice[:2]}
        after = {node: matching.choice(node) for node in touched if matching.partner(node) >= 0}
        net: dict[Choice, int] = {}
        for choice, made in changes:
            net[choice] = net.get(choice, 0) + (1 if made else -1)
        changed = {node for choice, count in net.items() if count for node in choice[:2]}
        if not changed:
            return []
        near = sorted({*self._beside(changed), *(node for node in changed if node < self.skeleton.split)})
        gain = sum(map(matching.worth, near))
        matching.undo()
        gain -= sum(map(matching.worth, near))
        if gain <= 1e-7:
            return []
        for node in changed:
            matching.part(node)
        for choice in {after[node] for node in changed if node in after}:
            matching.pair(choice)
        return near
