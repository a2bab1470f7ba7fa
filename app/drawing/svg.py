"""Draw a plan, or a mark, as one standalone SVG."""

from collections.abc import Mapping, Sequence

from railgraph.drawing import labels
from railgraph.drawing.geometry import Geometry, Guide
from railgraph.drawing.layout import Grid, lay_out
from railgraph.drawing.sheet import Lettering, Sheet, number, path_of, quoted, shortened
from railgraph.drawing.symbols import draw_symbol
from railgraph.model.circuit import Circuit, NameOrigin
from railgraph.model.kinds import DIVERGING, SHAPES, STRAIGHT, Kind
from railgraph.model.plan import Plan
from railgraph.services.marks import plan_of_mark

__all__ = ["Guide", "draw_mark", "draw_plan", "guide"]

_GRID = Grid(30, 48, 10, 9)
_STYLE = (
    ".railgraph-plan{font-family:Arial,sans-serif;text-anchor:middle}"
    ".railgraph-plan path,.railgraph-plan circle{fill:none;stroke:#111;stroke-width:1.3}"
    ".railgraph-plan .bold,.railgraph-plan .track{stroke-width:2}.railgraph-plan .solid{fill:#111}"
    ".railgraph-plan .lit{stroke:#e0218a}.railgraph-plan text{font-size:11px}"
)


def _geometry(plan: Plan, like: Guide) -> Geometry:
    return lay_out(plan, _GRID, like)


def guide(plan: Plan, pairs: Mapping[str, str]) -> Guide:
    """How to draw another plan like this one. `pairs` maps the other's ids to this plan's."""
    geometry = _geometry(plan, Guide())
    found = Guide()
    for other, own in pairs.items():
        if own in geometry.places:
            found.places[other] = geometry.places[own]
            if plan.elements[own].kind is Kind.SWITCH:
                found.below[other] = geometry.headings[own, DIVERGING][1] > geometry.headings[own, STRAIGHT][1]
    return found


def draw_plan(
    plan: Plan,
    circuits: Sequence[Circuit],
    *,
    title: str | None = None,
    language: str = "en",
    like: Guide | None = None,
) -> str:
    geometry, sheet = _geometry(plan, like or Guide()), Sheet()
    parts, pens = [], []
    circuit_of = {id: circuit.id for circuit in circuits for id in circuit.tracks}
    for id, line in geometry.lines.items():
        sheet.cover_line(line, 4)
        ids = f'data-id="{quoted(id)}" data-circuit="{quoted(circuit_of.get(id, ""))}"'
        parts.append(f'<path class="track" {ids} d="{path_of(line)}"/>')
    for id, element in plan.elements.items():
        ways = {port: geometry.headings[id, port] for port in SHAPES[element.kind].ports}
        pens.append((element, draw_symbol(sheet, element, geometry.places[id], ways, 0), ways))
    for element, pen, ways in pens:
        spots = labels.by_element(element, pen, ways)
        label = sheet.label(shortened(element.name), Lettering("name", 11), spots) if element.name else None
        parts.append(f'<g data-id="{quoted(element.id)}">{"".join(pen.strokes)}{label[0] if label else ""}</g>')
    for circuit in circuits:
        if circuit.name_origin is not NameOrigin.NONE:
            spots = labels.by_lines([geometry.lines[id] for id in circuit.tracks], 6)
            if label := sheet.label(shortened(circuit.name), Lettering("circuit", 11), spots):
                parts.append(label[0])
    left, top, right, bottom = sheet.bounds
    x, y, width, height = map(number, (left - 20, top - 20, right - left + 40, bottom - top + 40))
    size = f'width="{width}" height="{height}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="railgraph-plan" viewBox="{x} {y} {width} {height}" {size}>'
        f'<title>{quoted(title or "")}</title><style>{_STYLE}</style><rect x="{x}" y="{y}" {size} fill="#fff"/>'
        f"{''.join(parts)}</svg>"
    )


def draw_mark(mark: str) -> str:
    return draw_plan(plan_of_mark(mark), [])
