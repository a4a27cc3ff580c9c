"""The errors Trigpoint raises. Each carries its facts as messages, so it can be translated."""

from __future__ import annotations

from typing import TypeVar

from .messages import Message, listing

_Error = TypeVar("_Error", bound="TrigpointError")


class TrigpointError(Exception):
    """One or more faults that the user can act on."""

    def __init__(self, *messages: Message) -> None:
        super().__init__(*messages)
        self.messages = messages

    @classmethod
    def that(cls: type[_Error], text: str, /, **facts: object) -> _Error:
        """With one fault. The text and the facts are those of a ``Message``."""
        return cls(Message(text, **facts))

    @property
    def codes(self) -> list[str]:
        return [code for message in self.messages for code in message.codes]

    def __str__(self) -> str:
        return listing(self.messages, "\n")


class InputError(TrigpointError):
    """A value, row or setting is wrong."""


class FormatError(InputError):
    """A file cannot be read as what it claims to be."""


class GeometryError(TrigpointError):
    """The observations do not determine what was asked for."""


class DivergenceError(GeometryError):
    """The iteration does not settle; the messages name the largest misclosures."""


class CancelledError(TrigpointError):
    """The user stopped the run."""
