import datetime

import pytest
from xlsxwriter import Workbook

from railgraph.ingest.io.table_writing import write_csv, write_xlsx
from railgraph.ingest.io.tables import read_table
from railgraph.ingest.io.text import decode, parse_date, parse_flag, parse_integer, parse_number
from railgraph.model.errors import InputError

COLUMNS = {"name": ["имя"], "length": ["длина"]}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1251", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_text_is_decoded_as_editors_save_it(encoding):
    assert decode("Путь 1\r\nПуть 2\r".encode(encoding), "a") == "Путь 1\nПуть 2\n"


@pytest.mark.parametrize("text", ["1234.5", "1234,5", "1 234,5", "1\u202f234.5", "1,234.5", "1.234,5", "1.2345E+03"])
def test_a_number_is_read_as_any_locale_writes_it(text):
    assert parse_number(text) == 1234.5


@pytest.mark.parametrize("text", ["", "nan", "inf", "1_000", "12 34", "1,2,3", "1e999", "1,5", "1,000"])
def test_what_is_not_surely_a_whole_number_is_refused(text):
    with pytest.raises(ValueError, match=r"number|may mean"):
        parse_integer(text)


def test_flags_are_read_in_both_languages():
    assert all(map(parse_flag, ["да", "Да", "1", "1,0", "YES", "+", "ИСТИНА"]))
    assert not any(map(parse_flag, ["нет", "0", "no", "", "—", "False"]))


def test_a_date_is_read_unless_its_day_and_month_could_be_swapped():
    spellings = ["2013-03-17", "17.03.2013", "17.03.13", "3/17/2013", "41350", "2013-03-17T00:00:00"]
    assert set(map(parse_date, spellings)) == {datetime.date(2013, 3, 17)}
    with pytest.raises(ValueError, match="day or the month first"):
        parse_date("03/07/2013")


@pytest.mark.parametrize(
    "text",
    [
        "name,length\nА,2.5\n",
        "№;Имя;Длина;Прим.\n;;м;\n1;2;3;4\n1;А;2,5\n",
        "sep=|\nname|length\nА|2,5\n",
        "Пути, стрелки, сигналы\n\nДЛИНА, м;Имя\n;\n2,5;А\n",
        'Name \t Length [m]\n "А" \t2,5\t\nName \t Length [m]\n',
    ],
)
def test_a_table_is_found_however_it_was_saved(text):
    rows = read_table(text.encode("cp1251"), "a.csv", COLUMNS, COLUMNS).rows
    assert [(row.text("name"), row.number("length")) for row in rows] == [("А", 2.5)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name,width\nА,1\n", "no column for length"),
        ("name,length\nА,2,5\n", "row 2: it has 3 cells"),
        ('name,length\n"А,1\nБ,2\n', "row 2: a quotation mark"),
    ],
)
def test_a_table_that_would_be_misread_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        read_table(text.encode(), "a.csv", COLUMNS, COLUMNS)


@pytest.mark.parametrize("write", [write_csv, lambda rows: write_xlsx({"A": rows})])
def test_written_text_comes_back_unchanged(write):
    names = ["=1+1", "'=1", "'a", "-", "007", 'a;"b"', "http://a"]
    table = read_table(write([["name", "length"], *([name, 1.234] for name in names)]), "a", COLUMNS, COLUMNS)
    assert [(row.text("name"), row.number("length")) for row in table.rows] == [(name, 1.234) for name in names]


def test_a_stray_cell_in_the_far_corner_is_refused_before_it_takes_all_memory(tmp_path):
    with Workbook(tmp_path / "a.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_row(0, 0, ["name", "length"])
        sheet.write(20_000, 16_000, "x")
    with pytest.raises(InputError, match="stray cell"):
        read_table((tmp_path / "a.xlsx").read_bytes(), "a.xlsx", COLUMNS, COLUMNS)
