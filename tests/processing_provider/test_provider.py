"""The provider, and what all of its algorithms have in common."""

import gc
import subprocess
import sys
import weakref
from pathlib import Path

import pytest
from qgis.core import (
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsTaskManager,
)
from qgis.PyQt.QtCore import QEventLoop

from support import site
from support.layers import TEMPORARY, Log, rows_by, run_algorithm
from trigpoint.processing_provider.outputs.record import read_record
from trigpoint.processing_provider.provider import algorithm_ids, create_algorithm

Flag = QgsProcessingParameterDefinition.Flag


def test_every_algorithm_file_is_in_the_toolbox(provider):
    assert set(algorithm_ids()) <= {algorithm.name() for algorithm in provider.algorithms()}
    assert not provider.icon().pixmap(24).isNull()


@pytest.mark.parametrize("algorithm_id", algorithm_ids())
def test_an_algorithm_explains_itself_and_asks_for_little(algorithm_id):
    algorithm = create_algorithm(algorithm_id).create()
    assert algorithm.displayName() and algorithm.group()
    assert len(algorithm.tags()) >= 3
    assert len(algorithm.shortHelpString()) > 100
    parameters = algorithm.parameterDefinitions()
    assert [item.name() for item in parameters if not item.help()] == []
    required = [item for item in parameters if not item.checkValueIsAcceptable(None)]
    assert {item.type() for item in required} <= {"source", "file", "extent", "crs"}
    shown = [p for p in parameters if not (p.flags() & Flag.FlagAdvanced or p.isDestination())]
    assert len(shown) <= 12


def test_a_model_passes_results_on_and_keeps_their_style(provider):
    source = QgsProcessingModelChildParameterSource
    given = site.inputs(crs=None, origin=(0, 0))
    ids = {name: QgsProject.instance().addMapLayer(layer).id() for name, layer in given.items()}
    model = QgsProcessingModelAlgorithm("twice", "test")
    for step, points in (
        ("first", source.fromStaticValue(ids["POINTS"])),
        ("second", source.fromChildOutput("first", "OUTPUT_POINTS")),
    ):
        child = QgsProcessingModelChildAlgorithm("trigpoint:adjustnetwork")
        child.setChildId(step)
        child.addParameterSources("POINTS", [points])
        child.addParameterSources("OBSERVATIONS", [source.fromStaticValue(ids["OBSERVATIONS"])])
        if step == "second":
            output = QgsProcessingModelOutput("result")
            output.setChildId(step)
            output.setChildOutputName("OUTPUT_POINTS")
            child.setModelOutputs({"result": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    (destination,) = (item.name() for item in model.destinationParameterDefinitions())
    layer = run_algorithm(model, **{destination: TEMPORARY})[destination]
    assert rows_by(layer)["E"]["shift_e"] == pytest.approx(0, abs=1e-6)
    assert layer.renderer().type() == "RuleRenderer"
    assert read_record(layer).passed


def test_a_background_task_gives_styled_layers(provider):
    context, log, finished, loop = QgsProcessingContext(), Log(), [], QEventLoop()
    context.setProject(QgsProject.instance())
    ids = {name: context.project().addMapLayer(layer).id() for name, layer in site.inputs().items()}
    task = QgsProcessingAlgRunnerTask(provider.algorithm("adjustnetwork"), ids, context, log)
    task.executed.connect(lambda *outcome: (finished.extend(outcome), loop.quit()))
    manager = QgsTaskManager()
    manager.addTask(task)
    loop.exec()
    succeeded, results = finished
    assert succeeded, log.text
    layer = QgsProcessingUtils.mapLayerFromString(results["OUTPUT_OBSERVATIONS"], context)
    assert (layer.featureCount(), layer.renderer().type()) == (40, "RuleRenderer")


@pytest.mark.parametrize("options", [{}, {"PAIRS": "X-Y"}])
def test_a_run_lets_go_of_its_context_at_once(options):
    """One that the garbage collector frees after QGIS has exited crashes a script."""
    context = QgsProcessingContext()
    gone = weakref.ref(context)
    gc.disable()
    try:
        create_algorithm("adjustnetwork").create().run({**site.inputs(), **options}, context, Log())
        del context
        assert gone() is None
    finally:
        gc.enable()


def test_declaring_the_algorithms_loads_nothing_that_only_a_run_needs(tmp_path):
    (tmp_path / "trigpoint").symlink_to(Path(__file__).resolve().parents[2])
    script = (
        "import sys; from trigpoint.processing_provider import provider\n"
        "for name in provider.algorithm_ids(): provider.create_algorithm(name).initAlgorithm()\n"
        "print(*sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True)
    loaded = done.stdout.decode().split()
    assert "trigpoint.processing_provider.adjusting_algorithm" in loaded, done.stderr.decode()
    heavy = (".report", "geodesy.adjustment", ".styles", ".flow", ".reading", "pyproj")
    assert [name for name in loaded if name.endswith(heavy)] == []
