"""Rules that hold the circuits that a document declares against those that its layout gives."""

import re
from collections.abc import Iterator
from typing import Any

from railgraph.model.circuit import Circuit, NameOrigin
from railgraph.model.finding import Severity
from railgraph.model.items import Item
from railgraph.model.kinds import Kind
from railgraph.model.language import Text
from railgraph.model.plan import Plan
from railgraph.model.vocabulary import VOCABULARY
from railgraph.services.catalogue import Hit, Lack, at, rule
from railgraph.services.circuit_names import fold_name, name_from_switches, switch_numbers
from railgraph.services.discrepancies import FLAGS, LENGTH_TOLERANCE, Comparison, length_agrees
from railgraph.services.rules.declared_faults import Cause, Fault, diagnose
from railgraph.services.rules.naming_forms import is_section_name
from railgraph.services.rules.subject import Subject
from railgraph.services.wording import attribute_name, attribute_value, phrase, spoken, thing

__all__ = ["named"]

_NO_LAYOUT = Lack(Text("tracks behind the declared circuits", "участки пути для описанных рельсовых цепей"))
_NO_LENGTHS = Lack(Text("lengths of the tracks of declared circuits", "длины участков пути описанных рельсовых цепей"))
_LINE_SIGNALS = ("entry", "block", "distant")
_TRACK_NAME = re.compile(r".*(?<!С)П")


def named(plan: Plan, id: str) -> dict[str, str]:
    """An id as an argument of a message: the thing that has it, or a word that nothing does."""
    return thing(plan.by_id[id]) if id in plan.by_id else phrase(f"{id} (not in the plan)", f"{id} (нет в плане)")


def _faults(subject: Subject, cause: Cause) -> Iterator[Fault | Lack]:
    if subject.plan.sections and not subject.circuits:
        yield _NO_LAYOUT
    yield from (fault for fault in subject.shared(diagnose).faults if fault.cause is cause)


def _hit(plan: Plan, fault: Fault, case: str, **more: Any) -> Hit:
    things: list[Item | Circuit] = [*fault.sections, *([fault.circuit] if fault.circuit else []), *fault.also]
    en, ru = (spoken([section.label for section in fault.also], language) for language in ("en", "ru"))
    also = phrase(f" The same fault shows in {en}.", f" То же расхождение затрагивает {ru}.")
    return at(
        *things,
        case=case,
        section=fault.sections[0].label,
        foreign=[named(plan, id) for id in fault.foreign],
        omitted=[named(plan, id) for id in fault.omitted],
        also=also if fault.also else "",
        **more,
    )


def _case(fault: Fault) -> str:
    return "both" if fault.foreign and fault.omitted else "foreign" if fault.foreign else "omitted"


def _drawn_name(plan: Plan, circuit: Circuit) -> str:
    """What to call a circuit, other than by the name that is in doubt."""
    if circuit.name_origin is not NameOrigin.DECLARED:
        return circuit.label
    ends = [plan.elements[end.element].label for end in circuit.ends]
    return name_from_switches(plan, circuit) or f"[{spoken(ends or circuit.tracks, 'en')}]"


def _of_right_shape(subject: Subject) -> Iterator[Comparison]:
    """The sound sections but those with a wrong mark, whose other values would only repeat that fault."""
    for comparison in subject.shared(diagnose).sound:
        if all(each.key != "topology" for each in comparison.discrepancies):
            yield comparison


_NOT_GIVEN = Text(
    "The layout does not give declared circuit {section}. The nearest circuit, {nearest}, ",
    "Описание рельсовой цепи {section} не соответствует путевому развитию. У ближайшей секции {nearest} ",
)


def _not_given(en: str, ru: str) -> Text:
    return Text(f"{_NOT_GIVEN.en}{en}.{{also}}", f"{_NOT_GIVEN.ru}{ru}.{{also}}")


@rule(
    "D101",
    Severity.ERROR,
    title=Text("A declared circuit that the layout does not give", "Описанной рельсовой цепи нет на плане"),
    message={
        "foreign": _not_given("does not end at {foreign}", "нет таких границ: {foreign}"),
        "omitted": _not_given("also ends at {omitted}", "есть границы, которых нет в описании: {omitted}"),
        "both": _not_given("ends at {omitted}, and not at {foreign}", "границы — {omitted}, а не {foreign}"),
        "nowhere": Text(
            "Declared circuit {section} lies nowhere on the layout; it points at: {foreign}.{also}",
            "Описание рельсовой цепи {section} не привязано к путевому развитию; его ссылки: {foreign}.{also}",
        ),
    },
    mend=Text(
        "Put the joints where the declaration has them, or declare the circuit anew from the drawing.",
        "Поставьте стыки в соответствии с описанием или сформируйте описание заново по чертежу.",
    ),
)
def section_not_given(subject: Subject) -> Iterator[Hit | Lack]:
    """A declared circuit has other ends than any circuit of the layout.

    A joint was added, moved or taken out after the circuit was described, so the interlocking would watch other
    rails than the drawing shows. Sections that one such change makes stale give one finding. Buffer stops and open
    ends need not be listed.

    Fails:
        schematic station(А)
        T(open) L(100) C:a L(200) C:b L(200) C:c L(100) T(open)
        circuit(1П) end(a) end(c)

    Passes:
        schematic station(А)
        T(open) L(100) C:a L(400) C:c L(100) T(open)
        circuit(1П) end(a) end(c)
    """
    for fault in _faults(subject, Cause.BOUNDS):
        if isinstance(fault, Lack):
            yield fault
        elif fault.circuit is None or not (fault.foreign or fault.omitted):
            yield _hit(subject.plan, fault, "nowhere")
        else:
            yield _hit(subject.plan, fault, _case(fault), nearest=_drawn_name(subject.plan, fault.circuit))


@rule(
    "D102",
    Severity.ERROR,
    title=Text("One circuit declared as several", "Одна секция описана как несколько"),
    message={
        "joint": Text(
            "Declared circuits {sections} are one circuit on the layout: nothing parts them at {foreign}.{also}",
            "Рельсовые цепи {sections} на плане образуют одну секцию: нет разделяющего их стыка {foreign}.{also}",
        ),
        "names": Text(
            "One circuit, {nearest}, is declared under several names: {sections}.{also}",
            "Одна секция {nearest} описана под разными наименованиями: {sections}.{also}",
        ),
        "twice": Text(
            "Circuit {section} is declared {count} times.{also}",
            "Рельсовая цепь {section} описана несколько раз (описаний: {count}).{also}",
        ),
    },
    mend=Text(
        "Put in the joint between them, or keep one declaration.",
        "Поставьте между ними стык или оставьте одно описание.",
    ),
)
def circuit_declared_twice(subject: Subject) -> Iterator[Hit | Lack]:
    """Two declarations fall on one circuit.

    Most often the joint between two circuits is missing from the drawing. Otherwise one circuit has two names, or
    a copy of its description was left behind.

    Fails:
        schematic station(А)
        T(open) L(100) C L(400, circuit=1АП) P L(400, circuit=1БП) C L(100) T(open)

    Passes:
        schematic station(А)
        T(open) L(100) C L(400, circuit=1АП) C P L(400, circuit=1БП) C L(100) T(open)
    """
    for fault in _faults(subject, Cause.SHARED):
        if isinstance(fault, Lack):
            yield fault
        elif fault.circuit:
            names = {fold_name(section.name) for section in fault.sections if section.name}
            case = "joint" if fault.foreign else "names" if len(names) > 1 else "twice"
            labels = sorted(section.label for section in fault.sections)
            nearest = _drawn_name(subject.plan, fault.circuit)
            yield _hit(subject.plan, fault, case, sections=labels, count=len(labels), nearest=nearest)


@rule(
    "D103",
    Severity.ERROR,
    title=Text("Wrong members of a declared circuit", "Неверный состав рельсовой цепи"),
    message={
        "foreign": Text(
            "Declared circuit {section} lists what is not there: {foreign}.{also}",
            "В описании рельсовой цепи {section} указано то, чего там нет: {foreign}.{also}",
        ),
        "omitted": Text(
            "Declared circuit {section} leaves out {omitted}.{also}",
            "В описании рельсовой цепи {section} не указано: {omitted}.{also}",
        ),
        "both": Text(
            "Declared circuit {section} leaves out {omitted}, and lists what is not there: {foreign}.{also}",
            "В описании рельсовой цепи {section} не указано: {omitted}; указано лишнее: {foreign}.{also}",
        ),
    },
    mend=Text("Correct its list of members, or the drawing.", "Исправьте состав рельсовой цепи в описании или чертёж."),
)
def wrong_members(subject: Subject) -> Iterator[Hit | Lack]:
    """A declared circuit lists other tracks, switches or crossings than lie between its ends.

    A switch that its circuit does not list can be thrown under a train. The centre and the track at each end are
    checked too. Derailers and diamond crossings may be left out, and so may a whole list.

    Fails:
        schematic station(А)
        T(open) L(100) C L(20) S(1) L(40) S(3) L(60) C L(100) T
        S(1).diverging L(60) C L(100) T
        S(3).diverging L(60) C L(100) T
        circuit(1-3СП, switches=[1])

    Passes:
        schematic station(А)
        T(open) L(100) C L(20) S(1) L(40) S(3) L(60) C L(100) T
        S(1).diverging L(60) C L(100) T
        S(3).diverging L(60) C L(100) T
        circuit(1-3СП, switches=[1, 3])
    """
    for fault in _faults(subject, Cause.MEMBERS):
        yield fault if isinstance(fault, Lack) else _hit(subject.plan, fault, _case(fault))


@rule(
    "D104",
    Severity.WARNING,
    title=Text("Wrong length of a declared circuit", "Неверная длина рельсовой цепи"),
    message={
        "plain": Text(
            "Circuit {section} is declared {declared} m long, but its tracks add up to {total} m.",
            "Длина рельсовой цепи {section} указана как {declared} м, а сумма длин её участков — {total} м.",
        ),
        "branched": Text(
            "Circuit {section} is declared {declared} m long, but its tracks add up to {total} m, "
            "and the longest way through it is {longest} m.",
            "Длина рельсовой цепи {section} указана как {declared} м, а сумма длин её участков — {total} м, "
            "наибольшее расстояние между концами — {longest} м.",
        ),
    },
    mend=Text("Correct the circuit's length, or that of a track.", "Исправьте длину рельсовой цепи или участка пути."),
    unconfirmed=("tolerance",),
)
def wrong_length(subject: Subject, *, tolerance: float = LENGTH_TOLERANCE) -> Iterator[Hit | Lack]:
    """A circuit's declared length is not the one drawn.

    A circuit is adjusted for its length. The length is right if it is within `tolerance` metres of the sum of its
    tracks, or of the longest way between two of its ends.

    Fails:
        schematic station(А)
        T(open) L(100) C L(850, circuit=1П) C L(100) T(open)
        circuit(1П, length=580)

    Passes:
        schematic station(А)
        T(open) L(100) C L(850, circuit=1П) C L(100) T(open)
        circuit(1П, length=850)
    """
    for comparison in _of_right_shape(subject):
        facts, section = comparison.facts, comparison.section
        declared, total = section.attributes.get("length"), facts.circuit.length
        if not isinstance(declared, int | float):
            continue
        if total is None:
            yield _NO_LENGTHS
        elif not length_agrees(facts, declared, tolerance):
            longest = facts.longest_way(driven=True)
            lengths = {"declared": declared, "total": total, "longest": longest}
            case = "plain" if longest == total else "branched"
            yield at(section, facts.circuit, case=case, section=section.label, **lengths)


@rule(
    "D105",
    Severity.WARNING,
    title=Text("Wrong flag of a declared circuit", "Неверный признак рельсовой цепи"),
    message={
        "section": Text(
            "Circuit {section} declares {attribute} as “{declared}”, but the layout gives “{derived}”.",
            "У рельсовой цепи {section} признак {attribute} указан как «{declared}», а по плану — «{derived}».",
        ),
        "end": Text(
            "The end of circuit {section} at {bound} declares {attribute} as “{declared}”, "
            "but the layout gives “{derived}”.",
            "На конце рельсовой цепи {section} ({bound}) признак {attribute} указан как «{declared}», "
            "а по плану — «{derived}».",
        ),
    },
    mend=Text("Correct the flag, or the drawing.", "Исправьте признак или чертёж."),
)
def wrong_flag(subject: Subject) -> Iterator[Hit]:
    """A flag of a declared circuit contradicts the layout.

    Other tools take these flags on trust: `branched`, `joints_at_ends`, `joint` at each end, and a `purpose` of
    `switch` or `plain`. A buffer stop or open end does not count against `joints_at_ends`.

    Fails:
        schematic station(А)
        T(open) L(100) C L(850, circuit=1П) C L(100) T(open)
        circuit(1П, branched)

    Passes:
        schematic station(А)
        T(open) L(100) C L(850, circuit=1П) C L(100) T(open)
        circuit(1П, branched=no)
    """
    told = set()
    for comparison in _of_right_shape(subject):
        section, circuit = comparison.section, comparison.facts.circuit
        keys = {each.key for each in comparison.discrepancies}
        for key, declared, derived, end in comparison.discrepancies:
            # A joint of another type changes both joint flags, and on both its sides; a switch changes two flags too.
            repeats = (key == "joints_at_ends" and "joint" in keys) or (key == "purpose" and "branched" in keys)
            if key not in (*FLAGS, "joint") or repeats or (end and end.bound in told):
                continue
            attribute = VOCABULARY["end" if end else "section"][key]
            wording: dict[str, Any] = {
                "section": section.label,
                "attribute": attribute_name(attribute),
                "declared": attribute_value(attribute, declared),
                "derived": attribute_value(attribute, derived),
            }
            if end is None:
                yield at(section, circuit, case="section", key=key, **wording)
                continue
            bound = next(port.element for port, seated in comparison.ends.items() if seated is end)
            told.add(bound)
            yield at(end, section, circuit, case="end", key=key, bound=named(subject.plan, bound), **wording)


@rule(
    "D106",
    Severity.WARNING,
    title=Text("A circuit's name against its switches", "Наименование секции не соответствует стрелкам"),
    message=Text(
        "Circuit {section} holds switches {switches}, which make its name {expected}.",
        "В секцию {section} входят стрелки {switches}, поэтому она должна называться {expected}.",
    ),
    mend=Text(
        "Rename the circuit, or correct the switch's number.", "Переименуйте секцию или исправьте номер стрелки."
    ),
    practice=True,
)
def name_against_switches(subject: Subject) -> Iterator[Hit]:
    """A circuit's declared name is not the one that its switches give.

    The name tells the duty officer which switches a train holds: the lowest and the highest number, then `СП`.
    Case and Latin look-alikes do not matter. Nothing is held against a circuit with no switch or with an unnumbered
    one, a station track with a switch on it, or a jointless circuit, which may be only a part of its section.

    Fails:
        schematic station(А)
        T(open) L(100) C L(20) S(1, circuit=3СП) L(60) C L(100) T
        S(1).diverging L(60) C L(100) T

    Passes:
        schematic station(А)
        T(open) L(100) C L(20) S(1, circuit=1СП) L(60) C L(100) T
        S(1).diverging L(60) C L(100) T
    """
    plan = subject.plan
    for comparison in _of_right_shape(subject):
        section, circuit = comparison.section, comparison.facts.circuit
        if not section.name or not circuit.switches:
            continue
        expected, declared = name_from_switches(plan, circuit), fold_name(section.name)
        names = [plan.elements[id].name or "" for id in circuit.switches]
        # A name of no accepted form is for the naming rules to report.
        if declared == expected or not all(map(switch_numbers, names)) or not is_section_name(section.name):
            continue
        jointless = any(plan.elements[id].attributes.get("type") == "tonal" for id in circuit.bounds)
        is_track = _TRACK_NAME.fullmatch(declared) and any(
            "useful_length" in (track := plan.tracks[id].attributes) or track.get("purpose") == "receiving"
            for id in circuit.tracks
        )
        if not (jointless or is_track or section.attributes.get("purpose") == "track"):
            switches = sorted(names, key=switch_numbers)
            yield at(section, circuit, section=section.name, switches=switches, expected=expected)


@rule(
    "D107",
    Severity.ERROR,
    title=Text("Wrong mark of a declared circuit", "Неверная марка топологии"),
    message={
        "topology": Text(
            "Circuit {section} is declared with the mark {declared}, but it is drawn as {derived}.",
            "У рельсовой цепи {section} указана марка топологии {declared}, а по плану — {derived}.",
        ),
        "numbers": Text(
            "The ends of circuit {section} are numbered {declared}, but its mark reaches them as {derived}.",
            "Концы рельсовой цепи {section} пронумерованы как {declared}, а по марке топологии — {derived}.",
        ),
    },
    mend=Text(
        "Check which leg of each switch is straight; then correct the mark and the numbers of the ends.",
        "Проверьте, какой путь каждой стрелки прямой; затем исправьте марку и номера концов.",
    ),
)
def wrong_mark(subject: Subject) -> Iterator[Hit | Lack]:
    """A declared mark, with its numbering of ends, is no walk of the circuit.

    The mark picks the typical circuit that is used in its calculation, and the numbers say which end is which. Any
    walk will do, from any end, in full or in the five symbols of ОФ-ТД. A circuit with an assumed leg is not judged.

    Fails:
        schematic station(А)
        T(open) L(100) C L(20) S(1) L(60) C L(100) T
        S(1).diverging L(60) C L(100) T
        circuit(1СП, at=1, topology=К11ККК)

    Passes:
        schematic station(А)
        T(open) L(100) C L(20) S(1) L(60) C L(100) T
        S(1).diverging L(60) C L(100) T
        circuit(1СП, at=1, topology=К3КК)
    """
    for comparison in subject.shared(diagnose).sound:
        section, circuit = comparison.section, comparison.facts.circuit
        for key, declared, derived, _ in comparison.discrepancies:
            if key not in ("topology", "numbers"):
                continue
            if circuit.mark_assumed:
                yield Lack(Text("the straight legs of some switches", "прямые направления некоторых стрелок"))
            else:
                yield at(section, circuit, case=key, section=section.label, declared=declared, derived=derived)


def _needs_detection(plan: Plan, circuit: Circuit) -> bool:
    """Whether it lies wholly on the plan, and is neither a mere stub of a siding nor the open line."""
    signals = (plan.elements[id] for id in circuit.elements if plan.elements[id].kind is Kind.SIGNAL)
    if not circuit.switches and any(signal.attributes.get("purpose") in _LINE_SIGNALS for signal in signals):
        return False
    kinds = {plan.elements[end.element].kind for end in circuit.ends}
    return kinds == {Kind.JOINT} or (kinds == {Kind.JOINT, Kind.BUFFER_STOP} and len(circuit.bounds) > 1)


@rule(
    "D108",
    Severity.WARNING,
    title=Text("A circuit with no declaration", "Секция без описания"),
    message=Text(
        "{circuit} is not declared, though {declared} other circuits of the plan are.",
        "{circuit} не имеет описания, хотя другие секции плана описаны (описаний: {declared}).",
    ),
    mend=Text(
        "Declare it, or take out the joint that cuts it off.", "Добавьте описание или уберите отделяющий её стык."
    ),
)
def undeclared_circuit(subject: Subject) -> Iterator[Hit]:
    """A circuit has no declaration, in a plan that declares most of its circuits in full.

    Nothing would then detect a train on it. A circuit that runs off the plan needs none. Nor does a siding behind
    a single joint, or the open line, which has an entry, block or distant signal on it and belongs to the block
    system. A declaration that only names a circuit, or only points at it, does not count as full.

    Fails:
        schematic station(А)
        T(open) L(100) C:a L(300) C:b L(300) C:c L(300) C:d L(100) T(open)
        circuit(1АП) end(a) end(b)
        circuit(1БП) end(b) end(c)

    Passes:
        schematic station(А)
        T(open) L(100) C:a L(300) C:b L(300) C:c L(300) C:d L(100) T(open)
        circuit(1АП) end(a) end(b)
        circuit(1БП) end(b) end(c)
        circuit(1ВП) end(c) end(d)
    """
    if not subject.plan.sections:
        return
    covered = subject.shared(diagnose).covered
    needing = [circuit for circuit in subject.circuits if _needs_detection(subject.plan, circuit)]
    declared = sum(any(section.whole for section in circuit.sections) for circuit in needing)
    if 2 * declared > len(needing):
        for circuit in needing:
            if circuit.id not in covered:
                yield at(circuit, circuit=thing(circuit), declared=declared)
