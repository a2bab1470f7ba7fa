"""What the layout rules know of a station's tracks: where trains stand, and the ways by which they get there."""

from collections.abc import Iterable

from railgraph.model.items import Element, Port, Track
from railgraph.model.kinds import Kind
from railgraph.model.passages import exits, in_use
from railgraph.model.walks import Stretch, stretches_of
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.plans.purposes import signal_purposes
from railgraph.services.profiles.naming_forms import purpose_in_name

#: The purposes of the signals that send a train off a station track.
DEPARTURE = frozenset({"exit", "route"})


def stretches(subject: PlanFacts) -> list[Stretch]:
    return stretches_of(subject.plan)


def roles(subject: PlanFacts) -> dict[str, set[str | None]]:
    """Each signal's purpose, and the one that its name gives. Where they differ, a naming rule says so."""
    return {
        id: {purpose, purpose_in_name(subject.plan.elements[id].name or "", subject.profile)}
        for id, purpose in subject.shared(signal_purposes).items()
    }


def agreed_purposes(subject: PlanFacts) -> dict[str, str]:
    """The purpose of each signal in use whose name does not speak against it. A route signal counts as an exit."""
    agreed = {}
    for id, purpose in subject.shared(signal_purposes).items():
        said = {"exit" if role in DEPARTURE else role for role in subject.shared(roles)[id] if role}
        if purpose and len(said) == 1 and in_use(subject.plan.elements[id]):
            agreed[id] = said.pop()
    return agreed


def signals_on(stretch: Stretch) -> list[tuple[Element, Port]]:
    """Its signals from `a` to `b`, each with the end that the governed train runs to."""
    return [
        (signal, stretch.b if near == 1 else stretch.a) for signal, near in stretch.inner if signal.kind is Kind.SIGNAL
    ]


def receives_trains(track: Track) -> bool:
    purpose = track.attributes.get("purpose")
    return in_use(track) and (purpose == "receiving" or (purpose == "main" and "useful_length" in track.attributes))


def track_label(subject: PlanFacts, track: Track) -> str:
    return track.name or subject.circuit_at[track.id].label


def _reached(subject: PlanFacts, starts: Iterable[Port]) -> set[Port]:
    """The ports by which a train leaves elements, from these on, until it is on a station track or a siding."""
    plan, left = subject.plan, set(starts)
    waiting = list(left)
    for port in waiting:
        track = plan.links.get(port)
        if track is None or receives_trains(track) or track.attributes.get("purpose") == "siding":
            continue
        id, way_in = track.other(port)
        onward = {Port(id, way_out) for way_out in exits(plan.elements[id], way_in)} - left
        left |= onward
        waiting += onward
    return left


def train_tracks(subject: PlanFacts) -> list[Track]:
    """The station tracks that receive trains, and every track on a way to one from an entry signal."""
    plan = subject.plan
    receiving = [track for track in plan.tracks.values() if receives_trains(track)]
    entries = [Port(id, 2) for id, role in subject.shared(roles).items() if "entry" in role]
    ends = [end for track in receiving for end in (track.a, track.b)]
    inward = _reached(subject, entries)
    outward = _reached(subject, [Port(id, out) for id, way_in in ends for out in exits(plan.elements[id], way_in)])
    return receiving + [
        track
        for track in plan.tracks.values()
        if not receives_trains(track)
        and ((track.a in inward and track.b in outward) or (track.b in inward and track.a in outward))
    ]
