"""What has a position on the ground, as GeoJSON features. Each says which layer it belongs to."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from railgraph.model.ground import Ground
from railgraph.model.items import Element, Item, Track
from railgraph.model.kinds import DEVICES, Kind

Feature = dict[str, Any]

#: The property that names a feature's layer. It also tells an export from a survey.
LAYER = "railgraph_layer"
#: Each layer with its type of geometry, from the bottom of a map to its top.
LAYERS = {
    "tracks": "LineString",
    "map_sections": "LineString",
    "map_objects": "Point",
    "other_elements": "Point",
    "signals": "Point",
    "switches": "Point",
    "stations": "Point",
    "findings": "Point",
}


def feature(layer: str, grounds: Sequence[Ground], properties: Mapping[str, Any]) -> Feature:
    """With no grounds it has no geometry, and is only a row of its layer's table. So is a line of no length."""
    points = [[round(longitude, 7), round(latitude, 7)] for latitude, longitude in grounds]
    kind = LAYERS[layer]
    if kind == "LineString" and all(point == points[0] for point in points):
        points = []
    geometry = {"type": kind, "coordinates": points[0] if kind == "Point" else points} if points else None
    return {"type": "Feature", "geometry": geometry, "properties": {LAYER: layer, **properties}}


def collection(features: Iterable[Feature]) -> dict[str, Any]:
    return {"type": "FeatureCollection", "features": list(features)}


def item_features(
    elements: Mapping[str, Element], tracks: Iterable[Track], common: Mapping[str, Any]
) -> Iterator[Feature]:
    """Those that have a position. A track that was not surveyed is a straight line between its ends."""

    def properties(item: Item, **own: Any) -> dict[str, Any]:
        stated = {"id": item.id, "name": item.name, "label": item.label, **own, **common}
        return stated | {key: value for key, value in item.attributes.items() if key not in stated}

    for track in tracks:
        ends = [elements[port.element] for port in (track.a, track.b)]
        if len(course := track.course or [end.location for end in ends if end.location]) > 1:
            own = properties(track, length=track.length, from_element=ends[0].id, to_element=ends[1].id)
            yield feature("tracks", course, own)
    for element in elements.values():
        if element.location:
            kind, assumed = element.kind, ", ".join(sorted(element.assumed)) or None
            layer = "switches" if kind in DEVICES else "signals" if kind is Kind.SIGNAL else "other_elements"
            yield feature(layer, [element.location], properties(element, kind=kind.value, assumed=assumed))
