"""Routes, as derived from a plan."""

from dataclasses import dataclass, field
from enum import StrEnum

__all__ = ["DerivedRoute", "RouteKind", "RouteTable"]


class RouteKind(StrEnum):
    TRAIN = "train"
    SHUNTING = "shunting"


@dataclass(slots=True)
class DerivedRoute:
    #: Unique in the plan, and free of the order of the file.
    id: str
    kind: RouteKind
    #: The ids of its first and last elements.
    start: str
    end: str
    #: From 1, among the routes of its kind between the same two elements; the first is the main one.
    variant: int
    #: Each switch and slip by id, in the order of travel, with "straight" or "diverging".
    switches: dict[str, str]
    #: Ids in the order of travel, the start and the end among the elements.
    elements: tuple[str, ...]
    tracks: tuple[str, ...]
    circuits: tuple[str, ...]
    #: Metres, if each track has a length.
    length: float | None


@dataclass(slots=True)
class RouteTable:
    routes: list[DerivedRoute] = field(default_factory=list)
    #: The ids of the elements from which the search was cut short, so that they have more routes than are listed.
    cut: list[str] = field(default_factory=list)
