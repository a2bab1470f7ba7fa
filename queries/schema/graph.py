"""The graph, declared once. The writes, the indexes and docs/graph.md all come from here."""

import json
from dataclasses import dataclass, field
from hashlib import sha256

from railgraph.model.kinds import SHAPES
from railgraph.model.maps import ObjectType

SCHEMA_VERSION = 3
#: The port of a buffer stop or open end that stands for arriving there.
ARRIVAL_PORT = 2
#: An index entry holds about 8 kB and a mark can be longer, so marks are found by this many first letters.
MARK_PREFIX = 200
#: Likewise, elements and circuits are found by this many first letters of their names, case-folded.
SEARCH_PREFIX = 100

#: Each property's Cypher type and, after a colon, its meaning where the name does not tell it.
Properties = dict[str, str]


@dataclass(frozen=True, slots=True)
class NodeType:
    #: Joined by colons.
    labels: str
    meaning: str
    properties: Properties = field(default_factory=dict)
    #: The key in `VOCABULARY` of the attributes that it has as properties too.
    owner: str | None = None
    #: Whether it has a unique `railgraph_key`.
    keyed: bool = False
    indexed: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class RelationshipType:
    name: str
    #: Labels, with `|` between alternatives.
    start: str
    end: str
    meaning: str
    properties: Properties = field(default_factory=dict)
    owner: str | None = None
    #: Whether it is written with its document.
    held: bool = True


def key_of(*parts: str | int) -> str:
    """The `railgraph_key` of a node that these parts identify."""
    return sha256(json.dumps(parts).encode()).hexdigest()


_ITEM = {"id": "STRING: unique in the document", "name": "STRING", "line": "INTEGER: in the file"}
_POSITION = {"position": "POINT: on the drawing; y grows downward"}
_CIRCUIT = {"circuit": "STRING: the `id` of the circuit that it falls on"}
_LOCATION = {"location": "POINT: on the ground, in WGS 84"}
_PLACE = {
    "key": "STRING: unique in the region",
    "name": "STRING",
    "code": "STRING",
    **_LOCATION,
    "sources": "LIST<STRING>: what tells of it: `plan`, `survey`, `map` or `neighbour`",
}
_TRACK = {
    **_ITEM,
    "from_port": "INTEGER",
    "to_port": "INTEGER",
    "length": "FLOAT: metres",
    "bends": "LIST<POINT>: corners on the drawing",
    "course": "LIST<POINT>: its surveyed line, in WGS 84",
}
_ELEMENT = {
    **_ITEM,
    "kind": "STRING: `switch`, `double_slip` and so on, as its second label",
    "ordinate": "FLOAT: metres along the station's axis or the line",
    **_POSITION,
    **_LOCATION,
    "assumed": "LIST<STRING>: what the reader guessed: `legs`, `direction`, `kind` or `presence`",
    "aliases": "LIST<STRING>: the ids of twins that were merged into it",
}
_EQUIPMENT = {
    **_ITEM,
    "kind": "STRING: `box` or `choke`",
    **_POSITION,
    "connections": "LIST<STRING>: the ids of the chokes that it lists as connected",
}
_DERIVED_ROUTE = {
    "id": "STRING: unique in the plan",
    "kind": "STRING: `train` or `shunting`, as its second label",
    "start": "STRING: an id",
    "end": "STRING: an id",
    "variant": "INTEGER: from 1, among those of its kind between the same two elements; the first is the main one",
    "switches": "LIST<STRING>: ids, in the order of travel",
    "positions": "LIST<STRING>: for each switch, `straight` or `diverging`",
    "tracks": "LIST<STRING>: ids, in the order of travel",
    "circuits": "LIST<STRING>: ids, in the order of travel",
    "length": "FLOAT: metres, if each track has a length",
    "assumed": "LIST<STRING>: the ids of the elements on it whose legs, kind or direction the reader guessed",
}
_SEARCHED = ("railgraph_search",)

ORPHAN = NodeType(
    "Orphan",
    "Your labels, properties and relationships from a node of railgraph's that is gone. It is yours to delete",
    {
        "orphan_label": "STRING: the last label of that node, or `TRACK`",
        "orphan_region": "STRING",
        "orphan_document": "STRING: a path",
        "orphan_station": "STRING: the name of its plan or map section",
        "orphan_id": "STRING",
        "orphan_name": "STRING",
    },
    indexed=("railgraph_home",),
)
NODES = (
    NodeType(
        "Region",
        "A folder of documents that are audited together",
        {"name": "STRING", "settings": "STRING: the text of its railgraph.toml"},
        keyed=True,
    ),
    NodeType("Station", "A station", _PLACE, keyed=True, indexed=("name", "code", "key", "location")),
    NodeType("Haul", "The line between two stations", _PLACE, keyed=True, indexed=("name", "code", "key")),
    NodeType(
        "Document",
        "A loaded file",
        {
            "region": "STRING",
            "path": "STRING: within the region, with forward slashes",
            "name": "STRING: the last part of the path",
            "format": "STRING: the format's name, as `railgraph inspect --format json` gives it",
            "revision": "STRING",
            "status": "STRING: as the document states it",
            "in_force": "BOOLEAN",
            "size": "INTEGER: bytes",
            "sha256": "STRING: of the file",
            "stamp": "STRING: changes with the file, its settings or railgraph's installed code",
            "complete": "BOOLEAN: false while a large network is being written or deleted, some plans at a time",
            "parts": "INTEGER: how many plans or map sections it holds when it is complete",
            "map_number": "INTEGER",
            "map_operator": "INTEGER",
            "map_date": "DATE",
        },
        keyed=True,
    ),
    NodeType("Original", "A piece of the file's bytes", {"number": "INTEGER", "bytes": "BYTES: zlib, once joined"}),
    NodeType(
        "Plan",
        "What one document says of one place",
        {
            "kind": "STRING: `schematic`, `two_rail` or `traction_return`",
            "primary": "BOOLEAN: true for one plan of each place",
            "number": "INTEGER: its position in the document, from 0",
            "name": "STRING: of the place, where the document states it",
            "code": "STRING: likewise",
            "place": "STRING: `station` or `haul`",
            "joins": "LIST<STRING>: the stations at a haul's ends, as stated",
            **_LOCATION,
            "routes_cut": "LIST<STRING>: the ids of the elements from which more routes start than are stored",
        },
        "plan",
        keyed=True,
    ),
    *(
        NodeType(f"Element:{shape.label}", shape.title.en, _ELEMENT, kind.value, indexed=(*_SEARCHED, "location"))
        for kind, shape in SHAPES.items()
    ),
    NodeType(
        "Port",
        "Leaving an element by one of its ports",
        {"number": "INTEGER", "gauge": "STRING: millimetres; onto mixed gauge, each gauge has its own port"},
    ),
    NodeType(
        "Circuit",
        "A track circuit, derived from the joints. It also has the attributes of the section that fits it best",
        {
            "id": "STRING: `@` and the least id of its tracks",
            "name": "STRING",
            "name_origin": "STRING: `declared`, `switches`, `guessed` or `none`",
            "label": "STRING: its name, or else what tells it from other unnamed circuits",
            "length": "FLOAT: the sum of its tracks in metres, if each has a length",
            "mark_assumed": "BOOLEAN: whether its mark rests on a guess of the reader's",
            "tracks": "LIST<STRING>: ids",
            "centre": "STRING: the id of its centre track",
        },
        "section",
        indexed=_SEARCHED,
    ),
    NodeType(
        "Mark",
        "A shape of circuit, shared by the whole network",
        {"text": "STRING: the canonical mark"},
        keyed=True,
        indexed=("railgraph_prefix",),
    ),
    NodeType(
        "Section",
        "A circuit as the document declares it. Its lists hold ids, which may be stale",
        {
            **_ITEM,
            **_CIRCUIT,
            "whole": "BOOLEAN: whether its lists claim to be complete",
            **dict.fromkeys(("tracks", "switches", "crossings", "warning_starts", "warning_stops"), "LIST<STRING>"),
            "centre": "STRING",
        },
        "section",
    ),
    NodeType(
        "CircuitEnd",
        "A declared end of a circuit, with its feed or relay apparatus",
        {
            **_ITEM,
            **_CIRCUIT,
            "section": "STRING: the `id` of the section that declares it",
            "number": "INTEGER",
            "bound": "STRING: the id of the joint, buffer stop or open end",
            "track": "STRING: the id of the track that reaches the bound",
            "equipment": "LIST<STRING>: ids",
        },
        "end",
    ),
    NodeType("Equipment:TrackBox", "track box", _EQUIPMENT, "box"),
    NodeType("Equipment:Choke", "choke transformer", _EQUIPMENT, "choke"),
    NodeType(
        "Route",
        "A route as the document declares it",
        {
            **_ITEM,
            "start": "STRING: an id",
            "end": "STRING: an id",
            "switches": "LIST<STRING>: ids",
            "positions": "LIST<STRING>: for each switch, `straight`, `diverging` or empty",
        },
        "route",
    ),
    NodeType("Park", "A group of tracks that hands attributes down", _ITEM, "park"),
    NodeType(
        "LooseTrack",
        "A track with an end at a missing or taken port. It has the attributes of a `TRACK`",
        {**_TRACK, "from_element": "STRING: an id", "to_element": "STRING: an id"},
        "track",
    ),
    NodeType("DerivedRoute:TrainRoute", "a train route, derived from the plan", _DERIVED_ROUTE),
    NodeType("DerivedRoute:ShuntingRoute", "a shunting route, derived from the plan", _DERIVED_ROUTE),
    NodeType(
        "MapSection",
        "A run of an on-board map's posts with no branch",
        {"id": _ITEM["id"], "name": "STRING", "number": "INTEGER: its position in the document, from 0"},
    ),
    NodeType(
        "Post",
        "A kilometre post of a map",
        {
            "id": _ITEM["id"],
            "number": "INTEGER: its position in the section, from 0",
            "line": _ITEM["line"],
            "coordinate": "INTEGER: metres",
            **_LOCATION,
            "role": "STRING: `first`, `middle` or `last`",
            "odd_ascends": "BOOLEAN: whether kilometres grow along odd tracks",
            "crossing": "BOOLEAN: whether its kilometre comes near another section",
            "radio_code": "INTEGER",
            "tracks": "LIST<INTEGER>: the numbers of the tracks on its kilometre",
        },
        indexed=("location",),
    ),
    NodeType(
        "MapObject",
        "What a map hangs on a post. A property after `length` is absent where it would be 0, false or empty",
        {
            "id": _ITEM["id"],
            "number": "INTEGER: its position on the post, from 0",
            "line": _ITEM["line"],
            "type": "STRING: " + ", ".join(f"`{each}`" for each in ObjectType),
            "track": "INTEGER: 1 to 15; 16 to 30 are the same tracks run the wrong way",
            "coordinate": "INTEGER: metres; for an extended object, its start in the direction of travel",
            "length": "INTEGER: metres; for a brake test, the braking distance",
            "name": "STRING",
            "speed": "INTEGER: km/h; for a signal, on yellow",
            "frequency": "INTEGER: of the code, in Hz",
            "als_en": "BOOLEAN",
            "radio": "BOOLEAN: a station's digital radio channel",
            "permissive": "BOOLEAN: a freight train may pass this signal at danger",
            "pull_up": "BOOLEAN: a passenger train may pull up to this signal at danger",
            "pull_up_freight": "BOOLEAN: likewise a freight train",
            "grade": "INTEGER: of a signal's block section, per mille",
            "test_type": "INTEGER: 0 automatic brakes, 1 electro-pneumatic ones",
            "test_reserve": "BOOLEAN: the reserve place of a brake test",
            "generator_type": "INTEGER: 0 before the entry, 1 entry or route, 2 exit",
            "generator_number": "INTEGER",
            "haul_number": "INTEGER: of the haul after a generator",
        },
        indexed=("coordinate",),
    ),
    NodeType(
        "Finding",
        "What the last audit found",
        {
            "region": "STRING",
            "station": "STRING: the name of its place",
            "code": "STRING",
            "severity": "STRING: `error`, `warning` or `note`",
            "fingerprint": "STRING",
            "arguments": "STRING: JSON",
            "locations": "STRING: JSON; a document, an id and a line for each place",
            "message": "STRING: in the language of the last audit",
            "waived": "BOOLEAN",
        },
        indexed=("code", "fingerprint", "railgraph_unit"),
    ),
    NodeType(
        "Waiver",
        "An accepted finding. It outlives documents and findings",
        {"region": "STRING", "fingerprint": "STRING", "reason": "STRING", "origin": "STRING: where it was given"},
        keyed=True,
        indexed=("region",),
    ),
    NodeType(
        "Scenario",
        "A capacity scenario. It outlives documents",
        {
            "region": "STRING",
            "station": "STRING: its name",
            "name": "STRING",
            "text": "STRING: the TOML that `capacity` reads",
        },
        keyed=True,
        indexed=("region", "station"),
    ),
    ORPHAN,
    NodeType("Railgraph", "The one node with the schema's version", {"version": "INTEGER"}, keyed=True),
)

_Link = RelationshipType
RELATIONSHIPS = (
    _Link("IN_REGION", "Station|Haul", "Region", "Where the place is", held=False),
    _Link("JOINS", "Haul", "Station", "The stations at its ends", {"number": "INTEGER: from 0"}, held=False),
    _Link("HAS_DOCUMENT", "Region", "Document", "Where the document was loaded"),
    _Link("HAS_ORIGINAL", "Document", "Original", "For `export`"),
    _Link("HOLDS", "Document", "Plan|MapSection", "One plan, the many of a network, or the sections of a map"),
    _Link("DESCRIBES", "Plan", "Station|Haul", "Always one"),
    _Link("CONTAINS", "Plan|MapSection", "Element|Circuit|Post", "A plan's elements and circuits; a section's posts"),
    _Link("HAS_OBJECT", "Post", "MapObject", "The objects of its kilometre"),
    _Link(
        "PASSES",
        "MapSection",
        "Station|Haul",
        "Where the section runs",
        {"low": "INTEGER: metres", "high": "INTEGER: metres", "name": "STRING: as the map spells it"},
        held=False,
    ),
    _Link("DECLARES", "Plan", "Section|CircuitEnd|Equipment|Route|Park|LooseTrack", "All else that the plan holds"),
    _Link("OPENS_AT", "Plan", "OpenEnd", "The open ends that have a `towards`"),
    _Link("TRACK", "Element", "Element", "Stored once; match it without direction", _TRACK | _CIRCUIT, "track"),
    _Link("HAS_PORT", "Element", "Port", "One for each port, and one more for arriving at an end"),
    _Link(
        "NEXT",
        "Port",
        "Port",
        "Where a train can drive: not over a track or switch that is out of use, nor against `no_passage`",
        {"length": "FLOAT: metres", "onward": "BOOLEAN: true on a step into another plan, which has no length"},
    ),
    _Link("IN_CIRCUIT", "Element", "Circuit", "Every element on it but the joints"),
    _Link("BOUNDS", "Joint", "Circuit", "The joints at its ends"),
    _Link("ADJOINS", "Circuit", "Circuit", "Stored once; match it without direction", {"joints": "LIST<STRING>: ids"}),
    _Link("HAS_MARK", "Circuit", "Mark", "Its shape"),
    _Link("DECLARED_AS", "Circuit", "Section", "More than one is a fault of the document"),
    _Link("HAS_END", "Circuit", "CircuitEnd", "The ends of the section that fits it best"),
    _Link("STANDS_AT", "CircuitEnd", "Element", "Its joint, buffer stop or open end"),
    _Link("HAS_EQUIPMENT", "CircuitEnd", "Equipment", "The boxes and chokes at that end"),
    _Link("CONNECTED_TO", "Equipment", "Equipment", "Middle points of chokes. Stored once; match it without direction"),
    _Link("STARTS_WARNING", "Circuit", "Element", "A train here starts that element's approach warning"),
    _Link("STOPS_WARNING", "Circuit", "Element", "A train here stops it"),
    _Link("OFFERS", "Plan", "DerivedRoute", "The routes that its layout allows"),
    _Link("STARTS_AT", "DerivedRoute", "Element", "Usually a signal"),
    _Link("ENDS_AT", "DerivedRoute", "Element", "Its last element"),
    _Link("RUNS_OVER", "DerivedRoute", "Circuit", "The circuits that it locks"),
    _Link(
        "SAME_AS",
        "Element|Circuit|Equipment|Plan|MapObject",
        "Element|Circuit|Equipment|Plan",
        "From the document that adds detail to its source. Between plans, it says that they were reconciled",
        {"evidence": "LIST<STRING>: what the pairing rests on"},
        held=False,
    ),
    _Link("HAS_FINDING", "Region|Document", "Finding", "Its region, and each document that it names", held=False),
    _Link(
        "ABOUT",
        "Finding",
        "Element|Circuit|Equipment|Section|CircuitEnd|Route|Park|LooseTrack|MapSection|Post|MapObject|Station|Haul"
        "|Document|Region",
        "The thing named; for a track, a section or an end, its circuit; failing that, the document or region",
        held=False,
    ),
    _Link("AT", "Finding", "Station|Haul", "Its places. A map's own findings have none", held=False),
    _Link("WAIVED_BY", "Finding", "Waiver", "Present when `waived` is true", held=False),
)


def _index_name(label: str, key: str) -> str:
    return f"railgraph_{label.lower()}_{key.removeprefix('railgraph_')}"


#: The name of each plain index, by its label and property.
RANGE_INDEXES = {
    (label, key): _index_name(label, key)
    for node in NODES
    for label in node.labels.split(":")[:1]
    for key in node.indexed
    if key != "location"
}
#: The statement that makes each constraint and index, by its name.
INDEXES = {
    (name := _index_name(label, key)): (
        f"CREATE CONSTRAINT {name} IF NOT EXISTS FOR (n:{label}) REQUIRE n.{key} IS UNIQUE"
        if key == "railgraph_key"
        else f"CREATE {'POINT ' * (key == 'location')}INDEX {name} IF NOT EXISTS FOR (n:{label}) ON (n.{key})"
    )
    for node in NODES
    for label in node.labels.split(":")[:1]
    for key in ("railgraph_key",) * node.keyed + node.indexed
}
