"""Rules on where joints and signals stand."""

from collections.abc import Iterator

from railgraph.model.finding import Severity
from railgraph.model.items import Element
from railgraph.model.kinds import DIVERGING, IN_LINE, SHAPES, STRAIGHT, SWITCHES, Kind
from railgraph.model.language import Text
from railgraph.model.overlays import cuts_circuits
from railgraph.model.passages import in_use
from railgraph.model.walks import Step, ahead
from railgraph.services.findings.catalogue import Hit, Lack, at, rule
from railgraph.services.findings.wording import thing
from railgraph.services.plans.distances import NO_DISTANCES, NO_ORDINATES
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.plans.purposes import NO_SIGNAL_PURPOSES, signal_purposes
from railgraph.services.rules.plan.layout.crossovers import NO_JOINTS, crossovers, is_worked_by_hand
from railgraph.services.rules.plan.structure.lengths import mismeasured

_NO_POSTS = Lack(Text("ordinates of fouling posts", "ординаты предельных столбиков"))
#: A fouling post that a switch only inherits, and that is further from it than this, belongs to another switch.
_FURTHEST_POST = 150.0
#: The signals that a train puts to danger by passing a joint.
_AT_JOINTS = ("entry", "exit", "route", "block", "shunting", "train")


def _in_doubt(subject: PlanFacts) -> set[str]:
    """What a structure rule has already found fault with, so that no distance to it can be trusted."""
    return subject.broken | subject.shared(mismeasured)


@rule(
    "L101",
    Severity.WARNING,
    title=Text("Too many switches in a circuit", "Слишком много стрелок в секции"),
    message=Text(
        "Circuit {circuit} has {count} switches ({switches}); the limit is {limit}.",
        "Число стрелок в секции {circuit} — {count} ({switches}), а допускается не более {limit}.",
    ),
    mend=Text("Divide it with a joint.", "Разделите секцию изолирующим стыком."),
    practice=True,
)
def too_many_switches(subject: PlanFacts, *, most_switches: int = 3) -> Iterator[Hit | Lack]:
    """A circuit holds more switches than the limit.

    One train then locks them all, which blocks moves that could run side by side. A slip counts as one switch,
    and a hand-worked switch as none. Industrial yards allow five: set `most_switches`.

    Fails:
        schematic station
        T(line) C S(1) S(3) S(5) S(7) C T
        S(1).diverging C T
        S(3).diverging C T
        S(5).diverging C T
        S(7).diverging C T

    Passes:
        schematic station
        T(line) C S(1) S(3) C S(5) S(7) C T
        S(1).diverging C T
        S(3).diverging C T
        S(5).diverging C T
        S(7).diverging C T
    """
    for circuit in subject.circuits:
        if len(circuit.switches) <= most_switches:
            continue
        switches = [subject.plan.elements[id] for id in circuit.switches]
        switches = [switch for switch in switches if in_use(switch) and not is_worked_by_hand(subject, switch)]
        # The joint that a crossover lacks would divide the circuit, and is reported by itself.
        parts = 1 + subject.shared(crossovers).faults_in[circuit.id]
        if len(switches) > most_switches and not circuit.bounds:
            yield NO_JOINTS
        elif len(switches) > most_switches * parts:
            labels = [switch.label for switch in switches]
            yield at(circuit, circuit=circuit.label, count=len(switches), switches=labels, limit=most_switches)


@rule(
    "L102",
    Severity.ERROR,
    title=Text("A joint with one circuit on both sides", "По обе стороны стыка одна секция"),
    message={
        "one": Text(
            "Joint {joints} has circuit {circuit} on both sides.",
            "По обе стороны стыка {joints} одна и та же секция {circuit}.",
        ),
        "many": Text(
            "Joints {joints} have circuit {circuit} on both sides.",
            "По обе стороны стыков {joints} одна и та же секция {circuit}.",
        ),
    },
    mend=Text(
        "Add the joint that is missing on the way round, or remove the one that divides nothing.",
        "Поставьте недостающий стык на обходном пути или уберите стык, который ничего не разделяет.",
    ),
    practice=True,
)
def joint_divides_nothing(subject: PlanFacts) -> Iterator[Hit]:
    """A joint has the same circuit on both sides.

    The rails lead round it, so it divides nothing. Most often another joint has been left out.

    Fails:
        schematic station
        T(line) C S(1) L(900) straight.S(2) C T(line)
        S(1).diverging C L(900) diverging.S(2)

    Passes:
        schematic station
        T(line) C S(1) C L(900) C straight.S(2) C T(line)
        S(1).diverging C L(900) C diverging.S(2)
    """
    for circuit in subject.circuits:
        if len(circuit.bounds) == len(circuit.ends) or not circuit.switches:
            continue
        joints = [subject.plan.elements[id] for id in circuit.bounds if subject.side(id, 1) is subject.side(id, 2)]
        joints = [joint for joint in joints if in_use(joint)]
        if joints and not subject.shared(crossovers).faults_in[circuit.id]:
            labels = [joint.label for joint in joints]
            yield at(*joints, circuit, case="many" if joints[1:] else "one", joints=labels, circuit=circuit.label)


def _first_joint(subject: PlanFacts, start: Element, way_out: int) -> Step | None:
    """The first joint at work on a leg, if it comes before any other switch or crossing."""
    doubtful = subject.shared(_in_doubt)
    for step in ahead(subject.plan, start, way_out):
        if step.element.id in doubtful or step.track.id in doubtful:
            break
        if cuts_circuits(step.element) and in_use(step.element):
            return step
        if step.element.kind not in IN_LINE:
            break
    return None


@rule(
    "L103",
    Severity.ERROR,
    title=Text("A foul joint that is not marked", "Негабаритный стык не обозначен"),
    message={
        "beyond": Text(
            "Joint {joint} is {distance} m beyond the fouling post of {switch}, under the {limit} m required, "
            "and is not marked foul.",
            "Стык {joint} стоит в {distance} м за предельным столбиком ({switch}) при норме не менее {limit} м "
            "и не обозначен как негабаритный.",
        ),
        "short": Text(
            "Joint {joint} is {distance} m short of the fouling post of {switch}, and is not marked foul.",
            "Стык {joint} стоит, не доходя {distance} м до предельного столбика ({switch}), "
            "и не обозначен как негабаритный.",
        ),
    },
    mend=Text(
        "Move it to at least {limit} m beyond the post, or mark it foul.",
        "Отнесите стык не менее чем на {limit} м за столбик или обозначьте его как негабаритный.",
    ),
    practice=True,
)
def foul_joint(subject: PlanFacts, *, least_distance: float = 3.5) -> Iterator[Hit | Lack]:
    """A joint stands too near a fouling post, and is not marked foul.

    A wagon overhangs its last axle, so it can foul the other leg while the switch's circuit shows clear. The
    interlocking allows for that only at joints that are marked. The joint between the switches of a crossover is
    left out, as they are thrown together.

    Fails:
        schematic station
        T(line) C S(1, @100, fouling_ordinate=145) L(50) C T
        S(1).diverging L(47) C T

    Passes:
        schematic station
        T(line) C S(1, @100, fouling_ordinate=145) L(50) C T
        S(1).diverging L(48.5) C T
    """
    doubtful, told = subject.shared(_in_doubt), set()
    between = subject.shared(crossovers).joints
    for switch in subject.elements(*SWITCHES):
        if not in_use(switch) or switch.id in doubtful:
            continue
        post = subject.value(switch, "fouling_ordinate")
        for leg in (STRAIGHT, DIVERGING) if switch.kind is Kind.SWITCH else SHAPES[switch.kind].ports:
            step = _first_joint(subject, switch, leg)
            if step is None or (joint := step.element).attributes.get("foul"):
                continue
            if joint.id in between or joint.id in told:
                continue
            if not isinstance(post, int | float):
                yield _NO_POSTS
            elif switch.ordinate is None:
                yield NO_ORDINATES
            elif step.distance is None:
                yield NO_DISTANCES
            elif (
                to_post := abs(post - switch.ordinate)
            ) > _FURTHEST_POST and "fouling_ordinate" not in switch.attributes:
                yield _NO_POSTS
            elif (margin := round(step.distance - to_post, 3)) < least_distance:
                told.add(joint.id)
                wording = {"joint": joint.label, "switch": thing(switch), "distance": abs(margin)}
                yield at(joint, switch, case="short" if margin < 0 else "beyond", limit=least_distance, **wording)


def _signals(subject: PlanFacts, *purposes: str) -> Iterator[Element | Lack]:
    """The signals with these purposes that can be measured from, and a lack for each whose purpose is unknown."""
    doubtful = subject.shared(_in_doubt)
    for id, purpose in subject.shared(signal_purposes).items():
        if (purpose is None or purpose in purposes) and id not in doubtful and in_use(subject.plan.elements[id]):
            yield subject.plan.elements[id] if purpose else NO_SIGNAL_PURPOSES


@rule(
    "L104",
    Severity.ERROR,
    title=Text("An entry signal too near the first switch", "Входной светофор слишком близко к первой стрелке"),
    message=Text(
        "Entry signal {signal} is {distance} m from {switch}, under the {limit} m required.",
        "Входной светофор {signal} стоит в {distance} м от первой стрелки ({switch}) при норме не менее {limit} м.",
    ),
    mend=Text("Move the signal and its joint further out.", "Отнесите светофор вместе со стыком в сторону перегона."),
    practice=True,
)
def entry_signal_too_near(subject: PlanFacts, *, least_distance: float = 50.0) -> Iterator[Hit | Lack]:
    """An entry signal stands too near the first switch.

    The distance is the margin for a train that slides past the signal, and leaves room to shunt behind it.

    Fails:
        schematic station
        T(line) F>(Н, entry) C L(30) S(1) T
        S(1).diverging T

    Passes:
        schematic station
        T(line) F>(Н, entry) C L(50) S(1) T
        S(1).diverging T
    """
    doubtful = subject.shared(_in_doubt)
    for signal in _signals(subject, "entry"):
        if isinstance(signal, Lack):
            yield signal
            continue
        for switch, _, track, distance in ahead(subject.plan, signal, 2):
            if switch.id in doubtful or track.id in doubtful:
                break
            if distance is not None and round(distance, 3) >= least_distance:
                break
            if switch.kind in SWITCHES and in_use(switch):
                if distance is None:
                    yield NO_DISTANCES
                else:
                    wording = {"signal": signal.label, "switch": thing(switch), "distance": round(distance, 3)}
                    yield at(signal, switch, limit=least_distance, **wording)
                break


def _joint_within(subject: PlanFacts, signal: Element, way_out: int, limit: float) -> bool | None:
    """Whether a joint may stand within so many metres on one side of a signal; None if no distance tells."""
    doubtful, last = subject.shared(_in_doubt), signal
    for last, _, track, distance in ahead(subject.plan, signal, way_out):
        if last.id in doubtful or track.id in doubtful:
            return True
        if distance is not None and round(distance, 3) > limit:
            return False
        # The joint of a signal at the edge of the plan is on the neighbouring one.
        if (last.kind is Kind.JOINT and in_use(last)) or last.kind is Kind.OPEN_END:
            return None if distance is None and last.kind is Kind.JOINT else distance is not None
        if last.kind not in IN_LINE:
            return False
    # The track breaks off, which a structure rule reports, or closes into a ring.
    return len(list(subject.plan.tracks_at(last.id))) < 2


@rule(
    "L106",
    Severity.WARNING,
    title=Text("A signal with no joint at it", "У светофора нет изолирующего стыка"),
    message=Text(
        "Signal {signal} has no joint within {ahead} m ahead of it or {behind} m behind.",
        "У светофора {signal} нет изолирующего стыка в пределах {ahead} м по ходу движения и {behind} м против хода.",
    ),
    mend=Text("Put a joint in line with the signal.", "Установите стык в створе со светофором."),
    practice=True,
    unconfirmed=("most_ahead", "most_behind"),
)
def signal_without_joint(
    subject: PlanFacts, *, most_ahead: float = 10.5, most_behind: float = 2.0
) -> Iterator[Hit | Lack]:
    """A signal has no joint at it.

    A train puts a signal to danger by entering the circuit beyond it. Ahead is the way that the governed train
    runs. Boards, and distant, repeater and barrier signals, need no joint.

    Fails:
        schematic station
        T(line) L(300) F>(Н, entry) L(25) C L(100) T

    Passes:
        schematic station
        T(line) L(300) F>(Н, entry) L(3) C L(100) T
    """
    has_joints = any(circuit.bounds for circuit in subject.circuits)
    for signal in _signals(subject, *_AT_JOINTS):
        if isinstance(signal, Lack) or not has_joints:
            yield signal if isinstance(signal, Lack) else NO_JOINTS
            continue
        either_way = max(most_ahead, most_behind) if "direction" in signal.assumed else 0
        if before := _joint_within(subject, signal, 2, max(most_ahead, either_way)):
            continue
        if after := _joint_within(subject, signal, 1, max(most_behind, either_way)):
            continue
        if before is None or after is None:
            yield NO_DISTANCES
        else:
            yield at(signal, signal=signal.label, ahead=most_ahead, behind=most_behind)
