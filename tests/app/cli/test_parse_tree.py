import json

import pytest

from railgraph.cli.views.parse_tree import parse_tree, tree_json, tree_lines, tree_rows
from railgraph.ingest import sps
from tests.random_plans import random_plan

YARD = """schematic station(Пример, electrified, control=central)
T:w(line) L:a(100, lights=2) F<(М1, exit, signalling=train) L:b S(1, @5) L:c(electrified=no) T:e(open)
park(А, electrified=no, buffer) { S(1).diverging L:d(50) T:s }
"""


def tree_of(text):
    return parse_tree(sps.read(text.encode(), "plan.sps").plan)


def test_lines_show_where_each_attribute_comes_from():
    assert list(tree_lines(tree_of(YARD))) == [
        "station Пример (schematic): control=central, electrified=yes",
        "├─ run",
        "│  ├─ T w (open end): type=line",
        "│  ├─ L a (track): length=100, lights=2",
        "│  │    ↓ electrified=yes (inherited from station)",
        "│  ├─ F М1 (signal, backward): purpose=exit, signalling=train",
        "│  │    ↓ lights=2 (inherited from track a)",
        "│  │    ↑ purpose=train (synthesised from signalling=train)",
        "│  ├─ L b (track)",
        "│  │    ↓ electrified=yes (inherited from station)",
        "│  ├─ S 1 (switch, toe to straight): ordinate=5",
        "│  │    ↓ control=central (inherited from station)",
        "│  ├─ L c (track): electrified=no",
        "│  └─ T e (open end)",
        "└─ park А: buffer=yes, electrified=no",
        "   └─ run",
        "      ├─ S 1 (switch, diverging, see above)",
        "      ├─ L d (track): length=50, park=А",
        "      │    ↓ electrified=no (inherited from park А)",
        "      └─ T s (buffer stop)",
        "           ↓ buffer=yes (inherited from park А)",
        "           ↑ purpose=safety (synthesised from length=50)",
    ]


def test_json_and_rows_give_origins():
    tree = tree_of(YARD)
    buffer = {"key": "buffer", "value": True, "origin": "inherited", "from": "park А"}
    stop = json.loads(json.dumps(tree_json(tree)))["children"][1]["children"][0]["children"][2]
    assert (stop["symbol"], stop["id"], stop["line"], stop["attributes"][0]) == ("T", "s", 3, buffer)
    rows = tree_rows(tree)
    assert rows[-2].items() >= {"plan": "Пример", "node": "1.2.1.3", "id": "s", **buffer}.items()
    assert all(row.keys() == rows[0].keys() for row in rows)


@pytest.mark.parametrize("seed", range(20))
def test_every_element_and_track_is_described_once(seed):
    plan = random_plan(seed, wild=True)
    letters = {row["node"]: row for row in tree_rows(parse_tree(plan)) if len(row["symbol"]) == 1}
    described = [row["id"] for row in letters.values() if not row["again"]]
    assert sorted(described) == sorted([*plan.elements, *plan.tracks, *plan.loose_tracks])


def test_a_long_run_is_no_deeper_than_a_short_one():
    assert len(list(tree_lines(tree_of("schematic station\nT " + "C " * 2000 + "T")))) == 2 + 2002 + 2001
