"""A course: the line on the map that the runs of one pattern of stops follow."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array, run_starts
from ...geo.vectors import share_along

#: Metres. A shape is another trip's if most stops are further from it, and the feed's distances
#: are wrong if they put any stop further away.
_OFF_THE_SHAPE = 300.0
#: A stop that is this many metres from where its time suggests counts as one metre further from
#: the shape. That only decides between two passes of the same stop.
_TIE = 500.0
#: The most pairs of a stop and a segment that are tried at once, which bounds the memory.
_MOST_PAIRS = 4_000_000


@dataclass(frozen=True)
class Course:
    """Vertices as x + iy, the metres to each, and the metres to each stop."""

    vertices: Array
    along: Array
    stops: Array

    @classmethod
    def straight(cls, stops: Array) -> Course:
        """Join the stops by straight lines."""
        along = _metres_along(stops)
        return cls(stops, along, along)

    @classmethod
    def on_shape(
        cls, shape: Array, stops: Array, progress: Array, distances: tuple[Array, Array] | None
    ) -> Course | None:
        """Put the stops on a shape in their order, or return None if it does not lead past them.

        `progress` is the share of the trip's time at each stop, or NaN. `distances` are the feed's
        `shape_dist_traveled` of the vertices and of the stops, in any unit.
        """
        along = _metres_along(shape)
        if distances is not None and all((np.diff(one) >= 0).all() for one in distances):
            course = cls(shape, along, np.interp(distances[1], distances[0], along))
            if np.abs(course.at(course.stops) - stops).max() <= _OFF_THE_SHAPE and np.ptp(
                course.stops
            ):
                return course
        kept = np.flatnonzero(run_starts(shape))
        step = -(-len(kept) * len(stops) // _MOST_PAIRS)
        kept = np.union1d(kept[::step], kept[-1])
        if len(kept) < 2:
            return None
        course = cls(shape, along, _nearest_in_order(shape[kept], along[kept], stops, progress))
        is_near = np.median(np.abs(course.at(course.stops) - stops)) <= _OFF_THE_SHAPE
        return course if is_near and np.ptp(course.stops) else None

    def at(self, metres: Array) -> Array:
        """Return the places so many metres along."""
        return np.asarray(np.interp(metres, self.along, self.vertices))


def _metres_along(vertices: Array) -> Array:
    return np.append(0, np.cumsum(np.abs(np.diff(vertices))))


def _nearest_in_order(shape: Array, along: Array, stops: Array, progress: Array) -> Array:
    """Return the metres to each stop that never go back, and leave the stops nearest in all."""
    # All of these are (stops, segments).
    step, away = np.diff(shape), stops[:, None] - shape[:-1]
    share = share_along(step, away)
    metres = along[:-1] + share * np.diff(along)
    cost = np.abs(away - share * step)
    cost += np.nan_to_num(np.abs(metres - progress[:, None] * along[-1])) / _TIE
    # To stay on the segment of the stop before costs the metres that it would have to go back.
    staying = (metres[:-1] - metres[1:]).clip(0)
    for stop in range(1, len(stops)):
        staying[stop - 1] += cost[stop - 1]
        earlier = np.minimum.accumulate(cost[stop - 1])
        cost[stop, 0] += staying[stop - 1, 0]
        cost[stop, 1:] += np.minimum(earlier[:-1], staying[stop - 1, 1:])
    segment, found = int(cost[-1].argmin()), np.empty(len(stops))
    for stop in range(len(stops) - 1, -1, -1):
        found[stop] = metres[stop, segment]
        if stop and segment:
            before = int(cost[stop - 1, :segment].argmin())
            segment = before if cost[stop - 1, before] < staying[stop - 1, segment] else segment
    return np.maximum.accumulate(found)
