"""Evaluate roadside units."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np
import pandas as pd

from ..area.positions import Positions
from ..area.study_area import StudyArea, load_area
from ..area.zones.whereabouts import recorded_range, unit_whereabouts, with_whereabouts
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import Area, FilePath, Goal, LayerInput, Traces
from ..files.vector import load_layer
from ..geo.layer import Layer
from ..geo.shapes import Shapes
from ..outputs.classes import log_classes
from ..outputs.disc_claim import disc_claims
from ..outputs.outcome_log import share_of
from ..outputs.per_vehicle import per_vehicle_layer
from ..outputs.units import Units, make_units
from ..plan.goal import Task
from ..visits.contacts import Contacts, find_contacts
from ..visits.study import Study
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
) -> EvaluateResult:
    """Measure the coverage and the contacts of any units, on any traces.

    Args:
        rsus: The units, one point each: a path, a GeoDataFrame or a `Layer`. They are taken in the
            order of their `rank` field, if they have one.
        traces: Where the GPS fixes are, and how they are joined into paths.
        area: The study area. If it has `range`, `range_field` or `sites`, each unit covers a disc.
            Without `range` and `range_field`, units that have a `range_m` field, as a plan on
            sites has, cover discs of that radius. Otherwise each unit covers its grid cell.
        report: The HTML report to write. It needs matplotlib. Default: not written.
        feedback: Receives the log and the progress, and can cancel. Default: the `rsu_plugin`
            logger.
        min_contact: A vehicle is covered only with this many seconds of contact. Default: any.
        min_share: It is covered only with contact for this percent of its trip. Default: any.
        max_wait: It is covered only with a contact, and no longer wait in seconds. Default: any.

    Returns:
        The units with their contacts, their coverage, and a table of the vehicles.

    Raises:
        InputError: An input or a setting cannot be used.
        LimitError: An input is larger than a stated limit.
        OutputError: A file cannot be written. No file was changed.
        MissingPackageError: A package that this run needs is not installed.
        CancelledError: `feedback` asked to stop.
    """
    layer = _in_rank_order(load_layer(rsus))
    has_range = area.range is not None or bool(area.range_field)
    recorded = None if has_range else recorded_range(layer)
    by_discs = has_range or recorded is not None or area.sites is not None
    load = partial(_round_the_units, units=layer, recorded=recorded) if by_discs else load_area
    goal = Goal(existing=layer, min_contact=min_contact, min_share=min_share, max_wait=max_wait)
    with begin(
        traces,
        area,
        None,
        feedback,
        report,
        load=load,
        reads=rsus,
        RSUS=layer,
        MIN_CONTACT=min_contact,
        MIN_SHARE=min_share,
        MAX_WAIT=max_wait,
    ) as run:
        feedback = run.feedback
        if layer.has("rank") and layer.column("rank").dropna().duplicated().any():
            feedback.warn(
                tr(
                    'Ranks repeat in "{name}". If it holds several plans, filter it to one.',
                    name=layer.name,
                )
            )
        study = run.read(until=0.7, keep_names=True)
        task = Task.of_study(goal, study, feedback.part(0.7, 0.8))
        if by_discs:  # each has its own disc, also where two stand on one spot
            own = np.arange(len(layer))
            task = replace(task, existing=Positions(*study.candidates.zones.centres(own), own))
        units = make_units(task, None)
        (contacts,) = find_contacts(study, [units.numbers], feedback.part(0.8, 0.95))
        units = _described(units, layer, contacts)
        _log(units, study, feedback)
        (as_discs,) = disc_claims(study, [units], feedback.part(0.95, 0.95))
        if run.page.wanted:
            from ..outputs.reports.plan import write_evaluation

            write_evaluation(run.page, study, units, contacts, as_discs)
        each = per_vehicle_layer(study, _with_verdicts(contacts, study, units), traces.split_trips)
        return EvaluateResult(
            units.layer, units.coverage or 0.0, len(each), each, units.footprints()
        )


def _in_rank_order(layer: Layer) -> Layer:
    """Files and databases need not keep the order of a plan; its `rank` does."""
    shapes, order = layer.points(), np.arange(len(layer))
    if layer.has("rank"):
        order = np.argsort(
            pd.to_numeric(layer.column("rank"), errors="coerce").astype(float).to_numpy(),
            kind="stable",
        )
    table = layer.table.iloc[order].reset_index(drop=True)
    return replace(layer, table=table, shapes=Shapes.points(shapes.x[order], shapes.y[order]))


def _round_the_units(
    area: Area, feedback: Feedback, units: Layer, recorded: str | None
) -> StudyArea:
    """The area whose sites are the units. One with no range of its own has its site's."""
    if recorded:
        feedback.info(
            tr(
                'Each unit covers a disc with the radius in its field "{field}". Set RANGE to use '
                "another.",
                field=recorded,
            )
        )
        area = replace(area, range_field=recorded, sites=None)
    own = {}
    if area.range_field:
        sites = (
            load_area(
                replace(area, roads=None, grid=None, buildings=None, study_area=None),
                feedback.muted(),
            )
            .with_units(units)
            .sites
        )
        own[area.range_field] = (
            units.column(area.range_field)
            if sites is None
            else sites.radius[sites.locate(units)[2]]
        )
    as_sites = replace(
        units, table=pd.DataFrame(own, index=units.table.index), remarks=(), warnings=()
    )
    return load_area(replace(area, sites=as_sites, site_id_field=None), feedback)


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


def _with_verdicts(contacts: Contacts, study: Study, units: Units) -> Contacts:
    """Add what the coverage goes by, where that is more than the units passed."""
    each = contacts.per_vehicle
    if units.task.problem.service is not None:
        each = each.assign(covered=units.served.astype(np.int64))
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
