"""The report's sections on how sure a plan is: with other vehicles, and if a unit fails."""

from __future__ import annotations

import numpy as np

from ...area.plan_record import FAILURE, STABLE, PlanRecord
from ...base.colours import SERIES
from ...base.feedback import Feedback
from ...base.field_labels import field_labels
from ...base.language import tr
from ...plan.units import Units
from ...validation.cross_validation import CrossValidation
from ...validation.resampling import learning_curve
from . import charts
from .page import Report


def write_more_data(
    page: Report, units: Units, validation: CrossValidation, feedback: Feedback
) -> None:
    """Draw the expected coverage against the number of vehicles used, and of units."""
    expected, folds, table = validation.expected, validation.folds, units.layer.table
    if expected is None or folds is None or table.empty:
        return
    curve = learning_curve(validation.plan, folds, feedback)
    vehicles = np.append(curve["vehicles"], round(len(folds.tracked) / folds.share))
    claimed = np.append(curve["claimed"], units.coverage or 0)
    others = np.append(curve["expected"], expected.coverage[-1])
    page.section(
        title := tr("Would more data help?"),
        tr(
            "With ever more vehicles, the two lines on the left meet. So more data can add at most "
            "about {gap:.1f} points to the expected coverage. The right side shows what each unit "
            "adds, with the interval as a band.",
            gap=claimed[-1] - others[-1],
        ),
    )
    ours, theirs = tr("Of the vehicles planned on"), tr("Expected of other vehicles")
    figure, (left, right) = charts.panels(1, 2)
    series = {theirs: (vehicles, others), ours: (vehicles, claimed)}
    charts.lines(left, series, tr("Vehicles planned on"), tr("Coverage (%)"))
    rank = table["rank"]
    by_rank = {theirs: (rank, expected.coverage[1:]), ours: (rank, table["cover_pct"].to_numpy())}
    charts.lines(right, by_rank, tr("Units"), "", legend=False)
    right.fill_between(rank, expected.low[1:], expected.high[1:], color=SERIES[0], alpha=0.15, lw=0)
    page.picture(charts.png(figure), title)


def write_failures(page: Report, units: Units) -> None:
    """Name the unit whose failure costs most, and list each unit's substitute."""
    record, table, labels = PlanRecord.of(units.layer), units.layer.table, field_labels()
    fields = {name: record.check_field(name) for name in (*FAILURE, STABLE)}
    columns = {name: table[field] for name, field in fields.items() if field}
    if table.empty:
        return
    sole = columns["sole_veh"]
    page.section(
        tr("If a unit fails"),
        tr(
            "The failure of unit {unit} costs most: {count:,} vehicles are covered only with it. "
            "A substitute is the best other place, if that of a unit cannot be used.",
            unit=table["rank"].iloc[int(sole.argmax())],
            count=int(sole.max()),
        )
        if sole.any()
        else tr("No vehicle is lost if any one unit fails."),
    )
    columns["alt_id"] = columns["alt_id"].astype("string")
    shown = {labels[name]: cells for name, cells in columns.items() if cells.notna().any()}
    page.table([tr("Unit"), *shown], zip(table["rank"], *shown.values()))
