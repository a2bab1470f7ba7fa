"""Run the console's queries in child processes.

The driver takes in a whole row before its size can be known, and one row may hold millions of values. A child can be
ended when it grows too large, and the server cannot.
"""

import json
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from itertools import accumulate
from multiprocessing import connection, get_context
from queue import Empty, Full, LifoQueue
from typing import Any, NamedTuple, TypeVar, cast

import psutil

from railgraph.model.errors import DatabaseError, RailgraphError
from railgraph.pipeline.named_queries import answer_to
from railgraph.queries.read.console import NotReadingError, Rows
from railgraph.queries.server.address import Address
from railgraph.queries.server.bolt import Connection
from railgraph.queries.store.store import Store
from railgraph.reports.output import as_csv
from railgraph.web.limits import CONSOLE_CHARACTERS, CONSOLE_MEGABYTES, CONSOLE_ROWS

_TOO_LARGE = (
    "the answer is too large for the console\n"
    "Return fewer values, and rows in place of one long list; or run it with `railgraph query`."
)
_GLANCE_SECONDS = 0.01
#: How long past its limit a query is waited for. That covers a child's start, planning, and the database's late look.
_GRACE_SECONDS = 20

_Answer = TypeVar("_Answer")
_Child = tuple[psutil.Process, connection.Connection]


class QueryTask(NamedTuple):
    address: Address
    cypher: str
    parameters: dict[str, Any]
    seconds: float


class CsvFile(NamedTuple):
    content: bytes
    rows: int


def _csv(task: QueryTask) -> CsvFile:
    """All the rows, with the byte-order mark by which spreadsheets tell UTF-8."""
    with Connection(task.address) as line:
        answer = answer_to(Store(line), task.cypher, task.parameters, None, task.seconds)
    return CsvFile(as_csv(answer.columns, answer.rows).encode("utf-8-sig"), len(answer.rows))


def _rows(task: QueryTask) -> Rows:
    with Connection(task.address) as line:
        answer = answer_to(Store(line), task.cypher, task.parameters, CONSOLE_ROWS, task.seconds)
    kept = sum(size <= CONSOLE_CHARACTERS for size in accumulate(len(json.dumps(row)) for row in answer.rows))
    if kept == len(answer.rows):
        return answer
    if not kept:
        raise RailgraphError(_TOO_LARGE)
    return replace(answer, rows=answer.rows[:kept], nodes=answer.nodes[:kept], truncated=True)


def _serve(pipe: connection.Connection) -> None:
    """Answer each task, or send an error's class and argument, until the server has gone."""
    with suppress(EOFError, ConnectionError, KeyboardInterrupt):
        while True:
            try:
                work, task = pipe.recv()
                pipe.send((None, work(task)))
            except NotReadingError as error:
                pipe.send((NotReadingError, error.what))
            except RailgraphError as error:
                pipe.send((DatabaseError if isinstance(error, DatabaseError) else RailgraphError, str(error)))


def _start() -> _Child:
    context = get_context("spawn")
    ours, theirs = context.Pipe()
    with theirs:
        child = context.Process(target=_serve, args=[theirs], daemon=True)
        child.start()
    return psutil.Process(child.pid), ours


def _await_answer(child: psutil.Process, pipe: connection.Connection, seconds: float) -> None:
    deadline = time.monotonic() + seconds + _GRACE_SECONDS
    while not pipe.poll(_GLANCE_SECONDS):
        if child.memory_info().rss > CONSOLE_MEGABYTES * 1e6:
            child.kill()
            raise RailgraphError(_TOO_LARGE)
        if time.monotonic() > deadline:
            child.kill()
            cure = "It may still be working on it; `railgraph db stop` ends that."
            raise RailgraphError(f"the database did not stop the query after {seconds:g} s\n{cure}")


class ConsoleProcesses:
    """Each running query has a child of its own, so none waits for another. One child stays for the next query."""

    def __init__(self) -> None:
        self._idle: LifoQueue[_Child] = LifoQueue(1)

    def rows(self, task: QueryTask) -> Rows:
        return self._ask(_rows, task)

    def csv(self, task: QueryTask) -> CsvFile:
        return self._ask(_csv, task)

    def _ask(self, work: Callable[[QueryTask], _Answer], task: QueryTask) -> _Answer:
        try:
            child, pipe = self._idle.get_nowait()
        except Empty:
            child, pipe = _start()
        stays = False
        try:
            pipe.send((work, task))
            _await_answer(child, pipe, task.seconds)
            error, answer = pipe.recv()
            # One that has grown would leave the next query too little room. It ends when its pipe closes.
            if child.memory_info().rss < CONSOLE_MEGABYTES * 1e6 / 2:
                with suppress(Full):
                    self._idle.put_nowait((child, pipe))
                    stays = True
        except (EOFError, OSError, psutil.Error):
            raise RailgraphError("the query's process ended before its answer\nRun the query again.") from None
        finally:
            if not stays:
                pipe.close()
        if error:
            raise error(answer)
        return cast(_Answer, answer)
