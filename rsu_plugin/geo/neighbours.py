"""Which things are near one another, or belong together."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..base.arrays import Array


def point_tree(points: Array) -> cKDTree:
    """An index of (points, 2).

    It is scipy's `KDTree`, which before 1.6 is plain Python: far slower, and with fewer options.
    """
    return cKDTree(points, leafsize=10)  # as `KDTree`, since the leaves decide between ties


def nearest_of(points: Array, wanted: Array) -> tuple[Array, Array]:
    """For each wanted point, the distance to the nearest of `points`, and its row."""
    distance, row = point_tree(points).query(wanted)
    return np.asarray(distance), np.asarray(row)


def linked_groups(pairs: Array, count: int) -> Array:
    """A group number for each of so many things, of which these pairs belong together."""
    linked = sparse.coo_matrix((np.ones(len(pairs)), tuple(pairs.T)), (count, count))
    return np.asarray(connected_components(linked, directed=False)[1])
