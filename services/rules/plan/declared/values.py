"""Rules that compare a declared circuit's length, flags, name and mark with its layout."""

import re
from collections.abc import Iterator
from typing import Any

from railgraph.model.finding import Severity
from railgraph.model.language import Text
from railgraph.model.spelling import fold_name
from railgraph.model.vocabulary import VOCABULARY
from railgraph.services.circuits.discrepancies import FLAGS, LENGTH_TOLERANCE, SectionComparison, length_agrees
from railgraph.services.circuits.names import name_from_switches, switch_numbers
from railgraph.services.findings.catalogue import Hit, Lack, at, rule
from railgraph.services.findings.wording import attribute_name, attribute_value
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.profiles.naming_forms import is_section_name
from railgraph.services.rules.plan.declared.circuits import named
from railgraph.services.rules.plan.declared.faults import diagnose

_NO_LENGTHS = Lack(Text("lengths of the tracks of declared circuits", "длины участков пути описанных рельсовых цепей"))
_TRACK_NAME = re.compile(r".*(?<!С)П")


def _of_right_shape(subject: PlanFacts) -> Iterator[SectionComparison]:
    """The sound sections but those with a wrong mark, whose other values would only repeat that fault."""
    for comparison in subject.shared(diagnose).sound:
        if all(discrepancy.key != "topology" for discrepancy in comparison.discrepancies):
            yield comparison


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
def wrong_length(subject: PlanFacts, *, tolerance: float = LENGTH_TOLERANCE) -> Iterator[Hit | Lack]:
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
def wrong_flag(subject: PlanFacts) -> Iterator[Hit]:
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
        keys = {discrepancy.key for discrepancy in comparison.discrepancies}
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
def name_against_switches(subject: PlanFacts) -> Iterator[Hit]:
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
def wrong_mark(subject: PlanFacts) -> Iterator[Hit | Lack]:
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
