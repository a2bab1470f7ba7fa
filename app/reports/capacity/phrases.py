"""The words of capacity reports."""

from railgraph.model.language import Text
from railgraph.reports.capacity.blocks import figure
from railgraph.reports.phrases import texts


class Words:
    """The phrases of one language. Numbers among the arguments are written as that language writes them."""

    def __init__(self, language: str) -> None:
        self.language = language

    def __call__(self, key: str, *arguments: str | float | Text) -> str:
        return texts("capacity")[key].say(self.language).format(*map(self.said, arguments))

    def said(self, value: str | float | Text | None, digits: int = 2) -> str:
        if isinstance(value, Text):
            return value.say(self.language)
        return value if isinstance(value, str) else figure(value, self.language, digits)

    def capitalised(self, text: Text) -> str:
        words = text.say(self.language)
        return words[:1].upper() + words[1:]

    def variant(self, name: str | None) -> str:
        return name or self("base")
