"""Sites: places where a unit can be mounted. Each one's zone is the disc that its radio reaches."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from .arrays import Array
from .discs import Discs
from .errors import InputError
from .feedback import Feedback
from .language import tr
from .layer import Layer
from .projection import Extent, Plane
from .settings import DEFAULT_RANGE, MAX_RANGE, Area
from .shapes import Kind, Shapes
from .zones import Lines, Passes


@dataclass(frozen=True)
class Sites:
    """Sites in order of id. Existing units that stand at no site follow them, with no id."""

    plane: Plane
    x: Array
    y: Array
    radius: Array
    #: The sites' own fields, in the same order, and their ids.
    layer: Layer
    ids: pd.Series
    #: Metres within which a unit is taken to stand at a site.
    tolerance: float = 1.0

    @classmethod
    def from_layer(cls, layer: Layer, plane: Plane, area: Area, feedback: Feedback) -> Sites:
        """Every feature is a site."""
        x, y = plane.place(layer, layer.points())
        ids = site_ids(layer, area.site_id_field)
        radius = ranges_of(layer, area, feedback)
        order = np.argsort(ids.to_numpy(), kind="stable")
        ordered = Layer(layer.name, layer.table.iloc[order].reset_index(drop=True))
        return cls(
            plane,
            x[order],
            y[order],
            radius[order],
            ordered,
            ids.iloc[order].reset_index(drop=True),
        )

    def with_units(self, x: Array, y: Array, radius: Array) -> Sites:
        """Add a disc for each of these units that stands at no site."""
        apart = self.zone_at(x, y) < 0
        x, y, radius = np.hstack(
            [[self.x, self.y, self.radius], np.array([x, y, radius])[:, apart]]
        )
        return replace(self, x=x, y=y, radius=radius)

    @property
    def size(self) -> int:
        """The number of discs."""
        return len(self.x)

    @property
    def extent(self) -> Extent:
        """The box round the discs."""
        return Extent.of(self.x, self.y).grown(float(self.radius.max()))

    @property
    def across(self) -> float:
        """The median diameter."""
        return 2 * float(np.median(self.radius))

    @cached_property
    def _discs(self) -> Discs:
        return Discs.indexed(self.x, self.y, self.radius)

    def passes(self, lines: Lines) -> Passes:
        """Where the lines are within range of a site."""
        return self._discs.passes(lines)

    def zone_at(self, x: Array, y: Array) -> Array:
        """The site that each point stands at, or -1."""
        from scipy.spatial import KDTree  # slow to import, and seldom needed

        # Of sites on one spot, the first is found.
        spots, first = np.unique(np.column_stack([self.x, self.y]), axis=0, return_index=True)
        distance, spot = KDTree(spots).query(np.column_stack([x, y]))
        return np.where(distance <= self.tolerance, first[spot], -1)

    def centres(self, zones: Array) -> tuple[Array, Array]:
        """Where the sites are."""
        return self.x[zones], self.y[zones]

    def identify(self, zones: Array) -> pd.DataFrame:
        """`site_id`, then the sites' own fields. Zone -1 and existing units have NULLs."""
        own = self.layer.table.drop(columns=["site_id"] if self.ids.name == "site_id" else [])
        table = pd.concat([self.ids.rename("site_id"), own], axis=1)
        nullable = {"i": "Int64", "u": "Int64", "b": "boolean"}
        columns = [
            table.iloc[:, at].astype(nullable.get(kind.kind, kind))
            for at, kind in enumerate(table.dtypes)
        ]
        return pd.concat(columns, axis=1).reindex(zones).reset_index(drop=True)

    def added_areas(self, zones: Array) -> Array:
        """By the share of 500 evenly spread points of each disc that no earlier one holds."""
        turn = np.arange(500) + 0.5
        sunflower = np.sqrt(turn / len(turn)) * np.exp(1j * np.pi * (3 - np.sqrt(5)) * turn)
        centre, radius = self.x[zones] + 1j * self.y[zones], self.radius[zones]
        shares = [
            (np.abs((centre[k] + radius[k] * sunflower)[:, None] - centre[:k]) > radius[:k])
            .all(axis=1)
            .mean()
            for k in range(len(zones))
        ]
        return np.pi * radius**2 * shares

    def footprints(self, zones: Array) -> Shapes:
        """The discs, as polygons of 72 sides."""
        angle = np.radians(np.arange(0, 361, 5) % 360)
        x, y, radius = (column[zones, None] for column in (self.x, self.y, self.radius))
        return self.plane.shapes(
            Kind.POLYGON, x + radius * np.cos(angle), y + radius * np.sin(angle)
        )


def site_ids(layer: Layer, field: str | None) -> pd.Series:
    """The named field; else `site_id` or `fid`; else the row number from 1."""
    field = field or next(filter(layer.has, ("site_id", "fid")), None)
    if field is None:
        return pd.Series(np.arange(1, len(layer) + 1))
    ids = layer.column(field).reset_index(drop=True)
    faulty = ids.isna() | ids.duplicated() | (ids.astype(str).str.strip() == "")
    if faulty.any():
        raise InputError(
            tr(
                'Field "{field}" of "{name}" is empty or repeats a value in feature {row}, so it '
                "cannot identify the sites. Choose another SITE_ID_FIELD.",
                field=field,
                name=layer.name,
                row=int(faulty.to_numpy().argmax()) + 1,
            )
        )
    if ids.dtype.kind == "f" and (ids % 1 == 0).all():
        return ids.astype(np.int64)
    return ids if ids.dtype.kind in "iuf" else ids.astype(str)


def ranges_of(layer: Layer, area: Area, feedback: Feedback) -> Array:
    """Each point's range: from `RANGE_FIELD` where that is filled, else `RANGE`."""
    usual = area.range or DEFAULT_RANGE
    if not area.range_field:
        return np.full(len(layer), usual)
    radius = layer.numbers(area.range_field)
    wrong = (radius <= 0) | (radius > MAX_RANGE)
    if wrong.any():
        raise InputError(
            tr(
                'Field "{field}" of "{name}" holds the range {value:g}. Give metres above 0 and '
                "up to {limit:,}.",
                field=area.range_field,
                name=layer.name,
                value=radius[wrong][0],
                limit=MAX_RANGE,
            )
        )
    if np.isnan(radius).any():
        feedback.warn(
            tr(
                'Points of "{name}" with no range of their own: {count:,}. They get {range:g} m.',
                name=layer.name,
                count=int(np.isnan(radius).sum()),
                range=usual,
            )
        )
    return np.where(np.isnan(radius), usual, radius)
