"""Lines without names: their ends are matched to the points."""

from __future__ import annotations

import numpy as np

from ...geodesy.base.arrays import Bools, Floats, Ints, index_array
from ...geodesy.base.messages import MOST_LISTED, Message
from ...geodesy.base.neighbours import close_pairs
from ...geodesy.model.survey import NO_POINT
from .cells import Sheet


def match_ends(
    sheet: Sheet, column: str, rows: Bools, positions: Floats, names: list[str], metres: float
) -> Ints:
    """The point at the ``station`` or ``target`` end of these rows' lines, else NO_POINT.

    ``positions`` are the points' x, y in metres; ``metres`` is the size of the lines' unit.
    """
    ends = np.asarray(sheet.table.ends)[rows, int(column == "target")] * metres
    tolerance = sheet.options.match_tolerance
    end, point, distance = close_pairs(ends, positions, tolerance)
    nearest = np.flatnonzero(np.diff(end, prepend=-1))
    matched = index_array(len(ends), NO_POINT)
    matched[end[nearest]] = point[nearest]
    indices = np.flatnonzero(rows)
    rivalled = nearest[np.diff(end, append=-1)[nearest] == 0]
    for pair in rivalled[distance[rivalled + 1] <= 2 * distance[rivalled] + 1e-6]:
        cause = Message(
            "end-ambiguous|The line's end is about as near to {first} as to {second}. Snap it to "
            "one of them, or enter the name.",
            first=names[point[pair]],
            second=names[point[pair + 1]],
        )
        sheet.fault([indices[end[pair]]], column, cause)
    lost = np.flatnonzero(matched == NO_POINT)
    placed = np.flatnonzero(np.isfinite(positions).all(axis=1))
    # The nearest point is sought only for the rows that will be listed.
    explained = lost[: MOST_LISTED if len(placed) else 0]
    for index in explained:
        gaps = np.hypot(*(positions[placed] - ends[index]).T)
        cause = Message(
            "end-too-far|The line's end meets no point; the nearest, {name}, is {gap} m away. Snap "
            "it, enter the name, or raise MATCH_TOLERANCE.",
            name=names[placed[gaps.argmin()]],
            gap=f"{gaps.min():.3f}",
        )
        sheet.fault([indices[index]], column, cause)
    cause = Message("end-loose|The line's end meets no point. Snap it to one, or enter the name.")
    sheet.fault(indices[lost[len(explained) :]].tolist(), column, cause)
    return matched
