"""What users add to the graph outlasts reloads."""

import pytest

from tests.app.conftest import LOOP
from tests.app.regions import map_through, write

ADD = """
MATCH (switch:Switch {name: '1'}), (signal:Signal {name: 'Н3'}), (:Signal {name: 'Н'})-[track:TRACK]-(:OpenEnd)
SET switch:Heated, switch.asset = 17, switch.text = 'new motor', signal.asset = 18, track.welded = true
CREATE (:Ticket {number: 5})-[:ON {since: 2024}]->(switch), (switch)-[:STARTS_AT]->(signal)
"""
ADDED = """
MATCH (:Ticket)-[on:ON]->(switch:Switch:Heated)-[:STARTS_AT]->(signal:Signal), (a)-[:TRACK {welded: true}]->(b)
RETURN on.since, switch.name, switch.asset, switch.text, signal.name, signal.asset, coalesce(a.name, b.name)
"""
WHOLE = [(2024, "1", 17, "new motor", "Н3", 18, "Н")]
ORPHANS = "MATCH (o:Orphan) RETURN o.orphan_label, o.orphan_name ORDER BY o.orphan_label"


@pytest.fixture
def folder(run, graph, store, tmp_path):
    run("load", folder := write(tmp_path / "line", a=LOOP))
    store.query(ADD, write=True)
    assert graph(ADDED) == WHOLE
    return folder


def test_additions_follow_an_edit_a_new_name_of_the_station_and_a_conversion(run, graph, folder):
    for text in (LOOP.replace("L(900)", "L(950)"), LOOP.replace("Разъезд", "Ольха")):
        assert run("load", write(folder, a=text)).status == 0
        assert (graph(ADDED), graph(ORPHANS)) == (WHOLE, [])
    run("convert", folder / "a.sps", folder / "b.xml")
    (folder / "a.sps").unlink()
    run("load", folder)
    assert (graph(ADDED), graph(ORPHANS)) == (WHOLE, [])


def test_those_of_an_element_that_is_gone_wait_for_it(run, graph, folder):
    answer = run("load", write(folder, a=LOOP.replace("F>(Н3, exit) ", "")))
    assert "had additions of yours: 1" in answer.err
    (row,) = run("query", "orphans", "--format", "json").json["rows"]
    assert (row["name"], row["properties"], row["relationships"]) == ("Н3", ["asset"], ["STARTS_AT"])
    assert graph("MATCH (signal:Signal) RETURN count(signal)") == [(5,)]
    run("load", write(folder, a=LOOP))
    assert (graph(ADDED), graph(ORPHANS)) == (WHOLE, [])


def test_those_of_a_removed_document_go_to_no_other_station(run, graph, folder):
    assert "had additions of yours: 3" in run("remove", "a.sps").err
    run("load", write(folder, a=LOOP.replace("Разъезд", "Бор")))
    assert graph(ADDED) == []
    run("remove", "a.sps")
    run("load", write(folder, a=LOOP))
    assert graph(ADDED) == WHOLE


def test_an_unnamed_joint_is_known_by_its_neighbours_and_not_by_its_id(run, graph, store, folder):
    store.query("MATCH (:Signal {name: 'Ч'})-[:TRACK]-(joint:Joint) SET joint.glued = true", write=True)
    glued = "MATCH (signal:Signal)-[:TRACK]-(joint {glued: true}) RETURN signal.name, joint.id"
    ((_, before),) = graph(glued)
    ((other,),) = graph("MATCH (:Signal {name: 'Н'})-[:TRACK]-(joint:Joint) RETURN joint.id")
    run("convert", folder / "a.sps", exported := folder / "a.xml")
    (folder / "a.sps").unlink()
    swapped = exported.read_text("cp1251").replace(f'"{before}"', "\0").replace(f'"{other}"', f'"{before}"')
    exported.write_text(swapped.replace("\0", f'"{other}"'), "cp1251")
    run("load", folder)
    assert graph(glued) == [("Ч", other)]


def test_every_kind_of_node_keeps_its_additions(run, graph, store, line):
    write(line, map=map_through("Разъезд", "Бор"))
    run("audit", line)
    store.query("MATCH (n) WHERE NOT n:Original AND NOT n:Railgraph SET n.seen = labels(n)", write=True)
    seen = "MATCH (n {railgraph: true}) WHERE n.seen = labels(n) RETURN count(n)"
    before = graph(seen)
    run("remove", "--all", "--region", "line")
    run("audit", line)
    assert (graph(seen), graph(ORPHANS)) == (before, [])


def test_a_document_that_is_written_in_steps_keeps_them_too(run, graph, store, tmp_path, monkeypatch):
    monkeypatch.setattr("railgraph.queries.write.staging.TRANSACTION_ROWS", 100)
    text = LOOP + LOOP.replace("Разъезд", "Бор")
    run("load", write(tmp_path / "line", a=text))
    store.query("MATCH (plan:Plan)-[:CONTAINS]->(s:Switch {name: '1'}) SET s.at = plan.name", write=True)
    run("load", write(tmp_path / "line", a=text.replace("L(900)", "L(950)")))
    marked = "MATCH (plan:Plan)-[:CONTAINS]->(s {at: plan.name}) RETURN s.at ORDER BY s.at"
    assert graph(marked) == [("Бор",), ("Разъезд",)]
