"""Edits to a station's scheme, which name things as an engineer would."""

from dataclasses import dataclass

#: Where a new switch goes: two elements that a train passes in this order, with no switch between them.
Site = tuple[str, str]


@dataclass(frozen=True, slots=True)
class Close:
    """No move may use a track or a switch, named alone, or what joins two switches, such as a crossover."""

    names: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class AddTrack:
    """A station track, either `beside` another and reached as that is, or from `start` to `end`."""

    name: str
    beside: str | None = None
    #: A train that runs along `start` can turn on to the track, and runs on along `end`.
    start: Site | None = None
    #: With none, the track ends at a buffer stop.
    end: Site | None = None
    #: Metres; by default, those of the track beside it.
    length: float | None = None
    #: The names of the new switches; by default, the next free numbers.
    switches: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class AddSwitch:
    """A switch that a train along `site` meets at the toe. Its diverging leg leads to a new dead end."""

    name: str
    site: Site
    #: The name of the dead end.
    track: str | None = None
    length: float | None = None


@dataclass(frozen=True, slots=True)
class AddCrossover:
    """A train that runs along `start` can cross over, and runs on along `end`."""

    start: Site
    end: Site
    switches: tuple[str, ...] = ()
    length: float | None = None


Edit = Close | AddTrack | AddSwitch | AddCrossover
