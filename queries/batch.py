"""A batch of documents as the rows of one statement.

The statement creates the nodes and collects them, and each relationship finds its ends by their positions in that
list, which is about twice as fast as looking them up by key.
"""

import zlib
from collections import defaultdict
from collections.abc import Iterable
from hashlib import sha256
from itertools import combinations
from typing import Any

from railgraph.model.circuit import Circuit, NameOrigin
from railgraph.model.entry import Entry, Place
from railgraph.model.items import Element, Equipment, Park, Route, Section, Track
from railgraph.model.kinds import ENDS, SHAPES, Kind
from railgraph.model.plan import Plan
from railgraph.model.vocabulary import VOCABULARY, owner_of
from railgraph.queries.properties import Properties, item_properties, plan_properties, reading_text
from railgraph.queries.schema import ARRIVAL_PORT, NODES, RELATIONSHIPS, key_of

__all__ = ["CREATE", "Batch", "mark_key", "place_key"]

_CHUNK = 1 << 20
_LABELS = [node.labels.split(":") for node in NODES]
#: A position in `_LABELS`, by the last label; and that label for each owner in the vocabulary.
_LABELS_AT = {labels[-1]: at for at, labels in enumerate(_LABELS)}
_LABEL_OF = {node.owner: node.labels.rpartition(":")[2] for node in NODES if node.owner}
_PORTS = {kind: (*shape.ports, ARRIVAL_PORT) if kind in ENDS else shape.ports for kind, shape in SHAPES.items()}
_PORT_ROWS = {number: {"railgraph": True, "number": number} for ports in _PORTS.values() for number in ports}

# One parameter holds it all, since the server plans a statement anew for each size of a list parameter.
CREATE = """
CALL () { UNWIND $batch.shared AS id MATCH (n) WHERE elementId(n) = id RETURN collect(n) AS shared }
CALL () {
    UNWIND $batch.nodes AS row
    CREATE (n:$($batch.labels[row[0]])) SET n = row[1]
    RETURN collect(n) AS made
}
WITH made + reverse(shared) AS nodes
UNWIND keys($batch.links) AS type
UNWIND $batch.links[type] AS row
WITH type, nodes[row[0]] AS a, nodes[row[1]] AS b, row[2] AS properties
CREATE (a)-[r:$(type)]->(b) SET r += coalesce(properties, {})
"""


def place_key(region: str, place: Place) -> str:
    return key_of(region, place.kind.value, place.key)


def mark_key(text: str) -> str:
    return sha256(text.encode()).hexdigest()


class Batch:
    """New nodes have positions from the start of the list, and shared ones from its end."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        #: The position of each region, place and mark that the documents point to, by its `railgraph_key`.
        self.shared: dict[str, int] = {}
        self.marks: dict[str, int] = {}
        self._nodes: list[list[Any]] = []
        self._links: dict[str, list[list[Any]]] = {link.name: [] for link in RELATIONSHIPS if link.held}
        for entry in entries:
            self._add_document(entry)

    @property
    def size(self) -> int:
        """How many nodes and relationships it creates."""
        return len(self._nodes) + sum(map(len, self._links.values()))

    def parameter(self, shared_ids: list[str]) -> dict[str, Any]:
        """What `CREATE` takes, given the element ids of the nodes in `shared`."""
        return {"shared": shared_ids, "labels": _LABELS, "nodes": self._nodes, "links": self._links}

    def _node(self, label: str, properties: Properties) -> int:
        self._nodes.append([_LABELS_AT[label], properties])
        return len(self._nodes) - 1

    def _shared(self, key: str) -> int:
        return self.shared.setdefault(key, -1 - len(self.shared))

    def _add_document(self, entry: Entry) -> None:
        document, links = entry.document, self._links
        properties = {
            "railgraph": True,
            "railgraph_key": key_of(entry.region, document.path),
            "railgraph_reading": reading_text(document.reading),
            "region": entry.region,
            "path": document.path,
            "name": document.path.rpartition("/")[2],
            "format": document.format.value,
            "revision": document.revision,
            "status": document.status,
            "in_force": document.in_force,
            "size": len(entry.content),
            "sha256": sha256(entry.content).hexdigest(),
            "stamp": entry.stamp,
        }
        node = self._node("Document", properties)
        links["HAS_DOCUMENT"].append([self._shared(key_of(entry.region)), node])
        packed = zlib.compress(entry.content, 3)
        for number, start in enumerate(range(0, len(packed), _CHUNK)):
            piece = {"railgraph": True, "number": number, "bytes": packed[start : start + _CHUNK]}
            links["HAS_ORIGINAL"].append([node, self._node("Original", piece)])
        for number, (plan, place, circuits) in enumerate(
            zip(document.plans, entry.places, entry.circuits, strict=True)
        ):
            own = {"railgraph_key": key_of(entry.region, document.path, number), "number": number, "primary": False}
            plan_node = self._node("Plan", plan_properties(plan) | own)
            links["HOLDS"].append([node, plan_node])
            links["DESCRIBES"].append([plan_node, self._shared(place_key(entry.region, place))])
            self._add_plan(plan, plan_node, circuits)

    def _add_plan(self, plan: Plan, plan_node: int, circuits: list[Circuit]) -> None:
        links = self._links
        circuit_of = {id: circuit.id for circuit in circuits for id in circuit.tracks}
        circuit_of |= {section.id: circuit.id for circuit in circuits for section in circuit.sections}
        nodes: dict[str, int] = {}
        tracks: list[tuple[Track, Properties]] = []
        for order, item in enumerate(plan.by_id.values()):
            properties = item_properties(item, order)
            if item.id in circuit_of:
                properties["circuit"] = circuit_of[item.id]
            if isinstance(item, Element):
                nodes[item.id] = node = self._node(_LABEL_OF[item.kind], properties)
                links["CONTAINS"].append([plan_node, node])
                if item.kind is Kind.OPEN_END and item.attributes.get("towards"):
                    links["OPENS_AT"].append([plan_node, node])
            elif isinstance(item, Track) and item.id in plan.tracks:
                tracks.append((item, properties))
            elif isinstance(item, Track | Section | Equipment | Route | Park):
                if isinstance(item, Track):
                    properties.update(from_element=item.a.element, to_element=item.b.element)
                nodes[item.id] = node = self._node(_LABEL_OF[owner_of(item)], properties)
                links["DECLARES"].append([plan_node, node])
        links["TRACK"] += [[nodes[track.a[0]], nodes[track.b[0]], properties] for track, properties in tracks]
        self._add_ports(plan, nodes)
        ends = {
            id: self._add_ends(plan, plan_node, section, circuit_of.get(id), nodes)
            for id, section in plan.sections.items()
        }
        connected = {tuple(sorted((id, other))) for id, each in plan.equipment.items() for other in each.connections}
        links["CONNECTED_TO"] += [
            [nodes[a], nodes[b]] for a, b in sorted(connected) if a != b and a in plan.equipment and b in plan.equipment
        ]
        self._add_circuits(plan, plan_node, circuits, nodes, ends)

    def _add_ports(self, plan: Plan, nodes: dict[str, int]) -> None:
        has_port, onward = self._links["HAS_PORT"], self._links["NEXT"]
        ports: dict[tuple[str, int], int] = {}
        for id, element in plan.elements.items():
            for number in _PORTS[element.kind]:
                ports[id, number] = port = self._node("Port", _PORT_ROWS[number])
                has_port.append([nodes[id], port])
        for track in plan.tracks.values():
            properties = {} if track.length is None else {"length": track.length}
            for leaving, (id, way_in) in ((track.a, track.b), (track.b, track.a)):
                for way_out in SHAPES[plan.elements[id].kind].passes[way_in] or (ARRIVAL_PORT,):
                    onward.append([ports[leaving], ports[id, way_out], properties])

    def _add_ends(
        self, plan: Plan, plan_node: int, section: Section, circuit: str | None, nodes: dict[str, int]
    ) -> list[int]:
        links, made = self._links, []
        for order, end in enumerate(section.ends):
            node = self._node("CircuitEnd", item_properties(end, order) | {"section": section.id, "circuit": circuit})
            made.append(node)
            links["DECLARES"].append([plan_node, node])
            if end.bound is not None and end.bound in plan.elements:
                links["STANDS_AT"].append([node, nodes[end.bound]])
            links["HAS_EQUIPMENT"] += [[node, nodes[id]] for id in dict.fromkeys(end.equipment) if id in plan.equipment]
        return made

    def _add_circuits(
        self, plan: Plan, plan_node: int, circuits: list[Circuit], nodes: dict[str, int], ends: dict[str, list[int]]
    ) -> None:
        links = self._links
        beside: defaultdict[str, list[int]] = defaultdict(list)
        for circuit in circuits:
            node = self._node("Circuit", _circuit_properties(circuit))
            if circuit.mark not in self.marks:
                self.marks[circuit.mark] = self._shared(mark_key(circuit.mark))
            links["CONTAINS"].append([plan_node, node])
            links["HAS_MARK"].append([node, self.marks[circuit.mark]])
            links["IN_CIRCUIT"] += [[nodes[id], node] for id in circuit.elements]
            links["DECLARED_AS"] += [[node, nodes[section.id]] for section in circuit.sections]
            for id in circuit.bounds:
                links["BOUNDS"].append([nodes[id], node])
                beside[id].append(node)
            if best := circuit.section:
                links["HAS_END"] += [[node, end] for end in ends[best.id]]
                for name, ids in (("STARTS_WARNING", best.warning_starts), ("STOPS_WARNING", best.warning_stops)):
                    links[name] += [[node, nodes[id]] for id in dict.fromkeys(ids) if id in plan.elements]
        joints: defaultdict[tuple[int, int], list[str]] = defaultdict(list)
        for id, sides in beside.items():
            for pair in combinations(sides, 2):
                joints[pair].append(id)
        links["ADJOINS"] += [[a, b, {"joints": sorted(ids)}] for (a, b), ids in joints.items()]


def _circuit_properties(circuit: Circuit) -> Properties:
    declared = item_properties(circuit.section, 0) if circuit.section else {}
    return {key: value for key, value in declared.items() if key in VOCABULARY["section"]} | {
        "railgraph": True,
        "id": circuit.id,
        "name": None if circuit.name_origin is NameOrigin.NONE else circuit.name,
        "name_origin": circuit.name_origin.value,
        "label": circuit.label,
        "length": circuit.length,
        "mark_assumed": circuit.mark_assumed,
        "tracks": list(circuit.tracks),
        "centre": circuit.centre,
    }
