from dataclasses import replace
from difflib import ndiff

import pytest

from benchmarks.stations import big_station
from railgraph.ingest import sps
from railgraph.model.builder import insert
from railgraph.model.document import Document
from railgraph.model.items import Element
from railgraph.model.kinds import Kind
from tests.random_plans import random_document

TIDY = """two_rail station(Пример, revision=2, electrified)

T:w(line) L(800, circuit=НП, minus) F>(Н, entry) C:a
  L(20) S(1, @20, frog=1/11)
  L(60) C P(foot) L(400) straight.S(2)
  L(90) T

S(1).diverging L(60) C F<(Ч3, lights=many)
  L(400) diverging.S(2)

park(А, control=hand) {
  T(open) L(100) S(derailer) L(5) T
}

circuit(1СП, at=1) feed(a, box, choke(paired))
circuit(НП, frequency=25) feed(w) relay(a, choke)

route(Н-3, from=Н, to=Ч3, diverging=1)
"""


def text_of(plan):
    return sps.write(Document("plan.sps", "sps", [plan])).content.decode()


def reversed_dicts(thing, *names):
    return replace(thing, **{name: dict(reversed(getattr(thing, name).items())) for name in names})


def test_a_tidy_text_is_written_as_it_was_typed():
    assert sps.write(sps.read(TIDY.encode(), "plan.sps")).content.decode() == TIDY


@pytest.mark.parametrize("seed", range(100))
def test_any_document_reads_back_exactly(seed):
    document = random_document(seed, wild=True)
    written = sps.write(document)
    back = sps.read(written.content, "plan.sps")
    assert sps.recognises(written.content)
    assert back == document
    assert sps.write(back) == written
    assert written.losses == ()


@pytest.mark.parametrize("seed", range(30))
def test_bytes_do_not_depend_on_the_order_of_dicts(seed):
    plan = random_document(seed).plans[0]
    before = text_of(plan)
    for item in plan.by_id.values():
        item.attributes, item.extra = dict(reversed(item.attributes.items())), dict(reversed(item.extra.items()))
    for route in plan.routes.values():
        route.switches = dict(reversed(route.switches.items()))
    shelves = ("elements", "tracks", "loose_tracks", "sections", "equipment", "routes", "parks", "links", "by_id")
    assert text_of(reversed_dicts(plan, "attributes", "extra", *shelves)) == before


def test_a_small_edit_makes_a_small_diff():
    plan = big_station(40)
    before = text_of(plan).splitlines()
    for track in list(plan.tracks)[::25]:
        edited = plan.copy()
        insert(edited, Element("new", Kind.JOINT), track)
        changed = [line for line in ndiff(before, text_of(edited).splitlines()) if line[0] in "+-"]
        assert 1 <= len(changed) <= 6


def test_an_attribute_outside_the_vocabulary_is_kept_as_foreign_and_reported():
    document = sps.read(b"schematic station\nT:a T", "plan.sps")
    document.plan.elements["a"].attributes["colour"] = "red"
    written = sps.write(document)
    assert sps.read(written.content, "plan.sps").plan.elements["a"].extra == {"colour": "red"}
    assert "colour" in written.losses[0]
