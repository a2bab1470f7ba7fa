"""Sort findings into new, still open and fixed, against the JSON of an earlier audit."""

import json
import os
from collections import defaultdict, deque
from collections.abc import Callable

from railgraph.files import read_text
from railgraph.model.errors import InputError
from railgraph.outcome import Record

__all__ = ["compare", "read_baseline"]

_CURE = "A baseline is what `railgraph audit --format json --output FILE` wrote."


def _is_record(record: object) -> bool:
    return (
        isinstance(record, dict)
        and all(isinstance(record.get(key), str) for key in ("code", "message", "fingerprint"))
        and record.get("severity") in ("error", "warning", "note")
        and isinstance(record.get("where"), list)
        and all(isinstance(place, dict) and isinstance(place.get("document"), str) for place in record["where"])
        and all(isinstance(record.get(key), str | None) for key in ("region", "station"))
    )


def read_baseline(path: str | os.PathLike[str]) -> list[Record]:
    file = os.fspath(path)
    try:
        whole = json.loads(read_text(path))
    except json.JSONDecodeError as error:
        raise InputError(file, f"not valid JSON: {error.msg}", _CURE, error.lineno, error.colno) from None
    findings = whole.get("findings") if isinstance(whole, dict) else None
    if not isinstance(findings, list):
        raise InputError(file, 'has no list of "findings"', _CURE)
    for number, record in enumerate(findings, 1):
        if not _is_record(record):
            raise InputError(file, f"finding {number} lacks its code, severity, message, fingerprint or where", _CURE)
    return findings


def compare(records: list[Record], baseline: list[Record], looked_for: Callable[[Record], bool]) -> list[Record]:
    """Give each record its status, and return those of the baseline that were `looked_for` and are gone."""
    earlier: defaultdict[str, deque[Record]] = defaultdict(deque)
    for record in baseline:
        earlier[record["fingerprint"]].append(record)
    for record in records:
        record["status"] = "new"
    # A region's folder may have been renamed since, so its name only settles which of two twins is meant.
    for same_region in (True, False):
        for record in records:
            twins = earlier[record["fingerprint"]] if record["status"] == "new" else deque()
            for twin in twins:
                if not same_region or twin.get("region") == record["region"]:
                    twins.remove(twin)
                    record["status"] = "open"
                    break
    return [
        {
            **{key: record[key] for key in ("code", "severity", "message", "fingerprint")},
            "where": [{key: place.get(key) for key in ("document", "id", "line")} for place in record["where"]],
            **{key: record.get(key) for key in ("region", "station")},
            "waived": False,
            "waiver": None,
            "status": "fixed",
        }
        for twins in earlier.values()
        for record in twins
        if looked_for(record)
    ]
