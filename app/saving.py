"""Write a document to a file, and say what the format could not hold."""

from pathlib import Path

from railgraph.files import render, write_bytes
from railgraph.model.document import Document
from railgraph.output import say

__all__ = ["save"]


def save(document: Document, target: Path, format: str) -> None:
    written = render(document, format)
    write_bytes(target, written.content)
    for loss in written.losses:
        say(f"{target}: {loss}")
