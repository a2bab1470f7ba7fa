"""What a capacity scenario can show to be wrong."""

from railgraph.model.finding import Severity
from railgraph.model.language import Text
from railgraph.services.catalogue import declare

__all__ = ["OVERLOADED"]

OVERLOADED = declare(
    "C101",
    Severity.ERROR,
    title=Text("Demand above capacity", "Потребность превышает пропускную способность"),
    message={
        "": Text(
            "{part} is overloaded: utilisation {utilisation}, with a demand of {demand} a day against a capacity of "
            "{capacity}.",
            "{part}: перегрузка, коэффициент использования {utilisation}; потребность {demand} в сутки при "
            "пропускной способности {capacity}.",
        ),
        "variant": Text(
            "In variant “{variant}”, {part} is overloaded: utilisation {utilisation}, with a demand of {demand} a "
            "day against a capacity of {capacity}.",
            "Вариант «{variant}», {part}: перегрузка, коэффициент использования {utilisation}; потребность {demand} "
            "в сутки при пропускной способности {capacity}.",
        ),
    },
    mend=Text(
        "Lessen the flow, shorten its times, route it another way, or change the scheme.",
        "Уменьшите поток, сократите время занятия, измените маршруты или путевое развитие.",
    ),
    manual="""The work asked of a throat, a park, a hump or a lead track does not fit into a day.

    It is raised by `railgraph capacity`, for each such part in each variant of the scenario.
    """,
)
