"""Rules that compare a document's declared circuits with those derived from its layout."""

from collections.abc import Iterator
from typing import Any

from railgraph.model.circuit import Circuit, NameOrigin
from railgraph.model.finding import Severity
from railgraph.model.items import Item
from railgraph.model.kinds import Kind
from railgraph.model.labels import labels_of
from railgraph.model.language import Text
from railgraph.model.plan import Plan
from railgraph.model.spelling import fold_name
from railgraph.services.circuits.names import name_from_switches
from railgraph.services.findings.catalogue import Hit, Lack, at, rule
from railgraph.services.findings.wording import phrase, spoken, thing
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.rules.plan.declared.faults import Cause, SectionFault, diagnose

_NO_LAYOUT = Lack(Text("tracks behind the declared circuits", "участки пути для описанных рельсовых цепей"))
_LINE_SIGNALS = ("entry", "block", "distant")


def named(plan: Plan, id: str) -> dict[str, str]:
    """An id as an argument of a message: the thing that has it, or a word that nothing does."""
    return thing(plan.by_id[id]) if id in plan.by_id else phrase(f"{id} (not in the plan)", f"{id} (нет в плане)")


def _faults(subject: PlanFacts, cause: Cause) -> Iterator[SectionFault | Lack]:
    if subject.plan.sections and not subject.circuits:
        yield _NO_LAYOUT
    yield from (fault for fault in subject.shared(diagnose).faults if fault.cause is cause)


def _hit(plan: Plan, fault: SectionFault, case: str, **more: Any) -> Hit:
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


def _case(fault: SectionFault) -> str:
    return "both" if fault.foreign and fault.omitted else "foreign" if fault.foreign else "omitted"


def _drawn_name(plan: Plan, circuit: Circuit) -> str:
    """What to call a circuit, other than by the name that is in doubt."""
    if circuit.name_origin is not NameOrigin.DECLARED:
        return circuit.label
    ends = [plan.elements[end.element].label for end in circuit.ends]
    return name_from_switches(plan, circuit) or f"[{spoken(ends or labels_of(plan, circuit.tracks), 'en')}]"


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
def section_not_given(subject: PlanFacts) -> Iterator[Hit | Lack]:
    """A declared circuit has other ends than any circuit of the layout.

    A joint was added, moved or taken out after the circuit was described, so the interlocking would watch other
    rails than the drawing shows. Sections that one such change makes stale give one finding. Buffer stops and open
    ends need not be listed. A section between axle counters may reach past the detectors of other sections.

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
def circuit_declared_twice(subject: PlanFacts) -> Iterator[Hit | Lack]:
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
def wrong_members(subject: PlanFacts) -> Iterator[Hit | Lack]:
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
def undeclared_circuit(subject: PlanFacts) -> Iterator[Hit]:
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
