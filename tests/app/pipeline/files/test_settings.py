from pathlib import Path

import pytest

from railgraph.model.entry import Place
from railgraph.model.network import ListedStation
from railgraph.model.plan import PlaceKind, Plan
from railgraph.pipeline.files.settings import settings_from
from railgraph.services.findings.catalogue import catalogue
from railgraph.services.network.gazetteer import Gazetteer

[LIMIT] = catalogue()["L101"].limits


def check(run, plan, settings, encoding="utf-8"):
    Path("railgraph.toml").write_text(settings, encoding=encoding)
    return run("check", plan, "--format", "json")


def test_limits_severities_and_practice_are_set_in_the_file(run, loop):
    rule = f"[rules.L101]\n{LIMIT} = 0\n"
    assert check(run, loop, rule).codes == []
    assert check(run, loop, f"{rule}enabled = true").codes == ["L101", "L101"]
    result = check(run, loop, f'practice = "1520"\n{rule}severity = "error"')
    assert (result.status, result.codes) == (1, ["L101", "L101"])
    assert check(run, loop, f'practice = "1520"\n{rule}enabled = false').codes == []


def test_a_rule_is_set_in_everyday_spellings():
    typed = """practice = "Other"
    rules.l103 = {enabled = "Да", least_distance = "3,75"}
    rules."Е107" = {enabled = "нет", under_ac = ["25", 75]}
    rules.D109 = {enabled = 1, reach = "5 500"}"""
    plain = """practice = "other"
    rules.L103 = {enabled = true, least_distance = 3.75}
    rules.E107 = {enabled = false, under_ac = [25, 75]}
    rules.D109 = {enabled = true, reach = 5500}"""
    settings = settings_from(typed, "a")
    assert (settings.practice, repr(settings.rules)) == ("other", repr(settings_from(plain, "a").rules))
    assert settings.rules["L103"].limits == {"least_distance": 3.75}


@pytest.mark.parametrize("name", ["railgraph.TOML", "RAILGRAPH.TOML", "Railgraph.toml"])
def test_the_case_of_the_file_s_name_and_of_a_listed_extension_does_not_matter(run, loop, name):
    settings = 'rules.A101.severity = "warning"\n[[stations]]\nname = "Ёлки"\ndocuments = ["*.SPS"]'
    Path(name).write_text(settings, encoding="utf-8")
    assert {each["station"] for each in run("check", loop, "--format", "json").json["findings"]} == {"Ёлки"}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_the_file_may_be_saved_by_windows(run, loop, encoding):
    settings = 'practice = 1520\r\nrules.A101.severity = "warning"\r\n'
    result = check(run, loop, settings + '[[stations]]\r\nname = "Ёлки"\r\ndocuments = ["*.sps"]\r\n', encoding)
    assert {finding["station"] for finding in result.json["findings"]} == {"Ёлки"}


@pytest.mark.parametrize(
    ("settings", "told"),
    [
        ('regoin = "x"', ":1: regoin is not a setting\nDid you mean region?"),
        ("\n[rule.L101]", ":2: rule is not a setting\nDid you mean rules?"),
        ("[rules.L101x]", ":1: rules.L101x is no rule\nDid you mean L101?"),
        ("[rules.L101]\nenable = true", ":2: rules.L101.enable is not a setting\nDid you mean enabled?"),
        ('[rules.L101]\nseverity = "eror"', ":2: rules.L101.severity cannot be 'eror'\nDid you mean error?"),
        (f'[rules.L101]\n{LIMIT} = "three"', "cannot be 'three'\nWrite a number"),
        ('[rules.D109]\nreach = "5,000"', ":2: rules.D109.reach cannot be '5,000'\nWrite a number"),
        (f"[rules.D109]\nreach = {'9' * 400}", ":2: rules.D109.reach cannot be 999"),
        ("[rules.D109]\nreach = nan", ":2: rules.D109.reach cannot be nan"),
        ("[rules.L101]\n[rules.l101]", ":2: rules.l101 sets L101 a second time"),
        ('[rules.L101]\nenabled = "maybe"', "Write true or false."),
        ("[rules]\nL101 = false", "Give each rule a table"),
        ('[[waivers]]\nfingerprint = "a"\nreason = "b"\n[[waivers]]\nreson = "c"', ":5: waivers.reson is not"),
        ('[[waivers]]\nfingerprint = "a"\nreason = " "', ":3: waivers.reason cannot be"),
        ('[[stations]]\nname = "a"', "stations.documents is missing"),
        ('[stations]\nname = "a"', "double brackets"),
        ("region = north", ":1:10: not valid TOML"),
    ],
)
def test_a_mistake_is_named_with_its_line_and_cure(run, loop, settings, told):
    result = check(run, loop, settings)
    assert (result.status, result.out) == (2, "")
    assert told in result.err


def keys(*plans):
    gazetteer = Gazetteer()
    return [gazetteer.place_of(plan, path, None).key for path, plan in plans]


def test_a_code_identifies_a_station_and_a_name_joins_it_in_any_order():
    coded, named = ("a.xml", Plan(name="Озёрная", code="1")), ("b.xml", Plan(name=" озерная"))
    assert len(set(keys(coded, named, ("c.xml", Plan(code="1"))))) == 1
    assert len(set(keys(named, coded))) == 1


def test_namesakes_with_different_codes_are_never_merged():
    plans = [("x.xml", Plan(name="Лесная", code=code)) for code in (None, "1", "2", None)]
    first, second, third, fourth = keys(*plans)
    assert len({second, third, fourth}) == 3
    assert first == second


def test_nameless_files_are_one_station_only_with_one_folder_and_one_name():
    paths = ["a/x.railml", "a/x.xml", "a/x-two-rail.xml", "b/x.xml", "a/x2.xml"]
    same, *others = keys(*((path, Plan()) for path in paths))
    assert [other == same for other in others] == [True, True, False, False]


def test_the_settings_overrule_the_content():
    place = Gazetteer().place_of(Plan(name="Station 1"), "x.xml", ListedStation("Asker", "ASR", ("x.xml",)))
    assert (place.name, place.code) == ("Asker", "ASR")


def test_a_haul_joins_stations_that_are_known():
    known = Place(PlaceKind.STATION, "k", "Лесная", "7")
    haul = Gazetteer([known]).place_of(Plan(place=PlaceKind.HAUL, joins=("7", "Озёрная")), "h.xml", None)
    assert (haul.name, haul.joins[0]) == ("Лесная – Озёрная", known)
