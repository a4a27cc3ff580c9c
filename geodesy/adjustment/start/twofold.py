"""Choosing between the two positions of a point, by what follows from each."""

from __future__ import annotations

from ...base.limits import clearly_worse
from ...base.progress import SILENT
from .growth import StartFrame

_NEIGHBOURHOOD = 24
_DEPTH = 3


def likelier(frame: StartFrame, point: int) -> complex | None:
    """The position from which the points around it fit clearly better, if there is one."""
    sightings = frame.sightings
    near, around = [point], {}
    for member in near:
        for other in sightings.neighbours(member)[: 4 * _NEIGHBOURHOOD]:
            if other in frame.positions:
                around[other] = frame.positions[other]
            elif other not in near and len(near) < _NEIGHBOURHOOD:
                near.append(other)
    if len(near) == 1:
        return None

    def strain(choices: dict[int, complex]) -> float:
        trial = StartFrame(sightings, frame.on_grid, frame.scaled, outside=around)
        trial.handed, trial.within = frame.handed, set(near)
        trial.positions.update(around)
        for bundle in (b for station in around for b in sightings.at[station]):
            if bundle in frame.orientations:
                trial.orient(bundle, frame.orientations[bundle])
        trial.place({**around, **choices})
        trial.grow(SILENT)
        if not trial.twofold or len(choices) == _DEPTH:
            return trial.strain
        following = min(trial.twofold, key=near.index)
        return min(strain({**choices, following: z}) for z in trial.twofold[following])

    first, second = frame.twofold[point]
    a, b = strain({point: first}), strain({point: second})
    if clearly_worse(max(a, b) ** 0.5, min(a, b) ** 0.5):
        return first if a < b else second
    return None


def right_way_round(frame: StartFrame) -> dict[int, complex] | None:
    """A frame built from lengths, or its mirror image, if the angles in it decide which."""
    sightings, positions = frame.sightings, frame.positions
    lean = 0.0
    for station, here in positions.items():
        for bundle in sightings.at[station]:
            rays = sightings.bundles[bundle].rays
            fewer = min(rays, positions, key=len)  # a hub must not cost its size in every frame
            seen = [t for t in fewer if t in rays and positions.get(t, here) != here]
            for a, b in zip(seen, seen[1:]):
                turn = (positions[b] - here) / (positions[a] - here)
                lean += turn.imag / abs(turn) * (rays[b] / rays[a]).imag
    if abs(lean) < 1e-4:
        return None
    return {point: z if lean > 0 else z.conjugate() for point, z in positions.items()}
