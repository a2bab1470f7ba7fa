"""The nodes and relationships of one plan or one map section."""

from collections import defaultdict
from itertools import combinations, product
from typing import Any

from railgraph.model.circuit import Circuit, NameOrigin
from railgraph.model.items import Element, Equipment, Park, Route, Section, Track
from railgraph.model.kinds import ENDS, SHAPES, Kind
from railgraph.model.maps import MapSection
from railgraph.model.passages import exits, in_use
from railgraph.model.plan import Plan
from railgraph.model.routes import RouteKind, RouteTable, guesses_in, guesses_on
from railgraph.model.survey import gauges
from railgraph.model.vocabulary import VOCABULARY, owner_of
from railgraph.queries.schema.graph import ARRIVAL_PORT, NODES, SEARCH_PREFIX
from railgraph.queries.schema.map_properties import object_properties, post_properties, section_properties
from railgraph.queries.schema.properties import Properties, is_huge, item_properties, plan_properties

LABELS = [node.labels.split(":") for node in NODES]
#: A position in `LABELS`, by the last label; and that label for each owner in the vocabulary.
_LABELS_AT = {labels[-1]: at for at, labels in enumerate(LABELS)}
_LABEL_OF = {node.owner: node.labels.rpartition(":")[2] for node in NODES if node.owner}
_ROUTE_LABELS = {RouteKind.TRAIN: "TrainRoute", RouteKind.SHUNTING: "ShuntingRoute"}
_PORTS = {kind: (*shape.ports, ARRIVAL_PORT) if kind in ENDS else shape.ports for kind, shape in SHAPES.items()}
_PORT_ROWS = {number: {"railgraph": True, "number": number} for ports in _PORTS.values() for number in ports}


def search_text(name: str) -> str:
    """The `railgraph_search` of an element or a circuit with this name."""
    return name.casefold()[:SEARCH_PREFIX]


class Rows:
    """A node is its position in `nodes`. The plan or the section is the first."""

    def __init__(self) -> None:
        #: A position in `LABELS`, and the properties.
        self.nodes: list[list[Any]] = []
        #: By type: the two ends, and the properties if there are any.
        self.links: defaultdict[str, list[list[Any]]] = defaultdict(list)
        #: The circuits that have each mark.
        self.marks: defaultdict[str, list[int]] = defaultdict(list)

    @property
    def size(self) -> int:
        """How many nodes and relationships there are."""
        return len(self.nodes) + sum(map(len, self.links.values())) + sum(map(len, self.marks.values()))

    def node(self, label: str, properties: Properties) -> int:
        self.nodes.append([_LABELS_AT[label], properties])
        return len(self.nodes) - 1

    def add_plan(self, plan: Plan, circuits: list[Circuit], routes: RouteTable) -> None:
        links = self.links
        plan_node = self.node("Plan", plan_properties(plan) | {"primary": False, "routes_cut": routes.cut or None})
        circuit_of = {id: circuit.id for circuit in circuits for id in circuit.tracks}
        circuit_of |= {section.id: circuit.id for circuit in circuits for section in circuit.sections}
        nodes: dict[str, int] = {}
        tracks: list[tuple[Track, Properties]] = []
        for order, item in enumerate(plan.by_id.values()):
            properties = item_properties(item, order)
            if item.id in circuit_of:
                properties["circuit"] = circuit_of[item.id]
            if isinstance(item, Element):
                nodes[item.id] = node = self.node(_LABEL_OF[item.kind], properties)
                links["CONTAINS"].append([plan_node, node])
                if item.name and item.kind is not Kind.JOINT:
                    properties["railgraph_search"] = search_text(item.name)
                if item.kind is Kind.OPEN_END and item.attributes.get("towards"):
                    links["OPENS_AT"].append([plan_node, node])
            elif isinstance(item, Track) and item.id in plan.tracks:
                tracks.append((item, properties))
            elif isinstance(item, Track | Section | Equipment | Route | Park):
                if isinstance(item, Track):
                    properties.update(from_element=item.a.element, to_element=item.b.element)
                nodes[item.id] = node = self.node(_LABEL_OF[owner_of(item)], properties)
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
        circuit_nodes = self._add_circuits(plan, plan_node, circuits, nodes, ends)
        self.add_routes(routes, plan_node, nodes, circuit_nodes, guesses_in(plan))

    def add_routes(
        self,
        table: RouteTable,
        plan_node: int,
        elements: dict[str, int],
        circuits: dict[str, int],
        guesses: dict[str, list[str]] | None = None,
    ) -> None:
        links = self.links
        for route in table.routes:
            properties = {
                "railgraph": True,
                "id": route.id,
                "kind": route.kind.value,
                "start": route.start,
                "end": route.end,
                "variant": route.variant,
                "switches": list(route.switches),
                "positions": list(route.switches.values()),
                "tracks": route.tracks,
                "circuits": route.circuits,
                "length": route.length,
            }
            if guesses and (assumed := guesses_on(route.elements, guesses)):
                properties["assumed"] = list(assumed)
            node = self.node(_ROUTE_LABELS[route.kind], properties)
            links["OFFERS"].append([plan_node, node])
            links["STARTS_AT"].append([node, elements[route.start]])
            links["ENDS_AT"].append([node, elements[route.end]])
            links["RUNS_OVER"] += [[node, circuits[id]] for id in dict.fromkeys(route.circuits)]

    def add_map_section(self, section: MapSection) -> None:
        section_node = self.node("MapSection", section_properties(section))
        for number, post in enumerate(section.posts):
            node = self.node("Post", post_properties(post, number))
            self.links["CONTAINS"].append([section_node, node])
            self.links["HAS_OBJECT"] += [
                [node, self.node("MapObject", object_properties(each, order))]
                for order, each in enumerate(post.objects)
            ]

    def _add_ports(self, plan: Plan, nodes: dict[str, int]) -> None:
        has_port, onward = self.links["HAS_PORT"], self.links["NEXT"]
        # On mixed gauge each gauge has its own port, so that a path cannot change from one to another.
        ports: dict[tuple[str, int], list[tuple[int, frozenset[str]]]] = {}
        for id, element in plan.elements.items():
            for number in _PORTS[element.kind]:
                track = plan.links.get((id, number))
                every = gauges(track) if track and track.extra else frozenset()
                if len(every) > 1 and element.kind not in ENDS:
                    rows = [(_PORT_ROWS[number] | {"gauge": gauge}, frozenset({gauge})) for gauge in sorted(every)]
                    ports[id, number] = [(self.node("Port", row), gauge) for row, gauge in rows]
                else:
                    ports[id, number] = [(self.node("Port", _PORT_ROWS[number]), every)]
                has_port += [[nodes[id], port] for port, _ in ports[id, number]]
        for track in filter(in_use, plan.tracks.values()):
            properties = {} if track.length is None else {"length": track.length}
            for leaving, (id, way_in) in ((track.a, track.b), (track.b, track.a)):
                element = plan.elements[id]
                for way_out in (ARRIVAL_PORT,) if element.kind in ENDS else exits(element, way_in):
                    for (start, ours), (end, theirs) in product(ports[leaving], ports[id, way_out]):
                        if not (ours and theirs) or ours & theirs:
                            onward.append([start, end, properties])

    def _add_ends(
        self, plan: Plan, plan_node: int, section: Section, circuit: str | None, nodes: dict[str, int]
    ) -> list[int]:
        links, made = self.links, []
        for order, end in enumerate(section.ends):
            node = self.node("CircuitEnd", item_properties(end, order) | {"section": section.id, "circuit": circuit})
            made.append(node)
            links["DECLARES"].append([plan_node, node])
            if end.bound is not None and end.bound in plan.elements:
                links["STANDS_AT"].append([node, nodes[end.bound]])
            links["HAS_EQUIPMENT"] += [[node, nodes[id]] for id in dict.fromkeys(end.equipment) if id in plan.equipment]
        return made

    def _add_circuits(
        self, plan: Plan, plan_node: int, circuits: list[Circuit], nodes: dict[str, int], ends: dict[str, list[int]]
    ) -> dict[str, int]:
        links, made = self.links, {}
        beside: defaultdict[str, list[int]] = defaultdict(list)
        for circuit in circuits:
            made[circuit.id] = node = self.node("Circuit", _circuit_properties(circuit))
            self.marks[circuit.mark].append(node)
            links["CONTAINS"].append([plan_node, node])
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
        return made


def _circuit_properties(circuit: Circuit) -> Properties:
    declared = circuit.section.attributes if circuit.section else {}
    name = None if circuit.name_origin is NameOrigin.NONE else circuit.name
    return {key: value for key, value in declared.items() if key in VOCABULARY["section"] and not is_huge(value)} | {
        "railgraph": True,
        "id": circuit.id,
        "name": name,
        "railgraph_search": search_text(name) if name else None,
        "name_origin": circuit.name_origin.value,
        "label": circuit.label,
        "length": circuit.length,
        "mark_assumed": circuit.mark_assumed,
        "tracks": list(circuit.tracks),
        "centre": circuit.centre,
    }
