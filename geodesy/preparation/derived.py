"""Finds the observations that belong to one sighting, and derives new ones from them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints, index_array, index_range, take_rows
from ..base.grouping import NO_ROW, group_sum, match_rows, number_groups
from ..base.messages import MOST_LISTED, listing
from ..model.survey import Kind, Observations, Survey


class Term(NamedTuple):
    """One source of each derived observation (or NO_ROW), and its share of the error in metres."""

    source: Ints
    error: Floats  # derivative × the source's sd


def in_same_row(observations: Observations, rows: Ints, kind: Kind) -> Ints:
    """For each of ``rows``, the observation of that kind in its table row, or NO_ROW."""
    keys = (observations.source_row, observations.station, observations.target)
    return _find(keys, keys, rows, observations.are(kind))


def on_same_sight(observations: Observations, rows: Ints, kind: Kind) -> Ints:
    """For each of ``rows``, a used observation of that kind along the same line of sight.

    The row's own comes first, then its setup's, then any with the same heights.
    """
    usable = observations.are(kind) & observations.used & np.isfinite(observations.value)
    sight = (observations.station, observations.target, observations.hi, observations.ht)
    found = index_array(len(rows), NO_ROW)
    for keys in ((observations.source_row, *sight), (observations.setup, *sight), sight):
        missing = found == NO_ROW
        found[missing] = _find(keys, keys, rows[missing], usable)
    return found


def between_same_points(observations: Observations, rows: Ints, among: Bools) -> Ints:
    """For each of ``rows``, one ``among`` these that joins its two points, in either sense."""
    ends = (observations.station, observations.target)
    found = _find(ends, ends, rows, among)
    missing = found == NO_ROW
    found[missing] = _find(ends, ends[::-1], rows[missing], among)
    return found


def _find(
    keys: Sequence[Ints | Floats], offered_keys: Sequence[Ints | Floats], rows: Ints, among: Bools
) -> Ints:
    offered = np.flatnonzero(among)
    if not (len(rows) and len(offered)):
        return index_array(len(rows), NO_ROW)
    found = match_rows([key[rows] for key in keys], [key[offered] for key in offered_keys])
    return np.where(found == NO_ROW, NO_ROW, offered[found])


def with_derived(
    survey: Survey, kind: Kind, value: Floats, terms: Sequence[Term], extra_variance: Floats
) -> Survey:
    """The survey with derived observations at its end, each like the source of its first term.

    Their sds and correlations follow from the stated ones. A source that serves several of them
    does not make those correlated.
    """
    count, start = len(value), len(survey.observations)
    owner, share = index_range(start), np.ones(start)
    variance = extra_variance.copy()
    for source, error in terms:
        given = source != NO_ROW
        variance[given] += error[given] ** 2
        owner[source[given]], share[source[given]] = start + np.flatnonzero(given), error[given]

    pairs = survey.correlations
    first, second = owner[pairs.first], owner[pairs.second]
    covariance = pairs.coefficient * share[pairs.first] * share[pairs.second]
    within = first == second
    variance += 2 * group_sum(first[within] - start, covariance[within], count)
    sd = np.sqrt(variance)
    scale = np.append(np.ones(start), sd)
    across = ~within & (np.maximum(first, second) >= start)
    low, high = np.minimum(first, second)[across], np.maximum(first, second)[across]
    pair = number_groups(low, high)
    distinct = np.unique(pair, return_index=True)[1]
    coefficient = group_sum(pair, covariance[across] / scale[low] / scale[high], len(distinct))

    derived = take_rows(survey.observations, terms[0].source)
    derived = replace(derived, kind=index_array(count, int(kind)), value=value, sd=sd)
    return replace(
        survey,
        observations=survey.observations.followed_by(derived),
        correlations=pairs.plus(low[distinct], high[distinct], coefficient),
    )


def listed(survey: Survey, rows: Ints | Sequence[int]) -> str:
    """The first twenty of these observations in words, then a count of the rest."""
    described = [survey.describe(row) for row in rows[:MOST_LISTED]]
    return listing([*described, *rows[MOST_LISTED:]], "; ")
