"""OpenStreetMap extracts, read as a network of stations and hauls."""

from railgraph.ingest.osm.recognition import recognises
from railgraph.model.document import Document

__all__ = ["read", "recognises"]


def read(content: bytes, path: str) -> Document:
    """Read XML or PBF, gzipped or not; `path` is for messages."""
    # Every file is offered to `recognises`, which should not wait for the reader's libraries.
    from railgraph.ingest.osm.reader import read_network

    return read_network(content, path)
