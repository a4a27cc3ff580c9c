"""The words of a GSI block: an index, flags, a sign, and 8 or 16 characters of data."""

from __future__ import annotations

import re
from typing import NamedTuple

from ...geodesy.base.errors import InputError

_WORDS = {
    width: re.compile(rf"([0-9]{{2}})([0-9. ]{{4}})([+-])(.{{{width}}})(?:[ \t]+|$)")
    for width in (8, 16)
}


class Word(NamedTuple):
    mode: str
    unit: str
    sign: str
    data: str

    @property
    def text(self) -> str:
        """The data without its padding; empty where dashes stand for nothing."""
        text = self.data.strip().lstrip("0") or "0"
        return text if text.strip("-") else ""

    def number(self, places: int) -> str:
        digits = self.data.strip()
        if not self.text or "." in digits:
            return self.text and self.sign + digits
        digits = digits.zfill(places)
        return f"{self.sign}{digits[:-places]}.{digits[-places:]}"


def words_of(line: str) -> dict[str, Word]:
    """The block's words by their index."""
    line = line.strip(" \t\x1a")
    wide = line.startswith("*") or (len(line) > 15 and line[15] not in " \t")
    pattern, position = _WORDS[16 if wide else 8], int(line.startswith("*"))
    words: dict[str, Word] = {}
    while position < len(line):
        word = pattern.match(line, position)
        if word is None:
            raise InputError.that(
                "bad-word|“{word}” is cut short, or is no GSI word.",
                word=line[position : position + 24].split(" ")[0],
            )
        index, flags, sign, data = word.groups()
        # In the first word, the block's number stands where others have a third digit.
        if flags[0].isdigit() and (words or index not in ("11", "41")):
            index += flags[0]
        if index in words:
            raise InputError.that("word-twice|Word {index} occurs twice in the block.", index=index)
        words[index] = Word(flags[2], flags[3], sign, data)
        position = word.end()
    return words
