"""The work of ``scaleseries``."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.base.messages import Message, tr
from ...geodesy.model.units import Frame, length_symbol
from ...geodesy.projection.series import RANGE, TERMS, Expansion, Origins, expand
from ...jobs.fields.column import Column, with_unit
from ..run import Run
from .fields import PPM, ppm_column
from .layer import open_points, read_layer, target_crs
from .series_constants import read_series
from .series_parameters import MAX_DIFFERENCE, OUTPUT_COEFFICIENTS


def expand_series(run: Run) -> dict[str, Any]:
    source = open_points(run)
    crs = target_crs(run, source)
    grid, frame, about = read_series(run, crs)
    layer = read_layer(run, source, run.progress.part(0, 0.25))
    positions = frame.to_survey(layer.positions(crs, run.progress.part(0.25, 0.3))[:, :2])
    expansion = expand(grid, positions, about, run.progress.part(0.3, 0.5))
    known = np.isfinite(expansion.scale)
    difference = (expansion.scale - expansion.exact) / PPM
    largest = np.abs(difference[known]).max() if known.any() else np.nan
    layer.warn_of_failures(~known)
    layer.warn_of(
        expansion.beyond_range,
        Message(
            "They lie beyond the range where the series holds, at most {range:.0f} km from "
            "its origin. It is off by up to {ppm:.3g} ppm; use the field exact, and check the "
            "false origin.",
            range=RANGE / 1000,
            ppm=largest,
        ),
    )
    columns = _point_columns(expansion, difference, frame)
    layer.write(columns, expansion.scale, run.progress.part(0.5, 1))
    if run.wants(OUTPUT_COEFFICIENTS):
        run.write(OUTPUT_COEFFICIENTS, _coefficient_columns(expansion.origins, frame))
    return {MAX_DIFFERENCE: largest}


def _point_columns(expansion: Expansion, difference: Any, frame: Frame) -> list[Column]:
    unit = length_symbol(frame.metres)
    latitude = np.degrees(expansion.origins.latitude)[expansion.origin]
    x, y = expansion.offsets.T / frame.metres
    return [
        Column("scale", tr("Scale by the series"), expansion.scale),
        ppm_column(expansion.scale),
        Column("exact", tr("Exact scale"), expansion.exact),
        Column("diff_ppm", with_unit(tr("Series − exact"), "ppm"), difference),
        _latitude_column(np.where(np.isnan(x), np.nan, latitude)),
        Column("series_x", with_unit(tr("x, north of the origin"), unit), x),
        Column("series_y", with_unit(tr("y, east of the origin"), unit), y),
        *(
            Column(f"term_{name}", with_unit(_term_name(name), "ppm"), term / PPM)
            for name, term in zip(TERMS, expansion.terms.T)
        ),
    ]


def _coefficient_columns(origins: Origins, frame: Frame) -> list[Column]:
    unit = length_symbol(frame.metres)
    latitude, north, radius = (
        np.repeat(values, len(TERMS))
        for values in (origins.latitude, origins.north, origins.radius)
    )
    terms = list(TERMS) * len(origins.latitude)
    order = np.array([sum(TERMS[term]) for term in terms])
    coefficients = origins.coefficients.ravel()
    return [
        _latitude_column(np.degrees(latitude)),
        Column("origin_n", with_unit(tr("North of the origin"), unit), north / frame.metres),
        Column("radius", with_unit(tr("R = √(MN)"), unit), radius / frame.metres),
        Column("term", tr("Term"), terms),
        Column("coeff", tr("Coefficient for x and y in units of R"), coefficients),
        # As text, because a Shapefile's fifteen decimals would leave nothing of 1e-29.
        Column(
            "coeff_unit",
            tr("Coefficient for x and y in {unit}", unit=unit),
            [f"{value:.12e}" for value in coefficients / (radius / frame.metres) ** order],
        ),
    ]


def _latitude_column(degrees: Any) -> Column:
    return Column("origin_lat", with_unit(tr("Latitude of the origin"), "°"), degrees)


def _term_name(term: str) -> str:
    return tr("Term in {powers}", powers=term.translate(str.maketrans("234", "²³⁴")))
