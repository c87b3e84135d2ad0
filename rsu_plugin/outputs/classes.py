"""Coverage by class of vehicle, where vehicles have weights."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.number_style import local
from ..fixes.weights import Weights
from ..plan.units import Units
from ..visits.study import Study

_MOST_ROWS, _BANDS = 12, 5


def coverage_by_class(study: Study, units: Units) -> pd.DataFrame | None:
    """Return `vehicles`, mean `weight`, `covered` and `cover_pct` by class, heaviest first."""
    if study.weights is None:
        return None
    each = pd.DataFrame({"weight": study.weights.given, "covered": units.served})
    table = each.groupby(_class_names(study.weights), observed=True).agg(
        vehicles=("weight", "size"), weight=("weight", "mean"), covered=("covered", "sum")
    )
    table = table.sort_values(["weight", "vehicles"], ascending=False, kind="stable")
    table.index = pd.Index(table.index.astype(object))
    if len(table) > _MOST_ROWS:
        table, rest = table.iloc[: _MOST_ROWS - 1], table.iloc[_MOST_ROWS - 1 :]
        others = {
            "vehicles": rest["vehicles"].sum(),
            "weight": np.average(rest["weight"], weights=rest["vehicles"]),
            "covered": rest["covered"].sum(),
        }
        table = pd.concat([table, pd.DataFrame(others, index=[tr("Other classes")])])
    return table.assign(cover_pct=100 * table["covered"] / table["vehicles"])


def log_classes(study: Study, units: Units, feedback: Feedback) -> None:
    """Log the coverage of each class in one line, which also shows how the weights were read."""
    table = coverage_by_class(study, units)
    if table is not None:
        rows = (
            tr(
                "{name} (weight {weight:.4g}): {covered:,} of {vehicles:,}",
                name=name,
                weight=weight,
                covered=covered,
                vehicles=vehicles,
            )
            for name, vehicles, weight, covered, _ in table.itertuples()
        )
        feedback.info(tr("Vehicles covered by class. {classes}.", classes="; ".join(rows)))


def _class_names(weights: Weights) -> Array:
    """Return each vehicle's class. Many distinct numbers are put in bands of equal size."""
    if weights.classes is not None:
        names = [name or tr("No class") for name in weights.classes.categories]
        return np.array(names, dtype=object)[weights.classes.codes]
    values, band = np.unique(weights.given, return_inverse=True)
    if len(values) <= _MOST_ROWS:
        return np.array([local("{:.10g}", value) for value in values], dtype=object)[band]
    edges = np.quantile(weights.given, np.arange(1, _BANDS) / _BANDS)
    band = np.searchsorted(edges, weights.given)
    spans = pd.Series(weights.given).groupby(band)
    named = spans.agg(lambda span: local("{:.6g} \u2013 {:.6g}", span.min(), span.max()))
    return np.asarray(named.reindex(band).to_numpy())
