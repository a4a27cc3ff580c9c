"""Levelling networks so simple that their statistics can be worked out by hand."""

import numpy as np

from support.sightings import survey_of
from trigpoint.geodesy.adjustment.engine import adjust
from trigpoint.geodesy.model.settings import Dimension, Settings

MM = 0.001


def line(station, target, dh=0.0, sd=1.0):
    """A table row, from a height difference and its sd in millimetres."""
    return {"station": station, "target": target, "dh": dh * MM, "sd": sd * MM}


def benchmarks(heights):
    """Fixed points for ``survey_of``, from name → millimetres."""
    return {name: (np.nan, np.nan, height * MM) for name, height in heights.items()}


def star(errors, sds=1.0, rough=None):
    """One line from each of many benchmarks to P, whose height is thus their weighted mean.

    With n equal sds, each line has the redundancy 1 − 1/n. All is in millimetres.
    """
    sds = np.broadcast_to(sds, len(errors))
    rows = [line(f"B{n}", "P", *each) for n, each in enumerate(zip(errors, sds))]
    fixed = benchmarks({row["station"]: 0 for row in rows})
    return survey_of(rows, fixed, None if rough is None else benchmarks({"P": rough}))


def heights(**settings):
    return Settings(Dimension.HEIGHTS, **settings)


def level(survey, **settings):
    return adjust(survey, heights(**settings))


def having(result, status):
    return np.flatnonzero(result.fit.status == status).tolist()
