"""Tell a file's encoding by its bytes. A declaration is believed only where the bytes leave a doubt."""

import codecs
import re
from contextlib import suppress
from itertools import chain, filterfalse, islice

from railgraph.model.errors import InputError

__all__ = ["as_utf8", "guess_encoding", "text_in"]

_WINDOWS = "windows-1251"
#: The Russian code pages, by Python's names for them.
_RUSSIAN = {"cp1251": _WINDOWS, "cp866": "cp866", "koi8-r": "koi8-r"}
_DECLARED = re.compile(rb"(?:\xef\xbb\xbf)?\s*<\?xml\s[^>]{0,200}?encoding\s*=\s*[\"']([\w.-]{1,40})")
_DECLARATION = re.compile(rb"(?:\xef\xbb\xbf)*(\s*<\?xml\s[^>]*>)?")
#: What a tool declares when nobody has told it otherwise.
_WESTERN = ("iso8859-1", "cp1252")
_LETTERS = re.compile(rb"[\xc0-\xff]+")
_BEYOND_ASCII = re.compile(rb"[\x80-\xff]+")
#: A Russian letter in UTF-8. Two patterns, since one that starts with a fixed byte is searched for much faster.
_UTF8_LETTERS = (re.compile(rb"\xd0[\x81\x90-\xbf]"), re.compile(rb"\xd1[\x80-\x8f\x91]"))
#: Sound text in windows-1251 that is also one letter of UTF-8.
_EITHER = frozenset(pair.encode(_WINDOWS) for pair in ("Р»", "Р\xa0", "Рё", "Рі", "Р–", "Р—", "Р”", "Р№", "С…"))
#: Letters in one of the two code pages, which the other has no common use for.
_DOS_LETTERS = bytes(set(range(0x80, 0xB0)) - set("„…‘’“”•–—\xa0§Ё«".encode(_WINDOWS)))
_WINDOWS_LETTERS = bytes((*range(0xC0, 0xE0), *range(0xF2, 0x100)))
_ASCII_AS_SPACES = b" " * 0x80 + bytes(range(0x80, 0x100))
_WORD = re.compile(rb"[\x80-\xff]{4,}")
_FIRST_RUNS, _FIRST_WORDS = 1000, 500
#: KOI8-R has its letters on the same bytes as windows-1251, but in another order and with the cases swapped.
_SWAPPED_CASE = re.compile("[а-я][А-ЯЈ]{3}")
#: Names of signals and circuits are no Russian, and may well look more like it in the wrong page.
_ABBREVIATION = re.compile(rb"[\xc0-\xdf]{4,6}|[\xe0-\xff]{4,6}")
#: Rough logarithms of how unlikely each is in Russian. The letters come commonest first.
_RARITY = {letter: rank / 10 for rank, letter in enumerate(" оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё")}
_RARITY |= dict.fromkeys("«»„“”–—…№\xa0", 2)
_RARITY_OF_OTHERS, _RARITY_OF_SWAPPED_CASE = 5, 9
#: What it takes to overrule a declaration, or the usual code page.
_SURE = 6


def _is_utf8(content: bytes) -> bool:
    try:
        return content.isascii() or bool(content.decode())
    except UnicodeDecodeError:
        return False


def _count(content: bytes, among: bytes) -> int:
    return len(content) - len(content.translate(None, among))


def _is_latin(content: bytes) -> bool:
    """Whether the letters beyond ASCII stand within Latin words, as accented ones do, or make words of their own."""
    within = [
        len(word[0]) < 3 and any(map(bytes.islower, (content[start - 1 : start], content[end : end + 1])))
        for word in islice(_LETTERS.finditer(content), 200)
        for start, end in [word.span()]
    ]
    return 2 * sum(within) > len(within)


def _words(content: bytes) -> list[bytes]:
    """The first words beyond ASCII and UTF-8, once each. A row of dashes or spaces is no word."""
    # Splitting is much quicker than searching, and the first runs nearly always hold words enough.
    runs = content.translate(_ASCII_AS_SPACES).split(maxsplit=_FIRST_RUNS)
    rest = runs.pop() if len(runs) > _FIRST_RUNS else b""
    words = chain((run for run in runs if len(run) > 3), (word[0] for word in _WORD.finditer(rest)))
    return [word for word in set(islice(words, _FIRST_WORDS)) if len(set(word)) > 2 and not _is_utf8(word)]


def _strangeness(text: str) -> float:
    letters = sum(_RARITY.get(letter, _RARITY_OF_OTHERS) for letter in text.lower())
    return letters + _RARITY_OF_SWAPPED_CASE * len(_SWAPPED_CASE.findall(text))


def _russian_page(content: bytes, presumed: str) -> str:
    """The presumed code page, unless the words are much better Russian in another."""
    words = b" ".join(filterfalse(_ABBREVIATION.fullmatch, _words(content)))
    return min(
        _RUSSIAN.values(), key=lambda page: _strangeness(words.decode(page, "replace")) - _SURE * (page == presumed)
    )


def _declared(content: bytes) -> str | None:
    """The code page that an XML declaration names, by Python's name for it."""
    if found := _DECLARED.match(content):
        with suppress(LookupError, UnicodeError):
            name = codecs.lookup(found[1].decode()).name
            return name if b"<?xml".decode(name) == "<?xml" and not name.startswith(("utf", "ascii")) else None
    return None


def guess_encoding(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    # UTF-16 pads an ASCII character with a zero, and a Cyrillic one with a four.
    if content[1:2] in (b"\0", b"\4"):
        return "utf-16-le"
    if content[:1] in (b"\0", b"\4"):
        return "utf-16-be"
    if _is_utf8(content):
        return "utf-8-sig"
    declared = _declared(content)
    if declared in _RUSSIAN:
        return _russian_page(content, _RUSSIAN[declared])
    if declared and (declared not in _WESTERN or _is_latin(content) or not _words(content)):
        return declared
    # Damaged UTF-8 still has far more sound letters than bad bytes; a code page has almost none.
    text = content.decode("utf-8", "replace")
    bad = text.count("\ufffd")
    if content.startswith(codecs.BOM_UTF8) or len(text) - len(text.encode("ascii", "ignore")) - bad > bad:
        return "utf-8-sig"
    of_dos = _count(content, _DOS_LETTERS) > max(1, _count(content, _WINDOWS_LETTERS))
    return _russian_page(content, "cp866" if of_dos else _WINDOWS)


def _windows_text(content: bytes) -> str:
    """Words in UTF-8 get into such a file when it is pieced together, and would else turn to nonsense unnoticed."""
    if not any(letter.search(content) for letter in _UTF8_LETTERS):
        return content.decode(_WINDOWS)
    content = content.removeprefix(codecs.BOM_UTF8)
    sound = set(filter(_is_utf8, set(_BEYOND_ASCII.findall(content))))
    if not any(letter.search(word) for word in sound - _EITHER for letter in _UTF8_LETTERS):
        return content.decode(_WINDOWS)
    # An unsound byte is found here, where its place in the file is still known.
    _BEYOND_ASCII.sub(lambda word: b"" if word[0] in sound else word[0], content).decode(_WINDOWS)
    whole = _BEYOND_ASCII.sub(lambda word: word[0] if word[0] in sound else word[0].decode(_WINDOWS).encode(), content)
    return whole.decode()


def _text(content: bytes, encoding: str, path: str) -> str:
    cure = "Save the whole file as UTF-8."
    if encoding == _WINDOWS and not _declared(content) and _is_latin(content):
        first = _LETTERS.search(content)
        line = content.count(b"\n", 0, first.start() if first else 0) + 1
        raise InputError(path, "the text has accented letters in an encoding that cannot be told", cure, line)
    try:
        return _windows_text(content) if encoding == _WINDOWS else content.decode(encoding)
    except UnicodeDecodeError as error:
        line = error.object[: error.start].decode(error.encoding, "replace").count("\n") + 1
        raise InputError(path, f"the text is not valid {encoding.removesuffix('-sig').upper()}", cure, line) from None


def text_in(content: bytes, path: str) -> str:
    return _text(content, guess_encoding(content), path)


def as_utf8(content: bytes, path: str) -> bytes:
    """XML in UTF-8, with spaces for its declaration, so that a parser cannot be misled and its line numbers hold."""
    encoding = guess_encoding(content)
    if encoding != "utf-8-sig" or not _is_utf8(content):
        content = _text(content, encoding, path).encode("utf-8", "replace")
    opening = _DECLARATION.match(content)
    assert opening is not None
    return re.sub(rb"\S", b" ", opening[1] or b"") + content[opening.end() :].rstrip(b"\x1a")
