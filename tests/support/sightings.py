"""Small surveys written as table rows, in degrees and metres."""

import math

import numpy as np

from trigpoint.geodesy.base.angles import ARCSECOND
from trigpoint.geodesy.model.survey import ANGULAR, Kind, Observations, Points, Role, Survey


def survey_of(rows, fixed=None, rough=None):
    """Rows are dicts with the table's columns; ``sd`` (″ or m) applies to all of a row's values.

    ``fixed`` and ``rough`` map names to (east, north) or (east, north, height).
    """
    given = {**(fixed or {}), **(rough or {})}
    named = [row[end] for row in rows for end in ("station", "backsight", "target") if end in row]
    index = {name: number for number, name in enumerate(dict.fromkeys([*given, *named]))}
    coordinates = np.full((len(index), 3), np.nan)
    for name, position in given.items():
        coordinates[index[name], : len(position)] = position
    role = np.array([Role.FIXED if name in (fixed or {}) else Role.NEW for name in index])
    role_h = np.where(np.isnan(coordinates[:, 2]), Role.NEW, role)
    points = Points(tuple(index), coordinates, role, role_h, np.arange(1, len(index) + 1))

    setups, entries = {}, []
    for number, row in enumerate(rows, 1):
        for kind in (kind for kind in Kind if kind.column in row):
            unit, small = (math.pi / 180, ARCSECOND) if kind in ANGULAR else (1, 1)
            entries.append(
                {
                    "kind": kind,
                    "station": index[row["station"]],
                    "target": index[row["target"]],
                    "backsight": index[row["backsight"]] if kind is Kind.ANGLE else -1,
                    "value": row[kind.column] * unit,
                    "sd": row.get("sd", math.nan) * small,
                    "setup": setups.setdefault((row["station"], row.get("setup")), len(setups)),
                    "hi": row.get("hi", 0),
                    "ht": row.get("ht", 0),
                    "source_row": number,
                    "used": row.get("use", True),
                }
            )
    columns = {name: [entry[name] for entry in entries] for name in entries[0]}
    return Survey(points, Observations.of(**columns))


def values_of(survey, kind):
    """(target, value in degrees or metres) of each observation of a kind."""
    observations = survey.observations
    unit = math.pi / 180 if kind in ANGULAR else 1
    return [
        (survey.points.ids[observations.target[row]], observations.value[row] / unit)
        for row in np.flatnonzero(observations.are(kind))
    ]


def rounds(targets, shifts=(0,), collimation=0.0, index=0.0, station="S", zeniths=True):
    """Rounds in both faces to {name: (direction, zenith, slope)}. The errors are in arcseconds."""
    rows = []
    for shift in shifts:
        for sign, names in ((1, list(targets)), (-1, list(targets)[::-1])):
            for name in names:
                direction, zenith, slope = targets[name]
                aside = collimation / 3600 / math.sin(math.radians(zenith))
                reading = (direction + shift + sign * aside + (0 if sign > 0 else 180)) % 360
                row = {"station": station, "target": name, "direction": reading}
                if zeniths:
                    row |= {"zenith": (sign * zenith + index / 3600) % 360, "slope_dist": slope}
                rows.append(row)
    return rows
