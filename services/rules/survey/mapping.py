"""Rules on surveyed track: the mapping errors that its reader found, and what the reader had to guess."""

from collections import defaultdict
from collections.abc import Iterator

from railgraph.model.finding import Severity
from railgraph.model.kinds import DEVICES, Kind
from railgraph.model.language import Text
from railgraph.model.plan import Plan
from railgraph.model.survey import FAULT, RELATIONS, Fault
from railgraph.services.findings.catalogue import Hit, at, declare, rule
from railgraph.services.findings.wording import thing
from railgraph.services.plans.facts import PlanFacts


@rule(
    "S120",
    Severity.WARNING,
    title=Text("A slip of mapping", "Ошибка в карте путей"),
    message={
        Fault.TOUCHING.value: Text(
            "{item} lies on another track, but shares no node with it, so no train passes there.",
            "{item} лежит на другом пути, но не имеет с ним общей точки, поэтому проезда здесь нет.",
        ),
        Fault.DOUBLED.value: Text(
            "{item} is drawn over another track, so the switches at its ends and the routes over it may not exist.",
            "{item} нанесён поверх другого пути, поэтому стрелок на его концах и маршрутов по нему может не быть.",
        ),
        Fault.ANGLE.value: Text(
            "{item} meets other track at an angle that no train can take, so the two were not joined.",
            "{item} примыкает к другому пути под углом, недоступным для поезда, поэтому пути не соединены.",
        ),
        Fault.CROWDED.value: Text(
            "Five or more tracks meet in one node at {item}, so none of them was joined to another.",
            "{item}: в одной точке сходятся пять или более путей, поэтому они не соединены.",
        ),
        Fault.SIGNAL.value: Text(
            "{item} has a signal on its very node. Its track is unknown, so no route starts or ends at that signal.",
            "{item}: в той же точке указан светофор. Его путь неизвестен, поэтому в маршрутах он не учтён.",
        ),
        Fault.RELATION.value: Text(
            "At {item}, the relation {relations} lets a train pass from leg to leg, which no train can.",
            "{item}: связь {relations} разрешает проезд с одной ветви на другую, что для поезда невозможно.",
        ),
    },
    mend=Text(
        "Correct the map there, and take a new extract.", "Исправьте карту в этом месте и сделайте новую выгрузку."
    ),
)
def mapping_slip(subject: PlanFacts) -> Iterator[Hit]:
    """The surveyed track cannot be as it is drawn.

    An end lies within a metre of another track, a track lies on another, tracks meet at too wide an angle or five in
    a node, a signal stands on the node of a junction, or a declared relation leads from one leg of a switch to the
    other. The readers of [OpenStreetMap](osm.md) and of [line layers](gis.md) mark such places.

    Fails:
        schematic station
        T(line) L(100) T(line, "mapping_fault"=touching)

    Passes:
        schematic station
        T(line) L(100) T(line)
    """
    for item in (*subject.plan.elements.values(), *subject.plan.tracks.values()):
        if item.extra and (fault := item.extra.get(FAULT)) in tuple(Fault):
            yield at(item, case=fault, key=fault, item=thing(item), relations=item.extra.get(RELATIONS, "?"))


GUESSED = declare(
    "S121",
    Severity.NOTE,
    title=Text("Guessed junctions", "Предположения о стрелках"),
    message={
        "legs": Text(
            "The straight leg is a guess at {elements}. Marks, switch positions and main routes there may be wrong.",
            "Прямое направление принято по предположению: {elements}. Марки, положения стрелок и основные маршруты "
            "здесь могут быть неверны.",
        ),
        "diamond": Text(
            "Four tracks with no tag were taken for a diamond at {elements}. If it is a slip, routes are missing.",
            "За глухое пересечение приняты узлы без тегов: {elements}. Если это перекрёстные стрелки, часть маршрутов "
            "не найдена.",
        ),
        "kind": Text(
            "The kind of junction is a guess at {elements}. Marks and routes there may be wrong.",
            "Вид стрелки принят по предположению: {elements}. Марки и маршруты здесь могут быть неверны.",
        ),
    },
    mend=Text(
        "Tag them in the map with `railway:turnout_side`, `railway:switch` or `railway=railway_crossing`.",
        "Укажите для них на карте теги `railway:turnout_side`, `railway:switch` или `railway=railway_crossing`.",
    ),
    manual="""A survey does not say which leg of a switch is straight, or what a junction is.

    Reconciliation does not compare what was guessed, so a real difference there gives no finding.
    """,
)


def guessed_junctions(plan: Plan) -> Iterator[Hit]:
    guessed = defaultdict(list)
    for element in plan.elements.values():
        if element.kind in DEVICES:
            if "kind" in element.assumed:
                guessed["diamond" if element.kind is Kind.DIAMOND else "kind"].append(element)
            elif "legs" in element.assumed:
                guessed["legs"].append(element)
    for case, elements in guessed.items():
        yield at(*elements, case=case, key=case, elements=[element.label for element in elements])
