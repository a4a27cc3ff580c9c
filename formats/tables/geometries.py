"""The geometries that go with a table's rows: of a layer, or in a column of well-known text."""

from __future__ import annotations

import math
import re
from dataclasses import replace

import numpy as np

from ...geodesy.base.arrays import Floats
from ...geodesy.base.errors import InputError
from ...geodesy.base.messages import Message, listing
from .columns import OBSERVATIONS, POINTS, Schema
from .table import Table

NOWHERE = (math.nan,) * 5
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?")
_POINT = re.compile(r"\s*(?:MULTI)?POINT\s*(Z?M?)\s*\((.*)\)\s*", re.DOTALL)
_LINE = re.compile(r"\s*\w*(?:LINESTRING|CIRCULARSTRING|CURVE)\s*(Z?M?)\s*\((.*)\)\s*", re.DOTALL)


def needs_shapes(table: Table, schema: Schema) -> bool:
    """Whether geometries would add to what the cells say."""
    if schema.kind != OBSERVATIONS:
        return schema.kind == POINTS
    found = schema.candidates(table.headers)
    names = [table.columns[found[end][0].index] for end in ("station", "target") if end in found]
    return len(names) < 2 or any(None in cells or "" in cells for cells in names)


def with_wkt(table: Table, schema: Schema) -> Table:
    """A text table with the geometries of its WKT column, if it has one and needs them."""
    headers, as_points = [header.lower() for header in table.headers], schema.kind == POINTS
    if "wkt" not in headers or not needs_shapes(table, schema):
        return table
    cells = table.columns[headers.index("wkt")]
    drawn = np.array([_vertices(str(cell).upper(), as_points) for cell in cells]).reshape(-1, 5)
    return table if np.isnan(drawn[:, 0]).all() else with_shapes(table, drawn, as_points)


def _vertices(text: str, as_point: bool) -> tuple[float, ...]:
    found = (_POINT if as_point else _LINE).fullmatch(text)
    vertices = (
        [list(map(float, _NUMBER.findall(part))) for part in found[2].split(",")] if found else []
    )
    if not found or min(map(len, vertices)) < 2:
        return NOWHERE
    if as_point:
        height = vertices[0][2] if len(vertices[0]) > 2 and found[1] != "M" else math.nan
        return len(vertices), *vertices[0][:2], height, math.nan
    return len(vertices), *vertices[0][:2], *vertices[-1][:2]


def with_shapes(table: Table, drawn: Floats, as_points: bool) -> Table:
    """A row of ``drawn`` counts the vertices, then has x, y, z of a point or x, y of both ends."""
    if as_points:
        several = table.rows[drawn[:, 0] > 1].tolist()
        if several:
            raise InputError.that(
                "multipoint|{table}: these rows hold more than one point: {rows}. Run "
                "“Multipart to singleparts” and name each point.",
                table=table.name,
                rows=listing(several),
            )
        return replace(table, positions=drawn[:, 1:4])
    bent = table.rows[drawn[:, 0] > 2].tolist()
    warning = Message(
        "many-vertices|{table}: these lines have more than two vertices; each is one sight, "
        "between its ends: {rows}. For a sight on every segment, run “Explode lines” first.",
        table=table.name,
        rows=listing(bent),
    )
    warnings = (*table.warnings, warning) if bent else table.warnings
    return replace(table, ends=drawn[:, 1:].reshape(-1, 2, 2), warnings=warnings)
