"""Builds the manual as HTML with MkDocs: `make manual`. The README is its first page."""

from __future__ import annotations

import functools
import json
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
#: The manual's folder inside the plugin, where processing/desktop/manual.py looks for it.
FOLDER = "manual"
_FORWARD = """<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="refresh" content="0; url=../algorithms.html#rsu{key}">
<title>rsu:{key}</title>
<a href="../algorithms.html#rsu{key}">rsu:{key}</a>
</html>
"""


@functools.cache
def built() -> dict[str, bytes]:
    """Return the manual's files by path. A broken link or an unlisted page stops the build."""
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        _gather_pages(work / "docs")
        (work / "mkdocs.yml").write_text(json.dumps(_settings()))  # JSON is YAML too
        _run_mkdocs(work)
        _add_forwards(work / FOLDER / "tools")
        return {
            path.relative_to(work).as_posix(): path.read_bytes()
            for path in (work / FOLDER).rglob("*.*")
            if not path.name.startswith("sitemap.")  # for a web server, and dated
        }


def _run_mkdocs(folder: Path) -> None:
    """Run MkDocs, and show its log only on failure. `--quiet` would disable `--strict`."""
    command = [sys.executable, "-m", "mkdocs", "build", "--strict"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    if done.returncode:
        raise RuntimeError(f"MkDocs could not build the manual:\n{done.stderr}")


def _gather_pages(folder: Path) -> None:
    shutil.copytree(ROOT / "docs", folder, ignore=shutil.ignore_patterns("theme"))
    for page in folder.glob("*.md"):
        page.write_bytes(page.read_bytes().replace(b"](../README.md", b"](index.md"))
    (folder / "index.md").write_bytes((ROOT / "README.md").read_bytes().replace(b"](docs/", b"]("))


def _settings() -> dict[str, object]:
    """Return the settings of MkDocs, with a menu made from the README's tables of pages."""
    readme = (ROOT / "README.md").read_text("utf-8")
    menu: list[object] = [{"Start and install": "index.md"}]
    for heading, rows in re.findall(
        r"^\| (.+?) \|.*\n\|-.*\n((?:\| \[.*\n)+)", readme, re.MULTILINE
    ):
        pages = re.findall(r"^\| \[(.+?)\]\(docs/(.+?)\)", rows, re.MULTILINE)
        menu.append({heading: [{title: page} for title, page in pages]})
    return {
        "site_name": "RSU Planner",
        "site_dir": FOLDER,
        "nav": menu,
        # MkDocs's own themes bring scripts and fonts, and fetch some from other hosts.
        "theme": {"name": None, "custom_dir": str(ROOT / "docs" / "theme")},
        "plugins": [],
        "use_directory_urls": False,  # without a server, a folder does not open its index.html
        "validation": dict.fromkeys(("omitted_files", "unrecognized_links", "anchors"), "warn"),
    }


def _add_forwards(folder: Path) -> None:
    folder.mkdir()
    reference = (ROOT / "docs" / "algorithms.md").read_text("utf-8")
    for key in re.findall(r"^#+ rsu:(\w+)$", reference, re.MULTILINE):
        (folder / f"{key}.html").write_text(_FORWARD.format(key=key))


def main() -> None:
    """Put the manual in the checkout, where Help then finds it."""
    files = built()
    shutil.rmtree(ROOT / FOLDER, ignore_errors=True)
    for name, content in files.items():
        (ROOT / name).parent.mkdir(exist_ok=True, parents=True)
        (ROOT / name).write_bytes(content)
    print(ROOT / FOLDER / "index.html")


if __name__ == "__main__":
    main()
