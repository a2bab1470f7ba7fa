"""Load and audit files that were dropped on the page. A child process does the work, so the server stays small."""

import json
import os
import secrets
import shutil
import traceback
from concurrent.futures import BrokenExecutor, ThreadPoolExecutor, wait
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Lock
from typing import Annotated, Any, Literal

import psutil
from fastapi import APIRouter, Form, Request, UploadFile
from pydantic import Field

from railgraph.model.errors import RailgraphError
from railgraph.model.language import Text
from railgraph.pipeline.workers import Workers
from railgraph.web.context import Lang, RefusalError
from railgraph.web.shapes import Shape
from railgraph.web.worker import PROGRESS, audit_upload

router = APIRouter(tags=["uploads"])

_BUSY = Text("Too many uploads are waiting.\nWait for one to end.", "Очередь загрузок полна.\nДождитесь конца одной.")
_UNKNOWN = Text("There is no such upload.", "Такой загрузки нет.")
_NO_REGION = Text("The region's name is empty.", "Не указано название региона.")
_STOPPED = Text(
    "The work stopped before its end; the terminal of `railgraph serve` may say why.",
    "Работа прервалась; причина может быть видна в окне команды `railgraph serve`.",
)
_REMEMBERED = 20
_GLANCE_SECONDS = 0.1
_ENDINGS = ("done", "failed")


class LoadedDocument(Shape):
    path: str
    """Where it lies in the region, which may not be the file's name."""
    result: Literal["new", "replaced", "unchanged"]
    replaces: str | None
    """The path that the replaced document had."""


class Upload(Shape):
    id: str
    region: str
    files: int
    stage: Literal["waiting", "reading", "loading", "auditing", "done", "failed"] = "waiting"
    done: int = 0
    total: int = 0
    """Files while loading, places while auditing."""
    error: str | None = None
    counts: dict[str, int] = Field(default_factory=dict)
    """When done: documents `loaded` and `unchanged`, `stations`, and `errors`, `warnings`, `notes` and `waived`."""
    documents: list[LoadedDocument] = Field(default_factory=list)
    ignored: list[str] = Field(default_factory=list)
    """Files that are neither plans nor maps."""


class Uploads:
    """The latest uploads. One runs at a time, and the others wait their turn."""

    def __init__(self) -> None:
        self.known: dict[str, Upload] = {}
        self._lock = Lock()
        self._turns = ThreadPoolExecutor(1)
        self._child: psutil.Process | None = None

    def start(self, region: str, files: list[UploadFile], language: str) -> Upload:
        folder = TemporaryDirectory(prefix="railgraph-upload-")
        # Files lie under their numbers, so that no name from a request is ever a path.
        for number, file in enumerate(files):
            with Path(folder.name, str(number)).open("wb") as copy:
                shutil.copyfileobj(file.file, copy)
        names = [file.filename or "" for file in files]
        upload = Upload(id=secrets.token_hex(8), region=region, files=len(files))
        with self._lock:
            if len(self.known) == _REMEMBERED:
                oldest = next(iter(self.known.values()))
                if oldest.stage not in _ENDINGS:
                    folder.cleanup()
                    raise RefusalError(409, _BUSY)
                del self.known[oldest.id]
            self.known[upload.id] = upload
            self._turns.submit(self._run, upload, folder, names, language)
        return upload

    def _run(self, upload: Upload, folder: TemporaryDirectory[str], names: list[str], language: str) -> None:
        self.known[upload.id] = upload.model_copy(update={"stage": "reading"})
        ending: dict[str, Any] = {"stage": "failed", "error": _STOPPED.say(language)}
        child = Workers(1)
        try:
            with folder, Path(folder.name, PROGRESS).open("a+", encoding="ascii") as progress:
                self._child = psutil.Process(child.submit(os.getpid).result())
                work = child.submit(audit_upload, Path(folder.name), names, upload.region, language)
                while not wait([work], _GLANCE_SECONDS).done:
                    for news in progress.readlines()[-1:]:
                        self.known[upload.id] = upload.model_copy(update=json.loads(news))
                ending = work.result()
        except RailgraphError as error:
            ending["error"] = str(error)
        except BrokenExecutor:
            pass  # It was ended, by the system or with the server.
        except Exception:
            traceback.print_exc()
        finally:
            self.known[upload.id] = Upload.model_validate(upload.model_dump() | ending)
            # It may have started the embedded database, which must outlive it.
            child.close(kill=False)

    def close(self) -> None:
        self._turns.shutdown(wait=False, cancel_futures=True)
        if self._child:
            with suppress(psutil.Error):
                self._child.terminate()


@router.post("/uploads", status_code=202)
def upload(
    files: list[UploadFile], region: Annotated[str, Form(max_length=200)], request: Request, language: Lang
) -> Upload:
    """Start loading files into a region, and auditing them. A file's name is its path within the region.

    If any file is bad, none is loaded.
    """
    if not region.strip():
        raise RefusalError(400, _NO_REGION)
    uploads: Uploads = request.app.state.uploads
    return uploads.start(region.strip(), files, language)


@router.get("/uploads")
def latest(request: Request) -> list[Upload]:
    """The latest uploads, the oldest first."""
    uploads: Uploads = request.app.state.uploads
    return list(uploads.known.values())


@router.get("/uploads/{id}")
def progress(id: str, request: Request) -> Upload:
    """How far an upload has come."""
    uploads: Uploads = request.app.state.uploads
    if id not in uploads.known:
        raise RefusalError(404, _UNKNOWN)
    return uploads.known[id]
