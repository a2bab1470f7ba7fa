"""The rule on synthesised attributes that a plan also states."""

from collections.abc import Iterator

from railgraph.model.finding import Severity
from railgraph.model.inheritance import Inheritance
from railgraph.model.items import Value
from railgraph.model.kinds import Kind
from railgraph.model.language import Text
from railgraph.model.vocabulary import VOCABULARY, owner_of
from railgraph.services.findings.catalogue import Hit, Lack, at, rule
from railgraph.services.findings.wording import attribute_name, attribute_value, phrase, spoken, thing
from railgraph.services.plans.facts import PlanFacts
from railgraph.services.plans.synthesis import synthesis_of

_KEYS = frozenset(key for known in VOCABULARY.values() for key in known if known[key].synthesised)


def _in_words(owner: str, key: str, value: Value) -> dict[str, str]:
    attribute = VOCABULARY[owner].get(key)
    if attribute is None:
        return phrase(f"a track {spoken(value, 'en')} m long", f"путь длиной {spoken(value, 'ru')} м")
    name, said = attribute_name(attribute), attribute_value(attribute, value)
    return phrase(*(f"{spoken(name, language)} = {spoken(said, language)}" for language in ("en", "ru")))


@rule(
    "D201",
    Severity.WARNING,
    title=Text("A stated value contradicts its inputs", "Заявленное значение противоречит исходным данным"),
    message=Text(
        "{thing} has {stated}, which cannot go with {inputs}.",
        "{thing}: значение {stated} несовместимо с исходными данными ({inputs}).",
    ),
    mend=Text(
        "Correct the stated value, or what it follows from.", "Исправьте заявленное значение или исходные данные."
    ),
    unconfirmed=("rule",),
)
def contradicted_value(subject: PlanFacts) -> Iterator[Hit | Lack]:
    """A synthesised attribute is stated with a value that its inputs rule out.

    A signal's purpose, a track's block type, a turnout type, a dead end's purpose and a crossing's category follow
    from other attributes. A stated value may differ from the computed one, as an entry signal is one kind of train
    signal; only one that cannot be true is reported. A signal that states its purpose and no `signalling` lacks
    nothing, since the purpose says what its signalling is.

    Fails:
        schematic station
        T(line) L(900) F>(Н, entry, signalling=shunting) C L(300) T

    Passes:
        schematic station
        T(line) L(900) F>(Н, entry, signalling=train) C L(300) T
    """
    plan = subject.plan
    inheritance = Inheritance(plan)
    unchecked = compared = 0
    for item in (*plan.elements.values(), *plan.tracks.values()):
        if _KEYS.isdisjoint(item.attributes):
            continue
        owner = owner_of(item)
        known = VOCABULARY[owner]
        if not any(key in known and known[key].synthesised for key in item.attributes):
            continue
        found = synthesis_of(plan, inheritance, item)
        if found is None:
            unchecked += owner != Kind.SIGNAL
            continue
        compared += 1
        if (value := item.attributes[found.key]) in found.excluded:
            inputs = [_in_words(owner, *given) for given in found.inputs.items()]
            yield at(item, thing=thing(item), stated=_in_words(owner, found.key, value), inputs=inputs, key=found.key)
    if unchecked and not compared:
        yield Lack(Text("the inputs of synthesised attributes", "исходные данные синтезируемых атрибутов"))
