"""Type a map in a few lines."""

import re

from railgraph.model.maps import Map, MapObject, MapSection, ObjectType, Post, hang, number_map

TYPES = {"F": "signal", "S": "switch", "P": "level_crossing", "T": "dead_end", "St": "station", "D": "dangerous_place"}
_OBJECT = re.compile(r"(\w+)\((.*?)@(\d+)(?:\+(\d+))?(?:,(\d+)km)?(?:,(\d+)Hz)?\)")


def typed_map(*sections, frequency=25, odd_ascends=True):
    """Each section is lines such as `1: F(Н@11000) St(Name@11000+1650,80km,25Hz)`, with a post at each kilometre."""
    map = Map()
    for text in sections:
        lines = [line.split(":", 1) for line in text.strip().splitlines()]
        objects = [
            MapObject(
                "", ObjectType(TYPES[type]), int(track), int(at), name, int(length or 0), int(speed or 40), frequency
            )
            for track, line in lines
            for type, name, at, length, speed, _ in _OBJECT.findall(line)
        ]
        for each, found in zip(objects, _OBJECT.findall(text), strict=True):
            each.frequency = int(found[-1] or frequency)
        first, last = (pick(each.coordinate for each in objects) // 1000 for pick in (min, max))
        tracks = tuple(sorted(int(track) for track, _ in lines))
        posts = [Post("", 1000 * n, odd_ascends=odd_ascends, tracks=tracks) for n in range(max(first - 1, 0), last + 3)]
        map.sections.append(MapSection("", posts))
        hang(map.sections[-1], objects)
    number_map(map)
    return map
