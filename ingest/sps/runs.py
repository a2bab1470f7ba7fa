"""Cut a plan into runs along its straight legs.

The cut depends on the layout alone, so an edit changes only the runs that it touches.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from railgraph.ingest.sps.ids import BRANCHING
from railgraph.ingest.sps.spelling import natural
from railgraph.model.items import Element, Port, Track
from railgraph.model.kinds import ENDS, SHAPES, Kind
from railgraph.model.plan import Plan

_ALONG = {1: 2, 2: 1}
_ACROSS = {1: 3, 2: 4, 3: 1, 4: 2}
_STRAIGHT_ON: dict[Kind, dict[int, int]] = {
    kind: {1: {}, 4: _ACROSS}.get(len(shape.ports), _ALONG) for kind, shape in SHAPES.items()
}


class Passage(NamedTuple):
    """An element on a path, with the ports by which tracks of the path reach and leave it, or 0."""

    element: Element
    way_in: int
    way_out: int


class Path(NamedTuple):
    passages: list[Passage]
    tracks: list[Track]

    def runs_forward(self, number: int) -> bool:
        passage = self.passages[number]
        return self.tracks[number].a == (passage.element.id, passage.way_out)

    def reversed(self) -> "Path":
        passages = [Passage(element, way_out, way_in) for element, way_in, way_out in reversed(self.passages)]
        return Path(passages, self.tracks[::-1])


def _onward(plan: Plan, arrival: Port) -> Port | None:
    """The port straight across an element, if it has a track."""
    port = Port(arrival.element, _STRAIGHT_ON[plan.elements[arrival.element].kind].get(arrival.number, 0))
    return port if port in plan.links else None


def _walk(plan: Plan, start: Port) -> Path:
    path = Path([Passage(plan.elements[start.element], 0, start.number)], [])
    leaving: Port | None = start
    while leaving:
        path.tracks.append(track := plan.links[leaving])
        arrival = track.other(leaving)
        leaving = _onward(plan, arrival)
        if leaving == start:
            leaving = None
        path.passages.append(Passage(plan.elements[arrival.element], arrival.number, leaving.number if leaving else 0))
    return path


def _start_key(path: Path) -> tuple[object, ...]:
    first = path.passages[0]
    return natural(first.element.id), first.way_out


def _oriented(path: Path) -> Path:
    """The path in the direction that most of its tracks have."""
    lead = 2 * sum(map(path.runs_forward, range(len(path.tracks)))) - len(path.tracks)
    if lead == 0:
        return min(path, path.reversed(), key=_start_key)
    return path if lead > 0 else path.reversed()


def _paths(plan: Plan) -> Iterator[Path]:
    seen: set[str] = set()

    def walks(ports: list[Port]) -> Iterator[Path]:
        for port in ports:
            if plan.links[port].id not in seen:
                path = _walk(plan, port)
                seen.update(track.id for track in path.tracks)
                yield _oriented(path)

    ports = [port for track in plan.tracks.values() for port in (track.a, track.b)]
    yield from walks([port for port in ports if _onward(plan, port) is None])
    # What is left are rings, which open best at a switch.
    ports = [port for port in ports if plan.links[port].id not in seen]
    ports.sort(key=lambda port: (plan.elements[port.element].kind not in BRANCHING, natural(port.element), port.number))
    yield from walks(ports)
    for element in plan.elements.values():
        if not any(plan.tracks_at(element.id)):
            yield Path([Passage(element, 0, 0)], [])


def _straight_paths(plan: Plan) -> list[Path]:
    """Paths that hold every track once and every element; lines that run from end to end come first."""

    def order(path: Path) -> tuple[object, ...]:
        first, last = path.passages[0].element, path.passages[-1].element
        # A branch is filed under its switch, at whichever end that is.
        branches = [natural(end.label) for end in (first, last) if end.kind in BRANCHING]
        return not path.tracks, branches[:1], first.kind not in ENDS, _start_key(path)

    return sorted(_paths(plan), key=order)


def paths_by_park(plan: Plan) -> defaultdict[str | None, list[Path]]:
    """The paths that lie wholly in each park, by its label, and the others under None."""
    labels = {park.label for park in plan.parks.values() if park.label}
    paths: defaultdict[str | None, list[Path]] = defaultdict(list)
    for path in _straight_paths(plan):
        parks = {track.attributes.get("park") for track in path.tracks}
        paths[str(parks.pop()) if len(parks) == 1 and parks <= labels else None].append(path)
    return paths
