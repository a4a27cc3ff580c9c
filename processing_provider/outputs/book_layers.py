"""Writes field data, imported or reduced, as layers that the adjusting algorithms take."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Callable

from ...jobs.fields.column import Layer
from ...jobs.parameters.form import LINE, POINT
from ..run import Run
from ..styles import style_field_observations, style_points
from .shapes import shapes_of

_STYLES: dict[str, Any] = {POINT: style_points, LINE: style_field_observations}


def write_field_data(run: Run, layers: Mapping[str, Callable[[], Layer]], crs: Any) -> None:
    wanted = list(filter(run.wants, layers))
    for number, name in enumerate(wanted):
        progress = run.progress.part(0.6, 0.98).part(
            number / len(wanted), (number + 1) / len(wanted)
        )
        layer = layers[name]()
        shapes, style = shapes_of(layer), _STYLES.get(layer.shape)
        run.write(name, layer.columns, shapes, shapes and crs, style=style, progress=progress)
