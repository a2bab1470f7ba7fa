"""What `[gis]` in railgraph.toml says."""

from typing import NamedTuple


class GisSettings(NamedTuple):
    """How to read a layer of lines."""

    #: The one with the track, in a file that has several.
    layer: str | None = None
    #: The coordinate system of a file that states none.
    crs: str | None = None
    #: Metres within which a loose end is joined to another line.
    snap: float | None = None
