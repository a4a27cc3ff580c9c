"""Which one angle or leg would explain a traverse's misclosures.

Each in turn is given the correction that fits best, and what remains of the misclosures is
tested against their covariance. Angles are turned exactly, so an error of any size is found.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.angles import signed
from ..base.arrays import Complexes, Floats
from ..base.distributions import chi2_quantile
from ..base.limits import GROSS_RESIDUAL
from ..geometry.plane import running
from ..model.survey import Kind
from .course import Course
from .readings import Reading

# A single error has to explain the misclosures this badly before it is ruled out.
_REJECTION = 0.999


class Culprit(NamedTuple):
    """An angle at ``station``, or the azimuth or distance from there to ``target``."""

    kind: Kind
    station: int
    target: int
    reading: Reading
    error: float = math.nan  # observed − true

    @property
    def rows(self) -> list[int]:
        """The observations that hold the error; of an angle between directions, the foresights."""
        terms, rows = self.reading.terms, self.reading.rows
        return [row for row in rows if terms[row] > 0] or rows


@dataclass(frozen=True)
class Diagnosis:
    culprits: tuple[Culprit, ...]  # the likeliest first, then those that fit about as well
    significant: bool  # the misclosures exceed what the sds allow
    explained: bool  # one error accounts for them
    gross: bool

    @property
    def names_an_error(self) -> bool:
        return self.significant and self.explained and bool(self.culprits)


class _Element(NamedTuple):
    culprit: Culprit
    arm: complex  # the part of the traverse that it turns; for a distance, the leg
    sense: int = 1


def diagnose(course: Course, confidence: float) -> Diagnosis | None:
    """None for a traverse that is open or incomplete, or that mixes angles and azimuths freely."""
    if course.gap is not None or course.held[-1] != len(course.legs):
        return None
    found = _elements(course)
    if found is None:
        return None
    elements, legs, angular = found
    arms = np.array([element.arm for element in elements])
    turning = np.array([element.culprit.kind is not Kind.DISTANCE for element in elements])
    variances = np.array([element.culprit.reading.variance for element in elements])
    chord = complex(course.positions[-1] - course.positions[0])
    linear = chord - complex(legs.sum())
    gross = abs(angular or 0.0) > GROSS_RESIDUAL or abs(linear) > GROSS_RESIDUAL * float(
        np.abs(legs).sum()
    )

    def slopes(arms: Complexes) -> Floats:
        moves = np.where(turning, 1j * arms, arms / np.maximum(np.abs(arms), 1e-9))
        return np.array([moves.real, moves.imag, turning][: 2 if angular is None else 3])

    covariance = slopes(arms) * variances @ slopes(arms).T
    misclosure = np.array([linear.real, linear.imag, angular or 0.0][: len(covariance)])
    if course.pivot is not None and chord:
        along = np.array([chord.real, chord.imag])
        test = (along @ misclosure) ** 2 / (along @ covariance @ along)
        return Diagnosis((), bool(test > chi2_quantile(confidence, 1)), True, gross)

    weight = np.linalg.inv(covariance)
    first_guess = np.angle((arms + linear) * arms.conj()) if angular is None else angular
    turned = np.where(turning, first_guess, 0.0)
    moved = arms * np.exp(1j * turned)
    left = linear - (moved - arms)
    rest = np.array([left.real, left.imag, (angular or 0.0) - turned][: len(covariance)])
    slope = slopes(moved)
    pull = np.sum(slope * (weight @ rest), axis=0)
    refined = pull / np.maximum(np.sum(slope * (weight @ slope), axis=0), 1e-300)
    rest -= slope * refined
    tests = np.sum(rest * (weight @ rest), axis=0)

    order = np.argsort(tests, kind="stable")
    alike = order[tests[order] <= tests[order[0]] + chi2_quantile(confidence, 1)].tolist()
    errors = -(turned + refined)
    return Diagnosis(
        tuple(
            elements[n].culprit._replace(error=float(errors[n] * elements[n].sense)) for n in alike
        ),
        bool(misclosure @ weight @ misclosure > chi2_quantile(confidence, len(covariance))),
        bool(tests[order[0]] <= chi2_quantile(_REJECTION, len(covariance) - 1)),
        gross,
    )


def _elements(course: Course) -> tuple[list[_Element], Complexes, float | None] | None:
    """The angles and legs; the legs as measured; and the angular misclosure, if there is one."""
    azimuths, stations, legs = course.azimuths, course.route.stations, course.legs
    turns = [turn for turn in azimuths.turns[1:] if turn is not None]
    angular = None
    if len(turns) == len(legs) - 1:
        first, last = azimuths.anchors[0], azimuths.anchors[-1]
        if azimuths.oriented:
            start = first.reading.value - azimuths.unbalanced[first.leg]
            legs = np.abs(legs) * np.exp(1j * (start + azimuths.unbalanced))
        elif azimuths.ring:
            legs = np.abs(legs) * np.exp(1j * azimuths.unbalanced)
        reach = running(legs)
        elements = [
            _Element(Culprit(Kind.ANGLE, stations[k], stations[k + 1], turn), reach[-1] - reach[k])
            if azimuths.ring or k > first.leg
            else _Element(Culprit(Kind.ANGLE, stations[k], stations[k + 1], turn), reach[k], -1)
            for k, turn in enumerate(turns, 1)
        ]
        closing = azimuths.turns[0]
        if closing is not None:
            angular = -signed(float(azimuths.unbalanced[-1]) + closing.value - math.pi)
            elements.append(_Element(Culprit(Kind.ANGLE, stations[0], stations[1], closing), 0))
        elif azimuths.oriented:
            elements.append(_Element(_tie(course, 0), reach[-1]))
            if last is not first:
                if first.leg > 0 or last.leg < len(legs) - 1:
                    return None
                angular = signed(last.reading.value - float(np.angle(legs[-1])))
                elements.append(_closing(_tie(course, -1)))
    elif None not in azimuths.observed:
        elements = _of_legs(Kind.AZIMUTH, stations, azimuths.observed, legs)
    else:
        return None
    return elements + _of_legs(Kind.DISTANCE, stations, course.lengths, legs), legs, angular


def _tie(course: Course, number: int) -> Culprit:
    anchor, stations = course.azimuths.anchors[number], course.route.stations
    kind = Kind.ANGLE if course.azimuths.observed[anchor.leg] is None else Kind.AZIMUTH
    return Culprit(kind, anchor.station, stations[anchor.leg + 1], anchor.reading)


def _closing(culprit: Culprit) -> _Element:
    """The last leg's azimuth is that of the closing sight less the closing angle."""
    if culprit.kind is Kind.AZIMUTH:
        return _Element(culprit, 0, -1)
    terms = {key: -weight for key, weight in culprit.reading.terms.items()}
    return _Element(culprit._replace(reading=culprit.reading._replace(terms=terms)), 0)


def _of_legs(
    kind: Kind, stations: Sequence[int], readings: Sequence[Reading | None], legs: Complexes
) -> list[_Element]:
    return [
        _Element(Culprit(kind, station, target, reading), leg)
        for station, target, reading, leg in zip(stations, stations[1:], readings, legs.tolist())
        if reading is not None
    ]
