"""Given units, once they are measured: their layer, the verdict on each vehicle, and the log."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ..area.our_layers import has_plan_figures
from ..area.zones.whereabouts import unit_whereabouts, with_whereabouts
from ..base.feedback import Feedback
from ..base.language import tr
from ..geo.layer import Layer
from ..visits.contacts import Contacts
from ..visits.study import Study
from .classes import log_classes
from .outcome_log import share_of
from .overlap import Overlap
from .units import Units


def as_evaluated(units: Units, given: Layer, contacts: Contacts) -> Units:
    """Add the contacts and the points' own fields. What a plan says of its units carries over."""
    table = units.layer.table.assign(existing=0)
    table = table.iloc[:, : list(table.columns).index("existing") + 1]  # the rest is made afresh
    known = ("site_id", "strategy", "existing") if has_plan_figures(given) else ("site_id",)
    carried = [name for name in known if name in table and name in given.table]
    table = table.assign(**{name: given.table[name] for name in carried})
    at, candidates = units.task.existing, units.task.candidates
    table = with_whereabouts(
        pd.concat([table, contacts.per_unit], axis=1),
        unit_whereabouts(candidates.zones, candidates.roads, units.numbers, at.x, at.y),
        given.table.drop(columns=carried),
    )
    return replace(units, layer=replace(units.layer, name=tr("Evaluated units"), table=table))


def with_verdicts(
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


def log_evaluation(units: Units, study: Study, feedback: Feedback) -> None:
    """Say what the units cover."""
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
