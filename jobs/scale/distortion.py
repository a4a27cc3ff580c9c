"""The work of ``distortionmap``."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...geodesy.base.arrays import Floats
from ...geodesy.base.errors import InputError
from ...geodesy.base.messages import Message
from ...geodesy.projection.sites import Sites
from ..outputs.destinations import text_of
from ..run import Run
from ..styles.scale_styles import style_distortion
from .area import read_area
from .fields import PPM
from .heights import constant_origin, read_height_scale
from .layer import projection_of
from .parameters import (
    CELL_SIZE,
    HEIGHT,
    MAXIMUM,
    MEAN,
    MEASURE,
    MINIMUM,
    OUTPUT,
    RMS,
)
from .raster import Cells, require_geotiff


@dataclass
class _Tally:
    """What is known of the cells so far."""

    count: int = 0
    least: float = math.inf
    greatest: float = -math.inf
    total: float = 0.0
    squares: float = 0.0
    outside: int = 0
    without_height: int = 0
    conformal: bool = True

    def add(self, sites: Sites, ppm: Floats) -> None:
        known = ppm[np.isfinite(ppm)]
        self.count += len(known)
        self.least, self.greatest = known.min(initial=self.least), known.max(initial=self.greatest)
        self.total += known.sum()
        self.squares += (known**2).sum()
        self.outside += int((~sites.inside).sum())
        self.without_height += int(sites.inside.sum()) - len(known)
        self.conformal &= sites.conformal


def map_distortion(run: Run) -> dict[str, Any]:
    require_geotiff(text_of(run.parameters.get(OUTPUT), run.context))
    area = read_area(run)
    projection = projection_of(area.crs)
    cells = Cells.over(area.bounds(run), area.crs, run.optional_number(CELL_SIZE))
    dem, constant = area.dem, run.optional_number(HEIGHT)
    scale = read_height_scale(run, dem and dem.crs(), area.crs)
    origin = Message("from the DEM {name}", name=dem.name()) if dem else constant_origin(constant)
    run.inform(scale.note(origin))
    fallback = constant if constant is not None else np.nan if dem else 0.0
    worst, tally = bool(run.choice(MEASURE)), _Tally()

    def style(layer: Any) -> None:
        style_distortion(layer, max(-tally.least, tally.greatest))

    strips = list(cells.strips())
    path = run.output_path(OUTPUT, style=style)
    with cells.writing(path, run.outputs[OUTPUT]) as write:
        for number, strip in enumerate(strips):
            ppm = np.full(strip.columns * strip.rows, np.nan)
            heights = strip.heights(dem) if dem else ppm
            heights = scale.above_ellipsoid(np.where(np.isnan(heights), fallback, heights))
            wanted = area.covers(strip)
            grid = projection.frame.to_survey(strip.centres()[wanted])
            progress = run.progress.part(number / len(strips), (number + 1) / len(strips))
            sites = projection.locate(grid, precise=False, progress=progress)
            ppm[wanted] = _distortion(sites, heights[wanted], worst)
            tally.add(sites, ppm)
            write(ppm)
    _comment(run, tally, worst)
    mean, rms = tally.total / tally.count, math.sqrt(tally.squares / tally.count)
    return {MINIMUM: tally.least, MAXIMUM: tally.greatest, MEAN: mean, RMS: rms}


def _distortion(sites: Sites, heights: Floats, worst: bool) -> Floats:
    elevation = sites.elevation_factor(heights)
    if not worst:
        return (sites.scale * elevation - 1) / PPM
    least, greatest = ((scale * elevation - 1) / PPM for scale in sites.extreme_scales)
    return np.where(-least > greatest, least, greatest)


def _comment(run: Run, tally: _Tally, worst: bool) -> None:
    faults = []
    if tally.outside:
        faults.append(
            Message(
                "Cells outside the domain of the projection ({count}) have no value.",
                count=tally.outside,
            )
        )
    if tally.without_height:
        faults.append(
            Message(
                "Cells where the DEM has no data ({count}) have no value. A constant height would "
                "fill them.",
                count=tally.without_height,
            )
        )
    if not tally.count:
        raise InputError(Message("The map would be empty. Check the extent and the CRS."), *faults)
    run.warn(*faults)
    if not (tally.conformal or worst):
        run.warn(
            Message(
                "The projection is not conformal, so lengths can be distorted more than the map "
                "shows. To compare CRSs, set MEASURE to the worst direction."
            )
        )
    run.inform(
        Message(
            "The distortion runs from {low:+.1f} to {high:+.1f} ppm; its mean is {mean:+.1f} ppm.",
            low=tally.least,
            high=tally.greatest,
            mean=tally.total / tally.count,
        )
    )
