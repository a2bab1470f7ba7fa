import pytest

from railgraph.ingest.formats import read_document
from railgraph.services.circuits.derive import derive_circuits
from railgraph.services.interlocking.routes import derive_routes


def routes(run):
    plan = read_document(f"schematic station\n{run}".encode(), "invented.sps").plan
    return {(route.start, route.end) for route in derive_routes(plan, derive_circuits(plan)).routes}


@pytest.mark.parametrize(
    ("passages", "expected"),
    [
        ("1-3", {("A", "e"), ("B", "w")}),
        ("3-1", {("A", "e"), ("A", "n")}),
        ("1-3 3-1", {("A", "e")}),
    ],
)
def test_no_route_takes_a_forbidden_passage(passages, expected):
    run = f'T:w F>(A, entry) S(1, no_passage="{passages}") T:e\nS(1).diverging F<(B, exit) T:n'
    assert routes(run) == expected
