"""The parts of a report on the level of service, and on the classes of vehicle."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from ...base.arrays import Array
from ...base.colours import INK
from ...base.field_labels import field_labels
from ...base.language import tr
from ...base.level import Level
from ...base.number_style import local
from ...plan.units import Units
from ...visits.contacts import Contacts
from ...visits.study import Study
from ..classes import coverage_by_class
from ..per_group import per_group
from . import charts
from .page import Bar, Report


def measures() -> dict[str, str]:
    """Return the label of each field that measures a vehicle's service."""
    labels = field_labels()
    return {field: labels[field] for field in ("contact_s", "share_pct", "max_gap_s")}


def write_level(page: Report, study: Study, level: Level, plans: Mapping[str, Contacts]) -> None:
    """Plot the distribution of each measure that has a level, with a line for each plan."""
    page.section(
        title := tr("Level of service"),
        level.in_words
        + " "
        + tr(
            "Each curve shows how many vehicles would pass at another level. The dashed line is "
            "the level that was set."
        ),
    )
    set_levels = zip(measures().items(), (level.min_contact, level.min_share, level.max_wait))
    marked = [(*measure, value) for measure, value in set_levels if value is not None]
    figure, axes = charts.panels(1, len(marked), 3.6, sharey=True)
    weight = np.ones(study.visits.vehicles) if study.weights is None else study.weights.given
    for axis, (field, label, value) in zip(axes, marked):
        each = {name: _measure(contacts.per_vehicle, field) for name, contacts in plans.items()}
        _distribution(axis, each, weight, value, at_most=field == "max_gap_s")
        axis.set_xlabel(label)
    if len(plans) > 1:
        axes[0].legend(frameon=False, fontsize=8)
    page.picture(charts.png(figure), title)


def _measure(per_vehicle: pd.DataFrame, field: str) -> Array:
    """Return a field's values, with NaN for a vehicle that passes no unit and so meets no level."""
    return np.asarray(per_vehicle[field].where(per_vehicle["units"] > 0).to_numpy(dtype=float))


def _distribution(
    axis: Axes, plans: Mapping[str, Array], weight: Array, level: float, *, at_most: bool
) -> None:
    known = np.concatenate([values[~np.isnan(values)] for values in plans.values()])
    usual = np.quantile(known, 0.98) if len(known) else 0
    steps = np.union1d(np.linspace(0, np.clip(usual, 1.25 * level, 10 * level), 300), [level])
    series = {}
    for name, values in plans.items():
        ahead = np.nan_to_num(values if at_most else -values, nan=np.inf)
        order = np.argsort(ahead)
        passing = np.searchsorted(ahead[order], (steps if at_most else -steps) + 2e-5, "right")
        series[name] = steps, 100 * np.append(0, np.cumsum(weight[order]))[passing] / weight.sum()
    side = (
        tr("Vehicles with at most this (%)") if at_most else tr("Vehicles with at least this (%)")
    )
    charts.lines(axis, series, "", side, legend=False)
    axis.axvline(level, color=INK, linestyle="--", linewidth=1)
    axis.set(xlim=(0, steps[-1]), ylim=(0, 101))


def write_classes(page: Report, study: Study, plans: Mapping[str, Units]) -> None:
    """Add a table of each plan's coverage by class, if the vehicles have weights."""
    found = [coverage_by_class(study, units) for units in plans.values()]
    tables = [table for table in found if table is not None]
    if not tables:
        return
    page.section(
        tr("Coverage by class"),
        tr(
            "The total coverage is by weight: a vehicle of weight 5 counts as five. Within each "
            "class, this is the percent of its vehicles that are covered."
        ),
    )
    first = tables[0]
    page.table(
        (tr("Class"), tr("Weight"), tr("Vehicles"), *plans),
        zip(
            first.index,
            (local("{:.4g}", weight) for weight in first["weight"]),
            first["vehicles"],
            *(table["cover_pct"] for table in tables),
        ),
    )


def write_groups(page: Report, plans: Mapping[str, Units]) -> None:
    """Add a row for each group, if there are groups. One plan alone also gets bars."""
    tables = [groups.table for groups in map(per_group, plans.values()) if groups is not None]
    if not tables:
        return
    first = tables[0]
    page.section(tr("Coverage by group"), tr("The group that is covered worst comes first."))
    shares = [table.set_index("group")["cover_pct"][first["group"]] for table in tables]
    columns = [first["covered"], map(Bar, shares[0])] if len(tables) == 1 else shares
    head = (tr("Group"), tr("Vehicles"), *[tr("Covered")] * (len(tables) == 1), *plans)
    page.table(head, zip(first["group"], first["vehicles"], *columns))
