"""Gates across the roads, which tell whether a vehicle uses a road or the one beside it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array, offsets, run_starts, spread
from ...roads.segments import Roads
from .disc_crossings import Discs
from .zones import Lines

#: Metres to either side of the road, and at most between the gates of one road.
HALF_WIDTH, SPACING = 25.0, 50.0
#: The cosine of the widest angle at which a path or another road still runs the same way.
_ALONG = np.cos(np.radians(50))
#: Metres. A road that is nearer is the same road drawn twice, as for its two directions.
_SAME_ROAD = 2.0


@dataclass(frozen=True)
class Gates:
    """Lines across roads, at x + iy. A gate reaches at most halfway to a road beside its own."""

    middle: Array
    #: The road's direction, of length 1.
    heading: Array
    #: (gates, 2): the metres that it reaches to the left, and to the right.
    sides: Array
    #: The number of the road that each is on.
    road: Array
    #: Whether that road is so short that a vehicle may turn twice within the gate's disc.
    is_short: Array
    _discs: Discs

    @classmethod
    def across(cls, ends: Array, road: Array, others: Roads, spacing: float = SPACING) -> Gates:
        """Space gates evenly along each `road`. `ends` is (pieces, 2), in order along the roads."""
        step = ends[:, 1] - ends[:, 0]
        along = np.append(0, np.cumsum(np.abs(step)))
        first = np.flatnonzero(run_starts(road))
        length = np.diff(along[np.append(first, len(road))])
        count = np.ceil(length / spacing).astype(np.int64).clip(1)
        owner, place = spread(count)
        mark = along[first][owner] + (place + 0.5) * (length / count)[owner]
        piece = (np.searchsorted(along, mark, "right") - 1).clip(max=len(road) - 1)
        heading = step[piece] / np.abs(step[piece])
        middle = ends[piece, 0] + heading * (mark - along[piece])
        discs = Discs.indexed(middle.real, middle.imag, np.full(len(middle), HALF_WIDTH))
        return cls(
            middle,
            heading,
            _sides(middle, heading, others),
            road[first][owner],
            length[owner] < SPACING,
            discs,
        )

    def nearest(self, ends: Array, road: Array) -> Array:
        """Return the nearest gate for each of the pieces that the gates were made from."""
        metres = np.abs(ends[:, 1] - ends[:, 0])
        owner = np.cumsum(run_starts(road)) - 1
        length = np.bincount(owner, metres)
        count = np.bincount(np.cumsum(run_starts(self.road)) - 1)
        so_far = np.cumsum(metres) - metres / 2 - (np.cumsum(length) - length)[owner]
        place = (so_far / length[owner] * count[owner]).astype(np.int64)
        return offsets(count)[owner] + place.clip(0, count[owner] - 1)

    def crossings(self, lines: Lines) -> tuple[Array, Array]:
        """Return each gate that a line passes along its road, and the line's vertex before it."""
        passes, points = self._discs.passes(lines), lines.x + 1j * lines.y

        def seen_from(gate: Array, places: Array) -> Array:
            return (places - self.middle[gate]) * self.heading[gate].conj()

        def point_at(place: Array) -> Array:
            vertex = place.astype(np.int64)
            ahead = points.take(vertex + 1, mode="clip") - points[vertex]
            return points[vertex] + (place - vertex) * ahead

        # The way through the whole disc tells the direction better than one noisy step does.
        chord = (point_at(passes.leave) - point_at(passes.enter)) * self.heading[passes.zone].conj()
        runs_along = np.abs(chord.real) >= _ALONG * np.abs(chord)
        possible = runs_along | self.is_short[passes.zone]
        passes, runs_along = passes.take(possible), runs_along[possible]
        row, vertex = passes.steps()
        gate, is_joined = passes.zone[row], lines.joined[vertex]
        start, end = seen_from(gate, points[vertex]), seen_from(gate, points[vertex + is_joined])
        is_alone = ~is_joined & ~lines.joined[vertex - 1]
        step = end - start
        steps_along = np.abs(step.real) >= np.maximum(_ALONG * np.abs(step), _SAME_ROAD)
        crosses = ((start.real <= 0) != (end.real <= 0)) & (runs_along[row] | steps_along)
        through = np.flatnonzero(crosses | is_alone)
        gate, aside = gate[through], _left_offset(start[through], end[through])
        within = (aside <= self.sides[gate, 0]) & (-aside <= self.sides[gate, 1])
        return gate[within], vertex[through][within]


def _sides(middle: Array, heading: Array, roads: Roads) -> Array:
    around = Discs.indexed(middle.real, middle.imag, np.full(len(middle), 2 * HALF_WIDTH))
    near = around.passes(Lines.of_segments(roads.x, roads.y))
    gate, segment = near.zone, near.enter.astype(np.int64) // 2
    start, end = ((roads.ends[segment] - middle[gate, None]) * heading[gate, None].conj()).T
    aside = _left_offset(start, end)
    beside = (start.real * end.real <= 0) & (np.abs(aside) > _SAME_ROAD)
    beside &= np.abs((end - start).real) >= _ALONG * np.abs(end - start)
    sides = np.full((len(middle), 2), HALF_WIDTH)
    side = np.where(aside[beside] < 0, 1, 0)  # 0 is the left
    np.minimum.at(sides, (gate[beside], side), np.abs(aside[beside]) / 2)
    return sides


def _left_offset(start: Array, end: Array) -> Array:
    """Return how far left of a gate's middle a line crosses it. The gate is the imaginary axis."""
    forward = (end - start).real
    return start.imag - start.real * (end - start).imag / np.where(forward == 0, np.inf, forward)
