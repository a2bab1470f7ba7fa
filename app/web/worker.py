"""What the child process of an upload does."""

import json
from pathlib import Path
from typing import Any

from railgraph.pipeline.audit.audit import Audit
from railgraph.pipeline.audit.outcome import Outcome
from railgraph.pipeline.audit.scope import Scope
from railgraph.pipeline.uploads import load_uploads
from railgraph.queries.store.connection import open_store
from railgraph.reports.output import say

#: The file in an upload's folder that gains a line of JSON with each step.
PROGRESS = "progress"


def load_and_audit(folder: Path, names: list[str], region: str, language: str) -> dict[str, Any]:
    """The fields of the finished upload. Each file lies in the folder under its position in `names`."""

    def _tell(stage: str, **news: object) -> None:
        with (folder / PROGRESS).open("a", encoding="ascii") as progress:
            progress.write(json.dumps({"stage": stage, **news}) + "\n")

    outcome = Outcome("audit", "", language)
    files = [(name, (folder / str(number)).read_bytes()) for number, name in enumerate(names)]
    with open_store(say) as store:
        loaded = load_uploads(store, region, files, lambda done, total: _tell("loading", done=done, total=total))
        _tell("auditing")
        scope = Scope({*loaded.loaded, *loaded.unchanged} or None, region, partial=loaded.partial)
        Audit(store, scope, outcome, say, progress=lambda done, total: _tell("auditing", done=done, total=total)).run()
    counts = outcome.summary() | {"loaded": len(loaded.loaded), "unchanged": len(loaded.unchanged)}
    documents = [
        {"path": path, "result": result, "replaces": loaded.replaced.get((within, path))}
        for result, identities in loaded.results().items()
        for within, path in identities
    ]
    return {"stage": "done", "counts": counts, "documents": documents, "ignored": loaded.ignored}
