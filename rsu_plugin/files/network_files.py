"""Recognises the files that hold a road network, which GDAL does not read as roads."""

from __future__ import annotations

import os
import re
from enum import Enum
from pathlib import Path

from .archives import File, find_files
from .tables.xml import xml_stream

_ENDING = re.compile(r".*\.(osm|pbf|xml|graphml)(\.(gz|bz2|xz|zip))?", re.IGNORECASE)
_ROOTS = {".osm": "osm", ".pbf": "osm", ".graphml": "graphml"}


class NetworkFormat(Enum):
    """A format, by the root element of its XML."""

    OSM = "osm"
    SUMO = "net"
    GRAPHML = "graphml"


def network_file(source: object) -> tuple[File, NetworkFormat] | None:
    """Return the file that a path names and its format, or None if it is no such network."""
    if not isinstance(source, (str, os.PathLike)) or not _ENDING.fullmatch(os.fspath(source)):
        return None
    if not Path(source).expanduser().is_file():
        return None
    file = find_files(source)[0]
    root = _ROOTS.get(file.suffix) or xml_stream.first_elements(file)[0][0]
    return next(((file, kind) for kind in NetworkFormat if kind.value == root), None)
