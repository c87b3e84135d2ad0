"""What a plan must keep to."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array
from .reach import still_reachable


@dataclass(frozen=True)
class Limits:
    """Planning stops at the first of `units`, `target` and `budget`."""

    #: For each zone, whether a new unit may go there.
    allowed: Array
    #: The zones that have a unit already.
    existing: tuple[int, ...] = ()
    units: int | None = None
    #: Vehicles.
    target: float | None = None
    budget: float | None = None
    cost: Array | None = None
    #: For mobile units, (units, zones): who can get where.
    reach: Array | None = None

    @property
    def prices(self) -> Array:
        """What each zone costs: 1 where there are no costs."""
        return np.ones(len(self.allowed)) if self.cost is None else self.cost

    def spent(self, zones: Sequence[int]) -> float:
        """The price of these zones."""
        return float(self.prices[list(zones)].sum())

    def fits(self, spent: Array | float) -> Array:
        """Whether the budget bears this, forgiving the rounding of 0.1 + 0.2."""
        return np.asarray(spent <= (np.inf if self.budget is None else self.budget * (1 + 1e-12)))

    def open_after(self, chosen: Sequence[int]) -> Array:
        """The zones that can be added to `chosen`."""
        free = self.allowed & (self.units is None or len(chosen) < self.units)
        if self.budget is not None:
            free &= self.fits(self.spent(chosen) + self.prices)
        if self.reach is not None:
            free &= still_reachable(self.reach, chosen)
        free[[*self.existing, *chosen]] = False
        open_zones: Array = free
        return open_zones

    def reached(self, covered: float) -> bool:
        """Whether so many vehicles meet the target."""
        return self.target is not None and covered >= self.target - 1e-9
