"""Adds to the wheel the cache entries of the shipped files, so that the first command is as quick as the later ones."""

import os
import subprocess
import sys
import tempfile

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class PrecomputeHook(BuildHookInterface):
    def initialize(self, version, build_data):
        self._folder = tempfile.TemporaryDirectory()
        if version == "editable":  # Its files are there to be edited, so it uses the user's cache alone.
            return
        # A fixed seed orders sets alike in every build, so that the same sources give the same wheel.
        settings = {"RELMODEL_CACHE": self._folder.name, "RELMODEL_PATH": "", "PYTHONHASHSEED": "0"}
        command = [sys.executable, "-B", "-m", "relmodel.precompute"]
        subprocess.run(command, cwd=self.root, env=os.environ | settings, check=True)
        build_data["force_include"][self._folder.name] = "relmodel/_data/cache"

    def finalize(self, version, build_data, artifact_path):
        self._folder.cleanup()
