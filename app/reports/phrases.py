"""The catalogue of phrases, which is kept in phrases.toml."""

import tomllib
from functools import cache
from pathlib import Path

from railgraph.model.language import Text

_SECTIONS = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))


@cache
def texts(section: str) -> dict[str, Text]:
    """The phrases of one section with the shared ones, in both languages."""
    return {key: Text(*wordings) for key, wordings in (_SECTIONS["shared"] | _SECTIONS[section]).items()}


def phrases(language: str, section: str = "findings") -> dict[str, str]:
    return {key: text.say(language) for key, text in texts(section).items()}
