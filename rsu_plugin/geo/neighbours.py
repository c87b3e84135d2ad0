"""Finding the points near a point."""

from __future__ import annotations

from scipy.spatial import cKDTree

from ..base.arrays import Array


def point_tree(points: Array) -> cKDTree:
    """An index of (points, 2).

    It is scipy's `KDTree`, which before 1.6 is plain Python: far slower, and with fewer options.
    """
    return cKDTree(points, leafsize=10)  # as `KDTree`, since the leaves decide between ties
