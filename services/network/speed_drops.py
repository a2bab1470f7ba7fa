"""Where the speed limit falls for a train that runs straight on."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from railgraph.model.ground import Ground, metres_between, part_way
from railgraph.model.items import Track
from railgraph.model.plan import Plan
from railgraph.model.walks import straight_on
from railgraph.model.zones import Zone, ZoneKind

#: Metres by which two zones may miss each other through rounding.
_SLACK = 0.01


class SpeedDrop(NamedTuple):
    place: str
    #: km/h.
    before: float
    after: float
    drop: float
    track: str
    towards: str
    line_number: str | None
    latitude: float | None
    longitude: float | None


def _limits(track: Track, port: tuple[str, int]) -> list[Zone]:
    """Those for every train that leaves this port."""
    zones = track.zones_from(port)
    return [zone for zone in zones if zone.kind is ZoneKind.SPEED and zone.direction >= 0 and not zone.label]


def _speed_at(limits: list[Zone], offset: float) -> float | None:
    return min((zone.value for zone in limits if zone.value and zone.start <= offset <= zone.end), default=None)


def _ground_at(course: tuple[Ground, ...], offset: float) -> Ground | None:
    for start, end in pairwise(course):
        if offset <= (metres := metres_between(start, end)):
            return part_way(start, end, offset / metres) if metres else start
        offset -= metres
    return course[-1] if course else None


def speed_drops(plan: Plan, place: str) -> Iterator[SpeedDrop]:
    for port, track in plan.links.items():
        limits, arriving = _limits(track, port), None
        # The train came by the port to which this one leads straight on.
        way_in = port[0], straight_on(plan.elements[port[0]].kind, port[1])
        if limits and (behind := plan.links.get(way_in)):
            arriving = _speed_at(_limits(behind, behind.other(way_in)), (behind.length or 0) - _SLACK)
        for offset in sorted({zone.start for zone in limits}):
            before = _speed_at(limits, offset - _SLACK) if offset > _SLACK else arriving
            if before and (after := _speed_at(limits, offset + _SLACK)) and after < before:
                ground = _ground_at(track.course if port == track.a else track.course[::-1], offset)
                north, east = (round(degrees, 7) for degrees in ground) if ground else (None, None)
                towards, line = plan.elements[track.other(port).element].label, track.attributes.get("line_number")
                number = None if line is None else str(line)
                yield SpeedDrop(
                    place, before, after, round(before - after, 1), track.label, towards, number, north, east
                )
