"""The limits that a plan must keep to."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Array
from .assignment import still_reachable
from .spacing import Spacing


@dataclass(frozen=True)
class Limits:
    """The limits of a plan. Planning stops at the first of `units`, `target` and `budget`."""

    #: For each zone, whether a new unit may go there.
    allowed: Array
    #: The zones that have a unit already.
    existing: tuple[int, ...] = ()
    units: int | None = None
    #: The vehicles to cover, or their weight.
    target: float | None = None
    budget: float | None = None
    cost: Array | None = None
    #: For mobile units, (units, zones): who can get where.
    reach: Array | None = None
    #: The zones that must get a new unit. Strategies see the limits `after_required`.
    required: tuple[int, ...] = ()
    spacing: Spacing | None = None
    #: The percent of every group of vehicles to cover.
    group_target: float | None = None

    def after_required(self) -> Limits:
        """Return the limits that are left once the required units are placed and paid for."""
        if not self.required:
            return self
        budget = self.budget and max(self.budget * (1 + 1e-13) - self.spent(self.required), 0)
        return replace(
            self,
            allowed=self.open_after(self.required),
            existing=(*self.existing, *self.required),
            units=self.units and self.units - len(self.required),
            budget=budget,
            required=(),
        )

    @property
    def prices(self) -> Array:
        """What each zone costs: 1 where there are no costs."""
        return np.ones(len(self.allowed)) if self.cost is None else self.cost

    @property
    def divisors(self) -> Array:
        """The prices to divide worth by. Free sites come first, and among them worth decides."""
        return np.maximum(self.prices, 1e-12 * (self.prices.max(initial=0) or 1))

    def spent(self, zones: Sequence[int]) -> float:
        """Return the total price of these zones."""
        return float(self.prices[list(zones)].sum())

    def fits(self, spent: Array | float) -> Array:
        """Tell whether this sum is within the budget, allowing for the rounding of 0.1 + 0.2."""
        return np.asarray(spent <= (np.inf if self.budget is None else self.budget * (1 + 1e-12)))

    def open_after(self, chosen: Sequence[int]) -> Array:
        """Flag the zones that can be added to `chosen`."""
        free = self.allowed & (self.units is None or len(chosen) < self.units)
        if self.budget is not None:
            free &= self.fits(self.spent(chosen) + self.prices)
        if self.reach is not None:
            free &= still_reachable(self.reach, chosen)
        if self.spacing is not None:
            free[self.spacing.near(chosen)] = False
        free[[*self.existing, *chosen]] = False
        return free

    def reached(self, covered: float) -> bool:
        """Tell whether this many vehicles meet the target."""
        return self.target is not None and covered >= self.target - 1e-9

    def merit(self, zones: Sequence[int], covered: float) -> tuple[bool, float, float]:
        """Rate a plan, the higher the better: below the target by coverage, and then by price."""
        saved = -round(self.spent(zones), 9)
        return (True, saved, covered) if self.reached(covered) else (False, covered, saved)
