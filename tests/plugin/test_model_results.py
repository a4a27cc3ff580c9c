"""The inspector on results that a model made."""

import pytest
from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingUtils,
)

from support.codes import says, sentence
from support.layers import TEMPORARY, rows, rows_by, run_algorithm
from support.maps import legend
from support.sample_runs import CRS, GSI, example
from support.waiting import wait_until
from trigpoint.processing_provider.models import FOLDER, ShippedModel


@pytest.fixture
def dock(plugin):
    registry = QgsApplication.processingRegistry()
    if registry.providerById("native") is None:
        registry.addProvider(QgsNativeAlgorithms())
    plugin.desktop.show_inspector()
    return plugin.desktop.dock


def load(project, model, parameters, outputs):
    """Run the model, and keep only what the toolbox would: the layers of ``outputs``."""
    context = QgsProcessingContext()
    context.setProject(project)
    results, succeeded = model.run({**parameters, **outputs}, context, QgsProcessingFeedback())
    assert succeeded
    layers = (QgsProcessingUtils.mapLayerFromString(results[name], context) for name in outputs)
    return [project.addMapLayer(context.takeResultLayer(layer.id())) for layer in layers]


def exclude(dock):
    dock.panel.exclude.click()
    wait_until(dock.panel.progress_row.isHidden)


@pytest.mark.parametrize("in_files", [False, True])
def test_the_suspect_of_an_instrument_file_is_left_out(dock, project, tmp_path, in_files):
    outputs = {
        name: str(tmp_path / f"{name.partition(':')[2]}.gpkg") if in_files else TEMPORARY
        for name in ("adjust:Observations", "adjust:Points", "extract:Suspects")
    }
    parameters = {"INPUT": GSI, "CRS": CRS}
    observations, _, suspects = load(project, ShippedModel("filetosuspects"), parameters, outputs)
    assert len(rows(suspects)) == 1
    assert (dock.layer, dock.panel.result.count()) == (observations, 1)
    assert legend(suspects) == ["Suspect"]

    exclude(dock)
    assert dock.panel.verdict.toPlainText().startswith(sentence("passed")), (
        dock.panel.message.text()
    )
    (left_out,) = (row for row in rows(observations) if row["status"] == "excluded")
    assert (left_out["kind"], left_out["station"], left_out["target"]) == ("distance", "N2", "N5")
    assert rows(suspects) == []

    dock.panel.undo.click()
    assert len(rows(suspects)) == 1


def test_the_later_steps_of_a_shipped_model_follow_the_rerun(dock, project):
    outputs = dict.fromkeys(("adjust:Observations", "scale:Factors"), TEMPORARY)
    model = ShippedModel("traversetoscale")
    observations, factors = load(project, model, example("traverse"), outputs)
    before = rows_by(factors)["T3"]["east"]
    observations.selectByExpression(""""exclude" = '10:distance'""")
    exclude(dock)

    direct = run_algorithm("adjusttraverse", **example("traverse"), EXCLUDE="10:distance")
    expected = rows_by(direct["OUTPUT_POINTS"])["T3"]["east"]
    assert abs(expected - before) > 1e-4
    assert rows_by(factors)["T3"]["east"] == pytest.approx(expected, abs=1e-6)


def test_a_step_of_the_users_own_model_is_not_repeated_alone(dock, project, tmp_path):
    model, report = QgsProcessingModelAlgorithm(), tmp_path / "report.html"
    assert model.fromFile(str(FOLDER / "traversetoscale.model3"))
    model.setName("Mine")
    parameters = {**example("traverse"), "adjust:Report": str(report)}
    (observations,) = load(project, model, parameters, {"adjust:Observations": TEMPORARY})
    observations.selectByExpression(""""exclude" = '10:distance'""")
    exclude(dock)

    message = dock.panel.message.text()
    assert says(message, "model-step", model="Mine")
    assert message.endswith("10:distance")
    assert not any(row["status"] == "excluded" for row in rows(observations))
    assert "Mine" in report.read_text(encoding="utf-8")
