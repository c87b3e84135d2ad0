"""Once cells are chosen, each unit moves to its cell's main road, where every limit still holds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ..area.positions import Positions
from ..area.zones.cell_roads import NO_SPOTS, CellRoads, Spots
from ..base.feedback import Feedback
from ..files.vector import load_layer
from ..visits.gate_shares import shares_at_gates
from ..visits.study import Study
from .goal import Task, points_inside

if TYPE_CHECKING:
    from .schedule import Stage


@dataclass(frozen=True)
class UnitPoints:
    """For some chosen zones, the spots to which a unit may move."""

    task: Task
    spots: Spots = NO_SPOTS

    @classmethod
    def of(
        cls, task: Task, zones: Sequence[int], study: Study | None, feedback: Feedback
    ) -> UnitPoints:
        """Find the spots in these zones, by a study's traffic or else by the roads' classes."""
        candidates = task.candidates
        grid, district = candidates.zones, candidates.district
        is_area_unknown = candidates.in_area is not None and district is None
        if not (any(grid.placement_box) and candidates.roads and len(zones)) or is_area_unknown:
            return cls(task)
        roads = CellRoads.of(candidates.roads, grid, np.unique(candidates.numbers[list(zones)]))
        if roads is None:
            return cls(task)
        spots = roads.spots(shares_at_gates(study, roads, feedback) if study else None, feedback)
        if district is not None:
            spots = spots.take(district.holds(spots.place.real, spots.place.imag))
        if task.goal.exclude is not None and len(spots.cell):
            exclude = load_layer(task.goal.exclude)
            spots = spots.take(
                ~points_inside(exclude, grid.plane, spots.place.real, spots.place.imag)
            )
        return cls(task, spots)

    def positions(self, zones: Sequence[int]) -> Positions:
        """Return the existing units and then new ones in these zones. Earlier ranks move first."""
        task, existing = self.task, self.task.existing
        numbers = np.append(existing.numbers, task.candidates.numbers[list(zones)])
        x, y = (axis[list(zones)] for axis in task.candidates.points)
        places = np.append(existing.x + 1j * existing.y, x + 1j * y)
        for unit in range(len(existing.numbers), len(numbers)):
            spots = self.spots.of(numbers[unit])
            if task.goal.min_spacing:
                apart = np.abs(spots[:, None] - np.delete(places, unit))
                spots = spots[(apart >= task.goal.min_spacing).all(axis=1)]
            places[unit] = spots[0] if len(spots) else places[unit]
        return Positions(places.real, places.imag, numbers)

    def of_schedule(self, stages: Sequence[Stage], autonomy: float) -> list[Stage]:
        """Give each cell one point for all windows. A unit still at its base stays there."""
        states = [stages[0].before, *(stage.after for stage in stages)]
        # (windows + 1, units)
        places = np.array([state.x + 1j * state.y for state in states])
        cell = np.array([state.numbers for state in states])
        still_at_base = np.logical_and.accumulate(cell == cell[0])
        cell[still_at_base] = -1
        for number in np.unique(cell[cell >= 0]).tolist():
            here = cell == number
            arrives, leaves = here[1:] & ~here[:-1], here[:-1] & ~here[1:]
            ends = np.append(places[:-1][arrives], places[1:][leaves])
            spots = self.spots.of(number)
            spots = spots[~(np.abs(spots[:, None] - ends) > autonomy).any(axis=1)]
            places[here] = spots[0] if len(spots) else places[here]
        moved = [Positions(row.real, row.imag, state.numbers) for row, state in zip(places, states)]
        return [
            replace(stage, before=before, after=after)
            for stage, before, after in zip(stages, moved, moved[1:])
        ]
