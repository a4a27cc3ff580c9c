"""Trigpoint: survey adjustment for QGIS.

Nothing is imported here, so that ``trigpoint.geodesy`` loads without QGIS.
"""

from typing import Any


def classFactory(iface: Any) -> Any:
    """Entry point that QGIS calls to load the plugin."""
    from .plugin.requirements import unmet_requirements

    unmet = unmet_requirements()
    if unmet:
        from .plugin.unavailable import UnavailablePlugin

        return UnavailablePlugin(iface, unmet)

    from .plugin.plugin import TrigpointPlugin

    return TrigpointPlugin(iface)
