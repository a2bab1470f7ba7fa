"""The rule that shows what a reader had to guess of a drawn plan."""

from collections.abc import Iterator

from railgraph.model.finding import Severity
from railgraph.model.language import Text
from railgraph.services.findings.catalogue import Hit, at, rule
from railgraph.services.findings.wording import thing
from railgraph.services.plans.facts import PlanFacts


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
