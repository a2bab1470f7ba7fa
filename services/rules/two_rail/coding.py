"""Rules on cab codes, and on frequencies that the traction current leaves free."""

from collections.abc import Iterator

from railgraph.model.finding import Severity
from railgraph.model.items import Section
from railgraph.model.language import Text
from railgraph.services.findings.catalogue import Hit, Lack, at, rule
from railgraph.services.findings.wording import phrase
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.rules.two_rail.common import FREQUENCIES, TRACTION, TWO_RAIL, declarations
from railgraph.services.two_rail.track_circuits import TrackCircuit, number

_NO_CODING = Lack(Text("cab coding of track circuits", "сведения о кодировании рельсовых цепей"))
_NO_RAILS = Lack(Text("numbers of rails of coded circuits", "сведения о числе нитей кодируемых рельсовых цепей"))
_NO_CODE_FREQUENCIES = Lack(Text("code frequencies", "частоты кодирования"))
_TRACTIONS = {
    "dc": phrase("under DC traction", "при электротяге постоянного тока"),
    "ac": phrase("under AC traction", "при электротяге переменного тока"),
    "both": phrase("where DC and AC traction meet", "при стыковании двух родов тяги"),
}


def _is_coded(section: Section) -> bool | None:
    flags = [section.attributes.get("coding")]
    for end in section.ends:
        coding = end.attributes.get("coding")
        flags.append(True if coding is None and number(end.attributes.get("code_frequency")) else coding)
        flags.append(end.attributes.get("coding_en") or None)
    return True if True in flags else False if False in flags else None


def _current(section: Section, layout: TrackCircuit | None) -> str | None:
    current = layout.current if layout else section.attributes.get("current")
    return None if current is None else str(current)


@rule(
    "E106",
    Severity.ERROR,
    plans=TWO_RAIL,
    title=Text("Cab codes in a single-rail circuit", "Кодирование однониточной рельсовой цепи"),
    message=Text(
        "Track circuit {name} is single-rail, yet carries cab codes.",
        "Рельсовая цепь {name} однониточная, но кодируется.",
    ),
    mend=Text("Make it two-rail, or take the coding off.", "Сделайте её двухниточной или снимите кодирование."),
)
def coded_single_rail(subject: PlanFacts) -> Iterator[Hit | Lack]:
    """A single-rail circuit carries cab codes.

    All its traction current flows in one rail, and swamps the codes in the locomotive's receiving coils.

    Fails:
        two_rail station(Пример)
        T(line) C L(500, circuit=1П) C T(line)
        circuit(1П, rails=one, coding)

    Passes:
        two_rail station(Пример)
        T(line) C L(500, circuit=1П) C T(line)
        circuit(1П, rails=two, coding)
    """
    for circuit, section, _ in declarations(subject):
        rails = section.attributes.get("rails")
        if rails == "two" or (coded := _is_coded(section)) is False:
            continue
        if coded is None:
            yield _NO_CODING
        elif rails is None:
            yield _NO_RAILS
        elif rails == "one":
            yield at(circuit, name=circuit.label)


@rule(
    "E107",
    Severity.ERROR,
    plans=TWO_RAIL,
    title=Text("A code frequency that does not suit the traction", "Частота кодирования не отвечает роду тяги"),
    message=Text(
        "Track circuit {name} is coded at {found} Hz {traction}.",
        "Рельсовая цепь {name} кодируется током частотой {found} Гц {traction}.",
    ),
    mend=Text("Code it at {allowed} Hz.", "Примите частоту кодирования {allowed} Гц."),
)
def code_frequency(
    subject: PlanFacts, *, under_dc: tuple[float, ...] = (50,), under_ac: tuple[float, ...] = (25, 75)
) -> Iterator[Hit | Lack]:
    """Cab codes are sent at a frequency that the locomotives of this traction do not read.

    It is 50 Hz under DC traction. Under AC traction, and where the two meet, the traction current itself is at
    50 Hz, so codes go at 25 or 75 Hz.

    Fails:
        two_rail station(Пример, electrified, current=ac)
        T(line) C:a L(500, circuit=1П) C:b T(line)
        circuit(1П, coding) feed(a, coding, code_frequency=50) relay(b)

    Passes:
        two_rail station(Пример, electrified, current=ac)
        T(line) C:a L(500, circuit=1П) C:b T(line)
        circuit(1П, coding) feed(a, coding, code_frequency=25) relay(b)
    """
    for circuit, section, layout in declarations(subject):
        current = _current(section, layout)
        if current == "none" or (coded := _is_coded(section)) is False:
            continue
        sent = [end.attributes for end in section.ends if end.attributes.get("coding") is not False]
        found = {hertz for end in sent if (hertz := number(end.get("code_frequency")))}
        allowed = under_dc if current == "dc" else under_ac
        if coded is None:
            yield _NO_CODING
        elif current not in _TRACTIONS:
            yield Lack(TRACTION)
        elif wrong := sorted(found.difference(allowed)):
            choices = phrase(*(word.join(f"{hertz:g}" for hertz in allowed) for word in (" or ", " или ")))
            yield at(circuit, name=circuit.label, found=wrong, traction=_TRACTIONS[current], allowed=choices)
        elif not found or any(end.get("coding") is True and not number(end.get("code_frequency")) for end in sent):
            yield _NO_CODE_FREQUENCIES


@rule(
    "E108",
    Severity.ERROR,
    plans=TWO_RAIL,
    unconfirmed=("rule",),
    title=Text("A signal current like the traction current", "Сигнальный ток не отличается от тягового"),
    message={
        "direct": Text(
            "Track circuit {name} works on direct current {traction}.",
            "Рельсовая цепь {name} питается постоянным током {traction}.",
        ),
        "mains": Text(
            "Track circuit {name} works at 50 Hz {traction}.",
            "Рельсовая цепь {name} питается током частотой 50 Гц {traction}.",
        ),
    },
    mend=Text("Use 25 Hz or a tonal circuit.", "Примените рельсовую цепь 25 Гц или тональную."),
)
def signal_current(subject: PlanFacts) -> Iterator[Hit | Lack]:
    """A track circuit works on the same kind of current as the trains.

    The return current could then hold its relay up under a train: direct current under DC traction, or 50 Hz
    under AC traction.

    Fails:
        two_rail station(Пример, electrified, current=ac)
        T(line) C L(500, circuit=1П) C T(line)
        circuit(1П, frequency=50)

    Passes:
        two_rail station(Пример, electrified, current=ac)
        T(line) C L(500, circuit=1П) C T(line)
        circuit(1П, frequency=25)
    """
    for circuit, section, layout in declarations(subject):
        current, frequency = _current(section, layout), number(section.attributes.get("frequency"))
        if current == "none" or frequency not in (None, 0, 50):
            continue
        if frequency is None:
            yield Lack(FREQUENCIES)
        elif current not in _TRACTIONS:
            yield Lack(TRACTION)
        elif current in ("both", "ac" if frequency else "dc"):
            yield at(circuit, case="mains" if frequency else "direct", name=circuit.label, traction=_TRACTIONS[current])
