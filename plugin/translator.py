"""Shows Trigpoint's text in the language that QGIS runs in."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..geodesy.base.messages import set_translator

CONTEXT = "Trigpoint"
CATALOGUES = Path(__file__).resolve().parent.parent / "i18n"


def install_translator(locale: str | None = None, folder: Path = CATALOGUES) -> bool:
    """Switch to ``locale`` (QGIS's own by default); False where it stays English."""
    translator = QTranslator()
    # Qt itself falls back from de_AT to de.
    if not translator.load(f"trigpoint_{locale or _qgis_locale()}", str(folder)):
        remove_translator()
        return False
    # Asked directly, so that nothing is installed in the application. PyQt would encode a str
    # as ASCII here, and fail on a degree sign.
    set_translator(lambda text: translator.translate(CONTEXT, text.encode()) or text)
    return True


def remove_translator() -> None:
    set_translator(None)


def _qgis_locale() -> str:
    application = QgsApplication.instance()
    # Only the desktop sets a translation, and only that reflects its --lang option.
    chosen = application.translation() if isinstance(application, QgsApplication) else ""
    return str(chosen or QgsApplication.locale())
