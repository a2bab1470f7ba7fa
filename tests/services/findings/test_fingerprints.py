from railgraph.model.builder import dissolve
from railgraph.model.finding import Finding, Location, Severity, by_path
from railgraph.model.items import Equipment, EquipmentKind, Section, SectionEnd
from railgraph.services.circuits.derive import derive_circuits
from railgraph.services.findings.fingerprints import Surroundings, stamp_fingerprints
from tests.sketches import sketch

LOOP = ("E:w F:Н C:a S:1 C:b F:ЧI.21 F:НI C:c S:2.21 C:d T:e", "S:1.3 C:f F:Ч3.21 F:Н3 C:g S:2.3")


def fingerprints(plan, *ids):
    findings = [Finding("X101", Severity.ERROR, {}, (Location("plan.xml", id),)) for id in ids]
    stamp_fingerprints(findings, {"plan.xml": Surroundings(plan, derive_circuits(plan))})
    return [finding.fingerprint for finding in findings]


def test_each_place_has_a_fingerprint_of_its_own_even_when_found_alone():
    plan = sketch(*LOOP)
    places = [*plan.elements, *(circuit.id for circuit in derive_circuits(plan))]
    assert len({fingerprints(plan, id)[0] for id in places}) == len(places)


def test_ids_and_the_direction_of_drawing_do_not_count():
    turned = sketch("S:2.3 C:p F:Н3.21 F:Ч3 C:q S:1.3", "T:r C:s S:2 C:u F:НI.21 F:ЧI C:v S:1.21 C:x F:Н.21 E:y")
    assert fingerprints(sketch(*LOOP), "f", "b", "e", "1", "t12") == fingerprints(turned, "q", "v", "r", "1", "t4")


def test_an_edit_next_door_does_not_count():
    plan = sketch(*LOOP)
    before = fingerprints(plan, "Н3", "f", "1")
    dissolve(plan, "Ч3")
    assert fingerprints(plan, "Н3", "f", "1") == before


def test_twins_are_told_apart_by_a_wider_look_and_then_by_ordinates():
    ladder = sketch("E:w " + " ".join(f"S:{n}" for n in range(9)) + " E:e", *(f"S:{n}.3 T:b{n}" for n in range(9)))
    for element in ladder.elements.values():
        element.name = None
    assert fingerprints(ladder, "4") == fingerprints(ladder, "5")
    assert len(set(fingerprints(ladder, "4", "5"))) == 2
    line = sketch("T:a C:b C:c T:d")
    assert len(set(fingerprints(line, "b", "c"))) == 1
    line.elements["b"].ordinate = 5
    assert len(set(fingerprints(line, "b", "c"))) == 2


def test_version_1_never_changes():
    plan = sketch(*LOOP)
    plan.add(Equipment("dt", EquipmentKind.CHOKE))
    plan.add(Section("s", whole=False, switches=("1",), ends=(SectionEnd("end", "a", equipment=("dt",)),)))
    plan.add(Section("stale", name="9П", ends=(SectionEnd("lost", "a"), SectionEnd("gone", "d"))))
    found = fingerprints(plan, None, "1", "f", "t4", "s", "end", "dt", "stale")
    assert list(map(by_path, found)) == [
        "v1-0cb6163297fe26a8",
        "v1-fbd27a26862f3d65",
        "v1-5af0037e14e36da3",
        "v1-b89c4f9e4b529630",
        "v1-4e29a49e1f2f0363",
        "v1-f1f616e7f08d153b",
        "v1-1374670b9a2e4753",
        "v1-537244a619dd1a86",
    ]
