"""How far a radio reaches on each bearing, by the obstacle model of Sommer and others (WONS 2011).

    loss = 47.85 + 20 log10(metres) + 9 * walls + 0.4 * metres inside buildings

The loss only grows along a ray, so there is one distance at which it passes the link budget.
"""

from __future__ import annotations

from functools import lru_cache
from typing import Any

import numpy as np
from shapely.geometry import Point

from ..base.arrays import Array, ranges, run_starts, same_as_next, spread
from ..base.feedback import Feedback
from ..base.threads import in_parallel
from ..geo.neighbours import point_tree
from .walls import LONGEST, Walls

#: Decibels: free space at 1 m and 5.89 GHz; each wall; and each metre inside a building.
AT_ONE_METRE, PER_WALL, PER_METRE = 47.85, 9.0, 0.4
#: The number of rays, anticlockwise from east. Ray k stands for the sector from k to k + 1.
BEARINGS = 2048
#: Metres. Buildings this near one another are one block, and a unit this near one stands in it.
TOUCHING = 0.05
#: The number of sites in one batch, for a range of 300 m.
_SITES_AT_ONCE = 4
RAYS = np.exp(2j * np.pi * (np.arange(BEARINGS) + 0.5) / BEARINGS)
#: A crossing is one integer, for one quick sort: the ray, millimetres, and whether it leaves.
_RAY_SHIFT = 28


def free_range(budget: float | Array) -> Array:
    """Return the metres at which the loss in free space alone equals this many decibels."""
    return np.asarray(np.exp((budget - AT_ONE_METRE) * (np.log(10) / 20)))


def reach_among(
    walls: Walls, x: Array, y: Array, radius: Array, budget: float, feedback: Feedback
) -> Array:
    """Return the metres that each site reaches among the walls, as (sites, BEARINGS)."""
    radius = np.minimum(radius, free_range(budget))
    reach = np.repeat(radius[:, None].astype(np.float32), BEARINGS, axis=1)
    if not len(walls.x):
        return reach
    middles = point_tree(np.column_stack([walls.x.mean(axis=1), walls.y.mean(axis=1)]))
    blocks = _BlockFinder(walls)

    def near(sites: Array) -> tuple[Array, Array, Array]:
        """Return the sites, and the pairs of a site and a wall that may shade it."""
        feedback.check()
        found = []
        for site in sites.tolist():
            place = x[site], y[site]
            within = middles.query_ball_point(place, radius[site] + LONGEST / 2)
            found.append(blocks.other_walls(np.sort(np.array(within, dtype=np.int64)), *place))
        return sites, spread(np.array(list(map(len, found))))[0], np.concatenate(found)

    def shaded(pairs: tuple[Array, Array, Array]) -> tuple[Array, Array]:
        sites, site, wall = pairs
        ends = walls.x[wall] - x[sites[site], None] + 1j * (walls.y[wall] - y[sites[site], None])
        crossings = _crossings(site, ends, radius[sites])
        return sites, _reach(*_outer_walls(crossings), np.repeat(radius[sites], BEARINGS), budget)

    at_once = max(int(_SITES_AT_ONCE * 300 / radius.max(initial=300)), 1)
    groups = np.array_split(np.arange(len(x)), len(x) // at_once + 1)
    for sites, metres in in_parallel(shaded, map(near, filter(len, groups))):
        reach[sites] = metres.reshape(-1, BEARINGS)
        feedback.step(sites[-1] / len(x))
    return reach


def _crossings(site: Array, ends: Array, radius: Array) -> Array:
    """List each crossing of a ray and a wall, sorted. `ends` is (pairs, 2), seen from the site."""
    # The first ray past each end. Two walls that meet agree on it, so a corner is crossed once.
    past = np.ceil(np.angle(ends) * (BEARINGS / (2 * np.pi)) - 0.5).astype(np.int64)
    along = ends[:, 1] - ends[:, 0]
    cross = (np.conj(ends[:, 0]) * along).imag
    leaves = cross > 0  # the site is on the wall's inner side
    first = np.where(leaves, past[:, 0], past[:, 1])
    rays = (np.where(leaves, past[:, 1], past[:, 0]) - first) % BEARINGS
    rays[rays > BEARINGS // 2] = 0
    ray = ranges(first, rays) & (BEARINGS - 1)

    def each(of_pair: Array) -> Array:
        return np.repeat(of_pair, rays)

    with np.errstate(all="ignore"):
        metres = each(cross) / (np.conj(RAYS)[ray] * each(along)).imag
    # Each building is taken to be a little thicker, which closes the seams between neighbours.
    metres += each(np.where(leaves, TOUCHING / 2, -TOUCHING / 2))
    kept = metres < each(radius[site])
    keys = (each(site * BEARINGS << _RAY_SHIFT | leaves) + (ray << _RAY_SHIFT))[kept]
    keys |= (1000 * metres[kept]).clip(1).astype(np.int64) << 1
    keys.sort()
    return keys


def _outer_walls(crossings: Array) -> tuple[Array, Array, Array]:
    """Keep the crossings between open air and a block: the ray, the metres, and if it enters.

    Counting the buildings that a ray is in merges those that touch, overlap or repeat.
    """
    ray, change = crossings >> _RAY_SHIFT, 1 - 2 * (crossings & 1)
    depth = _running_sum(change, ray)
    outer = (depth > 0) != (depth - change > 0)
    metres = (crossings[outer] & (2**_RAY_SHIFT - 1)) >> 1
    enters = change[outer] > 0
    return ray[outer], metres / 1000 + np.where(enters, TOUCHING / 2, -TOUCHING / 2), enters


def _running_sum(values: Array, group: Array) -> Array:
    """Return the cumulative sum, which starts again at each new group."""
    total, opens = np.cumsum(values), run_starts(group)
    starts = np.flatnonzero(opens)
    return total - np.repeat(total[starts] - values[starts], np.diff(starts, append=len(values)))


def _reach(ray: Array, metres: Array, enters: Array, most: Array, budget: float) -> Array:
    """Return each ray's metres to the first wall that it cannot pass, or to where it fades."""
    metres = np.maximum(metres, 1e-3)
    spent = _running_sum(PER_WALL + PER_METRE * np.diff(metres, prepend=0) * ~enters, ray)
    passed = metres <= free_range(budget - spent)
    reach = most.copy()
    stops = ~passed & (run_starts(ray) | np.roll(passed, 1))
    reach[ray[stops]] = np.minimum(metres[stops], most[ray[stops]])

    last = np.flatnonzero(passed & ~(same_as_next(ray) & np.roll(passed, -1)))
    wall, left, slope = metres[last], budget - spent[last], PER_METRE * enters[last]
    fades = wall.copy()
    for _ in range(8):  # Newton's method, which comes up from below
        over = AT_ONE_METRE + 20 * np.log10(fades) + slope * (fades - wall) - left
        fades -= over / (20 / np.log(10) / fades + slope)
    fades = np.where(enters[last], fades, free_range(left))
    reach[ray[last]] = np.minimum(reach[ray[last]], fades)
    return reach


class _BlockFinder:
    """A search for the block of buildings that a unit stands in, which does not shade the unit."""

    def __init__(self, walls: Walls) -> None:
        self._walls = walls
        self._polygon = lru_cache(maxsize=20_000)(walls.polygon)

    def other_walls(self, near: Array, x: float, y: float) -> Array:
        """Return these sorted walls without those of the block at (x, y)."""
        buildings = self._walls.building[near]
        candidates = buildings[run_starts(buildings)]
        boxes = (self._walls.boxes[candidates] + TOUCHING * np.array([-1, -1, 1, 1])).T.copy()
        free = np.ones(len(candidates), dtype=bool)
        waiting: list[tuple[tuple[float, ...], Any]] = [((x, y, x, y), None)]
        for (west, south, east, north), shape in waiting:  # the list grows during the loop
            meet = (
                (boxes[0] <= east) & (boxes[1] <= north) & (boxes[2] >= west) & (boxes[3] >= south)
            )
            for at in np.flatnonzero(meet & free).tolist():
                polygon = self._polygon(int(candidates[at]))
                if polygon.distance(Point(x, y) if shape is None else shape) <= TOUCHING:
                    free[at] = False
                    waiting.append((polygon.bounds, polygon))
        return near[free[np.cumsum(run_starts(buildings)) - 1]]
