"""Rules on which signals a station has, which way they face, and how they are built."""

from collections.abc import Iterator
from itertools import pairwise

from railgraph.model.finding import Severity
from railgraph.model.items import Element, Port
from railgraph.model.kinds import SWITCHES, Kind
from railgraph.model.language import Text
from railgraph.model.passages import in_use
from railgraph.model.plan import PlaceKind
from railgraph.model.spelling import fold_name
from railgraph.model.walks import Stretch, follow
from railgraph.services.findings.catalogue import Hit, at, rule
from railgraph.services.findings.wording import thing
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.plans.purposes import signal_purposes
from railgraph.services.rules.plan.layout.station_tracks import (
    DEPARTURE,
    agreed_purposes,
    receives_trains,
    roles,
    signals_on,
    stretches,
    track_label,
)

_TURN = Text("Turn the signal round, or correct its purpose.", "Разверните светофор или исправьте его назначение.")


def _approaches(subject: PlanFacts) -> Iterator[tuple[Stretch, Element, Port, list[tuple[Element, Port]]]]:
    """Each stretch from an open end to a station's switch, with that end, the switch's port and its entry signals."""
    elements, role = subject.plan.elements, subject.shared(roles)
    for stretch in subject.shared(stretches) if subject.plan.place is PlaceKind.STATION else ():
        for outer, inner in ((stretch.a, stretch.b), (stretch.b, stretch.a)):
            if elements[outer.element].kind is Kind.OPEN_END and elements[inner.element].kind in SWITCHES:
                entries = [(signal, to) for signal, to in signals_on(stretch) if "entry" in role[signal.id]]
                yield stretch, elements[outer.element], inner, entries


@rule(
    "L111",
    Severity.WARNING,
    title=Text("An entry signal that faces the line", "Входной светофор направлен на перегон"),
    message=Text(
        "Entry signal {signal} governs trains that leave the station, and no entry signal governs those that arrive.",
        "Входной светофор {signal} действует для поездов, уходящих со станции, а для прибывающих входного нет.",
    ),
    mend=_TURN,
)
def entry_signal_faces_line(subject: PlanFacts) -> Iterator[Hit]:
    """The only entry signal between an open end and the first switch points away from the station.

    No reception route can then start at it. A signal whose direction the reader guessed is not judged.

    Fails:
        schematic station
        T(line) L(900) F<(Н, entry) C L(200) S(1) T
        S(1).diverging T

    Passes:
        schematic station
        T(line) L(900) F>(Н, entry) C L(200) S(1) T
        S(1).diverging T
    """
    for _, _, inner, entries in _approaches(subject):
        if len(entries) == 1:
            signal, to = entries[0]
            is_entry = subject.shared(agreed_purposes).get(signal.id) == "entry"
            if is_entry and to != inner and "direction" not in signal.assumed:
                yield at(signal, signal=signal.label)


@rule(
    "L112",
    Severity.WARNING,
    title=Text("An exit signal that faces its own track", "Выходной светофор направлен на свой путь"),
    message=Text(
        "Exit signal {signal} leads only to exit signal {next} on the same track, whose other end has no exit signal.",
        "Выходной светофор {signal} ведёт лишь к выходному {next} того же пути, а в другую сторону выходного нет.",
    ),
    mend=_TURN,
)
def exit_signal_faces_track(subject: PlanFacts) -> Iterator[Hit]:
    """A track has two exit signals for one direction, and none for the other.

    An exit signal leads off its track, over the switches. One that leads to the track's other exit signal has been
    turned round. A route signal may stand before an exit signal, and is not reported.

    Fails:
        schematic station
        T(line) S(1) L(60) C F>(Ч3, exit) L(900) F>(Н3, exit) C L(60) straight.S(2) T(line)
        S(1).diverging C L(1020) C diverging.S(2)

    Passes:
        schematic station
        T(line) S(1) L(60) C F<(Ч3, exit) L(900) F>(Н3, exit) C L(60) straight.S(2) T(line)
        S(1).diverging C L(1020) C diverging.S(2)
    """
    purposes, elements = subject.shared(signal_purposes), subject.plan.elements
    for stretch in subject.shared(stretches):
        signals = [(s, to) for s, to in signals_on(stretch) if purposes[s.id] in DEPARTURE and in_use(s)]
        if len({to for _, to in signals}) != 1:
            continue
        to = signals[0][1]
        if elements[stretch.other(to).element].kind not in SWITCHES:
            continue
        for (first, _), (second, _) in pairwise(signals if to == stretch.b else signals[::-1]):
            both = (first, second)
            if all(purposes[s.id] == subject.shared(agreed_purposes).get(s.id) == "exit" for s in both) and not any(
                "direction" in signal.assumed for signal in both
            ):
                yield at(first, second, signal=first.label, next=second.label)
                break


@rule(
    "L113",
    Severity.WARNING,
    title=Text("A line with no entry signal", "Подход без входного светофора"),
    message={
        "missing": Text(
            "No entry signal stands between the line ({end}) and {switch}.",
            "Между перегоном ({end}) и первой стрелкой ({switch}) нет входного светофора.",
        ),
        "zone": Text(
            "Entry signal {signal} admits trains from {end}, which is marked as an uncontrolled zone.",
            "Входной светофор {signal} стоит со стороны нецентрализованной зоны ({end}), а не перегона.",
        ),
    },
    mend=Text(
        "Give each line an entry signal, or correct the type of the end.",
        "Установите входной светофор на каждом подходе или исправьте тип границы плана.",
    ),
    practice=True,
    unconfirmed=("rule",),
)
def line_without_entry_signal(subject: PlanFacts) -> Iterator[Hit]:
    """A line reaches the station's first switch with no entry signal.

    Nothing then stops an arriving train. The rule judges a plan that has some entry signal, and the ends marked
    `line`. A double line may be signalled one way on each track: where several ends have no signal, only those are
    reported that lead `towards` a place from which no other track has one.

    Fails:
        schematic station
        T(line) L(900) C L(200) S(1) L(900) C F<(Ч, entry) L(900) T(line)
        S(1).diverging T

    Passes:
        schematic station
        T(line) L(900) F>(Н, entry) C L(200) S(1) L(900) C F<(Ч, entry) L(900) T(line)
        S(1).diverging T
    """
    approaches = list(_approaches(subject))
    bare, signalled = [], set()
    for stretch, end, inner, entries in approaches:
        if entries:
            signalled.add(end.attributes.get("towards"))
            if end.attributes.get("type") == "uncontrolled" and entries[0][0].id in subject.shared(agreed_purposes):
                yield at(end, entries[0][0], case="zone", signal=entries[0][0].label, end=thing(end))
        elif end.attributes.get("type") == "line" and all(map(in_use, (end, *stretch.tracks))):
            bare.append((end, subject.plan.elements[inner.element]))
    if any("entry" in role for role in subject.shared(roles).values()):
        for end, switch in bare:
            if len(bare) == 1 or end.attributes.get("towards") not in {None, *signalled}:
                yield at(end, switch, case="missing", end=thing(end), switch=thing(switch))


@rule(
    "L114",
    Severity.WARNING,
    title=Text("A receiving track with no exit signal", "Приёмо-отправочный путь без выходного светофора"),
    message={
        "end": Text(
            "Track {track} has no signal at its end towards {switch}.",
            "У пути {track} нет светофора со стороны стрелки ({switch}).",
        ),
        "none": Text(
            "Track {track} is marked as receiving trains, but has no exit signal.",
            "Путь {track} указан как приёмо-отправочный или главный, но выходных светофоров на нём нет.",
        ),
        "siding": Text(
            "Track {track} is marked as a siding, but has an exit signal at each end.",
            "Путь {track} указан как прочий, но с обеих сторон у него выходные светофоры.",
        ),
    },
    mend=Text(
        "Give a receiving track a signal at each end, or correct the track's purpose.",
        "Установите светофоры с обеих сторон приёмо-отправочного пути или исправьте назначение пути.",
    ),
    practice=True,
    unconfirmed=("rule",),
)
def track_without_exit_signal(subject: PlanFacts) -> Iterator[Hit]:
    """A receiving track runs into a throat with no signal.

    A reception route ends at that signal, and a departure starts there. A track that is worked one way may have a
    shunting signal at its other end. The rule judges a plan that has some exit signal, and the tracks marked
    `receiving`, or `main` with a useful length. A switch within the track's own circuit is not its end.

    Fails:
        schematic station
        T(line) S(1) L(60) C F<(Ч3, exit) L(900, receiving) C L(60) straight.S(2) T(line)
        S(1).diverging C L(1020) C diverging.S(2)

    Passes:
        schematic station
        T(line) S(1) L(60) C F<(Ч3, exit) L(900, receiving) F>(Н3, exit) C L(60) straight.S(2) T(line)
        S(1).diverging C L(1020) C diverging.S(2)
    """
    role, elements = subject.shared(roles), subject.plan.elements
    if not any(own & DEPARTURE for own in role.values()):
        return
    for stretch in subject.shared(stretches):
        signals = signals_on(stretch)
        departures = [to for signal, to in signals if role[signal.id] & DEPARTURE]
        track = next(filter(receives_trains, stretch.tracks), None)
        if track is None:
            siding = next((track for track in stretch.tracks if track.attributes.get("purpose") == "siding"), None)
            agreed = {to for signal, to in signals if subject.shared(agreed_purposes).get(signal.id) == "exit"}
            if siding and len(agreed) == 2:
                yield at(siding, case="siding", track=track_label(subject, siding))
            continue
        ends = [end for end in (stretch.a, stretch.b) if elements[end.element].kind in SWITCHES]
        throats = [end for end in ends if subject.circuit_at[end.element] is not subject.circuit_at[track.id]]
        guarded = {to for signal, to in signals if role[signal.id] & {*DEPARTURE, "shunting", "train"}}
        if throats and throats == ends and not departures:
            yield at(track, case="none", track=track_label(subject, track))
        # Two signals for one direction are one that is turned round.
        elif len(departures) < 2:
            for end in throats:
                if end not in guarded:
                    switch = elements[end.element]
                    yield at(track, switch, case="end", track=track_label(subject, track), switch=thing(switch))


def _stands_on_main_track(subject: PlanFacts, signal: Element) -> bool:
    return any(track.attributes.get("purpose") == "main" for track, _, _ in follow(subject.plan, (signal.id, 1)))


@rule(
    "L115",
    Severity.WARNING,
    title=Text("A dwarf where a mast is needed", "Карликовый светофор вместо мачтового"),
    message={
        "entry": Text("Entry signal {signal} is a dwarf.", "Входной светофор {signal} — карликовый."),
        "exit": Text(
            "Signal {signal} stands on a main track, and is a dwarf.",
            "Светофор {signal} стоит на главном пути, но он карликовый.",
        ),
    },
    mend=Text("Put it on a mast or a gantry.", "Установите мачтовый или консольный светофор."),
    practice=True,
    unconfirmed=("rule",),
)
def dwarf_signal(subject: PlanFacts) -> Iterator[Hit]:
    """An entry signal, or the exit or route signal of a main track, is a dwarf.

    Trains pass these at speed, and must see them from afar. An extra entry signal for the wrong track, such as
    `НД`, may be a dwarf.

    Fails:
        schematic station
        T(line) F>(Н, entry, dwarf) C T

    Passes:
        schematic station
        T(line) F>(Н, entry, mast) C T
    """
    for id, purpose in subject.shared(agreed_purposes).items():
        signal = subject.plan.elements[id]
        if signal.attributes.get("mast") != "dwarf":
            continue
        if purpose == "entry" and not fold_name(signal.name or "").endswith("Д"):
            yield at(signal, case="entry", signal=signal.label)
        elif purpose == "exit" and _stands_on_main_track(subject, signal):
            yield at(signal, case="exit", signal=signal.label)


@rule(
    "L116",
    Severity.WARNING,
    title=Text("Lights that do not suit the signal", "Огни не соответствуют назначению светофора"),
    message={
        "few": Text(
            "Signal {signal} has too few lights for its purpose: {lights}, where {limit} are needed.",
            "У светофора {signal} слишком мало огней для его назначения: {lights}, а нужно не менее {limit}.",
        ),
        "many": Text(
            "Shunting signal {signal} has {lights} lights; the limit is {limit}.",
            "Число огней маневрового светофора {signal} — {lights}, а допускается не более {limit}.",
        ),
        "aspects": Text(
            "Shunting signal {signal} has train aspects or a call-on light.",
            "У маневрового светофора {signal} заданы поездные показания или пригласительный огонь.",
        ),
    },
    mend=Text("Correct its lights, or its purpose.", "Исправьте огни светофора или его назначение."),
    practice=True,
    unconfirmed=("least_entry", "least_others", "most_shunting"),
)
def unsuited_lights(
    subject: PlanFacts, *, least_entry: int = 3, least_others: int = 2, most_shunting: int = 3
) -> Iterator[Hit]:
    """A signal's lights cannot show the aspects that its purpose needs.

    An entry signal shows red and two yellows at least. An exit, route or shunting signal shows stop and proceed,
    and a shunting signal shows nothing to trains. Only what a signal itself states is judged.

    Fails:
        schematic station
        T(line) F>(Н, entry, lights=1) C T

    Passes:
        schematic station
        T(line) F>(Н, entry, lights=5) C T
    """
    least = {"entry": least_entry, "exit": least_others, "shunting": least_others}
    for id, purpose in subject.shared(agreed_purposes).items():
        signal = subject.plan.elements[id]
        lights = signal.attributes.get("lights")
        if isinstance(lights, int) and lights < least.get(purpose, 0):
            yield at(signal, case="few", signal=signal.label, lights=lights, limit=least[purpose])
        elif purpose == "shunting" and isinstance(lights, int) and lights > most_shunting:
            yield at(signal, case="many", signal=signal.label, lights=lights, limit=most_shunting)
        elif purpose == "shunting" and (
            signal.attributes.get("call_on") or signal.attributes.get("signalling") == "both"
        ):
            yield at(signal, case="aspects", signal=signal.label)
