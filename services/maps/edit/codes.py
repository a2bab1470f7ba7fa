"""The codes of the findings where two parts of a map overlap and disagree."""

from railgraph.model.finding import Severity
from railgraph.model.language import Text
from railgraph.services.findings.catalogue import declare

_KEPT = Text(
    "The merged map follows {first}; correct the part that is wrong, and merge again.",
    "В сводную карту взяты данные из {first}; исправьте ошибочную часть и объедините карты заново.",
)

POSTS_DIFFER = declare(
    "M201",
    Severity.ERROR,
    title=Text("Parts of a map disagree on a post", "Части карты расходятся в данных столба"),
    message={
        "place": Text(
            "The post at {coordinate} m stands {metres} m apart in {first} and {second}.",
            "Положения столба {coordinate} м в {first} и {second} расходятся на {metres} м.",
        ),
        "field": Text(
            "The post at {coordinate} m has {field} {ours} in {first}, but {theirs} in {second}.",
            "У столба {coordinate} м поле «{field}» в {first} — {ours}, а в {second} — {theirs}.",
        ),
    },
    mend=_KEPT,
    manual="""Two parts that `map merge` joins give one post different data.

    Positions may differ by `metres`, the error of a satellite fix. The direction of odd trains and the radio code
    must be the same.
    """,
    limits={"metres": 30.0},
    plans=(),
)

OBJECTS_DIFFER = declare(
    "M202",
    Severity.ERROR,
    title=Text("Parts of a map disagree on an object", "Части карты расходятся в данных объекта"),
    message=Text(
        "{object} at {coordinate} m (tracks: {tracks}) has {ours} in {first}, but {theirs} in {second}.",
        "{object}, {coordinate} м (пути: {tracks}): в {first} — {ours}, а в {second} — {theirs}.",
    ),
    mend=_KEPT,
    manual="""Two parts that `map merge` joins give one object different data.

    Objects of one type and track are taken for one if they have the same name within a kilometre, or else stand
    within a picket of each other.
    """,
    plans=(),
)

OBJECT_IN_ONE_PART = declare(
    "M203",
    Severity.ERROR,
    title=Text("An object is in only one of two parts", "Объект есть только в одной из частей карты"),
    message=Text(
        "{object} at {coordinate} m (tracks: {tracks}) is in {first}, but not in {second}, which covers that place.",
        "{object}, {coordinate} м (пути: {tracks}): есть в {first}, но нет в {second}, хотя место входит в обе части.",
    ),
    mend=Text(
        "The merged map has it; add it to the one part or remove it from the other.",
        "В сводную карту объект включён; добавьте его в одну часть или удалите из другой.",
    ),
    manual="""Two parts that `map merge` joins cover the same kilometre and track, and only one has this object.

    A part does not cover the kilometre of its last post, which is never read.
    """,
    plans=(),
)
