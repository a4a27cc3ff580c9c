"""Lets a child process run in the environment that the tests run in."""

import os
from pathlib import Path

import numpy as np


def site_folder(parent):
    """A folder for the child's PYTHONPATH: this numpy, and Windows' integers if emulated."""
    folder = parent / "python-path"
    folder.mkdir()
    (folder / "numpy").symlink_to(Path(np.__file__).parent)
    if os.environ.get("TRIGPOINT_WINDOWS_INTEGERS") == "1":
        (folder / "windows_integers.py").symlink_to(Path(__file__).with_name("windows_integers.py"))
        (folder / "sitecustomize.py").write_text("__import__('windows_integers').install()\n")
    return folder
