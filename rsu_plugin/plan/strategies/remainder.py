"""What is left to decide once existing units and barred zones are taken out."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...base.arrays import Array
from .problem import Problem


@dataclass(frozen=True)
class Remainder:
    """The open zones, and the uncovered vehicles that visit any."""

    #: (vehicles, zones), with a 1 for every visit.
    matrix: sparse.csr_matrix
    #: The weight of each row's vehicle.
    weight: Array
    zones: Array
    prices: Array
    #: The vehicles that the existing units cover.
    covered: int

    @classmethod
    def of(cls, problem: Problem) -> Remainder:
        """Return what is left to decide of a problem that has the visits."""
        visits, limits = problem.visits.gathered(), problem.limits
        uncovered = ~visits.covered_by(limits.existing)
        zones = np.flatnonzero(limits.open_after([]))
        matrix = visits.matrix()[:, zones]
        weight = visits.weights().astype(float)
        kept = uncovered & (np.diff(matrix.indptr) > 0) & (weight > 0)
        covered = visits.weight_of(np.flatnonzero(~uncovered))
        return cls(matrix[kept], weight[kept], zones, limits.prices[zones], covered)
