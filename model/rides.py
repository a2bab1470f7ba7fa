"""What a satellite receiver brings back from a ride along the line."""

from dataclasses import dataclass, field
from math import nan

from railgraph.model.ground import Ground


@dataclass(slots=True)
class Fixes:
    """Fixes in the order of their file, as columns, since a day's run has a hundred thousand."""

    #: Degrees; NaN where the receiver had no position.
    latitudes: list[float] = field(default_factory=list)
    longitudes: list[float] = field(default_factory=list)
    #: As the file gives them.
    times: list[str | None] = field(default_factory=list)
    #: A sentence for each kind of thing in the file that was passed over.
    remarks: list[str] = field(default_factory=list)
    #: The number of each fix that begins another recording, so that the step to it is no movement.
    starts: list[int] = field(default_factory=list)
    #: Whether the file lists them against the order in which they were taken.
    newest_first: bool = False

    def add(self, location: Ground | None, time: str | None = None) -> None:
        self.latitudes.append(location.latitude if location else nan)
        self.longitudes.append(location.longitude if location else nan)
        self.times.append(time)


@dataclass(frozen=True, slots=True)
class PostMark:
    """Where a survey found a post."""

    #: Metres; or, if `bare`, a number with no unit, which may be kilometres.
    coordinate: float
    location: Ground
    #: The name or id of its section, where the survey gives one.
    section: str | None = None
    bare: bool = False
