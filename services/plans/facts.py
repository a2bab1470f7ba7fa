"""What a rule is given to look at."""

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import Any, TypeVar, cast

from railgraph.model.circuit import Circuit
from railgraph.model.items import Element, Item, Value
from railgraph.model.kinds import Kind
from railgraph.model.plan import Plan
from railgraph.services.circuits.derive import circuit_at
from railgraph.services.plans.inheritance import Inheritance

_Shared = TypeVar("_Shared")


class Subject:
    """One plan with its circuits, and the look-ups that rules share."""

    def __init__(self, plan: Plan, circuits: list[Circuit], brief: Mapping[str, Any] | None = None) -> None:
        self.plan = plan
        self.circuits = circuits
        #: The design brief by its keys, if one was given.
        self.brief = brief
        #: Ids that failed a structure rule with an error. Later hits on them, or on their circuits, are dropped.
        self.broken: set[str] = set()
        self._inheritance = Inheritance(plan)
        self._shared: dict[Callable[[Subject], Any], Any] = {}

    @cached_property
    def circuit_at(self) -> dict[str, Circuit]:
        """The circuit of each track, and of each element but a joint."""
        return circuit_at(self.circuits)

    def side(self, joint: str, port: int) -> Circuit | None:
        """The circuit at one port of a joint."""
        track = self.plan.links.get((joint, port))
        return self.circuit_at[track.id] if track else None

    def elements(self, *kinds: Kind) -> Iterator[Element]:
        """The sound elements of these kinds."""
        return (e for e in self.plan.elements.values() if e.kind in kinds and e.id not in self.broken)

    def value(self, item: Item, key: str) -> Value | None:
        """An attribute, the item's own or inherited."""
        return self._inheritance.value(item, key)

    def shared(self, work: Callable[["Subject"], _Shared]) -> _Shared:
        """The result of `work`, computed once for all the rules that ask."""
        if work not in self._shared:
            self._shared[work] = work(self)
        return cast("_Shared", self._shared[work])
