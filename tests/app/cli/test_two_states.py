import pytest

import railgraph
from railgraph.model.errors import InputError
from tests.ingest.planpro.cases import FORK, W1, part, planning, signal


def test_the_old_state_is_reconciled_with_the_new_one(run, tmp_path):
    file, old = tmp_path / "plan.ppxml", FORK + W1 + signal("A", "w 100 in")
    file.write_bytes(planning(part(old + signal("N1", "l 400 in"), old)))
    assert "N1" in railgraph.read(file).plan.elements
    [finding] = railgraph.reconcile(file).findings
    assert "N1" in railgraph.message(finding)
    assert (
        railgraph.reconcile(file, str(file)).findings == railgraph.reconcile(railgraph.read(file)).findings == [finding]
    )
    for files in ([file], [file, file]):
        assert [found["code"] for found in run("reconcile", *files, "--format", "json").json["findings"]] == [
            finding.code
        ]


def test_a_file_with_one_state_needs_a_second(tmp_path):
    (file := tmp_path / "plan.ppxml").write_bytes(planning(part(FORK + W1)))
    assert railgraph.reconcile(file, file).findings == []
    with pytest.raises(InputError, match="no old state"):
        railgraph.reconcile(file)
