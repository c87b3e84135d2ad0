"""Mobile units: a set of zones is possible only if each can be given a unit of its own."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from ...base.arrays import Array


def still_reachable(reach: Array, chosen: Sequence[int]) -> Array:
    """Flag the zones that can be added to `chosen`. `reach` is (units, zones): who gets where.

    A unit is spare if it has no zone, or if a spare unit can take over the one that it has.
    """
    from scipy.sparse.csgraph import maximum_bipartite_matching  # slow to import

    serves = reach[:, list(chosen)]
    unit_of = maximum_bipartite_matching(sparse.csr_matrix(serves), perm_type="row")
    spare = ~np.isin(np.arange(len(reach)), unit_of)
    while True:
        relieved = unit_of[serves[spare].any(axis=0)]
        if spare[relieved].all():
            return np.asarray(reach[spare].any(axis=0))
        spare[relieved] = True
