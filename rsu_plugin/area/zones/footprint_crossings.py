"""Exactly where lines enter and leave footprints, each of which is one distance for each bearing.

A step is first tried against wide sectors, by their longest and shortest reach. Only where those
disagree is a sector cut into narrower ones.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...base.arrays import Array, offsets, ranges, run_starts
from ...radio.reach import BEARINGS
from .zones import Lines, Passes, merge_passes

#: The sectors of each round. Each number divides the next, and the last is all the bearings.
_ROUNDS = (16, 128, 512, BEARINGS)
_STEPS_AT_ONCE = 60_000


class _Pieces(NamedTuple):
    """Parts of steps, each within one sector, and where they start and end along their line."""

    step: Array
    sector: Array
    start: Array
    end: Array

    def take(self, rows: Array) -> _Pieces:
        return _Pieces(*(column[rows] for column in self))


@dataclass(frozen=True)
class _Steps:
    """Steps as a site sees them. Metres along the line count from its point nearest the site.

    Bearings are in turns, and mirrored where the line runs clockwise, so that they always rise.
    """

    site: Array
    #: The square of the distance between the site and the line, and that distance.
    squared: Array
    away: Array
    clockwise: Array
    #: The bearings of the nearest point and of the step's two ends; then those ends in metres.
    bearing: Array
    first: Array
    last: Array
    start: Array
    end: Array

    @classmethod
    def of(cls, site: Array, x: Array, y: Array, dx: Array, dy: Array) -> _Steps:
        """Make the steps from each one's start, relative to its site, and its vector."""
        length = np.sqrt(dx * dx + dy * dy)
        dx = np.where(length > 0, dx, 1)  # a vehicle that stands may face any way
        dx, dy = (axis / np.where(length > 0, length, 1) for axis in (dx, dy))
        start, side = x * dx + y * dy, x * dy - y * dx
        away, clockwise, end = np.maximum(np.abs(side), 1e-6), side < 0, start + length
        bearing = np.arctan2(dy, dx) / (2 * np.pi) * np.where(clockwise, -1, 1) - 0.25
        first, last = (bearing + np.arctan(tip / away) / (2 * np.pi) for tip in (start, end))
        return cls(site, side * side, away, clockwise, bearing, first, last, start, end)

    def cut(self, pieces: _Pieces, wide: int | None, narrow: int) -> _Pieces:
        """Cut the pieces from `wide` sectors in a full turn into `narrow` sectors in a turn."""
        turns = self.first[pieces.step], self.last[pieces.step]
        low, high = (np.floor(turn * narrow).astype(np.int64) for turn in turns)
        if wide is not None:
            low = np.maximum(low, pieces.sector * (narrow // wide))
            high = np.maximum(np.minimum(high, (pieces.sector + 1) * (narrow // wide) - 1), low)
        counts = high - low + 1
        step, sector = np.repeat(pieces.step, counts), ranges(low, counts)
        start = self.away[step] * np.tan(2 * np.pi * (sector / narrow - self.bearing[step]))
        bounds = offsets(counts)
        end = np.roll(start, -1)
        start[bounds[:-1]], end[bounds[1:] - 1] = pieces.start, pieces.end
        return _Pieces(step, sector, start, end)


@dataclass(frozen=True)
class Footprints:
    """Sites, and for each round the squares of their sectors' shortest and longest reach."""

    x: Array
    y: Array
    #: Each array is (sites, sectors).
    rounds: list[tuple[Array, Array]]

    @classmethod
    def indexed(cls, x: Array, y: Array, reach: Array) -> Footprints:
        """Index the footprints by sector. `reach` is in metres, as (sites, BEARINGS)."""
        squares = reach.astype(np.float32) ** 2
        sectors = (squares.reshape(len(x), count, -1) for count in _ROUNDS[:-1])
        rounds = [(rays.min(axis=2), rays.max(axis=2)) for rays in sectors]
        return cls(x, y, [*rounds, (squares, squares)])

    @property
    def longest(self) -> Array:
        """The longest reach of each site, in metres."""
        return np.sqrt(self.rounds[0][1].max(axis=1).astype(float))

    def passes(self, lines: Lines, in_discs: Passes, first: bool) -> Passes:
        """Cut stays in discs down to the footprints. With `first`, keep each one's first part."""
        counts = in_discs.step_counts
        cuts = np.searchsorted(offsets(counts), np.arange(0, counts.sum(), _STEPS_AT_ONCE))
        blocks = np.split(np.arange(len(counts)), cuts[1:])
        found = [self._within(lines, in_discs.take(block), first) for block in blocks]
        return Passes.in_order(*map(np.concatenate, zip(*found)))

    def _within(self, lines: Lines, stays: Passes, first: bool) -> tuple[Array, Array, Array]:
        stay, fix = stays.steps()
        site, following = stays.zone[stay].astype(np.int64), fix + lines.joined[fix]
        x, y = lines.x[fix], lines.y[fix]
        steps = _Steps.of(
            site, x - self.x[site], y - self.y[site], lines.x[following] - x, lines.y[following] - y
        )
        pieces, wide, settled = _Pieces(np.arange(len(fix)), site, steps.start, steps.end), None, []
        for shortest, longest in self.rounds:
            sectors = longest.shape[1]
            pieces, wide = steps.cut(pieces, wide, sectors), sectors
            mirrored = np.where(steps.clockwise[pieces.step], ~pieces.sector, pieces.sector)
            at = steps.site[pieces.step] * sectors + (mirrored & (sectors - 1))
            # The line is within a reach r as far as sqrt(r * r - away * away) either way.
            nearest = np.maximum(np.maximum(pieces.start, -pieces.end), 0)
            slack = longest.ravel()[at] - steps.squared[pieces.step]
            rows = np.flatnonzero(nearest * nearest <= slack)
            pieces, nearest, half = pieces.take(rows), nearest[rows], np.sqrt(slack[rows])
            sure = shortest.ravel()[at[rows]] - steps.squared[pieces.step]
            start, end = np.maximum(pieces.start, -half), np.minimum(pieces.end, half)
            is_settled = (sure >= np.maximum(start * start, end * end)) | (shortest is longest)
            wanted = _up_to_first(nearest * nearest <= sure, stay[pieces.step]) if first else True
            settled.append(
                _Pieces(pieces.step, pieces.sector, start, end).take(is_settled & wanted)
            )
            pieces = pieces.take(~is_settled & wanted)

        step, _, start, end = map(np.concatenate, zip(*settled))
        length, moves = (steps.end - steps.start)[step], steps.end[step] > steps.start[step]
        enter, leave = (
            fix[step]
            + np.where(moves, (along - steps.start[step]) / np.where(moves, length, 1), still)
            for along, still in ((start, 0), (end, lines.joined[fix[step]]))
        )
        merged = merge_passes(stay[step], enter, np.maximum(enter, leave))
        kept = run_starts(merged.zone) if first else slice(None)
        return stays.zone[merged.zone[kept]], merged.enter[kept], merged.leave[kept]


def _up_to_first(hits: Array, stay: Array) -> Array:
    """Mark the pieces of each stay up to the first that is surely inside the footprint."""
    earlier, opens = np.cumsum(hits) - hits, run_starts(stay)
    return earlier == earlier[opens][np.cumsum(opens) - 1]
