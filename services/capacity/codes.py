"""The codes of the findings about a capacity scenario."""

from railgraph.model.finding import Severity
from railgraph.model.language import Text
from railgraph.services.findings.catalogue import declare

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

MISCOUNTED = declare(
    "C102",
    Severity.WARNING,
    title=Text("A park's trains disagree with the moves", "Число поездов парка не совпадает с передвижениями"),
    message={
        "": Text(
            "{part}: its row states {stated} trains a day, but the moves bring {moved}. The moves are used.",
            "{part}: задано поездов в сутки {stated}, а по передвижениям — {moved}. В расчёте приняты передвижения.",
        ),
        "variant": Text(
            "In variant “{variant}”, the row of {part} states {stated} trains a day, but the moves bring {moved}. "
            "The moves are used.",
            "Вариант «{variant}», {part}: задано поездов в сутки {stated}, а по передвижениям — {moved}. "
            "В расчёте приняты передвижения.",
        ),
    },
    mend=Text(
        "Correct the park's trains, or add the moves that are missing. With only times in its row, the moves count.",
        "Исправьте число поездов парка или добавьте недостающие передвижения. Можно оставить у парка только время.",
    ),
    manual="""A park's row states more or fewer trains than the scenario's moves bring to its tracks.

    It is raised by `railgraph capacity`, for the scenario and for each variant that states the park's trains anew.
    """,
)
