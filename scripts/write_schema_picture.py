"""Rewrite docs/images/schema.svg. Only the layout is here: each arrow must be declared in queries/schema/graph.py."""

from itertools import pairwise
from math import dist
from pathlib import Path
from textwrap import wrap

from railgraph.queries.schema.graph import NODES
from railgraph.queries.schema.relationships import RELATIONSHIPS

PICTURE = Path(__file__).resolve().parents[1] / "docs" / "images" / "schema.svg"

_Spot = tuple[float, float]
_WIDTH, _HEIGHT, _COLUMN, _ROW = 168, 50, 256, 108
#: The outline and the fill of each group's boxes.
_GROUPS = {
    "Network": ("#1f5fa8", "#e6f0fb"),
    "Plans": ("#1d7a4f", "#e5f5ec"),
    "Maps": ("#a8620f", "#fdf1df"),
    "Audit": ("#b3324b", "#fce9ed"),
}
_PLACE = "Station|Haul"
_BOXES = {
    "Document": ("Network", 1, 0),
    "Region": ("Network", 1, 1),
    _PLACE: ("Network", 1, 2),
    "MapSection": ("Maps", 0, 2),
    "Post": ("Maps", 0, 3),
    "MapObject": ("Maps", 0, 4),
    "Finding": ("Audit", 1, 3),
    "Plan": ("Plans", 3, 2),
    "DerivedRoute": ("Plans", 3, 3),
    "Element": ("Plans", 2, 4),
    "Circuit": ("Plans", 4, 4),
    "Port": ("Plans", 2, 5),
    "CircuitEnd": ("Plans", 3, 5),
    "Mark": ("Plans", 4, 5),
    "Equipment": ("Plans", 3, 6),
}
#: From, the relationships, to, and the corners on the way.
_ARROWS: list[tuple[str, str, str, list[_Spot]]] = [
    ("Region", "HAS_DOCUMENT", "Document", []),
    (_PLACE, "IN_REGION", "Region", []),
    ("Document", "HOLDS", "MapSection", [(0, 0)]),
    ("Document", "HOLDS", "Plan", [(3, 0)]),
    ("MapSection", "PASSES", _PLACE, []),
    ("Plan", "DESCRIBES", _PLACE, []),
    ("MapSection", "CONTAINS", "Post", []),
    ("Post", "HAS_OBJECT", "MapObject", []),
    ("MapObject", "SAME_AS", "Element", []),
    ("Finding", "AT", _PLACE, []),
    ("Finding", "ABOUT", "Element", []),
    ("Plan", "CONTAINS", "Element", [(2, 2.7)]),
    ("Plan", "CONTAINS", "Circuit", [(4, 2.7)]),
    ("Plan", "OFFERS", "DerivedRoute", []),
    ("DerivedRoute", "STARTS_AT ENDS_AT", "Element", []),
    ("DerivedRoute", "RUNS_OVER", "Circuit", []),
    ("Element", "IN_CIRCUIT", "Circuit", []),
    ("Element", "HAS_PORT", "Port", []),
    ("Circuit", "HAS_MARK", "Mark", []),
    ("Circuit", "HAS_END", "CircuitEnd", []),
    ("CircuitEnd", "STANDS_AT", "Element", []),
    ("CircuitEnd", "HAS_EQUIPMENT", "Equipment", []),
]
_STYLE = (
    "text{font:13px 'Segoe UI',Helvetica,Arial,sans-serif;fill:#4a5565}.box{font-size:16px;font-weight:600}"
    ".link{font:11px Consolas,Menlo,'DejaVu Sans Mono',monospace;fill:#273142}.box,.link{text-anchor:middle}"
)


def _declared(start: str, end: str) -> list[str]:
    starts, ends = set(start.split("|")), set(end.split("|"))
    return [each.name for each in RELATIONSHIPS if starts & {*each.start.split("|")} and ends & {*each.end.split("|")}]


def _at(column: float, row: float) -> _Spot:
    return 108 + column * _COLUMN, 52 + row * _ROW


def _rim(centre: _Spot, towards: _Spot) -> _Spot:
    """Where a line from the middle of a box leaves it."""
    dx, dy = towards[0] - centre[0], towards[1] - centre[1]
    share = 1 / max(abs(dx) / (_WIDTH / 2 + 2), abs(dy) / (_HEIGHT / 2 + 2))
    return centre[0] + share * dx, centre[1] + share * dy


def _arrow(start: str, names: str, end: str, corners: list[_Spot]) -> str:
    if undeclared := set(names.split()) - set(_declared(start, end)):
        raise ValueError(f"the schema has no {', '.join(undeclared)} from {start} to {end}")
    spots = [_at(*spot) for spot in (_BOXES[start][1:], *corners, _BOXES[end][1:])]
    spots = [_rim(*spots[:2]), *spots[1:-1], _rim(spots[-1], spots[-2])]
    a, b = max(pairwise(spots), key=lambda leg: dist(*leg))
    x, y, text = (a[0] + b[0]) / 2, (a[1] + b[1]) / 2, ", ".join(names.split())
    width = 6.7 * len(text) + 8
    return (
        f'<polyline points="{" ".join(f"{x:.0f},{y:.0f}" for x, y in spots)}" fill="none" stroke="#7b8696" '
        'stroke-width="1.5" stroke-linejoin="round" marker-end="url(#head)"/>'
        f'<rect x="{x - width / 2:.0f}" y="{y - 8:.0f}" width="{width:.0f}" height="16" fill="#fff"/>'
        f'<text class="link" x="{x:.0f}" y="{y + 4:.0f}">{text}</text>'
    )


def _box(label: str) -> str:
    group, column, row = _BOXES[label]
    (x, y), (outline, fill) = _at(column, row), _GROUPS[group]
    loops = ", ".join(_declared(label, label))
    return (
        f'<rect x="{x - _WIDTH / 2:.0f}" y="{y - _HEIGHT / 2:.0f}" width="{_WIDTH}" height="{_HEIGHT}" rx="9" '
        f'fill="{fill}" stroke="{outline}" stroke-width="1.5"/>'
        f'<text class="box" x="{x}" y="{y + (-2 if loops else 6)}" style="fill:{outline}">'
        f"{label.replace('|', ', ')}</text>"
    ) + (f'<text class="link" x="{x}" y="{y + 15}">↻ {loops}</text>' if loops else "")


def _notes() -> list[str]:
    """The key, and all that the schema has and the picture leaves out."""
    parts = [
        f'<rect x="1000" y="{30 + 26 * n}" width="26" height="16" rx="4" fill="{fill}" stroke="{outline}"/>'
        f'<text x="1036" y="{43 + 26 * n}">{group}</text>'
        for n, (group, (outline, fill)) in enumerate(_GROUPS.items())
    ]
    parts.append('<text x="1008" y="147">↻</text><text x="1036" y="147">Links two of its kind</text>')
    drawn = {label for box in _BOXES for label in box.split("|")}
    drawn |= {name for _, names, _, _ in _ARROWS for name in names.split()}
    drawn |= {name for box in _BOXES for name in _declared(box, box)}
    lines = []
    for what, names in (
        ("Other labels", dict.fromkeys(node.labels.partition(":")[0] for node in NODES)),
        ("Other relationships", [each.name for each in RELATIONSHIPS]),
    ):
        lines += [*wrap(f"{what}: {', '.join(name for name in names if name not in drawn)}.", 56), ""]
    return parts + [f'<text x="24" y="{580 + 19 * n}">{line}</text>' for n, line in enumerate(lines) if line]


def picture() -> str:
    return "\n".join(
        [
            '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1240 752" width="1240" height="752">',
            f"<title>The railgraph schema</title><style>{_STYLE}</style>",
            '<marker id="head" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">'
            '<path d="M0 1 10 5 0 9z" fill="#7b8696"/></marker><rect width="1240" height="752" rx="12" fill="#fff"/>',
            *(_arrow(*arrow) for arrow in _ARROWS),
            *map(_box, _BOXES),
            *_notes(),
            "</svg>\n",
        ]
    )


if __name__ == "__main__":
    PICTURE.write_text(picture(), "utf-8")
