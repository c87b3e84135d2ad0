"""Builds the installable plugin: `python -m scripts.plugin_zip [ZIP]`, or `make zip`."""

from __future__ import annotations

import sys
import zipfile
from pathlib import Path

from . import manual
from .translations import compiled

ROOT = Path(__file__).resolve().parents[1]
FOLDER = "rsu_planner"
_CONTENTS = (
    *("__init__.py", "metadata.txt", "LICENSE", "README.md"),
    *("processing/**/*.py", "rsu_plugin/**/*.py", "resources/**/*.*"),
)


def build(target: Path) -> Path:
    """Write the zip. The same sources give the same bytes."""
    files = {
        path.relative_to(ROOT).as_posix(): path.read_bytes()
        for pattern in _CONTENTS
        for path in ROOT.glob(pattern)
    }
    files.update(compiled())
    files.update(manual.built())
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w") as archive:
        for name in sorted(files):
            entry = zipfile.ZipInfo(f"{FOLDER}/{name}")
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, files[name], zipfile.ZIP_DEFLATED)
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if sys.argv[1:] else ROOT / "dist" / f"{FOLDER}.zip"))
