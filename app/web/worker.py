"""The child process of an upload. It tells its progress on stdout, a line of JSON at a time."""

import json
import sys
from pathlib import Path

from railgraph.model.errors import RailgraphError
from railgraph.pipeline.audit.audit import Audit
from railgraph.pipeline.audit.outcome import Outcome
from railgraph.pipeline.audit.scope import Scope
from railgraph.pipeline.uploads import load_uploads
from railgraph.queries.store.connection import open_store
from railgraph.reports.output import say


def _tell(stage: str, **news: object) -> None:
    print(json.dumps({"stage": stage, **news}), flush=True)


def _load_and_audit(folder: Path) -> None:
    order = json.loads((folder / "order.json").read_bytes())
    region, outcome = order["region"], Outcome("audit", "", order["language"])
    files = [(name, (folder / str(number)).read_bytes()) for number, name in enumerate(order["names"])]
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
    _tell("done", counts=counts, documents=documents, ignored=loaded.ignored)


if __name__ == "__main__":
    try:
        _load_and_audit(Path(sys.argv[1]))
    except RailgraphError as error:
        _tell("failed", error=str(error))
