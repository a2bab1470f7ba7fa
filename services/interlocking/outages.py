"""Which routes are lost while a switch, a signal or a circuit is out."""

from collections.abc import Iterator

from railgraph.model.interlocking import FlankProtection, InterlockedRoute, InterlockingTable
from railgraph.model.kinds import SHAPES, Kind
from railgraph.model.plan import Plan
from railgraph.model.routes import DerivedRoute
from railgraph.services.interlocking.signals import signal_roles


def _needs(flank: FlankProtection, id: str) -> bool:
    """Whether protection rests on an element. A two-way protector that is out leaves the work to its stand-in."""
    stand_in = flank.stand_ins.get(id)
    return id in flank.protectors and (stand_in is None or bool(stand_in.open_ends))


def _why(row: InterlockedRoute, id: str) -> str | None:
    route = row.route
    if id in (route.start, route.end):
        return "start" if id == route.start else "end"
    if id in route.circuits or id in route.switches:
        return "path"
    if id in row.coupled:
        return "coupled"
    if (id in row.protecting or id in row.held_signals) and any(_needs(flank, id) for flank in row.flank):
        return "flank"
    if id in row.space:
        return "protection space"
    if any(foul.circuit == id and not foul.unless for foul in row.foul):
        return "foul"
    if row.overlaps and all(id in overlap.locked or id in overlap.circuits for overlap in row.overlaps):
        return "overlap"
    return None


def lost_routes(plan: Plan, table: InterlockingTable, id: str) -> Iterator[tuple[DerivedRoute, str]]:
    """Each route that needs an element or a circuit, with the first thing that it needs it for."""
    element = plan.elements.get(id)
    if element and element.kind is Kind.SIGNAL:
        # A move does not heed a signal that it passes from behind, nor a train a distant signal.
        ports = [2] if id in signal_roles(plan) else []
    else:
        ports = list(SHAPES[element.kind].ports) if element else []
    leaving = {(id, track.id) for number in ports if (track := plan.links.get((id, number)))}
    for row in table.routes:
        passes = not leaving.isdisjoint(zip(row.route.elements, row.route.tracks, strict=False))
        if why := _why(row, id) or ("path" if passes else None):
            yield row.route, why
