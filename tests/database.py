"""One real Neo4j for the whole test session: in a container where Docker answers, else the embedded one."""

import os
import secrets
from contextlib import closing, contextmanager
from pathlib import Path

import pytest

from railgraph.queries.jars import NEO4J_VERSION

__all__ = ["neo4j_env", "session_store", "store"]


def _docker_answers():
    import docker

    try:
        with closing(docker.from_env(timeout=5)) as client:
            return client.info()["OSType"] == "linux"
    except (docker.errors.DockerException, OSError):
        return False


@contextmanager
def _container():
    from testcontainers.community.neo4j import Neo4jContainer

    password = secrets.token_hex(16)
    container = Neo4jContainer(f"neo4j:{NEO4J_VERSION}-community", username="neo4j", password=password)
    with container.with_env("NEO4J_dbms_usage__report_enabled", "false"):
        yield container.get_connection_url(), password


@contextmanager
def _embedded(home):
    from railgraph.queries.server import EmbeddedServer

    # A developer may keep a scratch server up between runs. The tests empty it.
    kept = os.environ.get("RAILGRAPH_TEST_HOME")
    server = EmbeddedServer(Path(kept) if kept else home)
    try:
        yield server.start().uri, server.password()
    finally:
        if not kept:
            server.stop()


@pytest.fixture(scope="session")
def neo4j_env(tmp_path_factory):
    """The variables that point railgraph, or a subprocess, at the session's server."""
    with _container() if _docker_answers() else _embedded(tmp_path_factory.mktemp("home")) as (uri, password):
        yield {"NEO4J_URI": uri, "NEO4J_USERNAME": "neo4j", "NEO4J_PASSWORD": password, "NEO4J_DATABASE": "neo4j"}


@pytest.fixture(scope="session")
def session_store(neo4j_env):
    """The store on the session's server, as the last test left it."""
    from railgraph.queries.connection import open_store

    with open_store(
        print, **{name.removeprefix("NEO4J_").lower(): value for name, value in neo4j_env.items()}
    ) as opened:
        yield opened


@pytest.fixture
def store(session_store):
    """The store on the session's server, emptied before the test and after it."""
    session_store.query("MATCH (n) DETACH DELETE n", write=True)
    yield session_store
    session_store.query("MATCH (n) DETACH DELETE n", write=True)
