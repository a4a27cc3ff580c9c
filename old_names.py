"""Keeps what an earlier release offered importable under its old name."""

from __future__ import annotations

import sys
import warnings
from functools import partial
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

# (Old package, new package): the modules whose names went there, as old>new if they were renamed.
MOVED = {
    ("formats.gama", "formats.gama"): "book>records points>point_elements values>attributes",
    ("formats.instruments", "formats.instruments"): (
        "control>keyed_control names>reused_names values>recorded_values"
    ),
    ("formats.survey", "formats.survey"): (
        "faces>face_columns measures>quantities network>assembly points>point_rows "
        "remarks>likely_mistakes sightings>sighting_values sights>sight_rows"
    ),
    ("geodesy", "geodesy.base"): (
        "angles arrays conditions distributions ellipses errors grouping messages neighbours "
        "packed progress"
    ),
    ("geodesy", "geodesy.checks"): "cross_check excerpt identity misfit tolerances",
    ("geodesy", "geodesy.model"): "corrections precision result settings survey units",
    ("geodesy", "geodesy.preparation"): "prepare sets sightings>derived slopes spatial",
    ("geodesy.adjustment", "geodesy.adjustment"): (
        "control>control_check determinable>solvable diagnosis>undetermined precision>cofactors"
    ),
    ("geodesy.adjustment", "geodesy.base"): "graphs medians memory",
    ("geodesy.adjustment", "geodesy.model"): (
        "graphs>involvement kinds>involvement roles>control unknowns>involvement "
        "weights>standard_deviations"
    ),
    ("geodesy.adjustment", "geodesy.projection"): "curvature",
    ("geodesy.adjustment.start", "geodesy.adjustment.start"): (
        "frame>growth heights>spheres lines>measured plane>placement values>approximate"
    ),
    ("geodesy.adjustment.start", "geodesy.geometry"): "lines loci",
    ("geodesy.adjustment.start", "geodesy.preparation"): "heights>carried_heights",
    ("geodesy.determination", "geodesy.determination"): (
        "computation>new_points loci>crossings suspects>containment"
    ),
    ("geodesy.determination", "geodesy.geometry"): "loci",
    ("geodesy.planning", "geodesy.planning"): "preanalysis>expected_precision",
    ("geodesy.projection", "geodesy.checks"): "advice>scale_advice",
    ("geodesy.projection", "geodesy.preparation"): "carried>carried_heights",
    ("geodesy.projection", "geodesy.projection"): "heights>working_heights sights>geodesics",
    ("geodesy.sets", "geodesy.preparation.sets"): "circle faces means remarks station",
    ("geodesy.traverse", "geodesy.adjustment"): "heights>heighting",
    ("geodesy.traverse", "geodesy.base"): "diagnosis>limits plane>arrays",
    ("geodesy.traverse", "geodesy.geometry"): "plane",
    ("geodesy.traverse", "geodesy.preparation"): "marks>reference_marks",
    ("geodesy.traverse", "geodesy.traverse"): "computation>adjusted datum>origins sights>readings",
    ("processing_provider", "formats.gama"): "parameters>records",
    ("processing_provider", "jobs.parameters"): "parameters>form",
    ("processing_provider", "processing_provider.inputs"): "parameters>layers",
    ("processing_provider", "processing_provider.parameters"): "parameters>declaring",
    ("processing_provider.adjustment", "geodesy.model"): "pairs>settings",
    ("processing_provider.adjustment", "jobs"): (
        "about>provenance adjusting>computation proposals>network_plans"
    ),
    ("processing_provider.adjustment", "jobs.fields"): (
        "determining>outputs observations>observation_fields outputs points>point_fields "
        "result_layers tolerances>result_layers values"
    ),
    ("processing_provider.adjustment", "jobs.parameters"): (
        "pairs>pair_parameters reduction>reduction_parameters settings>adjustment_parameters "
        "tolerances>tolerance_parameters"
    ),
    ("processing_provider.adjustment", "processing_provider"): (
        "adjusting>adjusting_algorithm determining>point_algorithm"
    ),
    ("processing_provider.adjustment", "processing_provider.outputs"): (
        "about flow>publishing record"
    ),
    ("processing_provider.adjustment", "processing_provider.parameters"): (
        "outputs>result_outputs values>result_outputs"
    ),
    ("processing_provider.algorithms", "jobs"): (
        "exportgama>gama_export importsurvey>importing preanalysis>catalogue "
        "reducesets>set_reduction"
    ),
    ("processing_provider.algorithms", "jobs.fields"): "preanalysis>outputs reducesets>outputs",
    ("processing_provider.algorithms", "jobs.parameters"): "preanalysis>table_parameters",
    ("processing_provider.inputs", "formats.tables"): "layers>geometries",
    ("processing_provider.inputs", "jobs"): "reading",
    ("processing_provider.inputs", "jobs.parameters"): "parameters>table_parameters",
    ("processing_provider.inputs", "processing_provider.inputs"): "reading>survey_layers",
    ("processing_provider.inputs", "processing_provider.parameters"): "parameters>declaring",
    ("processing_provider.models", "processing_provider.models"): "results>model_result",
    ("processing_provider.scale", "jobs.fields"): "fields>scale_fields",
    ("processing_provider.scale", "jobs.parameters"): (
        "parameters>scale_parameters parameters>table_parameters series_parameters"
    ),
    ("processing_provider.scale", "jobs.scale"): (
        "distortion heights>feature_heights layer>features lines>line_factors "
        "points>point_factors raster>distortion series>series_terms series_constants"
    ),
    ("processing_provider.scale", "processing_provider.inputs"): (
        "area>map_area layer>scale_layer vertices"
    ),
    ("processing_provider.scale", "processing_provider.outputs"): "raster",
    ("processing_provider.styles", "processing_provider.styles"): (
        "ellipses>ellipse_styles observations>observation_styles points>point_styles "
        "projection>scale_styles sights>sight_styles traverses>traverse_styles"
    ),
    ("processing_provider.styles", "report"): "symbols>colours",
    ("processing_provider.traverses", "jobs"): (
        "comparison>traverse_comparison layers>traverses parameters>catalogue"
    ),
    ("processing_provider.traverses", "jobs.fields"): "layers>column parameters>outputs",
    ("processing_provider.traverses", "processing_provider.parameters"): (
        "parameters>result_outputs"
    ),
    ("processing_provider.writing", "formats.instruments"): "destinations>model",
    ("processing_provider.writing", "jobs.fields"): "sets_layers sinks>column",
    ("processing_provider.writing", "processing_provider.outputs"): (
        "destinations output_layer output_layer>destinations shapes sinks"
    ),
    ("report", "geodesy.checks"): "verdict",
    ("report", "geodesy.model"): (
        "measures observations>measures observations>result points>precision"
    ),
    ("report", "report"): (
        "observations>observation_tables points>point_tables proposals>proposal_table "
        "settings>settings_table tolerances>tolerance_tables verdict>adjustment"
    ),
}
RENAMED = {
    "formats.instruments.job.Job": "formats.instruments.job.FieldJob",
    "formats.instruments.levelling.Reading": "formats.instruments.levelling.StaffReading",
    "formats.survey.measures.Measured": "formats.survey.quantities.Amounts",
    "formats.survey.network.Network": "formats.survey.assembly.Linked",
    "formats.survey.sights.Sights": "formats.survey.sight_rows.Names",
    "formats.survey.tables.Reading": "formats.survey.tables.ReadSurvey",
    "formats.text.xml_file.MOST_BYTES": "formats.text.text_file.LARGEST_FILE",
    "geodesy.projection.sights.Sights": "geodesy.projection.geodesics.Geodesics",
    "processing_provider.styles.sheet.Sheet": "processing_provider.styles.sheet.MapSheet",
    "processing_provider.writing.destinations.Place": (
        "processing_provider.outputs.destinations.Location"
    ),
    "processing_provider.writing.output_layer.Layout": (
        "processing_provider.outputs.output_layer.LayerSchema"
    ),
    "report.blocks.Column": "geodesy.model.measures.PrintedColumn",
    "report.charts.Series": "report.charts.ChartLine",
    "report.page.Pairs": "report.page.NamedValues",
}


def _homes() -> dict[str, list[str]]:
    homes: dict[str, list[str]] = {}
    for (old, new), modules in MOVED.items():
        for entry in modules.split():
            before, _, after = entry.partition(">")
            homes.setdefault(f"{old}.{before}", []).append(f"{new}.{after or before}")
    for name in [*homes, *RENAMED]:
        homes.setdefault(name.rpartition(".")[0], [])
    return homes


_HOMES = _homes()


def _module(path: str) -> ModuleType:
    return import_module(f"{__package__}.{path}")


def _warn(old: str, new: str) -> None:
    text = f"{__package__}.{old} has moved to {new}. For a stable interface, use {__package__}.api."
    warnings.warn(text, DeprecationWarning, stacklevel=3)


def _moved_name(old: str, name: str) -> Any:
    """A module's ``__getattr__``."""
    if not name.startswith("_"):
        renamed = RENAMED.get(f"{old}.{name}")
        for path in [renamed] if renamed else [f"{home}.{name}" for home in _HOMES[old]]:
            home, _, new_name = path.rpartition(".")
            if new_name in vars(_module(home)):
                _warn(f"{old}.{name}", path)
                return vars(_module(home))[new_name]
    raise AttributeError(f"module '{__package__}.{old}' has no attribute '{name}'")


class _Importer:
    """Stands in for a module that is gone, and adds its lost names to one that remains."""

    def __init__(self, old: str = "", loader: Any = None) -> None:
        self._old, self._loader = old, loader

    def __getattr__(self, name: str) -> Any:
        return getattr(self._loader, name)

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        old = name[len(f"{__package__}.") :]
        if old not in _HOMES or not name.startswith(f"{__package__}."):
            return None
        later = sys.meta_path[sys.meta_path.index(self) + 1 :]
        specs = (each.find_spec(name, path) for each in later if hasattr(each, "find_spec"))
        spec = next(filter(None, specs), None)
        if spec is None or spec.origin is None:  # an upgrade may leave an empty folder behind
            spec = ModuleSpec(name, None, is_package=True)
        spec.loader = _Importer(old, spec.loader)  # type: ignore[assignment]
        return spec

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        if self._loader is not None:
            self._loader.exec_module(module)
        elif _HOMES[self._old]:
            _warn(self._old, " and ".join(_HOMES[self._old]))
            homes = [vars(_module(home)) for home in _HOMES[self._old]]
            public = {name for names in homes for name in names if not name.startswith("_")}
            vars(module)["__all__"] = sorted(public)
        vars(module)["__getattr__"] = partial(_moved_name, self._old)


def install() -> None:
    """QGIS loads a plugin again when it is upgraded, so an earlier importer is removed."""
    sys.meta_path[:] = [each for each in sys.meta_path if type(each).__module__ != __name__]
    sys.meta_path.insert(0, _Importer())
