"""What lies between an observation on the ground and the flat frame of the adjustment."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Protocol

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Message
from .survey import Kind, Observations, Survey


@dataclass(frozen=True, eq=False)
class Corrections:
    """Corrections at one set of positions, one entry for each observation.

    The engine's model is  observed + shift = flat(sight), where the sight's horizontal part is
    first divided by ``scale`` for distances, slope distances and zenith angles, and its vertical
    part includes the instrument and target heights. Residuals and sds thus stay in ground terms.
    """

    scale: Floats  # grid length ÷ horizontal ground length at the sight's mean height
    shift: Floats  # radians or metres
    # For the outputs: field name → that part of the correction, in radians or metres, to be
    # added to the observation; NaN where it does not apply.
    parts: Mapping[str, Floats] = field(default_factory=dict)
    # Only where there are geocentric vectors: each point's X, Y, Z (n, 3), and their
    # derivatives (n, 3, 3) by east, north and height (last axis).
    geocentric: Floats | None = None
    basis: Floats | None = None
    notes: tuple[Message, ...] = ()  # which heights and constants were used

    @classmethod
    def none(cls, observations: Observations) -> Corrections:
        return cls(np.ones(len(observations)), np.zeros(len(observations)))

    def stretch(self, observations: Observations) -> Floats:
        """The factor that brings a value or its sd to the grid: 1 but for horizontal distances."""
        return np.where(observations.are(Kind.DISTANCE), self.scale, 1.0)


class Reduction(Protocol):
    """Computes the corrections; called again as the positions converge.

    ``coordinates`` is (n, 3); points not yet placed and unknown heights are NaN, and their
    observations get a scale of 1 and a shift of 0 as far as they depend on them. With ``curved``
    off, zenith angles and slope distances get the scale alone. Refraction is the engine's part.
    """

    def __call__(self, survey: Survey, coordinates: Floats, curved: bool) -> Corrections: ...
