"""The report of one set of units: first what a manager needs, and then the analyst's detail."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

import pandas as pd

from ...area.plan_record import PlanRecord
from ...base.basis import Basis
from ...base.feedback import Feedback
from ...base.language import tr
from ...base.number_style import local
from ...base.settings import level_of
from ...plan.plan import no_bound
from ...plan.units import Units
from ...roads.streets import describe_nearest_street
from ...validation.cross_validation import CrossValidation
from ...visits.contacts import Contacts
from ...visits.study import Study
from ..expected_coverage import expected_in_words, only_sampling, target_in_words, why_no_expected
from . import charts, maps, service, unit_marks
from .page import Report
from .reliability import write_failures, write_more_data


def write_plan(
    page: Report,
    study: Study,
    units: Units,
    contacts: Contacts,
    validation: CrossValidation,
    remarks: Sequence[str],
    feedback: Feedback,
) -> None:
    """Write the report of a plan. It leads with the expected coverage, where there is one."""
    write_units(page, study, units)
    write_more_data(page, units, validation, feedback)
    write_detail(page, study, units, contacts)
    sentences = [answer(study, units), why_no_expected(validation), *remarks]
    if validation.expected is not None:
        lead = expected_in_words(*validation.expected.figures)
        sentences[:1] = [lead, only_sampling(), target_in_words(validation, units), sentences[0]]
    page.write(tr("Plan for roadside units"), sentences[0], " ".join(filter(None, sentences[1:])))


def bound_in_words(coverage: float, bound: float | None) -> str:
    """Say how much the best plan could cover. The bound is rounded up, and so stays true."""
    if bound is None:
        return no_bound()
    if bound <= coverage + 1e-9:
        return tr("No plan within the same limits covers more.")
    return tr(
        "No plan within the same limits exceeds {bound:.1f} %.", bound=math.ceil(bound * 10) / 10
    )


def answer(study: Study, units: Units) -> str:
    """Return the result in one sentence."""
    table, vehicles = units.layer.table, vehicles_in_words(study)
    values = {"count": len(table), "coverage": units.coverage, "vehicles": vehicles}
    existing = int(table["existing"].fillna(0).sum())
    if len(table) == 1:
        return tr("One unit covers {coverage:.1f} % of {vehicles}.", **values)
    if 0 < existing < len(table):
        return tr(
            "{count:,} units cover {coverage:.1f} % of {vehicles} (new: {new:,}; existing: "
            "{existing:,}).",
            new=len(table) - existing,
            existing=existing,
            **values,
        )
    return tr("{count:,} units cover {coverage:.1f} % of {vehicles}.", **values)


def vehicles_in_words(study: Study) -> str:
    """Return the words that follow "90 % of", such as "1,200 simulated vehicles"."""
    count = study.visits.vehicles
    if study.basis is Basis.SIMULATED:
        words = tr("{count:,} simulated vehicles", count=count)
    else:
        words = tr("{count:,} vehicles", count=count)
    return words if study.weights is None else tr("{vehicles}, by weight", vehicles=words)


def write_units(page: Report, study: Study, units: Units) -> None:
    """Add the map and the table of the units, and the coverage of each class."""
    figure, (axis,) = charts.panels(height=maps.map_height(study, 1))
    about = study.candidates.zones.in_words(units.numbers)
    if len(study.candidates.numbers) > len(units.numbers):
        maps.colour_bar(maps.density(axis, study), [axis])
        about += " " + tr("The colour of each zone shows its number of distinct vehicles.")
    else:  # the units are the only zones
        maps.frame(axis, study)
    page.section(title := tr("Map of the units"), about)
    maps.roads(axis, study)
    unit_marks.units(axis, study, units, labelled=True)
    maps.scale_bar(axis)
    page.picture(charts.png(figure), title)
    maps.credit(page, study.candidates.roads)

    page.section(
        tr("The units"),
        tr("New vehicles are those that the units above it in the table do not cover."),
    )
    columns = _columns(study, units)
    page.table(list(columns), zip(*columns.values()), words=2 if tr("Street") in columns else 1)
    service.write_classes(page, study, {tr("Coverage (%)"): units})
    service.write_groups(page, {tr("Coverage (%)"): units})
    write_failures(page, units)


def _columns(study: Study, units: Units) -> dict[str, pd.Series]:
    """Return the columns of the units' table by label, without the empty ones."""
    layer, table = units.layer, units.layer.table
    lon, lat, street = (table[field] for field in PlanRecord.of(layer).place_fields)
    if street.isna().all() and layer.has("name"):
        street = layer.column("name")
    if study.candidates.roads is not None and len(layer):
        x, y = study.candidates.zones.plane.place(layer, layer.points())
        places = zip(street.where(street.notna(), "").tolist(), x, y)
        street = pd.Series(
            [name or describe_nearest_street(study.candidates.roads, *at) for name, *at in places]
        )
    rank = table["rank"].astype(str)
    is_existing = table["existing"].fillna(0).astype(bool)
    zone = str(table.columns[1])
    columns = {
        tr("Unit"): rank.where(~is_existing, rank + " " + tr("(existing)")),
        tr("Street"): street,
        tr("Cell") if zone == "cell_id" else tr("Site"): table[zone].astype("string"),
        tr("Latitude"): lat.map(partial(local, "{:.5f}"), na_action="ignore"),
        tr("Longitude"): lon.map(partial(local, "{:.5f}"), na_action="ignore"),
        tr("Vehicles"): table["vehicles"],
        tr("New vehicles"): table["new_veh"],
        tr("Coverage so far (%)"): table["cover_pct"],
    }
    if "cum_cost" in table:
        columns[tr("Cost so far")] = table["cum_cost"].map(partial(local, "{:,.10g}"))
    return {label: cells for label, cells in columns.items() if cells.notna().any() or cells.empty}


def write_detail(page: Report, study: Study, units: Units, contacts: Contacts) -> None:
    """Add the figures that come after the warnings and the settings."""
    table = units.layer.table
    page.end_summary()
    page.section(title := tr("Coverage as units are added"))
    against = {"rank": tr("Units"), **({"cum_cost": tr("Cost")} if "cum_cost" in table else {})}
    figure, axes = charts.panels(1, len(against))
    for axis, (column, label) in zip(axes, against.items()):
        charts.lines(axis, {"": (table[column], table["cover_pct"])}, label, tr("Coverage (%)"))
        axis.set_ylim(0, 101)
    page.picture(charts.png(figure), title)

    if level := level_of(units.task.goal):
        service.write_level(page, study, level, {"": contacts})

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


def contacts_explained() -> str:
    """Return the text that explains a contact and a first contact."""
    return tr(
        "A contact starts when a vehicle enters a unit's zone, and ends when it leaves. It is a "
        "first contact if the vehicle has passed no unit before."
    )
