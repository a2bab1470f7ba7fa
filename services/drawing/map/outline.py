"""The outline of a map on the ground, north up, drawn from its posts alone."""

from collections.abc import Iterator, Mapping
from math import cos, radians

from railgraph.model.finding import Severity
from railgraph.model.ground import METRES_A_DEGREE, Ground
from railgraph.model.items import Point
from railgraph.model.kilometres import Ruler
from railgraph.model.language import Text
from railgraph.model.maps import Map, MapSection
from railgraph.services.drawing.canvas.canvas import Canvas, number, path_of, shortened
from railgraph.services.drawing.canvas.geometry import round_length
from railgraph.services.drawing.canvas.style import NAME, NOTE
from railgraph.services.drawing.map import symbols
from railgraph.services.drawing.map.line_diagram import drawn_at, kilometre_in_words
from railgraph.services.drawing.plan.svg import svg_document, svg_heading
from railgraph.services.maps.stops import ground_at, stops_of
from railgraph.services.maps.wording import spelled

_KIND = Text("on-board map, on the ground", "электронная карта на местности")
_UNBOUND = Text("The map is not bound to the ground.", "Карта не привязана к местности.")
_SCALE = Text("{:g} km; north is up", "{:g} км; север сверху")
_WIDTH, _HEIGHT = 1000, 320
#: With more sections than these, the kilometres of their ends would crowd out the stations.
_FEW = 8
_BESIDE = ((0, -1), (0, 1), (1, 0), (-1, 0), (1, -1), (-1, -1), (1, 1), (-1, 1))


class _Projection:
    def __init__(self, spots: list[Ground]) -> None:
        # Degrees east of the first post, so that a line across the 180th meridian stays whole.
        self._meridian = spots[0].longitude
        norths, easts = [spot.latitude for spot in spots], [self._east(spot) for spot in spots]
        self._narrowing = max(cos(radians((min(norths) + max(norths)) / 2)), 0.01)
        wide, high = (max(easts) - min(easts)) * self._narrowing, max(norths) - min(norths)
        #: Units of the drawing for a degree north.
        self.scale = 1 / max(wide / _WIDTH, high / _HEIGHT, 1e-5)
        self._corner = max(norths), min(easts)

    def _east(self, spot: Ground) -> float:
        return (spot.longitude - self._meridian + 180) % 360 - 180

    def __call__(self, spot: Ground) -> Point:
        north, west = self._corner
        return (self._east(spot) - west) * self._narrowing * self.scale, (north - spot.latitude) * self.scale


def _marks(section: MapSection, marked: Mapping[str, Severity]) -> Iterator[tuple[str, str, Ground]]:
    bound = sorted((post for post in section.posts if post.location), key=lambda post: post.coordinate)
    ruler = Ruler(section)
    for post in section.posts:
        things = [(post.id, "", post.coordinate)] if post.id in marked else []
        things += [(item.id, item.name, drawn_at(post, item)) for item in post.objects if item.id in marked]
        for id, name, coordinate in things:
            metres = ruler.metres(coordinate, post.coordinate)
            if spot := (post.location if id == post.id else None) or ground_at(bound, ruler, metres):
                yield id, f"{name} {spelled(coordinate)}".strip(), spot


def _scale_bar(sheet: Canvas, project: _Projection, language: str) -> str:
    kilometres = round_length(150 / project.scale * METRES_A_DEGREE / 1000)
    length, (left, _, _, bottom) = kilometres * 1000 / METRES_A_DEGREE * project.scale, sheet.bounds
    sheet.cover((left, bottom, left + length + 150, bottom + 28))
    words = symbols.caption(_SCALE.say(language).format(kilometres), left + length + 8, bottom + 24)
    return f'<path d="M{number(left)} {number(bottom + 17)}v6h{number(length)}v-6"/>{words}'


def _beside(point: Point, reaches: tuple[int, ...]) -> list[tuple[Point, Point]]:
    return [((point[0] + reach * dx, point[1] + reach * dy), (dx, dy)) for reach in reaches for dx, dy in _BESIDE]


def _nodes(sheet: Canvas, map: Map, language: str, marked: Mapping[str, Severity]) -> Iterator[str]:
    spots = [post.location for post in map.posts() if post.location]
    if not spots:
        sheet.cover((0, -12, 260, 6))
        yield symbols.caption(_UNBOUND.say(language), 0, 0)
        return
    project = _Projection(spots)
    for section in map.sections:
        if line := [project(post.location) for post in section.posts if post.location]:
            sheet.cover_line([line[0], *line], 1.5)
            yield symbols.group(section.id, section.title, [f'<path class="rg-section" d="{path_of(line)}"/>'])
    # The longest stations first, since labels go where there is still room.
    stops = sorted(stops_of(map), key=lambda stop: stop.low - stop.high)
    lettering, reaches = (NAME, (8, 14, 22)) if len(stops) < 25 else (NOTE, (5, 9))
    for stop in stops:
        if stop.location:
            x, y = project(stop.location)
            if label := sheet.label(shortened(stop.name), lettering, _beside((x, y), reaches)):
                yield f'<circle class="rg-stop" cx="{number(x)}" cy="{number(y)}" r="2.2"/>{label[0]}'
    for section in map.sections if len(map.sections) <= _FEW else ():
        bound = [(post.coordinate, post.location) for post in section.posts if post.location]
        for coordinate, spot in bound[:1] + bound[1:][-1:]:
            found = sheet.label(kilometre_in_words(coordinate, language), NOTE, _beside(project(spot), (6, 12, 20)))
            yield found[0] if found else ""
    marks = [mark for section in map.sections for mark in _marks(section, marked)]
    radius = 6 if len(marks) < 100 else 3
    # The gravest last, so that they lie on top.
    for id, title, spot in sorted(marks, key=lambda mark: -list(Severity).index(marked[mark[0]])):
        yield symbols.group(id, title, [symbols.ring(*project(spot), radius, marked[id])])
    yield _scale_bar(sheet, project, language)


def draw_outline(
    map: Map, *, title: str | None = None, language: str = "en", marked: Mapping[str, Severity] | None = None
) -> str:
    """Each section is a group with its id in `data-id`, and so is each post or object in `marked`."""
    sheet = Canvas()
    nodes = [symbols.STYLE, *_nodes(sheet, map, language, marked or {})]
    if title:
        nodes.append(svg_heading(sheet, title, _KIND.say(language)))
    return svg_document(sheet, nodes, title, 18)
