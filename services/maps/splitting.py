"""Cut objects that are too long for a map into pieces that abut."""

from dataclasses import replace

from railgraph.model.maps import EXTENDED, LONGEST_OBJECT, Map, MapObject, hang

__all__ = ["COORDINATES", "split_long_objects"]

#: What a map's three bytes can hold.
COORDINATES = range(1 << 24)


def split_long_objects(map: Map) -> int:
    """Each piece starts where the one before ends, in the direction of travel. The result counts the objects cut.

    An object is left whole, for the rules to report, if a piece of it would have no coordinate.
    """
    count = 0
    for section in map.sections:
        pieces: list[MapObject] = []
        for post in section.posts:
            for each in post.objects:
                if each.type not in EXTENDED or each.length <= LONGEST_OBJECT:
                    continue
                way, cuts = 1 if post.ascends(each.track) else -1, range(LONGEST_OBJECT, each.length, LONGEST_OBJECT)
                if each.coordinate in COORDINATES and each.coordinate + way * cuts[-1] in COORDINATES:
                    for cut in cuts:
                        length = min(LONGEST_OBJECT, each.length - cut)
                        pieces.append(replace(each, coordinate=each.coordinate + way * cut, length=length))
                    each.length, count = LONGEST_OBJECT, count + 1
        if pieces:
            hang(section, pieces)
    return count
