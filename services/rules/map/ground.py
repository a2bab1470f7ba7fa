"""Rules on where a map's posts lie on the ground."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from railgraph.model.finding import Severity
from railgraph.model.ground import ellipsoid, metres_between
from railgraph.model.language import Text
from railgraph.model.maps import Post
from railgraph.services.rules.map.subject import MapHit, MapSubject, map_rule, on, runs_of

#: Metres by which a leg and its coordinates may differ for no worse reason than a curve or a picket's rounding.
_SLACK = 100
#: Over more metres than these, a line may bend right round.
_STRAIGHT = 2000


class _PostToPost(NamedTuple):
    """From one bound post to the next one of its section."""

    start: Post
    end: Post
    #: Metres in a straight line, and by their coordinates.
    ground: float
    step: int


def _legs(subject: MapSubject) -> list[_PostToPost]:
    bound = ([post for post in section.posts if post.location] for section in subject.map.sections)
    pairs = [pair for posts in bound for pair in pairwise(posts)]
    if not pairs:
        return []
    north, east = zip(*[a.location for a, _ in pairs if a.location], strict=True)
    next_north, next_east = zip(*[b.location for _, b in pairs if b.location], strict=True)
    distances = ellipsoid().inv(east, north, next_east, next_north)[2]
    return [
        _PostToPost(a, b, ground, abs(b.coordinate - a.coordinate))
        for (a, b), ground in zip(pairs, distances, strict=True)
    ]


def _strays(subject: MapSubject) -> dict[str, tuple[_PostToPost, _PostToPost]]:
    """The legs of each post that fits neither neighbour, where the neighbours fit each other."""
    strays: dict[str, tuple[_PostToPost, _PostToPost]] = {}
    for before, after in pairwise(subject.shared(_legs)):
        if abs(before.ground - before.step) <= _SLACK or before.end is not after.start:
            continue
        less, more = sorted(leg.ground - leg.step for leg in (before, after))
        if more > _SLACK and abs(less) > _SLACK and before.start.location and after.end.location:
            span = abs(after.end.coordinate - before.start.coordinate)
            surplus = metres_between(before.start.location, after.end.location) - span
            # Two long legs make a detour. A long and a short one must make up for each other.
            if -(span / 2 if less > 0 else _SLACK) <= surplus <= _SLACK and before.start.id not in strays:
                strays[before.end.id] = before, after
    return strays


@map_rule(
    "M120",
    Severity.WARNING,
    title=Text("Posts not bound to the ground", "Столбы не привязаны к местности"),
    message=Text("No position on the ground is given for {what}.", "Нет привязки к местности: {what}."),
    mend=Text(
        "Bind the map from a survey with `railgraph map build`.",
        "Привяжите карту по результатам съёмки командой `railgraph map build`.",
    ),
)
def unbound_posts(subject: MapSubject) -> Iterator[MapHit]:
    """A post has no latitude and longitude.

    A unit finds its coordinate by comparing its fix with the posts, so it is blind on both sides of this one. A run
    of such posts is one finding.

    Fails:
        type,coordinate,latitude,longitude
        post,1000,55.000,37
        post,2000,0,0

    Passes:
        type,coordinate,latitude,longitude
        post,1000,55.000,37
        post,2000,55.009,37
    """
    for section in subject.map.sections:
        unbound = {post.id for post in section.posts if post.location is None}
        yield from (on(*run) for run in runs_of(section.posts, unbound))


@map_rule(
    "M121",
    Severity.WARNING,
    title=Text("A post out of line", "Столб выпадает из линии"),
    message=Text(
        "{what} is {before} m and {after} m from its neighbours on the ground, but {step_before} m and {step_after} m"
        " by coordinates.",
        "{what}: до соседних столбов на местности {before} м и {after} м, а по координатам {step_before} м и"
        " {step_after} м.",
    ),
    mend=Text("Survey it again.", "Повторите его съёмку."),
    unconfirmed=("rule",),
)
def post_out_of_line(subject: MapSubject) -> Iterator[MapHit]:
    """A post lies aside of the line through its neighbours, or too far along it.

    It is over 100 m from the right distance to each of them, while they are as far from each other as they should be.
    So the fault is in its own position: a slip in a digit, or a mark made late in the survey run.

    Fails:
        type,coordinate,latitude,longitude
        post,1000,55.000,37
        post,2000,55.009,37.02
        post,3000,55.018,37

    Passes:
        type,coordinate,latitude,longitude
        post,1000,55.000,37
        post,2000,55.009,37.002
        post,3000,55.018,37
    """
    for before, after in subject.shared(_strays).values():
        yield on(
            before.end,
            before=round(before.ground),
            after=round(after.ground),
            step_before=before.step,
            step_after=after.step,
        )


@map_rule(
    "M122",
    Severity.WARNING,
    title=Text("A distance at odds with the coordinates", "Расстояние не соответствует координатам"),
    message=Text(
        "{what} are {ground} m apart on the ground, but {step} m by coordinates.",
        "{what}: на местности между ними {ground} м, а по координатам {step} м.",
    ),
    mend=Text(
        "Unless the kilometre is known to be long or short, survey them again.",
        "Если километр не является неправильным, повторите съёмку.",
    ),
    unconfirmed=("longer_by", "least_share"),
)
def distance_at_odds(subject: MapSubject, *, longer_by: float = 100, least_share: float = 0.7) -> Iterator[MapHit]:
    """Two neighbouring posts are much further apart on the ground than their coordinates, or much nearer.

    Either the kilometre is long or short, or a post is out of place and so is everything counted from it. No curve
    makes the straight line longer than the track, and only a very sharp one makes it a third shorter. A post that M121
    blames is left out.

    Fails:
        type,coordinate,latitude,longitude
        post,1000,55.000,37
        post,2000,55.012,37

    Passes:
        type,coordinate,latitude,longitude
        post,1000,55.000,37
        post,2000,55.009,37
    """
    strays = subject.shared(_strays)
    for start, end, ground, step in subject.shared(_legs):
        short = ground < step * least_share and ground < step - _SLACK and step <= _STRAIGHT
        if (short or ground > step + longer_by) and start.id not in strays and end.id not in strays:
            yield on(start, end, ground=round(ground), step=step)


@map_rule(
    "M123",
    Severity.WARNING,
    title=Text("A wrong crossing flag", "Неверный признак пересечения"),
    message={
        "missing": Text(
            "The crossing flag is not set on {what}, though another section comes within {limit} m.",
            "Не задан признак пересечения, хотя другой участок ближе {limit} м: {what}.",
        ),
        "needless": Text(
            "The crossing flag is set on {what}, though no other section of this map comes within {limit} m.",
            "Задан признак пересечения, хотя других участков этой карты ближе {limit} м нет: {what}.",
        ),
    },
    mend=Text("`railgraph map merge` sets the flags.", "Признаки расставляет команда `railgraph map merge`."),
)
def wrong_crossing_flag(subject: MapSubject, *, within: float = 30) -> Iterator[MapHit]:
    """A kilometre near another section lacks the crossing flag, or one far from any has it.

    The flag warns a unit that its fix may fall on the wrong line. A kilometre is taken as the straight line from its
    post to the next. The post that ends a near kilometre may have the flag too, and so may a curve whose track could
    come near. A run of posts is one finding.

    Fails:
        type,section,coordinate,latitude,longitude,crossing
        post,A,1000,55.000,37.000,0
        post,A,2000,55.009,37.000,0
        post,B,7000,55.005,36.992,1
        post,B,8000,55.005,37.008,0

    Passes:
        type,section,coordinate,latitude,longitude,crossing
        post,A,1000,55.000,37.000,1
        post,A,2000,55.009,37.000,0
        post,B,7000,55.005,36.992,1
        post,B,8000,55.005,37.008,0
    """
    from railgraph.services.maps.crossings import near_other_sections

    near = near_other_sections(subject.map, within)
    flagged = any(post.crossing and post.id not in near for post in subject.posts)
    excused = near_other_sections(subject.map, within, curves=True) if flagged else near
    for section in subject.map.sections:
        posts = section.posts
        missing = {post.id for post in posts if not post.crossing and post.id in near}
        needless = {
            post.id
            for number, post in enumerate(posts)
            if post.crossing and post.id not in excused and not (number and posts[number - 1].id in excused)
            if all(post.location for post in posts[number : number + 2])
        }
        for case, ids in (("missing", missing), ("needless", needless)):
            yield from (on(*run, case=case, limit=within) for run in runs_of(posts, ids))
