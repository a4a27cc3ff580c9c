"""The array types, the one way to make whole-number arrays, and frozen tables of columns.

On Windows, numpy 1 makes 32-bit integers unless it is told otherwise, and they overflow silently.
"""

from __future__ import annotations

from dataclasses import fields, replace
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

if TYPE_CHECKING:  # numpy 1.20 has no NDArray
    from numpy.typing import ArrayLike, NDArray

    Array = NDArray[Any]
    Floats = NDArray[np.float64]
    Complexes = NDArray[np.complex128]
    Ints = NDArray[np.int64]
    Bools = NDArray[np.bool_]
else:
    Array = Floats = Complexes = Ints = Bools = np.ndarray

Columns = TypeVar("Columns")

_KEY_BITS = 32
_KEY_BASE = 2**_KEY_BITS


def as_ints(values: ArrayLike) -> Ints:
    return np.asarray(values, dtype=np.int64)


def index_range(*bounds: int) -> Ints:
    """Like ``range``."""
    return np.arange(*bounds, dtype=np.int64)


def index_array(shape: int | tuple[int, ...], value: int) -> Ints:
    return np.full(shape, value, dtype=np.int64)


def pair_keys(first: ArrayLike, second: ArrayLike) -> Ints:
    """One number for each pair of indices, which sorts by ``first`` and then by ``second``."""
    keys: Ints = as_ints(first) * _KEY_BASE + as_ints(second)
    return keys


def line_keys(first: Ints, second: Ints) -> Ints:
    """As ``pair_keys``, but the same for both orders."""
    return pair_keys(np.minimum(first, second), np.maximum(first, second))


def split_keys(keys: Ints) -> tuple[Ints, Ints]:
    """The pairs again, if no second index was negative."""
    return keys >> _KEY_BITS, keys & (_KEY_BASE - 1)


def take_rows(table: Columns, rows: Ints | Bools) -> Columns:
    """The chosen rows of a dataclass whose array fields all have one row per item."""
    source: Any = table
    columns = {field.name: getattr(source, field.name) for field in fields(source)}
    chosen = {name: cells[rows] for name, cells in columns.items() if isinstance(cells, np.ndarray)}
    taken: Columns = replace(source, **chosen)
    return taken
