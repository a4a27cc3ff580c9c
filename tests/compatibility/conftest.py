"""Stored jobs need QGIS, which the runs on the oldest and the newest Python do not have."""

from importlib.util import find_spec

collect_ignore_glob = [] if find_spec("qgis") else ["test_version_*.py"]
