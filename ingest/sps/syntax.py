"""Parse text into terms, and say in plain words where it cannot be parsed."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple, TypeAlias

from lark import Lark, Token, Transformer, UnexpectedInput, UnexpectedToken

__all__ = ["Argument", "Given", "NotationError", "Row", "Setting", "Term", "parse", "text_of"]

#: A word or a quoted text, or a list of them.
Given: TypeAlias = "Token | list[Given]"


class NotationError(Exception):
    """A fault at a token or a term. The reader adds the file's name."""

    def __init__(self, place: "Token | Term | UnexpectedInput", cause: str, cure: str = "") -> None:
        super().__init__(cause)
        self.cause, self.cure, self.line, self.column = cause, cure, place.line, place.column


class Setting(NamedTuple):
    """`key=value`; `@value` is short for the key `ordinate`."""

    key: Token
    value: Given


@dataclass(slots=True, eq=False)
class Term:
    """`way_in.head>:id(arguments).way_out`, of which only the head is required."""

    head: str
    line: int | None
    column: int | None
    id: str | None
    arguments: "list[Argument]"
    arrow: str | None = None
    way_in: str | None = None
    way_out: str | None = None


Argument: TypeAlias = Token | Setting | Term


class Row(NamedTuple):
    terms: list[Term]
    #: The rows between braces, where it has braces.
    inside: "list[Row] | None" = None


_HEAD = re.compile(r"(?:(\w+)\.)?(\w+)([<>])?(?::(.+))?")
_LOOK_ALIKES = {"С": "C", "Т": "T", "Р": "P"}
_ESCAPE = re.compile(r"\\(u(?![dD][89a-fA-F])[0-9a-fA-F]{4}|.)")
_ESCAPED = {"n": "\n", "t": "\t", "r": "\r", "\\": "\\", '"': '"', "'": "'"}


def _unescape(match: re.Match[str]) -> str:
    return chr(int(match[1][1:], 16)) if len(match[1]) > 1 else _ESCAPED.get(match[1], match[0])


def _unquote(written: str) -> str:
    if written[0] in "\"'":
        return _ESCAPE.sub(_unescape, written[1:-1])
    if written[0] in "«“„”‘":
        return written[1:-1]
    return unicodedata.normalize("NFC", written)


def text_of(token: Token) -> str:
    """What a word or a quoted text says."""
    written: str = token.value
    if "," in written and token.type == "WORD":
        cure = f"Write a decimal with a point, as {written.replace(',', '.')}; between two values, add a space."
        raise NotationError(token, f"{written} has a comma between digits", cure)
    return _unquote(written)


class _Terms(Transformer[Token, list[Row]]):
    """Builds each piece as the parser completes it, so that no tree is ever held."""

    start = arguments = values = list

    def row(self, terms: list[Term]) -> Row:
        return Row(terms)

    def block(self, parts: list[Any]) -> Row:
        return Row(parts[:1], parts[1:])

    def term(self, parts: list[Any]) -> Term:
        token, arguments, leaving = parts
        way_in, head, arrow, id = _HEAD.findall(token)[0]
        return Term(
            _LOOK_ALIKES.get(head, head),
            token.line,
            token.column,
            _unquote(id) if id else None,
            arguments or [],
            arrow or None,
            way_in or None,
            leaving and leaving[1:],
        )

    def nested(self, parts: list[Any]) -> Term:
        head, id, arguments = parts
        return Term(head.value, head.line, head.column, id and _unquote(id[1:]), arguments or [])

    def nested_without_id(self, parts: list[Any]) -> Term:
        return self.nested([parts[0], None, parts[1]])

    def ordinate(self, parts: list[Token]) -> Setting:
        return Setting(parts[0].update("WORD", "ordinate"), parts[0])

    def setting(self, parts: list[Any]) -> Setting:
        return Setting(*parts)


@cache
def _parser() -> Lark:
    grammar = files(__package__).joinpath("grammar.lark").read_text("utf-8")
    return Lark(grammar, parser="lalr", transformer=_Terms())


_EXPECTED = {
    "HEAD": "an element such as S(1)",
    "WORD": "a value",
    "LSQB": "a [list]",
    "_COMMA": "a comma",
    "_CLOSE": "a closing )",
    "RSQB": "a closing ]",
    "RBRACE": "a closing }",
    "_NL": "the end of the line",
}
_HINTS = {
    **dict.fromkeys("\"'«“„‘", "Close the quotes on the same line."),
    ";": "Separate arguments with commas, and runs with new lines.",
    ":": "Write an id straight after the letter, as C:a, and an attribute as key=value.",
    ".": "Write a leg with no spaces, as S(1).diverging or diverging.S(1).",
    **dict.fromkeys("<>", "Write the arrow straight after the letter, as F>(Н)."),
}
_PIECE = re.compile(r"""#.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|«[^»\n]*»|[][(){}]""")


def _open_bracket(text: str) -> re.Match[str] | None:
    """The last bracket that the text leaves open."""
    opened = []
    for piece in _PIECE.finditer(text):
        if piece[0] in "([{":
            opened.append(piece)
        elif piece[0] in ")]}" and opened:
            opened.pop()
    return opened[-1] if opened else None


def _explain(error: UnexpectedInput, text: str) -> NotationError:
    at_end = isinstance(error, UnexpectedToken) and error.token.type == "$END"
    position = len(text.rstrip()) if at_end else error.pos_in_stream or 0
    error.line = text.count("\n", 0, position) + 1
    error.column = position - text.rfind("\n", 0, position)
    word = re.match(r"\w{1,30}|.", text[position : position + 30], re.DOTALL)
    if at_end or word is None:
        found = "the end of the file"
    elif word[0] == "\n":
        found = "the end of the line"
    else:
        found = f"“{word[0]}”" if word[0].isprintable() else f"the character U+{ord(word[0]):04X}"
    accepted = error.interactive_parser.accepts()
    *others, last = [words for name, words in _EXPECTED.items() if name in accepted] or ["something else"]
    expected = f"{', '.join(others)} or {last}" if others else last

    bracket = _open_bracket(text[:position])
    opened_on = text.count("\n", 0, bracket.start()) + 1 if bracket else error.line
    if word and word[0] in _HINTS and not at_end and (word[0] in ";:.<>" or not _PIECE.match(text, position)):
        cure = _HINTS[word[0]]
    elif bracket and (at_end or (opened_on < error.line and bracket[0] != "{")):
        cure = f"The {bracket[0]} on line {opened_on} is still open."
    else:
        shown = text[max(position - error.column + 1, position - 40) : position].strip()
        cure = f"It follows: {shown}" if shown and shown.isprintable() else "A comment starts with #."
    return NotationError(error, f"expected {expected}, but found {found}", cure)


def parse(text: str) -> list[Row]:
    try:
        rows: Any = _parser().parse(text)
    except UnexpectedInput as error:
        raise _explain(error, text) from None
    return list(rows)
