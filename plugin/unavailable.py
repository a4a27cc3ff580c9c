"""Takes the plugin's place where it cannot run, and says why. It must load on Python 3.7."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsMessageLog

from .requirements import Unmet

try:
    from ..geodesy.base.messages import tr
    from .translator import install_translator
except SyntaxError:  # Python 3.7 cannot read those, and gets English
    tr = str.format  # type: ignore[assignment]
else:
    install_translator()


class UnavailablePlugin:
    def __init__(self, iface: Any, unmet: list[Unmet]) -> None:
        self.iface = iface
        self.text = " ".join(
            [
                tr("cannot-start|Trigpoint cannot start."),
                *map(_sentence, unmet),
                tr(
                    "install-advice|Install a newer QGIS, or add what is missing to the Python "
                    "that QGIS uses."
                ),
            ]
        )
        # qgis_process prints what is logged as critical.
        QgsMessageLog.logMessage(self.text, "Trigpoint", Qgis.MessageLevel.Critical)

    def initProcessing(self) -> None:
        """There are no algorithms to add."""

    def initGui(self) -> None:
        self.iface.messageBar().pushMessage(self.text, Qgis.MessageLevel.Critical, 0)

    def unload(self) -> None:
        """Nothing was added."""


def _sentence(unmet: Unmet) -> str:
    if unmet.found is None:
        return tr(
            "needs-package|It needs {name} {needed} or later, which is missing or does not load.",
            name=unmet.name,
            needed=unmet.needed,
        )
    return tr(
        "needs-newer|It needs {name} {needed} or later, and found {found}.", **unmet._asdict()
    )
