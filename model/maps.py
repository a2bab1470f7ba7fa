"""An on-board electronic map: sections of kilometre posts, with objects hung on them.

A field holds what the file says, even where that is out of range or on a type that does not own it, so that the
rules can report it. Sections, posts and objects share one space of ids.
"""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import StrEnum

from railgraph.model.ground import Ground

__all__ = ["EXTENDED", "LONGEST_OBJECT", "Map", "MapObject", "MapSection", "ObjectType", "Post", "PostRole", "Stop"]

LONGEST_OBJECT = 8191


class ObjectType(StrEnum):
    SIGNAL = "signal"
    STATION = "station"
    DANGEROUS_PLACE = "dangerous_place"
    BRIDGE = "bridge"
    LEVEL_CROSSING = "level_crossing"
    PLATFORM = "platform"
    TUNNEL = "tunnel"
    SWITCH = "switch"
    TKS_SENSOR = "tks_sensor"
    SAUT_GENERATOR = "saut_generator"
    DEAD_END = "dead_end"
    ANNOUNCEMENT = "announcement"
    BRAKE_TEST = "brake_test"
    NEUTRAL_SECTION = "neutral_section"
    CURRENT_BREAK = "current_break"


#: The types whose speed holds over a length of track.
EXTENDED = frozenset(
    {
        ObjectType.STATION,
        ObjectType.DANGEROUS_PLACE,
        ObjectType.BRIDGE,
        ObjectType.LEVEL_CROSSING,
        ObjectType.PLATFORM,
        ObjectType.TUNNEL,
    }
)


class PostRole(StrEnum):
    MIDDLE = "middle"
    FIRST = "first"
    LAST = "last"


@dataclass(slots=True)
class MapObject:
    id: str
    type: ObjectType
    #: 1 to 15; 16 to 30 are the same tracks run the wrong way.
    track: int
    #: Metres. For an extended object, its start in the direction of travel.
    coordinate: int
    name: str = ""
    #: Metres. For a brake test, the braking distance.
    length: int = 0
    #: km/h. For a signal, its speed on yellow; for a brake test, the speed at which braking starts.
    speed: int = 0
    #: The code frequency in Hz; 0 where the track is not coded.
    frequency: int = 0
    als_en: bool = False
    #: A station's digital radio channel.
    radio: bool = False
    #: A freight train may pass this signal at danger.
    permissive: bool = False
    #: A train may pull up to this signal at danger.
    pull_up: bool = False
    #: Of a signal's block section, per mille.
    grade: int = 0
    #: Of a brake test: 0 automatic brakes, 1 electro-pneumatic ones; and whether it is the reserve place.
    test_type: int = 0
    test_reserve: bool = False
    #: Of a САУТ generator: 0 before the entry, 1 entry or route, 2 exit; its number; the next haul's number.
    generator_type: int = 0
    generator_number: int = 0
    haul_number: int = 0
    #: The row of a table.
    line: int | None = field(default=None, compare=False)

    @property
    def label(self) -> str:
        return self.name or self.id


@dataclass(slots=True)
class Post:
    id: str
    #: Metres.
    coordinate: int
    #: None until it is bound to the ground.
    location: Ground | None = None
    role: PostRole = PostRole.MIDDLE
    #: Whether kilometres grow along odd tracks.
    odd_ascends: bool = True
    #: Whether its kilometre comes near another section.
    crossing: bool = False
    radio_code: int = 0
    #: The numbers of the tracks on its kilometre, with objects or without.
    tracks: tuple[int, ...] = ()
    objects: list[MapObject] = field(default_factory=list)
    line: int | None = field(default=None, compare=False)

    def ascends(self, track: int) -> bool:
        """Whether coordinates grow for a train on this track."""
        wrong_way = track > 15
        return ((track - 15 * wrong_way) % 2 == 1) ^ wrong_way == self.odd_ascends


@dataclass(slots=True)
class MapSection:
    """A run of posts with no branch, in the order of the file."""

    id: str
    posts: list[Post] = field(default_factory=list)
    name: str | None = None

    @property
    def label(self) -> str:
        return self.name or self.id


@dataclass(slots=True)
class Map:
    sections: list[MapSection] = field(default_factory=list)
    number: int | None = None
    operator: int | None = None
    date: datetime.date | None = None

    def posts(self) -> Iterator[Post]:
        return (post for section in self.sections for post in section.posts)

    def objects(self) -> Iterator[MapObject]:
        return (each for post in self.posts() for each in post.objects)


@dataclass(frozen=True, slots=True)
class Stop:
    """One passage of a section through a station, gathered from the station objects of all its tracks."""

    #: As the map spells it, which may be cut short.
    name: str
    section: str
    #: The coordinates of its ends, the lower first.
    low: int
    high: int
    location: Ground | None = None
