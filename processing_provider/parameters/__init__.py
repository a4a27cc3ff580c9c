"""Parameters and outputs as QGIS declares them."""
