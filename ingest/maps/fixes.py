"""Read a run's satellite fixes, from a table, GPX or NMEA."""

from railgraph.ingest.maps.coordinates import GROUND_COLUMNS, read_ground
from railgraph.ingest.maps.receivers import read_recording
from railgraph.ingest.tables import Table, read_table
from railgraph.model.errors import InputError
from railgraph.model.rides import Fixes

__all__ = ["POSITION_COLUMNS", "read_fixes"]

POSITION_COLUMNS = {
    "latitude": (*GROUND_COLUMNS["latitude"], "gps lat", "gps latitude", "lat dd", "latitude degrees"),
    "longitude": (*GROUND_COLUMNS["longitude"], "gps lon", "gps longitude", "lon dd", "longitude degrees"),
}
_COLUMNS = {**POSITION_COLUMNS, "time": ("время",), "timestamp": ("datetime", "utc", "дата и время")}
#: What loggers write in both columns while they have no fix.
_NO_POSITION = frozenset({"nan", "na", "n/a", "null", "none", "-"})


def _plain_degrees(table: Table, key: str, limit: float) -> list[float] | None:
    """A column that holds nothing but decimal degrees, as most do; it is read several times faster."""
    if table.units[key]:
        return None
    index = table.columns[key]
    try:
        cells = [row.cells[index] for row in table.rows]
        angles = [float(cell.replace(",", ".")) for cell in cells]
    except (ValueError, IndexError):
        return None
    return angles if "_" not in "".join(cells) and all(0 < abs(angle) <= limit for angle in angles) else None


def _tabled(table: Table) -> Fixes:
    clock = "timestamp" if "timestamp" in table.columns else "time"
    timed = clock in table.columns
    times = [(row.text(clock) or None) if timed else None for row in table.rows]
    if (north := _plain_degrees(table, "latitude", 90)) and (east := _plain_degrees(table, "longitude", 180)):
        return Fixes(north, east, times)
    fixes = Fixes()
    for row, time in zip(table.rows, times, strict=True):
        if len(row.cells) == 1 and not any(map(str.isdigit, row.cells[0])):
            fixes.remarks = ["rows of one cell and no number are skipped"]
        else:
            lost = all(row.text(key).lower() in _NO_POSITION for key in POSITION_COLUMNS)
            fixes.add(None if lost else read_ground(row), time)
    return fixes


def read_fixes(content: bytes, path: str) -> Fixes:
    """The format is told by the content. A fix with no position keeps its place in the run."""
    if recording := read_recording(content, path):
        if not recording.fixes.times:
            raise InputError(path, "holds no fixes", "A run is GPX points, or RMC, GGA, GLL or GNS sentences.")
        return recording.fixes
    return _tabled(read_table(content, path, _COLUMNS, POSITION_COLUMNS))
