"""Heights carried along the traverses and to their side shots."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..base.arrays import Floats
from ..base.graphs import components
from ..base.messages import Message
from ..base.progress import Progress
from ..model.result import Result
from ..model.settings import Blunders, Components, Dimension, Settings
from ..model.standard_deviations import standard_deviations
from ..model.survey import Kind, Role, Survey
from ..preparation.derived import listed
from ..preparation.slopes import with_height_differences
from ..traverse.readings import Line, Reading, line, mean
from .engine import adjust

# Metres. Taped instrument and target heights explain less, which is worth only a warning.
_GROSS = 0.03


class Heights:
    """The height differences of a survey, adjusted by least squares where a height is known."""

    def __init__(
        self, survey: Survey, settings: Settings, coordinates: Floats, progress: Progress
    ) -> None:
        derived, _, unused = with_height_differences(survey, settings, coordinates)
        observations, points = derived.observations, derived.points
        sds = standard_deviations(derived, coordinates, settings.instrument)
        differences = observations.are(Kind.DH) & observations.used
        self._rises: dict[Line, list[Reading]] = {}
        columns = (observations.station, observations.target, observations.value, sds)
        for station, target, value, sd in zip(*(each[differences].tolist() for each in columns)):
            rise = Reading(value if station < target else -value, sd**2, {})
            self._rises.setdefault(line(station, target), []).append(rise)

        self.given = np.where(points.role_h == Role.NEW, np.nan, points.coordinates[:, 2])
        self.values = self.given.copy()
        self._variances = np.full(len(points), np.nan)
        self.result: Result | None = None  # of the height differences that lead to a known height
        self.failures: list[Message] = []  # of the verdict
        self.notes: list[Message] = []
        self.warnings = list(unused)
        ends = observations.station[differences], observations.target[differences]
        piece = components(len(points), *ends)
        reached = np.isin(piece, piece[np.isfinite(self.given)])
        tied = reached[observations.station] & reached[observations.target]
        if (differences & ~tied).any():
            self.notes.append(
                Message(
                    "{count} height differences lead to no point of known height, so they give "
                    "no heights.",
                    count=int((differences & ~tied).sum()),
                )
            )
        if (differences & tied).any():
            # Excluded ones stay, to show their residuals.
            rows = (observations.are(Kind.DH) & tied) | observations.are(Kind.HEIGHT)
            self._adjust(derived.with_observations(sd=sds).keeping(rows), settings, progress)

    def _adjust(self, survey: Survey, settings: Settings, progress: Progress) -> None:
        levelling = replace(
            settings,
            dimension=Dimension.HEIGHTS,
            blunders=Blunders.FLAG,
            components=Components.ESTIMATE,
            estimate_scale=False,
            estimate_constant=False,
            check_control=False,
            reduction=None,
            observed_pairs=False,
            pairs=(),
        )
        self.result = result = adjust(survey, levelling, progress)
        self._variances = result.covariance[:, 2, 2]
        self.values = np.where(np.isfinite(self._variances), result.coordinates[:, 2], self.given)
        statistics = result.statistics
        self.notes.append(
            Message(
                "Heights were carried by least squares from {count} height differences, with "
                "{dof} degrees of freedom. They do not count in sigma0.",
                count=int((survey.observations.are(Kind.DH) & survey.observations.used).sum()),
                dof=statistics.dof,
            )
        )
        errors = np.abs(result.fit.blunder[result.suspects])
        if (errors > _GROSS).any():
            self.failures.append(
                Message(
                    "The heights hold an error of about {size:.2f} m. Suspect: {observations}.",
                    size=errors.max(),
                    observations=listed(survey, result.suspects),
                )
            )
        if len(result.suspects):
            self.warnings.append(
                Message(
                    "The heights do not fit (sigma0 {sigma0:.2f}). Check the instrument and target "
                    "heights, the known heights, and first: {observations}.",
                    sigma0=statistics.sigma0,
                    observations=listed(survey, result.suspects),
                )
            )
        elif statistics.too_large:
            self.warnings.append(
                Message(
                    "The heights fit worse than their standard deviations allow (sigma0 "
                    "{sigma0:.2f}). Check the known heights.",
                    sigma0=statistics.sigma0,
                )
            )

    def rise(self, stations: Sequence[int]) -> float:
        """The sum of the mean height differences along these stations; NaN if one is missing."""
        total = 0.0
        for first, second in zip(stations, stations[1:]):
            rises = self._rises.get(line(first, second))
            if rises is None:
                return math.nan
            total += mean(rises, angular=False).value * (1 if first < second else -1)
        return total

    def added_to(self, result: Result) -> Result:
        carried = np.flatnonzero(np.isfinite(self._variances))
        coordinates, covariance = result.coordinates.copy(), result.covariance.copy()
        coordinates[carried, 2] = self.values[carried]
        covariance[carried, 2, :] = covariance[carried, :, 2] = 0.0
        covariance[carried, 2, 2] = self._variances[carried]
        return replace(
            result,
            coordinates=coordinates,
            covariance=covariance,
            height_dof=None if self.result is None else self.result.statistics.dof,
            notes=(*result.notes, *self.notes),
            warnings=(*result.warnings, *self.warnings),
        )
