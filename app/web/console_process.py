"""Run the console's queries in a child process.

The driver takes in a whole row before its size can be known, and one row may hold millions of values. A child can be
ended when it grows too large, and the server cannot.
"""

import json
from contextlib import suppress
from dataclasses import replace
from itertools import accumulate
from multiprocessing import connection, get_context
from threading import Lock
from typing import Any, NamedTuple

import psutil

from railgraph.asking import answer_to
from railgraph.model.errors import DatabaseError, RailgraphError
from railgraph.queries.address import Address
from railgraph.queries.bolt import Connection
from railgraph.queries.console import NotReadingError, Rows
from railgraph.queries.store import Store
from railgraph.web.limits import CONSOLE_CHARACTERS, CONSOLE_MEGABYTES, CONSOLE_ROWS

__all__ = ["ConsoleProcess", "Order"]

_TOO_LARGE = "the answer is too large to show\nReturn fewer values, and rows in place of one long list."
_GLANCE_SECONDS = 0.01


class Order(NamedTuple):
    address: Address
    cypher: str
    parameters: dict[str, Any]
    seconds: float


def _rows(order: Order) -> Rows:
    with Connection(order.address) as line:
        answer = answer_to(Store(line), order.cypher, order.parameters, CONSOLE_ROWS, order.seconds)
    kept = sum(size <= CONSOLE_CHARACTERS for size in accumulate(len(json.dumps(row)) for row in answer.rows))
    if kept == len(answer.rows):
        return answer
    if not kept:
        raise RailgraphError(_TOO_LARGE)
    return replace(answer, rows=answer.rows[:kept], nodes=answer.nodes[:kept], truncated=True)


def _serve(pipe: connection.Connection) -> None:
    """Answer each order with its rows, or with an error's class and argument, until the server has gone."""
    with suppress(EOFError, ConnectionError, KeyboardInterrupt):
        while True:
            try:
                pipe.send(_rows(pipe.recv()))
            except NotReadingError as error:
                pipe.send((NotReadingError, error.what))
            except RailgraphError as error:
                pipe.send((DatabaseError if isinstance(error, DatabaseError) else RailgraphError, str(error)))


class ConsoleProcess:
    """The child starts with the first query and stays for the next. It runs one at a time."""

    def __init__(self) -> None:
        self._lock = Lock()
        self._child: tuple[psutil.Process, connection.Connection] | None = None

    def _start(self) -> tuple[psutil.Process, connection.Connection]:
        context = get_context("spawn")
        ours, theirs = context.Pipe()
        with theirs:
            child = context.Process(target=_serve, args=[theirs], daemon=True)
            child.start()
        return psutil.Process(child.pid), ours

    def ask(self, order: Order) -> Rows:
        with self._lock:
            child, pipe = self._child or self._start()
            self._child = None
            try:
                pipe.send(order)
                while not pipe.poll(_GLANCE_SECONDS):
                    if child.memory_info().rss > CONSOLE_MEGABYTES * 1e6:
                        child.kill()
                        raise RailgraphError(_TOO_LARGE)
                answer = pipe.recv()
                # One that has grown would leave the next query too little room. It ends when its pipe closes.
                if child.memory_info().rss < CONSOLE_MEGABYTES * 1e6 / 2:
                    self._child = child, pipe
            except (EOFError, OSError, psutil.Error):
                raise RailgraphError("the query's process ended before its answer\nRun the query again.") from None
            finally:
                if self._child is None:
                    pipe.close()
        if isinstance(answer, Rows):
            return answer
        kind, argument = answer
        raise kind(argument)
