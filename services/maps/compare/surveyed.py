"""Compare the positions of a map's kilometre posts with surveyed tracks."""

import posixpath
from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from math import cos, radians

from railgraph.model.finding import Finding, Location, Severity
from railgraph.model.ground import Ground, ellipsoid
from railgraph.model.maps import Map
from railgraph.services.findings.catalogue import RuleSetting, raised
from railgraph.services.findings.fingerprints import both_halves, fingerprint_of
from railgraph.services.findings.map_fingerprints import subject_of
from railgraph.services.findings.wording import phrase
from railgraph.services.maps.compare.codes import OFF_TRACK
from railgraph.services.maps.compare.differences import kilometre


def distances_to_track(map: Map, courses: Iterable[Sequence[Ground]]) -> dict[str, float]:
    """Metres to the nearest track, by the id of each post inside the tracks' convex hull."""
    import numpy as np
    import shapely

    bound = [(post.id, post.location) for post in map.posts() if post.location]
    lines = [course for course in courses if len(course) > 1]
    if not bound or not lines:
        return {}
    corners = np.array([degrees for course in lines for spot in course for degrees in spot]).reshape(-1, 2)
    spots = np.array([spot for _, spot in bound])
    inside = ((spots >= corners.min(axis=0)) & (spots <= corners.max(axis=0))).all(axis=1)
    if not inside.any():
        return {}
    # A plane in which a degree east is as long as it is here finds the nearest point; the ellipsoid measures it.
    scale = np.array([1, cos(radians(spots[inside, 0].mean()))])
    tracks = shapely.linestrings(corners * scale, indices=np.repeat(np.arange(len(lines)), [len(c) for c in lines]))
    points = shapely.points(spots * scale)
    inside &= shapely.covers(shapely.convex_hull(shapely.multilinestrings(tracks)), points)
    if not inside.any():
        return {}
    nearest = tracks[shapely.STRtree(tracks).nearest(points[inside])]
    ends = shapely.get_coordinates(shapely.shortest_line(points[inside], nearest)).reshape(-1, 2, 2) / scale
    metres = ellipsoid().inv(*(ends[:, end, axis].tolist() for end in (0, 1) for axis in (1, 0)))[2]
    return {bound[n][0]: float(distance) for n, distance in zip(np.flatnonzero(inside), metres, strict=True)}


def posts_off_track(
    map: Map,
    document: str,
    courses: Iterable[Sequence[Ground]],
    settings: Mapping[str, RuleSetting] | None = None,
    *,
    survey: str = "",
) -> list[Finding]:
    """A finding for each run of neighbouring posts that lie off the `courses` of the document `survey`."""
    settings = settings or {}
    distances, limit = distances_to_track(map, courses), OFF_TRACK.limit("distance", settings)
    beyond = OFF_TRACK.limit("beyond", settings)
    findings: list[Finding] = []
    stem = posixpath.splitext(document)[0]
    for section in map.sections if distances else ():
        outside = {n for n, post in enumerate(section.posts) if post.location and post.id not in distances}
        for off, group in groupby(enumerate(section.posts), lambda numbered: distances.get(numbered[1].id, 0) > limit):
            if not off:
                continue
            numbers, posts = zip(*group, strict=True)
            furthest = max(distances[post.id] for post in posts)
            unsurveyed = furthest > beyond and not outside.isdisjoint((numbers[0] - 1, numbers[-1] + 1))
            arguments = {
                "case": "edge" if unsurveyed else "one" if len(posts) == 1 else "run",
                "section": section.title,
                "at": kilometre(posts[0].coordinate),
                "last": kilometre(posts[-1].coordinate),
                "count": len(posts),
                "distance": round(furthest),
                "survey": phrase(f" in {survey}", f" ({survey})") if survey else "",
            }
            where = tuple(Location(document, post.id, post.line, ground=post.location) for post in posts)
            for finding in raised(OFF_TRACK, settings, arguments, where):
                if unsurveyed and finding.severity is OFF_TRACK.severity:
                    finding.severity = Severity.NOTE
                # Sections are known only by their number in the file, so the spot tells posts of one kilometre apart.
                spot = [f"{degrees:.3f}" for degrees in posts[0].location or ()]
                by_path = fingerprint_of(finding.code, stem, survey, posts[0].coordinate, *spot)
                by_content = fingerprint_of(finding.code, subject_of(map), posts[0].coordinate, *spot)
                finding.fingerprint = both_halves(by_path, by_content)
                findings.append(finding)
    return findings
