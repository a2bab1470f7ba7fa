"""The .sps notation: plans as text that people type, review and keep in git."""

from railgraph.ingest.sps.reader import read
from railgraph.ingest.sps.text import recognises
from railgraph.ingest.sps.writer import write

__all__ = ["read", "recognises", "write"]
