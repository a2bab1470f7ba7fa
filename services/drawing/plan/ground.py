"""Use surveyed positions in drawings: to orient a station, and to draw a whole network to scale."""

from cmath import phase, rect
from collections.abc import Callable, Sequence
from math import cos, floor, log10, radians

from railgraph.model.ground import METRES_A_DEGREE, Ground
from railgraph.model.items import Point
from railgraph.model.kinds import DIVERGING, STRAIGHT, Kind
from railgraph.model.language import Text
from railgraph.model.plan import PlaceKind, Plan
from railgraph.model.survey import is_unnamed
from railgraph.services.drawing.canvas.canvas import Canvas, number, path_of, quoted, shortened
from railgraph.services.drawing.canvas.geometry import Guide, heading, is_below
from railgraph.services.drawing.canvas.style import NAME, NOTE, TINTS
from railgraph.services.drawing.plan.labels import around

#: Pixels along a network's longer side: so many for each root of its stations, within these bounds.
_PER_STATION, _LEAST, _MOST = 260, 900, 6000
_KILOMETRES = Text("km", "км")


def _flattener(middle: Ground) -> Callable[[Ground], complex]:
    """Metres east and south of a place, as the real and imaginary parts."""
    east = METRES_A_DEGREE * cos(radians(middle.latitude))
    return lambda at: complex(((at[1] - middle[1] + 180) % 360 - 180) * east, (middle[0] - at[0]) * METRES_A_DEGREE)


def guide_of_ground(plan: Plan) -> Guide:
    """The station turned so that its tracks run across the sheet, with each switch to its true side."""
    if plan.location is None:
        return Guide()
    flat = _flattener(plan.location)
    # Squares of opposite directions add up, so their sum points at twice the angle of the station's axis.
    chords = [flat(track.course[-1]) - flat(track.course[0]) for track in plan.tracks.values() if track.course]
    turn = rect(1, -phase(sum(chord**2 / abs(chord) for chord in chords if chord)) / 2)

    def place(ground: Ground) -> Point:
        turned = flat(ground) * turn
        return turned.real, turned.imag

    guide = Guide({id: place(element.location) for id, element in plan.elements.items() if element.location})
    for id, element in plan.elements.items():
        legs = [(plan.links.get((id, port)), port) for port in (DIVERGING, STRAIGHT) if element.kind is Kind.SWITCH]
        ways = [
            heading(guide.places[id], place(track.course[1 if track.a == (id, port) else -2]))
            for track, port in legs
            if track and track.course and id in guide.places
        ]
        if len(ways) == 2 and abs(ways[1][0]) > 0.5:
            guide.below[id] = is_below(*ways)
    return guide


def _scale_bar(sheet: Canvas, scale: float, language: str) -> str:
    left, _, _, bottom = sheet.bounds
    kilometres = 10 ** floor(log10(300 / scale / 1000))
    right, y = left + 1000 * kilometres * scale, bottom + 30
    sheet.cover((left, y - 16, right, y + 4))
    bar = path_of([(left, y - 4), (left, y), (right, y), (right, y - 4)])
    words = f"{kilometres:g} {_KILOMETRES.say(language)}"
    return (
        f'<path d="{bar}"/><text class="rg-remark" x="{number((left + right) / 2)}" y="{number(y - 6)}">{words}</text>'
    )


def network_nodes(plans: Sequence[Plan], sheet: Canvas, language: str) -> list[str]:
    """Every track where it lies, north up: stations in colour and hauls in grey, each a group under its name."""
    flat = _flattener(plans[0].location or Ground(0, 0))
    courses = [{id: list(map(flat, track.course)) for id, track in plan.tracks.items()} for plan in plans]
    spots = [spot for own in courses for course in own.values() for spot in course]
    across = max(max(axis) - min(axis) for axis in ([s.real for s in spots], [s.imag for s in spots]))
    stations = [plan for plan in plans if plan.place is PlaceKind.STATION]
    scale = min(max(_PER_STATION * len(stations) ** 0.5, _LEAST), _MOST) / max(across, 1)
    nodes = []
    for count, (plan, own) in reversed(list(enumerate(zip(plans, courses, strict=True)))):
        ink = TINTS[count % len(TINTS)][1] if plan.place is PlaceKind.STATION else "#8b939c"
        nodes.append(f'<g data-place="{quoted(plan.name or "")}"><title>{quoted(plan.name or "")}</title>')
        for id, course in own.items():
            line = list(dict.fromkeys((round(s.real * scale, 1), round(s.imag * scale, 1)) for s in course))
            sheet.cover_line(line * (1 + (len(line) == 1)), 1)
            nodes.append(f'<path data-id="{quoted(id)}" style="stroke:{ink}" d="{path_of(line)}"/>')
        nodes.append("</g>")
    for plan in sorted(stations, key=lambda plan: (is_unnamed(plan.name or ""), -len(plan.elements))):
        spot = flat(plan.location or Ground(0, 0)) * scale
        spaces = [space for reach in (8, 16, 28) for space in around((spot.real, spot.imag), reach)]
        if label := sheet.label(shortened(plan.name or "", 40), NOTE if is_unnamed(plan.name or "") else NAME, spaces):
            nodes.append(label[0])
    return [*nodes, _scale_bar(sheet, scale, language)]
