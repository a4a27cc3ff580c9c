"""Zeiss and Trimble M5: a point or a text, then three values with their types and units."""

from __future__ import annotations

import math
import re
from math import isnan, nan

from ...geodesy.base.errors import InputError
from ...geodesy.base.messages import tr
from .job import FieldJob
from .levelling import Level
from .model import NOWHERE, Backsight, Origin, Place, Shot
from .recorded_values import FEET, cut_short, look_up, no_record, number, zenith_of

NAME = "Trimble/Zeiss M5"
SIGNATURE = re.compile(r"^For[ _]M5 ?\|", re.MULTILINE)

_ANGLE_UNITS = {"gon": "gon", "grd": "gon", "grad": "gon", "deg": "deg", "dms": "dms", "mil": "mil"}
_LENGTH_UNITS = {"m": "m", "ft": FEET}
# What instruments set to German write.
_SYNONYMS = {"D": "SD", "Lr": "Rb", "Lv": "Rf", "Lz": "Rz"}
_LEVELLING = re.compile(r"\| ?(?:R[bfz]|L[rvz]) ")
_VALUE = re.compile(r"([-+]?[0-9.]*) *(.*)")
_INFORMATION = 27  # characters
_STATION, _DESIGN = "S", ("!", "%")
_REFERENCES = tuple("ABCDEFGHIJ")  # the codes of backsights while a station is set up
_SETTINGS = ("", "INPUT", "PR", "DR", "COM-ON", "COM-OFF")  # texts that begin no program
_POLAR = ("", "POLAR")


def read(text: str, job: FieldJob) -> None:
    job.circle_is_azimuth = True
    reader = _Reader(job, bool(_LEVELLING.search(text)))
    job.read_lines(text, reader.record)
    reader.release_references()
    reader.level.finish()


class _Reader:
    def __init__(self, job: FieldJob, levelling: bool) -> None:
        self.job = job
        self.level = Level(job)
        self.levelling = levelling
        self.values: dict[str, str] = {}
        self.code_start, self.name_start = 10, 15
        self.x_is_north = True
        self.program = ""
        self.stationing = False  # the program is finding a station, and has not recorded it yet
        self.references: list[Shot] = []  # may turn out to belong to the next station
        self.unoriented = False  # the station's backsights wait for their orientation

    def value_and_unit(self, kind: str) -> tuple[str, str]:
        parts = _VALUE.fullmatch(self.values[kind].replace(",", "."))
        if parts is None or not parts[1]:
            raise InputError.that("no-value|{kind} has no value.", kind=kind)
        return parts[1], parts[2].lower()

    def angle(self, kind: str) -> float:
        if kind not in self.values:
            return nan
        value, unit = self.value_and_unit(kind)
        return self.job.angle(value, look_up(_ANGLE_UNITS, unit, tr("unit of {kind}", kind=kind)))

    def length(self, kind: str) -> float:
        if kind not in self.values:
            return nan
        value, unit = self.value_and_unit(kind)
        return self.job.length(value, look_up(_LENGTH_UNITS, unit, tr("unit of {kind}", kind=kind)))

    def record(self, line: str) -> None:
        if line.startswith("!") or line.strip() == "END":
            self.job.skip(tr("comment"))
            return
        blocks = line.split("|")
        if not SIGNATURE.match(line):
            raise no_record(line, "M5")
        if len(blocks) < 7:
            raise cut_short()
        if blocks[6].strip().lower() == "e" or "#####" in blocks[2]:
            self.job.skip(tr("record marked as faulty or repeated"))
            return
        cells = [block.strip() for block in blocks[3:6] if block.strip()]
        self.values = {_SYNONYMS.get(c[:2].strip(), c[:2].strip()): c[2:].strip() for c in cells}
        if "E" in self.values and "N" not in self.values:
            self.values["HD"] = self.values.pop("E")
        self.settings()
        if blocks[2].strip()[:2] not in ("PI", "KD"):
            self.text(blocks[2].strip()[2:].strip())
        elif self.levelling:
            self.staff_reading(next(iter(blocks[2].strip()[3:].split()), ""))
        else:
            self.point(*self.name_and_code(blocks[2].lstrip()[4:]))

    def settings(self) -> None:
        job, values = self.job, self.values
        if "ih" in values:
            job.hi = self.length("ih")
        if "th" in values:
            job.ht = self.length("th")
        if "m" in values:
            job.note_scale(number(values["m"]))
        if "05" in values:
            systems = {"1": True, "2": False, "3": True}
            self.x_is_north = look_up(systems, values["05"], tr("coordinate system"))
        columns = {str(column): column - 1 for column in range(1, _INFORMATION + 1)}
        if "21" in values:
            self.code_start = look_up(columns, values["21"], "21")
        if "22" in values:
            self.name_start = look_up(columns, values["22"], "22")
        if "Om" in values and self.unoriented:
            for shot in job.setup.shots:
                shot.direction += self.angle("Om")
            self.unoriented = False

    def text(self, text: str) -> None:
        if text not in _SETTINGS:
            self.release_references()
            self.program = "" if text in ("START", "END") else text
            self.stationing = "STAT" in text and not text.startswith("EL")
            if text.startswith(("Start-Line", "End-Line", "Zugbeginn", "Zugende")):
                self.level.close_line()
        if not self.values.keys() & {"ih", "th", "m", "05", "21", "22", "Om"}:
            self.job.skip(tr("text or setting"))

    def name_and_code(self, information: str) -> tuple[str, str]:
        name = information[self.name_start : self.name_start + 12].strip()
        code = information[self.code_start : self.code_start + 5].strip()
        if name and " " not in name:
            return name, code
        self.job.warn_that(
            "name-columns|Point names do not stand in the usual columns; the last word of the "
            "point identification is taken as the name. Check the names."
        )
        return next(reversed(information.split()), ""), code if name else ""

    def place(self) -> Place:
        values = self.values
        if "N" in values:
            east, north = "E", "N"
        elif "X" in values or "Y" in values:
            east, north = "YX" if self.x_is_north else "XY"
        elif self.program not in _POLAR:
            east = north = ""  # lower case is then a system of the program's own
        elif "n" in values:
            east, north = "e", "n"
        else:
            east, north = "yx" if self.x_is_north else "xy"
        return self.job.place(self.length(east), self.length(north), self.length("Z"))

    def point(self, name: str, code: str) -> None:
        job, place = self.job, self.place()
        if self.values.keys() & {"Hz", "V1", "V2", "V3", "V4"} and code not in _DESIGN:
            self.sight(name, code, place)
        elif all(map(isnan, place)):
            if not self.values.keys() & {"ih", "th", "Om"}:
                job.skip(" ".join(self.values) or tr("record without readings"))
        elif code in _DESIGN or (code in _REFERENCES and self.program not in _POLAR):
            job.point(name, place, Origin.STATED, "")
        elif code == _STATION and not job.just_shot(name):
            self.station(name, place)
        else:
            self.release_references()
            if job.just_shot(name):
                job.computed(name, place, code)
            else:
                job.point(name, place, Origin.STATED, code)

    def sight(self, name: str, code: str, place: Place) -> None:
        job = self.job
        shot = job.shot(
            name,
            code,
            direction=self.angle("Hz"),
            zenith=self.zenith(),
            slope_dist=self.length("SD"),
            distance=self.length("HD"),
            rise=self.length("h"),
        )
        if shot is None:
            return
        shot.place = place
        if code in _REFERENCES and self.program not in _POLAR:
            self.references.append(shot)
        else:
            self.release_references()
            self.add(shot)

    def zenith(self) -> float:
        if "V4" in self.values:
            return zenith_of(math.atan(number(self.value_and_unit("V4")[0]) / 100))
        for kind in ("V2", "V3"):
            if kind in self.values:
                return zenith_of(self.angle(kind))
        return self.angle("V1")

    def add(self, shot: Shot) -> None:
        job = self.job
        if self.unoriented:
            job.setup.orientation = nan
            job.turn_circle()
            job.setup.orientation, self.unoriented = 0.0, False
        job.add(shot)

    def release_references(self) -> None:
        for shot in self.references:
            if self.stationing:
                self.job.skip(tr("sight of an abandoned resection"))
            else:
                self.add(shot)
        self.references = []

    def station(self, name: str, place: Place) -> None:
        job = self.job
        if not place.placed and name == job.setup.station:
            # The height is found by a program of its own, after the position.
            job.setup.place = job.setup.place._replace(height=place.height)
            return
        job.station(name, place)
        self.stationing = False
        job.setup.orientation = 0.0 if place.placed else nan
        if len({shot.target for shot in self.references}) > 1:
            job.resected.add(name)
        # Stationing is done in the plane, before the heights of instrument and target are asked.
        job.setup.shots = [
            Shot(shot.line, shot.target, shot.face_one_direction, distance=shot.horizontal)
            for shot in self.references
        ]
        if self.references:
            job.setup.line = self.references[0].line - 1
            job.setup.backsight = Backsight(job.line, self.references[0].target, nan, nan)
        self.unoriented, self.references = bool(self.references), []

    def staff_reading(self, name: str) -> None:
        level = self.level
        for kind, add in (("Rb", level.back), ("Rf", level.fore), ("Rz", level.intermediate)):
            if kind in self.values:
                add(name, self.length(kind), self.length("HD"))
                return
        if list(self.values) == ["Z"]:
            level.height(name, self.length("Z"))
        elif self.values.keys() >= {"dz", "Z"} and self.values.keys() & {"Sh", "Sz"}:
            # The end of a line: Z is the height that was keyed in for its last point.
            self.job.point(name, NOWHERE._replace(height=self.length("Z")), Origin.KEYED)
        else:
            self.job.skip(" ".join(self.values) or tr("record without readings"))
