"""The tool that plans roadside units with differential privacy."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr, tr_later
from ..base.settings import Area, Fill, Goal, Traces
from ..base.settings.parameter import Parameter, Type
from .common import checks
from .common import parameters as shared
from .common.parameters import SETTINGS, settings
from .common.tool import Group, Tool, describe_result

if TYPE_CHECKING:
    from ..geo.layer import Layer


def _check_privacy(traces: Traces, area: Area) -> None:
    """Refuse what would break the guarantee of a private plan."""
    if area.roads is None and area.grid is None and area.sites is None:
        raise InputError(
            tr(
                "A private plan needs ROADS, GRID or SITES, because a grid that is laid over the "
                "traces would show where they end."
            )
        )
    if traces.fill == Fill.ROADS:
        raise InputError(
            tr(
                "A private plan cannot follow the roads between fixes, because one vehicle's route "
                "would then depend on the others. Choose another option for FILL."
            )
        )
    if traces.max_stop is not None:
        raise InputError(
            tr(
                "A private plan cannot use MAX_STOP, because one trip would then decide where "
                "another ends. Leave it empty."
            )
        )


TOOL = Tool(
    id="planprivately",
    command="plan-privately",
    group=Group.PLAN,
    title=tr("Plan roadside units privately"),
    about=(
        tr(
            "For the owner of the traces: makes a plan that can be handed on, because it says "
            "almost nothing about any one vehicle (differential privacy)."
        ),
        tr(
            "The plan is drawn at random, and strongly favours busy places. With tens of thousands "
            "of vehicles it covers nearly as many as Greedy. A small fleet pays more: with a few "
            "hundred vehicles and a small epsilon, some units may land where no vehicle drives."
        ),
        tr(
            "Run it once, and hand on only the units. The log is not private, and each further run "
            "adds its epsilon. The other layers must not have been made from the same traces."
        ),
    ),
    example="TRACE_FILES=fixes.csv ROADS=roads.gpkg UNITS=10 EPSILON=1 OUTPUT=units.gpkg",
    keywords=tr_later(
        "placement, coverage, differential privacy, anonymous, data protection, gdpr, gps"
    ),
    declared=(
        *shared.TRACES,
        SETTINGS["UNITS"].but(help=tr("How many new units to place. 10 when empty.")),
        Parameter(
            "EPSILON",
            Type.NUMBER,
            tr("Privacy (epsilon)"),
            tr(
                "How much one vehicle can change the plan. At 1, any plan is at most 2.7 times "
                "more or less likely with that vehicle than without it. At 0.1 it is 1.1 times. A "
                "smaller value is more private and covers less, above all for a small fleet."
            ),
            default=1.0,
            minimum=0,
            maximum=100,
        ),
        *shared.AREA,
        shared.ROADS.but(
            help=tr(
                "Every cell that a road crosses is a candidate. Give roads, a grid or sites that "
                "were not made from these traces."
            )
        ),
        *settings("EXISTING", "EXCLUDE"),
        shared.UNITS_OUT.but(
            help=tr("The units in placement order, with no count. This is what you hand on.")
        ),
    ),
    checks=(_check_privacy, checks.traces, checks.zones),
    refuses={
        ("TARGET", "BUDGET"): tr_later(
            "A private plan has no TARGET and no BUDGET. Give the number of UNITS."
        ),
        (*shared.LEVELS, *shared.WEIGHTS): tr_later(
            "A private plan takes no weights and no level of service, because its guarantee "
            "rests on counting each vehicle once. Leave WEIGHT_FIELD, WEIGHTS, MIN_CONTACT, "
            "MIN_SHARE and MAX_WAIT empty."
        ),
        ("REQUIRED_FIELD", "MIN_SPACING"): tr_later(
            "A private plan takes no REQUIRED_FIELD and no MIN_SPACING. Give the sites that "
            "must have a unit as EXISTING."
        ),
    },
)


@describe_result(TOOL.declared)
@dataclass(frozen=True)
class PrivateResult:
    """What `plan_privately` returns."""

    output: Layer


@TOOL.runs
def plan_privately(
    traces: Traces,
    area: Area,
    goal: Goal,
    *,
    epsilon: float = TOOL.takes["EPSILON"].default,
    feedback: Feedback = LOGGED,
) -> PrivateResult:
    """Place roadside units so that the plan is differentially private for any one vehicle.

    The log and the errors are not private. Each run gives another plan, and runs add their epsilon.
    """
    from ..flows.flows import Flows
    from ..outputs.private_units import log_private_plan, private_units, warn_of_own_outputs
    from ..plan.goal import Task
    from ..plan.private import private_plan, with_every_zone
    from .common.captions import Captions, describe_goal
    from .common.opening import begin

    with begin(TOOL, traces, area, goal, feedback) as run:
        warn_of_own_outputs(run.area, run.goal, feedback)
        study = with_every_zone(run.read(until=0.8, private=True), run.area)
        task = Task.of_flows(run.goal, study.candidates, Flows.from_visits(study.visits), feedback)
        chosen = private_plan(study.visits, task.problem.limits, epsilon, feedback.part(0.8, 1))
    covered = replace(task.problem, traced=study.visits).covered(chosen)
    log_private_plan(len(chosen), 100 * covered / study.visits.vehicles, epsilon, traces, feedback)
    if len(chosen) < (run.goal.units or 0):
        feedback.warn(tr("There are only {count:,} places for a new unit.", count=len(chosen)))
    # From the public settings alone: not even the name of the traces goes into the metadata.
    captions = Captions.of(TOOL, area, run.goal, EPSILON=epsilon, STRATEGY=None, TIME_LIMIT=None)
    detail = describe_goal(run.goal, tr("private"))
    return PrivateResult(captions.on(private_units(task, chosen, epsilon, feedback), detail))
