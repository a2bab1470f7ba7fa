"""The rule on the lengths of overlaps."""

from collections.abc import Iterator

from railgraph.model.finding import Severity
from railgraph.model.interlocking import DifferenceKind
from railgraph.model.language import Text
from railgraph.services.findings.catalogue import Hit, at, rule
from railgraph.services.interlocking.overlaps import TOLERANCE, required_length
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.rules.plan.declared.circuits import named
from railgraph.services.rules.plan.declared.tables import nearly_all, overlap_differences, paired_rows


def _routes_without_overlap(subject: PlanFacts) -> Iterator[Hit]:
    plan, practice = subject.plan, subject.profile.interlocking
    has_speeds = any("speed" in route.attributes for route in plan.routes.values())
    if not practice.overlap_lengths or not (plan.overlaps or has_speeds):
        return
    starts, told = {overlap.start for overlap in plan.overlaps.values()}, set()
    rows = [(route, row) for route, row in paired_rows(subject) if row.overlaps]
    whole = nearly_all(end in starts for end in {route.end for route, _ in rows})
    for route, row in sorted(rows, key=lambda pair: pair[0].label):
        if route.end in starts or route.end in told:
            continue
        signal, speed = plan.elements[row.route.end], route.attributes.get("speed")
        longest = max(row.overlaps, key=lambda overlap: (overlap.speed is None, overlap.length))
        needed = required_length(practice, speed, longest.gradient) if isinstance(speed, int | float) else None
        if needed and longest.speed is not None and longest.length < needed - TOLERANCE:
            told.add(route.end)
            wording = {"item": named(plan, route.id), "length": round(longest.length), "needed": needed}
            yield at(route, signal, case="no_room", key="no_room", signal=named(plan, signal.id), **wording)
        elif whole and needed != 0:
            told.add(route.end)
            yield at(signal, route, case="none", key="none", signal=named(plan, signal.id), item=named(plan, route.id))


@rule(
    "D123",
    Severity.ERROR,
    title=Text("An overlap that is short or missing", "Защитный участок короток или отсутствует"),
    message={
        "short": Text(
            "{item} is {length} m long, and needs {needed} m.", "{item}: длина {length} м, а требуется {needed} м."
        ),
        "no_way": Text(
            "{item} cannot be driven from its signal to its end.", "{item}: от светофора нет пути до его конца."
        ),
        "no_room": Text(
            "{item} needs an overlap of {needed} m, and the track ends {length} m behind {signal}.",
            "{item} требует защитного участка в {needed} м, а {signal} стоит в {length} м от конца пути.",
        ),
        "none": Text(
            "{signal} ends {item}, and has no overlap.",
            "{signal} не имеет защитного участка, хотя им кончается {item}.",
        ),
    },
    mend=Text(
        "Lay out an overlap of full length, or lower the approach speed.",
        "Предусмотрите участок полной длины или снизьте скорость подхода.",
    ),
)
def short_overlap(subject: PlanFacts) -> Iterator[Hit]:
    """An overlap is shorter than its approach speed and gradient ask for, or a train route has none.

    The lengths are those of the plan's profile. An overlap that states its own required length is held against that
    too. A signal with no overlap is a fault only in a document that gives one to nearly all such signals.

    Fails:
        schematic station(Altdorf, practice=de)
        T(open) L(100) F>(A) C L(800) F>(N1) C L(80) T
        route(A-N1, from=A, to=N1, speed=60)

    Passes:
        schematic station(Altdorf, practice=de)
        T(open) L(100) F>(A) C L(800) F>(N1) C L(80) T
        route(A-N1, from=A, to=N1, speed=40)
    """
    for difference in subject.shared(overlap_differences):
        if (overlap := difference.declared) is None:
            continue
        item = named(subject.plan, overlap.id)
        if difference.kind is DifferenceKind.SHORT_OVERLAP:
            lengths = {"length": round(difference.length or 0, 1), "needed": difference.required_length}
            yield at(overlap, case="short", key="short", item=item, **lengths)
        elif difference.kind is DifferenceKind.NO_SUCH_WAY:
            yield at(overlap, case="no_way", key="no_way", item=item)
    yield from _routes_without_overlap(subject)
