"""FPF+: a better estimate from the same aggregates."""

from __future__ import annotations

import numpy as np

from ...flows.flows import ZERO_PIVOT, Flows
from .stepwise import Scores


def fpf_plus(flows: Flows) -> Scores:
    """Score a zone by the geometric mean of two estimates of its uncovered vehicles.

    They err in opposite ways. With `C = F + F.T` and `M` on its diagonal, and the chosen zones `S`:
    independence, `M[i] * prod(1 - C[i,s] / M[i])`, takes shared traffic off too often;
    least squares, `M[i] - C[i,S] @ inv(C[S,S]) @ M[S]`, too seldom.
    """
    density = np.maximum(flows.density, 1)
    independent = least_squares = flows.density.astype(float)
    # The Cholesky factor of C, transposed. Its first `rank` rows are in use, one a chosen zone.
    factor, rank = np.empty((16, len(density))), 0
    while True:
        x = yield np.sqrt(np.maximum(independent, 0) * np.maximum(least_squares, 0))
        shared = flows.shared(x)
        independent = independent * (1 - shared / density)
        # Not `@`, which rounds equal columns differently, and so would break ties by chance.
        net = shared - np.einsum("s,si->i", factor[:rank, x], factor[:rank])
        if net[x] > ZERO_PIVOT * density[x]:
            least_squares = least_squares - net * least_squares[x] / net[x]
            if rank == len(factor):
                factor = np.pad(factor, ((0, rank // 4), (0, 0)))
            factor[rank], rank = net / np.sqrt(net[x]), rank + 1
