"""Bytes to text: Unicode by its mark or its shape, and a code page by which one reads as words."""

from __future__ import annotations

import codecs
import re
from typing import NamedTuple

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WORD = re.compile(r"[A-Za-z]*[^\x00-\x7f]+[A-Za-z]*")
_STRAY = re.compile("[\udc80-\udcff]")
_WESTERN_SIGNS = "°º±µ²³¹·×–—‘’“”€©\xa0"
_SAMPLE_LINES = 2000


class Decoded(NamedTuple):
    text: str
    code_page: str | None  # a guess, where the bytes are not Unicode


def decode(data: bytes) -> Decoded:
    """Never fails: bytes that no encoding explains become replacement characters."""
    wide = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked_utf16(data)
    if wide:
        return Decoded(data.decode(wide, "replace"), None)
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return Decoded(data.decode("utf-8"), None)
    except UnicodeDecodeError:
        lines = [line[:1000] for line in data.splitlines() if not line.isascii()]
    sample = b"\n".join(lines[:_SAMPLE_LINES])
    if _is_mostly_utf8(sample):
        return Decoded(_STRAY.sub(_as_western, data.decode("utf-8", "surrogateescape")), None)
    page = max(_CODE_PAGES, key=lambda name: _likeness(sample, name))
    return Decoded(data.decode(page, "replace"), page)


def _is_mostly_utf8(sample: bytes) -> bool:
    """As after an edit in a program that knows no Unicode."""
    text = sample.decode("utf-8", "surrogateescape")
    strays = len(_STRAY.findall(text))
    return sum(not sign.isascii() for sign in text) - strays >= 2 * strays


def _as_western(stray: re.Match[str]) -> str:
    return stray[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace")


def _unmarked_utf16(data: bytes) -> str | None:
    """In a table of numbers, most characters have a zero byte, and always on the same side."""
    even, odd = data[0:4000:2], data[1:4000:2]
    for high, low, name in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if high.count(0) > 0.6 * len(high) and low.count(0) < 0.05 * len(low):
            return name
    return None


def _likeness(sample: bytes, page: str) -> float:
    """The share of non-ASCII words that look like writing in this code page."""
    words = _WORD.findall(sample.decode(page, "replace"))
    return sum(_CODE_PAGES[page](word) for word in words) / max(len(words), 1)


def _western(word: str) -> float:
    letters = [sign for sign in word if sign not in _WESTERN_SIGNS]
    accented = [sign for sign in letters if not sign.isascii()]
    if len(word) - len(letters) > 2 or (len(word) > 1 and len(accented) > 0.6 * len(letters)):
        return 0.0
    return float(all(sign.isalpha() and sign not in "ƒªˆ" for sign in accented))


def _cyrillic(word: str) -> float:
    cased = word.islower() or word.istitle() or word.isupper()
    return (0.9 if word.isupper() else 1.0) * bool(cased and re.fullmatch("[А-яЁё]+", word))


def _common_share(word: str, standard: str, first_rare: bytes) -> float:
    """Both national standards put signs and everyday characters first, and rare ones after."""
    codes = [sign.encode(standard, "ignore") for sign in word if not sign.isascii()]
    return sum(1.0 if code < first_rare else 0.4 for code in codes if len(code) == 2) / len(codes)


# On a tie the first wins.
_CODE_PAGES = {
    "cp1252": _western,
    "cp932": lambda word: _common_share(word, "cp932", b"\x98\x73"),
    "gb18030": lambda word: _common_share(word, "gb2312", b"\xd8"),
    "cp1251": _cyrillic,
}
