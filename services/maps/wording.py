"""Names for a map's sections, posts and objects in findings."""

from collections.abc import Sequence

from railgraph.model.language import Text
from railgraph.model.maps import MapObject, MapSection, ObjectType, Post
from railgraph.services.findings.wording import phrase

TYPE_NOUNS = {
    ObjectType.SIGNAL: Text("signal", "светофор"),
    ObjectType.STATION: Text("station", "станция"),
    ObjectType.DANGEROUS_PLACE: Text("dangerous place", "опасное место"),
    ObjectType.BRIDGE: Text("bridge", "мост"),
    ObjectType.LEVEL_CROSSING: Text("level crossing", "переезд"),
    ObjectType.PLATFORM: Text("platform", "платформа"),
    ObjectType.TUNNEL: Text("tunnel", "тоннель"),
    ObjectType.SWITCH: Text("switch", "стрелка"),
    ObjectType.TKS_SENSOR: Text("ТКС sensor", "датчик ТКС"),
    ObjectType.SAUT_GENERATOR: Text("САУТ generator", "генератор САУТ"),
    ObjectType.DEAD_END: Text("dead end", "тупик"),
    ObjectType.ANNOUNCEMENT: Text("announcement", "оповещение"),
    ObjectType.BRAKE_TEST: Text("brake test", "проба тормозов"),
    ObjectType.NEUTRAL_SECTION: Text("neutral section", "нейтральная вставка"),
    ObjectType.CURRENT_BREAK: Text("current break", "токораздел"),
}


def spelled(coordinate: int) -> str:
    """Whole kilometres and metres, which read the same wherever pickets count from.

    >>> spelled(1190045)
    '1190+045'
    """
    return f"{'-' * (coordinate < 0)}{abs(coordinate) // 1000}+{abs(coordinate) % 1000:03}"


def objects_in_words(section: MapSection, objects: Sequence[MapObject]) -> dict[str, str]:
    """One object, with the tracks that it is repeated on."""
    first, tracks = objects[0], sorted({thing.track for thing in objects})
    noun, name, place = TYPE_NOUNS[first.type], f" {first.name}" * bool(first.name), spelled(first.coordinate)
    numbers, several = ", ".join(map(str, tracks)), len(tracks) > 1
    return phrase(
        f"{noun.en}{name} at {place} (section {section.title}, {'tracks' if several else 'track'} {numbers})",
        f"{noun.ru}{name} на {place} (участок {section.title}, {'пути' if several else 'путь'} {numbers})",
    )


def posts_in_words(section: MapSection, posts: Sequence[Post]) -> dict[str, str]:
    """A post, or a run of them."""
    first, last = spelled(posts[0].coordinate), spelled(posts[-1].coordinate)
    if len(posts) == 1:
        return phrase(f"post {first} (section {section.title})", f"столб {first} (участок {section.title})")
    return phrase(
        f"posts {first} to {last} (section {section.title})", f"столбы с {first} по {last} (участок {section.title})"
    )
