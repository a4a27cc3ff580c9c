"""Trigpoint: survey adjustment for QGIS.

Nothing of QGIS is imported here, so that ``trigpoint.api`` loads without it.
"""

from typing import Any

if __package__:  # pytest also imports this file on its own
    from .old_names import install

    install()


def classFactory(iface: Any) -> Any:
    """Entry point that QGIS calls to load the plugin."""
    from .plugin.requirements import unmet_requirements

    unmet = unmet_requirements()
    if unmet:
        from .plugin.unavailable import UnavailablePlugin

        return UnavailablePlugin(iface, unmet)

    from .plugin.plugin import TrigpointPlugin

    return TrigpointPlugin(iface)
