import pytest

from railgraph.model.ground import Ground
from railgraph.services.maps.stops import StationIndex, could_name, stops_named, stops_of
from tests.services.maps.typed_maps import typed_map

NAMES = [
    ("Вересков", "Вересковый"),
    ("Тихий Бо", "Тихий Бор"),
    ("Верхний", "Верхний Лог"),
    ("ст.Ельня", "Ельня"),
    ("ст.Ольхо", "Ольховка"),
    ("OЛЬXOBKA", "Ольховка"),
    ("Ольховка", "ст. Ольховка"),
    ("СветСорт", "Светлояр-Сортировочный"),
    ("НЛог", "Нижний Лог"),
    ("ВЕРЕС-ЫЙ", "Вересковый"),
    ("Свет2", "Светлояр II"),
    ("РЗД.№2", "Разъезд № 2"),
]


@pytest.mark.parametrize(("short", "full"), NAMES)
def test_a_short_name_stands_for_its_station(short, full):
    assert could_name(short, full)
    assert full in StationIndex(name for _, name in NAMES).meant(short)


@pytest.mark.parametrize(
    ("short", "full"),
    [("Бор", "Боровая"), ("Свет1", "Светлояр II"), ("Пост 1", "Пост 19"), ("", "Лог"), ("Елец", "Ельня")],
)
def test_another_name_does_not(short, full):
    assert not could_name(short, full)


def test_the_very_name_wins_over_an_abbreviation():
    index = StationIndex(["Ельня", "Ельня-Южная", "Вересковый", "Вересковая"])
    assert [index.meant("Ельня"), index.meant("Вересков")] == [["Ельня"], ["Вересковый", "Вересковая"]]
    stops = stops_of(typed_map("1: St(Ельня@1000+900) St(ЕльняЮж@9000+900)"))
    assert [stop.name for stop in stops_named("Ельня", stops)] == ["Ельня"]


def test_all_tracks_pieces_and_spellings_of_a_station_make_one_stop():
    map = typed_map("""
        1: St(Ельня@1000+900) St(Ельня@1900+600) St(Шалково@8000+1500) St(Ельня@20000+500)
        2: St(ЕЛЬНЯ@2600+1500) St(Шаклово@9400+1400)
        3: St(Шалково@8000+1500)""")
    for post in map.posts():
        post.location = Ground(50, 30 + post.coordinate / 72_000)
    stops = stops_of(map)
    assert [(s.name, s.low, s.high) for s in stops] == [
        ("Ельня", 1000, 2600),
        ("Шалково", 8000, 9500),
        ("Ельня", 20000, 20500),
    ]
    assert stops[0].location == pytest.approx((50, 30.025))


def test_the_real_map_passes_each_station_of_its_main_line_once(large_map):
    stops = [stop for stop in stops_of(large_map) if stop.section == "s1"]
    assert [stop.name for stop in stops[:3]] == ["Балезино", "Шур", "Пибаньшу"]
    # Two stations 13 km apart bear one name there.
    assert (len(stops), len({stop.name.upper() for stop in stops})) == (126, 125)
