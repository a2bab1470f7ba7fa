import pytest

from railgraph.pipeline.files.reading import read


@pytest.fixture(scope="package")
def large_map(real_files):
    """Read once, so no test may change it."""
    return read(real_files / "maps" / "yekaterinburg.gps").map
