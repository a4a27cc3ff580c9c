"""A diagnosis in words."""

from __future__ import annotations

from ..base.angles import format_angle
from ..base.messages import Message, listing
from ..model.survey import Kind, Survey
from ..model.units import Units, length_symbol
from .diagnosis import Culprit, Diagnosis


def describe(culprit: Culprit, survey: Survey) -> Message:
    ids = survey.points.ids
    rows = sorted(set(survey.observations.source_row[culprit.reading.rows].tolist()))
    where = (
        Message("row {row}", row=rows[0])
        if len(rows) == 1
        else Message("rows {rows}", rows=listing(rows))
    )
    facts = {"station": ids[culprit.station], "target": ids[culprit.target], "rows": where}
    if culprit.kind is Kind.ANGLE:
        return Message("blame-angle|the angle at {station} ({rows})", **facts)
    if culprit.kind is Kind.AZIMUTH:
        return Message("blame-azimuth|the azimuth {station} → {target} ({rows})", **facts)
    return Message("blame-leg|the distance {station} → {target} ({rows})", **facts)


def advice(name: str, diagnosis: Diagnosis, survey: Survey, units: Units) -> Message:
    """What to measure again in a traverse that has failed."""
    if not diagnosis.culprits:
        return Message(
            "length-only|Traverse {name} has no orientation, so only its length is checked: the "
            "misclosure cannot show which angle or leg is wrong.",
            name=name,
        )
    if not diagnosis.explained:
        return Message(
            "no-culprit|No single angle or leg explains the misclosures of traverse {name}. Check "
            "the known points, the units and the scale of the distances; or more than one value is "
            "wrong.",
            name=name,
        )
    first, *others = diagnosis.culprits
    if first.kind is Kind.DISTANCE:
        size = f"{first.error / units.distance:+.3f} {length_symbol(units.distance)}"
    elif abs(first.error) < 1000 * units.angle.small:
        size = f"{first.error / units.angle.small:+.1f} {units.angle.small_symbol}"
    else:
        size = "+" * (first.error > 0) + format_angle(first.error, units.angle, 0)
    facts = {"name": name, "culprit": describe(first, survey), "size": size.replace(" ″", "″")}
    if not others:
        return Message(
            "culprit|The likeliest error in traverse {name} is {culprit}, off by about {size}.",
            **facts,
        )
    return Message(
        "culprits|The misclosures of traverse {name} fit an error of about {size} in {culprit}, "
        "but cannot tell it from an error in {others}. Measure these again.",
        others=listing(describe(other, survey) for other in others),
        **facts,
    )
