"""Load files as the workbench does."""

from railgraph.pipeline.load_and_audit import Listener, load
from railgraph.pipeline.uploads import uploaded


def load_uploads(store, region, files):
    return load(store, uploaded(store, region, files), Listener())
