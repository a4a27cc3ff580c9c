"""What Trigpoint needs of QGIS's Python. This file must load on Python 3.7, as QGIS 3.22 does."""

from __future__ import annotations

import re
import sys
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

OLDEST = {"Python": "3.9", "numpy": "1.20", "pyproj": "3.2"}


class Unmet(NamedTuple):
    name: str
    needed: str
    found: str | None  # None: missing, or it does not load


def unmet_requirements() -> list[Unmet]:
    found = {
        "Python": sys.version.split()[0],
        "numpy": _imported_version("numpy"),
        # Importing pyproj would take as long as loading all of Trigpoint.
        "pyproj": _written_version("pyproj") or _imported_version("pyproj"),
    }
    return [
        Unmet(name, needed, found[name])
        for name, needed in OLDEST.items()
        if _numbers(found[name] or "") < _numbers(needed)
    ]


def _numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)]


def _imported_version(package: str) -> str | None:
    try:
        return str(import_module(package).__version__)
    except Exception:  # a broken installation can raise anything
        return None


def _written_version(package: str) -> str | None:
    """The version in the package's ``__init__.py``, if it stands there."""
    try:
        source = Path(getattr(find_spec(package), "origin", None) or "").read_bytes()
    except (OSError, ValueError):
        return None
    written = re.search(rb"""^__version__ = ["'](\d[\w.+]*)["']""", source, re.MULTILINE)
    return written[1].decode() if written else None
