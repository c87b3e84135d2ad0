"""Fills the tiles of an empty TIFF from the few pixels that are not zero."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import BinaryIO

import numpy as np

from ...base.arrays import Array, offsets
from ...base.feedback import Feedback
from ...base.language import tr
from ...base.threads import in_parallel
from .sparse_deflate import compress

#: Pixels along a tile, and in it.
TILE = 128
_AREA = TILE * TILE
#: TIFF's numbers for the two lists that say where the tiles are; and for the integers in them.
_TILE_OFFSETS, _TILE_BYTE_COUNTS = 324, 325
_INTEGERS: dict[int, np.dtype[np.generic]] = {4: np.dtype("<u4"), 16: np.dtype("<u8")}


@dataclass(frozen=True)
class Pixels:
    """Float32 values in one row of tiles, in any order."""

    row: int
    #: Each pixel's tile, counted from the west with all bands of each; and its place in the tile.
    tile: Array
    place: Array
    value: Array


def by_tile_row(y: Array, x: Array, band: Array, value: Array, bands: int) -> list[Pixels]:
    """Group the pixels of a raster with this many bands by their row of tiles, north first."""
    if not len(y):
        return []
    row, column = y // TILE, x // TILE
    tile = (column * bands + band).astype(np.uint16)  # enough for two bands of 4 million columns
    place = ((y - row * TILE) * TILE + x - column * TILE).astype(np.uint16)
    rows = ((n, np.flatnonzero(row == n)) for n in range(row.min(), row.max() + 1))
    return [Pixels(n, tile[here], place[here], value[here]) for n, here in rows if len(here)]


def fill_tiles(
    path: Path, shape: tuple[int, int, int], pixels: Iterable[Pixels], feedback: Feedback
) -> None:
    """Add the tiles that hold these pixels, which come north first.

    The file has these bands, rows and columns. It is little-endian, with one band after another in
    tiles of `TILE`, and says that they are compressed by Deflate.
    """
    bands, down, across = shape[0], -(-shape[1] // TILE), -(-shape[2] // TILE)
    starts, sizes = np.zeros((2, bands, down, across), dtype=np.int64)
    rows = (list(parts) for _, parts in groupby(pixels, lambda part: part.row))
    with path.open("r+b") as file:
        lists = _tile_lists(file, starts.size)
        file.seek(0, 2)
        for row, (tiles, taken, data) in in_parallel(_compressed, rows):
            column, band = np.divmod(tiles, bands)
            starts[band, row, column] = file.tell() + offsets(taken)[:-1]
            sizes[band, row, column] = taken
            file.write(data.data)
            feedback.step((row + 1) / down)
        for (at, dtype), numbers in zip(lists, (starts, sizes)):
            file.seek(at)
            file.write(numbers.astype(dtype).tobytes())


def _compressed(parts: Sequence[Pixels]) -> tuple[int, tuple[Array, Array, Array]]:
    columns = zip(*((part.tile, part.place, part.value) for part in parts))
    tile, place, value = map(np.concatenate, columns)
    order = np.lexsort((place, tile))  # in linear time, since both have 16 bits
    through_all = tile.astype(np.int64) * _AREA + place
    return parts[0].row, compress(through_all[order], value[order].view(np.uint32), _AREA)


def _tile_lists(file: BinaryIO, tiles: int) -> list[tuple[int, np.dtype[np.generic]]]:
    """Return the position and integer type of the file's lists of tile offsets and sizes."""

    def read(layout: str) -> tuple[int, ...]:
        return struct.unpack(f"<{layout}", file.read(struct.calcsize(f"<{layout}")))

    is_big = file.read(4) == b"II+\0"
    pointer, room = ("Q", 8) if is_big else ("I", 4)
    file.seek(room)
    file.seek(*read(pointer))
    found = {}
    for _ in range(*read("Q" if is_big else "H")):
        tag, kind, count, at = read(f"HH{pointer}{pointer}")
        if count == tiles and kind in _INTEGERS:
            fits_in_entry = count * _INTEGERS[kind].itemsize <= room
            found[tag] = file.tell() - room if fits_in_entry else at, _INTEGERS[kind]
    if _TILE_OFFSETS not in found or _TILE_BYTE_COUNTS not in found:
        raise OSError(tr("GDAL left no room for the list of tiles"))
    return [found[_TILE_OFFSETS], found[_TILE_BYTE_COUNTS]]
