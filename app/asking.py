"""Run a named query on parameters as people type them."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from railgraph.queries.library import NamedQuery
from railgraph.services.marks import canonical

if TYPE_CHECKING:
    from railgraph.queries.store import Rows, Store

__all__ = ["ask", "bind"]


def bind(query: NamedQuery, given: Mapping[str, str]) -> dict[str, Any]:
    """The query's parameters; any walk of a layout will do for its mark."""
    marks = {parameter.name for parameter in query.parameters if parameter.type == "mark"}
    return query.bind({key: canonical(text) if key in marks else text for key, text in given.items()})


def ask(store: "Store", query: NamedQuery, values: Mapping[str, Any], limit: int | None = None) -> "Rows":
    """The query's rows. A mistyped station, region or document is an error, not an empty answer."""
    answer = store.query(query.cypher, values, limit=limit)
    if not answer.rows:
        store.check_names(values)
    return answer
