"""What sets a surveyed plan apart from a drawn one."""

import re
from collections.abc import Iterable
from enum import StrEnum

from railgraph.model.ground import Ground, ellipsoid
from railgraph.model.items import Element, Track
from railgraph.model.plan import Plan

#: OpenStreetMap's licence asks for this line wherever the data is shown.

#: The key in a track's `extra` for the ids of the switches on it whose other tracks the extract lacks.
BRANCHLESS = "branchless_switches"
#: The key in a track's `extra` for its gauges in millimetres, in a network that has more than one.
#: In a plan's `extra`, it is the gauge that most of the network is tagged with.
GAUGES = "gauges"
#: The key in an open end's `extra` for the turntable at which it lies.
TURNTABLE = "turntable"
#: The key in an item's `extra` for the `Fault` that was found at it.
FAULT = "mapping_fault"
#: The key in a junction's `extra` for the ids of the declared relations that are at fault.
RELATIONS = "faulty_relations"

_POSITION = r"\d+\.\d+[NS] \d+\.\d+[EW](?: #\d+)?"
_NAMELESS = rf"(?:{_POSITION}|(?:(?! – ).)+ \d+\.\d km (?:[NS][EW]?|[EW]))(?: \({_POSITION}\))?"
_ONLY_POSITIONS = re.compile(rf"{_NAMELESS}(?: – {_NAMELESS})?(?: \({_POSITION}\))?")
_QUALIFIER = re.compile(rf" \({_POSITION}\)$")


class Fault(StrEnum):
    """A slip of mapping."""

    TOUCHING = "touching"
    DOUBLED = "doubled"
    ANGLE = "angle"
    CROWDED = "crowded"
    SIGNAL = "signal"
    RELATION = "relation"


def gauges(track: Track) -> frozenset[str]:
    """None, where any train may pass."""
    return frozenset(track.extra.get(GAUGES, "").split())


def keeps_gauge(tracks: Iterable[Track]) -> bool:
    """Whether one train can run over these tracks in turn. Over a mixed stretch it keeps the gauge that it came on."""
    possible: frozenset[str] = frozenset()
    for track in tracks:
        here = gauges(track)
        if possible and here and possible.isdisjoint(here):
            return False
        possible = possible & here or here
    return True


def legs_by_angle(switch: Element) -> bool:
    """Whether it is a surveyed switch whose straight leg no tag tells."""
    return switch.location is not None and switch.source.get("railway:turnout_side") not in ("left", "right")


def ground_losses(plans: Iterable[Plan]) -> list[str]:
    """What a writer has to say, if its format has no place for the ground."""
    lost = "Positions on the ground and the courses of tracks are left out."
    credits = {plan.credit for plan in plans if plan.surveyed or any(track.course for track in plan.tracks.values())}
    return [f"{lost} The data is {credit}." if credit else lost for credit in sorted(credits)]


def position_name(ground: Ground) -> str:
    """What stands for a name, or tells namesakes apart.

    >>> position_name(Ground(56.85812, -0.6))
    '56.858N 0.600W'
    """
    north, east = ground
    return f"{abs(north):.3f}{'NS'[north < 0]} {abs(east):.3f}{'EW'[east < 0]}"


def name_from(neighbour: str, there: Ground, here: Ground) -> str:
    """What stands for the name of a place near a named one.

    >>> name_from("Ольховка", Ground(56, 60), Ground(56.01, 59.98))
    'Ольховка 1.7 km NW'
    """
    bearing, _, metres = ellipsoid().inv(there.longitude, there.latitude, here.longitude, here.latitude)
    side = ("N", "NE", "E", "SE", "S", "SW", "W", "NW")[round(bearing / 45) % 8]
    return f"{neighbour.replace(' – ', '-')} {metres / 1000:.1f} km {side}"


def is_unnamed(name: str) -> bool:
    """Whether a place has no name of its own, and is called by its position or after its neighbour."""
    return _ONLY_POSITIONS.fullmatch(name) is not None


def without_position(name: str) -> str:
    """The name that a place shares with its namesakes."""
    return _QUALIFIER.sub("", name)
