"""FPF+: a better estimate from the same aggregates."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...base.arrays import Array
from ...flows.flows import ZERO_PIVOT, Flows
from .problem import Method
from .stepwise import Scores, by_flow_scores


def fpf_plus(flows: Flows) -> Scores:
    """The geometric mean of two estimates of the uncovered vehicles, which err in opposite ways.

    With `C = F + F.T` and `M` on its diagonal, and the chosen zones `S`:
    independence, `M[i] * prod(1 - C[i,s] / M[i])`, takes shared traffic off too often;
    least squares, `M[i] - C[i,S] @ inv(C[S,S]) @ M[S]`, too seldom.
    """
    density = np.maximum(flows.density, 1)
    independent = least_squares = flows.density.astype(float)
    factor: list[Array] = []  # the Cholesky factor of C, one column a chosen zone
    while True:
        x = yield np.sqrt(np.maximum(independent, 0) * np.maximum(least_squares, 0))
        shared = flows.shared(x)
        independent = independent * (1 - shared / density)
        net = shared - sum(column[x] * column for column in factor)
        if net[x] > ZERO_PIVOT * density[x]:
            least_squares = least_squares - net * least_squares[x] / net[x]
            factor.append(net / np.sqrt(net[x]))


METHOD = Method(partial(by_flow_scores, fpf_plus))
