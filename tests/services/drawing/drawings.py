"""Read a drawing back from its SVG, and measure it."""

import re
from itertools import combinations, pairwise
from math import dist

from lxml import etree

from railgraph.model.builder import join
from railgraph.model.items import Element, Port
from railgraph.model.kinds import SHAPES, Kind
from railgraph.model.plan import Plan
from railgraph.services.circuits.derive import derive_circuits
from railgraph.services.drawing.canvas.canvas import width_of
from railgraph.services.drawing.canvas.style import STYLE
from railgraph.services.drawing.plan.svg import draw_plan

SVG = "{http://www.w3.org/2000/svg}"


def drawn(plan, **options):
    return etree.fromstring(draw_plan(plan, derive_circuits(plan), **options).encode())


def nodes_of(root):
    return {node.get("data-id"): node for node in root.iterfind(".//*[@data-id]")}


def texts_of(node):
    return [text.text for text in node.iter(f"{SVG}text")]


def lines_of(node, style=None):
    """The points of each path under the node, of one style if given."""
    return [
        [tuple(map(float, point.split())) for point in part.rstrip("Z").split("L")]
        for path in node.iter(f"{SVG}path")
        if style is None or path.get("class") == f"rg-{style}"
        for part in path.get("d").split("M")[1:]
    ]


def _box(text):
    rule = re.search(rf"\.{text.get('class')}{{font-size:(\d+)px([^}}]*)", STYLE)
    size, x, y = int(rule[1]), float(text.get("x")), float(text.get("y"))
    width = width_of(text.text, size)
    left = x if "text-anchor:start" in rule[2] else x - width / 2
    return left, y - 0.8 * size, left + width, y + 0.15 * size


def _side(a, b, point):
    return ((b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0])) / (dist(a, b) or 1)


def _cross(first, second):
    return all(_side(*a, b[0]) * _side(*a, b[1]) < -0.01 for a, b in ((first, second), (second, first)))


def _meet(a, b):
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def _span(*points):
    xs, ys = zip(*points, strict=True)
    return min(xs) - 0.01, min(ys) - 0.01, max(xs) + 0.01, max(ys) + 0.01


def _through(box, a, b):
    sides = [_side(a, b, (box[x], box[y])) for x in (0, 2) for y in (1, 3)]
    return min(sides) <= 0 <= max(sides)


def _circles(node):
    for circle in node.iter(f"{SVG}circle"):
        x, y, r = (float(circle.get(key)) for key in ("cx", "cy", "r"))
        yield x - r, y - r, x + r, y + r


def label_collisions(root):
    """Each label that touches another, a symbol or a track, or leaves the sheet. Its own leader may touch it."""
    boxes = [(text.text, _box(text)) for text in root.iter(f"{SVG}text")]
    leaders = lines_of(root, "faint")
    segments = [(_span(*pair), pair) for line in lines_of(root) if line not in leaders for pair in pairwise(line)]
    circles = list(_circles(root))
    x, y, width, height = map(float, root.get("viewBox").split())
    found = [(a, b) for (a, first), (b, second) in combinations(boxes, 2) if _meet(first, second)]
    for text, box in boxes:
        found += [(text, pair) for span, pair in segments if _meet(box, span) and _through(box, *pair)]
        found += [(text, circle) for circle in circles if _meet(box, circle)]
        if box[0] < x or box[1] < y or box[2] > x + width or box[3] > y + height:
            found.append((text, "off the sheet"))
    return found


def lenses_on_tracks(root):
    """The signals through whose lenses a track runs."""
    nodes = nodes_of(root)
    tracks = [line for node in nodes.values() if node.get("data-circuit") for line in lines_of(node)]
    segments = [(_span(*pair), pair) for line in tracks for pair in pairwise(line)]
    return [
        id
        for id, node in nodes.items()
        if any("lens" in circle.get("class", "") for circle in node.iter(f"{SVG}circle"))
        and any(_meet(box, span) and _through(box, *pair) for box in _circles(node) for span, pair in segments)
    ]


def _segment_pairs(geometry):
    segments = [(id, pair, _span(*pair)) for id, line in geometry.lines.items() for pair in pairwise(line)]
    return [(a, b, first, second) for (a, first, p), (b, second, q) in combinations(segments, 2) if _meet(p, q)]


def crossings(geometry):
    return [(a, b) for a, b, first, second in _segment_pairs(geometry) if _cross(first, second)]


def overlaps(geometry):
    """The tracks that run along one another."""
    return [
        (a, b)
        for a, b, first, second in _segment_pairs(geometry)
        if dist(*first) > 1
        and all(abs(_side(*first, point)) < 0.5 for point in second)
        and dist(*first) + dist(*second) - max(dist(p, q) for p, q in combinations((*first, *second), 2)) > 1
    ]


def tangle(chance, size):
    """Elements of any kind joined at random, with unused ports, and with lengths, ordinates and positions that lie."""
    plan = Plan()
    for n in range(size):
        element = plan.add(Element(f"e{n}", chance.choice([*Kind, Kind.SWITCH, Kind.JOINT]), name=f"N{n}"))
        element.ordinate = chance.choice([None, 0.0, chance.uniform(-999, 999), float("nan"), 1e300])
        element.position = chance.choice([None, (0, 0), (chance.randrange(9), chance.randrange(3)), (1e300, -1e300)])
        element.attributes["hand"] = chance.choice(["left", "right", 7])
    ports = [Port(id, number) for id, element in plan.elements.items() for number in SHAPES[element.kind].ports]
    chance.shuffle(ports)
    for a, b in zip(ports[::2], ports[1::2], strict=False):
        if chance.random() < 0.9:
            join(plan, a, b, chance.choice([None, 0.0, -5.0, chance.uniform(0, 900), float("inf")]))
    return plan
