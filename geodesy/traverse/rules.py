"""The classical rules for spreading a linear misclosure (Candida 1925)."""

from __future__ import annotations

import math

import numpy as np

from ..base.arrays import Complexes, Floats
from ..base.conditions import solve_conditions
from ..base.errors import GeometryError
from ..base.messages import Message, Numbered, mark

# Nearer to their singular cases than this, the rules would magnify a misclosure without bound.
LEAST_BEND = math.radians(1)  # root mean square of the legs' angles to their common line
LEAST_EXTENT = 1e-3  # of the coordinate differences, against the length
LEAST_SUM = 0.05  # of the signed differences, against the unsigned


class Method(Numbered):
    """In the order of the ``METHOD`` parameter."""

    LEAST_SQUARES = 0, mark("Least squares")
    COMPASS = 1, mark("Compass rule (Bowditch)")
    TRANSIT = 2, mark("Transit rule")
    CANDIDA = 3, mark("Crandall/Candida")
    SIGNED = 4, mark("Signed differences")


class UndefinedRuleError(GeometryError):
    """The rule cannot be applied to a traverse; the message names a method that can."""


def shares(
    method: Method, legs: Complexes, variances: Floats, name: object
) -> tuple[Complexes, Complexes]:
    """Each leg's correction for a unit misclosure in north, and for one in east."""
    if method is Method.CANDIDA:
        return _candida(legs, variances, name)
    lengths = np.abs(legs)
    parts = np.array([lengths, lengths] if method is Method.COMPASS else [legs.real, legs.imag])
    extent = np.abs(parts).sum(axis=1)
    flat = bool(extent.min() < LEAST_EXTENT * lengths.sum())
    if method is Method.TRANSIT:
        parts = np.abs(parts)
        if flat:
            raise UndefinedRuleError.that(
                "no-transit|The transit rule is undefined for traverse {name}: it runs along a "
                "coordinate axis, so no leg can take the misclosure across it. Use least "
                "squares or the compass rule.",
                name=name,
            )
    sums = parts.sum(axis=1)
    if flat or np.any(np.abs(sums) < LEAST_SUM * extent):
        raise UndefinedRuleError.that(
            "no-signed|The rule of signed differences is undefined for traverse {name}: its "
            "east or north differences add up to nearly zero, as in any loop. Use least "
            "squares or the compass rule.",
            name=name,
        )
    return parts[0] / sums[0] + 0j, 1j * parts[1] / sums[1]


def _candida(legs: Complexes, variances: Floats, name: object) -> tuple[Complexes, Complexes]:
    units = legs / np.abs(legs)
    # Squaring doubles the azimuths, so that a leg and its reverse count as the same line.
    common = np.exp(0.5j * np.angle(np.sum(units**2)))
    turned = units / common
    if np.mean(turned.imag**2) < math.sin(LEAST_BEND) ** 2:
        raise UndefinedRuleError.that(
            "no-crandall|The Crandall/Candida rule is undefined for traverse {name}: it is "
            "straight, so no change of the lengths can remove a misclosure across it. Use "
            "least squares or the compass rule.",
            name=name,
        )
    names = (Message("closure along the traverse"), Message("closure across the traverse"))
    gain = solve_conditions(
        np.array([turned.real, turned.imag]), np.zeros(2), variances, names
    ).gain
    north, east = (gain @ [unit.real, unit.imag] * units for unit in (1 / common, 1j / common))
    return north, east
