import json

import pytest

from railgraph.model.errors import RailgraphError
from tests.queries.stations import values


def refusal(store, cypher, parameters=None, **options):
    with pytest.raises(RailgraphError) as caught:
        store.query(cypher, parameters, **options)
    assert caught.value.exit_status == 2
    assert len(str(caught.value).splitlines()) <= 2
    return str(caught.value)


def test_every_value_comes_back_as_plain_json(store):
    cypher = """CREATE p = (a:B:A {x: 1, railgraph_key: 'hidden'})-[r:R {y: [2]}]->()
                RETURN a, r, p, point({x: 1, y: 2}) AS point, {on: [date('2020-01-02')]} AS map,
                       duration('PT90S') AS span, 0.0 / 0 AS nan, -1.0 / 0 AS low, $bytes AS bytes"""
    result = store.query(cypher, {"bytes": b"\xff"}, write=True)
    node, link = {"labels": ["A", "B"], "properties": {"x": 1}}, {"type": "R", "properties": {"y": [2]}}
    assert json.loads(json.dumps(result.rows, allow_nan=False)) == [
        {
            "a": node,
            "r": link,
            "p": {"nodes": [node, {"labels": [], "properties": {}}], "relationships": [link]},
            "point": {"x": 1, "y": 2, "srid": 7203},
            "map": {"on": ["2020-01-02"]},
            "span": "PT1M30S",
            "nan": "NaN",
            "low": "-Infinity",
            "bytes": "/w==",
        }
    ]
    assert result.changes["nodes_created"] == 2


def test_a_limit_cuts_rows_without_running_to_the_end(store):
    endless = store.query("UNWIND range(1, 100000) AS a UNWIND range(1, 1000000) AS b RETURN b", limit=2)
    assert (endless.rows, endless.truncated) == ([{"b": 1}, {"b": 2}], True)
    assert not store.query("UNWIND [1, 2] AS n RETURN n", limit=2).truncated
    assert store.query("MATCH (n) RETURN n AS none").columns == ["none"]


def test_a_limit_does_not_cut_a_write_short(store):
    assert store.query("UNWIND range(1, 9) AS n CREATE (:N) RETURN n", write=True, limit=1).truncated
    assert values(store, "MATCH (n:N) RETURN count(n)") == [9]


def test_a_timeout_stops_a_query(store):
    endless = "UNWIND range(1, 100000) AS a UNWIND range(1, 1000000) AS b RETURN sum(b)"
    assert "stopped after 0.2 s" in refusal(store, endless, timeout=0.2)


@pytest.mark.parametrize(
    ("cypher", "why"),
    [
        ("CREATE (:N)", "writes"),
        ("profile MATCH (n) DETACH DELETE n", "writes"),
        ("CALL () { CREATE (:N) } IN TRANSACTIONS", "writes"),
        ("CREATE INDEX FOR (n:N) ON n.x", "writes"),
        ("SHOW USERS", "administers"),
        ("CREATE USER visitor SET PASSWORD 'an invented one'", "administers"),
        ("ALTER CURRENT USER SET PASSWORD FROM 'not the old one' TO 'an invented one'", "administers"),
        ("SHOW SETTINGS", "administers"),
        ("TERMINATE TRANSACTIONS 'neo4j-transaction-0'", "ends transactions"),
        ("CALL db.clearQueryCaches()", "calls the procedure db.clearQueryCaches"),
        ("RETURN COUNT { CALL dbms.listConfig() YIELD name RETURN name } AS n", "dbms.listConfig"),
        ("LOAD CSV FROM $file AS row RETURN row", "loads a file"),
        ("RETURN 1 AS n UNION CALL () { LOAD CSV FROM $file AS row RETURN row } RETURN row AS n", "loads a file"),
    ],
)
def test_a_query_may_only_read_the_graph(store, tmp_path, cypher, why):
    (tmp_path / "own.csv").write_text("a,b\n")
    assert why in refusal(store, cypher, {"file": (tmp_path / "own.csv").as_uri()})
    assert values(store, "MATCH (n) RETURN n") == []


@pytest.mark.parametrize(
    "cypher",
    [
        "RETURN 'LOAD CSV CREATE' AS words; ",
        "// a comment\nCYPHER runtime=slotted RETURN 1",
        "PROFILE RETURN 1",
        "CALL dbms.components()",
        "SHOW INDEXES",
    ],
)
def test_reading_is_allowed(store, cypher):
    assert store.query(cypher).rows


@pytest.mark.parametrize("write", [False, True])
def test_a_mistake_is_told_with_its_place(store, write):
    assert refusal(store, "RETURN nope", write=write) == "Cypher, line 1, column 8: Variable `nope` not defined"
    assert refusal(store, "MATCH (n)\nRETRUN n", write=write).startswith("Cypher, line 2, column 1: Invalid input")
    assert "station" in refusal(store, "RETURN $station", write=write)
    assert "zero" in refusal(store, "UNWIND [1, 0] AS n RETURN 1 / n", write=write)
    assert refusal(store, "RETURN 1; RETURN 2", write=write).startswith("Cypher: Expected exactly one statement")
    assert "empty" in refusal(store, " ", write=write)
    assert "parameter" in refusal(store, "RETURN $n", {"n": 10**30}, write=write)
    assert values(store, "RETURN 1") == [1]


@pytest.mark.parametrize(
    "endless",
    [
        "RETURN reduce(s = 0, i IN range(1, 60000) | s + reduce(t = 0, j IN range(1, 60000) | t + j % 7))",
        "WITH range(1, 60000) AS r RETURN none(i IN r WHERE any(j IN r WHERE i + j < 0))",
        "WITH range(1, 60000) AS r RETURN size([i IN r | size([j IN r WHERE i + j < 0])])",
    ],
)
def test_a_timeout_stops_a_loop_that_never_reads_the_graph(store, endless):
    assert "stopped after 0.2 s" in refusal(store, endless, timeout=0.2)
    running = "SHOW TRANSACTIONS YIELD currentQuery WHERE currentQuery CONTAINS $text RETURN currentQuery"
    assert store.query(running, {"text": "60000"}, write=True).rows == []


@pytest.mark.parametrize(
    "cypher",
    [
        "RETURN reduce(s='|',x IN['a)', \"\\\"]\"]|s+x), [x IN [1,2]|x*2], [x IN[1,null,3]WHERE(x>2)OR x IS NULL]",
        "WITH {where: [1, 2]} AS `a [x IN` RETURN [x IN `a [x IN`.where /* | ) */ | x // ]\n], [x IN [1] || [2] | x]",
        "MATCH (n) RETURN [x IN [n] WHERE x:A|B | x.v], [1 IN [1], n:A|B], [x IN [n] WHERE (x)-->()|x.v] ORDER BY n.v",
        "MATCH (n) RETURN reduce(s = 0, v IN collect(n.v) | s + v), single(v IN collect(n.v) WHERE v = 1 XOR false)",
        "MATCH (n) RETURN DISTINCT [v IN [n.v] | -v], count(*) ORDER BY [v IN [n.v] | -v]",
        "MATCH p = (:A)-->() RETURN all(n IN nodes(p) WHERE n.v > 0), [n IN nodes(p) | [(n)-[:R|S]->(m) | m.v]]",
        "RETURN ALL(x IN [null] WHERE x > 0), Reduce(s = 0, x IN null | s), [x IN [1]], sum(size([x IN [1] | x]))",
        "RETURN [x IN [1] | x] UNION ALL RETURN [x IN [1] | x]",
    ],
)
def test_a_stoppable_loop_gives_the_columns_and_rows_of_the_query_as_written(store, cypher):
    store.query("CREATE (:A {v: 1})-[:R]->(:C {v: 2})", write=True)
    read, as_written = store.query(cypher), store.query(cypher, write=True)
    assert (read.columns, read.rows) == (as_written.columns, as_written.rows)
