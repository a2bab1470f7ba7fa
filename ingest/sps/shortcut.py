"""A shortcut through the grammar: terms of the usual form, side by side on a line, are taken as one token.

With lark alone, `circuits` takes half as long again on a plan of 5,000 switches. The terms are the same, but for their
columns and their arguments' places, so a faulty text is parsed again without it.
"""

import re
from functools import lru_cache

from lark import Token

from railgraph.ingest.sps.terms import LOOK_ALIKES, Argument, Setting, Term, unquote

_CHARACTER = r"[\w\x2f+~\-]"
_WORD = rf"(?:{_CHARACTER}|\.)++"
_ATOM = rf'(?:{_WORD}|"[^"\\\n]*+["])'
_ARGUMENT = rf"(?:@{_WORD}|{_ATOM}(?:=(?:{_ATOM}|\[{_WORD}(?:, {_WORD})*+\]))?+)"
# Anything else after it might be more of the same term.
_TERM = (
    rf"(?:\w++\.)?+[^\W\d]\w*+[<>]?+(?::{_CHARACTER}++)?+(?:\({_ARGUMENT}(?:, {_ARGUMENT})*+\))?+(?:\.\w++)?+"
    r"(?=\n|\Z| ++[\w#{])"
)

#: What is added to the grammar.
GRAMMAR = f"""
%extend _terms: USUAL_TERMS
USUAL_TERMS.3: /{_TERM}(?: ++{_TERM})*+/
"""

_TERM_PARTS = re.compile(r'(?:(\w+)\.)?(\w+)([<>]?)(?::([^ (.]+))?(?:\(((?:[^")]+|"[^"]*")+)\))?(?:\.(\w+))?')
_ARGUMENTS = re.compile(_ARGUMENT)
_KEY = re.compile(rf"({_ATOM})=(.+)")
_ORDINATE = Token("WORD", "ordinate")


def _token(written: str) -> Token:
    return Token("STRING" if written[0] == '"' else "WORD", written)


@lru_cache(maxsize=4096)
def _argument(written: str) -> Argument:
    if written[0] == "@":
        return Setting(_ORDINATE, Token("WORD", written[1:]))
    keyed = _KEY.match(written)
    if keyed is None:
        return _token(written)
    key, value = keyed.groups()
    return Setting(_token(key), [*map(_token, value[1:-1].split(", "))] if value[0] == "[" else _token(value))


def usual_terms(token: Token) -> list[Term]:
    line = token.line
    return [
        Term(
            LOOK_ALIKES.get(head, head),
            line,
            None,
            unquote(id) if id else None,
            [*map(_argument, _ARGUMENTS.findall(arguments))],
            arrow,
            way_in,
            way_out,
        )
        for way_in, head, arrow, id, arguments, way_out in _TERM_PARTS.findall(token.value)
    ]
