"""Junctions that a driver sees as one intersection, and places between the intersections."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..base.arrays import Array, run_starts, spread
from ..base.errors import LimitError
from ..base.language import tr
from ..geo.neighbours import linked_groups
from ..geo.vectors import group_sums
from .blocks import Blocks
from .joining import GAP
from .stretches import Stretches

MAX_SITES = 2_000_000
#: Metres along a road within which junctions are one. The first holds only round a small block,
#: such as lies between two dual carriageways. Where the result is too wide, the next is tried.
_NEAR = (45.0, 30.0, 24.0, 19.0, 14.0, 9.0, 2 * GAP)
#: Metres from the middle of an intersection to its furthest junction.
_RADIUS = 35.0
#: Metres from an intersection within which a road forks round an island, or into a slip lane.
_FORK = 70.0
#: Metres. A longer road that comes back to the same intersection is a street of its own.
_LOOP = 120.0


@dataclass(frozen=True)
class Intersections:
    """The nodes in groups. A group that three or more roads leave is an intersection."""

    stretches: Stretches
    #: The group of each node.
    group: Array
    #: The middle of each group, and whether the group is an intersection.
    centre: Array
    is_site: Array
    #: For each stretch: whether it leaves its group, and is not a stub from careless drawing.
    is_arm: Array

    @classmethod
    def of(cls, stretches: Stretches) -> Intersections:
        """Group the nodes that are near along a road. A bridge stays apart from what is below."""
        nodes, ends, metres = stretches.network.nodes, stretches.ends, stretches.metres
        blocks = Blocks.of(stretches)
        ring = blocks.roundabouts()
        on_ring = ring >= 0
        is_free = stretches.network.arms >= 3
        is_free[ends[on_ring]] = False
        short = (metres <= _NEAR[1]) | blocks.beside_small_block(4 * _NEAR[0])
        merges = _compact(stretches, short & is_free[ends].all(axis=1))
        group = linked_groups(ends[merges | on_ring], len(nodes))
        centre = _centres(group, nodes)
        centre[group[ends[on_ring, 0]]] = blocks.centre[ring[on_ring]]
        group = _with_forks(stretches, group, is_free)

        arms = stretches.network.arms[ends]
        is_inner = (np.diff(group[ends])[:, 0] == 0) & (on_ring | (metres <= _LOOP))
        is_stub = (arms.min(axis=1) == 1) & (metres <= GAP)
        is_arm = ~((is_inner | is_stub) & (arms.max(axis=1) >= 3))
        is_site = np.bincount(group[ends[is_arm]].ravel(), minlength=len(centre)) >= 3
        return cls(stretches, group, centre, is_site, is_arm)

    @property
    def places(self) -> Array:
        """The middle of each intersection, from west to east."""
        return np.sort(self.centre[self.is_site])

    @property
    def site_of_node(self) -> Array:
        """For each node, the row of its intersection in `places`, or -1."""
        site = np.where(self.is_site, np.searchsorted(self.places, self.centre), -1)
        return site[self.group]

    def places_between(self, spacing: float) -> Array:
        """Place the fewest sites that leave no gap over `spacing`, or half of it at a dead end."""
        stretches, group = self.stretches, self.group[self.stretches.ends]
        is_arm = self.is_arm[:, None]
        # (stretches, 2): metres on to the middle of the group, and the part of a gap not needed.
        lead = is_arm * np.abs(stretches.network.nodes[stretches.ends] - self.centre[group])
        spared = 0.5 * (is_arm & ~self.is_site[group])
        metres = stretches.metres + lead.sum(axis=1)
        count = np.ceil(metres / spacing - 1 + spared.sum(axis=1) - 1e-9).clip(0)
        if count.sum() > MAX_SITES:
            raise LimitError(
                tr(
                    "SPACING is {spacing:g} m, which gives {count:,.0f} sites, and the limit is "
                    "{limit:,}. Raise it, or use fewer roads.",
                    spacing=spacing,
                    count=count.sum(),
                    limit=MAX_SITES,
                )
            )
        stretch, place = spread(count.astype(np.int64))
        gap = metres[stretch] / (count + 1 - spared.sum(axis=1))[stretch]
        along = (place + 1 - spared[stretch, 0]) * gap - lead[stretch, 0]
        along = along.clip(0, stretches.metres[stretch])
        distinct = run_starts(stretch, along)
        return stretches.at(stretch[distinct], along[distinct])


def _centres(group: Array, nodes: Array) -> Array:
    return group_sums(group, nodes) / np.bincount(group)


def _compact(stretches: Stretches, short: Array) -> Array:
    """Mark the short stretches that merge junctions without making a chain, as in a dense grid."""
    nodes, ends = stretches.network.nodes, stretches.ends
    merges = short & (stretches.metres <= _NEAR[0])
    for nearer in _NEAR[1:]:
        group = linked_groups(ends[merges], len(nodes))
        too_wide = np.bincount(group, np.abs(nodes - _centres(group, nodes)[group]) > _RADIUS) > 0
        merges &= ~too_wide[group[ends[:, 0]]] | (stretches.metres <= nearer)
    return merges


def _with_forks(stretches: Stretches, group: Array, is_free: Array) -> Array:
    """Add lone forks to their intersection: one before an island, or the two of a slip lane."""
    is_lone = np.bincount(group)[group] == 1
    is_fork = is_free & (stretches.network.arms == 3) & is_lone

    def from_forks(metres: float) -> Array:
        near = stretches.ends[stretches.metres <= metres]
        both_ways = np.concatenate([near, near[:, ::-1]])
        return both_ways[is_fork[both_ways[:, 0]]]

    fork, to = from_forks(_FORK).T
    leads = pd.DataFrame({"fork": fork, "group": group[to], "is_lone": is_lone[to]})[~is_fork[to]]
    wide = leads[~leads["is_lone"]]
    lanes = pd.DataFrame(from_forks(_LOOP), columns=["fork", "other"])
    slips = wide.merge(lanes, on="fork").merge(wide.rename(columns={"fork": "other"}))
    joining = pd.concat([leads[leads.duplicated()], slips]).drop_duplicates("fork")
    merged = group.copy()
    merged[joining["fork"].to_numpy(np.int64)] = joining["group"].to_numpy(np.int64)
    return merged
