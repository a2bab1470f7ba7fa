from collections import Counter, defaultdict
from random import Random

import pytest

from railgraph.model.kinds import SHAPES
from railgraph.model.survey import is_unnamed
from railgraph.services.plans.surveys import stitch
from tests.ingest.osm.extracts import Sketch, kinds, line, real, two_stations


def places(sketch):
    return {plan.name: plan.joins for plan in sketch.read().plans}


def assert_sound(document):
    plans = {plan.name: plan for plan in document.plans}
    assert len({name.casefold() for name in plans}) == len(document.plans)
    assert max(Counter(id for plan in document.plans for id in plan.by_id).values()) == 1
    cuts = defaultdict(list)
    for plan in document.plans:
        assert plan.location and not plan.flaws and not plan.loose_tracks
        assert len(plan.links) == sum(len(SHAPES[element.kind].ports) for element in plan.elements.values())
        assert len(plan.joins) <= 2 and all(plans[name].place == "station" for name in plan.joins)
        for end in plan.elements.values():
            if "towards" in end.attributes:
                cuts[end.name].append((plan, end))
    for (station, ours), (haul, theirs) in cuts.values():
        assert (ours.attributes["towards"], theirs.attributes["towards"]) == (haul.name, station.name)
        assert station.name in haul.joins and ours.location == theirs.location


def test_stations_are_named_from_points_and_joined_by_a_haul():
    document = two_stations().read()
    assert_sound(document)
    assert [(plan.name, plan.joins, kinds(plan)["switch"]) for plan in document.plans] == [
        ("Берёзки", (), 2),
        ("Ольховка", (), 2),
        ("Берёзки – Ольховка", ("Берёзки", "Ольховка"), 0),
    ]


def test_stitching_heals_the_cuts():
    sketch = two_stations()
    whole = sketch.whole()
    track = whole.links[sketch.id((1000, 0)), 1]
    assert kinds(whole) == {"switch": 4, "open_end": 2}
    assert track.length == pytest.approx(8000, abs=1)
    assert {track.course[0], track.course[-1]} == {whole.elements[port.element].location for port in (track.a, track.b)}


def test_a_halt_takes_its_piece_of_both_tracks():
    sketch = Sketch().way(*line(0, 9000)).way(*line(9000, 0, y=4)).node((4000, 20), railway="halt", name="41 км")
    document = sketch.read()
    assert_sound(document)
    assert [(plan.joins, len(plan.tracks)) for plan in document.plans] == [((), 2), (("41 км",), 2), (("41 км",), 2)]


def test_namesakes_and_nameless_stations_carry_their_positions():
    sketch = Sketch().way(*line(-500, 0, 1000, 9000, 10_000, 20_000, 21_000, 21_500))
    names = list(places(sketch.loop(0, "Новая").loop(9000, "новая").loop(20_000)))
    assert names[:3] == ["Новая (56.000N 60.008E)", "новая (56.000N 60.152E)", "56.000N 60.329E"]
    assert [is_unnamed(name) for name in names[:3]] == [False, False, True]


def test_two_lines_between_two_stations_are_two_hauls():
    sketch = two_stations().way((1000, 0), (1100, 10), (5000, 3000), (8900, 10), (9000, 0))
    assert list(places(sketch).values()).count(("Берёзки", "Ольховка")) == 2
    assert_sound(sketch.read())


def test_a_lone_siding_on_the_line_is_part_of_the_haul():
    haul = two_stations().way((5000, 0), (5100, 10)).read().plans[2]
    assert (haul.joins, kinds(haul)["switch"]) == (("Берёзки", "Ольховка"), 1)


def test_a_long_dead_end_is_a_haul_from_one_station():
    assert places(two_stations().way(*line(10_500, 20_000)))["Берёзки – 56.000N 60.321E"] == ("Берёзки",)


def test_a_station_reaches_to_its_entry_signal():
    sketch = Sketch().way(*line(-9000, -700, 0, 1000, 1100)).loop(0, "А")
    tags = {"direction": "forward", "main": "x", "main__function": "entry"}
    sketch.node((-700, 0), railway="signal", **{f"railway__signal__{key}": value for key, value in tags.items()})
    assert kinds(sketch.read().plans[0])["signal"] == 1


def test_metro_stations_and_tram_stops_name_nothing():
    sketch = Sketch().way(*line(-500, 0, 1000, 1500)).loop(0).way(*line(0, 1000, y=60), railway="tram")
    sketch.node((500, -9), railway="station", station="subway", name="Metro").node((200, 60), railway="halt", name="T")
    assert list(places(sketch)) == ["56.000N 60.008E"]


def test_a_station_mapped_as_an_area_gives_its_name():
    sketch = Sketch().way(*line(-500, 0, 1000, 1500)).loop(0)
    assert list(places(sketch.way((400, 20), (600, 20), (500, 60), (400, 20), railway="station", name="Hall"))) == [
        "Hall"
    ]


@pytest.mark.parametrize(
    ("name", "kilometres", "forks", "crosses"),
    [
        ("de-cologne-railway", 1541, 2766, 211),
        ("ru-amur-oblast", 5861, 3186, 24),
        ("ru-yekaterinburg", 1311, 2235, 47),
        ("fi-helsinki-large", 23, 38, 52),
        ("fi-helsinki-small", 16, 28, 41),
        ("de-darmstadt-hbf-a", 9, 8, 1),
    ],
)
def test_real_networks_are_shared_out_whole(real_files, name, kilometres, forks, crosses):
    document = real(real_files, name)
    assert_sound(document)
    whole = stitch(document.plans)
    assert sum(track.length for track in whole.tracks.values()) / 1000 == pytest.approx(kilometres, rel=0.004, abs=0.6)
    assert [document.reading.recognised[f"junction of {n} tracks"] for n in (3, 4)] == [forks, crosses]
    junctions = [id for id, element in whole.elements.items() if len(SHAPES[element.kind].ports) > 2]
    assert len({id.partition(".")[0] for id in junctions}) == forks + crosses
    largest = max(len(plan.elements) for plan in document.plans)
    assert largest < len(whole.elements) / 4 or kilometres < 100


def tangle(seed, first_id=1):
    """Ways at random over a few nodes, some at one spot, with tags at random."""
    chance, sketch = Random(seed), Sketch(first_id)
    step = chance.choice([0.001, 40, 400, 3000])
    spots = [(x * step, y * step / 8) for x in range(8) for y in range(3)]
    for _ in range(chance.randint(1, 9)):
        sketch.way(*chance.sample(spots, 2), *chance.choices(spots, k=chance.randint(0, 3)))
    tags = ["signal", "buffer_stop", "switch", "railway_crossing", "halt", "station", "derail", "vacancy_detection"]
    for spot in chance.sample(spots, 9):
        sketch.node(spot, railway=chance.choice(tags), name=chance.choice(["А", "а", "Б", "7"]))
    return sketch


def test_any_tangle_of_ways_is_shared_out_soundly():
    for seed in range(120):
        document = tangle(seed).read()
        assert_sound(document)
        tracks = [track for plan in document.plans for track in plan.tracks.values()]
        whole = stitch(document.plans).tracks.values()
        assert min(track.length for track in tracks) >= 0
        assert sum(track.length for track in whole) == pytest.approx(sum(track.length for track in tracks), abs=0.1)
