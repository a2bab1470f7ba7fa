import shlex
from itertools import permutations

import pytest

from tests.app.regions import station, write

PLANS = {
    "plain": station("Ельня"),
    "east": station("Ельня", head="code=1001,").replace("Н3", "Н5"),
    "west": station("Ельня", head="code=2002,"),
}
STATIONS = """
MATCH (s:Station) RETURN COLLECT { MATCH (s)<-[:DESCRIBES]-()<-[:HOLDS]-(d) RETURN d.path ORDER BY d.path } AS paths
ORDER BY paths
"""


@pytest.mark.parametrize("order", list(permutations(PLANS))[::2])
def test_a_plan_that_fits_two_stations_joins_neither_in_any_order(order, run, graph, tmp_path):
    for name in order:
        answer = run("audit", write(tmp_path / "line", **{name: PLANS[name]}), "--format", "json")
    assert graph(STATIONS) == [(["east.sps"],), (["plain.sps"],), (["west.sps"],)]
    assert answer.codes == []
    assert graph("MATCH (plan:Plan {primary: true}) RETURN count(plan), COUNT { ()-[:SAME_AS]->() }") == [(3, 0)]
    run("remove", "west.sps")
    assert graph(STATIONS) == [(["east.sps", "plain.sps"],)]


def test_a_query_offers_a_choice_among_namesakes(run, graph, tmp_path):
    run("load", write(tmp_path / "line", **PLANS))
    refused = run("query", "signals", "-p", "station=Ельня")
    choices = [word.removeprefix("station=") for word in shlex.split(refused.err) if word.startswith("station=")]
    assert (refused.status, refused.out, len(choices)) == (2, "", 3)
    found = [run("query", "signals", "-p", f"station={choice}", "--format", "json").json["rows"] for choice in choices]
    assert [(len(rows), "Н5" in [row["name"] for row in rows]) for rows in found] == [(6, True), (6, False), (6, False)]
