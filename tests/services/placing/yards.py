"""An invented network, whose stations are parallel tracks with crossovers and sidings at random."""

from random import Random

from benchmarks.roughening import roughened
from tests.ingest.osm.extracts import Sketch

APART = 12_000


def _station(sketch, west, seed, name, step):
    chance, tracks = Random(seed), {y: {west + 2 * y, west + 1400 - 2 * y} for y in range(0, 50, 10)}
    for x in range(west + 100, west + 1300, step):
        y, (near, far) = chance.randrange(0, 40, 10), chance.sample((x, x + 50), 2)
        if chance.random() < 0.2:
            tracks[40].add(near)
            sketch.way((near, 40), (far, 45)).node((far, 45), railway="buffer_stop")
        else:
            tracks[y].add(near)
            tracks[y + 10].add(far)
            sketch.way((near, y), (far, y + 10))
    tracks[0] |= {west - APART // 2, west + APART // 2}
    for y, stops in tracks.items():
        sketch.way(*((x, y) for x in sorted(stops)))
    sketch.node((west + 700, -30), railway="station", name=name)


def network(*seeds, step=60):
    """Stations with one seed are built to one pattern. Each has a crossover or a siding at every `step` metres."""
    sketch = Sketch()
    for number, seed in enumerate(seeds):
        _station(sketch, number * APART, seed, f"Station {number}", step)
    return sketch


def station(plans, number):
    return next(plan for plan in plans if plan.name == f"Station {number}")


def drawn(seed, **manner):
    """A rough plan of the station of this seed, with no names, lengths or positions."""
    return roughened(station(network(seed).read().plans, 0), Random(seed), **manner)[0]
