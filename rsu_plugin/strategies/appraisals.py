"""The strategies that choose one zone at a time.

Each is a generator that yields what every zone is now worth, and is sent the zone that was chosen.
"""

from __future__ import annotations

from collections.abc import Generator

import numpy as np

from ..arrays import Array
from ..flows import Flows
from ..visits import Visits

Appraisal = Generator[Array, int, None]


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
    """Subtract only the shared vehicles that no earlier unit has taken already."""
    density = np.maximum(flows.density, 1)
    residual = flows.density.astype(float)
    taken: list[tuple[Array, Array, float]] = []
    while True:
        x = yield residual
        shared = flows.shared(x)
        near = np.flatnonzero(shared)
        pair, left = shared[near], shared[near].copy()
        for zones, counts, own in taken:
            row = np.zeros(len(shared))
            row[zones] = counts
            if row[x] > 0:
                with_x, with_i = row[x], row[near]
                triple = np.maximum.reduce(
                    [
                        with_x * with_i / own,
                        with_x * pair / density[x],
                        with_i * pair / density[near],
                    ]
                )
                left -= np.minimum(triple, np.minimum(np.minimum(with_x, with_i), pair))
        left = left.clip(0, np.minimum(residual[near], residual[x]))
        taken.append((near, left, max(residual[x], 1e-9)))
        residual = residual.copy()
        residual[near] -= left
        residual[x] = 0


def greedy(visits: Visits) -> Appraisal:
    """MCP-g: a zone is worth its vehicles that are not yet covered."""
    uncovered = visits.density
    covered = np.zeros(visits.vehicles, dtype=bool)
    while True:
        vehicles, _ = visits.visitors((yield uncovered))
        uncovered = uncovered - visits.density_of(vehicles[~covered[vehicles]])
        covered[vehicles] = True
