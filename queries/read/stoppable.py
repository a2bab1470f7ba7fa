"""Make a query's loops over lists stoppable.

Neo4j notices that a transaction was ended, by a timeout, a lost client or a shutdown, only when the query next calls
the kernel. A `reduce`, list comprehension or `any` over numbers never does, and may hold a core for hours. So such a
loop is made to read the clock, which is a call to the kernel and changes no result: at each turn or, if it
has a WHERE, as it starts.
"""

import re
from dataclasses import dataclass

_CHECK = "datetime.statement() IS NOT NULL"
_TOKEN = re.compile(
    r"""(?P<comment>//[^\n]*|/\*.*?\*/)|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|(?:`[^`]*`)+|[$.]?\w+|\|\||\S""", re.DOTALL
)
_PREDICATES = frozenset({"all", "any", "none", "single"})
#: A path is short, and the planner must see a loop over it unchanged to apply it while it searches.
_OF_A_PATH = (["nodes", "("], ["relationships", "("])


@dataclass(slots=True)
class _Bracket:
    #: "reduce", "predicate" or "comprehension", until the loop has its check.
    loop: str | None
    #: What goes before the closing bracket.
    ending: str = ""
    #: Where the loop's IN stands among the pieces of the new text.
    source: int = 0


def _loop_at(words: list[str], opening: int) -> str | None:
    function, inside = words[opening - 1], words[opening + 1 : opening + 5]
    if words[opening] == "(" and function == "reduce":
        return "reduce"
    if inside[1:2] != ["in"]:
        return None
    if words[opening] == "[":
        return "comprehension"
    return "predicate" if function in _PREDICATES and inside[2:] not in _OF_A_PATH else None


def stoppable(cypher: str) -> str:
    """The same query, which must be valid, with a check in each loop. Columns with no alias change their names."""
    tokens = [token for token in _TOKEN.finditer(cypher) if not token["comment"]]
    words = [token[0].lower() for token in tokens]
    brackets, pieces, copied = [_Bracket(None)], list[str](), 0
    for number, (token, word) in enumerate(zip(tokens, words, strict=True)):
        bracket, text = brackets[-1], token[0]
        if word in ("(", "[", "{"):
            brackets.append(_Bracket(_loop_at(words, number)))
        elif word in (")", "]", "}") and len(brackets) > 1:
            text = brackets.pop().ending + text
        elif (word, bracket.loop) == ("|", "reduce"):
            text, bracket.loop, bracket.ending = f"| CASE WHEN {_CHECK} THEN ", None, " END"
        elif (word, bracket.loop) == ("|", "comprehension"):
            text, bracket.loop = f" WHERE {_CHECK} |", None
        elif word == "where" and bracket.loop in ("comprehension", "predicate"):
            # Not joined to the condition: Neo4j drops an error from one side of AND when the other side is false.
            pieces[bracket.source] = f"IN CASE WHEN {_CHECK} THEN "
            text, bracket.loop = " END WHERE", None
        elif word == "in" and not bracket.source:
            bracket.source = len(pieces) + 1
        elif (word, bracket.loop) == (",", "comprehension"):
            # It is a plain list, as in [a IN b, c].
            bracket.loop = None
        pieces += cypher[copied : token.start()], text
        copied = token.end()
    return "".join(pieces) + cypher[copied:]
