"""Full projection of the flow (FPF), the paper's method."""

from __future__ import annotations

import numpy as np

from ...flows.flows import Flows
from .stepwise import Scores


def fpf(flows: Flows) -> Scores:
    """Score the zones by FPF: `R[i] = max(0, R[i] * (1 - P[i,x]) - r * P[x,i])`."""
    density = np.maximum(flows.density, 1)
    residual = flows.density.astype(float)
    while True:
        x = yield residual
        onward, arriving = flows.through(x)
        to_x, from_x = arriving / density, onward / density[x]  # P[:, x] and P[x, :]
        residual = np.maximum(0, residual * (1 - to_x) - residual[x] * from_x)
        residual[x] = 0
