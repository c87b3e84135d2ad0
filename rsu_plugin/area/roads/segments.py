"""Roads on the plane: which cells they cross, and where in a cell a unit can stand."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Array, lowest_of_each, nearest_share, same_as_next, spread
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr
from ...geo.layer import Layer
from ...geo.projection import Extent, Plane
from ...geo.shapes import Kind
from ..zones.grid import Grid
from ..zones.zones import Lines

#: Metres. A unit stands this far inside its cell, so that it is found there after reprojection.
_INSET = 0.01


@dataclass(frozen=True)
class Roads:
    """Straight segments in metres. `x` and `y` are (segments, 2): the start and the end."""

    layer: Layer
    plane: Plane
    x: Array
    y: Array
    #: The layer's row that each segment comes from.
    feature: Array

    @classmethod
    def from_layer(cls, layer: Layer, plane: Plane, feedback: Feedback) -> Roads:
        """Every segment that has a length."""
        shapes = layer.geometry(Kind.LINE)
        x, y = plane.place(layer, shapes)
        moves = (x != np.roll(x, -1)) | (y != np.roll(y, -1))
        start = np.flatnonzero(same_as_next(shapes.part) & moves)
        if not len(start):
            raise InputError(
                tr('No line of "{name}" has a length. Choose another layer.', name=layer.name)
            )
        used = len(np.unique(shapes.feature[start]))
        feedback.info(
            tr(
                "Roads read: {read:,}; used: {used:,}; empty or of no length: {skipped:,}.",
                read=len(layer),
                used=used,
                skipped=len(layer) - used,
            )
        )
        ends = start[:, None] + np.arange(2)
        return cls(layer, plane, x[ends], y[ends], shapes.feature[start])

    @property
    def extent(self) -> Extent:
        """The box round the roads."""
        return Extent.of(self.x, self.y)

    def cut_to(self, metres: float) -> Roads:
        """The same roads, in segments of at most this length."""
        pieces = np.ceil(np.hypot(np.diff(self.x), np.diff(self.y))[:, 0] / metres).astype(np.int64)
        segment, place = spread(pieces)
        share = (place[:, None] + np.arange(2)) / pieces[segment, None]
        x, y = (it[segment, :1] * (1 - share) + it[segment, 1:] * share for it in (self.x, self.y))
        return replace(self, x=x, y=y, feature=self.feature[segment])

    def metres_by_cell(self, grid: Grid) -> tuple[Array, Array]:
        """The cells that a road crosses, and the length of road in each."""
        cell, _, _, dx, dy = self._cut(grid)
        cells, index = np.unique(cell, return_inverse=True)
        return cells, np.bincount(index, np.hypot(dx, dy))

    def stands(self, grid: Grid, cells: Array) -> tuple[Array, Array]:
        """In each cell, the point of road nearest the centre; the centre where it has no road."""
        cell, x, y, dx, dy = self._cut(grid)
        centre_x, centre_y = grid.centres(cell)
        share = nearest_share(centre_x - x, centre_y - y, dx, dy)
        east, north = np.array([x + share * dx - centre_x, y + share * dy - centre_y])
        nearest = lowest_of_each(cell, np.hypot(east, north))
        found = np.isin(cells, cell)
        piece = nearest[np.searchsorted(cell[nearest], cells[found])]

        stand_x, stand_y = grid.centres(cells)
        half_width, half_height = grid.width / 2 - _INSET, grid.height / 2 - _INSET
        stand_x[found] += east[piece].clip(-half_width, half_width)
        stand_y[found] += north[piece].clip(-half_height, half_height)
        return stand_x, stand_y

    def _cut(self, grid: Grid) -> tuple[Array, Array, Array, Array, Array]:
        """The segments cut at the cell edges: each piece's cell, start and vector."""
        joined = np.tile([True, False], len(self.x))
        passes = grid.passes(Lines(self.x.ravel(), self.y.ravel(), joined))
        real = passes.leave - passes.enter > 1e-9
        segment = (passes.enter[real] // 2).astype(np.int64)
        start, length = passes.enter[real] - 2 * segment, (passes.leave - passes.enter)[real]
        x, y = self.x[segment, 0], self.y[segment, 0]
        dx, dy = self.x[segment, 1] - x, self.y[segment, 1] - y
        return passes.zone[real], x + start * dx, y + start * dy, length * dx, length * dy
