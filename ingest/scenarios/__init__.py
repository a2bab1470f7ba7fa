"""Capacity scenarios, as TOML and as XLSX workbooks."""

from railgraph.ingest.io.workbooks import is_workbook
from railgraph.ingest.scenarios.shape import as_table, scenario_from
from railgraph.ingest.scenarios.toml import read_toml, write_toml
from railgraph.ingest.scenarios.workbook import read_workbook, write_workbook
from railgraph.model.scenario import Scenario

__all__ = ["as_table", "read_scenario", "scenario_from", "write_toml", "write_workbook"]


def read_scenario(content: bytes, path: str) -> Scenario:
    """The scenario in a file, whose format is told by its content."""
    return read_workbook(content, path) if is_workbook(content) else read_toml(content, path)
