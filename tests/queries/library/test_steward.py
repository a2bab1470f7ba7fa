"""The queries of a network's steward, and the limits of a journey, on an invented survey."""

import pytest

from railgraph.database import Store
from railgraph.model.errors import RailgraphError
from tests.ingest.osm.extracts import Sketch, line

DC = {"electrified": "contact_line", "voltage": "3000", "frequency": "0", "gauge": "1520", "maxspeed": "120"}
AC = DC | {"voltage": "25000", "frequency": "50", "maxspeed": "60"}
#: A query, its parameters, the columns to look at, and their rows.
ANSWERS = [
    ("system-changes", {}, "change values", [("current", ["25000 V ac", "3000 V dc"])]),
    ("speed-drops", {}, "before after longitude", [(120, 60, pytest.approx(60 + 15_000 / 62_393))]),
    ("speed-drops", {"least": "61"}, "before", []),
    ("dead-ends", {"least": "2500"}, "kind length switch_place", [("buffer_stop", pytest.approx(3000, abs=2), "Elm")]),
    ("dead-ends", {"least": "400"}, "may_be_edge switch_place", [(False, "Elm"), (True, "Ash")]),
    ("single-points-of-failure", {"least": "3"}, "place", []),
]


@pytest.fixture(scope="module")
def graph(session_store, tmp_path_factory):
    """Four stations in a row. The current changes after the second, and the wire ends after the third."""
    sketch = Sketch().way(*line(-500, 0, 1000, 10_000, 11_000, 15_000), **DC)
    sketch.way(*line(15_000, 20_000, 21_000, 25_000), **AC).node((34_000, 0), railway="buffer_stop")
    sketch.way(*line(25_000, 30_000, 31_000, 34_000), electrified="no", gauge="1520")
    for x, name in ((0, "Ash"), (10_000, "Birch"), (20_000, "Cedar"), (30_000, "Elm")):
        sketch.loop(x, name)
    path = tmp_path_factory.mktemp("steward") / "line.osm"
    path.write_text(sketch.xml(), "utf-8")
    session_store.query("MATCH (n) DETACH DELETE n", write=True)
    Store(session_store).load(path, region="survey")
    yield Store(session_store)
    session_store.query("MATCH (n) DETACH DELETE n", write=True)


@pytest.mark.parametrize(("name", "given", "columns", "expected"), ANSWERS)
def test_a_query_gives_its_answer(graph, name, given, columns, expected):
    assert [tuple(row[column] for column in columns.split()) for row in graph.query(name, given)] == expected


def test_a_single_line_fails_at_the_switches_of_its_stations(graph):
    found = {row["place"]: (row["kind"], row["nearest"]) for row in graph.query("single-points-of-failure", {})}
    assert found["Cedar"] == ("switch", ["Elm"]) and found["Birch"] == ("switch", ["Ash"])


@pytest.mark.parametrize(
    ("limits", "reached"),
    [
        ({}, "Birch Cedar Elm"),
        ({"gauge": "1524"}, "Birch Cedar Elm"),
        ({"gauge": "1435"}, ""),
        ({"electrified": "true"}, "Birch Cedar"),
        ({"current": "DC"}, "Birch"),
        ({"voltage": "3000"}, "Birch"),
        ({"voltage": "25000"}, ""),
    ],
)
def test_a_journey_keeps_to_track_that_suits_its_train(graph, limits, reached):
    ends = [to for to in ("Birch", "Cedar", "Elm") if graph.query("journey", {"station": "Ash", "to": to, **limits})]
    assert ends == reached.split()


def test_an_unknown_current_is_refused(graph):
    with pytest.raises(RailgraphError, match="ac or dc"):
        graph.query("journey", {"station": "Ash", "to": "Birch", "current": "3 kV"})


def test_the_rim_of_a_survey_stays_its_rim_when_another_surrounds_it(graph, tmp_path):
    around = Sketch()
    for x, y in ((-50_000, -50_000), (-50_000, 50_000), (90_000, 0)):
        around.way((x - 100, y), (x, y), (x + 100, y)).way((x, y), (x + 60, y - 8))
    inner = Sketch().way(*line(-500, 0, 1000, 1500)).loop(0, "Ash")
    for name, sketch in (("around", around), ("inner", inner)):
        (tmp_path / f"{name}.osm").write_text(sketch.xml(), "utf-8")
    graph.load(tmp_path, region="two")
    assert [row["may_be_edge"] for row in graph.query("dead-ends", {"region": "two", "least": "400"})] == [True, True]
