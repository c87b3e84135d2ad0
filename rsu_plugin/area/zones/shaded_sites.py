"""Sites among buildings. Each one's zone is its footprint: as much of its disc as it reaches."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from functools import cached_property

import numpy as np

from ...base.arrays import Array
from ...geo.shapes import Kind, Shapes
from ...radio.reach import BEARINGS, RAYS
from .footprint_crossings import Footprints
from .sites import Sites
from .zones import Lines, Passes


@dataclass(frozen=True)
class ShadedSites(Sites):
    """Sites with a reach for each bearing."""

    #: The metres that each site reaches, as (sites, BEARINGS).
    reach: Array = field(default_factory=lambda: np.empty((0, BEARINGS)), repr=False)

    @classmethod
    def of(cls, sites: Sites, reach: Array) -> ShadedSites:
        """Return these sites with a reach for each bearing."""
        return cls(**{own.name: getattr(sites, own.name) for own in fields(Sites)}, reach=reach)

    @property
    def unshaded(self) -> Sites:
        """The same sites as discs."""
        return Sites(**{own.name: getattr(self, own.name) for own in fields(Sites)})

    @cached_property
    def _footprints(self) -> Footprints:
        return Footprints.indexed(self.x, self.y, self.reach)

    @property
    def _outer_radius(self) -> Array:
        """The longest reach, with a margin because 32-bit floats round it at the rim."""
        return np.minimum(self._footprints.longest + 0.01, self.radius)

    def passes(self, lines: Lines, *, only: Array | None = None, first: bool = False) -> Passes:
        """Return every stay of the lines in the footprint of a site."""
        return self._footprints.passes(lines, super().passes(lines, only=only), first)

    def _reaches(self, zones: Array, offsets: Array) -> Array:
        sector = np.floor(np.angle(offsets) / (2 * np.pi) * BEARINGS).astype(np.int64)
        return np.abs(offsets) <= self.reach[zones, sector]

    def footprints(self, zones: Array) -> Shapes:
        """Return the footprints, as polygons through the ends of the rays."""
        ray = np.arange(BEARINGS + 1) % BEARINGS
        tips = np.maximum(self.reach[zones][:, ray], 0.1) * RAYS[ray]
        x, y = self.x[zones, None] + tips.real, self.y[zones, None] + tips.imag
        return self.plane.shapes(Kind.POLYGON, x, y)
