"""Simulated traverses, as table rows and as surveys, and an independent least-squares solution."""

import math

import numpy as np

from trigpoint.geodesy.model.survey import Kind, Observations, Points, Role, Survey

ARCSECOND = math.pi / 648_000
ANGULAR = ("direction", "angle", "azimuth", "zenith")

# East, north. K, L, M and N orient; A, B and C are ends; the rest are stations and side shots.
SITE = {
    "K": (700.0, 1400.0),
    "L": (600.0, 700.0),
    "A": (1000.0, 1000.0),
    "1": (1090.0, 1130.0),
    "2": (1260.0, 1160.0),
    "3": (1310.0, 1340.0),
    "4": (1500.0, 1390.0),
    "B": (1540.0, 1560.0),
    "M": (1900.0, 1800.0),
    "5": (1420.0, 1050.0),
    "6": (1480.0, 900.0),
    "C": (1700.0, 860.0),
    "N": (2000.0, 500.0),
    "7": (1210.0, 870.0),
    "S": (1200.0, 1230.0),
    "T": (1350.0, 1420.0),
}


class Book:
    """A field book in degrees and metres. With a ``seed``, the readings carry random errors."""

    def __init__(self, known, seed=None, site=SITE, sd_angle=5.0, sd_dist=0.004):
        self.site, self.known, self.rows = dict(site), list(known), []
        self.random = None if seed is None else np.random.default_rng(seed)
        self.sd_angle, self.sd_dist = sd_angle, sd_dist
        self.heights = {}

    def _error(self, sd):
        return 0.0 if self.random is None else float(self.random.normal(0, sd))

    def _bearing(self, station, target):
        east, north = np.subtract(self.site[target], self.site[station])
        return math.degrees(math.atan2(east, north))

    def _angular(self, column, sd_column, value, **cells):
        value = (value + self._error(self.sd_angle / 3600)) % 360
        self.rows.append({**cells, column: value, sd_column: self.sd_angle})
        return self

    def distance(self, station, target, **cells):
        value = math.dist(self.site[station], self.site[target]) + self._error(self.sd_dist)
        ends = {"station": station, "target": target}
        self.rows.append({**ends, "distance": value, "sd_dist": self.sd_dist, **cells})
        return self

    def angle(self, back, station, target, **cells):
        value = self._bearing(station, target) - self._bearing(station, back)
        ends = {"station": station, "target": target, "backsight": back}
        return self._angular("angle", "sd_angle", value, **ends, **cells)

    def azimuth(self, station, target, **cells):
        ends = {"station": station, "target": target}
        return self._angular(
            "azimuth", "sd_azimuth", self._bearing(station, target), **ends, **cells
        )

    def directions(self, station, targets, setup=1, **cells):
        for target in targets:
            value = self._bearing(station, target) - 77.7 * setup
            ends = {"station": station, "target": target, "setup": setup}
            self._angular("direction", "sd_dir", value, **ends, **cells)
        return self

    def legs(self, route, **cells):
        for station, target in zip(route, route[1:]):
            self.distance(station, target, **cells)
        return self

    def angles(self, route, **cells):
        """The angle at every point of ``route`` but the first and last."""
        for back, station, target in zip(route, route[1:], route[2:]):
            self.angle(back, station, target, **cells)
        return self

    def sets(self, route, setup=1):
        for back, station, target in zip(route, route[1:], route[2:]):
            self.directions(station, [back, target], setup)
        return self

    def azimuths(self, route):
        for station, target in zip(route, route[1:]):
            self.azimuth(station, target)
        return self

    def row(self, column, station, target=None):
        return next(
            row
            for row in self.rows
            if column in row and row["station"] == station and target in (None, row["target"])
        )

    def points(self):
        """The known points, as rows for ``point_layer``."""
        return [
            {"id": name, "x": self.site[name][0], "y": self.site[name][1]}
            | ({"height": self.heights[name]} if name in self.heights else {})
            for name in self.known
        ]

    def survey(self):
        named = (row.get(end) for row in self.rows for end in ("station", "target", "backsight"))
        ids = tuple(dict.fromkeys([*self.known, *filter(None, named)]))
        index = {name: number for number, name in enumerate(ids)}
        coordinates = np.full((len(ids), 3), np.nan)
        for name in self.known:
            coordinates[index[name]] = (*self.site[name], self.heights.get(name, np.nan))
        role, role_h = np.where(np.isnan(coordinates[:, ::2]), Role.NEW, Role.FIXED).T
        names = tuple(dict.fromkeys(row["traverse"] for row in self.rows if "traverse" in row))
        numbers = {name: number for number, name in enumerate(names)}
        setups, records = {}, []
        for number, row in enumerate(self.rows, 1):
            for kind in (kind for kind in Kind if kind.column in row):
                angular = kind.column in ANGULAR
                sd = next((row[key] for key in row if key.startswith("sd_")), np.nan)
                records.append(
                    {
                        "kind": kind,
                        "station": index[row["station"]],
                        "target": index[row["target"]],
                        "backsight": index.get(row.get("backsight"), -1),
                        "value": math.radians(row[kind.column]) if angular else row[kind.column],
                        "sd": sd * ARCSECOND if angular else sd,
                        "setup": setups.setdefault((row["station"], row.get("setup")), len(setups)),
                        "source_row": number,
                        "used": row.get("use", 1),
                        "traverse": numbers.get(row.get("traverse"), -1),
                    }
                )
        columns = {key: [record[key] for record in records] for key in records[0]}
        points = Points(ids, coordinates, role, role_h, np.arange(1, len(ids) + 1))
        return Survey(points, Observations.of(**columns), traverse_names=names)

    def oracle(self):
        """East and north of the new points by scipy's least squares, and sigma0."""
        from scipy.optimize import least_squares

        new = [name for name in self.survey().points.ids if name not in self.known]
        setups = {(r["station"], r["setup"]): 0 for r in self.rows if "direction" in r}
        truth = self.site

        def misfits(unknowns):
            moved = {name: truth[name] + unknowns[2 * k : 2 * k + 2] for k, name in enumerate(new)}
            model = Book([], site={**truth, **moved})
            zeros = dict(zip(setups, unknowns[2 * len(new) :] / 3600))
            found = []
            for row in self.rows:
                station, target = row["station"], row["target"]
                if "distance" in row:
                    length = math.dist(model.site[station], model.site[target])
                    found.append((length - row["distance"]) / row["sd_dist"])
                    continue
                value = model._bearing(station, target)
                if "angle" in row:
                    value -= model._bearing(station, row["backsight"])
                if "direction" in row:
                    value -= 77.7 * row["setup"] + zeros[station, row["setup"]]
                value -= next(row[column] for column in ANGULAR if column in row)
                sd = next(row[key] for key in row if key.startswith("sd_"))
                found.append(math.remainder(value, 360) * 3600 / sd)
            return found

        def slopes(unknowns):
            steps = np.eye(len(unknowns)) * 1e-3
            return np.transpose(
                [np.subtract(misfits(unknowns + h), misfits(unknowns - h)) / 2e-3 for h in steps]
            )

        solved = least_squares(misfits, np.zeros(2 * len(new) + len(setups)), slopes, method="lm")
        dof = len(solved.fun) - len(solved.x)
        places = {name: truth[name] + solved.x[2 * k : 2 * k + 2] for k, name in enumerate(new)}
        return places, math.sqrt(2 * solved.cost / dof) if dof else math.nan


def link(seed=None):
    """A to B, oriented at both ends, by angles."""
    return Book("KABM", seed).angles("KA1234BM").legs("A1234B")


def loop(seed=None):
    """Round from A, with its interior angles and one connection to K."""
    return Book("KA", seed).angles("KA12567A1").legs("A12567A")


def places(result):
    return dict(zip(result.survey.points.ids, result.coordinates[:, :2]))


CANDIDA_LEGS = (
    ("I", 108.81, (328, 9, 57)),
    ("II", 131.98, (329, 12, 4)),
    ("III", 122.38, (328, 43, 42)),
    ("IV", 219.54, (68, 51, 50)),
    ("V", 120.60, (69, 7, 6)),
    ("VI", 211.71, (56, 19, 12)),
    ("VII", 102.80, (46, 37, 37)),
    ("E", 120.49, (139, 24, 33)),
)


def candida():
    """The example of Candida, Österr. Z. f. Vermessungswesen 23 (1925), no. 6."""
    book = Book("AE", site={"A": (1199.120, 879.340), "E": (1657.440, 1409.470)})
    station = "A"
    for target, length, (degrees, minutes, seconds) in CANDIDA_LEGS:
        ends = {"station": station, "target": target}
        book.rows.append({**ends, "azimuth": degrees + minutes / 60 + seconds / 3600})
        book.rows.append({**ends, "distance": length, "sd_dist": 0.1})
        station = target
    return book


# Every way of observing and tying that the rules have to carry; each takes a seed.
KINDS = {
    "link": link,
    "loop": loop,
    "one end": lambda seed: Book("KAB", seed).angles("KA1234B").legs("A1234B"),
    "far end": lambda seed: Book("ABM", seed).angles("A1234BM").legs("A1234B"),
    "neither end": lambda seed: Book("AB", seed).angles("A1234B").legs("A1234B"),
    "open": lambda seed: Book("KA", seed).angles("KA1234").legs("A1234"),
    "compass": lambda seed: Book("AB", seed).azimuths("A1234B").legs("A1234B"),
    "compass both ways": lambda seed: (
        Book("AB", seed).azimuths("A1234B").azimuths("B4321A").legs("A1234B")
    ),
    "sets": lambda seed: (
        Book("KLABM", seed)
        .sets("KA1234BM")
        .sets("1234B", 2)
        .directions("A", "L")
        .legs("A1234B4321A")
    ),
    "side shots": lambda seed: (
        Book("KABM", seed)
        .sets("KA1234BM")
        .legs("A1234B")
        .directions("2", "SS")
        .legs("S2S")
        .angle("2", "3", "T")
        .directions("4", "T")
        .legs("3T4")
    ),
    "loop with closing sight": lambda seed: Book("KA", seed).angles("KA12567AK").legs("A12567A"),
    "loop by sets": lambda seed: (
        Book("KA", seed).sets("A12567A").directions("A", "K17").legs("A12567A")
    ),
    "loop with an azimuth": lambda seed: (
        Book("A", seed).angles("A12567A1").azimuth("2", "5").legs("A12567A")
    ),
    "loop unoriented": lambda seed: Book("A", seed).angles("A12567A1").legs("A12567A"),
    "loop with two known": lambda seed: Book("A5", seed).angles("A12567A1").legs("A12567A"),
    "known between": lambda seed: Book("KA3CN", seed).angles("KA12356CN").legs("A12356C"),
    "oriented between": lambda seed: (
        Book("KA2BML", seed).sets("KA1234BM").directions("2", "L").legs("A1234B")
    ),
    "marks": lambda seed: (
        Book("AB", seed).angles("KA1234BM").legs("A1234B").azimuth("A", "K").azimuth("M", "B")
    ),
    "azimuth between": lambda seed: link(seed).azimuth("2", "3"),
    "angle missing": lambda seed: Book("KABM", seed).angles("KA12").angles("234BM").legs("A1234B"),
    "junction": lambda seed: (
        Book("KABMCN", seed)
        .sets("KA1234BM")
        .legs("A1234B", traverse="west")
        .directions("2", "5")
        .sets("256CN")
        .legs("256C", traverse="east")
    ),
    "spur": lambda seed: link(seed).angles("1256").legs("256"),
}
