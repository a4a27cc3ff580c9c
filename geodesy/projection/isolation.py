"""Runs pyproj where it cannot harm the host.

pyproj 3.7 keeps a pointer to its context in the native thread, and frees the context when Python
lets go of that thread. QGIS reuses its threads, so the second run in one of them crashes. Hence
all pyproj work, the import included, is done in a thread that lives for one call, and nothing but
plain values and arrays comes back.
"""

from __future__ import annotations

import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, Callable, TypeVar

from ..base.errors import InputError, TrigpointError

Value = TypeVar("Value")


def with_pyproj(work: Callable[[Any], Value]) -> Value:
    """``work(pyproj)``, in a thread of its own. It must return no pyproj object."""
    with ThreadPoolExecutor(1) as thread:
        outcome = thread.submit(_attempt, work).result()
    if isinstance(outcome, TrigpointError):
        raise outcome
    return outcome


def _attempt(work: Callable[[Any], Value]) -> Value | TrigpointError:
    # Errors are made anew, because a traceback would carry the pyproj objects of its frames.
    try:
        import pyproj
    except ImportError:
        return InputError.that(
            "no-pyproj|The Python package pyproj is missing. Install it with the installer or "
            "package manager that QGIS came from (python3-pyproj)."
        )
    try:
        _find_data(pyproj)
        return work(pyproj)
    except TrigpointError as error:
        return type(error)(*error.messages)
    except (pyproj.exceptions.ProjError, pyproj.exceptions.DataDirError) as error:
        return InputError.that(
            "proj-fails|PROJ cannot work with the CRS: {reason}. Choose another.", reason=str(error)
        )


def _find_data(pyproj: Any) -> None:
    """In a virtual environment, a system's pyproj looks for PROJ's data in the wrong place."""
    try:
        pyproj.datadir.get_data_dir()
    except pyproj.exceptions.DataDirError:
        pyproj.datadir.set_data_dir(Path(sys.base_prefix, "share", "proj"))
