"""The tolerance parameters, and the ``Tolerances`` that they give."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...geodesy.base.errors import InputError
from ...geodesy.base.messages import mark, tr
from ...geodesy.model.units import Units
from .form import MILLIMETRE, Form, Request, add_number

if TYPE_CHECKING:
    from ...geodesy.checks.tolerances import Tolerances

TOLERANCE_ANGLE = "TOLERANCE_ANGLE"
TOLERANCE_RATIO = "TOLERANCE_RATIO"
TOLERANCE_LINEAR = "TOLERANCE_LINEAR"
TOLERANCE_LINEAR_PPM = "TOLERANCE_LINEAR_PPM"
TOLERANCE_POINT = "TOLERANCE_POINT"
TOLERANCE_RELATIVE = "TOLERANCE_RELATIVE"
TOLERANCE_RELATIVE_PPM = "TOLERANCE_RELATIVE_PPM"

_MISCLOSURES = {
    TOLERANCE_ANGLE: (
        mark("Tolerance: angular misclosure k√n, k (″ or mgon)"),
        mark("A traverse of n angles may misclose by k times the root of n."),
    ),
    TOLERANCE_RATIO: (
        mark("Tolerance: linear misclosure 1:N, N"),
        mark("A traverse may misclose by its length divided by N, for example 10000."),
    ),
    TOLERANCE_LINEAR: (
        mark("Tolerance: linear misclosure, constant (mm)"),
        mark("A traverse may misclose by this plus the ppm. With 1:N too, the stricter counts."),
    ),
    TOLERANCE_LINEAR_PPM: (
        mark("Tolerance: linear misclosure, ppm"),
        mark("Parts per million of the traverse's length, added to the constant."),
    ),
}
_PRECISION = {
    TOLERANCE_POINT: (
        mark("Tolerance: confidence semi-axis of a point (mm)"),
        mark(
            "The largest semi-major axis that a point's confidence ellipse may have. Adjusted "
            "heights are held to it with half their confidence interval."
        ),
    ),
    TOLERANCE_RELATIVE: (
        mark("Tolerance: relative precision, constant (mm)"),
        mark(
            "The semi-major axis of the relative confidence ellipse may be this plus the ppm. "
            "It applies to the pairs and corners asked for, or else to every observed pair."
        ),
    ),
    TOLERANCE_RELATIVE_PPM: (
        mark("Tolerance: relative precision, ppm"),
        mark("Parts per million of the distance between the two points, added to the constant."),
    ),
}


def add_tolerance_parameters(form: Form, *, misclosures: bool = False) -> None:
    """The point and relative forms; with ``misclosures``, first those of a traverse."""
    for name, (label, help_text) in {**(_MISCLOSURES if misclosures else {}), **_PRECISION}.items():
        add_number(form, name, tr(label), tr(help_text), minimum=0, decimals=2)


def read_tolerances(run: Request, units: Units) -> Tolerances:
    from ...geodesy.checks.tolerances import LengthLimit, Tolerances

    def read(name: str, unit: float = 1.0) -> float | None:
        value = run.optional_number(name)
        return None if value is None else value * unit

    def nonzero(name: str, unit: float = 1.0) -> float | None:
        value = read(name, unit)
        if value == 0:
            raise _zero(name)
        return value

    def limit(constant: str, ppm: str) -> LengthLimit | None:
        parts = read(constant, MILLIMETRE), read(ppm)
        if parts == (None, None):
            return None
        if not any(parts):
            raise _zero(constant if parts[0] is not None else ppm)
        return LengthLimit(parts[0] or 0.0, parts[1] or 0.0)

    return Tolerances(
        angular=nonzero(TOLERANCE_ANGLE, units.angle.small),
        ratio=nonzero(TOLERANCE_RATIO),
        linear=limit(TOLERANCE_LINEAR, TOLERANCE_LINEAR_PPM),
        point=nonzero(TOLERANCE_POINT, MILLIMETRE),
        relative=limit(TOLERANCE_RELATIVE, TOLERANCE_RELATIVE_PPM),
    )


def _zero(name: str) -> InputError:
    return InputError.that(
        "zero-tolerance|{name} is 0, which is no tolerance. Enter a limit, or leave it empty.",
        name=name,
    )
