"""The two languages of findings and reports."""

from enum import StrEnum
from typing import NamedTuple


class Language(StrEnum):
    EN = "en"
    RU = "ru"


class Text(NamedTuple):
    """One phrase in both languages."""

    en: str
    ru: str

    def say(self, language: str) -> str:
        return self.ru if language == Language.RU else self.en
