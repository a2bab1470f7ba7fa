"""From bytes to text, and whether the text is in this notation."""

import codecs
import re

from railgraph.model.errors import InputError

__all__ = ["declared_version", "decode", "recognises"]

_FIRST_LINE = re.compile(r"^[^\S\n]*([^\s#].*)", re.MULTILINE)
_KIND = r"(?:schematic|two[-_ ]?rail|traction[-_ ]?return)"
_HEADER = re.compile(rf"{_KIND}(?:\s+(?:station|haul))?\s*(?:$|[(#])", re.IGNORECASE)
_NEAR_HEADER = re.compile(rf"(?:[\w-]+\s+)?(?:station|haul)\(|{_KIND}\s+\w+\(", re.IGNORECASE)
_TERM = r"(?>(?:\w+\.)?[SFCLTPСТР][<>]?(?::[^\s(]+)?(?:\([^()\n]*\))?(?:\.\w+)?)"
#: Two terms side by side, of which one is more than a bare letter.
_RUN = re.compile(rf"^[^\S\n]*(?=[^\n]*[SFCLTPСТР][(:<>]){_TERM}(?:[^\S\n]+{_TERM})+[^\S\n]*(?:#.*)?$", re.MULTILINE)
_QUOTED_OR_COMMENT = re.compile(r"""#.*|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|«[^»\n]*»""")


def _encoding(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if content.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    # Every plan opens with an ASCII character, which UTF-16 pads with a zero.
    if content[1:2] == b"\0":
        return "utf-16-le"
    if content[:1] == b"\0":
        return "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        # Damaged UTF-8 still has far more sound letters than bad bytes; windows-1251 has almost none.
        text = content.decode("utf-8", "replace")
        bad = text.count("\ufffd")
        if len(text) - len(text.encode("ascii", "ignore")) - bad <= bad:
            return "windows-1251"
    return "utf-8"


def _with_plain_line_ends(text: str) -> str:
    return re.sub(r"\r+\n?", "\n", text).rstrip("\x1a") if "\r" in text else text


def decode(content: bytes, path: str) -> str:
    """The text of a file in UTF-8, UTF-16, UTF-32 or windows-1251."""
    encoding = _encoding(content)
    try:
        return _with_plain_line_ends(content.decode(encoding))
    except UnicodeDecodeError as error:
        line = error.object[: error.start].decode(error.encoding, "replace").count("\n") + 1
        cause = f"the text is not valid {encoding.removesuffix('-sig').upper()}"
        raise InputError(path, cause, "Save the whole file as UTF-8.", line) from None


def recognises(content: bytes) -> bool:
    """Whether the file opens with a header, or with a slip of one, or goes straight to runs of track."""
    encoding = _encoding(content)
    text = _with_plain_line_ends(content.decode(encoding, "replace")).replace("\ufeff", "")
    first = _FIRST_LINE.search(text)
    if first is None:
        return False
    if _HEADER.match(first[1]) or _NEAR_HEADER.match(first[1]) or _RUN.match(first[1][:1000]):
        return True
    second = _FIRST_LINE.search(text, first.end())
    return second is not None and len(first[1].split("(")[0].split()) <= 4 and _RUN.match(second[1][:1000]) is not None


def declared_version(text: str) -> int:
    """The version of the notation that the first header states; without one it is the first."""
    first = _FIRST_LINE.search(text)
    if first is None:
        return 1
    header = _QUOTED_OR_COMMENT.sub("", text[first.start() : first.start() + 4000]).partition(")")[0]
    stated = re.search(r"[(,]\s*notation\s*=\s*([0-9]{1,9})", header)
    return int(stated[1]) if stated else 1
