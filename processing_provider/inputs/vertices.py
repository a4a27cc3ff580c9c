"""The vertices of geometries as arrays, by way of their well-known binary."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...geodesy.base.arrays import Floats

_POINT, _LINE, _POLYGON, _TRIANGLE = 1, 2, 3, 17
_OLD_Z = 0x80000000  # the mark of the 2.5D types
_HEAD = 5  # bytes for the byte order and the type


def unpacked(wkb: bytes) -> Any:
    """A QgsGeometry; a null one for no bytes."""
    geometry = QgsGeometry()
    if wkb:
        geometry.fromWkb(wkb)
    return geometry


def point_positions(packed: Sequence[bytes]) -> tuple[Floats, int]:
    """Rows of x, y, z with NaN for what is missing, and how many are the mean of several points."""
    positions = np.full((len(packed), 3), np.nan)
    if len({wkb[:_HEAD] for wkb in packed}) == 1 and packed[0]:
        code, width, axes = _layout(packed[0], 0)
        if code == _POINT:
            layout = np.dtype([("head", f"V{_HEAD}"), ("vertex", "f8", (width,))])
            positions[:, :axes] = np.frombuffer(b"".join(packed), layout)["vertex"][:, :axes]
            return positions, 0
    several = 0
    for row, wkb in enumerate(packed):
        points = [vertices for vertices, _ in _paths(wkb)]
        if points:
            positions[row] = points[0] if len(points) == 1 else np.mean(points, axis=0)
            several += len(points) > 1
    return positions, several


def paths(geometry: Any) -> Iterator[tuple[Floats, int]]:
    """Each straight line or ring as rows of x, y, z, with 0: line, 1: outer ring, −1: hole."""
    return _paths(geometry.asWkb().data())


def straightened(geometry: Any) -> Any:
    """The geometry itself, or if it is of a curved type a copy of short straight segments."""
    if not QgsWkbTypes.isCurvedType(geometry.wkbType()):
        return geometry
    return QgsGeometry(geometry.constGet().segmentize())


def _layout(wkb: bytes, offset: int) -> tuple[int, int, int]:
    """The plain type, the numbers in a vertex, and how many of them are x, y, z."""
    (code,) = struct.unpack_from("I", wkb, offset + 1)
    extra, plain = divmod(code & ~_OLD_Z, 1000)
    axes = 2 + bool(code & _OLD_Z or extra in (1, 3))
    return plain, axes + (extra >= 2), axes


def _paths(wkb: bytes) -> Iterator[tuple[Floats, int]]:
    offset = 0
    while offset < len(wkb):
        code, width, axes = _layout(wkb, offset)
        offset += _HEAD
        rings = 1
        if code not in (_POINT, _LINE):
            # The members of a collection follow with heads of their own; rings have none.
            rings = struct.unpack_from("I", wkb, offset)[0] if code in (_POLYGON, _TRIANGLE) else 0
            offset += 4
        for ring in range(rings):
            size = 1
            if code != _POINT:
                (size,) = struct.unpack_from("I", wkb, offset)
                offset += 4
            vertices = np.full((size, 3), np.nan)
            numbers = np.frombuffer(wkb, "f8", size * width, offset).reshape(size, width)
            vertices[:, :axes] = numbers[:, :axes]
            offset += numbers.nbytes
            if size:
                yield vertices, 0 if code in (_POINT, _LINE) else -1 if ring else 1
