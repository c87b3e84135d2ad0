"""Evaluate roadside units."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..area.study_area import lay_out
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr
from ..base.settings import Area, FilePath, Goal, LayerInput, Traces
from ..files.atomic_write import staged
from ..files.tables.text import decode
from ..files.vector import load_layer
from ..geo.layer import Layer
from ..geo.shapes import Shapes
from ..outputs.reports.page import Report
from ..outputs.units import Evidence, Units, make_units, with_own_fields
from ..plan.goal import Brief, Standing, make_brief
from ..visits.contacts import Contacts, find_contacts
from ..visits.study import Study, open_study


@dataclass(frozen=True)
class EvaluateResult:
    """The units and their contacts, the percent of `vehicles` covered, and one row a vehicle."""

    output: Layer
    coverage: float
    vehicles: int
    per_vehicle: Layer
    footprints: Layer


def evaluate(
    rsus: LayerInput,
    traces: Traces,
    area: Area,
    *,
    report: FilePath | None = None,
    feedback: Feedback = LOGGED,
) -> EvaluateResult:
    """Score any points on any traces: by discs if the area has a range or sites, else by cells."""
    layer = _in_rank_order(load_layer(rsus))
    by_discs = area.range is not None or bool(area.range_field) or area.sites is not None
    with staged(rsus, traces, area) as staging:
        page = Report.prepare(report, staging, {"RSUS": layer}, traces, area)
        feedback = page.listening(feedback)
        if layer.has("rank") and layer.column("rank").dropna().duplicated().any():
            feedback.warn(
                tr(
                    'Ranks repeat in "{name}". If it holds several plans, filter it to one.',
                    name=layer.name,
                )
            )
        area = _round_the_units(area, layer, feedback) if by_discs else area
        with open_study(
            traces, area, lay_out(area, feedback), feedback.part(0, 0.8), keep_names=True
        ) as study:
            zones = study.candidates.zones
            brief = make_brief(
                Goal(existing=layer), study.candidates, study.visits.vehicles, feedback
            )
            if by_discs:  # each has its own disc, also where two stand on one spot
                brief = replace(
                    brief,
                    existing=Standing(*zones.centres(np.arange(len(layer))), np.arange(len(layer))),
                )
            units = make_units(None, brief, Evidence.of_visits(study.visits))
            (contacts,) = find_contacts(study, [units.numbers], feedback.part(0.8, 0.95))
            units = _described(units, layer, contacts)
            _log(units, study, feedback)
            if page.wanted:
                from ..outputs.reports.plan import write_evaluation

                write_evaluation(page, study, units, contacts)
            return _result(units, brief, study, contacts, traces)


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


def _round_the_units(area: Area, layer: Layer, feedback: Feedback) -> Area:
    """The area whose sites are the units. One with no range of its own has its site's."""
    sites = (
        None
        if area.sites is None
        else lay_out(replace(area, roads=None, grid=None), feedback.muted()).with_units(layer).sites
    )
    own = {}
    if area.range_field:
        own[area.range_field] = (
            layer.column(area.range_field)
            if sites is None
            else sites.radius[sites.locate(layer)[2]]
        )
    return replace(
        area,
        sites=replace(layer, table=pd.DataFrame(own, index=layer.table.index)),
        site_id_field=None,
    )


def _described(units: Units, given: Layer, contacts: Contacts) -> Units:
    """Add the contacts and the points' own fields. What a plan says of its units carries over."""
    table = units.layer.table.assign(existing=0)
    table = table.iloc[:, : list(table.columns).index("existing") + 1]
    known = ("site_id", "strategy", "existing") if given.has("basis") else ("site_id",)
    carried = [name for name in known if name in table and name in given.table]
    table = table.assign(**{name: given.table[name] for name in carried})
    table = with_own_fields(
        pd.concat([table, contacts.per_unit], axis=1), given.table.drop(columns=carried)
    )
    return replace(units, layer=replace(units.layer, name=tr("Evaluated units"), table=table))


def _log(units: Units, study: Study, feedback: Feedback) -> None:
    feedback.info(
        tr(
            "Units: {count:,}; vehicles covered: {covered:,.0f} = {coverage:.2f} %.",
            count=len(units.layer),
            covered=units.covered,
            coverage=units.coverage,
        )
    )
    if not study.traffic.timed:
        feedback.warn(tr("The traces have no times, so every duration is NULL."))


def _result(
    units: Units, brief: Brief, study: Study, contacts: Contacts, traces: Traces
) -> EvaluateResult:
    names = pd.Series(
        [decode(study.traffic.tally.names[key]) for key in study.keys.tolist()], dtype=object
    )
    table = contacts.per_vehicle.copy()
    table.insert(0, "vehicle", names)
    if traces.split_trips:
        table.insert(1, "trip", names.groupby(names).cumcount() + 1)
    order = np.lexsort((names, names.str.len()))  # which puts 9 before 10
    per_vehicle = Layer(tr("Contacts per vehicle"), table.iloc[order].reset_index(drop=True))
    return EvaluateResult(
        units.layer, units.coverage or 0.0, len(names), per_vehicle, units.footprints(brief)
    )
