"""Follows the horizontal circle through a setup: faces, rounds and where it was shifted."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...base.progress import Progress

# Readings further apart than this are not the same direction, whatever the instrument's errors.
JUMP = math.radians(0.2)
_LOOK_AHEAD = 50  # pointings; a round is seldom longer


class CircleTrack(NamedTuple):
    """For each direction. Positions and rounds count from 0 within a setup."""

    flipped: Bools  # found to be in face two, although no zenith angle said so
    shift: Floats  # roughly how far the circle has been turned since the first round
    position: Ints  # goes up whenever the circle is shifted
    round: Ints


def follow_circle(
    setup: Ints, target: Ints, reading: Floats, face: Ints, progress: Progress
) -> CircleTrack:
    """``face`` is 1, 2, or 0 where not known; known readings are already in face one."""
    order = np.argsort(setup, kind="stable")
    states = np.zeros((len(order), 4))
    done = 0
    for rows in np.split(order, np.flatnonzero(np.diff(setup[order])) + 1):
        if len(rows):
            progress.step(done / len(order))
            states[rows] = _Walk(target[rows], reading[rows], face[rows]).states()
            done += len(rows)
    position, rounds = states[:, 2:].T.astype(np.int64)
    return CircleTrack(states[:, 0] > 0, states[:, 1], position, rounds)


class _Walk:
    """One setup's directions, in the order they were read."""

    def __init__(self, target: Ints, reading: Floats, face: Ints) -> None:
        self.pointings = list(zip(target.tolist(), reading.tolist(), face.tolist()))
        # By target, on the circle of the first round: its first reading and, in case that was
        # the wrong one, the first that disagreed.
        self.earlier: dict[int, list[float]] = {}
        self.first_seen: dict[int, int] = {}
        self.shift = 0.0

    def states(self) -> list[tuple[bool, float, int, int]]:
        states: list[tuple[bool, float, int, int]] = []
        position = rounds = 0
        seen: set[tuple[int, bool]] = set()
        previous = None
        for index, (target, reading, face) in enumerate(self.pointings):
            self.first_seen.setdefault(target, index)
            earlier = self.earlier.setdefault(target, [reading - self.shift])
            shifted = False
            if not self._fits(target, reading - self.shift, face):
                shifts = [reading - old for old in earlier if self._confirms(index, reading - old)]
                if shifts:
                    self.shift, shifted = shifts[0], True
                    position += 1
                elif len(earlier) == 1:
                    earlier.append(reading - self.shift)
            flipped = not face and self._fits(target, reading - self.shift - math.pi, 1)
            pointing = (target, flipped or face == 2)
            if shifted or (pointing in seen and pointing != previous):
                rounds += 1
                seen.clear()
            if shifted:
                for early in self._newcomers(index):
                    states[early] = (states[early][0], self.shift, position, rounds)
            seen.add(pointing)
            previous = pointing
            states.append((flipped, self.shift, position, rounds))
        return states

    def _confirms(self, index: int, shift: float) -> bool:
        """Whether another target shows the same jump. If not, the wrong thing was sighted."""
        jumped = self.pointings[index][0]
        for target, reading, face in self.pointings[index + 1 : index + _LOOK_AHEAD]:
            if target != jumped and target in self.earlier:
                if self._fits(target, reading - self.shift, face):
                    return False
                if self._fits(target, reading - shift, face):
                    return True
        return False

    def _newcomers(self, index: int) -> Iterator[int]:
        """Targets that open the shifted round, but could not show the shift, being new."""
        ahead = self.pointings[index : index + _LOOK_AHEAD]
        for early in range(index - 1, -1, -1):
            target, reading, _ = self.pointings[early]
            again = [(value, face) for other, value, face in ahead if other == target][:1]
            if self.first_seen[target] != early or not again or not _agree(reading, *again[0]):
                return
            self.earlier[target] = [reading - self.shift]
            yield early

    def _fits(self, target: int, reading: float, face: int) -> bool:
        return any(_agree(old, reading, face) for old in self.earlier[target])


def _agree(first: float, second: float, face: int) -> bool:
    """Where the face is not known, 180° make no difference."""
    return abs(math.remainder(first - second, math.tau if face else math.pi)) < JUMP
