"""Graphs as releases stored them, node for node. To keep a new one: python -m tests.queries.kept NAME"""

import base64
import gzip
import json
import sys
from pathlib import Path

from neo4j.spatial import CartesianPoint, Point, WGS84Point
from neo4j.time import Date

from railgraph.queries.bolt import run
from railgraph.queries.connection import open_store

FOLDER = Path(__file__).with_name("releases")

_CREATE = """
CALL () { UNWIND $graph.nodes AS row CREATE (n:$(row[0])) SET n = row[1] RETURN collect(n) AS nodes }
UNWIND $graph.links AS row
WITH nodes[row[0]] AS a, nodes[row[2]] AS b, row
CREATE (a)-[r:$(row[1])]->(b) SET r = row[3]
"""
_TYPES = {"$7203": CartesianPoint, "$4326": WGS84Point, "$bytes": base64.b64decode, "$date": Date.from_iso_format}


def _tagged(value):
    if isinstance(value, Point):
        return {f"${value.srid}": list(value)}
    if isinstance(value, bytes | bytearray):
        return {"$bytes": base64.b64encode(value).decode()}
    if isinstance(value, Date):
        return {"$date": value.iso_format()}
    if isinstance(value, dict):
        return {key: _tagged(each) for key, each in value.items()}
    return list(map(_tagged, value)) if isinstance(value, list) else value


def _untagged(value):
    return next((_TYPES[key](each) for key, each in value.items() if key in _TYPES), value)


def keep(store, name):
    nodes = store.reading(lambda each: run(each, "MATCH (n) RETURN elementId(n), labels(n), properties(n)"))
    cypher = "MATCH (a)-[r]->(b) RETURN elementId(a), type(r), elementId(b), properties(r)"
    at = {node[0]: number for number, node in enumerate(nodes)}
    links = [[at[a], type, at[b], own] for a, type, b, own in store.reading(lambda each: run(each, cypher))]
    text = json.dumps(_tagged({"nodes": [node[1:] for node in nodes], "links": links}), ensure_ascii=False)
    (FOLDER / f"{name}.json.gz").write_bytes(gzip.compress(text.encode(), mtime=0))


def restore(store, name):
    """Into an empty database, past the store's own writes, which would migrate it."""
    graph = json.loads(gzip.decompress((FOLDER / f"{name}.json.gz").read_bytes()), object_hook=_untagged)
    store.query(_CREATE, {"graph": graph}, write=True)


if __name__ == "__main__":
    with open_store(print) as opened:
        keep(opened, sys.argv[1])
