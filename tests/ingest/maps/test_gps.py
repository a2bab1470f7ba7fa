import datetime
import random
from collections import Counter

import pytest

from railgraph.ingest.formats import read_document
from railgraph.model.errors import InputError, UnknownFormatError
from railgraph.model.maps import MapObject, ObjectType, number_map
from tests.ingest.maps.gps_files import pack, sample, thing

SAMPLE = sample()
#: Offsets in it: the first post's track list, and its first object.
TRACKS, OBJECTS = 99, 139


def patched(offset, *values):
    return SAMPLE[:offset] + bytes(values) + SAMPLE[offset + len(values) :]


def test_every_field_is_read_whatever_the_file_is_called():
    whole = read_document(SAMPLE, "map.bin").map
    assert (whole.number, whole.operator, whole.date) == (42, 7, datetime.date(2024, 5, 9))
    first, _, unbound, south, twin = whole.posts()
    assert (first.role, first.odd_ascends, first.crossing, first.radio_code) == ("first", True, True, 5)
    assert (first.tracks, first.location) == ((1, 2), pytest.approx((55, 37)))
    assert (unbound.location, south.odd_ascends, south.location.latitude) == (None, False, pytest.approx(-33.5))
    assert (south.id, twin.id) == ("s2/7000", "s2/7000~2")
    signal, uncoded, station = first.objects
    flags = dict.fromkeys(("als_en", "permissive", "pull_up", "pull_up_freight"), True)
    assert signal == MapObject(
        "s1/1000/1/1", "signal", 1, 1200, "Н", 0, 60, 50, grade=-3, longitude_factor=13, spare_flags=1, **flags
    )
    assert (uncoded.frequency, station.frequency) == (0, 25)
    assert (station.radio, station.permissive, station.extra, station.name) == (True, False, 0x81B6, "Ольховка")
    assert first.span(station) == (1200, 1800)


def test_the_reader_gives_the_ids_that_numbering_gives():
    read, numbered = (read_document(SAMPLE, "a.gps").map for _ in range(2))
    number_map(numbered)
    assert read == numbered


@pytest.mark.parametrize(
    ("content", "offset", "cause"),
    [
        (b"", 0, "cut short"),
        (SAMPLE[:50], 50, "cut short"),
        (SAMPLE[:-30], 84, "cut short"),
        (patched(2, 0xFF, 0xFF), 2, "65535 posts"),
        (patched(12, 3), 12, "both first and last"),
        (patched(16, 0x7F), 13, "not on the globe"),
        (patched(21, 9, 0, 0), 21, "loops back"),
        (patched(21, 0xFF, 0xFF, 0xFF), 21, "bad address"),
        (patched(36, TRACKS), 36, "loop"),
        (patched(TRACKS + 3, TRACKS), TRACKS + 3, "loop"),
        (patched(TRACKS + 2, 200), TRACKS + 3, "bad address"),
        (patched(TRACKS + 6, 1), TRACKS + 6, "track number 1 is repeated"),
        (patched(OBJECTS, 12), OBJECTS, "unknown object type 12"),
        (patched(OBJECTS + 26, 9), OBJECTS + 26, "code 9 for a frequency"),
        (patched(0, 14), len(SAMPLE) - 1, "wrong checksum"),
        (b"\xff" * 9 + SAMPLE, 0, "nine FF bytes"),
        (sample(padding=b"\0\0"), OBJECTS, "22-byte objects"),
        (pack([(0, 1, 55, {1: [thing()]})], padding=b"\0\0", checksum=False), 45, "22-byte objects"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_damage_is_refused_with_its_offset_and_cause(content, offset, cause):
    with pytest.raises(InputError, match=f"MAP.GPS: offset {offset} .*{cause}") as refusal:
        read_document(content, "MAP.GPS")
    assert not isinstance(refusal.value, UnknownFormatError)


@pytest.mark.parametrize("checksum", [True, False])
def test_a_file_cut_anywhere_is_refused(checksum):
    whole = sample(checksum=checksum)
    for size in range(len(whole)):
        with pytest.raises(InputError, match="cut short"):
            read_document(whole[:size], "a.gps")


def test_random_damage_gives_a_map_or_an_offset():
    chance, refusals = random.Random(0), []
    for _ in range(400):
        try:
            assert read_document(patched(chance.randrange(len(SAMPLE)), *chance.randbytes(2)), "a.gps").map
        except InputError as error:
            refusals.append(error.cause)
    assert len(refusals) > 100
    assert all(cause.startswith("offset") for cause in refusals)


def test_a_header_that_looks_like_xml_is_still_a_map():
    assert read_document(patched(1, ord("<")), "a").map.operator == ord("<")


@pytest.mark.parametrize(
    ("name", "date", "counts", "first"),
    [
        ("shcherbinka", "2012-05-02", (6, 1, 21, 6, 6), (1000, 55.514167, 37.541361)),
        ("yekaterinburg", "2013-03-07", (6839, 75, 21582, 10923, 3232), (1_190_000, 57.984089, 53.003804)),
    ],
)
def test_the_real_maps_give_their_known_counts(real_files, name, date, counts, first):
    whole = read_document((real_files / "maps" / f"{name}.gps").read_bytes(), name).map
    posts, types = list(whole.posts()), Counter(each.type for each in whole.objects())
    assert str(whole.date) == date
    assert (len(posts), len(whole.sections), types.total(), types["signal"], types[ObjectType.SWITCH]) == counts
    assert (posts[0].coordinate, *posts[0].location) == pytest.approx(first, abs=1e-6)
    # A file lists each track's objects in the order in which a train meets them.
    for post in posts:
        for track in post.tracks:
            coordinates = [each.coordinate for each in post.objects if each.track == track]
            if track in (1, 2, 3, 4, 16, 17, 18, 19) and len(set(coordinates)) > 1:
                assert (coordinates[0] < coordinates[-1]) == post.ascends(track)
