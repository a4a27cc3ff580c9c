"""The datum: what the control leaves open, and the minimum-trace choice that closes it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.errors import InputError
from ..base.graphs import components, distinct_edges
from ..base.messages import listing, mark, tr
from ..model.control import PLAN
from ..model.involvement import involved, sight_edges
from .network import Network
from .solver.design import Design
from .unknowns import State

_MOTION_NAMES = (
    mark("position"),
    mark("position"),
    mark("orientation"),
    mark("scale"),
    mark("height"),
    mark("vertical scale"),
    mark("tilt"),
    mark("tilt"),
)
_UNRESISTED = 1e-10  # what a motion of a metre does to the observations, if only by rounding


@dataclass(frozen=True, eq=False)
class Datum:
    """The motions G that no observation resists, and conditions Bᵀx = 0 with BᵀG = I."""

    motions: Floats
    conditions: Floats

    def applied(self, values: Floats) -> Floats:
        """The S-transformation of a solution."""
        return values - self.motions @ (self.conditions.T @ values)

    def transposed(self, values: Floats) -> Floats:
        return values - self.conditions @ (self.motions.T @ values)


class Defect:
    """The datum defect of a network: similarity motions of whole pieces that have datum points."""

    def __init__(self, network: Network, state: State) -> None:
        self._network = network
        survey = network.survey
        observations = survey.observations
        self._pieces: list[tuple[Bools, Bools, int]] = []  # points, permitted motions, defect
        self.names: list[str] = []
        self.count = 0
        if not network.datum.any():
            return
        self._edges = sight_edges(observations, observations.used)
        label = components(len(survey.points), *self._edges)
        self._active = involved(observations, observations.used, len(survey.points))
        flat = network.flat_slopes(state)
        for piece in np.unique(label[network.datum.any(axis=1)]):
            members = label == piece
            plan, _, height = network.datum[members].any(axis=0)
            permitted = np.array([plan] * 4 + [height, *[plan and height] * 3])
            mixes, resistance = self._least_resisted(members, permitted, state, flat)[1:]
            free = mixes[resistance < _UNRESISTED]
            if len(free):
                self._pieces.append((members, permitted, len(free)))
                self.count += len(free)
                self.names += [name for name in _names(free, permitted) if name not in self.names]

    def datum(self, state: State, slopes: Floats) -> Datum:
        network = self._network
        chosen = network.unknowns.coordinates[network.datum]
        motions = np.zeros((network.unknowns.count, 0))
        for members, permitted, count in self._pieces:
            basis, mixes, _ = self._least_resisted(members, permitted, state, slopes)
            free = basis @ mixes[-count:].T
            seen = np.linalg.svd(
                np.vstack([free[chosen], np.zeros((count, count))]), compute_uv=False
            )
            if seen[-1] < 1e-7 * np.abs(free).max():
                raise self._too_few_datum_points(members)
            motions = np.hstack([motions, free])
        conditions = np.zeros_like(motions)
        conditions[chosen] = np.linalg.pinv(motions[chosen]).T
        return Datum(motions, conditions)

    def pins(self, datum: Datum, close_together: bool = False) -> Bools:
        """Coordinates to hold while solving: far apart for accuracy, or within one rigid part."""
        network = self._network
        held = np.zeros(network.unknowns.count, dtype=bool)
        if not self.count:
            return held
        preference = self._near_the_core() if close_together else np.ones(len(network.adjusted))
        levers = network.unknowns.at_points(datum.motions) * preference[:, None, None]
        levers = levers.reshape(-1, self.count)
        for _ in range(self.count):
            best = int(np.einsum("ij,ij->i", levers, levers).argmax())
            held[network.unknowns.coordinates.ravel()[best]] = True
            along = levers[best] / np.linalg.norm(levers[best])
            levers = levers - np.outer(levers @ along, along)
        return held

    def _near_the_core(self) -> Floats:
        """1 for the best tied pair of each piece, and much less with each step away."""
        count = len(self._network.adjusted)
        first, second = distinct_edges(count, *self._edges)
        degree = np.bincount(np.concatenate([first, second]), minlength=count)
        effort = np.bincount(np.concatenate(self._edges), minlength=count) + degree
        core = np.zeros(count, dtype=bool)
        for members, _, _ in self._pieces:
            best = (np.minimum(effort[first], effort[second]) * members[first]).argmax()
            core[[first[best], second[best]]] = True
        preference = np.full(count, 1e-7)
        beside = np.concatenate([first[core[second]], second[core[first]]])
        preference[beside] = 1e-4 * degree[beside] / degree.max()
        preference[core] = 1
        return preference

    def _least_resisted(
        self, members: Bools, permitted: Bools, state: State, slopes: Floats
    ) -> tuple[Floats, Floats, Floats]:
        """A basis of motions, their mixes from most to least resisted, and that resistance."""
        network = self._network
        unknowns, observations = network.unknowns, network.survey.observations
        active = self._active & members[:, None]
        shifts, extent = _similarity_motions(state.coordinates, active)
        basis = np.zeros((unknowns.count + 1, len(_MOTION_NAMES)))
        basis[unknowns.coordinates] = shifts
        in_piece = (network.sets >= 0) & members[observations.station]
        basis[unknowns.orientations[network.sets[in_piece]], 2] = 1 / extent
        given = np.isfinite(network.survey.points.coordinates[:, PLAN]) & active[:, PLAN]
        if (given & (network.datum[:, PLAN] | ~network.adjusted[:, PLAN])).sum() > 1:
            # Given positions can lend the network a scale, against which the lengths' is measured.
            basis[unknowns.instrument[0], 3] = -(1 + state.instrument[0]) / extent
        basis = basis[:-1, permitted]
        size = np.linalg.norm(slopes[: 2 * len(network.axes)], axis=0)
        unit = Design(
            unknowns.count, network.columns, slopes * observations.used / np.maximum(size, 1e-300)
        )
        resisted = np.vstack(
            [
                np.column_stack([unit.times(motion) for motion in basis.T]),
                shifts[active & ~network.adjusted][:, permitted],
            ]
        )
        # A motion that moves nothing here (the tilt of a line about itself) is no defect.
        # Orientations and scale count: a sloping line's turn differs from a tilt only by them.
        others = np.append(unknowns.orientations, unknowns.instrument[0])
        moved = [shifts[active][:, permitted], basis[others[others < unknowns.count]] * extent]
        _, reach, moving = np.linalg.svd(np.linalg.qr(np.vstack(moved), mode="r"), False)
        moving = moving[reach > 1e-9]
        square = np.vstack([resisted @ moving.T, np.zeros((len(moving), len(moving)))])
        _, resistance, mixes = np.linalg.svd(np.linalg.qr(square, mode="r"))
        return basis, mixes @ moving, resistance

    def _too_few_datum_points(self, members: Bools) -> InputError:
        network = self._network
        chosen = np.flatnonzero(members & network.datum.any(axis=1))
        return InputError.that(
            "datum-too-few|The datum points ({points}) are too few to settle what the "
            "observations leave open ({open}). Give more points the role 'datum'.",
            points=network.survey.points.named(chosen),
            open=listing(map(tr, self.names)),
        )


def _similarity_motions(coordinates: Floats, active: Bools) -> tuple[Floats, float]:
    """(n, 3, motions) in the order of their names, of about a metre; and the piece's extent."""
    known = np.where(active, coordinates, 0.0)
    reduced = (known - known.sum(axis=0) / np.maximum(active.sum(axis=0), 1)) * active
    extent = float(np.abs(reduced).max()) or 1.0
    east, north, up = reduced.T / extent
    one, zero = np.ones(len(east)), np.zeros(len(east))
    motions = np.array(
        [
            [one, zero, north, east, zero, zero, up, zero],
            [zero, one, -east, north, zero, zero, zero, up],
            [zero, zero, zero, zero, one, up, -east, -north],
        ]
    )
    return motions.transpose(2, 0, 1) * active[:, :, None], extent


def _names(free: Floats, permitted: Bools) -> list[str]:
    """What is open. Turning about a fixed point shifts the centre, yet is only a turn."""
    names = [name for name, allowed in zip(_MOTION_NAMES, permitted) if allowed]
    shift = np.isin(np.flatnonzero(permitted), (0, 1, 4))
    size, mixes = np.linalg.eigh(free[:, ~shift] @ free[:, ~shift].T)
    pure_shifts = mixes[:, size < 1e-12].T @ free
    share = np.where(shift, np.linalg.norm(pure_shifts, axis=0), np.linalg.norm(free, axis=0))
    return list(dict.fromkeys(name for name, part in zip(names, share) if part > 1e-3))
