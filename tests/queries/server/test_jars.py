import os
import threading
from base64 import b64encode
from hashlib import sha256
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from railgraph.model.errors import DatabaseError
from railgraph.queries.server.jars import NEO4J_VERSION, Jar, fetch_jars, listed_jars

JAR = Jar("org.invented", "part", "1.0", "linux", sha256(b"whole").hexdigest())
PATH = "org/invented/part/1.0/part-1.0-linux.jar"


@pytest.fixture
def mirror(tmp_path, monkeypatch):
    """A Maven mirror on loopback, named in the settings under `tmp_path`. It gives its `answers` in turn."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            known = self.headers["Authorization"] == f"Basic {b64encode(b'me:p@ss').decode()}"
            found = known and self.path.endswith(f"/maven/{PATH}") and server.answers
            server.paths.append(self.path)
            self.send_response(200 if found else 404)
            self.end_headers()
            self.wfile.write(server.answers.pop(0) if found else b"")

        def log_message(self, *_):
            pass

    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.paths = []
        (tmp_path / "settings.xml").write_text(
            f"""<settings xmlns="http://maven.apache.org/SETTINGS/1.0.0">
            <servers><server><id>ours</id><username>me</username><password>p@ss</password></server></servers>
            <mirrors><mirror><!-- on loopback --><id>ours</id><mirrorOf>*</mirrorOf>
            <url>http://127.0.0.1:{server.server_port}/maven/</url></mirror></mirrors></settings>"""
        )
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


def test_a_damaged_jar_is_fetched_again(mirror, tmp_path):
    (tmp_path / "repository" / PATH).parent.mkdir(parents=True)
    (tmp_path / "repository" / PATH).write_bytes(b"damaged in the user's own repository")
    (tmp_path / "lib").mkdir()
    (tmp_path / "lib" / JAR.file_name).write_bytes(b"damaged in the cache")
    (tmp_path / "lib" / "stray.jar").touch()
    mirror.answers = [b"who", b"whole"]
    fetch_jars([JAR], tmp_path / "lib", tmp_path, print)
    assert {path.name: path.read_bytes() for path in (tmp_path / "lib").iterdir()} == {JAR.file_name: b"whole"}


@pytest.mark.parametrize(("answers", "cause"), [([b"other"] * 3, "has the wrong checksum"), ([], "does not give")])
def test_a_failed_fetch_leaves_no_folder_and_shows_no_login(mirror, tmp_path, answers, cause):
    mirror.answers = answers
    with pytest.raises(DatabaseError, match=cause) as caught:
        fetch_jars([JAR], tmp_path / "lib", tmp_path, print)
    assert "me:" not in str(caught.value)
    assert not (tmp_path / "lib").exists()


def rewrite(folder, old, new):
    (folder / "settings.xml").write_text((folder / "settings.xml").read_text().replace(old, new))


def test_a_login_may_come_from_the_environment(mirror, tmp_path, monkeypatch):
    rewrite(tmp_path, "p@ss", "${env.INVENTED_PASSWORD}")
    mirror.answers = [b"whole"]
    with pytest.raises(DatabaseError, match="Set INVENTED_PASSWORD"):
        fetch_jars([JAR], tmp_path / "lib", tmp_path, print)
    monkeypatch.setenv("INVENTED_PASSWORD", "p@ss")
    fetch_jars([JAR], tmp_path / "lib", tmp_path, print)
    assert (tmp_path / "lib" / JAR.file_name).read_bytes() == b"whole"


def test_an_encrypted_password_is_named_as_the_cause(mirror, tmp_path):
    rewrite(tmp_path, "p@ss", "{aW52ZW50ZWQgc2VjcmV0IQ==}")
    with pytest.raises(DatabaseError, match="encrypted password"):
        fetch_jars([JAR], tmp_path / "lib", tmp_path, print)


@pytest.mark.parametrize(("exempt", "proxied"), [("*.invalid", True), ("*.invalid | 127.0.*", False)])
def test_the_proxy_is_used_but_for_its_exempt_hosts(mirror, tmp_path, monkeypatch, exempt, proxied):
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    # The mirror is its own proxy, and a request to a proxy has a whole address for its path.
    proxy = f"<host>127.0.0.1</host><port>{mirror.server_port}</port><nonProxyHosts>{exempt}</nonProxyHosts>"
    rewrite(tmp_path, "</settings>", f"<proxies><proxy>{proxy}</proxy></proxies></settings>")
    mirror.answers = [b"whole"]
    fetch_jars([JAR], tmp_path / "lib", tmp_path, print)
    assert {path.startswith("http://") for path in mirror.paths} == {proxied}


def test_the_list_is_of_this_version():
    jars = listed_jars()
    assert [jar.version for jar in jars if jar[:2] == ("org.neo4j", "neo4j")] == [NEO4J_VERSION]
    assert len({jar.file_name for jar in jars}) == len(jars)
