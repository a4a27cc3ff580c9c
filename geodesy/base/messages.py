"""Translatable text, without Qt.

Every text a user sees is a literal first argument of ``tr``, ``Message`` or ``mark``, of an
error's ``that``, or of a reader's ``note_that`` or ``warn_that``; the translation catalogue is
collected from exactly those calls. Facts go in named ``{placeholders}``.
A text may begin with its code and a bar. The code stays when the wording changes.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from enum import Enum, IntEnum
from typing import Callable

MOST_LISTED = 20
_CODE = re.compile(r"([a-z][a-z0-9-]*)\|")

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str] | None) -> None:
    """Route all text through ``translate``; None goes back to English."""
    global _translate
    _translate = translate or str


def split_code(text: str) -> tuple[str, str]:
    """The code, empty if there is none, and the text without it."""
    found = _CODE.match(text)
    return (found[1], text[found.end() :]) if found else ("", text)


def tr(text: str, /, **facts: object) -> str:
    """``text`` in the user's language, with its placeholders filled from ``facts``."""
    translated = _translate(split_code(text)[1])
    return translated.format(**facts) if facts else translated


def mark(text: str) -> str:
    """Put ``text`` in the catalogue now, for a table of constants that ``tr`` translates later."""
    return text


class Message:
    """A sentence with its facts, translated only when it is shown."""

    __slots__ = ("code", "facts", "template")

    def __init__(self, template: str, /, **facts: object) -> None:
        self.code, self.template = split_code(template)
        self.facts = facts

    @property
    def codes(self) -> list[str]:
        """Its own code, then those of the messages among its facts."""
        inner = (fact for fact in self.facts.values() if isinstance(fact, Message))
        return [code for code in (self.code, *(c for fact in inner for c in fact.codes)) if code]

    def __str__(self) -> str:
        return tr(self.template, **self.facts)

    def __contains__(self, words: str) -> bool:
        return words in str(self)

    def __repr__(self) -> str:
        return f"Message({str(self)!r})"


class Labelled(Enum):
    """Each member's value is its marked label."""

    @property
    def label(self) -> Message:
        return Message(self.value)


class Numbered(IntEnum):
    """The options of a parameter. Each member is written as its number and its marked label."""

    _label: str

    def __new__(cls, number: int, *label: str) -> Numbered:
        option = int.__new__(cls, number)
        option._value_, option._label = number, label[0]
        return option

    @property
    def label(self) -> Message:
        return Message(self._label)


def and_more(count: int) -> Message:
    return Message("more|and {count} more", count=count)


def listing(items: Iterable[object], separator: str = ", ") -> str:
    """The first twenty items, then a count of the rest."""
    everything = list(items)
    shown = [str(item) for item in everything[:MOST_LISTED]]
    if len(everything) > MOST_LISTED:
        shown.append(str(and_more(len(everything) - MOST_LISTED)))
    return separator.join(shown)
