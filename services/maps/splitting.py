"""Cut objects that are too long for a map into pieces that abut."""

from dataclasses import replace

from railgraph.model.maps import EXTENDED, LONGEST_OBJECT, Map, MapObject, hang

__all__ = ["split_long_objects"]


def split_long_objects(map: Map) -> int:
    """Each piece starts where the one before ends, in the direction of travel. The result counts the objects cut."""
    count = 0
    for section in map.sections:
        pieces: list[MapObject] = []
        coordinates = [post.coordinate for post in section.posts]
        low, high = min(coordinates, default=0), max(coordinates, default=0)
        for post in section.posts:
            for each in post.objects:
                if each.type not in EXTENDED or each.length <= LONGEST_OBJECT:
                    continue
                way = 1 if post.ascends(each.track) else -1
                # A piece that starts beyond the section would have no post, and no locomotive would read it.
                room = high - each.coordinate if way > 0 else each.coordinate - low
                if not low <= each.coordinate <= high:
                    continue
                for done in range(LONGEST_OBJECT, min(each.length, room), LONGEST_OBJECT):
                    length = min(LONGEST_OBJECT, each.length - done)
                    pieces.append(replace(each, coordinate=each.coordinate + way * done, length=length))
                each.length, count = LONGEST_OBJECT, count + 1
        hang(section, pieces)
    return count
