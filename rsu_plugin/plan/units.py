"""Units: a plan as points in placement order, with what each one adds."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from ..area.plan_record import PlanRecord, origin_fields, units_layer
from ..area.positions import Positions
from ..base.arrays import Array
from ..base.language import tr
from ..geo.layer import Layer, run_suffix, with_further_fields
from .goal import Task
from .plan import Plan
from .unit_points import UnitPoints


@dataclass(frozen=True)
class Units:
    """The units of a plan: the existing ones, and then the new ones."""

    task: Task
    layer: Layer
    at: Positions
    #: Each unit's zone among the candidates; -1 for none.
    zones: Array
    #: The vehicles covered, and their percent (by weight, if any) where the total is known.
    covered: float
    coverage: float | None

    @property
    def numbers(self) -> Array:
        """Each unit's zone among all zones; -1 for none."""
        return self.at.numbers

    def with_checks(self, *figures: pd.DataFrame) -> Units:
        """Return the units with further fields, which tell how sure the plan is."""
        return replace(self, layer=with_further_fields(self.layer, pd.concat(figures, axis=1)))

    @cached_property
    def served(self) -> Array:
        """Which of the counted vehicles are covered. It needs the traces."""
        return self.task.problem.served(self.zones.tolist())

    def with_strategy(self, text: str, plans: int) -> str:
        """Put the strategy before a message on these units, if there are several plans."""
        strategy = PlanRecord.of(self.layer).strategy
        return text if plans == 1 or strategy is None else f"{strategy.title}. {text}"

    def footprints(self) -> Layer:
        """Return the units' layer with the area that each one covers in place of its point."""
        placed = self.numbers >= 0
        shapes = self.task.candidates.zones.footprints(self.numbers[placed])
        return replace(
            self.layer,
            name=tr("Footprints") + run_suffix(self.layer.name),
            table=self.layer.table[placed],
            shapes=shapes,
        )


def make_units(task: Task, plan: Plan | None, points: UnitPoints | None = None) -> Units:
    """Make the existing units and those of the plan, if any. `points` moves them in their cells."""
    candidates, existing, problem = task.candidates, task.existing, task.problem
    flows, new = problem.flows, np.array(plan.zones if plan else [], dtype=np.int64)
    at = (points or UnitPoints(task)).positions(new.tolist())
    numbers, zones = at.numbers, candidates.index_of(at.numbers)
    is_new = np.arange(len(zones)) >= len(existing.numbers)
    readings, counting = problem.readings(zones.tolist()), problem.unweighted()
    counts = readings if counting is problem else counting.readings(zones.tolist())
    covered = np.rint(counts).astype(np.int64)
    percent = 100 * readings / (flows.vehicles or np.nan)

    # A later round has counted the vehicles of the earlier units.
    is_measured = (problem.traced is not None) | (~is_new & (flows.earlier is not None))
    identity = candidates.zones.identify(numbers)
    table = pd.DataFrame(
        {
            "rank": np.arange(1, len(zones) + 1),
            identity.columns[0]: identity.iloc[:, 0],
            "vehicles": np.append(counting.flows.density, 0)[zones],
            "new_veh": np.diff(covered, prepend=0),
            "cum_veh": covered,
            "cover_pct": percent,
            **origin_fields(is_measured, task.basis, plan.strategy if plan else None),
            "existing": (~is_new).astype(np.int64),
        }
    )
    if flows.earlier is not None:
        table = _in_later_round(table, len(existing.numbers))
    if problem.limits.cost is not None:
        table["cost"] = np.append(np.zeros(len(existing.numbers)), problem.limits.cost[new])
        table["cum_cost"] = table["cost"].cumsum().round(8)
    layer = units_layer(tr("Roadside units"), table, candidates, at, identity.iloc[:, 1:])
    coverage = float(percent.max(initial=0)) if flows.vehicles else None
    return Units(task, layer, at, zones, float(counts.max(initial=0)), coverage)


def _in_later_round(table: pd.DataFrame, earlier: int) -> pd.DataFrame:
    """Put NULL for what a round cannot tell. Of the earlier units it knows only their total.

    It has not seen all the vehicles of any zone, so what it counted is given under another name.
    """
    rank = table["rank"]
    counts = table[["vehicles", "new_veh", "cum_veh"]].astype("Int64")
    return table.assign(
        vehicles=counts["new_veh"].where((rank == 1) & (earlier == 1)),
        new_veh=counts["new_veh"].where((rank > earlier) | (earlier == 1)),
        cum_veh=counts["cum_veh"].where(rank >= earlier),
        cover_pct=table["cover_pct"].where(rank >= earlier),
        round_veh=counts["vehicles"].where(rank > earlier),
    )
