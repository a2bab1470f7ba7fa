"""Capacity scenarios, kept in the graph as the text of their files. They outlive the documents of their stations."""

from dataclasses import asdict, dataclass

from railgraph.queries.bolt import run
from railgraph.queries.schema import key_of
from railgraph.queries.store import Store

__all__ = ["StoredScenario", "drop_scenario", "list_scenarios", "put_scenario"]

_RETURN = "RETURN s.region, s.station, s.name, s.text ORDER BY s.region, s.station, s.name"
_OF_REGION = f"MATCH (s:Scenario {{railgraph: true}}) WHERE $region IS NULL OR s.region = $region {_RETURN}"
_OF_STATION = f"""
MATCH (s:Scenario {{station: $station}}) WHERE s.railgraph = true AND ($region IS NULL OR s.region = $region) {_RETURN}
"""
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


def list_scenarios(store: Store, region: str | None = None, station: str | None = None) -> list[StoredScenario]:
    """By region, station and name."""
    cypher = _OF_REGION if station is None else _OF_STATION
    rows = store.reading(lambda transaction: run(transaction, cypher, region=region, station=station))
    return [StoredScenario(*row) for row in rows]


def put_scenario(store: Store, scenario: StoredScenario) -> None:
    """Store a scenario in place of the one of that name at its station."""
    key = key_of(scenario.region, scenario.station, scenario.name)
    store.writing(lambda transaction: run(transaction, _PUT, key=key, scenario=asdict(scenario)))


def drop_scenario(store: Store, region: str, station: str, name: str) -> bool:
    """Delete a scenario, and say whether there was one."""
    return bool(store.writing(lambda transaction: run(transaction, _DROP, key=key_of(region, station, name)))[0][0])
