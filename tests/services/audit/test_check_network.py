"""Ordinary plans, on which the rules between neighbours must stay quiet, and faults that they must still find."""

import pytest

from railgraph.ingest import sps
from railgraph.model.network import Network, NetworkPlace, StoredPlan
from railgraph.services.audit.check_network import check_network
from railgraph.services.network.build_network import build_network
from railgraph.services.network.gazetteer import Gazetteer
from railgraph.services.network.summaries import plan_summary


def plan(head, *towards):
    return "\n".join([f"schematic {head}", *(f'T(line, towards="{each}") L(900) T(buffer)' for each in towards)])


def ash(*towards):
    return plan("station(Ash)", *towards)


def birch(*towards):
    return plan("station(Birch)", *towards)


def haul(name, *towards):
    return plan(f"haul({name}, joins=[Ash, Birch])", *towards)


def found(texts):
    gazetteer, network = Gazetteer(), Network("north")
    for number, text in enumerate(texts):
        path, read = f"{number}.sps", sps.read(text.encode(), "a").plan
        place = gazetteer.place_of(read, path, None)
        for each in (*place.joins, place):
            joins = tuple(station.key for station in each.joins)
            network.places.setdefault(each.key, NetworkPlace(each.kind, each.key, each.name, each.code, joins=joins))
        network.places[place.key].described = True
        summary = plan_summary(read)
        network.plans.append(StoredPlan(path, path, False, "", summary, kind=read.kind, place=place.key, primary=True))
    return [finding.code for finding, _ in check_network(build_network(network), {})]


CASES = {
    "two lines": ([ash("Birch", "Birch"), birch("Ash", "Ash")], []),
    "a haul's plan": ([ash("Birch"), birch("Ash"), haul("Main", "Ash", "Birch")], []),
    "a haul that does not state its stations": ([ash("Birch"), birch("Ash"), plan("haul(Main)", "Ash", "Birch")], []),
    "two lines, one drawn": ([ash("Birch", "Birch"), birch("Ash", "Ash"), haul("Main", "Ash", "Birch")], []),
    "two lines, both drawn": (
        [ash("Birch", "Birch"), birch("Ash", "Ash"), haul("Main", "Ash", "Birch"), haul("Old", "Ash", "Birch")],
        [],
    ),
    "namesakes": (
        [plan("station(Ash, code=1)", "Birch"), plan("station(Ash, code=2)", "Oak"), birch("Ash", "Yew")],
        [],
    ),
    "by code": ([plan("station(Ash, code=123)", "Birch", "Birch"), birch("123", "Ash")], []),
    "by a code that the plan lacks": ([ash("Birch", "Birch"), birch("123", "Ash")], []),
    "a plan with no name": ([plan("", "Birch"), birch("Ash", "Yew")], []),
    "look-alikes": ([plan("station(Берёзки)", "Ash", "Ash", "Ash"), ash("Берёзки", "Бepeзки", "ст. БЕРЕЗКИ")], []),
    "a station against its haul": ([ash("Birch", "Birch"), birch("Ash"), haul("Main", "Ash", "Birch")], ["W202"]),
    "a haul against its station": (
        [ash("Birch", "Birch"), birch("Ash"), haul("Main", "Ash", "Ash", "Birch", "Birch")],
        ["W202"],
    ),
    "by another's code": ([plan("station(Ash, code=123)", "Birch"), birch("124")], ["W201"]),
}


@pytest.mark.parametrize(("texts", "codes"), CASES.values(), ids=CASES)
def test_neighbours_are_blamed_only_for_a_sure_disagreement(texts, codes):
    assert found(texts) == found(texts[::-1]) == codes
