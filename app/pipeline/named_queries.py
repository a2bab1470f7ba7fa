"""Run a named query on parameters as people type them."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from railgraph.pipeline.computed_queries import COMPUTED
from railgraph.queries.library import NamedQuery, named_query
from railgraph.queries.read.console import Rows
from railgraph.queries.read.names import refuse_namesakes
from railgraph.queries.store.store import Store
from railgraph.services.circuits.marks import canonical


def bind(query: NamedQuery, given: Mapping[str, str]) -> dict[str, Any]:
    """The query's parameters; any walk of a layout will do for its mark."""
    marks = {parameter.name for parameter in query.parameters if parameter.type == "mark"}
    return query.bind({key: canonical(text) if key in marks else text for key, text in given.items()})


def answer_to(
    store: Store, cypher: str, values: Mapping[str, Any], limit: int | None, timeout: float | None = None
) -> Rows:
    """The rows of read-only Cypher. If it is the text of a query that Python finishes, they are the finished rows."""
    computed = next((how for name, how in COMPUTED.items() if named_query(name).cypher.split() == cypher.split()), None)
    if computed is None:
        return store.query(cypher, values, limit=limit, timeout=timeout)
    begun = store.query(cypher, values, timeout=timeout).rows
    rows = [row for found in begun for row in computed.rows(store, found, values)]
    return Rows(computed.columns, rows[:limit], truncated=limit is not None and len(rows) > limit)


def ask(store: Store, query: NamedQuery, values: Mapping[str, Any], limit: int | None = None) -> Rows:
    """The query's rows. A mistyped station, region or document is an error, not an empty answer."""
    store.reading(partial(refuse_namesakes, parameters=values))
    answer = answer_to(store, query.cypher, values, limit)
    if not answer.rows:
        store.check_names(values)
    return answer
