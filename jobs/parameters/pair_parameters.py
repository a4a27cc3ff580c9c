"""The pairs of points whose relative precision is asked for: typed, or a parcel's corners."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeatureRequest,
    QgsPointXY,
    QgsProcessingFeatureSource,
    QgsRectangle,
    QgsSpatialIndex,
)

from ...geodesy.base.arrays import Floats
from ...geodesy.base.errors import InputError
from ...geodesy.base.messages import Message, listing, tr
from ...geodesy.model.survey import Points
from ...geodesy.model.units import Frame
from ...processing_provider.parameters.declaring import (
    LINE,
    POLYGON,
    add_number,
    add_source,
    add_text,
)
from ...processing_provider.run import Run

PAIRS = "PAIRS"
BOUNDARIES = "BOUNDARIES"
BOUNDARY_SNAP = "BOUNDARY_SNAP"

PointPairs = tuple[tuple[int, int], ...]


def add_pair_parameters(algorithm: Any) -> None:
    add_text(
        algorithm,
        PAIRS,
        tr("Relative precision: pairs of points"),
        tr(
            "Pairs such as A-B, C-D; or neighbouring corners in order, such as 1,2,3,4,1. "
            "A semicolon starts another list."
        ),
    )
    add_source(
        algorithm,
        BOUNDARIES,
        tr("Relative precision: boundaries"),
        tr("Parcels or lines. The survey points at neighbouring vertices become pairs."),
        (LINE, POLYGON),
        optional=True,
        basic=False,
    )
    add_number(
        algorithm,
        BOUNDARY_SNAP,
        tr("Relative precision: search radius at a boundary's vertex (m)"),
        tr("A vertex stands for the nearest adjusted point within this distance."),
        0.5,
        minimum=0,
        decimals=3,
    )


def read_pairs(run: Run, points: Points) -> PointPairs:
    """The pairs typed in ``PAIRS``, as point indices."""
    text = run.text(PAIRS) if run.has(PAIRS) else ""
    if not text:
        return ()
    index = points.index()
    pairs: list[tuple[int, int]] = []
    faults = []
    for group in re.split(r"[;\n]", text):
        items = [item.strip() for item in group.split(",") if item.strip()]
        if len(items) > 1 and all(item in index for item in items):
            pairs += [(index[a], index[b]) for a, b in zip(items, items[1:])]
            continue
        for item in items:
            readings = list(_readings(item, index))
            if len(readings) == 1:
                pairs += readings
            elif readings or item not in index or len(items) == 1 or _has_pair(items, index):
                faults.append(
                    Message(
                        "PAIRS: '{item}' is not one pair of known points. Write A-B, C-D for "
                        "pairs, or 1,2,3 for neighbours in order.",
                        item=item,
                    )
                )
    faults += [
        Message("PAIRS: {point} is paired with itself. Name two points.", point=points.ids[a])
        for a, b in pairs
        if a == b
    ]
    if faults:
        raise InputError(*faults)
    return each_once(pairs)


def _readings(item: str, index: Mapping[str, int]) -> Iterator[tuple[int, int]]:
    """Every way to cut the text into two known names, which may hold hyphens themselves."""
    for cut in re.finditer(r"[-–:]", item):
        first, second = item[: cut.start()].strip(), item[cut.end() :].strip()
        if first in index and second in index:
            yield index[first], index[second]


def _has_pair(items: list[str], index: Mapping[str, int]) -> bool:
    return any(any(_readings(item, index)) for item in items)


def each_once(pairs: list[tuple[int, int]]) -> PointPairs:
    return tuple({frozenset(pair): pair for pair in pairs}.values())


def read_corners(run: Run, coordinates: Floats, frame: Frame, crs: Any) -> PointPairs:
    """The points at neighbouring vertices of ``BOUNDARIES``, given the points' positions."""
    positions = frame.to_map(coordinates[:, :2])
    radius = run.number(BOUNDARY_SNAP) / frame.metres
    tree = QgsSpatialIndex()
    for point in np.flatnonzero(np.isfinite(positions).all(axis=1)).tolist():
        x, y = positions[point].tolist()
        tree.addFeature(point, QgsRectangle(x, y, x, y))
    pairs: list[tuple[int, int]] = []
    missed: dict[str, None] = {}
    for chain in _chains(run, crs):
        corners = []
        for vertex in chain:
            nearest = tree.nearestNeighbor(vertex, 1)
            if nearest and vertex.distance(*positions[nearest[0]].tolist()) <= radius:
                corners.append(nearest[0])
            else:
                missed[f"({vertex.x():.2f}, {vertex.y():.2f})"] = None
        if chain and chain[0] == chain[-1]:
            corners += corners[:1]
        pairs += [(a, b) for a, b in zip(corners, corners[1:]) if a != b]
    if not pairs:
        raise InputError(
            Message(
                "BOUNDARIES: no two vertices lie at survey points. Check the layer's CRS, or "
                "widen BOUNDARY_SNAP."
            )
        )
    if missed:
        run.warn(
            Message(
                "BOUNDARIES: no survey point lies at {count} of the vertices, so they are not "
                "checked: {places}.",
                count=len(missed),
                places=listing(missed),
            )
        )
    return each_once(pairs)


def _chains(run: Run, crs: Any) -> Iterator[list[Any]]:
    """The vertices of every line and ring, in the survey's CRS."""
    request = QgsFeatureRequest().setNoAttributes()
    if crs is not None and crs.isValid():
        request.setDestinationCrs(crs, run.context.transformContext())
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    for feature in run.source(BOUNDARIES).getFeatures(request, unchecked):
        run.check_cancelled()
        geometry = feature.geometry()
        if geometry.isNull():
            continue
        for part in geometry.constGet().coordinateSequence():
            for ring in part:
                yield [QgsPointXY(vertex) for vertex in ring]
