"""A scratch QGIS profile with the plugin installed from its zip, and `qgis_process` run in it."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import zipfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .plugin_zip import FOLDER, build

#: The folder of the running Python and of its QGIS: the system's, or a conda environment's.
_PROGRAMS = Path(sys.base_prefix) / "bin"


class RunError(Exception):
    """`qgis_process` failed. The message is all that it printed."""


@dataclass(frozen=True)
class Profile:
    """A scratch QGIS profile, so that the user's own settings are never touched."""

    folder: Path

    @classmethod
    def fresh(cls, folder: Path) -> Profile:
        """Build the zip, unpack it in an empty profile, and enable the plugin."""
        shutil.rmtree(folder, ignore_errors=True)
        folder.mkdir(mode=0o700, parents=True)
        profile = cls(folder.resolve())
        with zipfile.ZipFile(build(folder / f"{FOLDER}.zip")) as archive:
            archive.extractall(profile.plugins)
        profile.call("plugins", "enable", FOLDER)
        return profile

    @property
    def plugins(self) -> Path:
        """The folder that QGIS loads plugins from."""
        return self.folder / "profiles" / "default" / "python" / "plugins"

    @property
    def environment(self) -> dict[str, str]:
        """The variables that point QGIS at this profile."""
        return {
            **os.environ,
            "QGIS_CUSTOM_CONFIG_PATH": str(self.folder),
            "QT_QPA_PLATFORM": "offscreen",
            "XDG_RUNTIME_DIR": str(self.folder),
            # QGIS takes its libraries from the first python3 on the path.
            "PATH": f"{_PROGRAMS}{os.pathsep}{os.environ['PATH']}",
        }

    @staticmethod
    def command(*arguments: str) -> list[str]:
        """Return the command line, without Debian 12's wrapper, which passes a wrong option."""
        program = shutil.which("qgis_process.bin", path=_PROGRAMS) or "qgis_process"
        return [program, *arguments]

    def call(self, *arguments: str, **variables: str) -> str:
        """Run `qgis_process`, and return what it prints."""
        environment = {**self.environment, **variables}
        done = subprocess.run(
            self.command(*arguments),
            env=environment,
            cwd=self.folder,
            capture_output=True,
            text=True,
            check=False,
        )
        if done.returncode:
            raise RunError(done.stdout + done.stderr)
        return done.stdout

    def run(self, algorithm: str, **parameters: object) -> dict[str, Any]:
        """Run an algorithm, and return its results with its log under `log`."""
        settings = (f"{name}={value}" for name, value in parameters.items())
        answer = json.loads(self.call("run", algorithm, "--json", "--", *settings))
        return {**answer["results"], "log": answer.get("log", {})}
