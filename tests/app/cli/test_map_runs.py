"""Files that hold more than one plain run, and maps that are held against the plan that they were built from."""

from pathlib import Path

import pytest

MAP = "type,coordinate,lat,lon\npost,0,55,37\npost,1000,55.009,37\npost,2000,55.018,37\n"
NORTH = (55.015, 55.016, 55.002, 55.002, 55.003)


def directions(run, text):
    Path("map.csv").write_text(MAP)
    Path("run").write_text(text)
    return [fix["direction"] for fix in run("map", "locate", "map.csv", "run", "--format", "json").json["fixes"]]


def test_the_step_between_two_segments_is_no_movement(run):
    segments = ("".join(f'<trkpt lat="{north}" lon="37"/>' for north in part) for part in (NORTH[:2], NORTH[2:]))
    text = f"<gpx><trk><trkseg>{'</trkseg><trkseg>'.join(segments)}</trkseg></trk></gpx>"
    assert directions(run, text) == ["increasing"] * 5


@pytest.mark.parametrize("second", ["02.05.2026 10", "01.05.2026 08"])
@pytest.mark.parametrize("order", [1, -1])
def test_times_part_two_recordings_and_tell_a_file_with_the_newest_first(run, second, order):
    times = [f"{'01.05.2026 10' if number < 2 else second}:0{number}:00" for number in range(5)]
    rows = [f"{time},{north},37\n" for time, north in zip(times, NORTH, strict=True)]
    assert directions(run, "time,lat,lon\n" + "".join(rows[::order])) == ["increasing"] * 5


def test_a_run_against_its_track_is_said_to_have_no_signals(run):
    directions(run, "lat,lon\n55.005,37\n55.004,37\n")
    assert "against their track" in run("map", "locate", "map.csv", "run", "--track", "1").err
    assert "against their track" not in run("map", "locate", "map.csv", "run", "--track", "2").err


def test_a_map_built_from_a_branching_network_agrees_with_it(run, real_files):
    plan = real_files / "railml3" / "advanced-example_railoscope_3.2.railml"
    run("map", "build", plan, "-o", "map.csv")
    assert run("reconcile", plan, "map.csv", "--format", "json").codes == []
