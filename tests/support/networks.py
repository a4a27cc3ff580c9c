"""Simulated networks, and a dense adjustment that shares no code with the engine."""

import math

import numpy as np

from trigpoint.geodesy.base.angles import ARCSECOND
from trigpoint.geodesy.model.survey import Correlations, Kind, Observations, Points, Role, Survey

SD_ANGLE = 3 * ARCSECOND
SD_LENGTH = 0.002
ANGULAR = (Kind.DIRECTION, Kind.ANGLE, Kind.AZIMUTH, Kind.ZENITH)
POLAR = (Kind.DIRECTION, Kind.DISTANCE)


def true_value(kind, at, to, back=None):
    """A faultless observation between points given as (east, north, height)."""
    east, north, up = (b - a for a, b in zip(at, to))
    azimuth, level = math.atan2(east, north), math.hypot(east, north)
    if kind == Kind.ANGLE:
        return (azimuth - math.atan2(back[0] - at[0], back[1] - at[1])) % math.tau
    if kind in (Kind.DIRECTION, Kind.AZIMUTH):
        return azimuth % math.tau
    return {
        Kind.DISTANCE: level,
        Kind.SLOPE_DIST: math.hypot(level, up),
        Kind.ZENITH: math.atan2(level, up),
        Kind.DH: up,
        Kind.EAST: at[0],
        Kind.NORTH: at[1],
        Kind.HEIGHT: at[2],
        Kind.D_EAST: east,
        Kind.D_NORTH: north,
        Kind.D_HEIGHT: up,
    }[kind]


def simulate(truth, sights, fixed=(), rough=(), datum=(), seed=None, correlations=()):
    """A survey of ``truth`` (name → position), with noise if a seed is given.

    A sight is (kind or kinds, station, target) or (Kind.ANGLE, station, target, backsight).
    Only ``fixed``, ``rough`` and ``datum`` points get their position.
    """
    ids = tuple(truth)
    index = {name: number for number, name in enumerate(ids)}
    exact = [(*truth[name], 0.0)[:3] for name in ids]
    rows = [
        (kind, *(index[name] for name in names), -1)[:4]
        for kinds, *names in sights
        for kind in (kinds if isinstance(kinds, tuple) else (kinds,))
    ]
    kind, station, target, backsight = np.array(rows).T
    value = np.array([true_value(k, exact[s], exact[t], exact[b]) for k, s, t, b in rows])
    value = np.where(kind == Kind.DIRECTION, (value - 1.7 * station) % math.tau, value)
    sd = np.where(np.isin(kind, ANGULAR), SD_ANGLE, SD_LENGTH)
    if seed is not None:
        noise = np.random.default_rng(seed).standard_normal(len(sd))
        if correlations:
            matrix = np.eye(len(sd))
            for a, b, coefficient in correlations:
                matrix[a, b] = matrix[b, a] = coefficient
            noise = np.linalg.cholesky(matrix) @ noise
        value += sd * noise
    role, given = np.full(len(ids), Role.NEW), np.full((len(ids), 3), np.nan)
    for names, part in ((rough, Role.NEW), (datum, Role.DATUM), (fixed, Role.FIXED)):
        for name in names:
            role[index[name]], given[index[name]] = part, exact[index[name]]
    first, second, coefficient = np.array(correlations, dtype=float).reshape(-1, 3).T
    return Survey(
        Points(ids, given, role, role.copy(), np.arange(1, len(ids) + 1)),
        Observations.of(
            kind, station=station, target=target, backsight=backsight, value=value, sd=sd
        ),
        Correlations(first.astype(int), second.astype(int), coefficient),
    )


def grid(side, kinds=POLAR, seed=0, spacing=100.0):
    """A jittered grid whose points, named from "0", each sight six neighbours."""
    rng = np.random.default_rng(seed)
    truth, sights = {}, []
    for row in range(side):
        for column in range(side):
            east, north, up = rng.uniform(-0.2, 0.2, 3) * spacing
            name = str(row * side + column)
            truth[name] = (5e5 + column * spacing + east, 5.5e6 + row * spacing + north, 200 + up)
            for down, across in ((0, 1), (1, 0), (1, 1), (0, -1), (-1, 0), (-1, -1)):
                if 0 <= row + down < side and 0 <= column + across < side:
                    sights.append((kinds, name, str((row + down) * side + column + across)))
    return truth, sights


def corners(side):
    return [str(number) for number in (0, side - 1, side * side - side, side * side - 1)]


def positions(truth):
    return np.array([(*position, 0.0)[:3] for position in truth.values()])


def spoiled(survey, errors):
    """The survey with ``errors`` (observation → amount) added."""
    value = survey.observations.value.copy()
    value[list(errors)] += list(errors.values())
    return survey.with_observations(value=value)


def dense_adjustment(survey, start, axes=(0, 1), datum=None, scale=False, constant=False):
    """Gauss-Newton with numerical derivatives and a bordered dense inverse, from ``start``."""
    observations = survey.observations
    adjusted = np.zeros((len(start), 3), dtype=bool)
    adjusted[np.ix_(survey.points.role != Role.FIXED, axes)] = True
    directions = observations.kind == Kind.DIRECTION
    stations = np.unique(observations.station[directions])
    rows = list(
        zip(observations.kind, observations.station, observations.target, observations.backsight)
    )
    count = adjusted.sum()
    lengths = np.isin(observations.kind, (Kind.DISTANCE, Kind.SLOPE_DIST))
    origin = start.mean(axis=0) * (observations.kind < Kind.EAST).all()

    def residuals(x):
        at = start - origin
        at[adjusted] += x[:count]
        at = at.tolist()
        computed = np.array([true_value(k, at[s], at[t], at[b]) for k, s, t, b in rows])
        turn = x[count:][np.searchsorted(stations, observations.station[directions])]
        computed[directions] -= 1.7 * observations.station[directions] + turn / 100
        computed[lengths] += computed[lengths] * scale * x[-2] / 100 + constant * x[-1]
        v = computed - observations.value
        return np.where(np.isin(observations.kind, ANGULAR), (v + np.pi) % math.tau - np.pi, v)

    correlation, pairs = np.eye(len(rows)), survey.correlations
    correlation[pairs.first, pairs.second] = pairs.coefficient
    correlation[pairs.second, pairs.first] = pairs.coefficient
    covariance = correlation * np.outer(observations.sd, observations.sd)
    weight = np.linalg.inv(covariance)
    x = np.zeros(count + len(stations) + 2)
    live = np.append(np.ones(len(x) - 2, dtype=bool), [scale, constant])
    chosen = np.zeros(live.sum())
    chosen[:count] = 1 if datum is None else np.repeat(datum, 3).reshape(-1, 3)[adjusted]
    for _ in range(4):
        nudges = 1e-3 * np.eye(len(x))[live]
        a = np.column_stack([(residuals(x + h) - residuals(x - h)) / 2e-3 for h in nudges])
        normal = a.T @ weight @ a
        sizes, vectors = np.linalg.eigh(normal)
        border = vectors[:, sizes < 1e-11 * sizes[-1]] * chosen[:, None] * sizes[-1]
        defect = border.shape[1]
        inverse = np.linalg.inv(
            np.block([[normal, border], [border.T, np.zeros((defect, defect))]])
        )
        right = np.concatenate([-a.T @ weight @ residuals(x), -border.T @ x[live]])
        x[live] += (inverse @ right)[: len(normal)]
    q, v = inverse[: len(normal), : len(normal)], residuals(x)
    coordinates, cofactors = start.copy(), np.zeros((start.size, start.size))
    coordinates[adjusted] += x[:count]
    cofactors[np.ix_(adjusted.ravel(), adjusted.ravel())] = q[:count, :count]
    q_vv = covariance - a @ q @ a.T
    test_sd = np.sqrt(np.abs(np.diag(weight @ q_vv @ weight))) + 1e-300
    response = np.zeros((start.size, len(rows)))
    response[adjusted.ravel()] = (q @ a.T @ weight)[:count]
    return {
        "coordinates": coordinates,
        "cofactors": cofactors.reshape(len(start), 3, len(start), 3),
        "residual": v,
        "pvv": v @ weight @ v,
        "dof": len(rows) - len(normal) + defect,
        "defect": defect,
        "redundancy": np.diag(q_vv @ weight),
        "w": weight @ v / test_sd,
        "test_sd": test_sd,
        "response": response.reshape(len(start), 3, len(rows)),
        "instrument": (x[-2] / 100, x[-1]),
        "instrument_sd": np.sqrt(np.diag(q)[-2:]) / [100, 1],
    }
