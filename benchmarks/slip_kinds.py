"""Which slips one plan can reveal.

A plan reveals a slip only if the slip leaves it at odds with itself or with its country's practice: the track is
broken, the fact is stated a second time, or the practice allows no such thing. Any other slip gives a plan that a
designer could have meant, and only a second document shows it. Nothing here looks at what `check` finds.
"""

from benchmarks.slip_planting import Slip
from railgraph.model.items import Element, Item, Section, SectionEnd, Track
from railgraph.model.kinds import ENDS, IN_LINE, JUNCTIONS, SWITCHES, Kind
from railgraph.model.main_lines import main_tracks
from railgraph.model.vocabulary import VOCABULARY, owner_of
from railgraph.model.walks import follow
from railgraph.services.plans.facts import PlanFacts

CHOICE = "The result is another design that a designer could have meant"
ONCE = "The plan states the value once, and the new one is allowed"
NO_PRACTICE = "Only a country's practice rules it out, and the plan's profile has no such practice"
UNMEASURED = "The plan lacks the lengths, ordinates or purposes that would contradict it"
SMALL = "The change is under 25 m, which curves and the extent of a switch can explain"
OPTIONAL = "A declaration may be left out"

#: Of a two-rail plan, the values that its physics or its drawing fix.
_FIXED = {
    "track": ("polarity", "transposed"),
    "section": ("length", "branched", "joints_at_ends", "topology", "keying", "frequency"),
    "end": ("joint", "apparatus", "code_frequency"),
    "switch": ("inner_joints", "coupled"),
    "overlap": ("length", "required_length"),
}


def _neighbours(facts: PlanFacts, element: Element) -> list[tuple[float | None, Element]]:
    return [
        (track.length, facts.plan.elements[track.other((element.id, port)).element])
        for port, track in facts.plan.tracks_at(element.id)
    ]


def _is_declared(facts: PlanFacts, item: Item) -> bool:
    """Whether a declaration names it."""
    plan = facts.plan
    sections = plan.sections.values()
    return any(item.id in (way.start, way.end) for way in (*plan.routes.values(), *plan.overlaps.values())) or any(
        item.id
        in (*section.switches, *section.crossings, *(id for end in section.ends for id in (end.bound, *end.equipment)))
        for section in sections
    )


def _is_paired(facts: PlanFacts, element: Element) -> bool:
    """Whether it is one of a signal and its joint."""
    return any(
        not length and {other.kind, element.kind} == {Kind.JOINT, Kind.SIGNAL}
        for length, other in _neighbours(facts, element)
    )


def _carries_trains(facts: PlanFacts, item: Item) -> bool:
    """Whether it lies on a main line, or on a train route to or from a receiving track."""
    tracks = facts.shared(_train_tracks)
    if isinstance(item, Track):
        return item.id in tracks
    return sum(track.id in tracks for _, track in facts.plan.tracks_at(item.id)) > 1


def _train_tracks(facts: PlanFacts) -> set[str]:
    purposes = {id: track.attributes.get("purpose") for id, track in facts.plan.tracks.items()}
    tracks = main_tracks(facts.plan)
    for route in facts.routes.routes:
        passed = {purposes[id] for id in route.tracks}
        if route.kind == "train" and "receiving" in passed and "siding" not in passed:
            tracks.update(route.tracks)
    return tracks


def _ends(facts: PlanFacts) -> set[str]:
    return {end.id for end in facts.elements(*ENDS)}


def _by_practice(facts: PlanFacts, forbidden: bool, otherwise: str = CHOICE) -> str | None:
    return otherwise if not forbidden else None if facts.plan.profile == "1520" else NO_PRACTICE


def _deleted(facts: PlanFacts, slip: Slip) -> str | None:
    item = slip.item
    if isinstance(item, Track) or (isinstance(item, Element) and item.kind not in IN_LINE) or _is_declared(facts, item):
        return None
    if not isinstance(item, Element):
        return OPTIONAL
    if item.kind is Kind.JOINT:
        sides = [facts.side(item.id, port) for port in (1, 2)]
        if all(side and side.sections for side in sides):
            return None
        legs = [list(follow(facts.plan, (item.id, port)))[-1:] for port in (1, 2)]
        crossover = all(last and last[0][1].kind is Kind.SWITCH and last[0][2] == 3 for last in legs)
        return _by_practice(facts, _is_paired(facts, item) or crossover)
    return _by_practice(facts, slip.noun in ("entry signal", "exit signal"))


def _turned(facts: PlanFacts, slip: Slip) -> str | None:
    item, plan = slip.item, facts.plan
    routes = plan.routes.values()
    if item.kind in JUNCTIONS:
        if any(route.switches.get(item.id) for route in routes):
            return None
        if slip.action == "swap legs":
            marked = any("topology" in section.attributes for section in facts.circuit_at[item.id].sections)
            return None if marked else CHOICE
        measured = item.ordinate is not None and all(
            other.ordinate is not None for _, other in _neighbours(facts, item)
        )
        return None if measured else UNMEASURED
    if any(route.start == item.id for route in routes):
        return None
    # An entry or exit signal's purpose says which way it faces, beside the signals and switches around it.
    if slip.noun not in ("entry signal", "exit signal"):
        return CHOICE
    return None if "purpose" in item.attributes else UNMEASURED


def _renamed(facts: PlanFacts, slip: Slip) -> str | None:
    item, action = slip.item, slip.action.removeprefix("rename ")
    signal = slip.noun in ("entry signal", "exit signal", "shunting signal")
    switch = isinstance(item, Element) and item.kind in SWITCHES
    if not (signal or switch or isinstance(item, Section)):
        return ONCE
    if action in ("to a name in use", "in Latin letters"):
        return _by_practice(facts, True)
    if isinstance(item, Section):
        # A circuit is named after its switches, and a track after its exit signals.
        circuit = next((circuit for circuit in facts.circuits if item in circuit.sections), None)
        tracks = [facts.plan.tracks[id] for id in circuit.tracks] if circuit else []
        fixed = bool(circuit and circuit.switches) or any("useful_length" in track.attributes for track in tracks)
        return _by_practice(facts, fixed, ONCE)
    if action == "to a free number":
        return _by_practice(facts, slip.noun == "exit signal", ONCE)
    return _by_practice(facts, True)


def _remeasured(facts: PlanFacts, slip: Slip) -> str | None:
    item, elements = slip.item, facts.plan.elements
    if isinstance(item, Element):
        known = [length is not None and other.ordinate is not None for length, other in _neighbours(facts, item)]
        return None if any(known) else UNMEASURED
    if any(elements[end.element].ordinate is None for end in (item.a, item.b)):
        return UNMEASURED
    return SMALL if abs(slip.value - item.length) < 25 else None


def _signal_value(facts: PlanFacts, slip: Slip, key: str) -> str | None:
    new, role = slip.value, slip.noun.removesuffix("signal").strip()
    if key == "purpose":
        # Its name gives its purpose too. Exit and route signals are named alike, and a board may bear any name.
        return _by_practice(
            facts, bool(role and slip.item.name) and new != "board" and {role, new} != {"exit", "route"}
        )
    if key == "signalling" and role and "purpose" in slip.item.attributes:
        if (role == "shunting") != (new == "shunting") and new != "both":
            return None
        return _by_practice(facts, role == "shunting")
    if key == "mast":
        behind = [track.attributes.get("purpose") for track, _, _ in follow(facts.plan, (slip.item.id, 1))]
        main = (role == "exit" and "main" in behind) or (role == "entry" and "Д" not in (slip.item.name or ""))
        return _by_practice(facts, main and new == "dwarf", ONCE)
    if key == "lights":
        return _by_practice(facts, new < (3 if role == "entry" else 2) or (role == "shunting" and new > 3), ONCE)
    return ONCE


def _changed(facts: PlanFacts, slip: Slip, key: str) -> str | None:
    item, new, owner = slip.item, slip.value, owner_of(slip.item)
    if key == "joints_at_ends" and new and any(end.bound in facts.shared(_ends) for end in item.ends):
        # It is as right to count a buffer stop or an open end as not to.
        return CHOICE
    low, high = VOCABULARY[owner][key].range or (None, None)
    if (low is not None and not low <= new <= high) or key in _FIXED.get(owner, ()):
        return None
    if (owner, key) == ("section", "purpose"):
        # The drawing says whether it has switches, and no more.
        return None if "switch" in (new, item.attributes[key]) else ONCE
    if isinstance(item, Section | SectionEnd):
        return ONCE
    if owner == "signal":
        return _signal_value(facts, slip, key)
    if key == "useful_length":
        return None
    if key == "fouling_ordinate" or (owner, key) == ("open_end", "type"):
        return _by_practice(facts, True)
    if (owner, key) == ("track", "purpose"):
        return _by_practice(facts, "useful_length" in item.attributes or item.attributes[key] == "siding")
    forbidden = (key, new) in (("frog", "1/6"), ("control", "hand"), ("electrified", False)) or key == "current"
    if forbidden and new != "both" and (isinstance(item, Track) or item.kind in SWITCHES):
        return _by_practice(facts, facts.plan.profile != "1520" or _carries_trains(facts, item), ONCE)
    return ONCE


def why_hidden(facts: PlanFacts, slip: Slip) -> str | None:
    """Why the plan alone cannot reveal the slip; None if it can."""
    verb, _, key = slip.action.partition(" ")
    if verb == "delete":
        return _deleted(facts, slip)
    if verb in ("turn", "swap"):
        return _turned(facts, slip)
    if verb == "move":
        sides = [facts.side(slip.item.id, port) for port in (1, 2)] if slip.item.kind is Kind.JOINT else []
        if any("length" in section.attributes for side in sides if side for section in side.sections):
            return None
        return _by_practice(facts, _is_paired(facts, slip.item))
    if verb == "rename":
        return _renamed(facts, slip)
    if key == "ordinate" or key.startswith("length "):
        return _remeasured(facts, slip)
    return None if slip.noun == "route" and "position" in key else _changed(facts, slip, key)
