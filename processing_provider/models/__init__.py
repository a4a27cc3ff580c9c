"""The models that come with Trigpoint. scripts/make_models.py writes their files."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable, NamedTuple

from qgis.core import QgsApplication, QgsProcessing, QgsProcessingModelAlgorithm
from qgis.PyQt.QtCore import QObject

from ...geodesy.base.messages import mark, tr
from ...jobs.fields.outputs import OUTPUT_OBSERVATIONS
from ..base import PROVIDER_ID, Performance

if TYPE_CHECKING:
    from ..run import Run

FOLDER = Path(__file__).resolve().parent
GROUP = mark("Models")
SUSPECTS = mark("Suspect observations")


class Wording(NamedTuple):
    title: str
    keywords: str
    description: str
    steps: tuple[str, ...]  # an input is worded as in the first of these algorithms that has it


# By id, which is also the file's name.
MODELS = {
    "filetosuspects": Wording(
        mark("From instrument file to suspect observations"),
        mark("survey,total station,import,sets,adjustment,blunder"),
        mark(
            "Checks a day's field work in one step: imports an instrument's file, reduces its "
            "sets, adjusts the network, and extracts the suspect observations.\n\n"
            "In goes the file, with the control points in it. Out come the adjusted points and "
            "observations, the suspects as a layer of their own, and the report."
        ),
        ("importsurvey", "adjustnetwork"),
    ),
    "traversetoscale": Wording(
        mark("From traverse to scale factors"),
        mark("survey,traverse,scale factor,combined factor,setting out"),
        mark(
            "Adjusts a traverse and gives each of its points the scale factors of the CRS, for "
            "setting out from it.\n\n"
            "In go the control points and the observations. Out come the adjusted points with "
            "their factors, the observations, and the report. The combined factor needs heights "
            "of the points, or a project height."
        ),
        ("adjusttraverse",),
    ),
}


class ShippedModel(QgsProcessingModelAlgorithm):
    """A model in the user's language. QGIS itself would use the translated title as its id."""

    def __init__(self, model_id: str) -> None:
        super().__init__()
        self._id = model_id
        self._wording = MODELS[model_id]
        self._finish: Callable[[Any], None] | None = None
        self._performance = Performance()
        self.fromFile(str(FOLDER / f"{model_id}.model3"))
        self._reword()

    def _reword(self) -> None:
        """The file's texts are English, and QGIS 3.22 drops their help on loading."""
        registry = QgsApplication.processingRegistry()
        steps = [registry.algorithmById(f"{PROVIDER_ID}:{name}") for name in self._wording.steps]
        for parameter in self.parameterDefinitions():
            name = parameter.name()
            originals = (step.parameterDefinition(name) for step in steps if step is not None)
            if (original := next(filter(None, originals), None)) is None:
                parameter.setDescription(tr(parameter.description()))  # an output
                continue
            parameter.setDescription(original.description())
            parameter.setHelp(original.help())
            if parameter.type() == "enum":
                parameter.setOptions(original.options())

    def createInstance(self) -> ShippedModel:
        return ShippedModel(self._id)

    def name(self) -> str:
        return self._id

    def displayName(self) -> str:
        return tr(self._wording.title)

    def group(self) -> str:
        return tr(GROUP)

    def groupId(self) -> str:
        return "models"

    def tags(self) -> Any:
        return tr(self._wording.keywords).split(",")

    def shortHelpString(self) -> str:
        return tr(self._wording.description)

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        results = self._performance.process(self, parameters, context, feedback)
        # QGIS never frees the exception, nor with it whatever this frame still holds.
        del parameters, context, feedback
        return self._performance.checked(results)

    def execute(self, run: Run) -> dict[str, Any]:
        """The steps write no files, since a later step may fail, and QGIS's own spare nothing."""
        from ..outputs.record import parameter_values
        from .model_result import claim_layers, copy_output

        temporary = list(run.targets)
        observations = self._outputs()[OUTPUT_OBSERVATIONS]
        if not run.wants(observations):  # QGIS would skip them although a later step needs them
            temporary.append(observations)
        parameters = {**run.parameters, **dict.fromkeys(temporary, QgsProcessing.TEMPORARY_OUTPUT)}
        values = parameter_values(run)
        results = dict(super().processAlgorithm(parameters, run.context, run.feedback))
        run.check_cancelled()
        for name in list(run.targets):
            copy_output(run, name, results[name])
        results.update(run.outputs)
        self._finish = partial(
            claim_layers, self.name(), self._outputs(), values, run.inputs, results
        )
        return results

    def _outputs(self) -> dict[str, str]:
        """The model's name for each output of a step."""
        return {
            output.childOutputName(): f"{child.childId()}:{output.name()}"
            for child in self.childAlgorithms().values()
            for output in child.modelOutputs().values()
        }

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        self._performance.finish(context, feedback)
        if self._finish is not None:
            self._finish(context)
        # QGIS names a layer by its output's id, which has to stay English.
        labels = {
            (output.childOutputName(), output.name()): tr(output.description())
            for child in self.childAlgorithms().values()
            for output in child.modelOutputs().values()
        }
        for layer in context.layersToLoadOnCompletion():
            details = context.layerToLoadOnCompletionDetails(layer)
            details.name = labels.get((details.outputName, details.name), details.name)
        return {}


def add_models(provider: Any) -> None:
    """Add the models now, or as soon as the provider is registered.

    A model finds its steps in the registry, and loses its outputs without them.
    """
    loader = _Loader(provider)
    QgsApplication.processingRegistry().providerAdded.connect(loader.load)
    loader.load()


class _Loader(QObject):
    """A child of the provider, so that the connection ends with it."""

    def load(self, *_: object) -> None:
        provider, registry = self.parent(), QgsApplication.processingRegistry()
        if registry.providerById(provider.id()) is not provider:
            return
        registry.providerAdded.disconnect(self.load)
        self.deleteLater()
        for model_id in MODELS:
            if provider.algorithm(model_id) is None:
                provider.addAlgorithm(ShippedModel(model_id))
        provider.algorithmsLoaded.emit()
