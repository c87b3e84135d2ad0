"""The fit to the counts: as a layer, in the log, and as a mark on the simulated fixes."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ..base.basis import FIT_FIELDS, fit_in_words
from ..base.feedback import Feedback
from ..base.language import tr
from ..demand.counts.fit import NO_ROUTE, Fit
from ..demand.counts.stations import USED
from ..demand.traffic_model import TrafficModel
from ..geo.layer import Layer, with_further_fields
from ..geo.neighbours import nearest_of
from ..geo.projection import Plane
from ..geo.vectors import as_columns

#: The percent by which counts that were left out may be missed without a warning.
_BADLY_MISSED = 50
#: A road is far from the counts at this share of the way across all roads, and at least so many
#: metres. More than `_LARGE_PART` of the roads may not be.
_FAR, _LEAST_FAR, _LARGE_PART = 0.2, 1000, 1 / 3
_MOST_NAMED = 10


def count_fit_layer(fit: Fit, plane: Plane) -> Layer:
    """Return a point for each station that has a place, with its first row's fields and the fit."""
    stations, rows = fit.stations, fit.stations.rows
    placed = np.isfinite(rows.place[stations.first])
    own = rows.layer.table.iloc[stations.first[placed]].reset_index(drop=True)
    own = own.drop(columns=[name for name in (rows.field, "fid") if name in own])
    ours = {
        "count": stations.count,
        "modelled": fit.modelled.round(1),
        "geh": fit.geh(fit.modelled).round(2),
        "held_out": fit.held_out.round(1),
        "status": fit.status,
        "first_row": stations.first + 1,
        "rows": stations.size,
        "away_m": stations.away.round(1),
    }
    place = rows.place[stations.first[placed]]
    layer = Layer(tr("Fit to the counts"), own, plane.points(place.real, place.imag), plane.crs)
    return with_further_fields(layer, pd.DataFrame(ours)[placed])


def figures_of(fit: Fit) -> tuple[int, int, int]:
    """Return the counts fitted, the percent met, and the percent by which unseen ones are missed.

    The last is -1 if there is only one count.
    """
    error = fit.held_out_error
    met = round(fit.share_met(fit.modelled) or 0)
    return int((fit.status == USED).sum()), met, -1 if error is None else round(error)


def marked_as_fitted(fixes: Layer, fit: Fit) -> Layer:
    """Put the figures of the fit into fields of the fixes, which survive in every file format."""
    figures = dict(zip(FIT_FIELDS, map(np.int32, figures_of(fit))))
    note = f"{fixes.note} {fit_in_words(*figures_of(fit))}"
    return replace(fixes, table=fixes.table.assign(**figures), note=note)


def log_fit(model: TrafficModel, fit: Fit, feedback: Feedback) -> None:
    """Say how well the counts are met, and warn of all that makes the traffic doubtful."""
    network = model.network
    feedback.info(fit_in_words(*figures_of(fit)))
    feedback.info(
        tr(
            "Trips that the counts imply: {trips:,.0f}; from or to outside: {share:.0f} %.",
            trips=fit.weight.sum(),
            share=model.through,
        )
    )
    if len(fit.conflicts):
        _warn_of_conflicts(fit, feedback)
    if len(fit.outliers):
        _warn_of_outliers(fit, feedback)
    if unserved := int((fit.status == NO_ROUTE).sum()):
        feedback.warn(
            tr(
                "Counts that no trip can pass, and that are not met: {count:,}. Check their "
                "direction, the one-way roads, and that a table of trips serves those roads.",
                count=unserved,
            )
        )
    if (fit.held_out_error or 0) > _BADLY_MISSED:
        feedback.warn(
            tr(
                "Counts that are left out of the fit are badly predicted, so the traffic between "
                "the counts is a guess. Add counts or an OD_TABLE, and check the one-way roads."
            )
        )
    counted = fit.stations.rows.place[fit.stations.first[fit.status == USED]]
    far = max(_FAR * network.across, _LEAST_FAR)
    metres, _ = nearest_of(as_columns(counted), as_columns(network.start + network.step / 2))
    if (share := network.metres[metres > far].sum() / network.metres.sum()) > _LARGE_PART:
        feedback.warn(
            tr(
                "{share:.0%} of the roads are over {metres:,.0f} m from any count, so the traffic "
                "there is a guess. Add counts there, or plan only for the part that has some.",
                share=share,
                metres=round(far, -2),
            )
        )


def _warn_of_outliers(fit: Fit, feedback: Feedback) -> None:
    named = [
        tr(
            "row {row} ({count:,.0f}, not about {implied:,.0f})",
            row=fit.stations.first[station] + 1,
            count=fit.stations.count[station],
            implied=fit.held_out[station],
        )
        for station in fit.outliers[:_MOST_NAMED]
    ]
    feedback.warn(
        tr(
            "Counts that are far above what the others imply: {count:,}. They are still fitted: "
            "{rows}. Check their digits, places and hours.",
            count=len(fit.outliers),
            rows="; ".join(named),
        )
    )


def _warn_of_conflicts(fit: Fit, feedback: Feedback) -> None:
    rows, counts = fit.stations.first + 1, fit.stations.count
    pairs = [
        tr(
            "row {row} ({count:,.0f}) against row {other} ({theirs:,.0f})",
            row=rows[left_out],
            count=counts[left_out],
            other=rows[kept],
            theirs=counts[kept],
        )
        for left_out, kept in fit.conflicts[:_MOST_NAMED]
    ]
    feedback.warn(
        tr(
            "Counts that contradict another on the same routes: {count:,}. The first of each pair "
            "is left out: {pairs}. Check their places, directions and hours.",
            count=len(fit.conflicts),
            pairs="; ".join(pairs),
        )
    )
