import pytest
from lxml import etree

from tests.ingest.osm.extracts import two_stations
from tests.services.plans.test_surveys import DRAWN


@pytest.fixture
def network(tmp_path):
    (tmp_path / "line.osm").write_text(two_stations().xml(), encoding="utf-8")
    return "line.osm"


def test_listings_cover_the_network_or_the_station_asked_for(run, network):
    def stations(*more):
        return [each["station"] for each in run("circuits", network, "--format", "json", *more).json["circuits"]]

    assert stations() == ["Берёзки", "Ольховка", "Берёзки – Ольховка"]
    assert stations("--station", "ольховка") == ["Ольховка"]
    assert "Ольховка: " in run("marks", network).out
    assert len(run("tree", network, "--format", "json").json["trees"]) == 3
    assert "Did you mean Ольховка?" in run("circuits", network, "--station", "Олховка").err


def test_a_sound_network_has_no_findings(run, network):
    assert run("check", network, "--format", "json").json["findings"] == []


def test_inspect_lists_the_places_and_counts_the_guesses(run, network):
    out = run("inspect", network).out
    assert "ODbL" in out and "0  Берёзки – Ольховка" in out and "2  a track that ends with no buffer stop" in out


def test_a_network_is_drawn_to_scale_and_a_station_as_a_plan(run, network):
    whole, station = (run("draw", network, *more).out for more in ((), ("--station", "Ольховка")))
    assert len(etree.fromstring(whole).xpath("//*[@data-place]")) == 3
    assert etree.fromstring(station).xpath("//*[@data-id='n2']")
    assert "OpenStreetMap contributors" in whole and "OpenStreetMap contributors" in station


@pytest.mark.parametrize("target", ["out.sps", "out.xml", "out.railml"])
@pytest.mark.parametrize("more", [(), ("--station", "Ольховка")])
def test_conversion_keeps_the_layout_and_says_that_the_ground_is_lost(run, network, target, more):
    assert "Positions on the ground" in run("convert", network, target, *more).err
    circuits = run("circuits", target, "--format", "json").json["circuits"]
    assert sum(len(circuit["switches"]) for circuit in circuits) == (2 if more else 4)


def test_a_two_rail_plan_is_derived_from_one_station(run, network):
    run("derive", network, "two.sps", "--station", "Берёзки")
    (plan,) = run("inspect", "two.sps", "--format", "json").json["plans"]
    assert (plan["kind"], plan["name"]) == ("two_rail", "Берёзки")


@pytest.mark.parametrize("more", [(), ("--station", "Ольховка")])
def test_a_drawn_plan_meets_its_own_station_of_a_network(run, network, tmp_path, more):
    (tmp_path / "drawn.sps").write_text(DRAWN, encoding="utf-8")
    result = run("reconcile", "drawn.sps", network, "--format", "json", *more)
    assert result.codes == [] and {"n2", "n4"} <= {pair["b"] for pair in result.json["pairs"]}


def test_a_plan_that_names_no_station_meets_the_one_asked_for(run, network, tmp_path):
    (tmp_path / "drawn.sps").write_text(DRAWN.replace("station(Ольховка)", ""), encoding="utf-8")
    assert "--station" in run("reconcile", network, "drawn.sps").err
    assert run("reconcile", network, "drawn.sps", "--station", "Ольховка").status == 0


def test_the_helsinki_extracts_differ_only_in_extent(run, real_files):
    result = run("reconcile", *sorted(real_files.glob("osm/fi-helsinki-*")), "--format", "json")
    assert (result.status, [finding["code"] for finding in result.json["findings"]]) == (0, ["R301"])
