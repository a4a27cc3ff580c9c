"""What was stored in format version 1 opens whole, and a rerun gives the stored results."""

import json
import zipfile
from pathlib import Path

import pytest
from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    QgsApplication,
    QgsEditFormConfig,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip

from support.codes import says
from support.layers import TEMPORARY, rows, run_algorithm
from support.maps import Map, legend
from support.waiting import wait_until
from trigpoint.plugin.inspector.dock import Inspector
from trigpoint.plugin.inspector.results import layers_of
from trigpoint.plugin.typed_points import is_field_book
from trigpoint.processing_provider.outputs.record import PROPERTY, read_record
from trigpoint.processing_provider.outputs.record_format import VERSION
from trigpoint.processing_provider.provider import TrigpointProvider
from trigpoint.report.colours import VERMILION

# A release may reword these.
WORDING = ("note",)


@pytest.fixture(scope="session")
def kept_project(qgis_app):
    """If its wrapper is collected with a dock, PyQt drops pytest-qgis's connection to it too."""
    return QgsProject.instance()


@pytest.fixture
def job(tmp_path):
    """The stored job, in a folder that it has never been in."""
    folder = tmp_path / "Übergabe 1"
    with zipfile.ZipFile(Path(__file__).with_name("version_1.zip")) as archive:
        archive.extractall(folder)
    return folder


@pytest.fixture(autouse=True)
def project(kept_project, monkeypatch):
    # Otherwise PyQt would abort at an exception in a slot.
    raised = []
    monkeypatch.setattr("sys.excepthook", lambda _, error, __: raised.append(error))
    registry, provider = QgsApplication.processingRegistry(), TrigpointProvider()
    if registry.providerById("native") is None:
        registry.addProvider(QgsNativeAlgorithms())
    assert registry.addProvider(provider)
    yield kept_project
    kept_project.clear()
    registry.removeProvider(provider)
    if raised:
        raise raised[0]


@pytest.fixture
def dock(project):
    canvas = QgsMapCanvas()
    inspector = Inspector(canvas)
    yield inspector
    inspector.release()
    sip.delete(inspector)
    sip.delete(canvas)


def table(file, name):
    layer = QgsVectorLayer(f"{file}|layername={name}", name)
    assert layer.isValid()
    return layer


def vertices(row):
    return [value for vertex in row["geometry"].vertices() for value in (vertex.x(), vertex.y())]


def assert_same(stored, layer):
    """Every stored field has its value again; the layer may have more fields."""
    assert len(stored) == layer.featureCount() > 0
    for before, now in zip(stored, rows(layer)):
        names = [name for name in before if name not in ("fid", "geometry", *WORDING)]
        expected = pytest.approx({name: before[name] for name in names}, abs=1e-5)
        assert {name: now[name] for name in names} == expected
        assert vertices(now) == pytest.approx(vertices(before), abs=1e-5)


def press(dock, button):
    assert button.isEnabled()
    button.click()
    wait_until(dock.panel.progress_row.isHidden)


def assert_repeats(dock, project):
    record = read_record(dock.layer)
    assert (record.version, record.problems) == (1, [])
    assert dock.panel.verdict.toPlainText().split() == " ".join(record.verdict).split()
    assert dock.panel.model.rowCount() == dock.layer.featureCount()
    stored = {layer: rows(layer) for layer in layers_of(project, record)}
    press(dock, dock.panel.again)
    again = read_record(dock.layer)
    assert again.run_id != record.run_id, dock.panel.message.text()
    assert (again.sigma0, again.dof) == (pytest.approx(record.sigma0), record.dof)
    for name, value in record.parameters.items():
        if not str(value).startswith("/tmp/job/"):
            assert again.parameters[name] == value
    for layer, before in stored.items():
        assert read_record(layer).run_id == again.run_id
        assert_same(before, layer)


def inspect(dock, project, file):
    source = f"{file}|layername=output_observations"
    (layer,) = (item for item in project.mapLayers().values() if item.source().endswith(source))
    dock.inspect(layer)


def test_the_project_opens_with_all_its_layers_and_styles(job, project, dock):
    assert project.read(str(job / "job.qgz"))
    layers = list(project.mapLayers().values())
    assert [layer.isValid() and layer.featureCount() > 0 for layer in layers] == [True] * 11
    results = [layer for layer in layers if read_record(layer)]
    assert len(results) == 7
    assert all(legend(layer) and layer.crs().authid() == "EPSG:25832" for layer in results)
    assert dock.panel.result.count() == 2
    assert dock.panel.unreadable.isHidden()


@pytest.mark.parametrize("name", ["network_rerun1", "traverse"])
def test_the_projects_results_are_repeated(job, project, dock, name):
    assert project.read(str(job / "job.qgz"))
    inspect(dock, project, f"{name}.gpkg")
    assert dock.panel.report.isEnabled()
    assert Path(read_record(dock.layer).find_report()) == job / f"{name}.html"
    assert_repeats(dock, project)
    assert not says(dock.panel.message.text(), "job-moved")  # QGIS has found the project's layers


def test_the_stored_exclusion_is_undone(job, project, dock):
    assert project.read(str(job / "job.qgz"))
    inspect(dock, project, "network_rerun1.gpkg")
    assert dock.panel.entries.text() == "11:distance"
    press(dock, dock.panel.undo)
    assert dock.panel.verdict.toPlainText().startswith("Failed")  # as it was stored
    assert len(Map([dock.layer]).places(VERMILION))


@pytest.mark.parametrize(
    ("file", "source"),
    [
        ("network.gpkg", "network_points.csv"),
        ("traverse.gpkg", "traverse_observations.csv"),
        ("results/book.gpkg", "field/book.gpkg"),
        ("results/imported.gpkg", "field/imported.gpkg"),
        ("results/shipped.gpkg", "field/site.gsi"),
    ],
)
def test_a_result_geopackage_is_repeated_without_its_project(job, project, dock, file, source):
    if "shipped" in file:
        layers = [QgsVectorLayer(str(job / file))]
    else:
        layers = [table(job / file, name) for name in ("output_points", "output_observations")]
    assert all(len(legend(layer)) > 1 for layer in project.addMapLayers(layers))
    assert_repeats(dock, project)
    assert str(job / source) in dock.panel.message.text()


def test_the_typed_field_book_keeps_its_forms(job):
    points, observations = (table(job / "field/book.gpkg", n) for n in ("points", "observations"))
    assert is_field_book(points)
    assert (points.featureCount(), observations.featureCount()) == (4, 18)
    for layer, field in ((points, "role"), (observations, "angle_unit")):
        assert layer.editFormConfig().layout() == QgsEditFormConfig.EditorLayout.TabLayout
        assert layer.editorWidgetSetup(layer.fields().indexOf(field)).type() == "ValueMap"


def test_the_users_model_is_valid_and_gives_its_stored_result(job):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(job / "own.model3"))
    assert model.validate() == (True, [])
    # QGIS would pass over a stored parameter that the step's algorithm no longer has.
    for step in model.childAlgorithms().values():
        assert all(map(step.algorithm().parameterDefinition, step.parameterSources()))
    given = {"INPUT": str(job / "field/site.gsi"), "CRS": "EPSG:25832", "scale:Factors": TEMPORARY}
    factors = run_algorithm(model, **given)["scale:Factors"]
    assert_same(rows(QgsVectorLayer(str(job / "results/own.gpkg"))), factors)


def altered(layer, **fields):
    record = json.loads(layer.customProperty(PROPERTY))
    layer.setCustomProperty(PROPERTY, json.dumps({**record, **fields}))
    return layer


@pytest.mark.parametrize(
    ("fields", "said"),
    [({"version": VERSION + 1}, "newer-record"), ({"parameters": 5}, "damaged-record")],
)
def test_the_inspector_shows_what_it_can_and_says_what_is_wrong(job, project, dock, fields, said):
    project.addMapLayer(altered(table(job / "network.gpkg", "output_observations"), **fields))
    assert dock.panel.verdict.toPlainText().startswith("Failed")  # as it was stored
    assert says(dock.panel.verdict.toPlainText(), said)
    assert dock.panel.model.rowCount() == 64
    press(dock, dock.panel.again)
    assert says(dock.panel.message.text(), said)
    assert not list(job.glob("*rerun2*"))


def test_the_inspector_names_layers_whose_record_is_cut_off(job, project, dock):
    for name in ("output_points", "output_observations"):
        layer = table(job / "network.gpkg", name)
        layer.setCustomProperty(PROPERTY, layer.customProperty(PROPERTY)[:100])
        project.addMapLayer(layer)
    assert says(dock.panel.verdict.toPlainText(), "damaged-record")
    assert dock.panel.model.rowCount() == 64
    assert not dock.panel.unreadable.isHidden()
    assert dock.panel.unreadable.text().endswith(": output_points.")


def test_a_rerun_mends_a_damaged_verdict(job, project, dock):
    project.addMapLayer(altered(table(job / "traverse.gpkg", "output_observations"), verdict=3))
    assert says(dock.panel.verdict.toPlainText(), "damaged-record", names="verdict")
    press(dock, dock.panel.again)
    assert read_record(dock.layer).problems == []


def test_an_output_that_is_not_known_is_named(job, project, dock):
    outputs = ["OUTPUT_OBSERVATIONS", "OUTPUT_TIDES"]
    layer = table(job / "traverse.gpkg", "output_observations")
    project.addMapLayer(altered(layer, outputs=outputs))
    press(dock, dock.panel.again)
    assert says(dock.panel.message.text(), "cannot-repeat", items="OUTPUT_TIDES")
