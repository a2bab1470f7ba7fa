"""Derive a first two-rail plan from a schematic one."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import product

from railgraph.model.circuit import Circuit, NameOrigin
from railgraph.model.errors import RailgraphError
from railgraph.model.items import Equipment, EquipmentKind, Port, Section, SectionEnd
from railgraph.model.kinds import ENDS, Kind
from railgraph.model.language import Language, Text
from railgraph.model.main_lines import main_tracks
from railgraph.model.plan import Plan, PlanKind
from railgraph.model.walks import other_side
from railgraph.services.circuits.sections import end_port
from railgraph.services.findings.wording import NOUNS, spoken
from railgraph.services.two_rail.first_plan.chokes import place_chokes
from railgraph.services.two_rail.first_plan.names import unique_names
from railgraph.services.two_rail.polarity.contours import OddContour, alternate
from railgraph.services.two_rail.polarity.wording import contour_words, fix_words
from railgraph.services.two_rail.track_circuits import (
    CARRIERS,
    HIGH_CARRIERS,
    KEYINGS,
    LONGEST_BRANCH,
    MOST_RELAYS,
    TrackCircuit,
    TwoRailFacts,
    branches,
    survey,
)


@dataclass(frozen=True, slots=True)
class Derivation:
    plan: Plan
    #: What was assumed or left undone, for the designer to look at.
    remarks: tuple[Text, ...]
    #: The contours round which polarity still cannot alternate. Each has a remark too.
    odd_contours: tuple[OddContour, ...]


def _require(plan: Plan, kind: PlanKind) -> None:
    if plan.kind is not kind:
        raise RailgraphError(f"cannot derive from a {NOUNS[plan.kind].en}: a {NOUNS[kind].en} is needed")


def _remark(en: str, ru: str, names: list[str]) -> Iterator[Text]:
    if names:
        yield Text(en.format(spoken(names, Language.EN)), ru.format(spoken(names, Language.RU)))


def _declare(plan: Plan, circuit: Circuit, name: str | None) -> Circuit:
    """The circuit with a declaration in this plan that lists all its ends."""
    if circuit.section:
        section = plan.sections[circuit.section.id]
        section.attributes.pop("generated", None)
    else:
        id = plan.free_id(f"rc{len(plan.sections) + 1}")
        section = plan.add(Section(id, whole=False, tracks=circuit.tracks[:1]))
    section.name = name
    declared = {port: end for end in section.ends if (port := end_port(plan, circuit, end))}
    # With a track at every end, it stays the best fit where a faulty document declares the circuit twice.
    for port, end in declared.items():
        if end.track is None and port in plan.links:
            end.track = plan.links[port].id
    ids = {end.id for end in section.ends}
    for n, port in enumerate(circuit.ends, 1):
        kind = plan.elements[port.element].kind
        if port not in declared and (kind is Kind.JOINT or kind in ENDS):
            id = f"{section.id}.{n}"
            while id in ids or id in plan.by_id:
                id += "a"
            ids.add(id)
            section.ends += (SectionEnd(id, bound=port.element, track=plan.links[port].id),)
    if name:
        circuit = replace(circuit, name=name, name_origin=NameOrigin.DECLARED, given_label=None)
    return replace(circuit, sections=(section,))


def _why_no_track_circuit(plan: Plan, track_circuit: TrackCircuit) -> Text | None:
    kinds = {plan.elements[port.element].attributes.get("type") for port in track_circuit.circuit.ends}
    if not track_circuit.circuit.bounds:
        return Text("since no joint bounds them", "так как не ограничены стыками")
    if "axle_counter" in kinds:
        return Text(
            "since an axle counter bounds them, and it insulates nothing",
            "так как ограничены счётчиками осей, а не изолирующими стыками",
        )
    if "uncontrolled" in kinds:
        return Text("since they run into an uncontrolled zone", "так как выходят в нецентрализованную зону")
    if track_circuit.stated.get("electric") is False:
        return Text("as the plan declares", "как указано в плане")
    if len(track_circuit.ends) < 2 and not track_circuit.open_ends:
        return Text("since they have only one end", "так как имеют только один конец")
    return None


def _tune(found: TwoRailFacts, tonal: bool) -> None:
    """Give each track circuit its frequency."""
    jointless = {side for border in found.borders if border.type == "tonal" for side in border.sides}
    # One frequency for the whole plan, and 25 Hz unless it is sure that no 50 Hz traction current is about.
    supply = (
        25.0
        if any(track_circuit.electrified and track_circuit.current != "dc" for track_circuit in found.circuits)
        else 50.0
    )
    tunings = [(float(c), float(k)) for band in (CARRIERS, HIGH_CARRIERS) for k, c in product(KEYINGS, band)]
    beside = found.neighbours()
    for circuit in sorted(found.circuits, key=lambda track_circuit: -len(beside[track_circuit])):
        if circuit.electric and (tonal or circuit in jointless):
            next_door = {other.frequency for other in beside[circuit]}
            near = {(far.frequency, far.keying) for other in beside[circuit] for far in beside[other]}
            best = min(tunings, key=lambda tuning: (tuning[0] in next_door, tuning in near))
            circuit.stated["frequency"], circuit.stated["keying"] = best
        elif circuit.electric:
            circuit.stated["frequency"] = supply


def _equip(plan: Plan, track_circuit: TrackCircuit, main: Collection[str], apparatus: dict[Port, str]) -> None:
    """Place the feed and the relays, and note them in `apparatus`."""
    circuit = track_circuit.circuit
    ports = [port for port in circuit.ends if port in track_circuit.ends and port not in track_circuit.open_ends]
    on_main = {port for port in ports if plan.links[port].id in main}

    def feed_rank(port: Port) -> tuple[bool, bool, int]:
        # Like apparatus on both sides of a joint, so that its failure does not put a feed on a stranger's relay.
        across = apparatus.get(other_side(port), "")
        return port not in on_main, port.element not in circuit.bounds, {"feed": 0, "relay": 2}.get(across, 1)

    def spare() -> dict[Port, float | None]:
        served = [*track_circuit.open_ends, *(port for port in ports if port in apparatus)]
        return {branch.end: branch.length for branch in branches(plan, circuit, served)}

    # A circuit that comes in from the line is fed out there.
    if len(ports) > 1:
        apparatus[min(ports, key=feed_rank)] = "feed"
    for _ in range(MOST_RELAYS):
        if free := [port for port in ports if port not in apparatus]:
            lengths = spare() if len(ports) > MOST_RELAYS + 1 else {}
            apparatus[max(free, key=lambda port: (port in on_main, lengths.get(port) or 0))] = "relay"
    for port, length in spare().items() if len(ports) > MOST_RELAYS + 1 else ():
        if port in track_circuit.ends and (length is None or length > LONGEST_BRANCH):
            track_circuit.ends[port].attributes["kzo"] = True
    for port in ports:
        end = track_circuit.ends[port]
        end.attributes["apparatus"] = apparatus.get(port, "none")
        if port in apparatus:
            box = plan.add(Equipment(plan.free_id(f"box{len(plan.equipment) + 1}"), EquipmentKind.BOX))
            end.equipment += (box.id,)


def _code(plan: Plan, track_circuit: TrackCircuit, main: Collection[str], apparatus: Mapping[Port, str]) -> None:
    """Cab codes go into the main lines, from each end that has apparatus."""
    track_circuit.stated["coding"] = any(id in main for id in track_circuit.circuit.tracks)
    slow = track_circuit.current != "dc" and (track_circuit.electrified or track_circuit.frequency == 25)
    fed = [port for port in track_circuit.ends if port in apparatus]
    coded = [port for port in fed if plan.links[port].id in main] or fed
    for port in fed:
        attributes = track_circuit.ends[port].attributes
        attributes["coding"] = track_circuit.stated["coding"] and port in coded
        if attributes["coding"]:
            attributes["code_frequency"] = 25.0 if slow else 50.0


def _contour_remark(plan: Plan, contour: OddContour, transposed: bool) -> Text:
    where = contour_words(contour)
    what = fix_words(plan, contour.fixes[:1] if transposed else contour.fixes)
    if transposed:
        return Text(
            f"No choice of inner joints makes this contour even: {where.en}. Change made: {what.en}.",
            f"Переносом стыков в стрелках не сделать чётным контур: {where.ru}. Принятое решение: {what.ru}.",
        )
    return Text(
        f"No choice of inner joints makes this contour even: {where.en}. Add or remove a joint on it, or {what.en}.",
        f"Переносом стыков в стрелках не сделать чётным контур: {where.ru}. "
        f"Следует добавить или убрать в нём стык либо {what.ru}.",
    )


def _remarks(
    found: TwoRailFacts, made_up: list[str], left_out: Mapping[Text, list[str]], outlets: int
) -> Iterator[Text]:
    yield from _remark(
        "The layout gives these circuits no name of their own, so one was made up: {}.",
        "Этим секциям даны условные наименования, так как из плана собственные не следуют: {}.",
        made_up,
    )
    for reason, names in left_out.items():
        yield from _remark(
            f"Left without a track circuit, {reason.en}: {{}}.",
            f"Рельсовыми цепями не оборудованы, {reason.ru}: {{}}.",
            names,
        )
    yield from _remark(
        "The plan does not say whether these circuits are electrified, so they have no chokes: {}.",
        "В плане не указано, электрифицированы ли эти секции, поэтому дроссель-трансформаторов у них нет: {}.",
        [circuit.circuit.label for circuit in found.circuits if circuit.electric and circuit.electrified is None],
    )
    yield from _remark(
        "The plan gives no kind of traction current for these circuits, so 25 Hz was taken for their codes: {}.",
        "Для этих секций не указан род тягового тока, поэтому частота кодирования принята 25 Гц: {}.",
        [x.circuit.label for x in found.circuits if x.stated.get("coding") and x.electrified and not x.current],
    )
    if outlets:
        yield Text(
            f"Outlets added where the return current had too few ways out: {outlets}. Move them to the substation.",
            f"Добавлены отсосы там, где тяговому току не хватало выходов: {outlets}. Уточните места их подключения.",
        )


def derive_two_rail(plan: Plan, circuits: list[Circuit], *, transpose: bool = False, tonal: bool = False) -> Derivation:
    """A two-rail plan with the layout of a schematic one, which is left as it is.

    With `transpose`, contours that no inner joints can make even get a transposition. With `tonal`, every track
    circuit is tonal; otherwise only those are that an electrical boundary ends.
    """
    _require(plan, PlanKind.SCHEMATIC)
    derived = plan.copy()
    derived.kind = PlanKind.TWO_RAIL
    names, made_up = unique_names(plan, circuits)
    circuits = [_declare(derived, circuit, names.get(circuit.id)) for circuit in circuits]
    found, main = survey(derived, circuits), main_tracks(derived)
    left_out: dict[Text, list[str]] = {}
    for track_circuit in found.circuits:
        if reason := _why_no_track_circuit(derived, track_circuit):
            left_out.setdefault(reason, []).append(track_circuit.circuit.label)
        track_circuit.stated["electric"] = track_circuit.electric = reason is None
    _tune(found, tonal)
    apparatus: dict[Port, str] = {}
    for track_circuit in found.circuits:
        if track_circuit.electric:
            track_circuit.stated.update(rails="two", centre_fed=False)
            _equip(derived, track_circuit, main, apparatus)
            _code(derived, track_circuit, main, apparatus)
    outlets = place_chokes(found, main)
    odd = alternate(derived, circuits, transpose=transpose)
    remarks = (
        *_remarks(found, made_up, left_out, outlets),
        *(_contour_remark(derived, odd_contour, transpose) for odd_contour in odd),
    )
    return Derivation(derived, remarks, () if transpose else tuple(odd))
