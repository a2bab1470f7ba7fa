"""railML: readers for versions 2 and 3, and a writer for version 3.2."""

from railgraph.ingest.railml.reader import read, recognises
from railgraph.ingest.railml.writer import write

__all__ = ["read", "recognises", "write"]
