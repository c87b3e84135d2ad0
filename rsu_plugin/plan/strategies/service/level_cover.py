"""A set of units that aims at a level of service, with what each zone would add to it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....base.arrays import Array
from ....base.feedback import Feedback
from ....base.threads import in_parallel
from ....visits.service import LevelGains, Service

#: The fixed cost of looking at some vehicles, however few, counted in stays.
_OVERHEAD = 5000


@dataclass(frozen=True)
class Gains:
    """For each zone, by weight: the vehicles that it would newly cover, and their progress."""

    covered: Array
    progress: Array

    def __add__(self, other: Gains) -> Gains:
        """Add two gains, zone by zone."""
        return Gains(self.covered + other.covered, self.progress + other.progress)


@dataclass(frozen=True)
class Change:
    """The state that a `LevelCover` would have with other zones."""

    zones: list[int]
    chosen: Array
    gains: Gains
    #: Each block of the vehicles that the change affects, with its new gains.
    by_block: list[tuple[Array, LevelGains]]


class LevelCover:
    """A set of units and each zone's gain. A change looks only at the vehicles that it affects."""

    def __init__(self, service: Service, weight: Array, fixed: Array, feedback: Feedback) -> None:
        """Start with the units that `fixed` flags. Vehicles of weight 0 are never looked at."""
        self._service, self._weight, self._feedback = service, weight.astype(float), feedback
        self._fixed = self._chosen = fixed
        rows = len(service.stays.zone)
        self._gain, self._completes = np.zeros(rows), np.zeros(rows, dtype=bool)
        self._met = np.zeros(len(weight), dtype=bool)
        self.zones: list[int] = []
        self.gains = Gains(np.zeros(len(fixed)), np.zeros(len(fixed)))
        #: The weight of the vehicles that meet the level.
        self.covered = 0.0
        #: The stays looked at so far. A search stops by this, so that any machine gives one plan.
        self.work = 0
        self.apply(self._change([], fixed, np.flatnonzero(weight)))

    def move_to(self, zones: Sequence[int]) -> None:
        """Replace the new units with units in these zones."""
        self.apply(self.change_to(zones))

    def change_to(self, zones: Sequence[int]) -> Change:
        """Work out the change to units in these zones, without making it."""
        chosen = self._with(zones)
        loses_a_unit, gains_a_unit = np.zeros((2, len(self._met)), dtype=bool)
        for zone in np.flatnonzero(chosen != self._chosen).tolist():
            flags = gains_a_unit if chosen[zone] else loses_a_unit
            flags[self._service.stays.visitors(zone)] = True
        # A vehicle that meets the level before and after has nothing to gain from any zone.
        touched = (loses_a_unit | gains_a_unit) & ~self._met & (self._weight > 0)
        touched[self._lost(chosen, np.flatnonzero(loses_a_unit))] = True
        return self._change(list(zones), chosen, np.flatnonzero(touched))

    def apply(self, change: Change) -> None:
        """Carry out a change that was worked out for the present units."""
        self.zones, self._chosen, self.gains = change.zones, change.chosen, change.gains
        for vehicles, found in change.by_block:
            self.covered += self._weight[vehicles] @ (1.0 * found.met - self._met[vehicles])
            self._met[vehicles] = found.met
            self._gain[found.rows] = found.gain
            self._completes[found.rows] = found.completes

    def loss(self, zone: int) -> float:
        """Return the weight of the vehicles that meet the level only with this unit."""
        chosen = self._with([other for other in self.zones if other != zone])
        return float(self._weight[self._lost(chosen, self._service.stays.visitors(zone))].sum())

    def _with(self, zones: Sequence[int]) -> Array:
        chosen = self._fixed.copy()
        chosen[list(zones)] = True
        return chosen

    def _lost(self, chosen: Array, vehicles: Array) -> Array:
        """Return those vehicles that meet the level now, and would not with the `chosen` zones."""
        vehicles = vehicles[self._met[vehicles]]
        if not len(vehicles):
            return vehicles
        self._add_work(vehicles, 0.25)
        return vehicles[~self._service.meets(chosen, vehicles)]

    def _change(self, zones: list[int], chosen: Array, vehicles: Array) -> Change:
        def look(block: Array) -> tuple[LevelGains, Gains]:
            self._feedback.check()
            found = self._service.level_gains(chosen, block)
            zone, rows = self._service.stays.zone.take(found.rows), found.rows
            weight = np.repeat(self._weight[block], found.visits)
            flips = np.flatnonzero(found.completes != self._completes.take(rows))
            covered = np.where(found.completes[flips], weight[flips], -weight[flips])
            progress = weight * (found.gain - self._gain.take(rows))
            return found, Gains(
                np.bincount(zone[flips], covered, len(chosen)),
                np.bincount(zone, progress, len(chosen)),
            )

        self._add_work(vehicles, 1)
        blocks = self._service.blocks(vehicles)
        looks = in_parallel(look, blocks) if len(blocks) > 1 else map(look, blocks)
        by_block, gains = zip(*looks)
        return Change(zones, chosen, sum(gains, self.gains), list(zip(blocks, by_block)))

    def _add_work(self, vehicles: Array, effort: float) -> None:
        starts = self._service.stays.starts
        self.work += int(effort * (starts[vehicles + 1] - starts[vehicles]).sum()) + _OVERHEAD
