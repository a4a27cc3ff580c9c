"""The Processing provider. It finds its algorithms and models in their folders."""

from __future__ import annotations

import pkgutil
import traceback
from importlib import import_module
from typing import Any

from qgis.core import Qgis, QgsMessageLog, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..geodesy.base.messages import tr
from . import algorithms
from .base import ICON, PROVIDER_ID, TrigpointAlgorithm
from .models import add_models


def algorithm_ids() -> list[str]:
    return [module.name for module in pkgutil.iter_modules(algorithms.__path__)]


def create_algorithm(algorithm_id: str) -> TrigpointAlgorithm:
    """An instance of the one algorithm class in the file of that name."""
    module = import_module(f"{algorithms.__name__}.{algorithm_id}")
    (found,) = (
        item
        for item in vars(module).values()
        if isinstance(item, type)
        and issubclass(item, TrigpointAlgorithm)
        and item.__module__ == module.__name__
    )
    return found()


class TrigpointProvider(QgsProcessingProvider):
    def id(self) -> str:
        return PROVIDER_ID

    def name(self) -> str:
        return "Trigpoint"

    def longName(self) -> str:
        return tr("Trigpoint: survey adjustment")

    def icon(self) -> Any:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def supportsNonFileBasedOutput(self) -> bool:
        return True

    def loadAlgorithms(self) -> None:
        for algorithm_id in algorithm_ids():
            try:
                self.addAlgorithm(create_algorithm(algorithm_id))
            except Exception:
                # An exception that escapes into QGIS from here ends the whole program.
                QgsMessageLog.logMessage(
                    traceback.format_exc(), self.name(), Qgis.MessageLevel.Critical
                )
        add_models(self)
