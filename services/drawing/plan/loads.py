"""Draw a throat or a whole plan, with each switch coloured by its load, as SVG or PNG."""

import io
from bisect import bisect_left
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import pairwise
from math import isfinite
from statistics import median
from typing import NamedTuple

from railgraph.model.circuit import Circuit
from railgraph.model.items import Point
from railgraph.model.kinds import ENDS, SHAPES, SWITCHES, Kind
from railgraph.model.language import Text
from railgraph.model.passages import in_use
from railgraph.model.plan import Plan
from railgraph.services.capacity.parts.find import find_parts, station_tracks
from railgraph.services.drawing.canvas.canvas import Box, Canvas, number, path_of, quoted, shortened, width_of
from railgraph.services.drawing.canvas.geometry import Geometry, along, heading, length_of, moved
from railgraph.services.drawing.plan.svg import geometry_of
from railgraph.services.interlocking.signals import FOR_TRAINS, signal_roles

#: The top of each band of utilisation but the last. The colours darken in turn, so that they tell in grey too.
_BANDS = (0.0, 0.3, 0.5, 0.7, 0.85, 1.0)
_COLOURS = ("#ffffff", "#d5ecc2", "#fbe77c", "#fbb04c", "#f0702f", "#cf2027", "#5e0b3c")
_INK, _GREY, _PALE = "#1b1f24", "#68717c", "#b9c0c8"
_CAPTION = Text("Utilisation, K:", "Коэффициент загрузки K:")
_CLOSED, _PLANNED = Text("closed", "закрыт"), Text("planned", "проектируемый")
_BLUE = "#1860a0"
#: Pixels: a switch's disc, how far a track is followed out of the throat, and the widest PNG.
_RADIUS, _STUB, _WIDEST = 8.0, 90.0, 4000
#: Pixels between rows: room for figures, and little more, so that a throat can be read on a page.
_ROW = 36


class _Line(NamedTuple):
    points: list[Point]
    colour: str = _INK
    width: float = 1.8
    dashed: bool = False


class _Disc(NamedTuple):
    centre: Point
    colour: str
    radius: float = _RADIUS
    id: str | None = None


class _Label(NamedTuple):
    centre: Point
    text: str
    size: float
    colour: str
    bold: bool


def _figure(value: float, language: str, form: str = ".2f") -> str:
    text = format(value, form) if isfinite(value) else "∞"
    return text.replace(".", ",") if language == "ru" else text


def _compact(drawn: Geometry) -> Geometry:
    rows = sorted({a[1] for line in drawn.lines.values() for a, b in pairwise(line) if a[1] == b[1]})
    down = min(_ROW / median([below - above for above, below in pairwise(rows)] or [_ROW]), 1.5)
    across = min(max(down, 0.7), 1.0)
    return Geometry(
        {id: (x * across, y * down) for id, (x, y) in drawn.places.items()},
        {id: [(x * across, y * down) for x, y in line] for id, line in drawn.lines.items()},
        {port: heading((0, 0), (x * across, y * down)) for port, (x, y) in drawn.headings.items()},
    )


def _clipped(line: list[Point], box: Box) -> Iterator[list[Point]]:
    """The segments of a line that lie within a box."""
    for (x, y), (x2, y2) in pairwise(line):
        first, last = 0.0, 1.0
        for start, step, low, high in ((x, x2 - x, box[0], box[2]), (y, y2 - y, box[1], box[3])):
            if step:
                near, far = sorted(((low - start) / step, (high - start) / step))
                first, last = max(first, near), min(last, far)
            elif not low <= start <= high:
                last = -1.0
        if first < last:
            yield [(x + (x2 - x) * share, y + (y2 - y) * share) for share in (first, last)]


class _Scene:
    def __init__(
        self,
        plan: Plan,
        circuits: Sequence[Circuit],
        loads: Mapping[str, float],
        switches: Collection[str] | None,
        language: str,
    ) -> None:
        self.lines: list[_Line] = []
        self.discs: list[_Disc] = []
        self.labels: list[_Label] = []
        self._plan, self._language, self._sheet = plan, language, Canvas()
        self._geometry = _compact(geometry_of(plan))
        places = self._geometry.places
        every = [id for id, element in plan.elements.items() if element.kind in SWITCHES]
        chosen = [id for id in every if switches is None or id in switches]
        xs, ys = zip(
            *([places[id] for id in chosen] if switches and chosen else places.values()) or [(0, 0)], strict=True
        )
        self._view: Box = (min(xs) - _STUB, min(ys) - _STUB, max(xs) + _STUB, max(ys) + _STUB)
        self._shown: dict[str, list[list[Point]]] = {}
        self._keys: dict[Text, _Line] = {}
        self._draw_tracks()
        for id in every:
            if id in chosen:
                self._disc(_Disc(places[id], _COLOURS[bisect_left(_BANDS, loads.get(id, 0))], id=id))
        signals = self._draw_signals_and_ends()
        for id in chosen:
            load = f": {_figure(loads[id], language)}" if loads.get(id) else ""
            self._write(shortened(plan.elements[id].label, 14) + load, self._around(places[id]), 13, _INK, bold=True)
        self._name_tracks(circuits)
        for name, place in signals:
            self._write(shortened(name, 12), self._around(place, 6), 11, _GREY, always=False)
        self._draw_legend()
        left, top, right, bottom = self._sheet.bounds
        self.box = (round(left - 14), round(top - 14), round(right + 14), round(bottom + 14))

    def _sees(self, point: Point) -> bool:
        return self._view[0] <= point[0] <= self._view[2] and self._view[1] <= point[1] <= self._view[3]

    def _line(self, line: _Line) -> None:
        self.lines.append(line)
        self._sheet.cover_line(line.points, 2)

    def _disc(self, disc: _Disc) -> None:
        self.discs.append(disc)
        (x, y), reach = disc.centre, disc.radius
        self._sheet.cover((x - reach, y - reach, x + reach, y + reach))

    def _draw_tracks(self) -> None:
        for id, track in self._plan.tracks.items():
            self._shown[id] = list(_clipped(self._geometry.lines[id], self._view))
            for points in self._shown[id]:
                if not in_use(track):
                    line = self._keys[_CLOSED] = _Line(points, _PALE, dashed=True)
                elif track.attributes.get("status") == "planned":
                    line = self._keys[_PLANNED] = _Line(points, _BLUE, 2.4)
                else:
                    line = _Line(points)
                self._line(line)

    def _draw_signals_and_ends(self) -> list[tuple[str, Point]]:
        """A train signal is an arrowhead on its track. Gives their names, with their places."""
        roles, named = signal_roles(self._plan), []
        for id, element in self._plan.elements.items():
            place = self._geometry.places[id]
            way = self._geometry.headings[id, SHAPES[element.kind].ports[-1]]
            if not self._sees(place):
                continue
            if element.kind is Kind.BUFFER_STOP:
                self._line(_Line([moved(place, way, 0, -6), moved(place, way, 0, 6)], width=2.4))
            elif roles.get(id) in FOR_TRAINS:
                self._line(_Line([moved(place, way, -4, -5), moved(place, way, 3), moved(place, way, -4, 5)], _GREY))
            if element.name and (roles.get(id) in FOR_TRAINS or element.kind in ENDS):
                named.append((element.label, place))
        return named

    @staticmethod
    def _around(place: Point, gap: float = _RADIUS + 1) -> list[tuple[Point, Point]]:
        ways = ((0, -1), (0, 1), (-1, -1), (1, -1), (-1, 1), (1, 1))
        return [
            ((place[0] + dx * aside, place[1] + dy * (gap + further)), (dx, dy))
            for further, aside in ((0, 0), (0, 10), (0, 22), (14, 0), (14, 16))
            for dx, dy in ways
        ]

    def _write(
        self,
        text: str,
        spots: Sequence[tuple[Point, Point]],
        size: float,
        colour: str,
        *,
        bold: bool = False,
        always: bool = True,
    ) -> None:
        """Write at the first spot that is clear. A spot is a point, and the way from it in which the text lies."""
        half_width, half_height = width_of(text, size) / 2 + 2, size * 0.6
        centres = [(x + dx * half_width, y + dy * half_height) for (x, y), (dx, dy) in spots]
        boxes = [(x - half_width, y - half_height, x + half_width, y + half_height) for x, y in centres]
        chosen = next((n for n, box in enumerate(boxes) if self._sheet.is_clear(box)), 0 if always else None)
        if chosen is not None:
            self._sheet.cover(boxes[chosen])
            self.labels.append(_Label(centres[chosen], text, size, colour, bold))

    def _name_tracks(self, circuits: Sequence[Circuit]) -> None:
        parts = find_parts(self._plan, circuits, self._language)
        for track in station_tracks(parts):
            if shown := [line for id in track.tracks for line in self._shown[id]]:
                lines = sorted(shown, key=lambda line: (line[0][1] != line[1][1], -length_of(line)))[:3]
                points = [along(line, length_of(line) * share)[1] for line in lines for share in (0.5, 0.25, 0.75)]
                spots = [((x, y - 3), (0.0, -1.0)) for x, y in points]
                self._write(shortened(track.name, 16), spots, 13, _BLUE, always=False)

    def _draw_legend(self) -> None:
        left, _, right, bottom = self._sheet.bounds
        x, y = left, bottom + 28
        caption, tops = _CAPTION.say(self._language), [_figure(top, self._language, "g") for top in _BANDS]
        bands = [tops[0], *(f"≤ {top}" for top in tops[1:]), f"> {tops[-1]}"]
        # The scale is never broken, however small the throat.
        right = max(right, left + width_of(caption, 12) + 14 + sum(width_of(band, 12) + 34 for band in bands))

        def entry(text: str, indent: float) -> Point:
            """Write the next entry, on a new row if need be, and give the place of its sample."""
            nonlocal x, y
            if x > left and x + indent + width_of(text, 12) > right:
                x, y = left, y + 24
            sample = (x + indent / 2 - 2, y)
            self._write(text, [((x + indent, y), (1, 0))], 12, _INK)
            x += indent + width_of(text, 12) + 14
            return sample

        entry(caption, 0)
        for text, colour in zip(bands, _COLOURS, strict=True):
            self._disc(_Disc(entry(text, 20), colour, 7))
        for words, line in self._keys.items():
            at, level = entry(words.say(self._language), 30)
            self._line(line._replace(points=[(at - 11, level), (at + 11, level)]))


def draw_loads(
    plan: Plan,
    circuits: Sequence[Circuit],
    loads: Mapping[str, float],
    switches: Collection[str] | None = None,
    language: str = "en",
) -> str:
    """The SVG. `loads` has each switch's utilisation by id; with `switches`, only their part of the plan is drawn."""
    scene = _Scene(plan, circuits, loads, switches, language)
    left, top, right, bottom = scene.box
    size = f'width="{right - left}" height="{bottom - top}"'
    nodes = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left} {top} {right - left} {bottom - top}" {size} '
        'font-family="Arial,\'Liberation Sans\',Helvetica,sans-serif" text-anchor="middle" stroke-linecap="round">',
        f'<rect x="{left}" y="{top}" {size} fill="#fff"/>',
    ]
    for line in scene.lines:
        stroke = f'stroke="{line.colour}" stroke-width="{line.width}"' + ' stroke-dasharray="5 5"' * line.dashed
        nodes.append(f'<path d="{path_of(line.points)}" fill="none" {stroke}/>')
    for (x, y), colour, radius, id in scene.discs:
        named = "" if id is None else f' data-id="{quoted(id)}"'
        at = f'cx="{number(x)}" cy="{number(y)}" r="{number(radius)}"'
        nodes.append(f'<circle{named} {at} fill="{colour}" stroke="{_INK}"/>')
    for (x, y), text, height, colour, bold in scene.labels:
        font = f'font-size="{height}" fill="{colour}"' + ' font-weight="700"' * bold
        nodes.append(f'<text x="{number(x)}" y="{number(y + height * 0.35)}" {font}>{quoted(text)}</text>')
    return "\n".join([*nodes, "</svg>"])


def loads_png(
    plan: Plan,
    circuits: Sequence[Circuit],
    loads: Mapping[str, float],
    switches: Collection[str] | None = None,
    language: str = "en",
) -> bytes:
    """The picture of `draw_loads`, for documents that cannot hold SVG."""
    from matplotlib.collections import LineCollection
    from matplotlib.figure import Figure
    from matplotlib.patches import Circle

    scene = _Scene(plan, circuits, loads, switches, language)
    left, top, right, bottom = scene.box
    # At 72 to the inch, a pixel of the scene is a point of type.
    figure = Figure(figsize=((right - left) / 72, (bottom - top) / 72))
    axes = figure.add_axes((0, 0, 1, 1), xlim=(left, right), ylim=(bottom, top))
    axes.set_axis_off()
    tracks = LineCollection(
        [line.points for line in scene.lines],
        colors=[line.colour for line in scene.lines],
        linewidths=[line.width for line in scene.lines],
        linestyles=["--" if line.dashed else "-" for line in scene.lines],
        capstyle="round",
    )
    axes.add_collection(tracks, autolim=False)
    for disc in scene.discs:
        axes.add_artist(Circle(disc.centre, disc.radius, facecolor=disc.colour, edgecolor=_INK, zorder=3))
    for (x, y), text, height, colour, bold in scene.labels:
        # The type that matplotlib brings is wider than that for which labels are spaced.
        weight, size = "bold" if bold else "normal", height * 0.88
        axes.text(x, y, text, size=size, color=colour, weight=weight, ha="center", va="center", parse_math=False)
    picture = io.BytesIO()
    dpi = 72 * min(2.0, _WIDEST / max(right - left, bottom - top))
    figure.savefig(picture, format="png", dpi=max(dpi, 10), facecolor="white")
    return picture.getvalue()
