"""Rules on how a map's sections and posts are laid out."""

from collections.abc import Iterator
from itertools import pairwise

from railgraph.model.finding import Severity
from railgraph.model.language import Text
from railgraph.model.maps import MOST_POSTS, PostRole
from railgraph.services.findings.wording import phrase
from railgraph.services.maps.wording import TYPE_NOUNS, spelled
from railgraph.services.rules.map.subject import MapHit, MapSubject, map_rule, on


@map_rule(
    "M112",
    Severity.ERROR,
    title=Text("A section without its one first and last post", "У участка не одно начало и не один конец"),
    message={
        "first": Text(
            "{what} opens its section, but is not marked first.", "{what} открывает участок без признака начала."
        ),
        "last": Text(
            "{what} closes its section, but is not marked last.", "{what} закрывает участок без признака конца."
        ),
        "inner": Text(
            "{what} is marked first or last in the middle of its section.",
            "{what} имеет признак начала или конца посреди участка.",
        ),
        "alone": Text("{what} is the only post of its section.", "{what} — единственный на своём участке."),
    },
    mend=Text(
        "Give each section one first post and one last post.", "Задайте каждому участку одно начало и один конец."
    ),
)
def ends_of_a_section(subject: MapSubject) -> Iterator[MapHit]:
    """A section does not open with a first post and close with a last one, or has more of them.

    These marks are all that parts one section from the next, so a unit would run two lines together or cut one short.

    Fails:
        type,coordinate,role
        post,1000,first
        post,2000,middle

    Passes:
        type,coordinate,role
        post,1000,first
        post,2000,last
    """
    middle = PostRole.MIDDLE
    for section in subject.map.sections:
        if len(posts := section.posts) < 2:
            yield from (on(post, case="alone") for post in posts)
            continue
        if posts[0].role is not PostRole.FIRST:
            yield on(posts[0], case="first")
        yield from (on(post, case="inner") for post in posts[1:-1] if post.role is not middle)
        if posts[-1].role is not PostRole.LAST:
            yield on(posts[-1], case="last")


@map_rule(
    "M113",
    Severity.WARNING,
    title=Text("Main tracks of different extent", "Главные пути разной протяжённости"),
    message=Text(
        "{what} has track 1 from {odd} and track 2 from {even}.", "{what}: путь 1 задан на {odd}, а путь 2 на {even}."
    ),
    mend=Text(
        "Start and end both at the same posts, or split the section.",
        "Начните и закончите оба пути на одних столбах или разделите участок.",
    ),
)
def main_tracks_differ(subject: MapSubject) -> Iterator[MapHit]:
    """The odd and the even main track of a section start or end at different posts.

    A train on the shorter one would leave the map while it is still within the section.

    Fails:
        type,coordinate,tracks
        post,1000,1
        post,2000,1 2

    Passes:
        type,coordinate,tracks
        post,1000,1 2
        post,2000,1 2
    """
    for section in subject.map.sections:
        odd, even = ([post for post in section.posts if track in post.tracks] for track in (1, 2))
        if odd and even and (odd[0] is not even[0] or odd[-1] is not even[-1]):
            ends = [(spelled(posts[0].coordinate), spelled(posts[-1].coordinate)) for posts in (odd, even)]
            extents = [phrase(f"{first} to {last}", f"{first}–{last}") for first, last in ends]
            yield on(section, odd=extents[0], even=extents[1])


@map_rule(
    "M114",
    Severity.WARNING,
    title=Text("Objects on the last kilometre", "Объекты на последнем километре"),
    message=Text(
        "{what} is the last one, so its objects are never read: {objects}.",
        "{what} — последний, и его объекты не читаются: {objects}.",
    ),
    mend=Text("Add a post beyond them.", "Добавьте за ними ещё один столб."),
)
def objects_never_read(subject: MapSubject) -> Iterator[MapHit]:
    """Objects hang on the last post of a section.

    A unit reads the kilometres between posts, and there is none after the last.

    Fails:
        type,coordinate,track
        post,1000
        post,2000
        signal,2200,1

    Passes:
        type,coordinate,track
        post,1000
        post,2000
        signal,2200,1
        post,3000
    """
    for section in subject.map.sections:
        if section.posts and (last := section.posts[-1]).objects:
            distinct = dict.fromkeys((thing.type, thing.name) for thing in last.objects)
            names = [phrase(*(f"{noun} {name}".strip() for noun in TYPE_NOUNS[kind])) for kind, name in distinct]
            yield on(last, *last.objects, objects=names)


@map_rule(
    "M115",
    Severity.ERROR,
    title=Text("Posts out of order", "Столбы не по порядку"),
    message=Text(
        "{what} comes after the post {before}, against the order of its section.",
        "{what} стоит после столба {before}, вопреки порядку столбов участка.",
    ),
    mend=Text(
        "Correct the coordinate; where the count starts anew, start a section.",
        "Исправьте координату; там, где счёт километров меняется, начните новый участок.",
    ),
)
def posts_out_of_order(subject: MapSubject) -> Iterator[MapHit]:
    """A post repeats the coordinate before it, or turns back from it.

    A section has one count of kilometres, so that a coordinate means one place on it.

    Fails:
        type,coordinate
        post,1000
        post,3000
        post,2000
        post,4000

    Passes:
        type,coordinate
        post,1000
        post,2000
        post,3000
        post,4000
    """
    for section in subject.map.sections:
        steps = [b.coordinate - a.coordinate for a, b in pairwise(section.posts)]
        if steps and min(steps) <= 0:
            sense = 1 if sum((step > 0) - (step < 0) for step in steps) >= 0 else -1
            for (before, post), step in zip(pairwise(section.posts), steps, strict=True):
                if step * sense <= 0:
                    yield on(post, before=spelled(before.coordinate))


@map_rule(
    "M116",
    Severity.ERROR,
    title=Text("An object far from its post", "Объект далеко от своего столба"),
    message=Text(
        "{what} lies {distance} km from its post {post}.", "{what} находится в {distance} км от своего столба {post}."
    ),
    mend=Text(
        "Correct its coordinate, or hang it on the post of its kilometre.",
        "Исправьте координату или привяжите объект к столбу его километра.",
    ),
    unconfirmed=("beyond",),
)
def object_far_from_post(subject: MapSubject, *, beyond: float = 500) -> Iterator[MapHit]:
    """An object's coordinate is well outside the kilometre of the post that it hangs on.

    A unit reads the objects of the posts near the train, so it meets this one in the wrong place or never. A long
    kilometre reaches as far as its posts' positions show. The limit, in metres, leaves room for an unbound one.

    Fails:
        type,coordinate,track,post
        post,36000
        signal,2106900,1,36000
        post,37000

    Passes:
        type,coordinate,track,post
        post,36000
        signal,36900,1,36000
        post,37000
    """
    for section in subject.map.sections:
        starts = [post.coordinate for post in section.posts]
        if not starts:
            continue
        ends = [*starts[1:], starts[-1] + (1000 if starts[-1] >= starts[0] else -1000)]
        for post, start, end in zip(section.posts, starts, ends, strict=True):
            low, high = (start - beyond, end + beyond) if start <= end else (end - beyond, start + beyond)
            high = max(high, start + (subject.rulers[section.id].length_after(post) or 0))
            for thing in post.objects:
                if not low <= thing.coordinate <= high:
                    yield on(thing, distance=round(abs(thing.coordinate - start) / 1000, 1), post=spelled(start))


@map_rule(
    "M117",
    Severity.WARNING,
    title=Text("Too many posts", "Слишком много столбов"),
    message=Text(
        "The map has {count} posts, and a unit holds {limit}.", "Столбов в карте {count}, а допустимо {limit}."
    ),
    mend=Text("Divide it into several maps.", "Разделите её на несколько карт."),
)
def too_many_posts(subject: MapSubject, *, posts: int = MOST_POSTS) -> Iterator[MapHit]:
    """A map has more posts than a .gps file may hold.

    It can be kept and checked as a table, but not written into a unit.

    Limits:
        posts = 2

    Fails:
        type,coordinate
        post,1000
        post,2000
        post,3000

    Passes:
        type,coordinate
        post,1000
        post,2000
    """
    if len(subject.posts) > posts:
        yield on(count=len(subject.posts), limit=posts)
