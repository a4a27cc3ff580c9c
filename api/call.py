"""Trigpoint from Python, with or without QGIS. It runs the same code as the algorithms.

A table is the path of a text file or an instrument's file, or rows: mappings from column names to
cells. Keywords are the algorithm's parameters in lower case, in the same units. Results have the
algorithm's outputs and fields, in the units of the input. Bad input raises a ``TrigpointError``.

>>> points = [{"id": "A", "east": 0, "north": 0}]
>>> sights = [{"station": "A", "target": "P", "azimuth": 90, "distance": 25}]
>>> result = polar_points(sights, points)
>>> result.verdict, round(result.points["P"].east, 3)
('unchecked', 25.0)
"""

from __future__ import annotations

import difflib
import math
import numbers
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path
from types import SimpleNamespace
from typing import Any, Callable, Union

import numpy as np

from .formats.fieldbook import FieldBook
from .formats.survey.book import table_of
from .formats.tables import columns
from .formats.tables.delimited import read_text_table
from .formats.tables.geometries import with_wkt
from .formats.tables.table import Table, TableOptions
from .formats.text.safe_file import same_file, write_text
from .geodesy.base.errors import FormatError, InputError, TrigpointError
from .geodesy.base.messages import Message, listing, tr
from .geodesy.base.progress import SILENT
from .geodesy.determination.method import Method
from .geodesy.model.units import Frame
from .geodesy.projection.system import System, read_system
from .jobs import catalogue
from .jobs.adjusting import Finished, carry_out
from .jobs.computation import Computation
from .jobs.fields.column import Layer, plain
from .jobs.gama_export import add_export_parameters, gama_text
from .jobs.importing import add_import_parameters, into_frame, read_book, report_book
from .jobs.parameters.form import Form, Parameter, add_crs
from .jobs.parameters.table_parameters import for_candidates, read_input_options
from .jobs.provenance import now, typed, versions
from .jobs.reading import SurveyInput, attributes_of, logged, read_tables
from .jobs.traverse_plans import plan_traverse_lines
from .report.page import About

__all__ = [
    "Adjustment",
    "Outputs",
    "TrigpointError",
    "adjust_network",
    "adjust_traverse",
    "compare_traverse_methods",
    "export_gama",
    "import_survey",
    "intersection",
    "polar_points",
    "preanalysis",
    "resection",
    "traverse_precision",
    "trilateration",
]

PathLike = Union[str, "os.PathLike[str]"]
Rows = Union[PathLike, Iterable[Mapping[str, Any]]]
_ONLY_IN_QGIS = (".xlsx", ".xlsm", ".xls", ".ods", ".gpkg", ".shp", ".dbf", ".sqlite", ".fgb")


def adjust_network(observations: Rows, points: Rows | None = None, **parameters: Any) -> Adjustment:
    """Adjust a network by least squares: ``dimension`` 0 in the plane, 1 in height, 2 in both.

    >>> runs = [{"station": "A", "target": "B", "dh": dh} for dh in (1.000, 1.001)]
    >>> result = adjust_network(runs, [{"id": "A", "height": 50}], dimension=1)
    >>> result.passed, round(result.points["B"].height, 4)
    (True, 51.0005)
    """
    return _adjust("adjust_network", catalogue.NETWORK, observations, points, parameters)


def adjust_traverse(
    observations: Rows, points: Rows | None = None, **parameters: Any
) -> Adjustment:
    """Adjust traverses by least squares or by a rule (``method``); ``traverse`` has closures."""
    return _adjust("adjust_traverse", catalogue.TRAVERSE, observations, points, parameters)


def compare_traverse_methods(
    observations: Rows, points: Rows | None = None, **parameters: Any
) -> Adjustment:
    """Adjust traverses by every method; ``comparison`` has each point as each method places it."""
    return _adjust(
        "compare_traverse_methods", catalogue.COMPARISON, observations, points, parameters
    )


def intersection(observations: Rows, points: Rows | None = None, **parameters: Any) -> Adjustment:
    """Determine new points from rays out of known ones; ``cuts`` has each ray cut with the next."""
    computation = catalogue.POINTS_BY[Method.INTERSECTION]
    return _adjust("intersection", computation, observations, points, parameters)


def resection(observations: Rows, points: Rows | None = None, **parameters: Any) -> Adjustment:
    """Determine free stations from sights to known points, and the polar points shot from them."""
    computation = catalogue.POINTS_BY[Method.RESECTION]
    return _adjust("resection", computation, observations, points, parameters)


def trilateration(observations: Rows, points: Rows | None = None, **parameters: Any) -> Adjustment:
    """Determine new points from their distances to known ones."""
    computation = catalogue.POINTS_BY[Method.TRILATERATION]
    return _adjust("trilateration", computation, observations, points, parameters)


def polar_points(observations: Rows, points: Rows | None = None, **parameters: Any) -> Adjustment:
    """Compute points from a direction and a distance out of a known station."""
    computation = catalogue.POINTS_BY[Method.POLAR]
    return _adjust("polar_points", computation, observations, points, parameters)


def preanalysis(observations: Rows, points: Rows | None = None, **parameters: Any) -> Adjustment:
    """The precision to expect of planned sights; ``proposed`` has those that would improve it."""
    return _adjust("preanalysis", catalogue.PREANALYSIS, observations, points, parameters)


def traverse_precision(lines: Iterable[Any], **parameters: Any) -> Adjustment:
    """The precision to expect of traverses, each given as the x, y of its stations.

    >>> result = traverse_precision([[(0, 0), (100, 0), (200, 0)]], sd_distance=2, sd_ppm=0)
    >>> round(result.points["2"].sd_along, 5)
    0.00141
    """
    declarations = catalogue.add_planned_traverses, _add_crs
    call = _Call("traverse_precision", declarations, {"input": lines, **parameters})
    named = {str(number): line for number, line in enumerate(call.shapes("INPUT"), 1)}
    frame = call.system.plane() if call.system else Frame()
    return Adjustment(call, plan_traverse_lines(call, named, frame))


def export_gama(
    observations: Rows, points: Rows | None = None, *, output: PathLike, **parameters: Any
) -> Outputs:
    """Write the problem that ``adjust_network`` solves to the file ``output``, for GNU Gama."""
    given = {"observations": observations, "points": points, **parameters}
    call = _Call("export_gama", (add_export_parameters, add_import_parameters), given)
    call.write(output, gama_text(call, call.read_survey()))
    return Outputs(call, {"OUTPUT": os.fspath(output)}, {})


def import_survey(path: PathLike, **parameters: Any) -> FieldBook:
    """An instrument's or Gama's file as ``points``, ``observations`` and ``covariances``.

    These are lists of rows, which can be changed and then given to the adjusting functions.
    """
    call = _Call("import_survey", (add_import_parameters,), parameters)
    book = call.read_book(path)
    if book is None:
        raise FormatError(
            Message(
                "{file} is missing, or is not an instrument's or Gama's file. A table needs no "
                "import: give its path to the function that adjusts it.",
                file=path,
            )
        )
    return book


class Outputs:
    """The outputs of an algorithm, under their names in lower case and without ``OUTPUT_``.

    A layer is a list of rows that have its fields as attributes, with None for NULL. ``notes`` and
    ``warnings`` are the log's messages; each has a ``code`` and ``facts``.
    """

    def __init__(
        self,
        call: _Call,
        values: Mapping[str, Any],
        layers: Mapping[str, Callable[[], Layer]],
        report: Callable[[About], str] | None = None,
    ) -> None:
        self.notes, self.warnings = tuple(call.notes), tuple(call.warnings)
        self._call, self._report = call, report
        self._layers = {name.lower().removeprefix("output_"): make for name, make in layers.items()}
        vars(self).update({name.lower(): plain(value) for name, value in values.items()})

    def __getattr__(self, name: str) -> Any:
        if name not in vars(self).get("_layers", ()):
            raise AttributeError(f"this result has no output {name!r}")
        vars(self)[name] = self.rows(name)
        return vars(self)[name]

    def __dir__(self) -> list[str]:
        return sorted({*super().__dir__(), *self._layers})

    def rows(self, layer: str) -> list[SimpleNamespace]:
        """A layer's rows. An attribute of the input gives way to a field of the same name."""
        fields: dict[str, list[Any]] = {}
        for column in sorted(self._layers[layer]().columns, key=lambda one: one.field is not None):
            fields.setdefault(column.name, column.cells())
        return [SimpleNamespace(**dict(zip(fields, cells))) for cells in zip(*fields.values())]

    def write_report(self, path: PathLike) -> None:
        """Write the HTML report. If that fails, an earlier file of that name stays as it was."""
        if self._report is None:
            raise AttributeError(f"{self._call.name} makes no report")
        self._call.write(path, self._report(self._call.about()))


class Adjustment(Outputs):
    """An adjusted survey or a plan. ``reasons`` are the sentences of its verdict."""

    verdict: str  # passed, partial, unchecked, planned or failed
    passed: bool
    sigma0: float | None
    dof: int
    observations: list[SimpleNamespace]

    def __init__(self, call: _Call, finished: Finished) -> None:
        super().__init__(call, finished.values(), finished.layers(), finished.report)
        self.result = finished.judged.result  # the engine's, in metres and radians
        self.reasons = finished.judged.verdict.reasons

    @cached_property
    def points(self) -> dict[str, SimpleNamespace]:
        """By name. Of a point with two solutions this is the first; ``rows("points")`` has both."""
        by_name: dict[str, SimpleNamespace] = {}
        for row in self.rows("points"):
            by_name.setdefault(row.id, row)
        return by_name

    def __repr__(self) -> str:
        return f"<Adjustment {self.verdict}: sigma0 {self.sigma0}, dof {self.dof}>"


def _adjust(
    name: str,
    computation: Computation,
    observations: Rows,
    points: Rows | None,
    parameters: Mapping[str, Any],
) -> Adjustment:
    given = {"observations": observations, "points": points, **parameters}
    call = _Call(name, (computation.add_parameters, add_import_parameters), given)
    return Adjustment(call, carry_out(call, call.read_survey(computation.planned), computation))


def _add_crs(form: Form) -> None:
    add_crs(form, "CRS", tr("Coordinate system"), "")


class _Call:
    """The keywords of one call, as the parameters that its job declares and then reads."""

    progress = SILENT

    def __init__(
        self, name: str, declarations: Sequence[Callable[[Form], None]], given: Mapping[str, Any]
    ) -> None:
        self.name = name
        self.notes: list[Message] = []
        self.warnings: list[Message] = []
        self._declared: dict[str, Parameter] = {}
        for declaration in declarations:
            declaration(self)
        self._values = {
            key.upper(): value
            for key, value in given.items()
            if value is not None and not (isinstance(value, str) and not value)
        }
        if faults := [fault for key in given if (fault := self._fault(key))]:
            raise InputError(*faults)

    def _fault(self, keyword: str) -> Message | None:
        parameter, value = self._declared.get(keyword.upper()), self._values.get(keyword.upper())
        if parameter is None:
            known = [name.lower() for name in self._declared]
            return Message(
                "{function} has no parameter {name}. The most alike are: {names}.",
                function=self.name,
                name=keyword,
                names=listing(difflib.get_close_matches(keyword.lower(), known, cutoff=0)),
            )
        low, high = parameter.limits
        if value is None or parameter.kind in ("table", "source", "crs"):
            return None
        if parameter.kind in ("text", "field"):
            fits, allowed = isinstance(value, (str, numbers.Integral)), tr("text")
        elif parameter.kind == "flag":
            fits, allowed = value in (False, True), "True, False"
        elif parameter.kind == "choice":
            fits = value in range(len(parameter.options))
            allowed = listing(f"{n} ({option})" for n, option in enumerate(parameter.options))
        else:
            low, high = -math.inf if low is None else low, math.inf if high is None else high
            fits = isinstance(value, numbers.Real) and math.isfinite(value)
            fits = fits and low <= float(value) <= high
            allowed = tr("a number from {low:g} to {high:g}", low=low, high=high)
        facts = {"name": keyword, "value": repr(value), "allowed": allowed}
        return None if fits else Message("{name} cannot be {value}. It takes: {allowed}.", **facts)

    def declare(self, parameter: Parameter) -> None:
        self._declared.setdefault(parameter.name, parameter)

    def has(self, name: str) -> bool:
        return name in self._declared

    def given(self, name: str) -> bool:
        return name in self._values

    def wants(self, name: str) -> bool:
        return True

    def _value(self, name: str) -> Any:
        return self._values.get(name, self._declared[name].default)

    def number(self, name: str) -> float:
        return float(self._value(name))

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def choice(self, name: str) -> int:
        return int(self._value(name) or 0)

    def flag(self, name: str) -> bool:
        return bool(self._value(name))

    def text(self, name: str) -> str:
        return str(self._values.get(name, "")).strip()

    def inform(self, *messages: Message) -> None:
        self.notes += messages

    def warn(self, *messages: Message) -> None:
        self.warnings += messages

    @cached_property
    def system(self) -> System | None:
        crs = self._values.get("CRS")
        return None if crs is None else read_system(f"EPSG:{crs}" if type(crs) is int else str(crs))

    def shapes(self, name: str) -> list[Any]:
        """Lines or rings, as arrays of x and y."""
        try:
            shapes = [np.array(each, dtype=float)[:, :2] for each in self._values.get(name, ())]
        except (TypeError, ValueError, IndexError):
            shapes = []
        if not shapes or not all(each.shape[1] == 2 and np.isfinite(each).all() for each in shapes):
            raise InputError(
                Message(
                    "{name} must be a list of lines, each a list of x, y pairs.", name=name.lower()
                )
            )
        return shapes

    def read_book(self, path: PathLike) -> FieldBook | None:
        frame = self.system.plane() if self.system else None
        book = read_book(self, os.fspath(path), frame)
        if book is not None:
            report_book(self, book)
            if frame is not None:
                into_frame(book.points, frame)
        return book

    def read_survey(self, planned: bool = False) -> SurveyInput:
        """A field file brings its own points and covariances, unless others are given."""
        options = read_input_options(self, planned)
        paths = {name: path for name, path in self._files.items() if self.has(name)}
        books = {name: self.read_book(path) for name, path in paths.items()}
        table = partial(self._table, books, options)
        points, covariances = (
            table("POINTS", columns.POINTS),
            table("COVARIANCES", columns.COVARIANCES),
        )
        own = attributes_of(points, columns.Schema.of(columns.POINTS, options)) if points else []

        def read(name: str, covariances: Table | None, options: TableOptions) -> SurveyInput:
            sights = table(name, columns.OBSERVATIONS) or table_of(name.lower(), [])
            with logged(self) as log:
                return read_tables(
                    (points, sights, covariances), own, self.system, options, log, SILENT
                )

        source = read("OBSERVATIONS", covariances, options)
        if self.given("CANDIDATES"):
            source = replace(
                source, candidates=read("CANDIDATES", None, for_candidates(options)).survey
            )
        if self.given("BOUNDARIES"):
            source = replace(source, boundaries=self.shapes("BOUNDARIES"))
        return source

    def _table(
        self, books: Mapping[str, FieldBook | None], options: TableOptions, name: str, kind: str
    ) -> Table | None:
        schema, value = columns.Schema.of(kind, options), self._values.get(name)
        if book := books.get("OBSERVATIONS" if value is None else name):
            return table_of(kind, getattr(book, kind))
        if value is None:
            return None
        if name not in self._files:
            return with_wkt(table_of(kind, _records(name, value)), schema)
        if Path(value).suffix.lower() in _ONLY_IN_QGIS:
            raise FormatError(
                Message(
                    "{file} can be read only by the algorithms in QGIS. For Python, save the table "
                    "as CSV, or give its rows.",
                    file=Path(value).name,
                )
            )
        return with_wkt(read_text_table(os.fspath(value), schema, options), schema)

    @cached_property
    def _files(self) -> dict[str, PathLike]:
        return {
            name: value
            for name, value in self._values.items()
            if self._declared[name].kind in ("table", "source")
            and isinstance(value, (str, os.PathLike))
        }

    def write(self, path: PathLike, text: str) -> None:
        for name, file in self._files.items():
            if same_file(file, path):
                raise InputError(
                    Message(
                        "{path} is the input {name}, and is not overwritten. Choose another file.",
                        path=path,
                        name=name.lower(),
                    )
                )
        write_text(path, text)

    def about(self) -> About:
        declared = self._declared
        tables = [name for name in self._values if declared[name].kind in ("table", "source")]
        others = {name: value for name, value in self._values.items() if name not in tables}
        keywords = {**{name: os.fspath(path) for name, path in self._files.items()}, **others}
        arguments = ", ".join(
            f"{name.lower()}={plain(value)!r}" for name, value in keywords.items()
        )
        return About(
            title=f"trigpoint.api.{self.name}",
            inputs=[
                (name.lower(), self._files.get(name, tr("rows from Python"))) for name in tables
            ],
            parameters=[
                (f"{declared[n].label} · {n}", typed(value)) for n, value in others.items()
            ],
            defaults=[
                (name, typed(int(one.default) if one.options else one.default))
                for name, one in declared.items()
                if one.default is not None and not self.given(name)
            ],
            versions=versions(),
            created=now(),
            command=f"{self.name}({arguments})" if len(self._files) == len(tables) else "",
            notes=tuple(self.notes),
            warnings=tuple(self.warnings),
        )


def _records(name: str, rows: Any) -> list[dict[str, Any]]:
    """Plain cells, as a layer would give them: numpy's numbers unwrapped, and NaN empty."""
    try:
        return [
            {
                str(key): cell
                if isinstance(cell := plain(given), (int, float, type(None)))
                else str(cell)
                for key, given in (vars(row) if isinstance(row, SimpleNamespace) else row).items()
            }
            for row in rows
        ]
    except (AttributeError, TypeError):
        raise InputError(
            Message(
                "{name} must be the path of a file, or rows that map column names to cells.",
                name=name.lower(),
            )
        ) from None
