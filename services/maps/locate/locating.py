"""Where on a map each fix is, which way the train runs, and what lies ahead of it."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise, repeat
from typing import NamedTuple

import numpy as np

from railgraph.model.kilometres import Ruler
from railgraph.model.maps import LIMITING, TRACKS, Map, MapObject, MapSection, Post
from railgraph.services.maps.chords import Floats, Indexes, flatten
from railgraph.services.maps.locate.snapping import BoundKilometres, is_scattered

#: How far ahead objects are listed, in metres.
HORIZON = 5000.0
#: Metres that a train must run before its direction is believed, since the fixes of a standing one wander.
_MOVEMENT = 20.0
#: Fixes further apart than so many metres are not taken for one movement.
_LONGEST_MOVE = 20_000.0
#: Metres within which a fix is at the next post, so that rounding does not put it before the jump there.
_AT_POST = 0.5
#: The main tracks, run rightly and the wrong way.
_MAIN = (1, 2, 1 + TRACKS, 2 + TRACKS)


class Whereabouts(NamedTuple):
    section: MapSection
    #: Metres: that of `post`, and the true metres from there.
    coordinate: float
    #: The coordinate of the post that it counts from, which tells the tail of a long kilometre from the next one.
    post: int
    #: Metres from the straight line between the posts.
    offset: float
    #: 1 up the kilometres, -1 down them, 0 if nothing tells.
    way: int
    #: The track whose objects are listed.
    track: int
    #: The least speed of the objects that the train is inside, as the map stores it.
    speed_limit: int | None
    #: Answers share this list and the next only if they also share their section, way and track.
    inside: Sequence[MapObject]
    #: The nearest first, and the metres along the ground to each.
    ahead: Sequence[MapObject]
    distances: Sequence[int]


class _Met(NamedTuple):
    """An object as a train meets it: in the ruler's metres, negated for a train that runs down the kilometres."""

    start: int
    end: int
    object: MapObject


def _ways(chainage: Floats, section: Indexes, recording: Indexes) -> Indexes:
    """1 where the train runs along the order of the posts, -1 against it, and 0 where it never moves."""
    ways = np.zeros(len(chainage), np.intp)
    apart = (np.diff(section) != 0) | (np.diff(recording) != 0) | (np.abs(np.diff(chainage)) > _LONGEST_MOVE)
    breaks = np.flatnonzero(apart) + 1
    places = chainage.tolist()
    for first, last in pairwise([0, *breaks.tolist(), len(places)]):
        way, since, lowest, highest = 0, first, first, first
        for number in range(first + 1, last):
            here = places[number]
            if here > places[highest]:
                highest = number
            elif here < places[lowest]:
                lowest = number
            if way <= 0 and here - places[lowest] > _MOVEMENT:
                turn, onward = lowest, 1
            elif way >= 0 and places[highest] - here > _MOVEMENT:
                turn, onward = highest, -1
            else:
                continue
            if way:
                ways[since : turn + 1], since = way, turn + 1
            way, lowest, highest = onward, number, number
        ways[since:last] = way
    return ways


def _usual_track(post: Post, way: int) -> int:
    """The main track for a train that runs this way, else any; for a way of 0, the first."""
    tracks = [number for number in _MAIN if number in post.tracks] or post.tracks or _MAIN
    return next((number for number in tracks if way and post.ascends(number) == (way > 0)), tracks[0])


def _courses(lines: BoundKilometres, chord: Indexes, way: Indexes, track: int | None) -> tuple[Indexes, Indexes]:
    """For each fix, the way to look and the track to read. Where `way` is 0, the train is taken to run rightly."""
    posts = lines.chords.posts
    if track is None:
        kinds: dict[tuple[object, ...], list[tuple[int, int]]] = {}
        for post in posts:
            if (key := (post.tracks, post.odd_ascends)) not in kinds:
                down, first, up = (_usual_track(post, way) for way in (-1, 0, 1))
                kinds[key] = [(-1, down), (1 if post.ascends(first) else -1, first), (1, up)]
        numbers = {key: number for number, key in enumerate(kinds)}
        kind = np.array([numbers[post.tracks, post.odd_ascends] for post in posts], np.intp)
        courses = np.array(list(kinds.values()), np.intp)[kind[chord], way + 1]
        return courses[:, 0], courses[:, 1]
    own_way = np.array([1 if post.ascends(track) else -1 for post in posts], np.intp)[chord]
    twin = track + TRACKS if track <= TRACKS else track - TRACKS
    own, other = (np.array([number in post.tracks for post in posts], bool) for number in (track, twin))
    has_twin = (other | ~own & np.isin(lines.chords.section, lines.chords.section[other]))[chord]
    way = np.where(way == 0, own_way, way)
    return way, np.where((way != own_way) & has_twin, twin, track)


def _met(section: MapSection, ruler: Ruler) -> dict[tuple[int, int], list[_Met]]:
    """The objects of each track and way. Against a track's own way, only what stands on the ground is met."""
    met = defaultdict(list)
    coordinates = [post.coordinate for post in section.posts]
    low, high = ruler.metres(min(coordinates)), ruler.metres(max(coordinates))
    starts = {
        (other.type, other.name, other.track, other.coordinate): ruler.metres(other.coordinate, post.coordinate)
        for post in section.posts
        for other in post.objects
        if other.length and ruler.irregular
    }
    for post in section.posts[:-1]:
        for thing in post.objects:
            way = 1 if post.ascends(thing.track) else -1
            start, limiting = way * ruler.metres(thing.coordinate, post.coordinate), thing.type in LIMITING
            end = start + thing.length * limiting
            # Pieces that abut by their coordinates are one restriction, which does not lapse on a long kilometre.
            for gap in (0, 1) if limiting and thing.length and starts else ():
                next_piece = (thing.type, thing.name, thing.track, thing.coordinate + way * (thing.length + gap))
                end = max(end, way * starts[next_piece] - gap) if next_piece in starts else end
            if min(way * start, way * end) <= high and max(way * start, way * end) >= low:
                met[thing.track, way].append(_Met(start, end, thing))
                if limiting:
                    met[thing.track, -way].append(_Met(-end, -start, thing))
    return met


def _covers(met: list[_Met]) -> tuple[list[int], list[tuple[int | None, list[MapObject]]]]:
    """Where the objects around a train change, and before and after each such place, the limit and the objects."""
    spans = [other for other in met if other.end > other.start]
    edges = sorted({edge for met in spans for edge in (met.start, met.end)})
    rank = {edge: number for number, edge in enumerate(edges, 1)}
    around: list[list[MapObject]] = [[] for _ in range(len(edges) + 1)]
    for span in spans:
        for number in range(rank[span.start], rank[span.end]):
            around[number].append(span.object)
    # A table's empty cell is read as 0, so 0 over a length is no limit.
    return edges, [(min((one.speed for one in zones if one.speed), default=None), zones) for zones in around]


def _outlooks(
    met: list[_Met], coordinates: Floats, scale: tuple[Floats, Floats], horizon: float
) -> tuple[list[int | None], list[list[MapObject]], list[list[MapObject]], list[tuple[int, ...]]]:
    """The columns of limits, objects around, objects ahead and their distances, for trains that run up `coordinates`.

    `scale` pairs the ruler's metres at the posts with metres on the ground.
    """
    met = sorted(met, key=lambda met: met.start)
    objects, starts = [other.object for other in met], np.array([other.start for other in met], float)
    here, there = np.interp(coordinates, *scale), np.interp(starts, *scale)
    # Past the last bound post, coordinates stand in for the ground.
    there += starts - np.clip(starts, scale[0][0], scale[0][-1])
    first = np.searchsorted(starts, coordinates)
    counts = np.maximum(np.searchsorted(there, here + horizon, "right") - first, 0)
    offsets = np.cumsum(counts) - counts
    listed = np.arange(counts.sum()) + np.repeat(first - offsets, counts)
    distances = tuple(np.rint(there[listed] - np.repeat(here, counts)).astype(int).tolist())
    edges, covers = _covers(met)
    around = [covers[cover] for cover in np.searchsorted(edges, coordinates, "right").tolist()]
    # Fixes that have the same objects ahead share one list.
    _, samples, window = np.unique(first * (len(met) + 1) + counts, return_index=True, return_inverse=True)
    starts_and_ends = first[samples].tolist(), (first + counts)[samples].tolist()
    windows = [objects[start:end] for start, end in zip(*starts_and_ends, strict=True)]
    return (
        [limit for limit, _ in around],
        [inside for _, inside in around],
        [windows[number] for number in window.tolist()],
        [distances[start:end] for start, end in pairwise([*offsets.tolist(), len(distances)])],
    )


def _scale(lines: BoundKilometres, section: int, way: int) -> tuple[Floats, Floats]:
    own = slice(*np.searchsorted(lines.chords.section, [section, section + 1]))
    coordinates = way * np.column_stack((lines.start[own], lines.start[own] + lines.step[own])).ravel()
    ground = np.column_stack((lines.chainage[own], lines.chainage[own] + lines.length[own])).ravel()
    if coordinates[0] > coordinates[-1]:
        coordinates, ground = coordinates[::-1], -ground[::-1]
    return np.maximum.accumulate(coordinates), ground


def _coordinates(lines: BoundKilometres, chord: Indexes, metres: Floats) -> tuple[Indexes, Floats]:
    """For each fix, the coordinate of the post that it counts from, and its own."""
    pairs = zip(lines.chords.posts, lines.chords.next_posts, strict=True)
    lower, upper = np.sort([(post.coordinate, following.coordinate) for post, following in pairs])[chord].T
    along = metres - np.minimum(lines.start, lines.start + lines.step)[chord]
    at_upper = along >= np.abs(lines.step[chord]) - _AT_POST
    post = np.asarray(np.where(at_upper, upper, lower), np.intp)
    return post, np.round(post + along - at_upper * np.abs(lines.step[chord]), 1)


def locate(
    map: Map,
    latitudes: Sequence[float] | Floats,
    longitudes: Sequence[float] | Floats,
    *,
    track: int | None = None,
    within: float | None = None,
    horizon: float = HORIZON,
    recordings: Sequence[int] = (),
) -> list[Whereabouts | None]:
    """An answer for each fix of a run, in its order; none for a fix that is off the map, or NaN.

    With no `track`, the main track of the run's direction is read, or else the first. With no `within`, the metres
    that a fix may lie from the line between two posts grow with the curve there. `recordings` has the number of
    each fix that does not follow from the one before.
    """
    answers: list[Whereabouts | None] = [None] * len(latitudes)
    lines = BoundKilometres(map)
    if not lines.chords.posts or not answers:
        return answers
    points, scale = flatten(np.asarray(latitudes, float), np.asarray(longitudes, float), lines.chords.meridian)
    alone = is_scattered(points, scale)
    snapped = lines.snap(points, scale, within, track, alone=alone)
    metres = np.round(lines.start[snapped.chord] + snapped.share * lines.step[snapped.chord], 1)
    posts, coordinates = _coordinates(lines, snapped.chord, metres)
    recording = np.searchsorted(np.asarray(recordings, np.intp), snapped.fix, "right")
    sections, offsets = lines.chords.section[snapped.chord], np.round(snapped.offset, 1)
    shown = np.zeros_like(sections) if alone else _ways(lines.chainage_of(snapped), sections, recording)
    shown *= np.where(lines.step[snapped.chord] < 0, -1, 1)
    ways, tracks = _courses(lines, snapped.chord, shown, track)
    shown = ways if track else shown
    kinds = np.ravel_multi_index(
        (sections, np.unique(tracks, return_inverse=True)[1], ways + 1, shown != 0),
        (len(map.sections), len(tracks) + 1, 3, 2),
    )
    order = np.argsort(kinds, kind="stable")
    met: dict[int, dict[tuple[int, int], list[_Met]]] = {}
    for rows in np.split(order, np.flatnonzero(np.diff(kinds[order])) + 1) if len(order) else ():
        number, way, read = int(sections[rows[0]]), int(ways[rows[0]]), int(tracks[rows[0]])
        section = map.sections[number]
        if number not in met:
            met[number] = _met(section, lines.rulers[number])
        known, ground = int(shown[rows[0]]), _scale(lines, number, way)
        outlooks = _outlooks(met[number].get((read, way), []), way * metres[rows], ground, horizon)
        measures = coordinates[rows].tolist(), posts[rows].tolist(), offsets[rows].tolist()
        places = repeat(section), *measures, repeat(known), repeat(read)
        for fix, fields in zip(snapped.fix[rows].tolist(), zip(*places, *outlooks, strict=False), strict=True):
            # This skips the constructor's own Python code, which would take a tenth of all the time.
            answers[fix] = tuple.__new__(Whereabouts, fields)
    return answers
