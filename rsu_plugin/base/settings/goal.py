"""The settings that say what to plan for."""

from __future__ import annotations

from dataclasses import dataclass

from ..errors import InputError
from ..language import tr
from ..level import Level
from ..strategy import Strategy
from .inputs import LayerInput
from .parameter import Heading, Settings, Type, block, setting

DEFAULT_UNITS = 10
_OPTIONS = {strategy: strategy.label for strategy in Strategy}
_OPTIONS[Strategy.FPF] = tr("FPF (full projection of the flow)")


@block
@dataclass(frozen=True)
class Goal(Settings):
    """What to plan for. Planning stops at the first of `units`, `target` and `budget`.

    A layer is a path, a GeoDataFrame or a `Layer`. Empty is None.
    """

    units: int | None = setting(
        Type.INTEGER,
        tr("Number of new units"),
        tr(
            "The maximum number of units to place. 10 when this, the target and the budget are all "
            "empty."
        ),
        minimum=1,
    )
    strategy: Strategy = setting(
        Type.CHOICE,
        tr("Strategy"),
        tr(
            "How the places are chosen. FPF (full projection of the flow), FPF+ and Densest cells "
            "use only counts of vehicles; of these, FPF+ is usually best. Greedy, Greedy with "
            "swaps and Exact look at every vehicle, and usually cover more. Robust is best "
            "for a small fleet. Adjacent flows is an older method, for comparison."
        ),
        default=Strategy.FPF,
        choices=Strategy,
        options=tuple(_OPTIONS.values()),
    )
    existing: LayerInput | None = setting(
        Type.POINTS,
        tr("Existing units"),
        tr(
            "Units that are already installed. They come first in the output, cost nothing and "
            "count toward coverage."
        ),
        under=Heading.LIMITS,
    )
    target: float | None = setting(
        Type.NUMBER,
        tr("Target coverage (%)"),
        tr(
            "Stop when this share of the vehicles is covered. The strategy tries to reach it with "
            "few units, or at a low cost."
        ),
        minimum=0,
        maximum=100,
        under=Heading.LIMITS,
    )
    budget: float | None = setting(
        Type.NUMBER,
        tr("Budget"),
        tr("The most that the new units may cost together, in the currency of the cost field."),
        minimum=0,
        under=Heading.LIMITS,
    )
    cost_field: str | None = setting(
        Type.FIELD,
        tr("Cost field"),
        tr("What a unit costs at each site. 0 means free; an empty or negative cost is refused."),
        parent="SITES",
        under=Heading.LIMITS,
    )
    exclude: LayerInput | None = setting(
        Type.POLYGONS,
        tr("Excluded areas"),
        tr("No new unit is put inside these polygons. Their vehicles still count."),
        under=Heading.LIMITS,
    )
    time_limit: float = setting(
        Type.NUMBER,
        tr("Time limit of the exact strategy (s)"),
        tr(
            "How long the exact strategy may search. When time runs out it keeps the best plan "
            "found."
        ),
        default=60.0,
        minimum=0,
        under=Heading.LIMITS,
    )
    min_contact: float | None = setting(
        Type.NUMBER,
        tr("Least contact time (s)"),
        tr(
            "A vehicle is covered only if it is in reach of units for at least this long in all, "
            "for example to receive a map update."
        ),
        minimum=0,
        under=Heading.SERVICE,
    )
    min_share: float | None = setting(
        Type.NUMBER,
        tr("Least share of the trip (%)"),
        tr("A vehicle is covered only if it is in reach of units for this share of its trip time."),
        minimum=0,
        maximum=100,
        under=Heading.SERVICE,
    )
    max_wait: float | None = setting(
        Type.NUMBER,
        tr("Longest wait (s)"),
        tr(
            "A vehicle is covered only if it passes a unit, and is never out of reach for longer "
            "than this. The start and the end of its trip count too."
        ),
        minimum=0,
        under=Heading.SERVICE,
    )
    required_field: str | None = setting(
        Type.FIELD,
        tr("Required sites field"),
        tr(
            "Sites with 1 or yes in this field must get a unit, such as crash sites. They count "
            "as new units, and cost money."
        ),
        parent="SITES",
        under=Heading.LIMITS,
    )
    min_spacing: float | None = setting(
        Type.NUMBER,
        tr("Least spacing (m)"),
        tr("No new unit is put nearer than this to another unit, new or existing."),
        minimum=0,
        may_be_zero=True,
        under=Heading.LIMITS,
    )
    pass_success: float = setting(
        Type.NUMBER,
        tr("Chance that a pass works (%)"),
        tr(
            "For the robust strategy: how often a vehicle that passes a unit is taken to reach it. "
            "With less, more vehicles get a second unit. With 100, the plan is Greedy's."
        ),
        default=80.0,
        optional=True,
        minimum=1,
        maximum=100,
        under=Heading.LIMITS,
    )
    group_target: float | None = setting(
        Type.NUMBER,
        tr("Target for every group (%)"),
        tr(
            "Cover this share of the vehicles of every group, such as of every bus line, with few "
            "units or at a low cost. It needs the group field, or a timetable."
        ),
        minimum=0,
        maximum=100,
        under=Heading.SERVICE,
    )

    def __post_init__(self) -> None:
        """Refuse a number that is out of its range, and a budget without costs."""
        super().__post_init__()
        object.__setattr__(self, "strategy", Strategy(self.strategy))
        if self.budget is not None and not self.cost_field:
            raise InputError(tr("BUDGET needs costs. Set SITES and COST_FIELD."))


def level_of(goal: Goal) -> Level | None:
    """Return the level of service, or None if one contact is enough."""
    level = Level(goal.min_contact, goal.min_share, goal.max_wait)
    return None if level == Level() else level


def has_limit(goal: Goal) -> bool:
    """Tell whether the goal has a number of units, a target or a budget."""
    return any(
        limit is not None for limit in (goal.units, goal.target, goal.budget, goal.group_target)
    )
