"""Write examples/region from the plans in examples/sources, with the faults that examples/README.md lists."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from random import Random
from typing import Any

from railgraph.files import read, render, write_bytes
from railgraph.model.builder import dissolve
from railgraph.model.document import Document, Format
from railgraph.model.items import Element, Item, Port, Section, Track
from railgraph.model.plan import Plan
from railgraph.services.circuits import derive_circuits
from railgraph.services.derivation import derive_traction_return, derive_two_rail

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
_HOLD_IDS = (
    *("id", "a", "b", "tracks", "switches", "crossings", "centre", "warning_starts", "warning_stops"),
    *("ends", "bound", "track", "equipment", "connections"),
)


def renumbered(plan: Plan, first: int, shuffle: bool = True) -> Plan:
    """The plan with numbers for ids, as a drawing program gives them."""
    old = [*plan.by_id, *(end.id for section in plan.sections.values() for end in section.ends)]
    if shuffle:
        Random(first).shuffle(old)
    new = {id: str(number) for number, id in enumerate(old, first)}

    def renewed(value: Any) -> Any:
        if isinstance(value, Port):
            return Port(new[value.element], value.number)
        if isinstance(value, tuple):
            return tuple(map(renewed, value))
        if isinstance(value, Item):
            return replace(value, **{key: renewed(getattr(value, key)) for key in _HOLD_IDS if hasattr(value, key)})
        return value and new[value]

    twin = Plan(plan.kind, plan.name, plan.code, attributes=plan.attributes)
    for item in sorted(map(renewed, plan.by_id.values()), key=lambda each: (isinstance(each, Track), int(each.id))):
        twin.add(item)
    return twin.copy()


def named(plan: Plan, name: str) -> Element:
    return next(element for element in plan.elements.values() if element.name == name)


def declared(plan: Plan, name: str) -> Section:
    return next(section for section in plan.sections.values() if section.name == name)


def swap_ports(plan: Plan, name: str, one: int, other: int) -> None:
    id = named(plan, name).id
    swapped = {Port(id, one): Port(id, other), Port(id, other): Port(id, one)}
    tracks = [plan.links[port] for port in swapped]
    for track in tracks:
        plan.remove(track.id)
    for track in tracks:
        plan.add(replace(track, a=swapped.get(track.a, track.a), b=swapped.get(track.b, track.b)))


def redraw_svetloyar(plan: Plan) -> None:
    dissolve(plan, plan.links[named(plan, "14").id, 1].b.element)
    swap_ports(plan, "М12", 1, 2)
    swap_ports(plan, "35", 2, 3)
    named(plan, "35").attributes.pop("hand")
    named(plan, "9").attributes["frog"] = "1/9"


def equip_svetloyar(plan: Plan) -> None:
    circuit = next(circuit for circuit in derive_circuits(plan) if circuit.name == "6П")
    for attributes in (plan.tracks[id].attributes for id in circuit.tracks):
        attributes["polarity"] = "plus" if attributes["polarity"] == "minus" else "minus"
    next(end for end in declared(plan, "IIП").ends if end.attributes.get("coding")).attributes["code_frequency"] = 50.0


def redraw_tikhy_bor(plan: Plan) -> None:
    signal = named(plan, "М8")
    dissolve(plan, signal.id)
    named(plan, "М3").name = "М5"


def equip_tikhy_bor(plan: Plan) -> None:
    declared(plan, "5П").attributes["keying"] = 10.0


#: For each faulty station: what its designer drew differently, and then equipped wrongly.
FAULTS: dict[str, tuple[Callable[[Plan], None], Callable[[Plan], None]]] = {
    "svetloyar": (redraw_svetloyar, equip_svetloyar),
    "tikhy-bor": (redraw_tikhy_bor, equip_tikhy_bor),
}


def region() -> Iterator[tuple[str, Plan]]:
    """Each plan of the region, with its path."""
    for source in sorted((EXAMPLES / "sources").glob("*.sps")):
        station, plan = source.stem, read(source).plan
        yield f"{station}/schematic.xml", renumbered(plan, 1, shuffle=False)
        redraw, equip = FAULTS.get(station, (lambda _: None, lambda _: None))
        redraw(plan)
        two_rail = derive_two_rail(plan, derive_circuits(plan), tonal=station == "tikhy-bor").plan
        equip(two_rail)
        yield f"{station}/two-rail.xml", renumbered(two_rail, 2001)
        if station == "olkhovka":
            scheme = derive_traction_return(two_rail, derive_circuits(two_rail))
            yield f"{station}/traction-return.xml", renumbered(scheme, 4001)


if __name__ == "__main__":
    for path, plan in region():
        write_bytes(EXAMPLES / "region" / path, render(Document(path, Format.OFTD, [plan]), Format.OFTD).content)
