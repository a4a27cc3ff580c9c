"""How version_1.zip was made: by commit e238aca, on QGIS 3.22. No later code may make it again.

In a checkout of that commit: scripts/python THIS_FILE version_1.zip
"""

import csv
import shutil
import sys
import zipfile
from pathlib import Path

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)
from qgis.gui import QgsMapCanvas

from support.layers import TEMPORARY, run_algorithm
from support.waiting import wait_until
from trigpoint.plugin import example_project, field_book
from trigpoint.plugin.inspector.dock import Inspector
from trigpoint.processing_provider.models import MODELS, ShippedModel
from trigpoint.processing_provider.provider import TrigpointProvider
from trigpoint.scripts import make_models
from trigpoint.scripts.make_models import Ask, From, Step

JOB = Path("/tmp/job")
CRS = example_project.CRS


def tables(file, *outputs):
    return {name: f"{JOB / file}|layername={name.lower()}" for name in outputs}


def fill(layer, file):
    layer.startEditing()
    for row in csv.DictReader((JOB / file).read_text().splitlines()):
        cells = {layer.fields().indexOf(name): cell for name, cell in row.items() if cell}
        place = QgsGeometry()
        if layer.isSpatial():
            place = QgsGeometry.fromPointXY(QgsPointXY(float(row["east"]), float(row["north"])))
        layer.addFeature(QgsVectorLayerUtils.createFeature(layer, place, cells))
    assert layer.commitChanges(), layer.commitErrors()


def make_project():
    """The example project, in which the inspector has left out the network's blunder."""
    project = QgsProject.instance()
    example_project.build(project, JOB)
    assert project.write(str(JOB / "job.qgz"))
    canvas = QgsMapCanvas()
    dock = Inspector(canvas)
    dock.panel.exclude.click()
    wait_until(dock.panel.progress_row.isHidden)
    assert dock.panel.undo.isEnabled(), dock.panel.message.text()
    dock.release()
    assert project.write()
    project.clear()


def make_field_book():
    """A typed field book, and its result without a report in another folder."""
    crs = QgsCoordinateReferenceSystem(CRS)
    points, observations = field_book.create(JOB / "field" / "book.gpkg", crs, "gon")
    fill(points, "traverse_points.csv")
    fill(observations, "traverse_observations.csv")
    outputs = tables("results/book.gpkg", "OUTPUT_POINTS", "OUTPUT_OBSERVATIONS")
    inputs = {"POINTS": points, "OBSERVATIONS": observations}
    run_algorithm("adjusttraverse", **inputs, **outputs, SD_DIRECTION=1.5, SD_DISTANCE=3)


def make_import():
    """An imported field book, and its result from inputs that were given as paths."""
    book = tables("field/imported.gpkg", "POINTS", "OBSERVATIONS")
    run_algorithm("importsurvey", INPUT=str(JOB / "field" / "site.gsi"), CRS=CRS, **book)
    outputs = tables("results/imported.gpkg", "OUTPUT_POINTS", "OUTPUT_OBSERVATIONS")
    report = str(JOB / "results" / "imported.html")
    run_algorithm("adjustnetwork", **book, **outputs, REPORT=report, CONFIDENCE=99, VARIANCE=1)


def make_model_results():
    """A user's model with its result, and the result of a shipped model."""
    given = {"INPUT": str(JOB / "field" / "site.gsi"), "CRS": CRS}
    outputs = dict.fromkeys(("adjust:Points", "adjust:Report", "extract:Suspects"), TEMPORARY)
    outputs["adjust:Observations"] = str(JOB / "results" / "shipped.gpkg")
    run_algorithm(ShippedModel("filetosuspects"), **given, **outputs)
    book = {name: From("import", name) for name in ("POINTS", "OBSERVATIONS")}
    make_models.STEPS["own"] = {
        "import": Step("trigpoint:importsurvey", {name: Ask(name) for name in given}, {}),
        "adjust": Step("trigpoint:adjustnetwork", {**book, "SD_DISTANCE": 3, "BLUNDERS": 1}, {}),
        "scale": Step(
            "trigpoint:pointscale",
            {"INPUT": From("adjust", "OUTPUT_POINTS"), "HEIGHT": 50},
            {"OUTPUT": "Factors"},
        ),
    }
    MODELS["own"] = MODELS["filetosuspects"]._replace(title="Site control", description="")
    model = make_models.build("own")
    # The model designer stores every parameter of a step, also those left at their defaults.
    for child_id in model.childAlgorithms():
        child = model.childAlgorithm(child_id)
        for item in child.algorithm().parameterDefinitions():
            if not item.isDestination() and item.name() not in child.parameterSources():
                source = make_models._source(model, item, item.defaultValue())
                child.addParameterSources(item.name(), [source])
    assert model.validate()[0], model.validate()
    assert model.toFile(str(JOB / "own.model3"))
    run_algorithm(model, **given, **{"scale:Factors": str(JOB / "results" / "own.gpkg")})
    assert QgsVectorLayer(str(JOB / "results" / "own.gpkg")).featureCount()


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    providers = QgsNativeAlgorithms(), TrigpointProvider()
    for provider in providers:
        application.processingRegistry().addProvider(provider)
    for key in ("anonymize_new_projects", "anonymize_saved_projects"):
        QgsSettings().setValue(f"core/projects/{key}", True)
    QgsProject.instance().clear()
    for folder in (JOB, JOB / "field", JOB / "results"):
        folder.mkdir()
    shutil.copy(example_project.EXAMPLES / "site.gsi", JOB / "field")
    for make in (make_project, make_field_book, make_import, make_model_results):
        make()
    application.exitQgis()
    with zipfile.ZipFile(sys.argv[1], "w", zipfile.ZIP_DEFLATED, compresslevel=9) as archive:
        for file in sorted(JOB.rglob("*.*")):
            archive.write(file, file.relative_to(JOB))
