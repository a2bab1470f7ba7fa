"""One workbench for all these tests, over the example region."""

import os
import time
from contextlib import closing

import httpx
import pytest

from benchmarks.workbench import serving
from railgraph.database import Store
from tests.app.conftest import REGION


@pytest.fixture(scope="session")
def server(neo4j_env):
    with serving({**os.environ, **neo4j_env}) as running:
        yield running


@pytest.fixture(scope="module")
def audited(session_store):
    session_store.query("MATCH (n) DETACH DELETE n", write=True)
    Store(session_store).audit(REGION)
    yield session_store
    session_store.query("MATCH (n) DETACH DELETE n", write=True)


class Api(httpx.Client):
    def station(self, name):
        return self.get("search", params={"text": name}).json()["stations"][0]["id"]

    def upload(self, region, files):
        """What an upload comes to."""
        state = self.post("uploads", data={"region": region}, files=[("files", each) for each in files.items()]).json()
        while state["stage"] not in ("done", "failed"):
            time.sleep(0.1)
            state = self.get(f"uploads/{state['id']}").json()
        return state


@pytest.fixture
def api(server):
    headers = {"Authorization": f"Bearer {server.token}"}
    with closing(Api(base_url=f"{server.origin}/api/v1/", headers=headers, timeout=60, trust_env=False)) as client:
        yield client
