"""The lattice that units were planned on, as text in their own fields.

It is one word and `key=value` pairs, with no comma, so that a spreadsheet leaves it alone. A CRS
with no EPSG code is too long for a shapefile's field, and is compressed into further ones.
"""

from __future__ import annotations

import base64
import math
import re
import zlib

from ...base.errors import InputError
from ...base.language import tr
from ...geo.layer import Layer
from ...geo.projection import Plane, known_crs
from .grid import Grid

GRID, _CRS = "rsu_grid", "rsu_crs"
_RECORD = re.compile(
    r"(?P<body>grid1 crs=(?P<crs>none|EPSG:\d+|wkt\d{1,3}) scale=(\S+) west=(\S+) north=(\S+) "
    r"width=(\S+) height=(\S+) columns=(\d{1,9}) rows=(\d{1,9})) check=(?P<check>[0-9a-f]{8})"
)
#: A piece starts with a letter, so that it is never taken for a number or a formula.
_LETTER, _PIECE = "z", 250
_LONGEST_WKT = 200_000


def grid_record(grid: Grid) -> dict[str, str]:
    """By field, the text that every unit on this grid carries. It omits which cells are kept."""
    crs, pieces = grid.plane.crs or "none", []
    if not re.fullmatch(r"none|EPSG:\d+", crs):
        packed = base64.b64encode(zlib.compress(crs.encode(), 9)).decode()
        pieces = [_LETTER + packed[at : at + _PIECE] for at in range(0, len(packed), _PIECE)]
        crs = f"wkt{len(pieces)}"
    numbers = {"scale": grid.plane.scale, "west": grid.west, "north": grid.north}
    numbers.update(width=grid.width, height=grid.height)
    # `repr` gives the fewest digits that read back as the same float.
    exact = " ".join(f"{key}={float(it)!r}".removesuffix(".0") for key, it in numbers.items())
    body = f"grid1 crs={crs} {exact} columns={grid.columns} rows={grid.rows}"
    further = {f"{_CRS}{number}": piece for number, piece in enumerate(pieces, 1)}
    return {GRID: f"{body} check={_checksum(body, pieces)}", **further}


def is_record_field(name: object) -> bool:
    """Whether a field holds a part of such a record."""
    return re.fullmatch(rf"{GRID}|{_CRS}\d+", str(name).lower()) is not None


def recorded_grid(layer: Layer) -> Grid | None:
    """The whole lattice that the units record, with every cell kept. None if they record none.

    A unit with no record, such as one that was added by hand, goes with the others.
    """
    if not layer.has(GRID):
        return None
    texts = layer.column(GRID).reset_index(drop=True)[layer.is_filled(GRID)]
    rows = texts.astype(str).str.strip().drop_duplicates().index
    grids = [_read(layer, row) for row in rows]
    for row, grid in zip(rows, grids):
        if grid != grids[0]:
            raise InputError(
                tr(
                    'The units of "{name}" were planned on different grids: see the field '
                    '"{field}" of features {first} and {second}. Filter the layer to one plan, or '
                    "delete that field.",
                    name=layer.name,
                    field=GRID,
                    first=rows[0] + 1,
                    second=row + 1,
                )
            )
    return next(iter(grids), None)


def _read(layer: Layer, row: int) -> Grid:
    def text(field: str) -> str:
        return str(layer.column(field).iloc[row]).strip() if layer.has(field) else ""

    found = _RECORD.fullmatch(text(GRID))
    if found is None:
        raise _damaged(layer, row)
    count = int(found["crs"][3:]) if found["crs"].startswith("wkt") else 0
    pieces = [text(f"{_CRS}{number + 1}") for number in range(count)]
    if _checksum(found["body"], pieces) != found["check"]:
        raise _damaged(layer, row)
    try:
        scale, west, north, width, height, columns, rows = map(float, found.groups()[2:-1])
        crs = _unpacked(pieces) if pieces else None if found["crs"] == "none" else found["crs"]
    except (ValueError, zlib.error) as error:
        raise _damaged(layer, row) from error
    is_finite = math.isfinite(scale + west + north + width + height)
    if not is_finite or min(scale, width, height, columns, rows) <= 0:
        raise _damaged(layer, row)
    known_crs(crs)  # which refuses one that is not known here
    return Grid(Plane(crs, scale), west, north, width, height, int(columns), int(rows))


def _unpacked(pieces: list[str]) -> str:
    packed = base64.b64decode("".join(piece[len(_LETTER) :] for piece in pieces))
    return zlib.decompressobj().decompress(packed, _LONGEST_WKT).decode()


def _checksum(body: str, pieces: list[str]) -> str:
    return format(zlib.crc32(" ".join([body, *pieces]).encode()), "08x")


def _damaged(layer: Layer, row: int) -> InputError:
    return InputError(
        tr(
            'The grid that feature {row} of "{name}" records in "{field}" cannot be read: it was '
            "changed or cut short, or a field {further} is missing. Use the plan as it was "
            "written, or delete that field.",
            row=row + 1,
            name=layer.name,
            field=GRID,
            further=f"{_CRS}1, {_CRS}2\u2026",
        )
    )
