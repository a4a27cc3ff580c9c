"""Layers from rows, algorithms run as Processing runs them, and rows from layers."""

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from trigpoint.processing_provider.outputs.sinks import is_null, make_field
from trigpoint.processing_provider.provider import create_algorithm

from .codes import says

TEMPORARY = "TEMPORARY_OUTPUT"


def make_layer(records, geometry="None", crs=None, name="table"):
    """A memory layer from dicts. The key ``wkt`` is the geometry; missing cells are NULL."""
    layer = QgsVectorLayer(geometry, name, "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    names = [key for key in dict.fromkeys(key for row in records for key in row) if key != "wkt"]
    kinds = {key: _kind([row.get(key) for row in records]) for key in names}
    layer.dataProvider().addAttributes([make_field(key, kinds[key]) for key in names])
    layer.updateFields()
    features = []
    for row in records:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([None if row.get(k) is None else kinds[k](row[k]) for k in names])
        if row.get("wkt"):
            feature.setGeometry(QgsGeometry.fromWkt(row["wkt"]))
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0]
    layer.updateExtents()
    return layer


def _kind(cells):
    given = [cell for cell in cells if cell is not None]
    if not given or any(isinstance(cell, str) for cell in given):
        return str
    return int if all(isinstance(cell, int) for cell in given) else float


def point_layer(records, crs="EPSG:25832", name="points"):
    """A point layer from dicts whose ``x``, ``y`` and ``z`` become the geometry."""
    with_z = any("z" in row for row in records)
    placed = []
    for record in records:
        row = dict(record)
        position = [row.pop(axis, None) for axis in "xyz"]
        if position[0] is not None:
            numbers = " ".join(repr(float(value)) for value in position if value is not None)
            row["wkt"] = f"Point{'' if position[2] is None else 'Z'} ({numbers})"
        placed.append(row)
    return make_layer(placed, "PointZ" if with_z else "Point", crs, name)


class Log(QgsProcessingFeedback):
    """Keeps what an algorithm says. With ``cancel_at`` it cancels at that percentage."""

    def __init__(self, cancel_at=None):
        super().__init__(False)
        self.notes, self.warnings, self.errors = [], [], []
        if cancel_at is not None:
            self.progressChanged.connect(lambda percent: percent >= cancel_at and self.cancel())

    def pushInfo(self, text):
        self.notes.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.errors.append(text)

    def pushDebugInfo(self, text):
        print(text)

    @property
    def text(self):
        return "\n".join(self.notes + self.warnings + self.errors)


class Results(dict):
    """An algorithm's results, with vector outputs as layers, its ``log`` and its ``context``."""


def run_algorithm(algorithm, log=None, **parameters):
    """Run an algorithm, given by id or as an instance; a failure is a QgsProcessingException.

    If no output is named, the usual ones are made as temporary layers.
    """
    if isinstance(algorithm, str):
        algorithm = create_algorithm(algorithm)
    algorithm = algorithm.create()
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    log = log or Log()
    unknown = [name for name in parameters if algorithm.parameterDefinition(name) is None]
    assert not unknown, f"no such parameters: {unknown}"
    acceptable, reason = algorithm.checkParameterValues(parameters, context)
    if not acceptable:
        raise QgsProcessingException(reason)
    values, finished = algorithm.run(parameters, context, log, {}, False)
    assert finished
    assert not any(says(warning, "no-style") for warning in log.warnings), log.warnings
    results = Results(values)
    results.log, results.context = log, context
    for definition in algorithm.destinationParameterDefinitions():
        name = definition.name()
        if definition.type() == "sink" and name in values:
            layer = QgsProcessingUtils.mapLayerFromString(values[name], context)
            results[name] = context.takeResultLayer(layer.id()) or layer
    return results


def rows(layer):
    """Each feature as a dict, NULL as None, its QgsGeometry under ``geometry``."""
    names = layer.fields().names()
    return [
        {
            **{name: None if is_null(cell) else cell for name, cell in zip(names, f.attributes())},
            "geometry": f.geometry(),
        }
        for f in layer.getFeatures()
    ]


def rows_by(layer, key="id"):
    return {row[key]: row for row in rows(layer)}
