"""The observation equations: for each kind, the computed value and its partial derivatives."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Callable, NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints, index_array, pair_keys, split_keys
from .corrections import Corrections
from .settings import Dimension
from .survey import COORDINATES, GEOCENTRIC_VECTOR, LOCAL_VECTOR, NO_POINT, Kind, Observations

# Keeps the derivatives of a sight of no length at zero, so that it determines nothing.
_SHORTEST = 1e-9


@dataclass(frozen=True, eq=False)
class Sights:
    """Some observations of one kind, at the current positions."""

    observations: Observations
    rows: Ints
    coordinates: Floats
    corrections: Corrections

    @property
    def station(self) -> Ints:
        return self.observations.station[self.rows]

    @property
    def target(self) -> Ints:
        return self.observations.target[self.rows]

    @property
    def scale(self) -> Floats:
        return self.corrections.scale[self.rows]

    def difference(self, axis: int, to: Ints | None = None) -> Floats:
        """Target (or ``to``) minus station, from mark to mark."""
        values: Floats = self.coordinates[:, axis]
        difference: Floats = values[self.target if to is None else to] - values[self.station]
        return difference

    @property
    def rise(self) -> Floats:
        """From the instrument up to the reflector."""
        observations = self.observations
        rise: Floats = self.difference(2) + observations.ht[self.rows] - observations.hi[self.rows]
        return rise


class Equation(NamedTuple):
    """Computed values, and their derivatives by each point's coordinates (axis → values)."""

    value: Floats
    target: dict[int, Floats]
    station: dict[int, Floats]
    backsight: dict[int, Floats] | None = None


def _between(value: Floats, by_target: dict[int, Floats]) -> Equation:
    """An equation that depends only on target minus station."""
    return Equation(value, by_target, {axis: -slope for axis, slope in by_target.items()})


def _azimuth(sights: Sights, to: Ints | None = None) -> Equation:
    east, north = sights.difference(0, to), sights.difference(1, to)
    square = np.maximum(east**2 + north**2, _SHORTEST**2)
    return _between(np.arctan2(east, north), {0: north / square, 1: -east / square})


def _angle(sights: Sights) -> Equation:
    fore, back = _azimuth(sights), _azimuth(sights, sights.observations.backsight[sights.rows])
    by_station = {axis: fore.station[axis] - back.station[axis] for axis in (0, 1)}
    return Equation(fore.value - back.value, fore.target, by_station, back.station)


def _distance(sights: Sights) -> Equation:
    east, north, scale = sights.difference(0), sights.difference(1), sights.scale
    grid = np.maximum(np.hypot(east, north), _SHORTEST)
    return _between(grid / scale, {0: east / (grid * scale), 1: north / (grid * scale)})


def _slope_distance(sights: Sights) -> Equation:
    level, rise = _distance(sights), sights.rise
    length = np.hypot(level.value, rise)
    by_plan = {axis: slope * level.value / length for axis, slope in level.target.items()}
    return _between(length, {**by_plan, 2: rise / length})


def _zenith(sights: Sights) -> Equation:
    level, rise = _distance(sights), sights.rise
    square = level.value**2 + rise**2
    by_plan = {axis: slope * rise / square for axis, slope in level.target.items()}
    return _between(np.arctan2(level.value, rise), {**by_plan, 2: -level.value / square})


def _difference(axis: int, sights: Sights) -> Equation:
    return _between(sights.difference(axis), {axis: np.ones(len(sights.rows))})


def _vector_height(sights: Sights) -> Equation:
    return _between(sights.rise, {2: np.ones(len(sights.rows))})


def _coordinate(axis: int, sights: Sights) -> Equation:
    return Equation(sights.coordinates[sights.station, axis], {}, {axis: np.ones(len(sights.rows))})


def _geocentric(component: int, sights: Sights) -> Equation:
    positions, basis = sights.corrections.geocentric, sights.corrections.basis
    if positions is None or basis is None:
        # Only a search for datum defects gets here: to it, any three axes are alike.
        return _difference(component, sights)
    start, end = basis[sights.station, component], basis[sights.target, component]
    hi, ht = sights.observations.hi[sights.rows], sights.observations.ht[sights.rows]
    value = positions[sights.target, component] - positions[sights.station, component]
    return Equation(
        value + ht * end[:, 2] - hi * start[:, 2],
        {axis: end[:, axis] for axis in range(3)},
        {axis: -start[:, axis] for axis in range(3)},
    )


class Model(NamedTuple):
    """One kind of observation: its equation, and what of its points it depends on."""

    equation: Callable[[Sights], Equation]
    plan: bool = True
    height: bool = False


MODELS = {
    Kind.DIRECTION: Model(_azimuth),
    Kind.ANGLE: Model(_angle),
    Kind.AZIMUTH: Model(_azimuth),
    Kind.DISTANCE: Model(_distance),
    Kind.SLOPE_DIST: Model(_slope_distance, height=True),
    Kind.ZENITH: Model(_zenith, height=True),
    Kind.DH: Model(partial(_difference, 2), plan=False, height=True),
    **{
        kind: Model(partial(_coordinate, axis), plan=axis < 2, height=axis == 2)
        for axis, kind in enumerate(COORDINATES)
    },
    **{kind: Model(partial(_difference, axis)) for axis, kind in enumerate(LOCAL_VECTOR[:2])},
    Kind.D_HEIGHT: Model(_vector_height, plan=False, height=True),
    **{
        kind: Model(partial(_geocentric, component), height=True)
        for component, kind in enumerate(GEOCENTRIC_VECTOR)
    },
}

MEASURED_LENGTHS = (Kind.DISTANCE, Kind.SLOPE_DIST)
AXES = {Dimension.PLANE: (0, 1), Dimension.HEIGHTS: (2,), Dimension.SPATIAL: (0, 1, 2)}

_NEEDS = np.array([(MODELS[kind].plan, MODELS[kind].plan, MODELS[kind].height) for kind in Kind])


def needed_axes(observations: Observations) -> Bools:
    """(m, 3): which coordinates of its points each observation depends on."""
    needs: Bools = _NEEDS[observations.kind]
    return needs


def belongs_to(observations: Observations, dimension: Dimension) -> Bools:
    """Which observations an adjustment in this dimension can use."""
    foreign = [axis for axis in range(3) if axis not in AXES[dimension]]
    usable: Bools = ~_NEEDS[:, foreign].any(axis=1)[observations.kind]
    return usable


def involved(observations: Observations, rows: Bools, point_count: int) -> Bools:
    """(n, 3): the coordinates that these observations depend on."""
    found = np.zeros((point_count + 1, 3), dtype=bool)  # the spare row takes NO_POINT
    needs = needed_axes(observations)
    for axis in range(3):
        chosen = rows & needs[:, axis]
        for end in (observations.station, observations.target, observations.backsight):
            found[end[chosen], axis] = True
    return found[:-1]


def depends_on(observations: Observations, coordinates: Bools) -> Bools:
    """Which observations depend on any of the marked (n, 3) coordinates."""
    marked = np.vstack([coordinates, np.zeros(3, dtype=bool)])
    ends = marked[observations.station] | marked[observations.target]
    touched: Bools = ((ends | marked[observations.backsight]) & needed_axes(observations)).any(1)
    return touched


def sight_lengths(observations: Observations, coordinates: Floats, to: Ints) -> Floats:
    """From each station to the point ``to``: sloping for zenith angles, else level."""
    east, north, height = (values[to] - values[observations.station] for values in coordinates.T)
    rise = np.where(
        observations.are(Kind.ZENITH, Kind.SLOPE_DIST),
        height + observations.ht - observations.hi,
        0.0,
    )
    lengths: Floats = np.sqrt(east**2 + north**2 + np.nan_to_num(rise) ** 2)
    return lengths


def sight_edges(observations: Observations, rows: Bools) -> tuple[Ints, Ints]:
    """Station and far end of these observations; an angle gives two edges."""
    angles = rows & (observations.backsight != NO_POINT)
    return (
        np.concatenate([observations.station[rows], observations.station[angles]]),
        np.concatenate([observations.target[rows], observations.backsight[angles]]),
    )


def direction_sets(observations: Observations) -> tuple[Ints, Ints]:
    """Each observation's direction set (−1 for other kinds), and each set's station."""
    directions = observations.are(Kind.DIRECTION)
    setup = np.unique(observations.setup[directions], return_inverse=True)[1]
    keys = pair_keys(observations.station[directions], setup)
    keys, number = np.unique(keys, return_inverse=True)
    sets = index_array(len(observations), -1)
    sets[directions] = number
    return sets, split_keys(keys)[0]
