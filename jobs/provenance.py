"""What a report says of when and with what it was made."""

from __future__ import annotations

import configparser
import platform
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np


def version() -> str:
    path = Path(__file__).resolve().parents[1] / "metadata.txt"
    parser = configparser.ConfigParser(interpolation=None)
    parser.read(path, encoding="utf-8")
    return parser["general"]["version"]


def versions(*others: tuple[str, str]) -> list[tuple[str, str]]:
    own = ("numpy", np.__version__), ("Python", platform.python_version())
    return [("Trigpoint", version()), *others, *own]


def now() -> str:
    return datetime.now().astimezone().strftime("%Y-%m-%d %H:%M %Z")


def typed(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return "" if value is None else f"{value:.15g}" if isinstance(value, float) else str(value)
