"""Small helpers for the XML formats."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Callable

from ..text.xml_file import Element, line_of
from .job import FieldJob


def read_elements(
    job: FieldJob, elements: Iterable[Element], read: Callable[[Element], object]
) -> None:
    job.read_each([(line_of(element), element) for element in elements], read)


def is_true(text: str | None) -> bool:
    return (text or "").strip().lower() in ("true", "1")


def is_false(text: str | None) -> bool:
    return (text or "").strip().lower() in ("false", "0")
