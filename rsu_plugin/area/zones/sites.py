"""Sites: places where a unit can be mounted. Each one's zone is the disc that its radio reaches."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr
from ...base.settings import Area
from ...base.settings.area import DEFAULT_RANGE
from ...geo.layer import Layer
from ...geo.projection import Extent, Plane
from ...geo.shapes import Kind, Shapes
from .disc_crossings import Discs
from .site_fields import ranges_in, site_ids, warn_of_outliers
from .zones import Lines, Passes, ZoneRecord

#: Metres within which a unit is taken to stand at a site.
AT_SITE = 1.0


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
    tolerance: float = AT_SITE
    #: The range of a site or an existing unit with none of its own, and the field with their own.
    usual_range: float = DEFAULT_RANGE
    range_field: str | None = None
    #: Decibels, if the sites stand among buildings.
    link_budget: float | None = None

    #: Discs fill no area and have no neighbours, and a unit stands right at its site.
    total_area, neighbours, placement_box = np.nan, None, (0.0, 0.0)

    @classmethod
    def from_layer(cls, layer: Layer, plane: Plane, area: Area, feedback: Feedback) -> Sites:
        """Make a site of every feature of a point layer."""
        layer.tell(feedback)
        x, y = plane.place(layer, layer.points())
        warn_of_outliers(layer, x, y, feedback)
        ids = site_ids(layer, area.site_id_field)
        feedback.info(
            tr(
                "Sites: {count:,}, identified by {field}.",
                count=len(layer),
                field=ids.name or tr("their row number"),
            )
        )
        usual, radius = area.range or DEFAULT_RANGE, ranges_in(layer, area.range_field)
        if not area.range_field:
            feedback.info(tr("Radio range: {range:,.10g} m.", range=usual))
        elif np.isnan(radius).any():
            feedback.warn(
                tr(
                    'Points of "{name}" with no range of their own: {count:,}. {range:g} m is used '
                    "for them.",
                    name=layer.name,
                    count=int(np.isnan(radius).sum()),
                    range=usual,
                )
            )
        radius = np.nan_to_num(radius, nan=usual)
        order = np.argsort(ids.to_numpy(), kind="stable")
        ordered = Layer(layer.name, layer.table.iloc[order].reset_index(drop=True))
        return cls(
            plane,
            x[order],
            y[order],
            radius[order],
            ordered,
            ids.iloc[order].reset_index(drop=True),
            usual_range=usual,
            range_field=area.range_field,
            link_budget=None if area.buildings is None else float(area.link_budget),
        )

    def with_units(self, layer: Layer) -> Sites:
        """Add a disc for each of these units that is at no site of the same range."""
        x, y, zone = self.locate(layer)
        radius = np.nan_to_num(self._own_ranges(layer), nan=self.usual_range)
        x, y, radius = np.hstack(
            [[self.x, self.y, self.radius], np.array([x, y, radius])[:, zone < 0]]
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

    @property
    def unshaded(self) -> Sites | None:
        """The sites without buildings: None, because nothing shades a disc."""
        return None

    @cached_property
    def _discs(self) -> Discs:
        return Discs.indexed(self.x, self.y, self._outer_radius)

    @property
    def _outer_radius(self) -> Array:
        return self.radius

    def _reaches(self, zones: Array, offsets: Array) -> Array:
        """Tell whether these sites reach the points at these complex offsets from them."""
        return np.asarray(np.abs(offsets) <= self.radius[zones])

    def passes(self, lines: Lines, *, only: Array | None = None, first: bool = False) -> Passes:  # noqa: ARG002
        """Return every stay of the lines within range of a site."""
        if only is None or not len(only):
            return self._discs.passes(lines)
        found = Discs.indexed(self.x[only], self.y[only], self._outer_radius[only]).passes(lines)
        return replace(found, zone=only[found.zone])

    def locate(self, layer: Layer) -> tuple[Array, Array, Array]:
        """Return the units' x and y, and the nearest disc that fits each unit, or -1."""
        from ...geo.neighbours import point_tree  # slow to import, and seldom needed

        x, y = self.plane.place(layer, layer.points())
        near = point_tree(np.column_stack([self.x, self.y])).query_ball_point(
            np.column_stack([x, y]), self.tolerance
        )
        zone = np.full(len(x), -1)
        for unit, (discs, radius) in enumerate(zip(near, self._own_ranges(layer))):
            fitting = [
                disc for disc in sorted(discs) if np.isnan(radius) or radius == self.radius[disc]
            ]
            apart = np.hypot(self.x[fitting] - x[unit], self.y[fitting] - y[unit])
            zone[unit] = fitting[apart.argmin()] if fitting else -1
        return x, y, zone

    def _own_ranges(self, layer: Layer) -> Array:
        has_field = self.range_field and layer.has(self.range_field)
        return ranges_in(layer, self.range_field if has_field else None)

    def candidates(self, density: Array) -> Array:
        """Return all the sites, since the site tables have a row for each."""
        return np.arange(len(density))

    def can_take_units(self, zones: Array) -> Array:
        """Mark the zones that are sites, and not the discs of existing units elsewhere."""
        return zones < len(self.ids)

    def record(self, zones: Array) -> ZoneRecord:
        """Return the ranges, and the link budget."""
        return ZoneRecord(np.append(self.radius, np.nan)[zones], self.link_budget)

    def in_words(self, zones: Array) -> str:
        """Say how far the furthest of these sites reaches."""
        reach = {"metres": self.radius[zones].max(initial=0) or self.usual_range}
        if self.link_budget is None:
            return tr("Each unit covers a disc, with a radius of up to {metres:,.0f} m.", **reach)
        return tr("Each unit reaches up to {metres:,.0f} m, and less behind buildings.", **reach)

    def image(self, zones: Array, values: Array) -> None:
        """Return no image, since sites form no lattice."""

    def centres(self, zones: Array) -> tuple[Array, Array]:
        """Return the x and y of these sites."""
        return self.x[zones], self.y[zones]

    def identify(self, zones: Array) -> pd.DataFrame:
        """Return `site_id` and the sites' own fields, with NULL for zone -1 and existing units."""
        own = self.layer.table.drop(columns=["site_id"] if self.ids.name == "site_id" else [])
        table = pd.concat([self.ids.rename("site_id"), own], axis=1)
        nullable = {"i": pd.Int64Dtype(), "u": pd.Int64Dtype(), "b": pd.BooleanDtype()}
        columns = [
            table.iloc[:, at].astype(nullable.get(kind.kind, kind))
            for at, kind in enumerate(table.dtypes)
        ]
        table = pd.concat(columns, axis=1).reindex(zones).reset_index(drop=True)
        # The range of existing units is known, though, and evaluating the output needs it.
        if self.range_field and (zones >= len(self.ids)).any():
            table[self.layer.column(self.range_field).name] = self.record(zones).ranges
        return table

    def added_areas(self, zones: Array) -> Array:
        """Estimate the area that each disc adds to those before it, from 500 points in it."""
        turn = np.arange(500) + 0.5
        sunflower = np.sqrt(turn / len(turn)) * np.exp(1j * np.pi * (3 - np.sqrt(5)) * turn)
        centre, radius = self.x[zones] + 1j * self.y[zones], self.radius[zones]
        shares = []
        for k in range(len(zones)):
            points = centre[k] + radius[k] * sunflower
            reached = self._reaches(zones[: k + 1], points[:, None] - centre[: k + 1])
            shares.append((reached[:, k] & ~reached[:, :k].any(axis=1)).mean())
        return np.pi * radius**2 * shares

    def footprints(self, zones: Array) -> Shapes:
        """Return the discs, as polygons of 72 sides."""
        angle = np.radians(np.arange(0, 361, 5) % 360)
        x, y, radius = (column[zones, None] for column in (self.x, self.y, self.radius))
        return self.plane.shapes(
            Kind.POLYGON, x + radius * np.cos(angle), y + radius * np.sin(angle)
        )


def sites_have_no_neighbours() -> InputError:
    """Return the error for Adjacent flows on sites."""
    return InputError(
        tr(
            "Adjacent flows needs grid cells, because sites have no neighbours. Choose another "
            "strategy, or leave SITES empty."
        )
    )
