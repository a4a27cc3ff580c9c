"""A field book as the three input layers of the adjusting algorithms."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...formats.fieldbook import FieldBook, Record
from ...geodesy.base.messages import mark, tr
from ...geodesy.model.units import Frame
from ...jobs.fields.column import Column
from ...jobs.importing import into_frame, positions_of
from ...jobs.parameters.table_parameters import COVARIANCES, OBSERVATIONS, POINTS
from ..run import Run
from . import shapes

# Every column that a reader can fill, in the order of the layers, with its alias.
_POINT_ALIASES = {
    "id": mark("Point"),
    "role": mark("Role in plan"),
    "role_h": mark("Role in height"),
    "east": mark("East"),
    "north": mark("North"),
    "height": mark("Height"),
    "sd_east": mark("sd east"),
    "sd_north": mark("sd north"),
    "sd_height": mark("sd height"),
}
_OBSERVATION_ALIASES = {
    "station": mark("Station"),
    "target": mark("Target"),
    "backsight": mark("Backsight"),
    "setup": mark("Setup"),
    "direction": mark("Direction"),
    "angle": mark("Angle"),
    "azimuth": mark("Azimuth"),
    "zenith": mark("Zenith angle"),
    "slope_dist": mark("Slope distance"),
    "distance": mark("Horizontal distance"),
    "dh": mark("Height difference"),
    "length": mark("Length of the levelling line"),
    "hi": mark("Instrument height"),
    "ht": mark("Target height"),
}
_COVARIANCE_ALIASES = {
    "obs_a": mark("First observation"),
    "kind_a": mark("Its kind"),
    "obs_b": mark("Second observation"),
    "kind_b": mark("Its kind"),
    "correlation": mark("Correlation"),
}
_LAST_ALIASES = {
    "use": mark("Use (0 leaves the row out)"),
    "angle_unit": mark("Angle unit"),
    "dist_unit": mark("Length unit"),
    "code": mark("Code"),
    "line": mark("Line in the file"),
}
_NAMES = ("id", "role", "station", "target", "backsight", "obs_a", "kind_a", "obs_b", "kind_b")
_WHOLE = ("setup", "use", "line", "obs_id")


def write_book(run: Run, book: FieldBook, crs: Any, frame: Frame | None) -> None:
    """Write the book's layers. Without a frame, coordinates keep the unit of the file."""
    from ..styles import style_field_observations, style_points

    positions = positions_of(book.points) if frame is None else into_frame(book.points, frame)
    columns = _columns(book.points, _POINT_ALIASES, ("id", "role", "east", "north", "height"))
    progress = run.progress.part
    run.write(
        POINTS,
        columns,
        shapes.points(positions[:, :2]),
        crs,
        style=style_points,
        progress=progress(0.6, 0.7),
    )
    rows = {point.get("id"): row for row, point in enumerate(book.points)}
    ends = [
        rows.get(row.get(end), -1) for row in book.observations for end in ("station", "target")
    ]
    plan = np.vstack([positions[:, :2], np.full((1, 2), np.nan)])
    run.write(
        OBSERVATIONS,
        _columns(book.observations, _OBSERVATION_ALIASES, ("station", "target")),
        shapes.lines(plan[np.array(ends, dtype=np.int64)].reshape(-1, 2, 2)),
        crs,
        style=style_field_observations,
        progress=progress(0.7, 0.98),
    )
    usual = () if book.covariances else tuple(_COVARIANCE_ALIASES)
    run.write(COVARIANCES, _columns(book.covariances, _COVARIANCE_ALIASES, usual))


def _columns(
    records: Sequence[Record], aliases: dict[str, str], always: Sequence[str]
) -> list[Column]:
    filled = dict.fromkeys(
        name for record in records for name, cell in record.items() if cell is not None
    )
    others = [name for name in filled if name not in aliases and name not in _LAST_ALIASES]
    columns = []
    for name in (*aliases, *others, *_LAST_ALIASES):
        if name in filled or name in always:
            alias = aliases.get(name) or _LAST_ALIASES.get(name)
            columns.append(_column(name, tr(alias) if alias else "", records))
    return columns


def _column(name: str, alias: str, records: Sequence[Record]) -> Column:
    cells = [record.get(name) for record in records]
    if name in _NAMES or any(isinstance(cell, str) for cell in cells):
        return Column(name, alias, [None if cell is None else str(cell) for cell in cells])
    return Column(name, alias, np.array(cells, dtype=float), int if name in _WHOLE else float)
