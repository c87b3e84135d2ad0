"""The roads near a point."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...base.arrays import Array, nearest_share, spread
from ...base.threads import in_parallel
from ...geo.neighbours import point_tree
from ...roads.network import Network

#: Metres: the furthest that a fix lies from its road, and between the marks that index the roads.
MAX_DISTANCE, _SPACING = 50.0, 15.0
#: A fix at a junction or under a bridge may be on any of a few roads.
_CHOICES, _MARKS_TRIED = 3, 10
_POINTS_AT_ONCE = 20_000


@dataclass(frozen=True)
class Snaps:
    """The edges near points, as (points, choices), nearest first. Missing ones are at infinity."""

    edge: Array
    #: How far along the edge, from 0 to 1.
    share: Array
    metres: Array

    def take(self, rows: Array) -> Snaps:
        """Return the snaps of these points."""
        return Snaps(self.edge[rows], self.share[rows], self.metres[rows])


class Snapper:
    """An index of the edges, made of marks that are laid evenly along them."""

    def __init__(self, network: Network) -> None:
        """Index the edges."""
        self._x, self._y = network.x[network.ends], network.y[network.ends]
        marks = np.ceil(network.metres / _SPACING).astype(np.int64)
        self._edge, place = spread(marks)
        share = (place + 0.5) / marks[self._edge]
        x = self._x[self._edge, 0] + share * np.diff(self._x)[self._edge, 0]
        y = self._y[self._edge, 0] + share * np.diff(self._y)[self._edge, 0]
        self._marks = point_tree(np.column_stack([x, y]))

    def snap(self, x: Array, y: Array, check: Callable[[], object]) -> Snaps:
        """Find each point's nearest edges within `MAX_DISTANCE`. `check` may raise to cancel."""

        def nearest(start: int) -> list[Array]:
            check()
            some = slice(start, start + _POINTS_AT_ONCE)
            return self._nearest(x[some], y[some])

        parts = in_parallel(nearest, range(0, len(x), _POINTS_AT_ONCE))
        return Snaps(*map(np.concatenate, zip(*parts)))

    def _nearest(self, x: Array, y: Array) -> list[Array]:
        found = self._marks.query(
            np.column_stack([x, y]), _MARKS_TRIED, distance_upper_bound=MAX_DISTANCE + _SPACING
        )[1]
        edge = np.sort(self._edge.take(found, mode="clip"), axis=1)
        dx, dy = np.diff(self._x)[edge, 0], np.diff(self._y)[edge, 0]
        east, north = x[:, None] - self._x[edge, 0], y[:, None] - self._y[edge, 0]
        share = nearest_share(east, north, dx, dy)
        metres = np.hypot(east - share * dx, north - share * dy)
        metres[(metres > MAX_DISTANCE) | (np.diff(edge, prepend=-1) == 0)] = np.inf
        best = np.argsort(metres, axis=1, kind="stable")[:, :_CHOICES]
        return [np.take_along_axis(column, best, axis=1) for column in (edge, share, metres)]
