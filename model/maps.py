"""An on-board electronic map: sections of kilometre posts, with objects hung on them.

A field holds what the file says, even where that is out of range or on a type that does not own it, so that the
rules can report it. Sections, posts and objects share one space of ids.
"""

import datetime
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from operator import attrgetter

from railgraph.model.features import Feature, feature
from railgraph.model.ground import Ground, part_way

LONGEST_OBJECT = 8191
MOST_POSTS = 7000
#: The highest number of a track. A track run the wrong way has its number plus this.
TRACKS = 15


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
#: The types whose speed limits a train. Real maps give lengths to switches too.
LIMITING = EXTENDED | {ObjectType.SWITCH, ObjectType.NEUTRAL_SECTION, ObjectType.CURRENT_BREAK}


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
    #: A passenger train may pull up to this signal at danger.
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
    #: A freight train may pull up to this signal at danger.
    pull_up_freight: bool = False
    #: What a .gps file holds beyond the known fields: a unit's factor for longitudes, the four low bits of the
    #: flags, and the two last bytes of any type but a signal.
    longitude_factor: int = 0
    spare_flags: int = 0
    extra: int = 0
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
        wrong_way = track > TRACKS
        return ((track - TRACKS * wrong_way) % 2 == 1) ^ wrong_way == self.odd_ascends

    def span(self, thing: MapObject) -> tuple[int, int]:
        """The coordinates of the ends of one of its objects, the lower first."""
        length = max(thing.length, 0) if thing.type in EXTENDED else 0
        low = thing.coordinate if self.ascends(thing.track) else thing.coordinate - length
        return low, low + length


@dataclass(slots=True)
class MapSection:
    """A run of posts with no branch, in the order of the file."""

    id: str
    posts: list[Post] = field(default_factory=list)
    name: str | None = None
    _title: str | None = field(default=None, init=False, compare=False, repr=False)

    @property
    def label(self) -> str:
        return self.name or self.id

    @property
    def title(self) -> str:
        """What messages and drawings call it: one with no name has its first and last stations beside its id."""
        if self._title is None:
            stations = [
                thing.name
                for post in self.posts
                for thing in post.objects
                if thing.type is ObjectType.STATION and thing.name
            ]
            ends = " – ".join(dict.fromkeys(stations[:1] + stations[-1:]))
            self._title = f"{self.id} «{ends}»" if ends else self.id
        return self.name or self._title

    def features(self, document: str) -> Iterator[Feature]:
        """Its line through the posts that are bound to the ground, and its objects beside those."""
        common = {"section": self.title, "document": document}
        if len(course := [post.location for post in self.posts if post.location]) > 1:
            yield feature("map_sections", course, {"id": self.id, **common})
        for number, post in enumerate(self.posts):
            for thing in post.objects:
                if ground := self.ground_at(number, thing.coordinate):
                    own = {key: getattr(thing, key) for key in ("id", "name", "track", "coordinate", "length", "speed")}
                    yield feature("map_objects", [ground], {"type": thing.type.value, **own, **common})

    def ground_at(self, number: int, coordinate: int) -> Ground | None:
        """Where a coordinate lies beside the post of this number: on the line to a neighbour, else at the post."""
        post = self.posts[number]
        for other in self.posts[number + 1 : number + 2] + self.posts[max(number - 1, 0) : number]:
            step = other.coordinate - post.coordinate
            if post.location and other.location and step and 0 < (share := (coordinate - post.coordinate) / step) <= 1:
                return part_way(post.location, other.location, share)
        return post.location


@dataclass(slots=True)
class Map:
    sections: list[MapSection] = field(default_factory=list)
    number: int | None = None
    operator: int | None = None
    date: datetime.date | None = None
    longitude_factor: int = 0

    def posts(self) -> Iterator[Post]:
        return (post for section in self.sections for post in section.posts)

    def objects(self) -> Iterator[MapObject]:
        return (thing for post in self.posts() for thing in post.objects)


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


def post_keys(section: MapSection) -> list[str]:
    """What tells each post from the others of its section: its coordinate, with `~2` on the second at the same one."""
    seen: dict[int, int] = {}
    keys = []
    for post in section.posts:
        seen[post.coordinate] = count = seen.get(post.coordinate, 0) + 1
        keys.append(str(post.coordinate) if count == 1 else f"{post.coordinate}~{count}")
    return keys


def number_map(map: Map) -> None:
    """Give everything the id that any reader would, and list the tracks of each post's objects among its tracks.

    The first object on track 2 of the post at 1,190,000 m of the third section is `s3/1190000/2/1`.
    """
    by_track = attrgetter("track")
    for number, section in enumerate(map.sections, 1):
        section.id = f"s{number}"
        for post, key in zip(section.posts, post_keys(section), strict=True):
            post.id = f"{section.id}/{key}"
            post.objects.sort(key=by_track)
            counts = dict.fromkeys(post.tracks, 0)
            for thing in post.objects:
                counts[thing.track] = count = counts.get(thing.track, 0) + 1
                thing.id = f"{post.id}/{thing.track}/{count}"
            post.tracks = tuple(sorted(counts))


def post_finder(section: MapSection) -> Callable[[int], Post]:
    """Finds the post on whose kilometre a coordinate lies; a kilometre runs from its post towards the next one."""
    sense = -1 if section.posts[-1].coordinate < section.posts[0].coordinate else 1
    posts = sorted(section.posts, key=lambda post: sense * post.coordinate)
    starts = [sense * post.coordinate for post in posts]
    return lambda coordinate: posts[max(bisect_right(starts, sense * coordinate) - 1, 0)]


def hang(section: MapSection, objects: Iterable[MapObject]) -> None:
    """Hang each object on the post of its kilometre."""
    post_at = post_finder(section)
    for thing in objects:
        post_at(thing.coordinate).objects.append(thing)
