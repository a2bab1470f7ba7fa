"""Cut objects that are too long for a map into pieces that abut."""

from dataclasses import replace

from railgraph.model.kilometres import Address, Ruler
from railgraph.model.maps import EXTENDED, LONGEST_OBJECT, Map, MapObject

#: What a map's three bytes can hold.
COORDINATES = range(1 << 24)


def split_long_objects(map: Map) -> int:
    """Each piece starts where the one before ends, in the direction of travel. The result counts the objects cut.

    An object is left whole, for the rules to report, if a piece of it would have no coordinate.
    """
    count = 0
    for section in map.sections:
        pieces: list[tuple[MapObject, Address]] = []
        ruler = Ruler(section)
        for post in section.posts:
            for thing in post.objects:
                if thing.type not in EXTENDED or thing.length <= LONGEST_OBJECT:
                    continue
                way, cuts = 1 if post.ascends(thing.track) else -1, range(LONGEST_OBJECT, thing.length, LONGEST_OBJECT)
                if thing.coordinate in COORDINATES and thing.coordinate + way * cuts[-1] in COORDINATES:
                    start = ruler.metres(thing.coordinate, post.coordinate)
                    for cut in cuts:
                        length = min(LONGEST_OBJECT, thing.length - cut)
                        pieces.append((replace(thing, length=length), ruler.address(start + way * cut)))
                    thing.length, count = LONGEST_OBJECT, count + 1
        if pieces:
            ruler.hang(pieces)
    return count
