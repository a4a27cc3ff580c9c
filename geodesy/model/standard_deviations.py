"""The standard deviations of observations, by the model of the instrument."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats
from .involvement import MEASURED_LENGTHS, sight_lengths
from .settings import Instrument, Weighting
from .survey import Kind, Survey

_SHORTEST_SIGHT = 1e-3


_SHORTEST_LEVELLING_LINE = 1.0


def standard_deviations(survey: Survey, coordinates: Floats, instrument: Instrument) -> Floats:
    """Each observation's own sd, or else that of the instrument model at these positions."""
    observations = survey.observations
    if np.isfinite(observations.sd).all():
        return observations.sd
    are = observations.are
    sight = sight_lengths(observations, coordinates, observations.target)
    sight = np.where(
        are(*MEASURED_LENGTHS) & np.isfinite(observations.value), observations.value, sight
    )
    model = np.full(len(observations), instrument.coordinate)

    lengths = are(*MEASURED_LENGTHS)
    model[lengths] = _length_sd(sight[lengths], instrument)
    for kind, base in (
        (Kind.DIRECTION, instrument.direction),
        (Kind.ANGLE, instrument.direction),
        (Kind.AZIMUTH, instrument.azimuth or instrument.direction),
    ):
        model[are(kind)] = _pointing_sd(base, sight[are(kind)], instrument)
    angles = are(Kind.ANGLE)
    if angles.any():
        back = sight_lengths(observations, coordinates, observations.backsight)[angles]
        model[angles] = np.hypot(
            model[angles], _pointing_sd(instrument.direction, back, instrument)
        )
    model[are(Kind.ZENITH)] = instrument.zenith or instrument.direction

    levelled = are(Kind.DH)
    line = np.where(np.isfinite(observations.length), observations.length, sight)[levelled]
    line = np.maximum(np.nan_to_num(line, nan=1000.0), _SHORTEST_LEVELLING_LINE)
    model[levelled] = instrument.levelling * np.sqrt(line / 1000)
    return np.where(np.isfinite(observations.sd), observations.sd, model)


def _length_sd(length: Floats, instrument: Instrument) -> Floats:
    sd: Floats
    if instrument.weighting is Weighting.ROOT_LENGTH:
        sd = instrument.distance * np.sqrt(length / instrument.reference_length)
    else:
        sd = np.hypot(instrument.distance + instrument.ppm * 1e-6 * length, instrument.centering)
    return sd


def _pointing_sd(base: float, sight: Floats, instrument: Instrument) -> Floats:
    sight = np.maximum(np.nan_to_num(sight, nan=instrument.reference_length), _SHORTEST_SIGHT)
    if instrument.weighting is Weighting.SIGHT_LENGTH:
        return base * instrument.reference_length / sight
    if instrument.weighting is Weighting.ROOT_LENGTH:
        # Jung's condition for the compass rule: a leg is as uncertain across as along.
        return _length_sd(sight, instrument) / sight
    sd: Floats = np.hypot(base, instrument.centering / sight)
    return sd
