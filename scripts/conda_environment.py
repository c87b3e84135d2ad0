"""Installs packages of conda-forge in a folder, so that neither conda nor mamba is needed.

Usage: conda_environment.py FILE_OF_PACKAGES FOLDER CACHE_FOLDER
"""

from __future__ import annotations

import asyncio
import sys
from pathlib import Path

import rattler


async def create(packages: Path, folder: Path, cache: Path) -> None:
    """Install the packages that a file lists, one a line, with all that they depend on."""
    lines = packages.read_text().splitlines()
    client = rattler.Client.default_client()  # this one tries a failed download again
    records = await rattler.solve(
        ["conda-forge"],
        [line for line in lines if line and not line.startswith("#")],
        gateway=rattler.Gateway(cache_dir=cache / "index", client=client),
        virtual_packages=rattler.VirtualPackage.detect(),
    )
    await rattler.install(records, folder, cache / "packages", client=client, show_progress=False)


if __name__ == "__main__":
    asyncio.run(create(*map(Path, sys.argv[1:])))
