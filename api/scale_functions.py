"""The functions that give the scale of a projection. Coordinates are always in ``crs`` itself."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Callable

from ..jobs.fields.column import Column, Layer
from ..jobs.parameters import scale_parameters as names
from ..jobs.parameters.form import Form
from ..jobs.parameters.series_parameters import (
    MAX_DIFFERENCE,
    OUTPUT_COEFFICIENTS,
    add_series_parameters,
)
from ..jobs.scale.distortion import map_distortion
from ..jobs.scale.features import Features
from ..jobs.scale.line_factors import scale_lines
from ..jobs.scale.point_factors import scale_points
from ..jobs.scale.series_terms import expand_series
from .call import Call, quiet
from .given_area import MapInMemory
from .given_rows import Rows
from .given_shapes import add_text_options, read_outlines, read_positions
from .returned import Outputs


@quiet
def point_scale(input: Rows, **parameters: Any) -> Outputs:
    """The scale of ``crs`` at points, the meridian convergence and the combined factor.

    ``input`` is a table of points, or x, y and perhaps z of each, in the unit of ``crs``.
    ``output`` has its rows with the factors; ``converg`` is in degrees.

    >>> (row,) = point_scale([(500_000, 5_400_000, 0)], crs="EPSG:25832").output
    >>> round(row.scale, 7), round(row.scale_ppm, 1)
    (0.9996, -400.0)
    """
    call = _call("point_scale", names.add_point_parameters, input, parameters)
    features, positions = read_positions(call)
    return _outputs(call, features, scale_points(features, positions))


@quiet
def line_scale(input: Rows, **parameters: Any) -> Outputs:
    """Lengths of lines, or areas of polygons, in the grid, on the ellipsoid and on the ground.

    ``input`` is a table with a column ``wkt``, or a list of geometries: WKT, or for a line its
    vertices. ``output`` has its rows with the measures, in the unit of ``crs``.

    >>> line = [(500_000, 5_400_000), (500_000, 5_400_999.6)]
    >>> (row,) = line_scale([line], crs="EPSG:25832").output
    >>> round(row.grid_len, 3), round(row.ell_len, 3)
    (999.6, 1000.0)
    """
    call = _call("line_scale", names.add_line_parameters, input, parameters)
    features, paths = read_outlines(call, names.INPUT)
    return _outputs(call, features, scale_lines(features, paths))


@quiet
def scale_series(input: Rows, **parameters: Any) -> Outputs:
    """The scale at points by Hristow's series, beside the exact one, and its ``coefficients``.

    ``input`` is as for ``point_scale``. The constants come from ``crs``, or from ``series`` and
    its keywords, with latitudes in degrees. The terms and ``max_difference`` are in ppm.

    >>> result = scale_series([(3_500_000, 5_400_000)], series=1, false_easting=3_500_000)
    >>> round(result.output[0].scale, 9), result.max_difference < 0.001
    (1.0, True)
    """
    call = _call("scale_series", add_series_parameters, input, parameters)
    features, positions = read_positions(call)
    columns, coefficients, largest = expand_series(features, positions)
    layers = {
        names.OUTPUT: lambda: Layer([*features.columns, *columns]),
        OUTPUT_COEFFICIENTS: lambda: Layer(coefficients),
    }
    return Outputs(call, {MAX_DIFFERENCE: largest}, layers)


@quiet
def distortion_map(input: Rows | None = None, **parameters: Any) -> Outputs:
    """By how many ppm lengths in the grid of ``crs`` differ from those on the ground.

    ``extent`` is left, bottom, right and top, in the unit of ``crs``. Without it the map covers
    ``input``, or else the CRS's area of use. ``dem`` is a 2D array of heights that covers
    ``extent``, top row first, with NaN for no data. ``output`` is such an array of ppm, and
    ``geotransform`` places it as GDAL does. The values are ``minimum``, ``maximum``, ``mean``
    and ``rms``.

    >>> extent = (499_000, 5_400_000, 501_000, 5_401_000)
    >>> result = distortion_map(crs="EPSG:25832", extent=extent, cell_size=500)
    >>> result.output.shape, round(result.mean, 1)
    ((2, 4), -400.0)
    """
    call = _call("distortion_map", names.add_map_parameters, input, parameters)
    grid = MapInMemory(call)
    write = grid.strips.append
    values = map_distortion(call, call.system, grid.cells, grid.covers, grid.dem, write)
    raster = {names.OUTPUT: grid.array(), "GEOTRANSFORM": grid.cells.geotransform}
    return Outputs(call, {**values, **raster}, {})


def _call(
    name: str, declaration: Callable[[Form], None], table: Any, parameters: Mapping[str, Any]
) -> Call:
    return Call(name, (declaration, add_text_options), {"input": table, **parameters})


def _outputs(call: Call, features: Features, columns: Sequence[Column]) -> Outputs:
    return Outputs(call, {}, {names.OUTPUT: lambda: Layer([*features.columns, *columns])})
