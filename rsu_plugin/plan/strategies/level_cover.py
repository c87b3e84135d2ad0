"""A set of units that aims at a level of service, with what each zone would add to it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...base.threads import in_parallel
from ...visits.service import LevelGains, Service

#: What one look at some vehicles costs, however few they are, in the work of one stay.
_OVERHEAD = 5000


@dataclass(frozen=True)
class Gains:
    """For each zone, by weight: the vehicles that it would newly cover, and their progress."""

    covered: Array
    progress: Array

    def __add__(self, other: Gains) -> Gains:
        """Both together."""
        return Gains(self.covered + other.covered, self.progress + other.progress)


@dataclass(frozen=True)
class Change:
    """How things would stand with other zones."""

    zones: list[int]
    chosen: Array
    gains: Gains
    #: For the vehicles that it touches.
    all_gains: list[tuple[Array, LevelGains]]


class LevelCover:
    """Only the vehicles that pass a unit are looked at again when it comes or goes."""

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
        self.make(self._change([], fixed, np.flatnonzero(weight)))

    def move_to(self, zones: Sequence[int]) -> None:
        """Have these new units, and no others."""
        self.make(self.change_to(zones))

    def change_to(self, zones: Sequence[int]) -> Change:
        """What that would do."""
        chosen = self._with(zones)
        loses_a_unit, gains_a_unit = np.zeros((2, len(self._met)), dtype=bool)
        for zone in np.flatnonzero(chosen != self._chosen).tolist():
            flags = gains_a_unit if chosen[zone] else loses_a_unit
            flags[self._service.stays.visitors(zone)] = True
        # A vehicle that meets the level before and after has nothing to gain from any zone.
        touched = (loses_a_unit | gains_a_unit) & ~self._met & (self._weight > 0)
        touched[self._lost(chosen, np.flatnonzero(loses_a_unit))] = True
        return self._change(list(zones), chosen, np.flatnonzero(touched))

    def make(self, change: Change) -> None:
        """Carry out a change that was worked out for the present units."""
        self.zones, self._chosen, self.gains = change.zones, change.chosen, change.gains
        for vehicles, gains_toward in change.all_gains:
            self.covered += self._weight[vehicles] @ (1.0 * gains_toward.met - self._met[vehicles])
            self._met[vehicles] = gains_toward.met
            self._gain[gains_toward.rows] = gains_toward.gain
            self._completes[gains_toward.rows] = gains_toward.completes

    def loss(self, zone: int) -> float:
        """The weight of the vehicles that meet the level only with this unit."""
        chosen = self._with([it for it in self.zones if it != zone])
        return float(self._weight[self._lost(chosen, self._service.stays.visitors(zone))].sum())

    def _with(self, zones: Sequence[int]) -> Array:
        chosen = self._fixed.copy()
        chosen[list(zones)] = True
        return chosen

    def _lost(self, chosen: Array, vehicles: Array) -> Array:
        """Those of the vehicles that meet the level now, and would not with the `chosen` zones."""
        vehicles = vehicles[self._met[vehicles]]
        if not len(vehicles):
            return vehicles
        self._count(vehicles, 0.25)
        return vehicles[~self._service.meets(chosen, vehicles)]

    def _change(self, zones: list[int], chosen: Array, vehicles: Array) -> Change:
        def look(block: Array) -> tuple[LevelGains, Gains]:
            self._feedback.check()
            gains_toward = self._service.gains_toward(chosen, block)
            zone, rows = self._service.stays.zone.take(gains_toward.rows), gains_toward.rows
            weight = np.repeat(self._weight[block], gains_toward.visits)
            flips = np.flatnonzero(gains_toward.completes != self._completes.take(rows))
            covered = np.where(gains_toward.completes[flips], weight[flips], -weight[flips])
            progress = weight * (gains_toward.gain - self._gain.take(rows))
            return gains_toward, Gains(
                np.bincount(zone[flips], covered, len(chosen)),
                np.bincount(zone, progress, len(chosen)),
            )

        self._count(vehicles, 1)
        blocks = self._service.blocks(vehicles)
        looks = in_parallel(look, blocks) if len(blocks) > 1 else map(look, blocks)
        all_gains, gains = zip(*looks)
        return Change(zones, chosen, sum(gains, self.gains), list(zip(blocks, all_gains)))

    def _count(self, vehicles: Array, effort: float) -> None:
        starts = self._service.stays.starts
        self.work += int(effort * (starts[vehicles + 1] - starts[vehicles]).sum()) + _OVERHEAD
