"""Evaluate roadside units."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ..area.given_units import area_of_units, in_rank_order
from ..area.positions import Positions
from ..area.study_area import StudyArea
from ..area.zones.whereabouts import recorded_range
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import Area, FilePath, Goal, LayerInput, Traces, is_given
from ..base.strategy import Strategy
from ..files.vector import load_layer
from ..geo.layer import Layer
from ..outputs.disc_claim import disc_claims
from ..outputs.evaluation import as_evaluated, log_evaluation, with_verdicts
from ..outputs.overlap import Overlap
from ..outputs.per_vehicle import per_vehicle_layer
from ..outputs.road_coverage import road_coverage_layer
from ..outputs.units import Units, make_units
from ..plan.goal import Task
from ..visits.contacts import find_contacts
from .captions import limits_of
from .checks import check_road_coverage
from .opening import begin
from .results import EvaluateResult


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
    """Measure the coverage and the contacts of any units, on any traces.

    Args:
        rsus: The units, one point each: a path, a GeoDataFrame or a `Layer`. They are taken in the
            order of their `rank` field, if they have one.
        traces: Where the GPS fixes are, and how they are joined into paths.
        area: The study area. Each unit covers the disc or the cell that it records, unless this
            gives a range or cells. A unit that records neither covers its cell of 250 m.
        report: The HTML report to write. It needs matplotlib. Default: not written.
        feedback: Receives the log and the progress, and can cancel. Default: the `rsu_plugin`
            logger.
        min_contact: A vehicle is covered only with this many seconds of contact. Default: any.
        min_share: It is covered only with contact for this percent of its trip. Default: any.
        max_wait: It is covered only with a contact, and no longer wait in seconds. Default: any.
        other: A second plan, to compare on the same vehicles. Default: none.
        road_coverage: Whether to count the vehicles on each of `area.roads`. Default: False.
        title: The heading of the report. Default: one that says what it is.

    Returns:
        The units with their contacts, their coverage, and a table of the vehicles.

    Raises:
        InputError: An input or a setting cannot be used.
        LimitError: An input is larger than a stated limit.
        OutputError: A file cannot be written. No file was changed.
        MissingPackageError: A package that this run needs is not installed.
        CancelledError: `feedback` asked to stop.
    """
    layer = in_rank_order(load_layer(rsus))
    second = None if other is None else load_layer(other)
    check_road_coverage(area, road_coverage)
    # What neither of two plans can use is refused, as it is for one.
    own = area
    if second is not None and _as_fits(area, second).range_field == area.range_field:
        own = replace(area, range_field=_as_fits(area, layer).range_field)
    if second is not None and _as_fits(area, second).buildings is not None:
        own = _as_fits(own, layer)
    goal = Goal(existing=layer, min_contact=min_contact, min_share=min_share, max_wait=max_wait)
    with begin(
        traces,
        area,
        None,
        feedback,
        report,
        load=lambda _, voice: area_of_units(own, voice, layer),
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
            _warn_of_several_plans(given, feedback)
        second_area = None if second is None else _area_of_other(area, second, feedback)
        read = 0.3 if road_coverage else 0.7  # the reading's share of the time
        study = run.read(until=read, keep_names=True)
        task = Task.of_study(goal, study, feedback.part(read, read + 0.05))
        if run.area.sites is not None:  # each has its own disc, also where two stand on one spot
            discs = np.arange(len(layer))
            task = replace(task, existing=Positions(*study.candidates.zones.centres(discs), discs))
        units = make_units(task, None)
        (contacts,) = find_contacts(study, [units.numbers], feedback.part(read + 0.05, read + 0.15))
        units = as_evaluated(units, layer, contacts)
        log_evaluation(units, study, feedback)
        (as_discs,) = disc_claims(study, [units], feedback.without_progress())
        overlap = roads = None
        if second is not None and second_area is not None:
            comparing = feedback.part(read + 0.15, read + 0.2)
            overlap = Overlap.of(study, units, second, second_area, comparing)
            feedback.info(overlap.in_words)

        captioned = partial(run.captions.on, detail=_detail(units, goal), study=study)
        units = replace(units, layer=captioned(units.layer))
        if road_coverage and study.candidates.roads is not None:
            roads = captioned(
                road_coverage_layer(study, study.candidates.roads, units, feedback.part(0.5, 0.95))
            )
        if run.page.wanted:
            from ..outputs.reports.evaluation import write_evaluation

            write_evaluation(run.report(study), study, units, contacts, as_discs, overlap, roads)
        contacts = with_verdicts(contacts, study, units, overlap)
        each = per_vehicle_layer(study, contacts, traces.split_trips)
    return EvaluateResult(
        units.layer,
        units.coverage or 0.0,
        len(each),
        captioned(each),
        units.footprints(),
        roads,
        *(() if overlap is None else (overlap.coverage, *overlap.counts)),
    )


def _warn_of_several_plans(layer: Layer | None, feedback: Feedback) -> None:
    if layer and layer.has("rank") and layer.column("rank").dropna().duplicated().any():
        feedback.warn(
            tr(
                'Ranks repeat in "{name}". If it holds several plans, filter it to one.',
                name=layer.name,
            )
        )


def _area_of_other(area: Area, other: Layer, feedback: Feedback) -> StudyArea:
    """Only for its zones. The vehicles that count are those of the first plan."""
    return area_of_units(_as_fits(replace(area, study_area=None), other), feedback, other)


def _as_fits(area: Area, units: Layer) -> Area:
    """Of two plans, one may be on cells and the other on sites. Each takes what it can use."""
    if area.range_field and area.sites is None and not units.has(area.range_field):
        area = replace(area, range_field=None)
    if area.range or area.range_field or area.sites is not None or recorded_range(units):
        return area
    return replace(area, buildings=None, link_budget=Area.link_budget)


def _detail(units: Units, goal: Goal) -> str:
    """The strategy, if the units say that all were chosen by one."""
    titles = set(units.layer.table["strategy"].dropna())
    label = next((it.label for it in Strategy if {it.title} == titles), "")
    return limits_of(replace(goal, units=len(units.layer)), label)
