"""The scale at points by Hristow's power series, beside its exact value."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...geodesy.base.messages import mark, tr
from ...jobs.parameters.form import POINT, TABLE
from ...jobs.parameters.scale_parameters import OUTPUT
from ...jobs.parameters.series_parameters import (
    MAX_DIFFERENCE,
    OUTPUT_COEFFICIENTS,
    add_series_parameters,
)
from ..base import Group, TrigpointAlgorithm
from ..parameters.declaring import add_sink, add_value

if TYPE_CHECKING:
    from ..run import Run


class ScaleSeries(TrigpointAlgorithm):
    folder = Group.PROJECTION_SCALE
    title = mark("Scale by power series (Hristow)")
    keywords = mark(
        "scale factor,power series,Hristow,Gauss-Krüger,stereographic,Mecklenburg,Dessau,"
        "cadastre,projection"
    )
    description = mark(
        "Computes the scale from grid coordinates alone, by Hristow's series for the Gauss-Krüger, "
        "stereographic, Mecklenburg (Lambert) and Dessau (Swiss) projections.\n\n"
        "In: a point layer. The constants come from its CRS, or are typed for a system that has "
        "none. Out: the points with the scale, each term of the series, the exact scale and the "
        "difference; and a table of the coefficients. The series hold to about 200 km from the "
        "origin.\n\n"
        "Use it for old cadastral systems, to check a historical computation, or to get a formula "
        "for a spreadsheet."
    )

    def define(self) -> None:
        add_series_parameters(self)
        add_sink(
            self, OUTPUT, tr("Scale by series"), tr("The points with the series' terms."), POINT
        )
        add_sink(
            self,
            OUTPUT_COEFFICIENTS,
            tr("Coefficients"),
            tr("One row for each term at each origin."),
            TABLE,
        )
        add_value(self, MAX_DIFFERENCE, tr("Largest difference from the exact scale (ppm)"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ...jobs.scale.series_terms import expand_series
        from ..inputs.scale_layer import read_points

        layer, positions = read_points(run)
        columns, coefficients, largest = expand_series(layer, positions)
        layer.write(columns, run.progress.part(0.5, 1))
        run.write(OUTPUT_COEFFICIENTS, coefficients)
        return {MAX_DIFFERENCE: largest}
