"""A run's buildings: reading those that matter, and putting the sites among them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..base.errors import LimitError
from ..base.feedback import Feedback
from ..base.language import tr
from ..files.tables.whole.clipped import LazyLayer
from ..geo.layer import Layer
from ..geo.neighbours import nearest_of
from ..geo.projection import Extent
from ..radio.reach import free_range, reach_among
from ..radio.walls import Walls
from .zones.shaded_sites import ShadedSites
from .zones.sites import Sites

#: Metres. Most sites of a town have a building this near.
_NEIGHBOURHOOD = 1000
#: A footprint takes about 20 kB.
MAX_SITES = 100_000


@dataclass(frozen=True)
class Buildings:
    """A layer of buildings that is not yet read, and the decibels that a radio link can lose."""

    layer: LazyLayer
    link_budget: float

    def shade(self, sites: Sites, feedback: Feedback) -> ShadedSites:
        """Find the footprint among the buildings of each site and each existing unit."""
        if sites.size > MAX_SITES:
            raise LimitError(
                tr(
                    "There are {count:,} sites, and among buildings the limit is {limit:,}. Filter "
                    "the sites, or plan one district at a time.",
                    count=sites.size,
                    limit=MAX_SITES,
                )
            )
        plane, most = sites.plane, float(free_range(self.link_budget))
        near = Extent.of(sites.x, sites.y).grown(min(float(sites.radius.max()), most))
        described = Layer(self.layer.name, pd.DataFrame(), crs=self.layer.crs)
        layer = self.layer.read(plane.box_in(described, near), feedback)
        walls = Walls.of(layer, plane, near, feedback)
        _warn_of_gaps(layer.name, walls, sites, feedback)
        if most < sites.radius.max():
            feedback.info(
                tr(
                    "With this LINK_BUDGET, no unit reaches further than {metres:,.0f} m.",
                    metres=most,
                )
            )
        reach = reach_among(walls, sites.x, sites.y, sites.radius, self.link_budget, feedback)
        share = np.square(reach).mean(axis=1) / sites.radius**2
        feedback.info(
            tr(
                "Among the buildings, the median site reaches {share:.0%} of its disc.",
                share=float(np.median(share)),
            )
        )
        return ShadedSites.of(sites, reach)


def _warn_of_gaps(name: str, walls: Walls, sites: Sites, feedback: Feedback) -> None:
    """Warn if many sites have no buildings near. They reach furthest, so a plan favours them."""
    if not len(walls.x) and walls.wall_less:
        return
    if not len(walls.x):
        feedback.warn(
            tr(
                'No building of "{name}" is near a site, so every unit reaches its whole disc. '
                "Check that the layer is of this place, and check its CRS.",
                name=name,
            )
        )
        return
    corners = np.column_stack([walls.x[:, 0], walls.y[:, 0]])
    metres = nearest_of(corners, np.column_stack([sites.x, sites.y]))[0]
    beyond = ~Extent.of(walls.x, walls.y).holds(sites.x, sites.y) & (metres > sites.radius)
    bare = beyond | (metres > _NEIGHBOURHOOD)
    if bare.mean() > 0.05:
        feedback.warn(
            tr(
                'The buildings of "{name}" cover only some of the sites: {bare:,} of {count:,} lie '
                "beyond that area, and reach their whole disc. The plan will favour those. Give "
                "buildings for the whole area, unless that is open country.",
                name=name,
                bare=int(bare.sum()),
                count=len(bare),
            )
        )
