"""The report's section on a planned traverse, beside Hubeny's straight one."""

from __future__ import annotations

import numpy as np

from ..geodesy.base.messages import listing, tr
from ..geodesy.model.measures import Measures, percent
from ..geodesy.model.units import Units
from ..geodesy.traverse.planned import Plan
from .blocks import Html, Section, paragraph, remark, rows_to_show, subheading, table, text_column
from .traverse import METHOD, along_traverses


def expectations(plan: Plan, units: Units) -> list[str]:
    """A line for the log about each traverse that closes."""
    measures, expected = Measures(units), plan.expected
    level = percent(plan.chosen.result.settings.confidence)
    return [
        tr(
            "expected-closure|Traverse {name}: at {level}, expect to close within {limits}.",
            name=closure.name,
            level=level,
            limits=listing(
                filter(None, (measures.small_angle.text(angle), measures.small_length.text(length)))
            ),
        )
        for closure, angle, length in zip(
            plan.chosen.closures, expected.angular_bound, expected.linear_bound
        )
        if np.isfinite(length)
    ]


def plan_section(plan: Plan, units: Units) -> Section:
    measures, result, closures = Measures(units), plan.chosen.result, plan.chosen.closures
    ids, expected = result.survey.points.ids, plan.expected
    names = text_column(tr("Traverse"), [closure.name for closure in closures])
    points, majors = zip(*plan.weakest())
    confidence = percent(result.settings.confidence)
    small, angle = measures.small_length, measures.small_angle
    blocks = [
        paragraph(f"{plan.ties.label}.", tr(METHOD, method=plan.chosen.method.label)),
        table(
            [
                names,
                measures.length.column(tr("Length"), [closure.length for closure in closures]),
                text_column(tr("Weakest point"), [ids[point] for point in points]),
                measures.precision.column(tr("Standard ellipse: major"), majors),
            ]
        ),
    ]
    if np.isfinite(expected.along).any():
        misclosures = [
            angle.column(tr("Angular, sd"), expected.angular),
            angle.column(tr("Angular, at {level}", level=confidence), expected.angular_bound),
            small.column(tr("Along, sd"), expected.along),
            small.column(tr("Across, sd"), expected.across),
            small.column(tr("Across, Hubeny"), plan.straight.misclosure_across),
            small.column(tr("Linear, at {level}", level=confidence), expected.linear_bound),
        ]
        blocks += [subheading(tr("Misclosures to expect")), table([names, *misclosures])]
    return Section(tr("Precision of the traverse"), [*blocks, *_by_vertex(plan, measures)])


def _by_vertex(plan: Plan, measures: Measures) -> list[Html]:
    straight, precision = plan.straight, measures.precision
    methods = {each.method: each for each in (plan.compass, plan.least_squares, plan.chosen)}
    sds = [(str(method.label), each.sds_along_and_across) for method, each in methods.items()]
    exact, approximate = tr("Hubeny, exact"), tr("Hubeny, approximate")
    along = [*((name, both[0]) for name, both in sds), (exact, straight.along)]
    across = [*((name, both[1]) for name, both in sds), (exact, straight.across)]
    across.append((approximate, straight.across_approximately))
    rows, cut = rows_to_show(np.hypot(*plan.chosen.sds_along_and_across))
    blocks = []
    for title, lines in ((tr("Error across"), across), (tr("Error along"), along)):
        blocks.append(subheading(title))
        blocks += along_traverses(plan.chosen, lines, title, precision, rows, cut)
    key = tr(
        "These are standard deviations. Hubeny's (1959) hold for the compass rule on a straight "
        "traverse of the same length, with as many legs, all equal. Along is towards the end of "
        "the traverse; in a loop, towards its farthest station."
    )
    return [*blocks, remark(key)]
