"""Signals, derailers, crossings, joints and milestones, from the tags of the nodes along a run."""

import re
from collections.abc import Iterator

from railgraph.ingest.osm.extract import Extract
from railgraph.ingest.osm.objects import Tags
from railgraph.ingest.osm.runs import Run, Stop
from railgraph.model.document import Reading, Remark
from railgraph.model.items import Element, Value
from railgraph.model.kinds import Kind
from railgraph.model.survey import BRANCHLESS

__all__ = ["element_at", "equip", "kilometre"]

_PURPOSES = {"entry": "entry", "exit": "exit", "block": "block", "intermediate": "route", "between": "route"}
_LESSER_SIGNALS = {"distant": "distant", "main_repeated": "repeater"}
_JOINTS = {"insulated_rail_joint": "insulated", "axle_counter": "axle_counter"}
_DEVICES: dict[str, tuple[Kind, dict[str, Value]]] = {
    "derail": (Kind.DERAILER, {}),
    "level_crossing": (Kind.LEVEL_CROSSING, {}),
    "crossing": (Kind.LEVEL_CROSSING, {"foot": True}),
}
_KILOMETRE = re.compile(r"(mi:)?(-?\d{1,6}(?:[.,]\d+)?)(?:\s*\+\s*(\d{1,4}))?")
_MILE = 1.609344


def element_at(extract: Extract, node: int, kind: Kind, number: int = 1) -> Element:
    """The element at a node; `number` counts them where it gives several."""
    tags = extract.tags.get(node, {})
    name = None if kind is Kind.OPEN_END else tags.get("ref", "").strip() or None
    id = f"n{node}" if number == 1 else f"n{node}.{number}"
    return Element(id, kind, location=extract.grounds[node], name=name, source=tags)


def kilometre(tags: Tags) -> float | None:
    """A milestone's figure; the first, where it gives those of two lines."""
    for key in ("railway:position:exact", "railway:position", "pk", "distance"):
        if found := _KILOMETRE.search(tags.get(key, "").replace("−", "-")):
            figure = float(found[2].replace(",", ".")) * (_MILE if found[1] else 1)
            return round(figure + int(found[3] or 0) / 1000, 3)
    return None


def _signal_attributes(tags: Tags) -> dict[str, Value]:
    shown = {key.split(":")[2] for key, value in tags.items() if key.startswith("railway:signal:") and value != "no"}
    shown -= {"direction", "position"}
    shunts = not shown.isdisjoint(("shunting", "minor"))
    if main := next((aspect for aspect in ("main", "combined") if aspect in shown), None):
        attributes: dict[str, Value] = {"signalling": "both" if shunts else "train"}
        functions = tags.get(f"railway:signal:{main}:function", "").split(";")
        if purpose := next((_PURPOSES[each] for each in _PURPOSES if each in functions), None):
            attributes["purpose"] = purpose
        return attributes
    if shunts:
        return {"signalling": "shunting", "purpose": "shunting"}
    return {"purpose": next((to for key, to in _LESSER_SIGNALS.items() if key in shown), "board")} if shown else {}


def _signals(extract: Extract, run: Run, n: int, reading: Reading) -> Iterator[Stop]:
    node = run.nodes[n]
    direction = extract.tags[node].get("railway:signal:direction")
    attributes = _signal_attributes(extract.tags[node])
    before, after = run.ways[n - 1], run.ways[n]
    _, along = min(before, after, key=lambda each: each[0].id)
    two_faced = direction == "both" and "signalling" in attributes
    for number, forward in enumerate((False, True) if two_faced else (along != (direction == "backward"),), 1):
        signal = element_at(extract, node, Kind.SIGNAL, number)
        signal.attributes.update(attributes)
        doubt = None
        if direction not in ("forward", "backward") and not two_faced:
            doubt = "a signal that states no one direction was taken to face along its way"
        elif before[1] != after[1] and not two_faced:
            doubt = "a signal between ways of opposite directions was taken to follow the older way"
        if doubt:
            signal.assumed = frozenset({"direction"})
            reading.guessed.append(Remark(doubt, signal.id))
        yield Stop(run.offsets[n], signal, forward)


def equip(extract: Extract, run: Run, reading: Reading) -> Iterator[int]:
    """Put its stops and notes on a run. Yields the nodes whose tags were used."""
    for n in range(1, len(run.ways)):
        node = run.nodes[n]
        if (tags := extract.tags.get(node)) is None:
            continue
        what = tags["railway"]
        device = _DEVICES.get(what)
        if what == "vacancy_detection":
            joint = _JOINTS.get(tags.get("railway:vacancy_detection", ""))
            device = Kind.JOINT, {"type": joint} if joint else {}
        if what == "signal":
            run.stops += _signals(extract, run, n, reading)
        elif device:
            element = element_at(extract, node, device[0])
            element.attributes.update(device[1])
            run.stops.append(Stop(run.offsets[n], element))
        elif what == "milestone" and (figure := kilometre(tags)) is not None:
            run.notes.append((run.offsets[n], "milestones", str(figure)))
        else:
            if what in ("switch", "railway_crossing"):
                run.notes.append((run.offsets[n], BRANCHLESS, f"n{node}"))
            continue
        yield node
