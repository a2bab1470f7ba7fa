"""The capacity of parks, humps and lead tracks."""

from collections.abc import Iterable
from contextlib import suppress

from railgraph.model.language import Text
from railgraph.model.parts import StationTrack, TrackPark, TrackUse
from railgraph.model.routes import RoutingError
from railgraph.model.scenario import Coefficients, ParkRow, SortingRow, Work
from railgraph.model.scenario_results import DAY, Budget, Flow, Part, PartKind, Term
from railgraph.services.capacity.schemes import Scheme, blaming, needed
from railgraph.services.capacity.variants import PARK_FLOWS
from railgraph.services.routing.corrections import park_named, track_named

__all__ = ["HUMP_HOSTILE", "assess_park", "assess_sorting", "coefficients_of", "receiving"]

HUMP_HOSTILE = 0.97


def coefficients_of(row: Coefficients, work: Work, hostile: float | None = None) -> tuple[float, float]:
    """α and ρ: the row's own, else the scenario's, else those of no effect. `hostile` comes before the scenario's."""
    failures = work.coefficients.failures if row.failures is None else row.failures
    return row.hostile or hostile or work.coefficients.hostile or 1.0, failures or 0.0


def receiving(tracks: Iterable[StationTrack]) -> list[str]:
    return [track.name for track in tracks if track.use is TrackUse.RECEIVING]


def _listed_tracks(names: list[str], scheme: Scheme) -> list[str]:
    """Those that are still open."""
    tracks = [track_named(scheme.parts, name) for name in names]
    return list(dict.fromkeys(track.name for track in tracks if track not in scheme.parts.closed))


def _derived_park(name: str, scheme: Scheme, unedited: Scheme) -> tuple[Text, list[str]]:
    """A park is named after a track, which an edit may close; so it is known again by the tracks that it keeps."""
    with suppress(RoutingError):
        before = park_named(unedited.parts, name)
        kept = {track.name for track in before.tracks}
        heirs: list[TrackPark] = [park for park in scheme.parts.parks if any(t.name in kept for t in park.tracks)]
        others = {track.name for park in unedited.parts.parks for track in park.tracks} - kept
        tracks = [track for park in heirs for track in park.tracks if track.name not in others]
        return unedited.title(before.name), receiving(tracks)
    park = park_named(scheme.parts, name)
    return scheme.title(park.name), receiving(park.tracks)


def _budget(row: ParkRow | SortingRow, terms: list[Term], coefficients: tuple[float, float], tracks: int) -> Budget:
    budget = Budget(terms, [Term(1, row.constant_minutes)] if row.constant_minutes else [], *coefficients, tracks)
    if budget.constant_minutes >= DAY * tracks:
        day = f"a day has {DAY}" + f" on each of its {tracks} tracks" * (tracks > 1)
        raise row.origin.error(f"constant work takes {budget.constant_minutes:g} minutes, and {day}", "Lessen it.")
    return budget


def assess_park(row: ParkRow, work: Work, scheme: Scheme, unedited: Scheme) -> Part:
    needed(row, "name")
    name = Text(row.name or "", row.name or "")
    if row.tracks and row.count:
        raise row.origin.error("gives both tracks and count", "Keep one of the two.")
    tracks: list[str] = []
    with blaming(row):
        if row.tracks:
            tracks = _listed_tracks(row.tracks, scheme)
        elif not row.count:
            name, tracks = _derived_park(name.en, scheme, unedited)
    if not (row.count or tracks):
        cure = (
            "List its tracks, or give their count."
            if scheme is unedited
            else "The edits close them all or cut them off."
        )
        raise row.origin.error("has no open receiving-departure track", cure)
    terms = []
    for sort in PARK_FLOWS:
        trains, minutes = getattr(row, sort), getattr(row, f"{sort}_minutes")
        if trains:
            needed(row, sort, f"{sort}_minutes")
        if minutes is not None:
            terms.append(Term(trains or 0.0, minutes, row.category or "", sort))
    budget = _budget(row, terms, coefficients_of(row, work), row.count or len(tracks))
    return Part(PartKind.PARK, name, budget, Flow(budget.trains, budget.capacity), row.origin.line, tuple(tracks))


def assess_sorting(kind: PartKind, row: SortingRow, work: Work) -> Part:
    needed(row, "name", "minutes")
    coefficients = coefficients_of(row, work, HUMP_HOSTILE if kind is PartKind.HUMP else None)
    budget = _budget(row, [Term(row.trains or 0.0, row.minutes or 0.0, row.category or "")], coefficients, 1)
    name = Text(row.name or "", row.name or "")
    return Part(kind, name, budget, Flow(budget.trains, budget.capacity), row.origin.line, cars=row.cars)
