"""Refusing a job that would not fit in memory, before it takes QGIS down."""

from __future__ import annotations

import ctypes
import os
import sys
from contextlib import suppress
from pathlib import Path

from .errors import InputError

_ALWAYS_FITS = 200e6


def require_memory(needed: float) -> None:
    """Raise InputError, with the estimate, unless so many more bytes are to be had."""
    if needed > _ALWAYS_FITS and needed > (available := available_memory()):
        raise InputError.that(
            "needs-memory|This network needs about {needed:.1f} GB of memory, and "
            "{available:.1f} GB are free. Adjust it in parts, or leave out long sights and "
            "correlations that tie distant parts together.",
            needed=needed / 1e9,
            available=available / 1e9,
        )


def available_memory() -> float:
    """Bytes of physical memory that can still be used; infinite where the system does not say."""
    if sys.platform == "win32":
        # MEMORYSTATUSEX: its length and the load share the first word; the third is what is free.
        status = (ctypes.c_uint64 * 8)(64)
        known = ctypes.windll.kernel32.GlobalMemoryStatusEx(ctypes.byref(status))
        return float(status[2]) if known else float("inf")
    limits = [float("inf")]
    with suppress(OSError, ValueError):
        limits.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"))
    with suppress(OSError, ValueError, IndexError):
        free = Path("/proc/meminfo").read_text().split("MemAvailable:")[1].split()[0]
        limits.append(int(free) * 1024)
    with suppress(OSError, ValueError):
        limits.append(int(Path("/sys/fs/cgroup/memory.max").read_text()))
    return min(limits)
