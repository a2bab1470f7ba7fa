"""What the child process of an upload does."""

import json
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import Any

from railgraph.pipeline.load.loader import Loaded, Progress
from railgraph.pipeline.load_and_audit import AuditRequest, Listener, load_and_audit
from railgraph.pipeline.uploads import uploaded
from railgraph.queries.store.connection import open_store
from railgraph.reports.output import say

#: The file in an upload's folder that gains a line of JSON with each step.
PROGRESS = "progress"


class _Page(Listener):
    """Tells the page of each step."""

    result: Loaded

    def __init__(self, folder: Path) -> None:
        self._file = folder / PROGRESS

    def _tell(self, verb: str, **news: int) -> None:
        with self._file.open("a", encoding="ascii") as progress:
            progress.write(json.dumps({"stage": verb.lower(), **news}) + "\n")

    def say(self, message: str) -> None:
        say(message)

    def progress(self, verb: str, things: str) -> AbstractContextManager[Progress]:
        self._tell(verb)
        return nullcontext(lambda done, total: self._tell(verb, done=done, total=total))

    def loaded(self, loaded: Loaded) -> None:
        self.result = loaded


def audit_upload(folder: Path, names: list[str], region: str, language: str) -> dict[str, Any]:
    """The fields of the finished upload. Each file lies in the folder under its position in `names`."""
    files, page = [(name, (folder / str(number)).read_bytes()) for number, name in enumerate(names)], _Page(folder)
    with open_store(say) as store:
        outcome = load_and_audit(store, uploaded(store, region, files), AuditRequest(language, region), page)
    loaded = page.result
    counts = outcome.summary() | {"loaded": len(loaded.loaded), "unchanged": len(loaded.unchanged)}
    documents = [
        {"path": path, "result": result, "replaces": loaded.replaced.get((within, path))}
        for result, identities in loaded.results().items()
        for within, path in identities
    ]
    return {"stage": "done", "counts": counts, "documents": documents, "ignored": loaded.ignored}
