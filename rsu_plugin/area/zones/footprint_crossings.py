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
from .zones import Lines, Passes, joined_up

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
    #: Of the nearest point, and of the step's two ends.
    bearing: Array
    first: Array
    last: Array
    start: Array
    end: Array

    @classmethod
    def of(cls, site: Array, x: Array, y: Array, dx: Array, dy: Array) -> _Steps:
        """From each one's start as seen from its site, and its vector."""
        length = np.sqrt(dx * dx + dy * dy)
        dx = np.where(length > 0, dx, 1)  # a vehicle that stands may face any way
        dx, dy = (it / np.where(length > 0, length, 1) for it in (dx, dy))
        start, side = x * dx + y * dy, x * dy - y * dx
        away, clockwise, end = np.maximum(np.abs(side), 1e-6), side < 0, start + length
        bearing = np.arctan2(dy, dx) / (2 * np.pi) * np.where(clockwise, -1, 1) - 0.25
        first, last = (bearing + np.arctan(it / away) / (2 * np.pi) for it in (start, end))
        return cls(site, side * side, away, clockwise, bearing, first, last, start, end)

    def cut(self, pieces: _Pieces, wide: int | None, narrow: int) -> _Pieces:
        """Pieces within sectors of which a turn has `wide`, in ones of which it has `narrow`."""
        low, high = (
            np.floor(it[pieces.step] * narrow).astype(np.int64) for it in (self.first, self.last)
        )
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
    #: Each is (sites, sectors).
    rounds: list[tuple[Array, Array]]

    @classmethod
    def indexed(cls, x: Array, y: Array, reach: Array) -> Footprints:
        """`reach` is (sites, BEARINGS)."""
        squares = reach.astype(np.float32) ** 2
        sectors = (squares.reshape(len(x), count, -1) for count in _ROUNDS[:-1])
        return cls(
            x, y, [*((it.min(axis=2), it.max(axis=2)) for it in sectors), (squares, squares)]
        )

    @property
    def longest(self) -> Array:
        """The most that each site reaches."""
        return np.sqrt(self.rounds[0][1].max(axis=1).astype(float))

    def passes(self, lines: Lines, in_discs: Passes, first: bool) -> Passes:
        """The parts of these stays in discs that are in the footprints, or each one's first."""
        counts = in_discs.step_counts
        cuts = np.searchsorted(offsets(counts), np.arange(0, counts.sum(), _STEPS_AT_ONCE))
        blocks = np.split(np.arange(len(counts)), cuts[1:])
        found = [self._within(lines, in_discs.take(it), first) for it in blocks]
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
            + np.where(moves, (it - steps.start[step]) / np.where(moves, length, 1), still)
            for it, still in ((start, 0), (end, lines.joined[fix[step]]))
        )
        merged = joined_up(stay[step], enter, np.maximum(enter, leave))
        kept = run_starts(merged.zone) if first else slice(None)
        return stays.zone[merged.zone[kept]], merged.enter[kept], merged.leave[kept]


def _up_to_first(hits: Array, stay: Array) -> Array:
    """The pieces of each stay as far as the first that is sure to be a hit."""
    earlier, opens = np.cumsum(hits) - hits, run_starts(stay)
    return earlier == earlier[opens][np.cumsum(opens) - 1]
