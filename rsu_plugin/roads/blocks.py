"""The areas that roads enclose, of which the small and round ones are roundabouts."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Array, offsets, run_starts
from ..geo.neighbours import linked_groups
from ..geo.vectors import cross, group_sums
from .stretches import Stretches

#: Metres round the largest roundabout, which is a little over 80 m across.
LONGEST_RING = 260.0
#: Of the area of a circle with the same perimeter. A square has 0.79, and a hexagon 0.91.
_ROUND = 0.87


@dataclass(frozen=True)
class Blocks:
    """The faces of the graph. The land round a network is one too, with a negative area."""

    #: (stretches, 2): the block on the left, and on the right.
    beside: Array
    perimeter: Array
    area: Array
    #: The middle of each block's outline.
    centre: Array

    @classmethod
    def of(cls, stretches: Stretches) -> Blocks:
        """Find the blocks by following the roads and turning left at every junction."""
        start, end = stretches.network.nodes[stretches.steps].T
        # Half 2k leaves by the first link of stretch k, and half 2k + 1 by its last.
        tail = stretches.ends.ravel()
        heading = np.angle((end - start)[stretches.rows] * np.array([1, -1])).ravel()
        order = np.lexsort((heading, tail))
        clockwise, opens = np.roll(order, 1), run_starts(tail[order])
        clockwise[opens] = order[offsets(np.bincount(np.cumsum(opens) - 1))[1:] - 1]
        block = linked_groups(np.column_stack([order ^ 1, clockwise]), len(tail))

        origin = start[0]  # products of whole coordinates would lose the area of a small block
        swept = np.bincount(stretches.stretch, cross(start - origin, end - start)) / 2
        moment = group_sums(stretches.stretch, (start + end) / 2 * np.abs(end - start))
        perimeter = np.bincount(block, np.repeat(stretches.metres, 2))
        return cls(
            block.reshape(-1, 2),
            perimeter,
            np.bincount(block, np.outer(swept, [1, -1]).ravel()),
            group_sums(block, np.repeat(moment, 2)) / np.maximum(perimeter, 1e-9),
        )

    def roundabouts(self) -> Array:
        """Return for each stretch the block of the roundabout that it is part of, or -1."""
        is_round = 4 * np.pi * self.area > _ROUND * self.perimeter**2
        is_round &= self.perimeter <= LONGEST_RING
        # Round blocks side by side are a street pattern.
        is_round[self.beside[is_round[self.beside].all(axis=1)]] = False
        return np.where(is_round[self.beside], self.beside, -1).max(axis=1)

    def beside_small_block(self, metres: float) -> Array:
        """Mark the stretches that are beside a block with at most this perimeter."""
        is_small = (self.area > 0) & (self.perimeter <= metres)
        return is_small[self.beside[:, 0]] | is_small[self.beside[:, 1]]
