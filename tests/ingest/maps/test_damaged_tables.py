import io

import pytest
from xlsxwriter import Workbook

from railgraph.ingest.formats import read_document
from railgraph.model.errors import InputError, UnknownFormatError
from railgraph.pipeline.files.reading import render

TYPED = """type,coordinate,track,name,speed,lat,lon
post,1000,,,,55,37
signal,1400,1,"Н, вх",60
bridge,1700,2,мост,40
post,2000,,,,55.009,37
bridge,2200,1
post,3000"""


def read(text):
    return read_document(text if isinstance(text, bytes) else text.encode(), "map.csv")


def test_a_written_table_that_is_cut_anywhere_within_a_row_is_refused():
    whole = render(read(TYPED), "csv").content
    body = whole.index(b"\npost") + 1
    for length in (length for length in range(body, len(whole) - 1) if whole[length - 1] != ord("\n")):
        with pytest.raises(InputError) as refusal:
            read(whole[:length])
        assert length < body + 5 or not isinstance(refusal.value, UnknownFormatError)
    assert read(whole.rstrip()).map == read(whole).map


@pytest.mark.parametrize("ending", ["", "\r\n", "\nИтого", "\nsignal,3100,1"])
def test_a_typed_table_needs_no_line_break_at_its_end(ending):
    assert len(list(read(TYPED + ending).map.posts())) == 3


@pytest.mark.parametrize("text", [TYPED[:-2], TYPED + '\nsignal,3100,1,"Ч, в'])
def test_a_typed_table_that_shows_its_cut_is_refused(text):
    with pytest.raises(InputError, match="cut short"):
        read(text)


@pytest.mark.parametrize(
    ("posts", "signal"), [((57_000, 58_000), "57,4"), (("57,0", "58,0"), "57.45"), ((0, 3000), "1,25")]
)
def test_kilometres_with_a_fraction_are_never_read_as_metres(posts, signal):
    with pytest.raises(InputError, match=r"row 3, column B.*metres or kilometres"):
        read(f"type;coordinate;track\npost;{posts[0]}\nsignal;{signal};1\npost;{posts[1]}\n")


def test_metres_with_a_fraction_are_read_where_the_table_shows_them_to_be_metres():
    [signal] = read("type;coordinate;track\npost;1000\nsignal;1200,7;1\npost;2000\n").map.objects()
    assert signal.coordinate == 1201


@pytest.mark.parametrize(("value", "shown"), [("#DIV/0!", "#DIV/0!"), ("", "#FORMULA!")])
def test_a_cell_with_an_error_or_with_no_value_yet_is_refused(value, shown):
    with Workbook(stream := io.BytesIO()) as workbook:
        sheet = workbook.add_worksheet("Карта")
        for number, row in enumerate([["type", "coordinate", "track", "speed"], ["post", 0], ["bridge", 50, 1]]):
            sheet.write_row(number, 0, row)
        sheet.write_formula("D3", "=40/0", None, value)
    with pytest.raises(InputError, match=rf"sheet 'Карта', row 3, column D \(speed\): '{shown}'"):
        read(stream.getvalue())


def test_a_mistyped_header_is_named(caplog):
    read(TYPED.replace("speed", "Скорсть").replace("lon\n", "lon,Примечание\n"))
    assert caplog.messages == ["map.csv: the column 'Скорсть' is not read. Did you mean скорость?"]
