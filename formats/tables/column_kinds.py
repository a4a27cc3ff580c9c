"""The columns that hold each kind of observation, and its sd."""

from __future__ import annotations

from ...geodesy.model.survey import COORDINATES, Kind

VALUE_COLUMNS = {
    kind: f"obs_{kind.column}" if kind in COORDINATES else kind.column for kind in Kind
}
SD_COLUMNS = {
    **{kind: f"sd_{kind.column.removeprefix('d_')}" for kind in Kind},
    Kind.DIRECTION: "sd_dir",
    Kind.DISTANCE: "sd_dist",
    Kind.SLOPE_DIST: "sd_slope",
}
