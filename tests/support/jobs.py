"""Seeded jobs as rows of tables, sound or with one fault, that several algorithms can compute."""

import math

import numpy as np

ORIGIN = np.array([680_000.0, 5_890_000.0, 50.0])  # where EPSG:25832 has a scale of about 1
SD_DIRECTION, SD_LEVELLED = 3 / 3600, 0.0005

SHAPES = ("link", "loop", "stations")
CONTROL = ("fixed", "weighted", "observed")
FAULTS = (None, "distance", "10 m", "direction", "1°", "control", "dh", "spare")


class Job:
    """``link`` and ``loop`` are traverses with side shots; ``stations`` are free stations."""

    def __init__(self, shape, seed, control="fixed", fault=None):
        self._rng = rng = np.random.default_rng(seed)
        self.observations = []
        if shape == "stations":
            places = {
                f"K{n}": (300 * math.sin(n * 1.25), 300 * math.cos(n * 1.25)) for n in range(5)
            }
            places.update(T1=(-60, -40), T2=(70, -30), T3=(10, 80))
            stations = ["T1", "T2", "T3"]
            sights = {one: [name for name in places if name != one] for one in stations}
        else:
            places = {"K0": (-100, 300), "K1": (0, 0), "T1": (180, -60), "T2": (350, 10)}
            if shape == "link":
                places.update(T3=(520, -80), K2=(700, 10), K3=(820, 290))
                chain = list(places)
            else:
                places.update(T3=(260, 190), T4=(90, 170))
                chain = [*places, "K1"]
            sights = {}
            for back, station, ahead in zip(chain, chain[1:], [*chain[2:], None]):
                sights.setdefault(station, []).extend(filter(None, (back, ahead)))
            sights.pop("K3", None)
        places["S1"] = np.add(places["T2"], (20, 25))
        sights["T2"].append("S1")
        self.truth = {
            name: np.add(ORIGIN, (*at, 0)) + rng.uniform(-15, 15, 3) for name, at in places.items()
        }
        for station, targets in sights.items():
            zero = rng.uniform(0, 360)
            for target in targets:
                self._sight(
                    station, target, zero, shape == "stations" or target not in ("K0", "K3")
                )
        known = {name: at.copy() for name, at in self.truth.items() if name.startswith("K")}
        self._spoil(fault, known)
        self.points = [{"id": "X", "east": 0, "north": 0, "role": "new"}] * (fault == "spare")
        for name, at in known.items():
            self._give(name, at, control)

    def _sight(self, station, target, zero, measured):
        east, north, up = self.truth[target] - self.truth[station]
        noise, length = self._rng.standard_normal(3), math.hypot(east, north)
        direction = math.degrees(math.atan2(east, north)) - zero + SD_DIRECTION * noise[0]
        row = {"station": station, "target": target, "direction": direction % 360}
        if measured:
            row["distance"] = length + (0.002 + 2e-6 * length) * noise[1]
            row.update(dh=up + SD_LEVELLED * noise[2], sd_dh=SD_LEVELLED)
        self.observations.append(row)

    def _spoil(self, fault, known):
        legs = [row for row in self.observations if "dh" in row and row["target"] != "S1"]
        row = legs[self._rng.integers(len(legs))]
        errors = {
            "distance": ("distance", 0.04),
            "10 m": ("distance", 10),
            "direction": ("direction", 90 / 3600),
            "1°": ("direction", 1),
            "dh": ("dh", 0.012),
        }
        if fault in errors:
            row[errors[fault][0]] += errors[fault][1]
        elif fault == "control":
            known["K2" if "K2" in known else "K1"][0] += 0.08

    def _give(self, name, at, control):
        axes = ("east", "north", "height")
        sds = {} if control == "fixed" else {f"sd_{axis}": 0.003 for axis in axes}
        if control == "observed":
            cells = {f"obs_{axis}": value for axis, value in zip(axes, at.tolist())}
            self.observations.append({"station": name, **cells, **sds})
        else:
            self.points.append({"id": name, **dict(zip(axes, at.tolist())), "role": control, **sds})
