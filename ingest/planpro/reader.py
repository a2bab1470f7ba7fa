"""Read a PlanPro document: its new state as the plan, and its old state if it has one."""

import re
from collections import Counter
from statistics import median

from railgraph.ingest.io.xml import Node, local_name
from railgraph.ingest.linear.tracks import lay_tracks
from railgraph.ingest.planpro.declarations import Declarations
from railgraph.ingest.planpro.edges import Network
from railgraph.ingest.planpro.junctions import Junctions
from railgraph.ingest.planpro.kilometres import Kilometres
from railgraph.ingest.planpro.objects import State
from railgraph.ingest.planpro.shape import give_courses, read_shapes
from railgraph.ingest.planpro.wayside import Wayside
from railgraph.ingest.planpro.zones import read_zones
from railgraph.model.document import Document
from railgraph.model.errors import InputError
from railgraph.model.ground import Ground
from railgraph.model.kinds import JUNCTIONS
from railgraph.model.plan import Plan

ROOT = "PlanPro_Schnittstelle"
_KNOWN = re.compile(r"1\.(9|10)(\.\w+)*")
_PARTS = "{*}LST_Planung/{*}Fachdaten/{*}Ausgabe_Fachdaten"


def _check_version(root: Node, path: str) -> None:
    """The namespace ends in the version. A file with no namespace is taken as it comes."""
    namespace = str(root.tag).removesuffix(local_name(str(root.tag))).strip("{}/")
    version = namespace.rpartition("/")[2]
    if version and not _KNOWN.fullmatch(version):
        cause = f"is PlanPro of the version {version}, and railgraph reads 1.9 and 1.10"
        raise InputError(path, cause, "Export it in one of those.", root.sourceline)


def _name_place(state: State, root: Node) -> None:
    """The Oertlichkeit that leads the planning, else the one that names the interlocking, else the only one."""
    places = state.records["Oertlichkeit"]
    leading = root.findtext("{*}LST_Planung/{*}Objektmanagement//{*}Fuehrende_Oertlichkeit/{*}Wert", "").strip()
    found = [place for place in places if leading and place.get("Oertlichkeit_Abkuerzung") == leading]
    if not found and len(places) > 1:
        references = (node for part in state.containers for node in part.iter("{*}ID_Oertlichkeit_Namensgebend"))
        named = Counter(state.find("Oertlichkeit", node.findtext("{*}Wert", "").strip()) for node in references)
        found = [place for place, _ in named.most_common() if place]
    if found or len(places) == 1:
        place = (found or places)[0]
        state.plan.name = place.get("Oertlichkeit_Kurzname") or place.get("Oertlichkeit_Langname") or None
        state.plan.code = place.get("Oertlichkeit_Abkuerzung") or None


def _build(state: State, root: Node) -> Plan:
    plan, network, kilometres = state.plan, Network(state), Kilometres(state)
    grounded = read_shapes(network)
    junctions, wayside = Junctions(network, kilometres), Wayside(network, kilometres)
    junctions.read()
    wayside.read(junctions)
    read_zones(network)
    give_courses(grounded)
    lay_tracks(state, network.pieces)
    Declarations(network, junctions, wayside).read()
    _name_place(state, root)
    located = [element for element in plan.elements.values() if element.location]
    if points := [element.location for element in [e for e in located if e.kind in JUNCTIONS] or located]:
        plan.location = Ground(*map(median, zip(*filter(None, points), strict=True)))
    plan.flaws = sorted(dict.fromkeys(plan.flaws), key=lambda flaw: flaw.line or 0)
    return plan


def read(root: Node, path: str) -> Document:
    _check_version(root, path)
    new = root.findall(f"{_PARTS}/{{*}}LST_Zustand_Ziel/{{*}}Container") or root.findall("{*}LST_Zustand/{*}Container")
    state = State(path, new)
    if not state.records["TOP_Kante"]:
        cause = "is PlanPro with no track: it has no TOP_Kante in an LST_Zustand_Ziel or an LST_Zustand"
        raise InputError(path, cause, "Export the plan together with its topology.", root.sourceline)
    document = Document(path, "planpro", [_build(state, root)], reading=state.reading)
    state.reading.recognised = +state.reading.recognised
    old = State(path, root.findall(f"{_PARTS}/{{*}}LST_Zustand_Start/{{*}}Container"))
    if old.records["TOP_Kante"]:
        document.earlier = [_build(old, root)]
    return document
