"""The walls of a layer of buildings, repaired and projected onto the plane."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..base.arrays import Array, run_starts, same_as_next
from ..base.feedback import Feedback
from ..base.language import tr
from ..geo.geometries import parts_of, repair_polygon
from ..geo.layer import Layer
from ..geo.projection import Extent, Plane
from ..geo.shapes import Kind, Shapes, cut_segments, feature_boxes
from ..geo.wall_fields import wall_fields, walled_rows
from ..geo.wkb import from_wkb
from .ground_plan import ground_plans

#: Metres. Longer walls are cut, so that those near a site can be found by their middles.
LONGEST = 60.0


@dataclass(frozen=True)
class Walls:
    """Every ring of every building. Walking along a ring, the building is on the left."""

    #: Closed rings in metres, with one valid polygon a feature.
    rings: Shapes
    #: (walls, 2): the start and the end. Neighbours share theirs to the last bit.
    x: Array
    y: Array
    building: Array
    #: How many buildings near the sites are left out, since they have no walls above the ground.
    wall_less: int

    @classmethod
    def of(cls, layer: Layer, plane: Plane, near: Extent, feedback: Feedback) -> Walls:
        """Make the walls of the buildings that meet this box. Log what is repaired or skipped."""
        has_shapes = layer.shapes is not None and len(layer.shapes.x)
        shapes = layer.geometry(Kind.POLYGON) if has_shapes else _NO_RINGS
        blank = len(layer) - len(np.unique(shapes.feature))
        shapes, wall_less = _with_walls(layer, _near(layer, shapes, plane, near), feedback)
        plans = ground_plans(_closed(shapes), feedback)
        count = len(np.unique(plans.feature))
        flat = len(np.unique(shapes.feature)) - count
        feedback.check()
        rings, repaired, beyond_repair = _repair(_one_polygon_each(plans), feedback)
        flat += beyond_repair
        (feedback.warn if 20 * (blank + flat) > count > 0 else feedback.info)(
            tr(
                "Buildings near the sites: {count:,}; repaired: {repaired:,}; skipped because they "
                "have no area: {skipped:,}.",
                count=count,
                repaired=repaired,
                skipped=blank + flat,
            )
        )
        return cls(rings, *_walls(rings), wall_less)

    @cached_property
    def boxes(self) -> Array:
        """The west, south, east and north of each building, as (buildings, 4)."""
        return np.column_stack(feature_boxes(self.rings.x, self.rings.y, self.rings.feature))

    def polygon(self, building: int) -> Any:
        """Return one building as a shapely polygon."""
        rows = np.arange(*np.searchsorted(self.rings.feature, [building, building + 1]))
        return parts_of(self.rings.take(rows))[0][1]


_NO_RINGS = Shapes(Kind.POLYGON, *np.empty((2, 0)), *np.empty((2, 0), dtype=np.int64))


def _near(layer: Layer, shapes: Shapes, plane: Plane, box: Extent) -> Shapes:
    """Return the features whose bounding box meets this box, projected onto the plane."""
    if not len(shapes.x):
        return shapes
    own, opens = plane.box_in(layer, box), run_starts(shapes.feature)
    west, south, east, north = feature_boxes(shapes.x, shapes.y, shapes.feature)
    meets = (west <= own.east) & (east >= own.west) & (south <= own.north) & (north >= own.south)
    shapes = shapes.take(meets[np.cumsum(opens) - 1])
    x, y = plane.place(layer, shapes)
    return replace(shapes, x=x, y=y)


def _with_walls(layer: Layer, shapes: Shapes, feedback: Feedback) -> tuple[Shapes, int]:
    """Return the shapes of the buildings that have walls, and the number of the others."""
    features = np.unique(shapes.feature)
    wall_less = features[~walled_rows(layer.table.iloc[features])]
    if len(wall_less):
        # Where most are roofs, they are probably the outlines of houses, drawn from the air.
        (feedback.warn if len(wall_less) > max(len(features) / 2, 20) else feedback.info)(
            tr(
                "Buildings that cast no shade, because they are underground or have no walls: "
                "{count:,} of {near:,}. That is read from these fields: {fields}. To let them "
                "shade, use a copy of the layer without those fields.",
                count=len(wall_less),
                near=len(features),
                fields=", ".join(wall_fields(layer.table.columns)),
            )
        )
    return shapes.take(~np.isin(shapes.feature, wall_less)), len(wall_less)


def _closed(shapes: Shapes) -> Shapes:
    """Close each ring, and drop every vertex that repeats the one before it."""
    shapes = shapes.take(run_starts(shapes.part, shapes.x, shapes.y))
    first = np.flatnonzero(run_starts(shapes.part))
    last = np.flatnonzero(~same_as_next(shapes.part))
    is_open = (shapes.x[first] != shapes.x[last]) | (shapes.y[first] != shapes.y[last])
    return shapes.take(np.insert(np.arange(len(shapes.x)), last[is_open] + 1, first[is_open]))


def _one_polygon_each(shapes: Shapes) -> Shapes:
    """Make each part of a multipolygon a feature, and number features and rings from 0."""
    opens, hole = run_starts(shapes.part), shapes.holes
    feature, part = np.cumsum(opens & ~hole, dtype=np.int64), np.cumsum(opens, dtype=np.int64)
    return replace(shapes, feature=feature - 1, part=part - 1, hole=hole)


def _turns(rings: Shapes) -> tuple[Array, Array]:
    """Return twice the area and the angle that each step sweeps, seen from its ring's middle."""
    step = same_as_next(rings.part)
    corners = np.maximum(np.bincount(rings.part, step), 1)
    x, y = (
        axis - (np.bincount(rings.part, axis * step) / corners)[rings.part]
        for axis in (rings.x, rings.y)
    )
    cross = (x * np.roll(y, -1) - y * np.roll(x, -1)) * step
    return cross, np.arctan2(cross, x * np.roll(x, -1) + y * np.roll(y, -1)) * step


def _repair(rings: Shapes, feedback: Feedback) -> tuple[Shapes, int, int]:
    """Return valid polygons, the number that were repaired, and the number that have no area.

    A ring that goes once round its own middle, always the same way, cannot cross itself. Most are
    like that, and shapely need not be asked.
    """
    if not len(rings.x):
        return rings, 0, 0
    angle = _turns(rings)[1]
    net, gross = np.abs(np.bincount(rings.part, angle)), np.bincount(rings.part, np.abs(angle))
    sure = (np.abs(net - 2 * np.pi) < 1e-6) & (gross - net < 1e-6) & (np.bincount(rings.part) > 3)
    doubtful = np.unique(rings.feature[~sure[rings.part] | rings.holes])
    to_check = dict(parts_of(rings.take(np.isin(rings.feature, doubtful))))
    broken, new = [], []
    for building in doubtful.tolist():
        feedback.check()
        if building not in to_check or not to_check[building].is_valid:
            broken.append(building)
            new.append(repair_polygon(to_check[building]) if building in to_check else [])
    kept = rings.take(~np.isin(rings.feature, broken))
    added = from_wkb([polygon.wkb for polygons in new for polygon in polygons])
    both = Shapes.concatenate([kept, added], [len(rings.x), len(added.x)])
    return _one_polygon_each(both), sum(map(bool, new)), sum(not polygons for polygons in new)


def _walls(rings: Shapes) -> tuple[Array, Array, Array]:
    anticlockwise = np.bincount(rings.part, _turns(rings)[0])[rings.part] > 0
    start = np.flatnonzero(same_as_next(rings.part))
    backwards = (anticlockwise == rings.holes)[start]
    ends = start[:, None] + np.where(backwards[:, None], [1, 0], [0, 1])
    x, y, wall = cut_segments(rings.x[ends], rings.y[ends], LONGEST)
    return x, y, rings.feature[start][wall]
