"""Rules on what a name says of a signal's purpose or a track's."""

import re
from collections.abc import Iterator

from railgraph.model.circuit import NameOrigin
from railgraph.model.finding import Severity
from railgraph.model.kinds import Kind
from railgraph.model.language import Text
from railgraph.model.passages import in_use
from railgraph.model.vocabulary import VOCABULARY
from railgraph.services.findings.catalogue import Hit, at, rule
from railgraph.services.findings.wording import attribute_value
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.profiles.naming_forms import purpose_in_name

_ROMAN_TRACK = re.compile("[IVX]+[А-Я]?П")


@rule(
    "N110",
    Severity.WARNING,
    title=Text("A signal's purpose against its name", "Назначение светофора не согласуется с литером"),
    message=Text(
        "Signal {name} has the purpose “{stated}”, but its name gives “{named}”.",
        "У светофора {name} назначение «{stated}», а по литеру он «{named}».",
    ),
    mend=Text("Correct the purpose or the name.", "Исправьте назначение или литер."),
    practice=True,
)
def purpose_against_name(subject: PlanFacts) -> Iterator[Hit]:
    """A block, distant, repeater or barrier signal has the name of an entry, exit, route or shunting signal.

    Routes start and end only at the signals whose purpose says so, so a wrong purpose takes routes away.

    Fails:
        schematic station
        T(line) F>(Н3, repeater) C T

    Passes:
        schematic station
        T(line) F>(ПН3, repeater) C T
    """
    purposes = VOCABULARY[Kind.SIGNAL]["purpose"]
    for signal in filter(in_use, subject.elements(Kind.SIGNAL)):
        stated = signal.attributes.get("purpose")
        if signal.name and stated in ("block", "distant", "repeater", "barrier"):
            named = purpose_in_name(signal.name, subject.profile)
            if named in ("entry", "exit", "route", "shunting"):
                wording = {"stated": attribute_value(purposes, stated), "named": attribute_value(purposes, named)}
                yield at(signal, name=signal.name, **wording)


@rule(
    "N111",
    Severity.WARNING,
    title=Text("A track's numeral against its purpose", "Номер пути не согласуется с его назначением"),
    message={
        "roman": Text(
            "Track {name} has a Roman numeral, but is not marked as a main track.",
            "Путь {name} обозначен римской цифрой, но не указан как главный.",
        ),
        "arabic": Text(
            "Track {name} is marked as a main track, but the other main tracks have Roman numerals.",
            "Путь {name} указан как главный, но остальные главные пути обозначены римскими цифрами.",
        ),
    },
    mend=Text("Correct the purpose or the name.", "Исправьте назначение или номер пути."),
    practice=True,
    unconfirmed=("rule",),
)
def numeral_against_purpose(subject: PlanFacts) -> Iterator[Hit]:
    """A receiving track has a Roman numeral, or a main track has an Arabic one.

    Main tracks have Roman numerals. A plan that uses none at all is not judged.

    Fails:
        schematic station
        T(line) C L(900, circuit=IIП, receiving) C T(line)

    Passes:
        schematic station
        T(line) C L(900, circuit=IIП, main) C T(line)
    """
    named = [
        (circuit, {subject.plan.tracks[id].attributes.get("purpose") for id in circuit.tracks})
        for circuit in subject.circuits
        if circuit.name_origin is NameOrigin.DECLARED and not circuit.switches
    ]
    uses_roman = any(_ROMAN_TRACK.fullmatch(circuit.name) and "main" in purposes for circuit, purposes in named)
    for circuit, purposes in named:
        if _ROMAN_TRACK.fullmatch(circuit.name) and "receiving" in purposes and "main" not in purposes:
            yield at(circuit, case="roman", name=circuit.name)
        elif uses_roman and "main" in purposes and re.fullmatch("[0-9]{1,2}П", circuit.name):
            yield at(circuit, case="arabic", name=circuit.name)
