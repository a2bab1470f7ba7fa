"""Where in its document a finding points."""

from railgraph.model.circuit import Circuit
from railgraph.model.finding import Location
from railgraph.model.items import Item
from railgraph.model.plan import Flaw, Plan


def locate(document: str, plan: Plan, thing: Item | Circuit | Flaw) -> Location:
    """Where a thing stands. A circuit is on the line of its declaration, else of its first switch or track."""
    if isinstance(thing, Circuit):
        stand_in = thing.section or plan.by_id[(thing.switches or thing.tracks)[0]]
        return Location(document, thing.id, stand_in.line, thing.label)
    item = plan.by_id.get(thing.id or "") if isinstance(thing, Flaw) else thing
    return Location(document, thing.id, thing.line, item.label if item else None)
