"""The rules that show what a reader had to guess of a drawn plan."""

from collections.abc import Iterator

from railgraph.model.finding import Severity
from railgraph.model.kinds import Kind
from railgraph.model.language import Text
from railgraph.services.findings.catalogue import Hit, at, rule
from railgraph.services.findings.wording import thing
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.rules.plan.structure.damage import cut_at_edge


@rule(
    "S111",
    Severity.NOTE,
    title=Text("A guessed leg, direction or kind", "Направление или тип приняты по предположению"),
    message={
        "legs": Text(
            "The file does not settle how the legs lie at {items}. "
            "Marks, and positions in routes, rest on a guess there.",
            "Файл не определяет однозначно прямое и боковое направления: {items}. "
            "Марки и положения стрелок в маршрутах здесь основаны на предположении.",
        ),
        "kind": Text(
            "The file does not settle what these are: {items}. Circuits and routes rest on a guess there.",
            "Файл не определяет однозначно тип элементов: {items}. Секции и маршруты здесь основаны на предположении.",
        ),
        "direction": Text(
            "The file does not say which way these signals face: {items}. Their routes rest on a guess.",
            "В файле не указано направление светофоров: {items}. Их маршруты основаны на предположении.",
        ),
    },
    mend=Text(
        "State it in the file; `railgraph inspect` gives the reason for each.",
        "Укажите это в файле; причину в каждом случае показывает `railgraph inspect`.",
    ),
)
def guessed_on_reading(subject: PlanFacts) -> Iterator[Hit]:
    """The reader had to guess which leg is straight, which way a signal faces, or what an element is.

    The file says nothing, or contradicts itself, as when a switch's course and its radii name different legs. One
    note lists all the elements of each kind of guess. Boards and surveys are left out.

    Fails:
        schematic station
        T(line) S(1, assumed=[legs]) T
        S(1).diverging T

    Passes:
        schematic station
        T(line) S(1) T
        S(1).diverging T
    """
    if subject.plan.surveyed:
        return
    guessed = [e for e in subject.plan.elements.values() if e.assumed and e.attributes.get("purpose") != "board"]
    for what in ("legs", "direction", "kind"):
        if elements := sorted((e for e in guessed if what in e.assumed), key=lambda e: (e.label, e.id)):
            yield at(*elements, case=what, key=what, items=list(map(thing, elements)))


@rule(
    "S112",
    Severity.NOTE,
    title=Text("Loose ends at the edge", "Оборванные пути на границе плана"),
    message=Text(
        "Tracks that stop with no buffer stop or boundary: {count}. They are read as open ends: {ends}.",
        "Путей, которые обрываются без упора и границы: {count}. Они прочитаны как границы плана: {ends}.",
    ),
    mend=Text(
        "If the plan is cut out of a larger one, nothing is wrong. Otherwise join or end these tracks.",
        "Если план вырезан из большего, ошибки нет. Иначе соедините или завершите эти пути.",
    ),
)
def loose_ends(subject: PlanFacts) -> Iterator[Hit]:
    """Tracks stop where the file shows no end, as they do at the edge of a cut-out.

    The reader closes each with an open end, and one note lists them all. A broken reference is an error (S102), unless
    it is at the plan's first or last ordinate. Surveys are left out, since every extract has such an edge.

    Fails:
        schematic station
        T(line) L(100) T(line, assumed=[presence])

    Passes:
        schematic station
        T(line) L(100) T(line)
    """
    if subject.plan.surveyed:
        return
    flawed = {flaw.id for flaw in subject.plan.flaws} - cut_at_edge(subject.plan)
    ends = [end for end in subject.elements(Kind.OPEN_END) if "presence" in end.assumed and end.id not in flawed]
    if ends:
        yield at(*ends, count=len(ends), ends=sorted(end.label for end in ends))
