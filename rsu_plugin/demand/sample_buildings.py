"""Invented buildings for the blocks between the streets of the sample town."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..geo.shapes import Kind, Shapes


class _Ring(NamedTuple):
    """A rectangle in a block that runs from 0 to 1 each way. A hole follows its building."""

    west: float
    south: float
    east: float
    north: float
    hole: bool = False


_LOTS = (0.1, 0.32, 0.54, 0.76)
#: What a block can hold. No ring is within 0.08 of a street, which is about 12 m.
_PATTERNS = {
    "courtyard": [_Ring(0.08, 0.08, 0.92, 0.92), _Ring(0.22, 0.22, 0.78, 0.78, hole=True)],
    "flats": [_Ring(0.12, south, 0.88, south + 0.12) for south in (0.12, 0.44, 0.76)],
    "hall": [_Ring(0.14, 0.4, 0.86, 0.88), _Ring(0.14, 0.12, 0.4, 0.28)],
    "house": [
        _Ring(west, south, west + 0.13, south + 0.11)
        for west in _LOTS
        for south in _LOTS
        if {west, south} & {_LOTS[0], _LOTS[-1]}
    ],
}
#: The chance of each pattern in the middle of the town, and at its edge. What is left is the chance
#: of an open square.
_IN_THE_MIDDLE, _AT_THE_EDGE = (0.8, 0.1, 0.02, 0), (0, 0.1, 0.1, 0.72)
#: The centres of the parks and their radius, as shares of the town's half width and half height.
_PARKS, _PARK_RADIUS = ((-0.3, 0.25), (0.4, -0.3)), 0.13


def block_buildings(x: Array, y: Array, corners: Array) -> tuple[pd.DataFrame, Shapes]:
    """Make buildings in the blocks. `corners` is (blocks, 4): their junctions, anticlockwise."""
    rng = np.random.default_rng(11)  # its own, so that the roads and traffic do not depend on it
    u, v = ((2 * (axis - axis.min()) / np.ptp(axis) - 1)[corners].mean(axis=1) for axis in (x, y))
    pattern = _choose_patterns(u, v, rng)
    # Start at any corner, so that the blocks of one pattern do not all face one way.
    turned = (np.arange(4) + rng.integers(4, size=(len(corners), 1))) % 4
    x, y = (axis[np.take_along_axis(corners, turned, axis=1)] for axis in (x, y))
    parts = [
        _lay_out(rings, x[pattern == index], y[pattern == index])
        for index, rings in enumerate(_PATTERNS.values())
    ]
    counts = [int(shapes.feature.max(initial=-1)) + 1 for shapes in parts]
    table = pd.DataFrame({"building": np.repeat(list(_PATTERNS), counts)})
    return table, Shapes.concatenate(parts, counts)


def _choose_patterns(u: Array, v: Array, rng: np.random.Generator) -> Array:
    """Draw a pattern for each block at u, v from -1 to 1. One past the last is open ground."""
    outward = np.clip(2.4 * np.hypot(u, v) - 0.5, 0, 1)[:, None]
    chances = (1 - outward) * _IN_THE_MIDDLE + outward * _AT_THE_EDGE
    pattern: Array = (rng.random((len(u), 1)) > chances.cumsum(axis=1)).sum(axis=1)
    for park_u, park_v in _PARKS:
        pattern[np.hypot(u - park_u, v - park_v) < _PARK_RADIUS] = len(_PATTERNS)
    return pattern


def _lay_out(rings: list[_Ring], x: Array, y: Array) -> Shapes:
    """Stretch the same rings between the corners of each block, clear of its streets."""
    west, south, east, north, hole = map(np.array, zip(*rings))
    west, east = np.where(hole, [east, west], [west, east])  # a hole runs clockwise
    across = np.c_[west, east, east, west, west].ravel()
    up = np.c_[south, south, north, north, south].ravel()
    # (4 corners, vertices of all the rings)
    weights = np.array([(1 - across) * (1 - up), across * (1 - up), across * up, (1 - across) * up])
    holes = np.tile(hole, len(x))
    feature, part, holes = (
        np.repeat(column, 5) for column in (np.cumsum(~holes) - 1, np.arange(len(holes)), holes)
    )
    x, y = (np.ravel(axis @ weights) for axis in (x, y))
    return Shapes(Kind.POLYGON, x, y, feature, part, hole=holes)
