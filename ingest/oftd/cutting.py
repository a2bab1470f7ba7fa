"""Cut a drawn track at the elements that lie along it, and keep declared circuits pointing at its pieces."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise, product
from math import ceil, dist, isfinite
from typing import NamedTuple

from railgraph.model.items import Element, Point, Section, Track
from railgraph.model.kinds import Kind

#: Metres, and a share of the length, by which a track may differ from the ordinates of its ends.
_SLACK, _SLACK_SHARE = 2.0, 0.05


class Cut(NamedTuple):
    #: The number of the straight segment of the line, and the share of it that lies before the element.
    segment: int
    share: float
    element: Element


class Piece(NamedTuple):
    track: Track
    #: The elements at its two ends, where they are known.
    first: Element | None
    last: Element | None


def _share(point: Point, a: Point, b: Point, reach: float) -> float | None:
    """How far along a segment a point lies, if it is on it."""
    dx, dy = b[0] - a[0], b[1] - a[1]
    square = dx * dx + dy * dy
    share = min(max(((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / square, 0.0), 1.0) if square else 0.0
    return share if dist(point, (a[0] + share * dx, a[1] + share * dy)) <= reach else None


def cuts_along(lines: Sequence[tuple[Point, ...]], elements: Iterable[Element], reach: float) -> Iterator[list[Cut]]:
    """For each line, the elements within `reach` of it but not of its ends, in order."""
    spans = [span for line in lines for a, b in pairwise(line) if isfinite(span := dist(a, b))]
    # With cells as wide as the mean segment, all the lines together cross a linear number of them.
    size = max(sum(span / len(spans) for span in spans), 2 * reach)
    cells: defaultdict[tuple[float, float], list[tuple[Point, Element]]] = defaultdict(list)
    for element in elements:
        if at := element.position:
            cells[at[0] // size, at[1] // size].append((at, element))
    for line in lines:
        found: dict[str, Cut] = {}
        for segment, (a, b) in enumerate(pairwise(line)):
            steps = ceil(span / size) if isfinite(span := dist(a, b)) else 0
            posts = [[a[i] + (b[i] - a[i]) * (n / steps) for i in (0, 1)] for n in range(steps + 1) if steps]
            near = {(x // size + dx, y // size + dy) for x, y in posts for dx, dy in product((-1, 0, 1), repeat=2)}
            low, high = min(a[1], b[1]) - reach, max(a[1], b[1]) + reach
            for at, element in [
                placed for cell in near for placed in cells.get(cell, ()) if low <= placed[0][1] <= high
            ]:
                share = _share(at, a, b, reach)
                if share is not None and min(dist(at, line[0]), dist(at, line[-1])) > reach:
                    found.setdefault(element.id, Cut(segment, share, element))
        yield sorted(found.values(), key=lambda cut: (cut.segment, cut.share, cut.element.id))


def lines_between(line: tuple[Point, ...], cuts: Sequence[Cut], reach: float) -> list[tuple[Point, ...]]:
    """The pieces of a line, each from end to end."""
    stops = [(0, line[0]), *((cut.segment, cut.element.position or line[0]) for cut in cuts), (len(line) - 2, line[-1])]
    return [
        (a, *[bend for bend in line[first + 1 : last + 1] if min(dist(bend, a), dist(bend, b)) > reach], b)
        for (first, a), (last, b) in pairwise(stops)
    ]


def share_length(length: float, pieces: Sequence[Piece]) -> bool:
    """Divide a length by the ordinates, if they account for it. A drawing is not to scale, so it cannot."""
    ends = [pieces[0].first, *(piece.last for piece in pieces)]
    ordinates = [end.ordinate for end in ends if end and end.ordinate is not None]
    spans = [abs(b - a) for a, b in pairwise(ordinates)]
    total = sum(spans)
    if len(spans) < len(pieces) or not total or abs(total - length) > _SLACK + _SLACK_SHARE * length:
        return False
    for piece, span in zip(pieces, spans, strict=True):
        piece.track.length = round(span * length / total, 3)
    return True


def _own_pieces(section: Section, pieces: Sequence[Piece]) -> list[Piece]:
    """The pieces between two joints that touch most of what the section lists."""
    runs: list[list[Piece]] = [[]]
    for piece in pieces:
        if runs[-1] and piece.first and piece.first.kind is Kind.JOINT:
            runs.append([])
        runs[-1].append(piece)
    listed = {*section.switches, *section.crossings, *(end.bound for end in section.ends)}
    joints = {piece.first.id for piece in pieces[1:] if piece.first and piece.first.kind is Kind.JOINT}

    def fit(run: list[Piece]) -> tuple[int, int]:
        met = {end.id for piece in run for end in (piece.first, piece.last) if end}
        return -len((met & joints) - listed), len(met & listed)

    return max(runs, key=fit)


def repoint(sections: Iterable[Section], cut: Mapping[str, Sequence[Piece]]) -> None:
    """Make each pointer at a track that was cut point at those of its pieces that lie in the section."""
    for section in sections:
        named = {*section.tracks, section.centre, *(end.track for end in section.ends)}
        own = {id: _own_pieces(section, cut[id]) for id in named if id and id in cut}
        section.tracks = tuple(
            piece_id
            for id in section.tracks
            for piece_id in ([piece.track.id for piece in own[id]] if id in own else [id])
        )
        if section.centre in own:
            # Which piece is the centre, the file does not say.
            pieces = own[section.centre]
            section.centre = None if pieces[1:] else pieces[0].track.id
        for end in section.ends:
            if end.track in own:
                last = own[end.track][-1]
                end.track = (last if last.last and last.last.id == end.bound else own[end.track][0]).track.id
