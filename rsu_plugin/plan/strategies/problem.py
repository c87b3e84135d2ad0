"""What a strategy is given, and what it gives back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Callable

import numpy as np

from ...base.arrays import Array
from ...base.settings import Goal
from ...flows.coverage import Gauge, coverage_after_each, estimated, measured, measured_after
from ...flows.flows import Flows
from ...visits.groups import Groups
from ...visits.service import Service
from ...visits.traffic import Traffic
from ...visits.visits import Visits
from .limits import Limits


@dataclass(frozen=True)
class Problem:
    """The traffic as far as it is known, and the limits to keep to.

    Where vehicles have weights, every number of vehicles here is their weight.
    """

    flows: Flows
    limits: Limits
    #: The visits of each vehicle, or None where there are only aggregates.
    traced: Traffic | None = None
    #: Seconds that a search may take.
    time_limit: float = 0
    #: The level of service to meet, or None if one contact covers a vehicle.
    service: Service | None = None
    #: On a grid, the zones round a zone.
    neighbours: Callable[[int], Array] | None = None
    #: For the robust strategy, the chance from 0 to 1 that one pass of a unit works.
    pass_success: float = Goal.pass_success / 100
    groups: Groups | None = None

    @classmethod
    def of_visits(cls, visits: Traffic, limits: Limits, time_limit: float = 0) -> Problem:
        """Make a problem in which the visits of every vehicle are known."""
        return cls(Flows.from_visits(visits), limits, visits, time_limit)

    @property
    def visits(self) -> Traffic:
        """The traffic, for a strategy that must see each vehicle."""
        if self.traced is None:
            raise TypeError("aggregates have no visits")
        return self.traced

    @property
    def is_weighted(self) -> bool:
        """Whether the vehicles have weights."""
        return self.traced is not None and self.traced.is_weighted

    @cached_property
    def weights(self) -> Array:
        """The weight of each vehicle."""
        return self.visits.per_vehicle(Visits.weights)

    def within(self, **limits: Any) -> Problem:
        """Return the same problem with some limits changed."""
        return replace(self, limits=replace(self.limits, **limits))

    def of_vehicles(self, vehicles: Array) -> Problem:
        """Return the same problem for these vehicles alone, in this machine's memory.

        The target stays the same share of the vehicles.
        """
        visits = self.visits.of_vehicles(vehicles).gathered()
        service = self.service and self.service.of_vehicles(vehicles)
        target = self.limits.target and self.limits.target * (visits.total / self.visits.total)
        some = replace(self, flows=Flows.from_visits(visits), traced=visits, service=service)
        return replace(some, groups=self.groups and self.groups.of_vehicles(vehicles)).within(
            target=target
        )

    def unweighted(self) -> Problem:
        """Return the same problem with each vehicle counted once."""
        if not self.is_weighted:
            return self
        visits = self.visits.weighted(None)
        return replace(self, flows=Flows.from_visits(visits), traced=visits)

    def gauge(self) -> Gauge:
        """Return a gauge of coverage by one contact: measured on visits, or else estimated."""
        return estimated(self.flows) if self.traced is None else measured(self.traced)

    def readings(self, zones: Sequence[int]) -> Array:
        """Return the vehicles covered after each of these zones. Zone -1 adds none."""
        if self.service is None and self.traced is not None:
            return measured_after(self.traced, zones)
        if self.service is None:
            return coverage_after_each(self.gauge(), zones)
        return coverage_after_each(
            _at_level(self.service.in_zones(self.flags(zones)), self.weights), zones
        )

    def covered(self, zones: Sequence[int]) -> float:
        """Count the vehicles that these zones and the existing units cover."""
        zones = [*self.limits.existing, *zones]
        if self.service is None:
            return float(self.readings(zones).max(initial=0))
        return int(self.weights[self.served(zones)].sum())

    def served(self, zones: Sequence[int]) -> Array:
        """Flag the vehicles that these zones cover."""
        chosen = self.flags(zones)
        if self.service is not None:
            return self.service.in_zones(chosen).meets(chosen)
        return self.visits.per_vehicle(Visits.covered_by, np.flatnonzero(chosen).tolist())

    def within_reach(self) -> Array:
        """Flag the vehicles that would be covered if every allowed zone had a unit."""
        return self.served([*self.limits.existing, *np.flatnonzero(self.limits.allowed).tolist()])

    def flags(self, zones: Sequence[int]) -> Array:
        """Tell for each zone whether it is one of these."""
        return np.isin(np.arange(len(self.limits.allowed)), zones)


def _at_level(service: Service, weights: Array) -> Gauge:
    chosen, met = np.zeros(service.stays.zone_count, dtype=bool), np.zeros(len(weights), dtype=bool)
    count = 0
    while True:
        zone = yield count
        chosen[zone] = True
        vehicles = service.stays.visitors(zone)
        vehicles = vehicles[~met[vehicles]]
        met[vehicles] = service.meets(chosen, vehicles)
        count += int(weights[vehicles[met[vehicles]]].sum())


@dataclass(frozen=True)
class Choice:
    """The new zones in placement order, by the strategies' numbers."""

    zones: list[int]
    #: Whether a search has proved that no plan is better. None if none was made.
    proven: bool | None = None
