"""What a writer has to say, if its format has no place for zones, overlaps or flank protection."""

from collections import Counter
from collections.abc import Iterable

from railgraph.model.plan import Plan


def design_losses(plans: Iterable[Plan]) -> list[str]:
    counts: Counter[str] = Counter()
    for plan in plans:
        for track in plan.tracks.values():
            counts.update({f"The {zone.kind}s of tracks are left out" for zone in track.zones})
        counts["Overlaps are left out"] += len(plan.overlaps)
        counts["The flank protection of switches is left out"] += len(plan.flanks)
    return [f"{loss} ({count})." for loss, count in sorted(counts.items()) if count]
