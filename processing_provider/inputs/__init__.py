"""Layers and files in. Only ``paths`` is loaded when QGIS starts."""
