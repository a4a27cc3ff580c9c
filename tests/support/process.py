"""Runs ``qgis_process`` in a clean profile."""

import json
import os
import shutil
import subprocess
import zipfile

from .subprocesses import site_folder

# Debian 12's wrapper passes an option that its own binary rejects.
PROGRAM = shutil.which("qgis_process.bin") or "qgis_process"


class Profile:
    """An empty QGIS profile in ``folder``; ``plugins`` is where a user would install."""

    def __init__(self, folder):
        self.folder = folder
        self.plugins = folder / "profiles" / "default" / "python" / "plugins"
        self.plugins.mkdir(parents=True)
        self.site = site_folder(folder)

    def install(self, archive):
        with zipfile.ZipFile(archive) as files:
            files.extractall(self.plugins)
        return self.plugins / "trigpoint"

    def attempt(self, *command):
        """The finished program. It sees neither the checkout nor the test tools."""
        environment = {**os.environ, "PYTHONPATH": str(self.site)}
        environment.pop("QGIS_PLUGINPATH", None)
        environment.update(
            QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=str(self.folder), LC_ALL="C.UTF-8"
        )
        return subprocess.run(
            command, cwd=self.folder, env=environment, capture_output=True, text=True, timeout=300
        )

    def call(self, *command):
        """The standard output of a program that must succeed."""
        done = self.attempt(*command)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    def enable(self):
        self.call(PROGRAM, "plugins", "enable", "trigpoint")

    def run(self, algorithm, **parameters):
        """The algorithm's results."""
        arguments = [f"{name}={value}" for name, value in parameters.items()]
        output = self.call(PROGRAM, "--json", "run", algorithm, "--", *arguments)
        return json.loads(output[output.index("{") :])["results"]
