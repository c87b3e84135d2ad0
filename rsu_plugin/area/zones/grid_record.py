"""The lattice that units were planned on, as texts that fit the fields of any file format.

The first is one word and `key=value` pairs, with no comma, so that a spreadsheet leaves it alone. A
CRS with no EPSG code is too long for a shapefile's field, and is compressed into further texts.
"""

from __future__ import annotations

import base64
import math
import re
import zlib
from typing import Callable

from ...geo.projection import Plane, known_crs
from .grid import Grid

_RECORD = re.compile(
    r"(?P<body>grid1 crs=(?P<crs>none|EPSG:\d+|wkt\d{1,3}) scale=(\S+) west=(\S+) north=(\S+) "
    r"width=(\S+) height=(\S+) columns=(\d{1,9}) rows=(\d{1,9})) check=(?P<check>[0-9a-f]{8})"
)
#: A piece starts with a letter, so that it is never taken for a number or a formula.
_LETTER, _PIECE = "z", 250
_LONGEST_WKT = 200_000


def grid_as_texts(plane: Plane, lattice: dict[str, float]) -> list[str]:
    """Write the plane, and the `lattice` of a `ZoneRecord`. Which cells are kept is left out."""
    crs, pieces = plane.crs or "none", []
    if not re.fullmatch(r"none|EPSG:\d+", crs):
        packed = base64.b64encode(zlib.compress(crs.encode(), 9)).decode()
        pieces = [_LETTER + packed[at : at + _PIECE] for at in range(0, len(packed), _PIECE)]
        crs = f"wkt{len(pieces)}"
    numbers = {"scale": plane.scale, **lattice}.items()
    # `repr` gives the fewest digits that read back as the same float.
    exact = " ".join(f"{key}={float(number)!r}".removesuffix(".0") for key, number in numbers)
    body = f"grid1 crs={crs} {exact}"
    return [f"{body} check={_checksum(body, pieces)}", *pieces]


def grid_from_texts(text: Callable[[int], str]) -> Grid | None:
    """Read a grid back from the texts, given by their index. Return None if they are damaged."""
    found = _RECORD.fullmatch(text(0))
    if found is None:
        return None
    count = int(found["crs"][3:]) if found["crs"].startswith("wkt") else 0
    pieces = [text(number + 1) for number in range(count)]
    if _checksum(found["body"], pieces) != found["check"]:
        return None
    try:
        scale, west, north, width, height, columns, rows = map(float, found.groups()[2:-1])
        code = None if found["crs"] == "none" else found["crs"]
        crs = _unpacked(pieces) if pieces else code
    except (ValueError, zlib.error):
        return None
    is_finite = math.isfinite(scale + west + north + width + height)
    if not is_finite or min(scale, width, height, columns, rows) <= 0:
        return None
    known_crs(crs)  # which refuses one that is not known here
    return Grid(Plane(crs, scale), west, north, width, height, int(columns), int(rows))


def _unpacked(pieces: list[str]) -> str:
    packed = base64.b64decode("".join(piece[len(_LETTER) :] for piece in pieces))
    return zlib.decompressobj().decompress(packed, _LONGEST_WKT).decode()


def _checksum(body: str, pieces: list[str]) -> str:
    return format(zlib.crc32(" ".join([body, *pieces]).encode()), "08x")
