"""A finding says where it is on the ground."""

import pytest

from railgraph.model.finding import Finding, Location, Severity
from railgraph.model.ground import Ground
from railgraph.model.maps import Map, MapObject, MapSection, ObjectType, Post, number_map
from railgraph.services.audit.records import records_of
from railgraph.services.findings.locations import locate, locate_on_map
from tests.checking import checked
from tests.ingest.osm.extracts import Sketch, line


def test_a_finding_on_a_survey_has_the_position_and_the_address_of_its_node():
    plan = Sketch().way(*line(0, 100, 300)).way((50, 0.2), (300, 20)).whole()
    record = records_of(checked(plan, "a"), "en", None)[0]
    assert (record["latitude"], record["longitude"]) == pytest.approx(plan.elements["n4"].location)
    assert record["url"].startswith("https://www.openstreetmap.org/node/4#map=19/")


def test_a_track_is_at_its_middle_and_links_to_its_way():
    plan = Sketch().way(*line(0, 100, 300)).whole()
    (track,) = plan.tracks.values()
    at = locate("a", plan, track)
    assert at.ground == pytest.approx(track.course[1]) and "/way/1#" in at.url


def test_an_object_of_a_map_lies_between_its_posts():
    signal = MapObject("", ObjectType.SIGNAL, 1, 5250)
    map = Map([MapSection("", [Post("", 5000, Ground(50, 10), objects=[signal]), Post("", 6000, Ground(50.008, 10))])])
    number_map(map)
    finding = Finding("M101", Severity.ERROR, where=(Location("plan"), Location("map", signal.id)))
    locate_on_map([finding], map, "map")
    assert finding.position == {"latitude": 50.002, "longitude": 10, "url": None}
