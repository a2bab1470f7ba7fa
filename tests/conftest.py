from pathlib import Path

import pytest

from tests.database import neo4j_env, session_store, store  # noqa: F401 (fixtures)

SHARED = Path(__file__).resolve().parents[2] / "shared" / "data"


@pytest.fixture(scope="session")
def real_files():
    """The folder of real public files, which is not part of the project."""
    if not SHARED.is_dir():
        pytest.skip(f"the real files are not at {SHARED}")
    return SHARED
