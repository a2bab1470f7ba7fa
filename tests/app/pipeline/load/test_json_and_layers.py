import json
from pathlib import Path

from tests.ingest.gis.test_layers import FORK, layer, save
from tests.ingest.railjson.cases import fork


def test_a_folder_passes_over_results_and_maps_and_reports_damaged_json(run, graph):
    Path("r").mkdir()
    files = {"plan.json": fork(), "results.json": {"findings": []}, "map.geojson": layer(FORK) | {"map": {}}}
    for name, content in files.items():
        Path("r", name).write_text(json.dumps(content))
    assert run("load", "r").status == 0
    assert graph("MATCH (d:Document) RETURN d.path, d.format") == [("plan.json", "railjson")]
    for name in ("cut.json", "cut.geojson"):
        Path("r", name).write_text(json.dumps(layer(FORK))[:9])
    result = run("load", "r")
    assert result.status == 2
    assert [f"{name}:1:9: not well-formed JSON" in result.err for name in ("cut.json", "cut.geojson")] == [True] * 2


def test_a_bare_shapefile_is_one_document_that_is_exported_whole_and_not_credited(run, graph):
    Path("r").mkdir()
    save(Path("r/a.shp"))
    assert run("audit", "r", "--report", "report.html").status == 0
    assert graph("MATCH (d:Document) RETURN d.path, d.format") == [("a.shp", "shapefile")]
    assert "OpenStreetMap contributors" not in Path("report.html").read_text("utf-8")
    assert run("export", "--output", "back").status == 0
    sent, back = ({file.name: file.read_bytes() for file in Path(name).iterdir()} for name in ("r", "back"))
    assert (len(sent), back) == (5, sent)
    Path("back/a.dbf").write_text("edited")
    assert "a.dbf: exists and differs" in run("export", "--output", "back").err
