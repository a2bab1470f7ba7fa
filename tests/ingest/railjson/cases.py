"""An invented RailJSON: a line that forks at P into two dead ends."""

import json

from railgraph.ingest.formats import read_document


def track(id, length, *points):
    return {"id": id, "length": length, "geo": {"type": "LineString", "coordinates": list(points)}, "slopes": []}


def at(id, track, position, **more):
    return {"id": id, "track": track, "position": position, **more}


def signal(id, track, position, absolute="true", direction="START_TO_STOP"):
    logical = {"signaling_system": "BAL", "settings": {"Nf": absolute}}
    return at(id, track, position, direction=direction, logical_signals=[logical])


def node(id, switch_type, **ports):
    ends = {name: dict(zip(("track", "endpoint"), end.split(), strict=True)) for name, end in ports.items()}
    return {"id": id, "switch_type": switch_type, "ports": ends}


def route(id, entry, exit, **groups):
    entry, exit = ({"type": "Detector" if end[0] == "D" else "BufferStop", "id": end} for end in (entry, exit))
    ends = {"entry_point": entry, "entry_point_direction": "START_TO_STOP", "exit_point": exit}
    return {"id": id, **ends, "switches_directions": groups}


def fork():
    limit = {"id": "V", "speed_limit": 25.0, "speed_limit_by_tag": {"freight": 10.0}}
    part = {"track": "main", "begin": 100, "end": 300, "applicable_directions": "STOP_TO_START"}
    return {
        "version": "3.4.12",
        "track_sections": [
            track("west", 500, [5, 50], [5.1, 50]),
            track("stem", 500, [5.2, 50], [5.1, 50]),
            track("side", 400, [5.2, 50], [5.3, 50.01]),
            track("main", 400, [5.2, 50], [5.3, 50]) | {"slopes": [{"begin": 0, "end": 50, "gradient": -4}]},
        ],
        "switches": [
            node("L", "link", A="west END", B="stem END"),
            node("P", "point_switch", A="stem BEGIN", B1="side BEGIN", B2="main BEGIN"),
        ],
        "signals": [signal("S 1", "west", 100), signal("S2", "stem", 120, "false", "STOP_TO_START")],
        "detectors": [at("D1", "west", 120), at("D2", "stem", 100)],
        "buffer_stops": [at("B0", "west", 0), at("B1", "side", 400), at("B2", "main", 400)],
        "routes": [route("in", "B0", "D1"), route("D1->B1", "D1", "B1", P="A_B1", L="STATIC")],
        "speed_sections": [limit | {"track_ranges": [part]}],
        "operational_points": [
            {"id": "op", "parts": [{"track": "side", "position": 9}], "extensions": {"identifier": {"name": "Fourche"}}}
        ],
    }


def read(content):
    return read_document(json.dumps(content).encode(), "invented.json")
