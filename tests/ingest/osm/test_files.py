import gzip
import re

import osmium
import pytest

from railgraph.ingest import osm
from railgraph.ingest.formats import read_document
from railgraph.model.errors import InputError
from tests.ingest.osm.extracts import Sketch, line, two_stations

XML = two_stations().xml()


def pbf(tmp_path):
    with osmium.SimpleWriter(tmp_path / "a.osm.pbf") as writer:
        osmium.apply(osmium.io.Reader(osmium.io.FileBuffer(XML.encode(), "osm")), writer)
    return (tmp_path / "a.osm.pbf").read_bytes()


def with_positions_on_ways(text):
    places = dict(re.findall(r'<node id="(\d+)" (lat="[^"]*" lon="[^"]*")', text))
    text = re.sub(r"<node [^>]*></node>", "", text)
    return re.sub(r'<nd ref="(\d+)"', lambda nd: f"{nd[0]} {places[nd[1]]}", text)


FORMS = {
    "gzip": gzip.compress(XML.encode()),
    "byte order mark": XML.encode("utf-8-sig"),
    "space first": b"\n  " + XML.encode(),
    "no declaration, and a comment": b"<!-- a - b -->" + XML.partition("\n")[2].encode(),
    "UTF-16": XML.replace("UTF-8", "UTF-16").encode("utf-16"),
    "windows-1251": XML.replace("UTF-8", "windows-1251").encode("cp1251"),
    "windows-1251 called UTF-8": XML.encode("cp1251"),
    "UTF-8 called windows-1251": XML.replace("UTF-8", "windows-1251").encode(),
    "no version": XML.replace(' version="0.6"', "").encode(),
    "ways before their nodes": two_stations().xml(ways_first=True).encode(),
    "positions on the ways": with_positions_on_ways(XML).encode(),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_a_file_gives_the_same_network(form):
    assert read_document(FORMS[form], "no extension") == two_stations().read()


def test_pbf_gives_the_same_network(tmp_path):
    assert read_document(pbf(tmp_path), "no extension") == two_stations().read()


def test_an_editors_new_nodes_have_negative_ids():
    document = two_stations(first_id=-100).read()
    assert [plan.name for plan in document.plans] == ["Берёзки", "Ольховка", "Берёзки – Ольховка"]
    assert "n-99" in document.plans[1].elements


def test_tags_keep_every_character():
    name = "a,b=c %20% @ü\t東"
    sketch = Sketch().way(*line(0, 100, 200)).node((100, 0), railway="signal", ref=name, note="")
    assert sketch.whole().elements["n2"].source == {"railway": "signal", "ref": name, "note": ""}


@pytest.mark.parametrize(
    "content", [b"", b"<railml/>", b"<osmChange/>", b"\x1f\x8bxx", gzip.compress(b"<a/>", mtime=0), b"\0\0"]
)
def test_other_files_are_not_recognised(content):
    assert not osm.recognises(content)


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (XML.encode()[:400], r"a\.osm:\d+:\d+: not well-formed XML"),
        (gzip.compress(XML.encode())[:-30], "cannot be unpacked"),
        (XML.replace('lat="56.0', 'lat="north', 1).encode(), "cannot be read as OpenStreetMap data"),
        (XML.replace('id="1"', 'id="one"', 1).encode(), "cannot be read as OpenStreetMap data"),
        (XML.replace("<osm", '<!DOCTYPE osm [<!ENTITY a "b">]><osm').encode(), "entities"),
        (b'<osm version="0.6"/>', "has no railway=rail track"),
        (Sketch().way(*line(0, 9), railway="tram").xml().encode(), "only tram"),
        (re.sub("<node.*", "", XML).encode(), "but not their nodes"),
        (gzip.compress(b'<osm version="0.6">' + b" " * (17 << 20)), "unpacks to more than 16 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_damaged_file_is_refused_with_the_cause(content, said):
    with pytest.raises(InputError, match=said):
        read_document(content, "a.osm")


def test_a_cut_off_pbf_is_refused(tmp_path):
    with pytest.raises(InputError, match="cut off or damaged"):
        read_document(pbf(tmp_path)[:-20], "a.osm.pbf")


def test_a_node_off_the_globe_is_refused():
    with pytest.raises(InputError, match="location"):
        read_document(XML.replace('lat="56.', 'lat="96.', 1).encode(), "a.osm")
