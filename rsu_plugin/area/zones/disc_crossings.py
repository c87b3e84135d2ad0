"""Exactly where lines enter and leave discs, which may overlap."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array, offsets, ranges, spread, stable_order
from .zones import Lines, Passes

_MAX_BUCKETS = 4_000_000
_BLOCK = 500_000  # pairs of a step and a disc at a time


@dataclass(frozen=True)
class Discs:
    """Discs, and square buckets that list every disc within one `side` of any point in them."""

    x: Array
    y: Array
    radius: Array
    west: float
    south: float
    side: float
    columns: int
    rows: int
    #: Bucket b lists `members[starts[b]:starts[b + 1]]`. One more, empty, is for all outside.
    starts: Array
    members: Array

    @classmethod
    def indexed(cls, x: Array, y: Array, radius: Array) -> Discs:
        """Index the discs in buckets that are about a fifth of the usual radius wide."""
        width, height = np.ptp(x) + 2 * radius.max(), np.ptp(y) + 2 * radius.max()
        usual = float(np.sqrt(np.mean(radius**2)))
        side = max(usual / 5, 40.0, float(np.sqrt(width * height / _MAX_BUCKETS)))
        # From a bucket's centre: to its corner, and on by the reach, which is one side.
        limit = radius + side * (np.sqrt(0.5) + 1)
        half = np.ceil(limit / side).astype(np.int64)
        margin = (half.max() + 1) * side
        west, south = float(x.min() - margin), float(y.min() - margin)
        columns, rows = (int((np.ptp(axis) + 2 * margin) / side) + 1 for axis in (x, y))

        disc, place = spread((2 * half + 1) ** 2)
        up, across = np.divmod(place, 2 * half[disc] + 1)
        column = ((x - west) / side).astype(np.int64)[disc] + across - half[disc]
        row = ((y - south) / side).astype(np.int64)[disc] + up - half[disc]
        apart = np.hypot(
            west + (column + 0.5) * side - x[disc], south + (row + 0.5) * side - y[disc]
        )
        near = apart <= limit[disc]
        bucket = (row * columns + column)[near]
        starts = offsets(np.bincount(bucket, minlength=columns * rows + 1))
        members = disc[near][stable_order(bucket)]
        return cls(x, y, radius, west, south, side, columns, rows, starts, members)

    def passes(self, lines: Lines) -> Passes:
        """Return every stay of the lines in a disc."""
        next_x, next_y = (
            np.where(lines.joined, np.roll(axis, -1), axis) for axis in (lines.x, lines.y)
        )
        step, bucket, is_long = self._probes(lines.x, lines.y, next_x, next_y)
        counts = self.starts[bucket + 1] - self.starts[bucket]
        cuts = np.searchsorted(offsets(counts), np.arange(_BLOCK, counts.sum(), _BLOCK)).clip(
            max=len(step) - 1
        )
        bounds = [0, *np.searchsorted(step, step[cuts]), len(step)]  # never inside a step
        events = []
        for block in map(slice, bounds, bounds[1:]):
            at = np.repeat(step[block], counts[block])
            disc = self.members[ranges(self.starts[bucket[block]], counts[block])]
            events.append(self._events(lines, (next_x, next_y), at, disc, is_long))
        enter, entered, leave, left = map(np.concatenate, zip(*events))

        # The entries and exits of one disc alternate, so sorting them by disc pairs them up.
        by_entry, by_exit = stable_order(entered), stable_order(left)
        zone, enter, leave = entered[by_entry], enter[by_entry], leave[by_exit]
        order = np.argsort(enter, kind="stable")
        return Passes(zone[order], enter[order], leave[order])

    def _probes(
        self, x: Array, y: Array, next_x: Array, next_y: Array
    ) -> tuple[Array, Array, Array]:
        """Sample the steps, so that no disc is missed. Return each sample's step and bucket."""
        dx, dy = next_x - x, next_y - y
        probes = (np.sqrt(dx * dx + dy * dy) / (2 * self.side)).astype(np.int64) + 1
        step, place = spread(probes)
        share = (place + 0.5) / probes[step]
        column = np.floor((x[step] + share * dx[step] - self.west) / self.side)
        row = np.floor((y[step] + share * dy[step] - self.south) / self.side)
        inside = (column >= 0) & (column < self.columns) & (row >= 0) & (row < self.rows)
        bucket = np.where(inside, row * self.columns + column, self.columns * self.rows)
        return step, bucket.astype(np.int64), probes > 1

    def _events(
        self, lines: Lines, ends: tuple[Array, Array], step: Array, disc: Array, is_long: Array
    ) -> tuple[Array, Array, Array, Array]:
        """Intersect steps with discs. Return the place and disc of each entry, and of each exit."""
        centre_x, centre_y, squared = self.x[disc], self.y[disc], (self.radius**2)[disc]
        x0, y0 = lines.x[step] - centre_x, lines.y[step] - centre_y
        x1, y1 = ends[0][step] - centre_x, ends[1][step] - centre_y
        beyond0, beyond1 = x0 * x0 + y0 * y0 - squared, x1 * x1 + y1 * y1 - squared
        in0, in1 = beyond0 <= 0, beyond1 <= 0
        opens, closes = (~np.roll(lines.joined, 1))[step], (~lines.joined)[step]

        # Most pairs stay inside, or stay outside without passing their nearest point.
        dot = x0 * x1 + y0 * y1 - squared
        passes_by = (dot < beyond0) & (dot < beyond1)
        pair = np.flatnonzero(np.where(in0 & in1, opens | closes, in0 | in1 | passes_by))
        if is_long[step[pair]].any():  # several probes of one step find the same disc
            pair = pair[np.unique(step[pair] * len(self.x) + disc[pair], return_index=True)[1]]
        step, disc, x0, y0, in0, in1 = (column[pair] for column in (step, disc, x0, y0, in0, in1))

        # |start + t * (dx, dy)| = radius is a quadratic in t.
        dx, dy = x1[pair] - x0, y1[pair] - y0
        a, b = dx * dx + dy * dy, x0 * dx + y0 * dy
        discriminant = b * b - a * beyond0[pair]
        touches = in0 | in1 | (discriminant >= 0)
        root, a = np.sqrt(np.maximum(discriminant, 0)), np.maximum(a, 1e-30)
        enter = step + np.where(in0, 0, ((-b - root) / a).clip(0, 1))
        leave = step + np.where(in1, 0, ((-b + root) / a).clip(0, 1))
        enters, leaves = np.where(in0, opens[pair], touches), np.where(in1, closes[pair], touches)
        return enter[enters], disc[enters], leave[leaves], disc[leaves]
