"""The tool that measures the coverage of given units."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING

from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr, tr_later
from ..base.settings import Area, FilePath, Goal, LayerInput, Traces, is_given
from ..base.settings.parameter import Heading, Parameter, Type
from .common import checks
from .common import parameters as shared
from .common.parameters import SETTINGS, settings
from .common.tool import Group, Tool, describe_result

if TYPE_CHECKING:
    from ..geo.layer import Layer


def _check_road_coverage(area: Area, road_coverage: bool = False) -> None:
    if road_coverage and area.roads is None:
        raise InputError(tr("ROAD_COVERAGE needs the roads. Set ROADS, or skip that output."))


TOOL = Tool(
    id="evaluate",
    command="evaluate",
    group=Group.CHECK,
    title=tr("Evaluate roadside units"),
    about=(
        tr(
            "Measures the coverage of any units on any traces, such as a plan on another day's "
            "traffic."
        ),
        tr(
            "Each unit covers the disc or the cell that it was planned for, unless you set a radio "
            "range or a cell size. For each unit you get its vehicles, contacts and contact time; "
            "for each vehicle, the units that it passes and its longest time without contact."
        ),
        tr(
            "The road coverage shows where the traffic is that the plan still misses. With another "
            "plan, you see which vehicles each of the two covers."
        ),
    ),
    example=(
        "RSUS=units.gpkg TRACE_FILES=fixes.csv RANGE=300 OUTPUT=scored.gpkg REPORT=evaluation.html"
    ),
    keywords=tr_later(
        "coverage, score, validate, existing units, gaps, contacts, contact time, level of "
        "service, range, buildings"
    ),
    declared=(
        shared.RSUS.but(
            help=tr("The points to evaluate, in order of their rank field if they have one."),
            shown=False,
        ),
        *shared.TRACES,
        shared.ROADS,
        SETTINGS["CELL_SIZE"].but(
            default=None,
            help=tr(
                "The side of a square cell. When empty: the cells that the units were planned on, "
                "or else 250 m."
            ),
        ),
        SETTINGS["RANGE"].but(
            help=tr(
                "A unit covers a disc of this radius. When empty: the radius in its field "
                "range_m, or else its cell."
            ),
        ),
        SETTINGS["BUILDINGS"],
        Parameter(
            "OTHER",
            Type.POINTS,
            tr("Other plan"),
            tr(
                "A second plan, with its own range or cells. You get the vehicles that both plans "
                "cover, that only one does, and that neither does."
            ),
        ),
        SETTINGS["SITES"].but(
            under=Heading.SITES,
            help=tr(
                "If the plan was made on sites, you can give them here. Each unit then covers a "
                "disc, and not its cell, and gets the best of these sites as its substitute."
            ),
        ),
        SETTINGS["RANGE_FIELD"].but(parent="RSUS"),
        SETTINGS["LINK_BUDGET"].but(
            default=None,
            help=tr(
                "With buildings. When empty: that of the plan, in its field link_db, or else 108."
            ),
        ),
        SETTINGS["SITE_ID_FIELD"],
        SETTINGS["STUDY_AREA"].but(
            help=tr("Only vehicles that enter it are counted. Units outside it still cover.")
        ),
        *settings(
            "GRID", "DIVISIONS", "CRS", "NAME_FIELD", "KEEP_CLASSES", "ONEWAY_FIELD", "SPEED_FIELD"
        ),
        shared.TITLE,
        *shared.SERVICE,
        shared.UNITS_OUT.but(
            label=tr("Evaluated units"),
            help=tr(
                "The units, with their vehicles, first contacts, contacts and contact seconds."
            ),
        ),
        Parameter(
            "PER_VEHICLE",
            Type.TABLE_OUT,
            tr("Contacts per vehicle"),
            tr(
                "For each vehicle: the units passed, the contact time and its share of the trip, "
                "and the longest time without contact."
            ),
        ),
        shared.PER_GROUP,
        shared.FOOTPRINTS,
        Parameter(
            "ROAD_COVERAGE",
            Type.LINES_OUT,
            tr("Road coverage"),
            tr(
                "The roads, each with its vehicles and with those of them that no unit covers. It "
                "shows where the traffic is that the plan still misses."
            ),
            parent="ROADS",
            style="road_coverage",
        ),
        shared.REPORT,
        shared.COVERAGE,
        shared.VEHICLES,
        *(
            Parameter(name, Type.FIGURE, label, tr("Only with another plan."))
            for name, label in (
                ("OTHER_COVERAGE", tr("Coverage of the other plan (%)")),
                ("BOTH", tr("Vehicles that both plans cover")),
                ("ONLY_RSUS", tr("Vehicles that only this plan covers")),
                ("ONLY_OTHER", tr("Vehicles that only the other plan covers")),
                ("NEITHER", tr("Vehicles that neither plan covers")),
            )
        ),
        shared.WORST_GROUP,
    ),
    checks=(checks.traces, _check_road_coverage),
    in_python={"road_coverage": "Whether to count the vehicles on each road. Default: False."},
)


@describe_result(TOOL.declared)
@dataclass(frozen=True)
class EvaluateResult:
    """What `evaluate` returns."""

    output: Layer
    coverage: float
    vehicles: int
    per_vehicle: Layer
    footprints: Layer
    road_coverage: Layer | None = None
    other_coverage: float | None = None
    both: int | None = None
    only_rsus: int | None = None
    only_other: int | None = None
    neither: int | None = None
    per_group: Layer | None = None
    worst_group: float | None = None


@TOOL.runs
def evaluate(
    rsus: LayerInput,
    traces: Traces,
    area: Area,
    *,
    report: FilePath | None = None,
    feedback: Feedback = LOGGED,
    min_contact: float | None = None,
    min_share: float | None = None,
    max_wait: float | None = None,
    other: LayerInput | None = None,
    road_coverage: bool = False,
    title: str | None = None,
) -> EvaluateResult:
    """Measure the coverage and the contacts of any units, on any traces."""
    from ..area.given_units import (
        area_of_other_plan,
        area_of_units,
        in_rank_order,
        warn_of_several_plans,
        with_substitutes,
        without_unusable,
    )
    from ..area.plan_record import PlanRecord
    from ..files.vector import load_layer
    from ..outputs.evaluation import as_evaluated, log_evaluation, with_coverage
    from ..outputs.per_group import log_groups, per_group, worst_of
    from ..outputs.per_vehicle import per_vehicle_layer
    from ..outputs.road_coverage import road_coverage_layer
    from ..plan.goal import Task
    from ..plan.units import make_units
    from ..validation.disc_claim import disc_claims
    from ..validation.failures import failures_of
    from ..validation.overlap import Overlap
    from ..visits.contacts import find_contacts
    from .common.captions import describe_goal
    from .common.opening import begin

    layer = in_rank_order(load_layer(rsus))
    second = None if other is None else load_layer(other)
    # What neither of two plans can use is refused, as it is for one.
    own = area
    if second is not None and without_unusable(area, second).range_field == area.range_field:
        own = replace(area, range_field=without_unusable(area, layer).range_field)
    if second is not None and without_unusable(area, second).buildings is not None:
        own = without_unusable(own, layer)
    goal = Goal(existing=layer, min_contact=min_contact, min_share=min_share, max_wait=max_wait)
    with begin(
        TOOL,
        traces,
        area,
        None,
        feedback,
        report,
        load=lambda _, log: with_substitutes(area_of_units(own, log, layer), own, log),
        reads=[rsus, other],
        title=title,
        RSUS=layer,
        OTHER=second,
        MIN_CONTACT=min_contact,
        MIN_SHARE=min_share,
        MAX_WAIT=max_wait,
        CELL_SIZE=area.cell_size if is_given(area.cell_size) else None,
        LINK_BUDGET=area.link_budget if is_given(area.link_budget) else None,
    ) as run:
        feedback = run.feedback
        for given in (layer, second):
            warn_of_several_plans(given, feedback)
        second_area = None if second is None else area_of_other_plan(area, second, feedback)
        read = 0.3 if road_coverage else 0.7  # the reading's share of the time
        study = run.read(until=read, keep_names=True)
        task = Task.of_study(goal, study, feedback.part(read, read + 0.05))
        if run.area.sites is not None:
            task = task.with_own_discs(layer)
        units = make_units(task, None)
        (contacts,) = find_contacts(study, [units.numbers], feedback.part(read + 0.05, read + 0.15))
        units = as_evaluated(units, layer, contacts)
        units = units.with_checks(failures_of(units, feedback.without_progress()))
        log_evaluation(units, study, feedback)
        log_groups(units, groups := per_group(units), feedback)
        (as_discs,) = disc_claims(study, [units], feedback.without_progress())
        overlap = roads = None
        if second is not None and second_area is not None:
            comparing = feedback.part(read + 0.15, read + 0.2)
            overlap = Overlap.of(study, units, second, second_area, comparing)
            feedback.info(overlap.in_words)

        strategy = PlanRecord.of(units.layer).strategy
        label = "" if strategy is None else strategy.label
        detail = describe_goal(replace(goal, units=len(layer)), label)
        captioned = partial(run.captions.on, detail=detail, study=study)
        units = replace(units, layer=captioned(units.layer))
        if road_coverage and study.candidates.roads is not None:
            roads = captioned(
                road_coverage_layer(study, study.candidates.roads, units, feedback.part(0.5, 0.95))
            )
        if run.page.wanted:
            from ..outputs.reports.evaluation import write_evaluation

            write_evaluation(run.report(study), study, units, contacts, as_discs, overlap, roads)
        contacts = with_coverage(contacts, study, units, overlap)
        each = per_vehicle_layer(study, contacts, traces.split_trips)
    result = EvaluateResult(
        units.layer,
        units.coverage or 0.0,
        len(each),
        captioned(each),
        units.footprints(),
        roads,
        *(() if overlap is None else (overlap.coverage, *overlap.counts)),
    )
    return replace(result, per_group=groups, worst_group=worst_of(groups))
