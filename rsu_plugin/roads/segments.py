"""The roads as straight segments on the plane."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.arrays import Array, same_as_next
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..geo.layer import Layer
from ..geo.name_field import name_field_of
from ..geo.projection import Extent, Plane
from ..geo.shapes import Kind, cut_segments

#: Metres. The index has a point for each piece of road of up to this length.
_INDEX_STEP = 100.0


@dataclass(frozen=True)
class Roads:
    """Straight segments in metres. `x` and `y` are (segments, 2): the start and the end."""

    layer: Layer
    plane: Plane
    x: Array
    y: Array
    #: The layer's row that each segment comes from.
    feature: Array
    #: The heights, if the layer has them. They are not kept when segments are cut.
    z: Array | None = None
    #: The layer's field with the names of the streets.
    name_field: str | None = None
    #: The layer's fields with each road's direction and speed.
    oneway_field: str | None = None
    speed_field: str | None = None

    @classmethod
    def from_layer(cls, layer: Layer, plane: Plane, feedback: Feedback) -> Roads:
        """Split a layer's lines into segments on the plane, and skip those of zero length."""
        shapes = layer.geometry(Kind.LINE)
        x, y = plane.place(layer, shapes)
        moves = (x != np.roll(x, -1)) | (y != np.roll(y, -1))
        start = np.flatnonzero(same_as_next(shapes.part) & moves)
        if not len(start):
            raise InputError(
                tr(
                    'All lines of "{name}" are empty or have zero length. Choose another layer.',
                    name=layer.name,
                )
            )
        used = len(np.unique(shapes.feature[start]))
        feedback.info(
            tr(
                "Roads read: {read:,}; used: {used:,}; empty or of zero length: {skipped:,}.",
                read=len(layer),
                used=used,
                skipped=len(layer) - used,
            )
        )
        ends = start[:, None] + np.arange(2)
        z = None if shapes.z is None else shapes.z[ends]
        return cls(layer, plane, x[ends], y[ends], shapes.feature[start], z)

    def named_by(self, field: str | None) -> Roads:
        """Return the roads with this field for street names, or else with the likeliest one."""
        return replace(self, name_field=name_field_of(self.layer, field))

    @property
    def extent(self) -> Extent:
        """The box round the roads."""
        return Extent.of(self.x, self.y)

    @cached_property
    def ends(self) -> Array:
        """The start and the end of each segment as x + iy, in an array of (segments, 2)."""
        return np.asarray(self.x + 1j * self.y)

    def take(self, segments: Array) -> Roads:
        """Return the roads with only these segments."""
        z = None if self.z is None else self.z[segments]
        x, y, feature = (column[segments] for column in (self.x, self.y, self.feature))
        return replace(self, x=x, y=y, feature=feature, z=z)

    def cut_to(self, metres: float) -> Roads:
        """Return the roads cut into segments of at most this length."""
        x, y, segment = cut_segments(self.x, self.y, metres)
        return replace(self, x=x, y=y, feature=self.feature[segment], z=None)

    def around(self, x: float, y: float, metres: float) -> Array:
        """Return all segments within this distance, and some that are a little further."""
        return self._index.around(x, y, metres)

    @cached_property
    def _index(self) -> SegmentIndex:
        return SegmentIndex(self.x, self.y)


class SegmentIndex:
    """A spatial index of straight segments, to find those near a point."""

    def __init__(self, x: Array, y: Array) -> None:
        """Index the segments. `x` and `y` are (segments, 2)."""
        from ..geo.neighbours import point_tree  # slow to import, and not always needed

        x, y, self._segment = cut_segments(x, y, _INDEX_STEP)
        self._tree = point_tree(np.column_stack([x.mean(axis=1), y.mean(axis=1)]))

    def around(self, x: float, y: float, metres: float) -> Array:
        """Return all segments within this distance, and some that are a little further."""
        pieces = self._tree.query_ball_point([x, y], metres + _INDEX_STEP / 2)
        return np.unique(self._segment[pieces])
