"""Name circuits as the plan's practice does."""

import re
from collections import defaultdict
from functools import lru_cache
from itertools import count

from railgraph.model.circuit import Circuit, NameOrigin
from railgraph.model.items import Element, Port
from railgraph.model.kinds import IN_LINE, SWITCHES, Kind
from railgraph.model.labels import labels_of
from railgraph.model.plan import Plan
from railgraph.model.walks import follow, other_side
from railgraph.services.profiles.profile import match_name, profile_of

_NUMBERS = re.compile(r"[0-9]{1,9}")
#: A Roman numeral at the start of a folded name, whose X has become the Cyrillic letter.
_ROMAN = re.compile("^[IVХ]+")
_SLIP_NAME = re.compile(r"[0-9]+\s*[/-]\s*[0-9]+")


def in_name_order(circuits: list[Circuit]) -> list[Circuit]:
    """Sorted as people count, 2СП before 10СП, with the unnamed last."""
    return sorted(
        circuits,
        key=lambda circuit: (
            circuit.name_origin is NameOrigin.NONE,
            _NUMBERS.sub(lambda number: number[0].zfill(9), circuit.label),
            circuit.id,
        ),
    )


@lru_cache(maxsize=4096)
def switch_numbers(name: str) -> tuple[int, ...]:
    """The number in a switch's name, or both numbers of a slip (`5/7`); none if that is unclear."""
    found = _NUMBERS.findall(name)
    return tuple(map(int, found)) if len(found) == 1 or _SLIP_NAME.fullmatch(name) else ()


def _numbers_of(plan: Plan, switch: Element) -> tuple[int, ...]:
    found = re.fullmatch(profile_of(plan).circuits.switch_name, switch.name or "")
    return switch_numbers(found[1] if found else switch.name or "")


def name_from_switches(plan: Plan, circuit: Circuit) -> str | None:
    """`6СП` or `2-8СП`, from the numbers of the circuit's switches and derailing switches."""
    numbers: list[int] = []
    for id in circuit.elements:
        element = plan.elements[id]
        if element.name and (element.kind in SWITCHES or _is_derailing_switch(element)):
            numbers += _numbers_of(plan, element)
    if not numbers:
        return None
    low, high = min(numbers), max(numbers)
    naming = profile_of(plan).circuits
    return naming.one_switch.format(number=low) if low == high else naming.switches.format(low=low, high=high)


def in_1520_form(guessed: str) -> str:
    """`3П` for the generic `T3`."""
    return f"{guessed[1:]}П" if guessed.startswith("T") else guessed


def _is_derailing_switch(element: Element) -> bool:
    if element.kind is not Kind.DERAILER:
        return False
    if "type" in element.attributes:
        return element.attributes["type"] in ("switch", "blade")
    # Skids and stops are numbered apart from switches (`СБ1`), so an untyped one counts by a bare number only.
    return (element.name or "").isdecimal()


def _signals_into(plan: Plan, end: Port) -> list[tuple[Element, bool]]:
    """The signals that stand at an end's joint, each with whether it governs moves into the circuit."""
    joint, inner = end
    return [
        (element, (way_in == 2) != (number == inner))
        for number in ((1, 2) if plan.elements[joint].kind is Kind.JOINT else ())
        for _, element, way_in in follow(plan, (joint, number), (Kind.SIGNAL,))
        if element.kind is Kind.SIGNAL
    ]


def _switch_beyond(plan: Plan, end: Port) -> int | None:
    """The number of the first switch in the circuit across an end's joint."""
    if plan.elements[end.element].kind is not Kind.JOINT:
        return None
    for _, element, _ in follow(plan, other_side(end), IN_LINE - {Kind.JOINT}):
        if element.kind in SWITCHES:
            return next(iter(_numbers_of(plan, element)), None)
    return None


def _name_by_purpose(plan: Plan, circuit: Circuit) -> str | None:
    naming = profile_of(plan).circuits
    # A line keeps its track's number out to the edge of the plan, but is no station track there.
    runs_out = any(plan.elements[end.element].kind is Kind.OPEN_END for end in circuit.ends)
    for id in () if runs_out else circuit.tracks:
        if (name := plan.tracks[id].name) and (track := match_name(naming.track_name, name)):
            return naming.track.format(track=_ROMAN.sub(lambda numeral: numeral[0].replace("Х", "X"), track[1]))
    signals = [
        (signal.name, inward) for end in circuit.ends for signal, inward in _signals_into(plan, end) if signal.name
    ]
    for name, inward in signals:
        if inward and (entry := match_name(naming.entry_signal, name)):
            return naming.behind_entry.format(signal=entry[0])
    for name, inward in signals:
        if not inward and (track := match_name(naming.exit_signal, name)):
            return naming.track.format(track=track[1])
    beside = sorted(number for end in circuit.ends if (number := _switch_beyond(plan, end)) is not None)
    # Numbers of unlike parity are of opposite throats, and what lies between those is a station track.
    if len(beside) == 2 and beside[0] != beside[1] and beside[0] % 2 == beside[1] % 2:
        return naming.between_switches.format(low=beside[0], high=beside[1])
    return None


def name_circuits(plan: Plan, circuits: list[Circuit]) -> None:
    """Give each circuit its declared name, else one from its switches, else a guess from its purpose."""
    for circuit in circuits:
        section = next((section for section in circuit.sections if section.name), None)
        if section is None or section.attributes.get("generated") or section.attributes.get("name_derived"):
            if name := name_from_switches(plan, circuit):
                circuit.name, circuit.name_origin = name, NameOrigin.SWITCHES
            elif not circuit.switches and (name := _name_by_purpose(plan, circuit)):
                circuit.name, circuit.name_origin = name, NameOrigin.GUESSED
        if section is not None and section.name and section.name != circuit.name:
            circuit.name, circuit.name_origin = section.name, NameOrigin.DECLARED
    _label_circuits(plan, circuits)


def _label_circuits(plan: Plan, circuits: list[Circuit]) -> None:
    """A circuit with no name goes by its switches or its ends. Namesakes are numbered along the line."""
    bearers = defaultdict(list)
    for circuit in circuits:
        if circuit.name_origin is NameOrigin.NONE:
            ids = circuit.switches or [end.element for end in circuit.ends] or circuit.tracks
            labels = sorted(labels_of(plan, ids))
            circuit.given_label = f"[{', '.join(labels[:3])}{', …' if len(labels) > 3 else ''}]"
        bearers[circuit.label].append(circuit)

    def place(circuit: Circuit) -> tuple[float, str]:
        return min((plan.elements[id].ordinate or 0 for id, _ in circuit.ends), default=0), circuit.id

    for label, alike in bearers.items():
        if len(alike) > 1:
            free = (numbered for number in count(1) if (numbered := f"{label} ({number})") not in bearers)
            for circuit in sorted(alike, key=place):
                circuit.given_label = next(free)
