"""Room on the embedded server's disk. Neo4j halts when a write fails, so it is not let come to that."""

import shutil
from contextlib import suppress
from pathlib import Path

from railgraph.model.errors import DatabaseError

#: More than a new database takes, or the log of one transaction.
_RESERVE = 50_000_000


def require_room(home: Path | None) -> None:
    """Refuse a full disk. A server with no home is someone else's to look after."""
    with suppress(OSError):
        if home and (free := shutil.disk_usage(home).free) < _RESERVE:
            cause = f"the disk that holds {home} is full: {free // 1_000_000} MB are free"
            raise DatabaseError(f"{cause}\nFree some space, and run the command again. What was stored is kept.")
