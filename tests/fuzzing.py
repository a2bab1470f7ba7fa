"""What must hold of each parser whatever it is given. scripts/fuzz.py searches for exceptions; the tests sample."""

import math
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from railgraph.ingest import sps
from railgraph.ingest.formats import read_document
from railgraph.ingest.io.text import parse_date, parse_flag, parse_integer, parse_number
from railgraph.ingest.maps import gps
from railgraph.ingest.maps.coordinates import parse_angle, parse_coordinate
from railgraph.ingest.maps.writers import as_csv
from railgraph.model.errors import InputError, RailgraphError
from railgraph.services.circuits.marks import canonical, layout_of_mark, plan_of_mark
from tests.ingest.maps import gps_files

_SOURCES = Path(__file__).parents[1] / "examples" / "sources"
_PLAN = """two_rail station("Разъезд", code=1, practice=other)
park(A) {
  T(line) L(1000) F>(Н, entry, @-12.5) C:a L(200) S(1, frog="1/11")
    L(60) C:b S:x(2, double_slip).3 L(9) T
}
S(1).diverging L(60) P(other) L(5) 2.S:x.4 L(1) T  # note
circuit(1СП) feed(a) relay(b)
"""
_TABLE = """Карта
Тип;Координата, м;Путь;Наименование;Длина;Скорость;Широта;Долгота
столб;2 км 1 пк;;;;;55,5;37°30'
светофор;ПК12+05;1;"Н;1";0;60;;
столб;2000;;;;;55,509;37,5
"""


def _text(content):
    return content.decode("utf-8", "replace")


def _mark(content):
    """A mark is its own mark, and spells as many devices as the walk that it came from."""
    try:
        mark = canonical(_text(content))
    except RailgraphError:
        return False
    assert canonical(mark) == mark
    assert len(layout_of_mark(mark).devices) == len(layout_of_mark(_text(content)).devices)
    assert plan_of_mark(mark).elements
    return True


def _notation(content):
    """What is read can be written, and is then read as the same."""
    sps.recognises(content)
    try:
        document = sps.read(content, "a.sps")
    except InputError:
        return False
    written = sps.write(document)
    assert written.losses or sps.read(written.content, "a.sps") == document
    return True


def _map(read, content, path):
    """What is read can be written as a table, which is read again with every post."""
    try:
        found = read(content, path).map
    except InputError:
        return False
    if found is None:
        return False
    again = read_document(as_csv(found).content, "a.csv", named=True).map
    assert [len(each.posts) for each in again.sections] == [len(each.posts) for each in found.sections]
    return True


def _coordinate(content):
    """A cell is a finite value, or is refused with its own words."""
    text, taken = _text(content), False
    for parse in (parse_coordinate, parse_angle, parse_number, parse_integer, parse_flag, parse_date):
        with suppress(ValueError):
            value, taken = parse(text), True
            assert parse is parse_date or math.isfinite(value)
    return taken


class Target(NamedTuple):
    #: Raises if the property fails, and else tells whether the input was accepted.
    holds: Callable[[bytes], bool]
    seeds: list[bytes]


def _encoded(*texts):
    return [text.encode() for text in texts]


TARGETS = {
    "marks": Target(_mark, _encoded("к1кк", "K3KK", "к12к(1.2)", "к4к5кк0к6к7кккк", "к11к1к3ккк", "()")),
    "sps": Target(_notation, [_PLAN.encode(), (_SOURCES / "vereskovy.sps").read_bytes()]),
    "gps": Target(lambda content: _map(gps.read, content, "a.gps"), [gps_files.sample()]),
    "coordinates": Target(
        _coordinate,
        _encoded("421 877", "ПК4218+77", "0418+1061", "123 км 4 пк 56 м", "1,5 km", "55°30'51\"N", "07.03.2013", "да"),
    ),
    "tables": Target(
        lambda content: _map(read_document, content, "a.csv"),
        [_TABLE.encode(), _TABLE.encode("cp1251"), as_csv(gps.read(gps_files.sample(), "a.gps").map).content],
    ),
}
