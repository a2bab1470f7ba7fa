"""Scenarios in TOML and in workbooks."""

import pytest

from railgraph.ingest.io.table_writing import write_xlsx
from railgraph.ingest.scenarios import as_table, read_scenario, scenario_from, write_toml, write_workbook
from railgraph.model.errors import InputError

WHOLE = {
    "version": 1,
    "name": 'A "quoted" \\ name\x7f',
    "plan": "планы/a b.xml",
    "station": "007",
    "coefficients": {"hostile": 0.9, "failures": 0.015},
    "moves": [
        {"name": "=1+1", "from": "Н", "to": "3П", "via": ["11/13", "5"], "trains": 24, "minutes": 5.125},
        {"from": "3П", "to": "Ч", "trains": {"грузовые": 1.5, "a b": 4}, "constant": True, "length": 850, "speed": 40},
    ],
    "throats": [{"name": "odd", "switches": ["1,3"], "constant_minutes": 25}],
    "elements": [{"switches": ["1", "3"]}],
    "groups": [{"switches": ["14", "20"], "loads": ["10", "18"]}],
    "parks": [{"name": "P", "count": 4, "transit": 20, "transit_minutes": 60}],
    "humps": [{"name": "H", "trains": 40, "minutes": 12, "cars": 60, "hostile": 0.95}],
    "leads": [{"name": "L", "trains": 0, "minutes": 40}],
    "variants": [
        {"name": "One", "scale": 1.3, "coefficients": {"hostile": 0.8}},
        {
            "name": "Two",
            "moves": [{"name": "=1+1", "constant": False}],
            "edits": [{"close": ["5П"]}, {"add": "crossover", "from": ["a", "b"], "to": ["c", "d"]}],
        },
    ],
}
TOML = 'plan = "a.sps"\n\n[[moves]]\nfrom = "Н"\nto = "3П"\ntrains = 24\nminutes = 5.5\nconstant = true\n'
CLEAN = read_scenario(TOML.encode(), "a.toml")
HEADER = ["From", "To", "Trains", "Minutes"]


def workbook(**sheets):
    return write_xlsx({"Scenario": [["Plan", "a.sps"]], **sheets})


def test_a_table_gives_back_what_was_given():
    assert as_table(scenario_from(WHOLE)) == WHOLE


@pytest.mark.parametrize("language", ["en", "ru"])
def test_both_formats_give_the_same_model_in_both_languages(language):
    scenario = scenario_from(WHOLE)
    assert read_scenario(write_toml(scenario, language).encode(), "a.toml") == scenario
    assert read_scenario(write_workbook(scenario, language), "a.xlsx") == scenario


@pytest.mark.parametrize(
    "content",
    [
        TOML.encode("cp1251"),
        TOML.replace("\n", "\r\n").encode("utf-16"),
        TOML.replace("5.5", '"5,5"').replace("true", '"Да"').replace("from", "From").encode("utf-8-sig"),
        TOML.replace("true", "1").replace("[[moves]]", "[moves]").encode(),
        write_xlsx(
            {
                "Мои расчёты": [["что угодно", 1]],
                "МАРШРУТЫ": [
                    ["Размеры движения"],
                    [],
                    ["№", "конец", "НАЧАЛО", "Поездов", "Время (мин)", "Постоянное"],
                    [],
                    [1, "3П ", "Н", "24", "5,5", "Да"],
                    [2],
                ],
                "Сценарий": [["Исходные данные"], ["План:", "a.sps"]],
            }
        ),
    ],
    ids=["windows-1251", "utf-16", "quoted", "single brackets", "workbook"],
)
def test_a_scenario_as_people_save_it(content):
    assert read_scenario(content, "a") == CLEAN


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (TOML.replace("5.5", "-5"), r"a:3: move 1 \(Н → 3П\): minutes cannot be negative"),
        (TOML.replace("5.5", "nan"), "minutes cannot be nan"),
        (TOML.replace("5.5", "true"), "minutes cannot be True"),
        (TOML.replace("5.5", "5,5"), "a:7:12: not valid TOML.*\n.*a point in numbers"),
        (TOML.replace("24", "{ a = -1 }"), "trains cannot be negative"),
        (TOML.replace("minutes", "minuts"), r"has no key 'minuts'\nDid you mean minutes\?"),
        (TOML + 'station = "A"', r"move 1 .*has no key 'station'\n.*above the first"),
        (TOML + '[[variants]]\nname = "v"\n[[variants.moves]]\nspeed = 0', r"a:11: variant 1 \(v\), move 1: speed"),
        (TOML + "[[variants]]\nscale = 2", "a:9: variant 1: has no name"),
        (TOML + "[coefficients]\nhostile = 97", "a:9: coefficients: hostile cannot be 97\nWrite 1 or less"),
        ("version = 2\nnovelty = 1", "version 2, and this railgraph knows version 1"),
        ("moves = [3]", "move 1: is 3"),
        ("<railml/>", "is a plan, where a scenario is needed"),
        (workbook(Moves=[HEADER, [], ["Н", "3П", 4, -5]]), r"a: sheet Moves, row 3, move 1 \(Н → 3П\): minutes"),
        (workbook(Moves=[HEADER, ["Н", "3П", "many", 5]]), "row 2, .*trains cannot be 'many'"),
        (workbook(Moves=[[*HEADER, "Constnt"], ["Н", "3П", 4, 5, "yes"]]), r"column E .*\nDid you mean Constant"),
        (workbook(Moves=[[*HEADER, "Length, km"], ["Н", "3П", 4, 5, 1]]), "its unit must be m"),
        (workbook(Movs=[HEADER]), "sheet Movs is none of a scenario's"),
        (workbook(Edits=[["Close", "Variant"], ["5П"]]), "an edit belongs to a variant"),
        (write_xlsx({"Sheet1": [["a"]]}), "has no sheet Scenario or Moves"),
    ],
    ids=lambda value: "" if isinstance(value, bytes) else value[-24:],
)
def test_a_fault_is_named_with_its_place(content, message):
    with pytest.raises(InputError, match=message):
        read_scenario(content if isinstance(content, bytes) else content.encode(), "a")
