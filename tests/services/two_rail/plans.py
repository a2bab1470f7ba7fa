"""Plans and short cuts for the tests of two-rail detail."""

from itertools import count
from random import Random

from railgraph.ingest import sps
from railgraph.model.builder import insert, join
from railgraph.model.items import Element, Port
from railgraph.model.kinds import SHAPES, Kind
from railgraph.model.plan import Plan
from railgraph.services.circuits.derive import derive_circuits
from railgraph.services.findings.catalogue import catalogue
from railgraph.services.two_rail.first_plan.derive import derive_two_rail
from tests.checking import checked

LOOP = (
    "E:west 300 C:a 20 S:1 50 C:b 850 C:c 50 S:2.21 20 C:d 300 E:east",
    "S:1.3 50 C:e 850 C:f 50 S:2.3",
)
TRACTIONS = {
    "none": {"electrified": False},
    "dc": {"electrified": True, "current": "dc"},
    "ac": {"electrified": True, "current": "ac"},
}


def typed(text):
    return sps.read(text.encode(), "plan.sps").plan


def derived(plan, traction=None, **options):
    if traction:
        plan.attributes.pop("current", None)
        plan.attributes.update(TRACTIONS[traction])
    return derive_two_rail(plan, derive_circuits(plan), **options)


def findings(plan, groups="EPFT", **options):
    """The findings of these groups of rules, without the notes on missing data."""
    only = {code for code in catalogue() if code[0] in groups}
    return [f for f in checked(plan, "plan", only=only, **options) if f.code in only]


def codes(plan, groups="EPFT", **options):
    return [finding.code for finding in findings(plan, groups, **options)]


def lacking(plan, groups="EPFT"):
    """The rules of these groups that say that they lack data."""
    only = {code for code in catalogue() if code[0] in groups}
    found = checked(plan, "plan", only=only)
    return {code for finding in found if finding.code == "A101" for code in finding.arguments["rules"]}


def random_layout(seed, devices, kinds=(Kind.SWITCH,) * 5 + (Kind.DOUBLE_SLIP, Kind.SINGLE_SLIP, Kind.DIAMOND)):
    """Devices joined at random, reversing loops and all, with up to two joints on each track."""
    chance, plan, ids = Random(seed), Plan(), count(1)
    ports = []
    for n in range(1, devices + 1):
        device = plan.add(Element(f"s{n}", chance.choice(kinds), name=str(n)))
        ports += [Port(device.id, number) for number in SHAPES[device.kind].ports]
    chance.shuffle(ports)
    while ports:
        port = ports.pop()
        other = ports.pop() if ports and chance.random() < 0.85 else None
        other = other or Port(plan.add(Element(f"b{next(ids)}", Kind.BUFFER_STOP)).id, 1)
        track = join(plan, port, other, chance.randint(40, 400))
        for _ in range(chance.choice((0, 1, 1, 1, 2))):
            insert(plan, Element(f"j{next(ids)}", Kind.JOINT), track.id)
    return plan
