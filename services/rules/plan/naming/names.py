"""Rules on the names of switches, signals and sections."""

from collections import defaultdict
from collections.abc import Iterator

from railgraph.model.circuit import UNNAMED, Circuit, NameOrigin
from railgraph.model.finding import Severity
from railgraph.model.items import Element, Track
from railgraph.model.kinds import IN_LINE, SWITCHES, Kind
from railgraph.model.language import Text
from railgraph.model.passages import in_use
from railgraph.model.plan import PlaceKind
from railgraph.model.spelling import fold_name
from railgraph.model.walks import ahead
from railgraph.services.circuits.names import switch_numbers
from railgraph.services.findings.catalogue import Hit, Lack, at, rule
from railgraph.services.findings.wording import thing
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.plans.purposes import NO_SIGNAL_PURPOSES, NO_SWITCH_NUMBERS, signal_purposes
from railgraph.services.profiles.naming_forms import (
    in_cyrillic,
    is_device_name,
    is_section_name,
    purpose_in_name,
    track_in_name,
)

_NO_SIGNAL_NAMES = Lack(Text("names of signals", "литеры светофоров"))
#: Exit and route signals do each other's work, and so may bear each other's names.
_FORMS_OF: dict[str | None, tuple[str, ...]] = {
    "entry": ("entry",),
    "exit": ("exit", "route"),
    "route": ("exit", "route"),
    "shunting": ("shunting",),
}
_BLADED = ("switch", "blade")


def _signals(subject: PlanFacts) -> list[tuple[Element, str | None]]:
    """The signals that are at work, boards aside, each with its purpose."""
    purposes = subject.shared(signal_purposes)
    return [(s, purposes[s.id]) for s in subject.elements(Kind.SIGNAL) if in_use(s) and purposes[s.id] != "board"]


def _is_named_as(subject: PlanFacts, purpose: str | None, name: str) -> bool:
    """Whether a name has a form that signals of this purpose may bear."""
    named = purpose_in_name(name, subject.profile)
    return named in _FORMS_OF[purpose] if purpose in _FORMS_OF else named is not None


def _declared(subject: PlanFacts) -> list[Circuit]:
    """The circuits whose names the document gives."""
    return [
        circuit
        for circuit in subject.circuits
        if circuit.name_origin is NameOrigin.DECLARED and circuit.name != UNNAMED and circuit.id not in subject.broken
    ]


def _is_on_haul(subject: PlanFacts, circuit: Circuit) -> bool:
    stated = circuit.section.attributes if circuit.section else {}
    return (
        subject.plan.place is PlaceKind.HAUL or stated.get("location") == "haul" or stated.get("purpose") == "approach"
    )


def _one_of_each_section(subject: PlanFacts, circuits: list[Circuit]) -> list[Circuit]:
    """One circuit for each group that only jointless boundaries divide, since such a group is one section."""
    waiting, firsts = {circuit.id: circuit for circuit in circuits}, []
    for first in circuits:
        group = [waiting.pop(first.id)] if first.id in waiting else []
        firsts += group
        for circuit in group:
            for joint in circuit.bounds:
                if subject.plan.elements[joint].attributes.get("type") == "tonal":
                    sides = (subject.side(joint, 1), subject.side(joint, 2))
                    group += [waiting.pop(side.id) for side in sides if side and side.id in waiting]
    return firsts


@rule(
    "N101",
    Severity.ERROR,
    title=Text("A repeated name", "Повтор наименования"),
    message={
        "switch": Text(
            "{count} switches have the number {name}.", "Номер {name} присвоен нескольким стрелкам ({count})."
        ),
        "signal": Text(
            "{count} signals have the name {name}.", "Литер {name} присвоен нескольким светофорам ({count})."
        ),
        "circuit": Text(
            "{count} circuits have the name {name}.", "Наименование {name} присвоено нескольким секциям ({count})."
        ),
    },
    mend=Text("Rename all but one.", "Оставьте его у одного объекта, остальные переименуйте."),
    practice=True,
)
def repeated_name(subject: PlanFacts) -> Iterator[Hit | Lack]:
    """Two switches, two signals or two circuits have one name.

    Orders, route tables and relays go by name. Case, spaces and Latin look-alikes make no difference, and a slip
    named `5/7` takes both numbers. Boards, dismantled devices, and the block signals and circuits of the hauls
    around a station are left out, as are jointless circuits that make up one section.

    Fails:
        schematic station
        T(line) F>(М1) C L(100) F>(М1) C T

    Passes:
        schematic station
        T(line) F>(М1) C L(100) F>(М3) C T
    """
    bearers: defaultdict[tuple[str, str], list[Element]] = defaultdict(list)
    for device in subject.elements(*SWITCHES, Kind.DERAILER):
        # Skids and stops are numbered apart from switches.
        if not in_use(device) or (device.kind is Kind.DERAILER and device.attributes.get("type") not in _BLADED):
            continue
        if not device.name:
            yield NO_SWITCH_NUMBERS
            continue
        numbers = switch_numbers(device.name)
        for name in dict.fromkeys(map(str, numbers)) if numbers[1:] else [fold_name(device.name)]:
            bearers["switch", name].append(device)
    on_station = subject.plan.place is PlaceKind.STATION
    for signal, purpose in subject.shared(_signals):
        if not signal.name:
            yield _NO_SIGNAL_NAMES
        elif purpose != "barrier" and not (on_station and purpose in ("block", "distant")):
            bearers["signal", fold_name(signal.name)].append(signal)
    for (case, name), elements in bearers.items():
        if elements[1:]:
            typed = next((element.name for element in elements if fold_name(element.name or "") == name), name)
            yield at(*elements[1:], elements[0], case=case, key=name, name=typed, count=len(elements))
    circuits = defaultdict(list)
    for circuit in subject.shared(_declared):
        circuits[fold_name(circuit.name)].append(circuit)
    for name, namesakes in circuits.items():
        inside = [circuit for circuit in namesakes if not (on_station and _is_on_haul(subject, circuit))]
        # The circuits of a haul are numbered as station tracks are, but never named after switches or entry signals.
        if not (inside and ("СП" in name or name[:1] in ("Н", "Ч"))):
            namesakes = inside
        if namesakes[1:] and len(apart := _one_of_each_section(subject, namesakes)) > 1:
            yield at(*apart[1:], apart[0], case="circuit", name=apart[0].name, count=len(apart))


@rule(
    "N102",
    Severity.WARNING,
    title=Text("Latin look-alikes in a name", "Латинские буквы вместо русских"),
    message=Text(
        "{item} has Latin letters in its name that only look Cyrillic: {letters}.",
        "{item}: в наименовании латинские буквы, похожие на русские: {letters}.",
    ),
    mend=Text("Retype it in Cyrillic, as {name}.", "Наберите его в русской раскладке: {name}."),
    practice=True,
)
def latin_look_alikes(subject: PlanFacts) -> Iterator[Hit]:
    """A name is typed with Latin letters that look like Cyrillic ones.

    `H2` and `Н2` print alike, but a search for one does not find the other. Roman numerals are rightly Latin. The
    other naming rules read such a name as it was meant, and a name that is wrong in any script is left to them.

    Fails:
        schematic station
        T(line) F>(H2, exit) C T(line)  # a Latin H

    Passes:
        schematic station
        T(line) F>(Н2, exit) C T(line)
    """
    named: list[Element | Circuit] = [
        *[s for s, purpose in subject.shared(_signals) if s.name and _is_named_as(subject, purpose, s.name)],
        *[d for d in subject.elements(*SWITCHES, Kind.DERAILER) if d.name and in_use(d) and is_device_name(d.name)],
        *[circuit for circuit in subject.shared(_declared) if is_section_name(circuit.name)],
    ]
    for item in named:
        if item.name and (mended := in_cyrillic(item.name)) != item.name:
            letters = [*dict.fromkeys(typed for typed, meant in zip(item.name, mended, strict=True) if typed != meant)]
            yield at(item, item=thing(item), letters=letters, name=mended)


@rule(
    "N103",
    Severity.WARNING,
    title=Text("The form of a section's name", "Наименование секции не по форме"),
    message=Text(
        "“{name}” is not the name of a section.", "Наименование секции «{name}» не соответствует принятой форме."
    ),
    mend=Text(
        "Name a switch section like 6СП or 2-8СП, a track like 3П, and another section like ЧАП or 1/5П.",
        "Стрелочную секцию называют по образцу 6СП или 2-8СП, путь — 3П, бесстрелочный участок — ЧАП или 1/5П.",
    ),
    practice=True,
)
def section_name(subject: PlanFacts) -> Iterator[Hit]:
    """A declared section's name is of no accepted form.

    A switch section is named by its switch numbers and `СП`. Any other ends in `П`, after a track number, a
    signal's name or the switches beside it: `IП`, `105АП`, `ЧАП`, `М101/103П`. Circuits on a haul are left out.

    Fails:
        schematic station
        T(line) C L(850, circuit=Путь3) C T(line)

    Passes:
        schematic station
        T(line) C L(850, circuit=3П) C T(line)
    """
    for circuit in subject.shared(_declared):
        if not is_section_name(circuit.name) and not _is_on_haul(subject, circuit):
            yield at(circuit, name=circuit.name)


def _misnamed(subject: PlanFacts, *purposes: str) -> Iterator[Hit | Lack]:
    """The signals with these purposes whose names are of another form."""
    for signal, purpose in subject.shared(_signals):
        if purpose is None:
            yield NO_SIGNAL_PURPOSES
        elif purpose in purposes:
            if not signal.name:
                yield _NO_SIGNAL_NAMES
            elif not _is_named_as(subject, purpose, signal.name):
                yield at(signal, case="form", name=signal.name)


@rule(
    "N104",
    Severity.WARNING,
    title=Text("The name of an entry signal", "Литер входного светофора"),
    message={
        "form": Text(
            "Signal {name} is an entry signal, but is not named as one.",
            "Светофор {name} — входной, но его литер этому не соответствует.",
        )
    },
    mend=Text(
        "Name it Н or Ч, with a digit before or a letter after where there are several: НД, 1Н, 2НД.",
        "Входной светофор обозначают буквой Н или Ч, при нескольких подходах — с цифрой или буквой: НД, 1Н, 2НД.",
    ),
    practice=True,
)
def entry_signal_name(subject: PlanFacts) -> Iterator[Hit | Lack]:
    """An entry signal is not named `Н` or `Ч`.

    The letter gives the direction of the trains that it admits, odd or even. A number before it, or letters after
    it, tell one approach from another; a number after it would make it an exit signal's name.

    Fails:
        schematic station
        T(line) F>(Н1, entry) C T

    Passes:
        schematic station
        T(line) F>(1Н, entry) C T
    """
    yield from _misnamed(subject, "entry")


def _track_behind(subject: PlanFacts, signal: Element) -> Track | Circuit | None:
    """The station track on which a signal stands, or its circuit, if the document names one of them."""
    for step in ahead(subject.plan, signal, 1):
        if step.track.name and step.track.attributes.get("purpose") in ("main", "receiving"):
            return step.track
        circuit = subject.circuit_at[step.track.id]
        if circuit.name_origin is NameOrigin.DECLARED and not circuit.switches:
            return circuit
        if step.element.kind not in IN_LINE or step.element.kind is Kind.SIGNAL:
            break
    return None


@rule(
    "N105",
    Severity.WARNING,
    title=Text("The name of an exit or route signal", "Литер выходного или маршрутного светофора"),
    message={
        "form": Text(
            "Signal {name} is an exit or route signal, but is not named as one.",
            "Светофор {name} — выходной или маршрутный, но его литер этому не соответствует.",
        ),
        "train": Text(
            "Signal {name} is a train signal, but has a shunting signal's name.",
            "Светофор {name} — поездной, но имеет литер маневрового.",
        ),
        "both": Text(
            "Signals {names} agree on their track's number, but the track is named {track}.",
            "В литерах светофоров {names} один номер пути, а сам путь назван {track}.",
        ),
        "track": Text(
            "Signal {name} stands on track {track}, but is named after another.",
            "Светофор {name} стоит на пути {track}, а в его литере номер другого пути.",
        ),
    },
    mend=Text(
        "Name it Н or Ч and its track's number, with М between for a route signal: Н3, ЧI, ЧМ7А.",
        "Литер составляют из буквы Н или Ч и номера пути, у маршрутного светофора — с буквой М: Н3, ЧI, ЧМ7А.",
    ),
    practice=True,
)
def exit_signal_name(subject: PlanFacts) -> Iterator[Hit | Lack]:
    """An exit or route signal is not named by a letter and its track.

    A driver knows by the name whether the signal is for their track. Where the document names the track or its
    circuit, the two numbers must agree; `I` and `1` are one number.

    Fails:
        schematic station
        T C L(850, circuit=3П) F>(Н5, exit) C T(line)

    Passes:
        schematic station
        T C L(850, circuit=3П) F>(Н3, exit) C T(line)
    """
    yield from _misnamed(subject, "exit", "route")
    astray: defaultdict[tuple[str, int | None], list[tuple[Element, Track | Circuit]]] = defaultdict(list)
    for signal, purpose in subject.shared(_signals):
        if purpose == "train":
            yield at(signal, case="train", name=signal.name)
        elif purpose in ("exit", "route") and signal.name and _is_named_as(subject, purpose, signal.name):
            track = _track_behind(subject, signal)
            if track and len({track_in_name(track.name or ""), track_in_name(signal.name)} - {None}) > 1:
                astray[track.id, track_in_name(signal.name)].append((signal, track))
    for (signal, track), *others in astray.values():
        if others:
            signals = [signal, *(other for other, _ in others)]
            yield at(track, *signals, case="both", names=[signal.name for signal in signals], track=track.name)
        else:
            yield at(signal, case="track", name=signal.name, track=track.name)


@rule(
    "N106",
    Severity.WARNING,
    title=Text("The name of a shunting signal", "Литер маневрового светофора"),
    message={
        "form": Text(
            "Signal {name} is a shunting signal, but is not named as one.",
            "Светофор {name} — маневровый, но его литер этому не соответствует.",
        )
    },
    mend=Text(
        "Name it М and a number of its throat's parity.",
        "Маневровый светофор обозначают буквой М с номером той же чётности, что и горловина.",
    ),
    practice=True,
)
def shunting_signal_name(subject: PlanFacts) -> Iterator[Hit | Lack]:
    """A shunting signal is not named `М` and a number.

    The letter keeps it from being taken for a train signal in an order or a route table.

    Fails:
        schematic station
        T(line) F>(Н7, shunting) C T

    Passes:
        schematic station
        T(line) F>(М7, shunting) C T
    """
    yield from _misnamed(subject, "shunting")
