"""ОФ-ТД, the XML format of signalling plans: any export as far as it can be read, and railgraph's own profile."""

from railgraph.ingest.oftd.names import check_names
from railgraph.ingest.oftd.reader import read, recognises
from railgraph.ingest.oftd.writer import write

__all__ = ["check_names", "read", "recognises", "write"]
