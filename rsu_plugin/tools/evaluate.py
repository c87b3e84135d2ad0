"""Evaluate roadside units."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd

from ..area.given_units import area_of_units, in_rank_order
from ..area.positions import Positions
from ..area.study_area import StudyArea
from ..area.zones.whereabouts import recorded_range, unit_whereabouts, with_whereabouts
from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import Area, FilePath, Goal, LayerInput, Traces, is_given
from ..base.strategy import Strategy
from ..files.vector import load_layer
from ..geo.layer import Layer
from ..outputs.classes import log_classes
from ..outputs.disc_claim import disc_claims
from ..outputs.outcome_log import share_of
from ..outputs.overlap import Overlap
from ..outputs.per_vehicle import per_vehicle_layer
from ..outputs.road_coverage import road_coverage_layer
from ..outputs.units import Units, make_units
from ..plan.goal import Task
from ..visits.contacts import Contacts, find_contacts
from ..visits.study import Study
from .captions import limits_of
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
    if road_coverage and area.roads is None:
        raise InputError(tr("ROAD_COVERAGE needs the roads. Set ROADS, or skip that output."))
    goal = Goal(existing=layer, min_contact=min_contact, min_share=min_share, max_wait=max_wait)
    with begin(
        traces,
        area,
        None,
        feedback,
        report,
        load=partial(area_of_units, units=layer),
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
        its_area = None if second is None else _area_of_other(area, second, feedback)
        read = 0.3 if road_coverage else 0.7
        study = run.read(until=read, keep_names=True)
        task = Task.of_study(goal, study, feedback.part(read, read + 0.05))
        if run.area.sites is not None:  # each has its own disc, also where two stand on one spot
            own = np.arange(len(layer))
            task = replace(task, existing=Positions(*study.candidates.zones.centres(own), own))
        units = make_units(task, None)
        (contacts,) = find_contacts(study, [units.numbers], feedback.part(read + 0.05, read + 0.15))
        units = _described(units, layer, contacts)
        _log(units, study, feedback)
        (as_discs,) = disc_claims(study, [units], replace(feedback, progress=LOGGED.progress))
        overlap = roads = None
        if second is not None and its_area is not None:
            overlap = Overlap.of(
                study, units, second, its_area, feedback.part(read + 0.15, read + 0.2)
            )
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
        contacts = _with_verdicts(contacts, study, units, overlap)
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
    has_range = area.range or area.range_field or area.sites is not None or recorded_range(other)
    own = replace(
        area,
        roads=area.roads if area.divisions else None,
        study_area=None,
        buildings=area.buildings if has_range else None,
        link_budget=area.link_budget if has_range else Area.link_budget,
    )
    return area_of_units(own, feedback, other)


def _detail(units: Units, goal: Goal) -> str:
    """The strategy, if the units say that all were chosen by one."""
    titles = set(units.layer.table["strategy"].dropna())
    label = next((it.label for it in Strategy if {it.title} == titles), "")
    return limits_of(replace(goal, units=len(units.layer)), label)


def _described(units: Units, given: Layer, contacts: Contacts) -> Units:
    """Add the contacts and the points' own fields. What a plan says of its units carries over."""
    table = units.layer.table.assign(existing=0)
    table = table.iloc[:, : list(table.columns).index("existing") + 1]
    known = ("site_id", "strategy", "existing") if given.has("basis") else ("site_id",)
    carried = [name for name in known if name in table and name in given.table]
    table = table.assign(**{name: given.table[name] for name in carried})
    at, candidates = units.task.existing, units.task.candidates
    table = with_whereabouts(
        pd.concat([table, contacts.per_unit], axis=1),
        unit_whereabouts(candidates.zones, candidates.roads, units.numbers, at.x, at.y),
        given.table.drop(columns=carried),
    )
    return replace(units, layer=replace(units.layer, name=tr("Evaluated units"), table=table))


def _with_verdicts(
    contacts: Contacts, study: Study, units: Units, overlap: Overlap | None
) -> Contacts:
    """Add what the coverage goes by, where that is more than the units passed."""
    each = contacts.per_vehicle
    if units.task.problem.service is not None or overlap is not None:
        each = each.assign(covered=units.served.astype(np.int64))
    if overlap is not None:
        each = each.assign(by_other=overlap.theirs.astype(np.int64))
    if study.weights is not None:
        each = each.assign(weight=study.weights.given)
    return replace(contacts, per_vehicle=each)


def _log(units: Units, study: Study, feedback: Feedback) -> None:
    feedback.info(
        tr(
            "Units: {count:,}; vehicles covered: {covered:,.0f}{share}.",
            count=len(units.layer),
            covered=units.covered,
            share=share_of(units),
        )
    )
    log_classes(study, units, feedback)
    if not study.paths.timed:
        feedback.warn(tr("The traces have no times, so every duration is NULL."))
