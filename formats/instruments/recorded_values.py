"""Numbers, switches, settings and vertical angles as instruments write them."""

from __future__ import annotations

import math
from math import nan
from typing import TypeVar

from ...geodesy.base.errors import InputError
from ..text.text_numbers import MACHINE_NUMBER

Item = TypeVar("Item")

FEET = "feet"  # of a file that does not say which foot
QUARTER_TURN = math.pi / 2

_LARGEST = 1e10


def number(text: str) -> float:
    """A number as instruments write it; NaN for a blank field."""
    text = text.strip()
    if not text:
        return nan
    if not MACHINE_NUMBER.fullmatch(text) or abs(float(text)) > _LARGEST:
        raise InputError.that(
            "bad-value|“{value}” is not a number that can stand here.", value=text[:40]
        )
    return float(text)


def look_up(choices: dict[str, Item], value: str, setting: str) -> Item:
    """What the value of a unit or mode setting means."""
    if value not in choices:
        raise InputError.that(
            "bad-setting|The setting {setting} is “{value}”, but only {known} can be read.",
            setting=setting,
            value=value[:40],
            known=", ".join(choices),
        )
    return choices[value]


def cut_short() -> InputError:
    return InputError.that("cut-record|The record is cut short or damaged.")


def no_record(line: str, format_name: str) -> InputError:
    return InputError.that(
        "bad-record|“{text}” is no {name} record.", text=line[:30], name=format_name
    )


def zenith_of(elevation: float) -> float:
    """The zenith angle of an angle counted upwards from the horizon, in either face."""
    return (QUARTER_TURN - elevation) % math.tau


def is_true(text: str | None) -> bool:
    return (text or "").strip().lower() in ("true", "1")


def is_false(text: str | None) -> bool:
    return (text or "").strip().lower() in ("false", "0")
