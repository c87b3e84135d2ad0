"""The main tool, which plans roadside units from traces."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from ..base.feedback import LOGGED, Feedback
from ..base.language import tr, tr_later
from ..base.settings import Area, FilePath, Goal, Traces, level_of
from ..base.settings.parameter import Parameter, Type
from .common import checks
from .common import parameters as shared
from .common.tool import Group, Tool, describe_result

if TYPE_CHECKING:
    from ..geo.layer import Layer


TOOL = Tool(
    id="plan",
    command="plan",
    group=Group.PLAN,
    title=tr("Plan roadside units"),
    about=(
        tr("Places roadside units so that the most distinct vehicles pass one. Start here."),
        tr(
            "Give GPS traces, as a layer or as files, and the roads if you have them. The units "
            "arrive in placement order, each with the vehicles that it adds and the coverage so "
            "far. Quote the expected coverage: it is what other vehicles get, and with a small "
            "fleet that is less than the traces show."
        ),
        tr(
            "Units go in grid cells, or on your candidate sites if you give some. The radio range "
            "and the buildings apply only to sites. If you set no number and no other limit, 10 "
            "units are placed."
        ),
        tr(
            "A target coverage, a budget, existing units, a level of service and a time period are "
            "under Advanced Parameters. Rest the pointer on an input to read its help."
        ),
    ),
    example="TRACE_FILES=fixes.csv ROADS=roads.gpkg UNITS=10 OUTPUT=units.gpkg",
    keywords=tr_later(
        "placement, deployment, gps, trajectories, floating car data, maximum coverage, "
        "facility location, traffic signals, traffic lights, budget, costs, level of service, "
        "range, buildings"
    ),
    declared=(
        *shared.TRACES,
        *shared.GOAL,
        *shared.AREA,
        *shared.SERVICE,
        shared.SETTINGS["GROUP_TARGET"],
        shared.TITLE,
        shared.MIN_COUNT,
        shared.FOLDS,
        shared.UNITS_OUT,
        shared.FOOTPRINTS,
        shared.PER_GROUP,
        shared.DENSITY,
        shared.MIGRATION,
        shared.REPORT,
        shared.COVERAGE,
        shared.VEHICLES,
        shared.UPPER_BOUND,
        Parameter(
            "EXPECTED_COVERAGE",
            Type.FIGURE,
            tr("Expected coverage (%)"),
            tr(
                "What the plan covers of other vehicles from the same traffic: the figure to "
                "quote. NULL for simulated or scheduled traffic, and for fewer than 20 vehicles."
            ),
        ),
        *(
            Parameter(
                name,
                Type.FIGURE,
                label,
                tr("An end of the interval that holds the truth in at least 9 of 10 samples."),
            )
            for name, label in (
                ("EXPECTED_LOW", tr("Expected coverage, at least (%)")),
                ("EXPECTED_HIGH", tr("Expected coverage, at most (%)")),
            )
        ),
        shared.WORST_GROUP,
    ),
    checks=(checks.traces, checks.zones, checks.rasters, checks.folds),
)


@describe_result(TOOL.declared)
@dataclass(frozen=True)
class PlanResult:
    """What `plan` returns."""

    output: Layer
    coverage: float
    vehicles: int
    upper_bound: float | None
    footprints: Layer
    expected_coverage: float | None = None
    expected_low: float | None = None
    expected_high: float | None = None
    per_group: Layer | None = None
    worst_group: float | None = None


@TOOL.runs
def plan(
    traces: Traces,
    area: Area,
    goal: Goal,
    *,
    density: FilePath | None = None,
    migration: FilePath | None = None,
    min_count: int = shared.MIN_COUNT.default,
    report: FilePath | None = None,
    feedback: Feedback = LOGGED,
    title: str | None = None,
    folds: int | None = None,
) -> PlanResult:
    """Place roadside units so that the most distinct vehicles pass one."""
    from ..flows.flows import Flows
    from ..outputs.aggregates import RasterOutputs
    from ..outputs.classes import log_classes
    from ..outputs.expected_coverage import log_expected
    from ..outputs.outcome_log import log_outcome
    from ..outputs.per_group import log_groups, per_group, worst_of
    from ..plan.goal import Task
    from ..plan.plan import bound_for, make_plan
    from ..plan.unit_points import UnitPoints
    from ..plan.units import make_units
    from ..validation.baselines import log_baselines
    from ..validation.cross_validation import CrossValidation
    from ..validation.depots import warn_of_depots
    from ..validation.disc_claim import disc_claims
    from ..validation.failures import failures_of
    from ..visits.contacts import find_contacts
    from .common.captions import describe_goal
    from .common.opening import begin

    with begin(TOOL, traces, area, goal, feedback, report, title=title, FOLDS=folds) as run:
        feedback = run.feedback
        rasters = RasterOutputs.prepare(density, migration, min_count, run.area, run.staging)
        # The reading's share of the time. The search for a level of service takes longer.
        read = 0.2 if level_of(goal) else 0.6
        study = run.read(until=read)
        writing = feedback.part(read, read + 0.05)
        rasters.write(study, Flows.from_visits(study.visits), traces, writing)
        task = Task.of_study(run.goal, study, feedback.part(read + 0.05, read + 0.1))
        chosen = make_plan(goal.strategy, task.problem, feedback.part(read + 0.1, 0.75))
        units = make_units(task, chosen, UnitPoints.of(task, chosen.zones, study, feedback.muted()))
        detail = describe_goal(run.goal, chosen.strategy.label)
        captions = run.captions.but(STRATEGY=chosen.strategy)
        units = replace(units, layer=captions.on(units.layer, detail, study))
        validation = CrossValidation.of(chosen, units, study, folds, feedback.part(0.75, 0.88))
        units = units.with_checks(validation.table, failures_of(units, feedback.part(0.88, 0.9)))
        log_expected(validation, units, feedback)
        log_outcome(chosen, units, feedback)
        log_classes(study, units, feedback)
        log_groups(units, groups := per_group(units), feedback)
        baselines = log_baselines(chosen, feedback)
        warn_of_depots(study, [units], feedback.part(0.9, 0.9))
        (as_discs,) = disc_claims(study, [units], feedback.part(0.9, 0.9))
        bound = None
        if chosen.with_bound or run.page.wanted:
            bound = bound_for(chosen, feedback.part(0.9, 0.95))
        if run.page.wanted:
            from ..outputs.reports.plan import bound_in_words, write_plan

            (contacts,) = find_contacts(study, [units.numbers], feedback.part(0.95, 0.97))
            remarks = bound_in_words(units.coverage or 0, bound), baselines, as_discs
            page = run.report(study, captions)
            write_plan(page, study, units, contacts, validation, remarks, feedback.part(0.97, 1))
    expected, low, high = validation.expected.figures if validation.expected else [None] * 3
    return PlanResult(
        units.layer,
        units.coverage or 0.0,
        study.visits.vehicles,
        bound,
        units.footprints(),
        expected,
        low,
        high,
        groups,
        worst_of(groups),
    )
