"""No plan, however senseless, makes a rule fail, and the order of a file does not change what is found."""

from collections import Counter
from random import Random

import pytest

from railgraph.model.items import Element, Port, Track
from railgraph.model.kinds import SHAPES, Kind
from railgraph.model.plan import Plan
from railgraph.model.vocabulary import VOCABULARY
from tests.services.rules.runs import run
from tests.services.rules.test_brief import FULL

NAMES = [None, "", "1", "2", "5/7", "Н", "Ч3", "М1", "М2", "H2", "ß", "²", "{x}"]
NUMBERS = [None, None, 0, 3, 40, 100, 900]


def attributes(random, owner):
    known = list(VOCABULARY[owner].values())
    chosen = random.sample(known, min(random.randrange(3), len(known)))
    wild = random.random() < 0.05
    return {
        each.key: random.choice([-1, "?", True, float("inf")])
        if wild
        else random.choice(list(each.choices) or [each.holds(1)])
        for each in chosen
    }


def random_items(random, torn):
    kinds = random.choices([*Kind, *[Kind.SWITCH, Kind.JOINT] * 3], k=random.randrange(16))
    elements = [
        Element(f"e{n}", kind, random.choice(NUMBERS), name=random.choice(NAMES), attributes=attributes(random, kind))
        for n, kind in enumerate(kinds)
    ]
    ports = [Port(element.id, number) for element in elements for number in SHAPES[element.kind].ports]
    if torn:
        ports = random.choices([*ports, Port("gone", 1), Port("", 0), Port("e0", 9)], k=len(ports))
    random.shuffle(ports)
    tracks = [
        Track(f"t{n}", a, b, random.choice(NUMBERS), attributes=attributes(random, "track"))
        for n, (a, b) in enumerate(zip(ports[::2], ports[1::2], strict=False))
    ]
    return elements, tracks


def plan_of(*groups):
    plan = Plan()
    for items in groups:
        for item in items:
            plan.add(item)
    return plan


@pytest.mark.parametrize("torn", [False, True])
def test_every_finding_on_a_random_plan_can_be_worded(torn):
    seen = set()
    for seed in range(100):
        seen |= {finding.code[0] for finding in run(plan_of(*random_items(Random(seed), torn)), brief=FULL)}
    assert seen >= set("S" if torn else "SNLB")


def test_the_order_of_a_file_does_not_change_the_naming_and_layout_findings():
    for seed in range(100):
        elements, tracks = random_items(Random(seed), torn=False)
        for element in elements:
            element.ordinate = None
        forwards, backwards = (
            Counter((f.code, frozenset(at.id for at in f.where)) for f in run(plan) if f.code[0] in "NL")
            for plan in (plan_of(elements, tracks), plan_of(elements[::-1], tracks[::-1]))
        )
        assert forwards == backwards, seed
