"""The polygons of `STUDY_AREA`, and exactly where lines are inside them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..base.arrays import Array, offsets, ranges, same_as_next, spread, stable_order
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..geo.geometries import inside, parts_of, repair_polygon
from ..geo.layer import Layer
from ..geo.projection import Extent, Plane
from ..geo.shapes import Kind
from ..geo.vectors import cross
from ..geo.wkb import from_wkb
from .zones.grid import Grid
from .zones.zones import Lines, Passes, merge_passes

#: Cells along each side of the index.
_DIVISIONS = 256


@dataclass(frozen=True)
class District:
    """Polygons on the plane, indexed by a grid so that only border cells need exact geometry."""

    polygons: list[Any]
    #: The cells that are inside or on the border are kept.
    grid: Grid
    #: The two ends of each edge of the polygons, as (edges, 2) complex numbers.
    edges: Array
    #: Cell c is crossed by `edges[members[starts[c]:starts[c + 1]]]`.
    starts: Array
    members: Array

    @classmethod
    def of(cls, layer: Layer, plane: Plane, feedback: Feedback) -> District:
        """Index a layer's polygons. They may overlap, and have holes and rings that cross."""
        shapes = layer.geometry(Kind.POLYGON)
        x, y = plane.place(layer, shapes)
        given = list(parts_of(replace(shapes, x=x, y=y)))
        valid = [(row, [part] if part.is_valid else repair_polygon(part)) for row, part in given]
        polygons = [polygon for _, parts in valid for polygon in parts]
        repaired = sum(not part.is_valid for _, part in given)
        skipped = len(layer) - len({row for row, parts in valid if parts})
        if repaired or skipped:
            feedback.info(
                tr(
                    "Polygons of STUDY_AREA that are not valid: {repaired:,}; features skipped "
                    "because they have no area: {skipped:,}.",
                    repaired=repaired,
                    skipped=skipped,
                )
            )
        if not polygons:
            raise InputError(
                tr('No polygon of "{name}" has an area. Choose another layer.', name=layer.name)
            )
        rings = from_wkb([polygon.wkb for polygon in polygons])
        grid = Grid.of_divisions(plane, Extent.of(rings.x, rings.y).grown(1), _DIVISIONS)
        border = grid.passes(Lines(rings.x, rings.y, same_as_next(rings.part)))
        row, vertex = border.steps()
        cell, corners = border.zone[row], rings.x + 1j * rings.y
        crossed = np.bincount(cell, minlength=grid.size)
        kept = (crossed > 0) | inside(polygons, *grid.centres(grid.cells))
        edges = np.column_stack(
            [corners, np.where(same_as_next(rings.part), np.roll(corners, -1), corners)]
        )
        return cls(
            polygons, replace(grid, kept=kept), edges, offsets(crossed), vertex[stable_order(cell)]
        )

    @property
    def extent(self) -> Extent:
        """The bounding box of the district."""
        return self.grid.extent

    def holds(self, x: Array, y: Array) -> Array:
        """Mark the points that are inside the district."""
        return inside(self.polygons, x, y)

    def passes(self, lines: Lines) -> Passes:
        """Return every stay of the lines inside the district, as passes through zone 0."""
        by_cell = self.grid.passes(lines)
        on_border = np.diff(self.starts)[by_cell.zone] > 0
        enter, leave = self._inner_parts(lines, by_cell.take(on_border))
        enter = np.append(enter, by_cell.enter[~on_border])
        leave = np.append(leave, by_cell.leave[~on_border])
        return merge_passes(np.zeros(len(enter), dtype=np.int64), enter, leave)

    def _inner_parts(self, lines: Lines, passes: Passes) -> tuple[Array, Array]:
        """Cut each step at the edges of its cell. Each part is in or out as its middle is."""
        row, fix = passes.steps()
        low, high = (passes.enter[row] - fix).clip(0), (passes.leave[row] - fix).clip(max=1)
        following, cell = fix + lines.joined[fix], passes.zone[row]
        origin = lines.x[fix] + 1j * lines.y[fix]
        vector = lines.x[following] + 1j * lines.y[following] - origin

        counts = np.diff(self.starts)[cell]
        step, edge = spread(counts)[0], self.edges[self.members[ranges(self.starts[cell], counts)]]
        towards, along = edge[:, 0] - origin[step], edge[:, 1] - edge[:, 0]
        with np.errstate(all="ignore"):
            turn = cross(vector[step], along)
            share, on_edge = cross(towards, along) / turn, cross(towards, vector[step]) / turn
        cuts = (share > low[step]) & (share < high[step]) & (np.abs(on_edge - 0.5) <= 0.5 + 1e-9)

        step, start = np.append(np.arange(len(fix)), step[cuts]), np.append(low, share[cuts])
        order = np.lexsort((start, step))
        step, start = step[order], start[order]
        end = np.where(same_as_next(step), np.roll(start, -1), high[step])
        middle = origin[step] + vector[step] * (start + end) / 2
        within = self.holds(middle.real, middle.imag)
        return (fix[step] + start)[within], (fix[step] + end)[within]
