"""The regions, and search across them."""

from typing import Annotated

from fastapi import APIRouter, Query

from railgraph.model.errors import RailgraphError
from railgraph.model.language import Text
from railgraph.model.plan import PlaceKind
from railgraph.model.spelling import fold_name
from railgraph.pipeline.update_network import overview
from railgraph.queries.read.browsing import (
    circuits_with_mark,
    count_region_findings,
    find_elements,
    find_places,
    post_of,
    stretch_of,
)
from railgraph.queries.read.findings import findings_apart
from railgraph.queries.schema.graph import key_of
from railgraph.queries.store.store import Store
from railgraph.services.circuits.marks import canonical
from railgraph.web.context import Graph, Lang, RefusalError
from railgraph.web.drawing_set import DrawingSet
from railgraph.web.shapes import Drawing, Finding, Shape, Sighting

router = APIRouter(tags=["regions"])

_UNKNOWN = Text("No region “{}” is stored.", "Региона «{}» в базе нет.")
_MOST_FINDINGS = 200
_MOST_FOUND = 50
#: The mark of a surveyed yard runs to thousands of characters.
_LONGEST_TEXT = 10_000
#: Metres of a map that are drawn before a post, and after it.
_BEFORE, _AFTER = 2000, 3000


class Place(Shape):
    id: str
    key: str
    """Its `data-id` in the drawing."""
    name: str
    code: str | None
    haul: bool
    drawn: bool
    """Whether it has a plan, drawn or surveyed."""
    errors: int
    warnings: int
    notes: int


class Region(Shape):
    name: str
    svg: str
    credit: str | None
    places: list[Place]
    """Those with the gravest findings first. Waived findings are not counted."""
    errors: int
    warnings: int
    """In the whole region. A finding about two places counts once."""
    findings: list[Finding]
    """The gravest 200 of those that belong to no one place."""
    apart: int
    """How many of those there are."""


class NamedPlace(Shape):
    id: str
    name: str
    region: str


class Found(Shape):
    stations: list[NamedPlace]
    elements: list[Sighting]
    mark: str | None
    """The text in canonical form, if it is the mark of a stored circuit."""
    more: bool
    """Whether a list was cut at 50."""


@router.get("/regions")
def regions(store: Graph) -> list[str]:
    """The names of the stored regions."""
    return store.regions()


@router.get("/region")
def region(name: str, store: Graph, language: Lang) -> Region:
    """A region's outline, and its stations and hauls with their numbers of findings."""
    from railgraph.services.drawing.region.outline import draw_region

    if name not in store.regions():
        raise RefusalError(404, _UNKNOWN, name)
    network = overview(store, name)
    places = sorted(
        network.places.values(),
        key=lambda at: (-at.errors, -at.warnings, not at.described, at.kind != "station", at.name),
    )
    errors, warnings, apart = store.reading(lambda transaction: count_region_findings(transaction, name))
    return Region(
        name=name,
        svg=draw_region(network, language=language),
        credit=network.credit or None,
        places=[
            Place(
                id=key_of(name, at.kind.value, at.key),
                haul=at.kind is PlaceKind.HAUL,
                drawn=at.described,
                **{key: getattr(at, key) for key in ("key", "name", "code", "errors", "warnings", "notes")},
            )
            for at in places
        ],
        errors=errors,
        warnings=warnings,
        findings=findings(name, store, language),
        apart=apart,
    )


@router.get("/region/findings")
def findings(
    name: str, store: Graph, language: Lang, limit: Annotated[int, Query(ge=1, le=10**6)] = _MOST_FINDINGS
) -> list[Finding]:
    """The gravest of a region's findings that belong to no one place, such as a map's own."""
    return DrawingSet(language).findings(store.reading(lambda transaction: findings_apart(transaction, name, limit)))


@router.get("/region/stretch")
def stretch(name: str, document: str, id: str, store: Graph, language: Lang) -> Drawing | None:
    """The line around a section's start, a post or an object of a map. Null if no such thing of a map is stored."""
    found = store.reading(lambda transaction: post_of(transaction, name, document, id))
    if found is None:
        return None
    (section, at), drawing_set = found, DrawingSet(language)
    span = max(at - _BEFORE, min(at, 0)), at + _AFTER
    drawing_set.add_map(document, store.reading(lambda work: stretch_of(work, name, document, section, span)), span)
    return drawing_set.drawings()[0]


def _stored_mark(store: Store, text: str) -> str | None:
    try:
        mark = canonical(text)
    except RailgraphError:
        return None
    return mark if store.reading(lambda transaction: circuits_with_mark(transaction, mark, 0, 1)) else None


@router.get("/search")
def search(text: Annotated[str, Query(max_length=_LONGEST_TEXT)], store: Graph, language: Lang) -> Found:
    """Stations by code or part of a name, elements and circuits by whole name, and a mark by any walk of it."""
    text = text.strip()
    stations = store.reading(lambda transaction: find_places(transaction, text, _MOST_FOUND + 1))
    spots = store.reading(lambda transaction: find_elements(transaction, {text, fold_name(text)}, _MOST_FOUND + 1))
    return Found(
        stations=[NamedPlace(id=id, name=name, region=within) for id, name, within in stations[:_MOST_FOUND]],
        elements=[Sighting.of(spot, language) for spot in sorted(spots[:_MOST_FOUND], key=lambda spot: spot.station)],
        mark=_stored_mark(store, text),
        more=max(len(stations), len(spots)) > _MOST_FOUND,
    )
