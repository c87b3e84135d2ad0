"""Places and steps on the plane as complex numbers, x + iy, so that one array holds both axes."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Array, nearest_share


def as_columns(places: Array) -> Array:
    """Convert complex positions to rows of x and y, as (places, 2)."""
    return np.column_stack([places.real, places.imag])


def cross(one: Array, other: Array) -> Array:
    """Return the cross products, which are positive where `other` points to the left of `one`."""
    return (np.conj(one) * other).imag


def group_sums(group: Array, places: Array) -> Array:
    """Sum the complex positions of each group."""
    return np.bincount(group, places.real) + 1j * np.bincount(group, places.imag)


def share_along(step: Array, away: Array) -> Array:
    """Return the share, 0 to 1, of each step that is nearest to a point `away` from its start."""
    return nearest_share(away.real, away.imag, step.real, step.imag)


def nearest_on(ends: Array, places: Array) -> Array:
    """Return the point of each segment that is nearest to its place. `ends` is (..., 2)."""
    start, step = ends[..., 0], ends[..., 1] - ends[..., 0]
    return np.asarray(start + step * share_along(step, places - start))
