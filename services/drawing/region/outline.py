"""A region's outline: its stations and hauls, coloured by their most severe findings."""

from collections.abc import Iterator, Sequence
from math import sqrt
from typing import NamedTuple

from railgraph.model.ground import Ground
from railgraph.model.items import Point
from railgraph.model.language import Text
from railgraph.model.network import Network, NetworkPlace
from railgraph.model.survey import is_unnamed
from railgraph.services.drawing.canvas.canvas import Canvas, Lettering, number, path_of, quoted, shortened, width_of
from railgraph.services.drawing.region.layout import WIDTH, Panel, panels_of

_ROOT = "railgraph-region"
_MARGIN, _GAP, _ASPECT = (70, 36), 8, 16 / 10
#: No more names than these could have room, and seeking it is slow.
_MOST_NAMED = 400
_NAME = Lettering("rg-name", 12)
#: Each state's colour, the size of its dot, and its meaning. The gravest is last, so that it is drawn on top.
_STATES = {
    "bare": ("#fff", 0.7, Text("no plan", "нет плана")),
    "sound": ("#2e9e5b", 0.8, Text("no errors or warnings", "без ошибок и предупреждений")),
    "warning": ("#e8a013", 1.0, Text("warnings", "предупреждения")),
    "error": ("#d62f2f", 1.3, Text("errors", "ошибки")),
}
#: The colour of a finding's pin, the gravest last.
_PINS = {"waived": "#b8bec6", "note": "#2f7fd6", "warning": "#e8a013", "error": "#d62f2f"}
_PIN_LEGEND = Text("a finding; blue is a note, grey is waived", "замечание; синее — примечание, серое — согласовано")
_COUNTS = Text("errors: {}, warnings: {}, notes: {}", "ошибок: {}, предупреждений: {}, примечаний: {}")
_RULES = {
    "text": "font:11px Arial,'Liberation Sans',Helvetica,sans-serif;fill:#68717c",
    ".rg-name": "font-size:12px;fill:#1b1f24;text-anchor:middle;paint-order:stroke;stroke:#fff;stroke-width:3",
    "path": "fill:none;stroke:#9aa3ad;stroke-linecap:round",
    "circle": "stroke:#fff",
    "g.rg-bare circle": "stroke:#68717c;stroke-width:.8",
    **{f".rg-{state} circle": f"fill:{colour}" for state, (colour, _, _) in _STATES.items()},
    **{f".rg-{state} path": f"stroke:{_STATES[state][0]}" for state in ("warning", "error")},
    "path.rg-pin": "stroke:#1b1f24;stroke-width:.3",
    **{f"path.rg-pin-{state}": f"fill:{colour}" for state, colour in _PINS.items()},
    ".lit circle": "stroke:#e0007a;stroke-width:3",
    ".lit path": "stroke:#e0007a",
}
_STYLE = "".join(f".{_ROOT} {selector}{{{rule}}}" for selector, rule in _RULES.items())


class Pin(NamedTuple):
    """A finding on the ground."""

    ground: Ground
    #: Its severity, or "waived".
    state: str
    #: Of a finding that the page lists: its `data-id`, and its tooltip.
    id: str = ""
    title: str = ""


def _pin(at: Point, state: str, id: str = "", title: str = "") -> str:
    """A triangle that points down at its spot, and so is no station."""
    named, tooltip = f' data-id="{quoted(id)}"' * bool(id), f"<title>{quoted(title)}</title>" * bool(title)
    shape = f'd="M{number(at[0])} {number(at[1])}l-2.5-6h5z"'
    return f'<path class="rg-pin rg-pin-{state}" {shape}{named}>{tooltip}</path>'


def _state(place: NetworkPlace) -> str:
    return "error" if place.errors else "warning" if place.warnings else "sound" if place.described else "bare"


def _group(place: NetworkPlace, content: str, language: str) -> str:
    counts = _COUNTS.say(language).format(place.errors, place.warnings, place.notes)
    opening = f'<g class="rg-{_state(place)}" data-id="{quoted(place.key)}">'
    return f"{opening}<title>{quoted(place.name)}: {counts}</title>{content}</g>"


def _rows(sizes: list[Point], room: float) -> tuple[list[Point], Point]:
    """The corner of each frame, in rows of this width, and the size of them all."""
    corners = []
    x = y = tallest = widest = 0.0
    for width, height in sizes:
        if x and x + width > room + 1:
            x, y, tallest = 0, y + tallest + _GAP, 0
        corners.append((x, y))
        x, tallest, widest = x + width + _GAP, max(tallest, height), max(widest, x + width)
    return corners, (widest, y + tallest)


def _shelved(panels: list[Panel]) -> Iterator[tuple[Panel, Point, Point]]:
    """Each panel with the corner and the size of its frame, in the rows that come out largest on a wide screen."""
    sizes = [
        (panel.size[0] + 2 * _MARGIN[0], panel.size[1] + 2 * _MARGIN[1] + 14 * bool(panel.scale)) for panel in panels
    ]
    tries = (_rows(sizes, WIDTH * 1.1**step) for step in range(30))
    corners, _ = min(tries, key=lambda rows: max(rows[1][0], rows[1][1] * _ASPECT))
    return zip(panels, corners, sizes, strict=True)


def _frame(panel: Panel, corner: Point, size: Point, framed: bool, language: str) -> Iterator[str]:
    (x, y), (width, height) = corner, size
    if framed:
        box = f'x="{number(x)}" y="{number(y)}" width="{number(width)}" height="{number(height)}"'
        yield f'<rect {box} rx="6" fill="none" stroke="#e3e6ea"/>'
    if panel.scale:
        (kilometres, length), left, base = panel.scale, x + 10, y + height - 8
        yield f'<path d="M{number(left)} {number(base - 4)}v4h{number(length)}v-4"/>'
        words = f"{kilometres:g} {Text('km', 'км').say(language)}"
        yield f'<text x="{number(left + 4)}" y="{number(base - 4)}">{words}</text>'


def _stations(
    network: Network, points: dict[str, Point], radii: dict[str, float], sheet: Canvas, language: str
) -> Iterator[str]:
    """The gravest are named first; one whose name has no room keeps only its tooltip."""
    stations = sorted(
        (network.places[key] for key in points),
        key=lambda place: (-place.errors, -place.warnings, is_unnamed(place.name), not place.described),
    )
    sizes = {station.key: radii[station.key] * _STATES[_state(station)][1] for station in stations}
    for key, (x, y) in points.items():
        sheet.cover((x - sizes[key], y - sizes[key], x + sizes[key], y + sizes[key]))
    drawn = []
    for rank, station in enumerate(stations):
        (x, y), radius = points[station.key], sizes[station.key]
        spots = [
            ((x + dx * (radius + 2), y + dy * (radius + 2)), (dx, dy)) for dx, dy in ((0, -1), (0, 1), (1, 0), (-1, 0))
        ]
        count = f" · {station.errors + station.warnings}" * bool(station.errors + station.warnings)
        worth = rank < _MOST_NAMED and (station.errors or not is_unnamed(station.name))
        tries = (sheet.label(shortened(station.name, most) + count, _NAME, spots) for most in (24, 14) if worth)
        label = next(filter(None, tries), None)
        dot = f'<circle cx="{number(x)}" cy="{number(y)}" r="{number(radius)}" stroke-width="{number(radius / 6)}"/>'
        drawn.append(_group(station, dot + (label[0] if label else ""), language))
    return reversed(drawn)


def _legend(network: Network, pinned: bool, y: float, sheet: Canvas, language: str) -> Iterator[str]:
    x = 12.0
    for state, (_, size, meaning) in reversed(_STATES.items()):
        words = meaning.say(language)
        yield f'<g class="rg-{state}"><circle cx="{number(x)}" cy="{number(y)}" r="{number(5 * size)}"/></g>'
        yield f'<text x="{number(x + 11)}" y="{number(y + 4)}">{words}</text>'
        x += width_of(words, 10) + 34
    if pinned:
        words = _PIN_LEGEND.say(language)
        yield f'<path d="M{number(x)} {number(y + 5)}l-4-10h8z" style="fill:{_PINS["warning"]}"/>'
        yield f'<text x="{number(x + 11)}" y="{number(y + 4)}">{words}</text>'
        x += width_of(words, 10) + 34
    if network.credit:
        yield f'<text x="{number(x)}" y="{number(y + 4)}">{network.credit}</text>'
        x += width_of(network.credit, 10)
    sheet.cover((0, y - 10, x, y + 10))


def draw_region(network: Network, *, language: str = "en", pins: Sequence[Pin] = ()) -> str:
    """SVG. Each station and haul is a group with its key in `data-id`."""
    sheet, panels = Canvas(), panels_of(network, [pin.ground for pin in pins])
    spots: dict[int, Point] = {}
    frames: list[str] = []
    points: dict[str, Point] = {}
    radii: dict[str, float] = {}
    for panel, (x, y), size in _shelved(panels):
        frames += _frame(panel, (x, y), size, len(panels) > 1, language)
        sheet.cover_line([(x, y), (x + size[0], y), (x + size[0], y + size[1]), (x, y + size[1]), (x, y)], 0.1)
        points |= {key: (x + _MARGIN[0] + at[0], y + _MARGIN[1] + at[1]) for key, at in panel.points.items()}
        spots |= {key: (x + _MARGIN[0] + at[0], y + _MARGIN[1] + at[1]) for key, at in panel.spots.items()}
        radii |= dict.fromkeys(
            panel.points, min(7.0, max(2.5, (60 if len(panels) == 1 else 30) / sqrt(len(panel.points) or 1)))
        )
    hauls = []
    for haul in network.places.values():
        if len(haul.joins) == 2:
            line, width = [points[key] for key in haul.joins], radii[haul.joins[0]] / 2.5
            hauls.append(_group(haul, f'<path d="{path_of(line)}" stroke-width="{number(width)}"/>', language))
            if len(points) < 100:
                sheet.cover_line(line, width / 2)
    nodes = [*frames, *hauls, *_stations(network, points, radii, sheet, language)]
    for index in sorted(spots, key=lambda index: list(_PINS).index(pins[index].state)):
        nodes.append(_pin(spots[index], *pins[index][1:]))
    nodes += _legend(network, bool(pins), sheet.bounds[3] + 18, sheet, language)
    left, top, right, bottom = sheet.bounds
    x, y, width, height = round(left - 4), round(top - 4), round(right - left + 8), round(bottom - top + 8)
    size_of = f'width="{width}" height="{height}"'
    root = f'<svg xmlns="http://www.w3.org/2000/svg" class="{_ROOT}" viewBox="{x} {y} {width} {height}" {size_of}'
    opening = [f'{root} aria-label="{quoted(network.region)}">', f"<style>{_STYLE}</style>"]
    return "\n".join([*opening, f'<rect x="{x}" y="{y}" {size_of} fill="#fff"/>', *nodes, "</svg>"])
