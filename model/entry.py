"""A document as it goes into the store: with its region, its places and its circuits."""

from dataclasses import dataclass, field

from railgraph.model.circuit import Circuit
from railgraph.model.document import Document
from railgraph.model.ground import Ground
from railgraph.model.interlocking import SwitchProtection
from railgraph.model.plan import PlaceKind
from railgraph.model.routes import RouteTable


@dataclass(frozen=True, slots=True)
class Place:
    """A station or a haul."""

    kind: PlaceKind
    #: Unique within its region.
    key: str
    name: str
    code: str | None = None
    #: For a haul, the stations at its ends.
    joins: tuple["Place", ...] = ()
    location: Ground | None = None


@dataclass(slots=True)
class ParsedDocument:
    region: str
    #: Its `path` is the one within the region, with forward slashes.
    document: Document
    content: bytes
    #: A hash of the bytes, the settings that bear on them, and railgraph's version.
    stamp: str
    #: The place, and the circuits, of each of the document's plans.
    places: list[Place]
    circuits: list[list[Circuit]]
    #: The routes of each plan; empty where none were derived.
    routes: list[RouteTable] = field(default_factory=list)
    #: What the network level needs to know, as JSON: one for each plan, or one for the map.
    summaries: list[str] = field(default_factory=list)
    #: For each plan, its claim to be the primary one of its place; the lowest wins.
    ranks: list[list[int]] = field(default_factory=list)
    #: The flank protection and the coupled switches of each plan; empty where none were derived.
    protections: list[SwitchProtection] = field(default_factory=list)
