"""Capacity scenarios, kept in the graph as the text of their files. They outlive the documents of their stations."""

from dataclasses import asdict, dataclass
from hashlib import sha256

from railgraph.model.errors import RailgraphError
from railgraph.queries.schema.graph import key_of
from railgraph.queries.server.bolt import Transaction, run, run_for_value
from railgraph.queries.store.store import Store

_RETURN = "RETURN s.region, s.station, s.name, s.text ORDER BY s.region, s.station, s.name"
_OF_REGION = f"MATCH (s:Scenario {{railgraph: true}}) WHERE $region IS NULL OR s.region = $region {_RETURN}"
_OF_STATION = f"""
MATCH (s:Scenario {{station: $station}}) WHERE s.railgraph = true AND ($region IS NULL OR s.region = $region) {_RETURN}
"""
_TEXT = "MATCH (s:Scenario {railgraph_key: $key}) RETURN s.text"
_PUT = "MERGE (s:Scenario {railgraph_key: $key}) SET s += $scenario, s.railgraph = true"
_DROP = "MATCH (s:Scenario {railgraph_key: $key}) DETACH DELETE s RETURN count(*)"


@dataclass(frozen=True, slots=True)
class StoredScenario:
    region: str
    #: The station's name.
    station: str
    name: str
    #: The TOML that `capacity` reads.
    text: str

    @property
    def revision(self) -> str:
        return _revision_of(self.text)


class ScenarioChangedError(RailgraphError):
    """What is stored under a name is not what the caller last saw."""


def _revision_of(text: str) -> str:
    return sha256(text.encode()).hexdigest()[:16]


def _expect(transaction: Transaction, key: str, revision: str | None) -> None:
    for [text] in run(transaction, _TEXT, key=key):
        if revision not in (None, _revision_of(text)):
            raise ScenarioChangedError("the stored scenario has changed")


def list_scenarios(store: Store, region: str | None = None, station: str | None = None) -> list[StoredScenario]:
    """By region, station and name."""
    cypher = _OF_REGION if station is None else _OF_STATION
    rows = store.reading(lambda transaction: run(transaction, cypher, region=region, station=station))
    return [StoredScenario(*row) for row in rows]


def put_scenario(store: Store, scenario: StoredScenario, revision: str | None = None) -> None:
    """Store a scenario in place of the one of that name at its station, which must have the `revision` if given."""
    key = key_of(scenario.region, scenario.station, scenario.name)

    def put(transaction: Transaction) -> None:
        _expect(transaction, key, revision)
        run(transaction, _PUT, key=key, scenario=asdict(scenario))

    store.writing(put)


def drop_scenario(store: Store, region: str, station: str, name: str, revision: str | None = None) -> bool:
    """Delete a scenario, which must have the `revision` if given, and say whether there was one."""
    key = key_of(region, station, name)

    def drop(transaction: Transaction) -> bool:
        _expect(transaction, key, revision)
        return bool(run_for_value(transaction, _DROP, key=key))

    return store.writing(drop)
