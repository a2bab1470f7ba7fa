"""railML: readers for versions 2 and 3, and a writer for version 3.2."""

from railgraph.ingest.railml.reader import read, recognises

__all__ = ["read", "recognises"]
