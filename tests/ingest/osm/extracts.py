"""Invented extracts, drawn in metres east and north."""

from collections import Counter
from functools import cache
from xml.sax.saxutils import quoteattr

from railgraph.ingest import osm
from railgraph.model.kinds import SHAPES
from railgraph.services.plans.surveys import stitch


def _tags(tags):
    return "".join(f"<tag k={quoteattr(k.replace('__', ':'))} v={quoteattr(v)}/>" for k, v in tags.items())


class Sketch:
    """Nodes are told by their spots. In a tag's key, `__` stands for a colon."""

    def __init__(self, first_id=1):
        self.ids, self.tags, self.ways, self.absent, self._first = {}, {}, [], set(), first_id

    def node(self, spot, **tags):
        self.tags.setdefault(spot, {}).update(tags)
        self.ids.setdefault(spot, self._first + len(self.ids))
        return self

    def way(self, *spots, railway="rail", **tags):
        for spot in spots:
            self.node(spot)
        self.ways.append((spots, {"railway": railway, **tags}))
        return self

    def loop(self, x, name=None, y=0):
        """The loop of a station, off a line that has nodes at `x` and `x + 1000`."""
        self.way((x, y), (x + 50, y + 5), (x + 950, y + 5), (x + 1000, y), service="siding")
        return self.node((x + 500, y - 30), railway="station", name=name) if name else self

    def id(self, spot):
        return f"n{self.ids[spot]}"

    def xml(self, ways_first=False):
        nodes = [
            f'<node id="{id}" lat="{56 + y / 111_341:.7f}" lon="{60 + x / 62_393:.7f}">{_tags(self.tags[x, y])}</node>'
            for (x, y), id in self.ids.items()
            if (x, y) not in self.absent
        ]
        ways = [
            f'<way id="{id}">' + "".join(f'<nd ref="{self.ids[spot]}"/>' for spot in spots) + f"{_tags(tags)}</way>"
            for id, (spots, tags) in enumerate(self.ways, 1)
        ]
        body = [*ways, *reversed(nodes)] if ways_first else [*nodes, *ways]
        return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', '<osm version="0.6">', *body, "</osm>"])

    def read(self):
        return osm.read(self.xml().encode(), "sketch.osm")

    def whole(self):
        return stitch(self.read().plans)

    def drives(self, start, whole=None):
        """The spots of the ends that a train can reach from the end at this spot."""
        plan, spots = whole or self.whole(), {f"n{id}": spot for spot, id in self.ids.items()}
        leaving, reached = [(self.id(start), 1)], set()
        for port in leaving:
            id, number = plan.across(port)
            onward = SHAPES[plan.elements[id].kind].passes[number]
            leaving += [(id, each) for each in onward]
            if not onward:
                reached.add(spots[id.partition(".")[0]])
        return reached


def line(*xs, y=0):
    return [(x, y) for x in xs]


def two_stations(first_id=1):
    sketch = Sketch(first_id).way(*line(-500, 0, 500, 1000, 5000, 9000, 10_000, 10_500), usage="main")
    return sketch.loop(0, "Ольховка").loop(9000, "Берёзки")


def kinds(plan):
    return Counter(element.kind.value for element in plan.elements.values())


@cache
def real(folder, name):
    (path,) = (folder / "osm").glob(f"{name}.*")
    return osm.read(path.read_bytes(), path.name)
