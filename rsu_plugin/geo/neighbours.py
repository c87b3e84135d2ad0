"""Nearest-neighbour search, and groups of linked items."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..base.arrays import Array


def point_tree(points: Array) -> cKDTree:
    """Build a k-d tree of points, which are given as (points, 2).

    It is a `cKDTree`, since scipy's `KDTree` before 1.6 is plain Python, slow and has few options.
    """
    return cKDTree(points, leafsize=10)  # as `KDTree`, since the leaves decide between ties


def nearest_of(points: Array, wanted: Array) -> tuple[Array, Array]:
    """Find the nearest of `points` to each wanted point. Return its distance and its row."""
    distance, row = point_tree(points).query(wanted)
    return np.asarray(distance), np.asarray(row)


def linked_groups(pairs: Array, count: int) -> Array:
    """Label `count` items, so that items linked by these pairs share a label."""
    linked = sparse.coo_matrix((np.ones(len(pairs)), tuple(pairs.T)), (count, count))
    return np.asarray(connected_components(linked, directed=False)[1])
