"""Where a server is, and how to log in to it."""

import re
from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True, slots=True)
class Address:
    uri: str
    username: str
    password: str | None = field(repr=False)
    #: None means the user's home database.
    database: str | None = None
    #: Where the embedded server keeps its files; None for any other.
    home: Path | None = None

    @property
    def embedded(self) -> bool:
        return self.home is not None

    def __str__(self) -> str:
        """The address, without a login that was typed into it."""
        return re.sub(r"(?<=//).*@|^[^/]*@", "", self.uri)
