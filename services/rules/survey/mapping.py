"""The note on what the reader of a survey had to guess."""

from collections import defaultdict
from collections.abc import Iterator

from railgraph.model.credits import OPENSTREETMAP
from railgraph.model.finding import Severity
from railgraph.model.kinds import DEVICES, Kind
from railgraph.model.language import Text
from railgraph.model.plan import Plan
from railgraph.services.findings.catalogue import Hit, at, declare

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
            "Four tracks of unstated kind were taken for a diamond at {elements}. If it is a slip, routes are missing.",
            "За глухое пересечение приняты узлы без данных: {elements}. Если это перекрёстные стрелки, часть маршрутов "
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
    layer_mend=Text(
        "Check them against a plan. Netrelations in the layer would tell a slip from a diamond.",
        "Сверьте их с планом. Связи netrelation в слое позволяют отличить перекрёстную стрелку от глухого пересечения.",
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
        yield at(
            *elements,
            case=case,
            key=case,
            layer=plan.credit != OPENSTREETMAP,
            elements=[element.label for element in elements],
        )
