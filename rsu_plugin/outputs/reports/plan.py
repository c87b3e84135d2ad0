"""The report of one set of units: a plan, or points that were evaluated."""

from __future__ import annotations

import math

from ...base.language import tr
from ...base.settings import level_of
from ...plan.plan import no_bound
from ...visits.contacts import Contacts
from ...visits.study import Study
from ..units import Units
from . import charts, maps, service
from .page import Report


def write_plan(
    page: Report, study: Study, units: Units, contacts: Contacts, bound: float | None, remark: str
) -> None:
    """A plan, with how far from the best it can be, and a remark to put under that."""
    _describe(page, study, units, contacts)
    answer = f"{_answer(study, units)} {ceiling(units.coverage or 0, bound)}"
    page.write(tr("Roadside units"), answer, remark)


def write_evaluation(
    page: Report, study: Study, units: Units, contacts: Contacts, as_discs: str
) -> None:
    """Any points."""
    _describe(page, study, units, contacts)
    page.write(tr("Evaluated units"), _answer(study, units), as_discs)


def ceiling(coverage: float, bound: float | None) -> str:
    """How far a plan can be from the best. The bound is rounded up, and so stays true."""
    if bound is None:
        return no_bound()
    if bound <= coverage + 1e-9:
        return tr("No plan within the same limits covers more.")
    return tr(
        "No plan within the same limits exceeds {bound:.1f} %.", bound=math.ceil(bound * 10) / 10
    )


def _answer(study: Study, units: Units) -> str:
    values = {
        "count": len(units.layer),
        "coverage": units.coverage,
        "vehicles": study.visits.vehicles,
    }
    if len(units.layer) == 1:
        return tr("One unit covers {coverage:.1f} % of {vehicles:,} vehicles.", **values)
    return tr("{count:,} units cover {coverage:.1f} % of {vehicles:,} vehicles.", **values)


def _describe(page: Report, study: Study, units: Units, contacts: Contacts) -> None:
    table = units.layer.table
    page.section(
        title := tr("Map of the units"),
        tr("The colour of each zone shows its number of distinct vehicles."),
    )
    figure, (axis,) = charts.panels(height=maps.map_height(study, 1))
    maps.colour_bar(maps.density(axis, study), [axis])
    maps.units(axis, study, units, labelled=True)
    maps.scale_bar(axis)
    page.picture(charts.png(figure), title)

    page.section(title := tr("Coverage as units are added"))
    against = {"rank": tr("Units"), **({"cum_cost": tr("Cost")} if "cum_cost" in table else {})}
    figure, axes = charts.panels(1, len(against))
    for axis, (column, label) in zip(axes, against.items()):
        charts.lines(axis, {"": (table[column], table["cover_pct"])}, label, tr("Coverage (%)"))
        axis.set_ylim(0, 101)
    page.picture(charts.png(figure), title)

    if level := level_of(units.task.goal):
        service.write_level(page, study, level, {"": contacts})
    service.write_classes(page, study, {tr("Coverage (%)"): units})

    page.section(title := tr("Contacts"), contacts_explained())
    figure, (left, right) = charts.panels(1, 2)
    charts.contact_bars(left, contacts.per_unit)
    charts.units_crossed(right, {"": contacts.per_vehicle["units"].to_numpy()})
    page.picture(charts.png(figure), title)
    labels = {"units": tr("Units passed"), **service.measures()}
    each = contacts.per_vehicle
    page.table(
        (tr("Per vehicle"), tr("Mean"), tr("Median"), tr("95th percentile")),
        (
            (label, each[name].mean(), *each[name].quantile([0.5, 0.95]))
            for name, label in labels.items()
        ),
    )

    page.section(tr("The units"))
    zone = table.columns[1]
    labels = {
        "rank": tr("Rank"),
        zone: tr("Cell") if zone == "cell_id" else tr("Site"),
        "vehicles": tr("Vehicles"),
        "new_veh": tr("New vehicles"),
        "cover_pct": tr("Coverage (%)"),
        **({"cum_cost": tr("Cost so far")} if "cum_cost" in table else {}),
    }
    page.table(
        list(labels.values()), table[list(labels)].astype({zone: "string"}).itertuples(index=False)
    )


def contacts_explained() -> str:
    """The terms of the contact figures."""
    return tr(
        "A contact starts when a vehicle enters a unit's zone, and ends when it leaves. It is a "
        "first contact if the vehicle has passed no unit before."
    )
