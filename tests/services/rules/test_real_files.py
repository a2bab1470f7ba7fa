"""The structure findings on real files; each was checked against the XML."""

from collections import Counter

import pytest

from railgraph.ingest.formats import read_document
from railgraph.services.findings.wording import word
from tests.checking import checked

TRUE_FAULTS = {
    # Two switches have one id, and four connections lead out of the cut-out.
    "asker_opentrack_2016": {"S101": 1, "S102": 2, "S111": 2, "S112": 1},
    "asker_railcomplete": {"S112": 1},
    "balloon-loop": {"S101": 1},
    # These hold several unconnected layouts, each closed by buffer stops.
    "its-base_railaid": {"S105": 3},
    "neat-example2_railaid": {"S105": 1, "S111": 1},
    "rna-example5_railaid": {"S105": 1},
    # Refs name tracks, the side tracks are not in the file, and sixteen signals lie beyond their kilometre.
    "finland_line007_km28-47": {"S102": 2, "S107": 1},
}


@pytest.fixture(scope="module")
def plans(real_files):
    paths = real_files.glob("railml*/*.railml")
    return {path.stem: read_document(path.read_bytes(), path.name).plan for path in paths}


def test_only_the_true_faults_of_structure_are_found(plans):
    counts = {
        name: Counter(f.code for f in checked(plan, name, practice=False) if f.code[0] in "SNLB")
        for name, plan in plans.items()
    }
    assert {name: count for name, count in counts.items() if count} == TRUE_FAULTS


def test_a_foreign_name_is_at_most_one_fault_of_form_under_1520_practice(plans):
    forms = ("N102", "N103", "N104", "N105", "N106")
    for name, plan in plans.items():
        findings = checked(plan, name, practice=True)
        assert all(word(finding, "ru") != word(finding, "en") for finding in findings)
        assert set(Counter(f.where[0].id for f in findings if f.code in forms).values()) <= {1}, name
