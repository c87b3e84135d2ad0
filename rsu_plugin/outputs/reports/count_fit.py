"""The report of traffic that was fitted to counts."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes

from ...base.arrays import Array
from ...base.basis import fit_in_words
from ...base.colours import COUNT_MET, COUNT_MISSED, EXISTING_UNIT, INK, SERIES
from ...base.field_labels import field_labels
from ...base.language import tr
from ...demand.counts.fit import GOOD_GEH, Fit
from ...demand.counts.stations import USED
from ...demand.traffic_model import TrafficModel
from ...geo.projection import Extent
from ...roads.segments import Roads
from ..count_fit import figures_of
from . import charts, maps
from .page import Report

_MOST_LISTED = 15
#: The classes of flow on the map: a share of the busiest road's, and a width in points.
_FLOWS = ((0.02, 0.6), (0.1, 1.2), (0.25, 2.2), (0.5, 3.4))


def write_fit(page: Report, model: TrafficModel, fit: Fit, roads: Roads) -> None:
    """Write modelled against counted, also for counts that were left out, and a map."""
    page.section(
        title := tr("Modelled against counted"),
        tr(
            "GEH measures the difference between two hourly flows, and under 5 is the usual mark "
            "of a good fit. That is the band. On the right, each count is predicted by a fit that "
            "did not see it: this shows how well the roads with no count are known."
        ),
    )
    flows = {tr("Fitted"): fit.modelled, tr("Left out of the fit"): fit.held_out}
    figure, axes = charts.panels(1, 2, 4.4, sharex=True, sharey=True)
    for axis, (label, modelled) in zip(axes, flows.items()):
        _scatter(axis, fit, modelled)
        axis.set(title=label, xlabel=tr("Counted"), ylabel=tr("Modelled"))
    page.picture(charts.png(figure), title)
    page.table(
        ("", tr("Counts"), tr("GEH under 5 (%)"), tr("Median GEH")),
        (
            (label, int(known.sum()), fit.share_met(modelled), np.median(fit.geh(modelled)[known]))
            for label, modelled in flows.items()
            if (known := np.isfinite(modelled)).any()
        ),
    )
    _map(page, model, fit, roads)
    _worst(page, fit)
    remark = tr(
        "The counts imply {trips:,.0f} trips. They tell how busy a road is, and not how long the "
        "trips are, so a good fit is no proof of a plan's coverage.",
        trips=fit.weight.sum(),
    )
    page.write(tr("Traffic fitted to counts"), fit_in_words(*figures_of(fit)), remark)


def _scatter(axis: Axes, fit: Fit, modelled: Array) -> None:
    count, is_met = fit.stations.count, fit.geh(modelled) < GOOD_GEH
    line = np.linspace(0, 1.05 * np.nanmax(count[np.isfinite(fit.modelled)]), 200)
    # The two flows at which the GEH is just 5, from its quadratic equation.
    square = GOOD_GEH**2 * fit.stations.rows.hours
    middle, half = line + square / 4, np.sqrt(square * line + square**2 / 16)
    axis.fill_between(line, (middle - half).clip(0), middle + half, color="#e8ecef")
    axis.plot(line, line, color=INK, linewidth=0.7)
    axis.scatter(count, modelled, 14, np.where(is_met, COUNT_MET, COUNT_MISSED), zorder=3)


def _map(page: Report, model: TrafficModel, fit: Fit, roads: Roads) -> None:
    page.section(title := tr("Map of the traffic"), tr("A wider road has more modelled vehicles."))
    network, flow = model.network, model.flows
    box = Extent.of(network.x, network.y).grown(0.02 * network.across)
    figure, (axis,) = charts.panels(height=maps.height_for(box, 1))
    maps.show(axis, box)
    ends = network.nodes[network.ends]
    maps.lines(axis, ends, "#c4cace", 0.3)
    for share, width in _FLOWS:
        maps.lines(axis, ends[flow > share * flow.max()], SERIES[1], width)
    place, geh = fit.stations.rows.place[fit.stations.first], fit.geh(fit.modelled)
    for shown, colour, label in (
        ((fit.status == USED) & (geh < GOOD_GEH), COUNT_MET, tr("Count that is met")),
        ((fit.status == USED) & (geh >= GOOD_GEH), COUNT_MISSED, tr("Count that is missed")),
        (fit.status != USED, EXISTING_UNIT, tr("Count that is not used")),
    ):
        if shown.any():
            at, size = place[shown], 36 if len(place) < 200 else 12
            axis.scatter(at.real, at.imag, size, colour, edgecolors="white", label=label, zorder=5)
    maps.scale_bar(axis)
    axis.legend(frameon=False, loc="upper left", bbox_to_anchor=(1, 1), fontsize=9)
    page.picture(charts.png(figure), title)
    maps.credit(page, roads)


def _worst(page: Report, fit: Fit) -> None:
    geh, labels = fit.geh(fit.modelled), field_labels()
    worst = np.argsort(-np.nan_to_num(geh, nan=-1), kind="stable")[:_MOST_LISTED]
    worst = worst[np.isfinite(geh[worst])]
    columns = {
        "first_row": fit.stations.first + 1,
        "count": fit.stations.count,
        "modelled": fit.modelled,
        "geh": geh,
        "held_out": fit.held_out,
    }
    page.section(tr("The counts that are met worst"))
    page.table([labels[name] for name in columns], zip(*(one[worst] for one in columns.values())))
