"""The strategies that choose one zone at a time.

Each is a generator that yields what every zone is now worth, and is sent the zone that was chosen.
"""

from __future__ import annotations

from collections.abc import Generator

import numpy as np

from ...base.arrays import Array
from ...flows.flows import Flows
from ...visits.visits import Visits

Appraisal = Generator[Array, int, None]
#: A zone with a smaller share of its vehicles left follows from the chosen ones, and is skipped.
ZERO_PIVOT = 1e-7


def densest(flows: Flows) -> Appraisal:
    """MCP-kp: a zone is worth its vehicles, whatever else is chosen."""
    while True:
        yield flows.density


def fpf(flows: Flows) -> Appraisal:
    """Full projection of the flow: `R[i] = max(0, R[i] * (1 - P[i,x]) - r * P[x,i])`."""
    density = np.maximum(flows.density, 1)
    residual = flows.density.astype(float)
    while True:
        x = yield residual
        onward, arriving = flows.through(x)
        to_x, from_x = arriving / density, onward / density[x]  # P[:, x] and P[x, :]
        residual = np.maximum(0, residual * (1 - to_x) - residual[x] * from_x)
        residual[x] = 0


def fpf_plus(flows: Flows) -> Appraisal:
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


def greedy(visits: Visits) -> Appraisal:
    """MCP-g: a zone is worth its vehicles that are not yet covered."""
    uncovered = visits.density
    covered = np.zeros(visits.vehicles, dtype=bool)
    while True:
        vehicles, _ = visits.visitors((yield uncovered))
        uncovered = uncovered - visits.density_of(vehicles[~covered[vehicles]])
        covered[vehicles] = True
