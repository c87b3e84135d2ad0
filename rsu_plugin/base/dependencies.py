"""Imports that may fail, with a message that says how to install on this system."""

from __future__ import annotations

import importlib
import shlex
import sys
from pathlib import Path
from types import ModuleType

from .errors import MissingPackageError
from .language import tr, with_names

#: What the main job imports. The QGIS installers bundle them, but for a few macOS builds.
ESSENTIAL = ("numpy", "pandas", "scipy", "pyproj", "shapely")
_NOT_IN_DEBIAN = ("pyarrow",)


def optional(name: str) -> ModuleType | None:
    """Import a module, or return None if it is absent or broken."""
    try:
        return importlib.import_module(name)
    except (ImportError, OSError, ValueError):  # the last two: built against other libraries
        return None


def require(name: str, purpose: str) -> ModuleType:
    """Import a module, or raise an error that names the package that is really missing."""
    try:
        return importlib.import_module(name)
    except (ImportError, OSError, ValueError) as error:
        missing = error.name if isinstance(error, ModuleNotFoundError) and error.name else name
        package = missing.partition(".")[0]
        raise MissingPackageError(
            tr(
                "{purpose} needs the Python package {package}, which cannot be imported here. "
                "{remedy}",
                purpose=with_names(purpose),
                package=package,
                remedy=_remedy(package),
            )
        ) from error


def _remedy(package: str) -> str:
    pip = f"-m pip install {package}"
    if "qgis" not in sys.modules:
        return tr("Install it with: {command}", command=f"python {pip}")
    if sys.platform == "win32":
        return tr(
            "Run this in the OSGeo4W Shell, then restart QGIS: {command}", command=f"python {pip}"
        )
    if sys.platform == "darwin" and package in ESSENTIAL:
        # Those builds may have no pip either, so the command comes second.
        return tr(
            "Some QGIS builds for macOS, such as 3.44.4 to 3.44.6, come without it. Install the "
            "newest QGIS from qgis.org. Or run this in a terminal, then restart QGIS: {command}",
            command=f"{_python_in_a_terminal()} {pip}",
        )
    if sys.platform == "darwin":
        command = f"{_python_in_a_terminal()} {pip}"
    elif Path("/etc/debian_version").exists() and package not in _NOT_IN_DEBIAN:
        command = f"sudo apt install python3-{package}"
    else:
        command = f"{_python_in_a_terminal()} {pip} --user --no-deps"
    return tr("Run this in a terminal, then restart QGIS: {command}", command=command)


def _python_in_a_terminal() -> str:
    """Return the words that start the running Python from a POSIX shell."""
    program = Path(python_program())
    # In QGIS's app for macOS the program lies outside its home, and cannot find that by itself.
    is_apart = program.is_absolute() and Path(sys.exec_prefix) not in program.parents
    home = f"PYTHONHOME={shlex.quote(sys.exec_prefix)} " * (sys.platform == "darwin" and is_apart)
    return home + shlex.quote(str(program))


def python_program() -> str:
    """Return the path of the running Python. On Windows and macOS `sys.executable` is QGIS.

    Start it with `sys.path` as its `PYTHONPATH`, or on macOS it finds no standard library.
    """
    running, home = Path(sys.executable), Path(sys.exec_prefix)
    versioned = f"python{sys.version_info.major}.{sys.version_info.minor}"
    candidates = (
        running,
        home / "python.exe",
        home / "bin" / versioned,
        running.parent / versioned,
        # On macOS this is a script, which fails if there is a space in the path of the app.
        running.parent / "python",
        running.parent / "bin" / "python3",
    )
    found = (path for path in candidates if path.name.startswith("python") and path.is_file())
    return str(next(found, "python3"))
