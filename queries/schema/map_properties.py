"""An on-board map's sections, posts and objects as properties, and back.

A field that the schema does not declare is kept too, as bookkeeping.
"""

from collections.abc import Iterable, Mapping
from dataclasses import fields
from operator import itemgetter
from typing import Any

from railgraph.model.maps import Map, MapObject, MapSection, ObjectType, Post, PostRole
from railgraph.queries.schema.graph import NODES
from railgraph.queries.schema.properties import Properties, ground_from, ground_point

_DECLARED = {node.labels: node.properties for node in NODES}
_ALWAYS = frozenset({"id", "type", "track", "coordinate", "length"})


def _keys(kind: type[Any], label: str, held: str = "", prefix: str = "") -> dict[str, str]:
    """The property of each field, but for the one that holds other things."""
    keys = {each.name: prefix + each.name for each in fields(kind) if each.name != held}
    return {name: key if key in _DECLARED[label] else f"railgraph_{key}" for name, key in keys.items()}


_MAP = _keys(Map, "Document", "sections", "map_")
_SECTION = _keys(MapSection, "MapSection", "posts")
_POST = _keys(Post, "Post", "objects")
_OBJECT = _keys(MapObject, "MapObject")


def _properties(thing: object, keys: dict[str, str]) -> Properties:
    return {"railgraph": True} | {key: getattr(thing, name) for name, key in keys.items()}


def _fields(properties: Mapping[str, Any], keys: dict[str, str], /, **typed: Any) -> Properties:
    return {name: properties[key] for name, key in keys.items() if key in properties} | typed


def map_properties(map: Map) -> Properties:
    """What a map adds to its document."""
    return _properties(map, _MAP) | {"railgraph_map": True}


def is_map(document: Mapping[str, Any]) -> bool:
    return "railgraph_map" in document


def section_properties(section: MapSection) -> Properties:
    return _properties(section, _SECTION)


def post_properties(post: Post, number: int) -> Properties:
    return _properties(post, _POST) | {
        "number": number,
        "role": post.role.value,
        "location": ground_point(post.location),
    }


def object_properties(thing: MapObject, number: int) -> Properties:
    properties = {key: value for name, key in _OBJECT.items() if (value := getattr(thing, name)) or name in _ALWAYS}
    properties.update(railgraph=True, number=number, type=thing.type.value)
    return properties


def _in_order(rows: Iterable[list[Any]]) -> list[list[Any]]:
    return sorted(rows, key=lambda row: row[0]["number"])


def _post(stored: Properties, objects: list[Properties]) -> Post:
    typed = {"role": PostRole(stored["role"]), "location": ground_from(stored.get("location"))}
    post = Post(**_fields(stored, _POST, tracks=tuple(stored["tracks"]), **typed))
    for each in sorted(objects, key=itemgetter("number")):
        post.objects.append(MapObject(**_fields(each, _OBJECT, type=ObjectType(each["type"]))))
    return post


def map_from(document: Mapping[str, Any], sections: list[list[Any]]) -> Map:
    """Each section comes with its posts, and each post with its objects."""
    map = Map(**_fields(document, _MAP))
    if (date := document.get("map_date")) is not None:
        map.date = date.to_native()
    for stored, posts in _in_order(sections):
        map.sections.append(MapSection(**_fields(stored, _SECTION), posts=[_post(*row) for row in _in_order(posts)]))
    return map
