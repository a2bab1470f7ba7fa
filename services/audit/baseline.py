"""Sort findings into new, still open and fixed, against those of an earlier audit."""

from collections import defaultdict, deque
from collections.abc import Callable, Mapping
from typing import NamedTuple

from railgraph.model.finding import by_content, by_path, lie_apart
from railgraph.services.audit.records import Record


class Baseline(NamedTuple):
    records: list[Record]
    #: The regions that it audited, those with no finding too.
    regions: list[str]


def heirs_of(baseline: Baseline, records: list[Record], plans: Mapping[str, set[str]]) -> dict[str | None, str]:
    """The audited region that each of the baseline's has become; `plans` has the names of each one's plans.

    A folder may have been copied or renamed since, so a new region succeeds the one that it has most in common with.
    """
    fingerprints: defaultdict[str | None, set[str]] = defaultdict(set)
    names: defaultdict[str | None, set[str]] = defaultdict(set)
    for record in baseline.records:
        fingerprints[record.get("region")].add(by_path(record["fingerprint"]))
        names[record.get("region")].update(place["document"] for place in record["where"])
    heirs: dict[str | None, str] = {region: region for region in plans if region in names or region in baseline.regions}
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
            twins = earlier[record["region"], key] if key and record["status"] == "new" else None
            if twins and not lie_apart(twins[0]["fingerprint"], record["fingerprint"]):
                record["status"] = "open"
                twins.popleft()
        left = [record for twins in earlier.values() for record in twins]
    return [
        {
            **{key: record[key] for key in ("code", "severity", "message", "fingerprint")},
            "where": [{key: place.get(key) for key in ("document", "id", "line")} for place in record["where"]],
            **{key: record.get(key) for key in ("latitude", "longitude", "url")},
            "region": heirs.get(record.get("region")) or record.get("region"),
            "station": record.get("station"),
            "waived": False,
            "waiver": None,
            "status": "fixed",
        }
        for record in left
        if looked_for(record)
    ]
