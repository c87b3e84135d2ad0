"""The outputs for evaluated units: their layer, whether each vehicle is covered, and the log."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ..area.plan_record import STRATEGY, PlanRecord, units_layer
from ..base.feedback import Feedback
from ..base.language import tr
from ..geo.layer import Layer
from ..plan.units import Units
from ..validation.overlap import Overlap
from ..visits.contacts import Contacts
from ..visits.study import Study
from .classes import log_classes
from .outcome_log import share_of


def as_evaluated(units: Units, given: Layer, contacts: Contacts) -> Units:
    """Add the contacts and the points' own fields. What a plan says of its units carries over."""
    table = units.layer.table.assign(existing=0)
    table = table.iloc[:, : list(table.columns).index("existing") + 1]  # the rest is made afresh
    if "site_id" in table:  # each unit is a site of its own
        table = table.assign(site_id=table["rank"].astype("Int64"))
    known = ["site_id", STRATEGY, "existing"] if PlanRecord.of(given).has_figures else ["site_id"]
    carried = [name for name in known if name in table and name in given.table]
    table = table.assign(**{name: given.table[name] for name in carried})
    table, own = pd.concat([table, contacts.per_unit], axis=1), given.table.drop(columns=carried)
    task = units.task
    layer = units_layer(tr("Evaluated units"), table, task.candidates, task.existing, own)
    return replace(units, layer=layer)


def with_coverage(
    contacts: Contacts, study: Study, units: Units, overlap: Overlap | None
) -> Contacts:
    """Add `covered`, `by_other` and `weight` to the vehicles' table, where each applies."""
    each = contacts.per_vehicle
    if units.task.problem.service is not None or overlap is not None:
        each = each.assign(covered=units.served.astype(np.int64))
    if overlap is not None:
        each = each.assign(by_other=overlap.theirs.astype(np.int64))
    if study.weights is not None:
        each = each.assign(weight=study.weights.given)
    return replace(contacts, per_vehicle=each)


def log_evaluation(units: Units, study: Study, feedback: Feedback) -> None:
    """Log what the units cover."""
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
