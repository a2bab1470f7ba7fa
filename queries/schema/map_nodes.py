"""The nodes of an on-board map."""

from dataclasses import replace
from functools import partial

from railgraph.model.maps import Map, MapObject, MapSection, ObjectType, Post, PostRole
from railgraph.queries.schema.declaration import (
    BOOLEAN,
    DATE,
    ID,
    INDEXED_LOCATION,
    INTEGER,
    LINE,
    LOCATION,
    STRING,
    Declaration,
    NodeType,
    Property,
    list_of,
    one_of,
)

_if_set = partial(Property, sparse=True)

#: What a map adds to the node of its document.
MAP = Declaration(
    properties={
        "map_number": Property(INTEGER, field="number"),
        "map_operator": Property(INTEGER, field="operator"),
        "map_date": Property(DATE, field="date"),
        "railgraph_map_longitude_factor": Property(INTEGER, field="longitude_factor"),
    },
    model=Map,
)
MAP_SECTION = NodeType(
    "MapSection",
    "A run of an on-board map's posts with no branch",
    properties={
        "id": ID,
        "name": Property(STRING),
        "number": Property(INTEGER, "its position in the document, from 0"),
    },
    model=MapSection,
)
POST = NodeType(
    "Post",
    "A kilometre post of a map",
    properties={
        "id": ID,
        "number": Property(INTEGER, "its position in the section, from 0"),
        "line": LINE,
        "coordinate": Property(INTEGER, "metres"),
        "location": INDEXED_LOCATION,
        "role": Property(one_of(PostRole), "`first`, `middle` or `last`"),
        "odd_ascends": Property(BOOLEAN, "whether kilometres grow along odd tracks"),
        "crossing": Property(BOOLEAN, "whether its kilometre comes near another section"),
        "radio_code": Property(INTEGER),
        "tracks": Property(list_of(INTEGER), "the numbers of the tracks on its kilometre"),
    },
    model=Post,
)
MAP_OBJECT = NodeType(
    "MapObject",
    "What a map hangs on a post. A property after `length` is absent where it would be 0, false or empty",
    properties={
        "id": ID,
        "number": Property(INTEGER, "its position on the post, from 0"),
        "line": LINE,
        "type": Property(one_of(ObjectType), ", ".join(f"`{type}`" for type in ObjectType)),
        "track": Property(INTEGER, "1 to 15; 16 to 30 are the same tracks run the wrong way"),
        "coordinate": Property(
            INTEGER, "metres; for an extended object, its start in the direction of travel", indexed=True
        ),
        "location": replace(LOCATION, meaning="on the straight line between its posts, in WGS 84"),
        "length": Property(INTEGER, "metres; for a brake test, the braking distance"),
        "name": _if_set(STRING),
        "speed": _if_set(INTEGER, "km/h; for a signal, on yellow"),
        "frequency": _if_set(INTEGER, "of the code, in Hz"),
        "als_en": _if_set(BOOLEAN),
        "radio": _if_set(BOOLEAN, "a station's digital radio channel"),
        "permissive": _if_set(BOOLEAN, "a freight train may pass this signal at danger"),
        "pull_up": _if_set(BOOLEAN, "a passenger train may pull up to this signal at danger"),
        "pull_up_freight": _if_set(BOOLEAN, "likewise a freight train"),
        "grade": _if_set(INTEGER, "of a signal's block section, per mille"),
        "test_type": _if_set(INTEGER, "0 automatic brakes, 1 electro-pneumatic ones"),
        "test_reserve": _if_set(BOOLEAN, "the reserve place of a brake test"),
        "generator_type": _if_set(INTEGER, "0 before the entry, 1 entry or route, 2 exit"),
        "generator_number": _if_set(INTEGER),
        "haul_number": _if_set(INTEGER, "of the haul after a generator"),
        **{f"railgraph_{name}": _if_set(INTEGER, field=name) for name in ("longitude_factor", "spare_flags", "extra")},
    },
    model=MapObject,
)
