"""Sort findings into new, still open and fixed, against the JSON of an earlier audit."""

import json
import os
from collections import defaultdict, deque
from collections.abc import Callable, Mapping

from railgraph.model.errors import InputError
from railgraph.model.finding import by_content, by_path
from railgraph.pipeline.audit.outcome import Record
from railgraph.pipeline.files.reading import read_text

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


def heirs_of(baseline: list[Record], records: list[Record], plans: Mapping[str, set[str]]) -> dict[str | None, str]:
    """The audited region that each of the baseline's has become; `plans` has the names of each one's plans.

    A folder may have been copied or renamed since, so a new region succeeds the one that it has most in common with.
    """
    fingerprints: defaultdict[str | None, set[str]] = defaultdict(set)
    names: defaultdict[str | None, set[str]] = defaultdict(set)
    for record in baseline:
        fingerprints[record.get("region")].add(by_path(record["fingerprint"]))
        names[record.get("region")].update(place["document"] for place in record["where"])
    heirs: dict[str | None, str] = {region: region for region in plans if region in names}
    likeness = {}
    for new in sorted(plans.keys() - heirs.keys()):
        found = {by_path(record["fingerprint"]) for record in records if record["region"] == new}
        for old in names:
            likeness[old, new] = len(fingerprints[old] & found), len(names[old] & plans[new])
    for old, new in sorted(likeness, key=likeness.__getitem__, reverse=True):
        if any(likeness[old, new]) and old not in heirs and new not in heirs.values():
            heirs[old] = new
    return heirs


def compare(
    records: list[Record],
    baseline: list[Record],
    heirs: Mapping[str | None, str],
    looked_for: Callable[[Record], bool],
) -> list[Record]:
    """Give each record its status, and return those of the baseline that were `looked_for` and are gone."""
    left = list(baseline)
    for record in records:
        record["status"] = "new"
    for half in (by_path, by_content):
        earlier: defaultdict[tuple[str | None, str | None], deque[Record]] = defaultdict(deque)
        for record in left:
            earlier[heirs.get(record.get("region")), half(record["fingerprint"])].append(record)
        for record in records:
            key = half(record["fingerprint"])
            if key and record["status"] == "new" and (twins := earlier[record["region"], key]):
                record["status"] = "open"
                twins.popleft()
        left = [record for twins in earlier.values() for record in twins]
    return [
        {
            **{key: record[key] for key in ("code", "severity", "message", "fingerprint")},
            "where": [{key: place.get(key) for key in ("document", "id", "line")} for place in record["where"]],
            "region": heirs.get(record.get("region")) or record.get("region"),
            "station": record.get("station"),
            "waived": False,
            "waiver": None,
            "status": "fixed",
        }
        for record in left
        if looked_for(record)
    ]
