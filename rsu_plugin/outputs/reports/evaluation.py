"""The report of units that were evaluated: with the other plan, and the traffic that is missed."""

from __future__ import annotations

import pandas as pd

from ...base.colours import ALL_COVERED, missed_classes
from ...base.language import tr
from ...geo.layer import Layer
from ...geo.name_field import names_in
from ...plan.units import Units
from ...roads.segments import Roads
from ...validation.overlap import Overlap
from ...visits.contacts import Contacts
from ...visits.study import Study
from . import charts, maps, unit_marks
from .page import Report
from .plan import answer, write_detail, write_units

_MOST_STREETS = 10
_POINTS_IN_A_MILLIMETRE = 72 / 25.4


def write_evaluation(
    page: Report,
    study: Study,
    units: Units,
    contacts: Contacts,
    as_discs: str,
    overlap: Overlap | None,
    road_coverage: Layer | None,
) -> None:
    """Write the report of evaluated units, which may be any points."""
    write_units(page, study, units)
    if overlap is not None:
        _beside_the_other(page, study, overlap)
    if road_coverage is not None and study.candidates.roads is not None:
        _missed(page, study, units, study.candidates.roads, road_coverage.table)
    write_detail(page, study, units, contacts)
    page.write(tr("Evaluation of roadside units"), answer(study, units), as_discs)


def _beside_the_other(page: Report, study: Study, overlap: Overlap) -> None:
    page.section(
        tr("Beside the other plan"),
        tr("The other plan covers {coverage:.1f} %.", coverage=overlap.coverage),
    )
    labels = (tr("Both plans"), tr("Only this plan"), tr("Only the other plan"), tr("Neither plan"))
    page.table(
        (tr("Covered by"), tr("Vehicles"), "%"),
        (
            (label, count, 100 * count / study.visits.vehicles)
            for label, count in zip(labels, overlap.counts)
        ),
    )


def _missed(page: Report, study: Study, units: Units, roads: Roads, table: pd.DataFrame) -> None:
    page.section(
        title := tr("The traffic that is still missed"),
        tr("The roads on which the vehicles drive that no unit covers."),
    )
    vehicles, missed = (table[name].to_numpy()[roads.feature] for name in ("vehicles", "missed"))
    figure, (axis,) = charts.panels(height=maps.map_height(study, 1))
    maps.frame(axis, study, roads.ends[missed > 0].ravel())
    maps.roads(axis, study)
    maps.lines(
        axis, roads.ends[(vehicles > 0) & (missed == 0)], ALL_COVERED, 0.8, tr("All covered")
    )
    for low, high, label, colour, width in missed_classes(int(missed.max())):
        shown = (missed >= low) & (missed <= high)
        maps.lines(axis, roads.ends[shown], colour, width * _POINTS_IN_A_MILLIMETRE, label)
    unit_marks.footprints(axis, study, units.numbers)
    unit_marks.numbers(axis, study, units)
    maps.scale_bar(axis)
    axis.legend(frameon=False, loc="upper left", bbox_to_anchor=(1, 1), fontsize=9)
    page.picture(charts.png(figure), title)
    maps.credit(page, study.candidates.roads)

    worst = table.iloc[:, :3][table["missed"] > 0].sort_values(
        "missed", ascending=False, kind="stable"
    )
    if roads.name_field is not None and len(worst):
        worst.insert(0, "street", names_in(roads.layer, roads.name_field, worst.index.to_numpy()))
        page.table(
            (tr("Street, at its worst part"), tr("Vehicles"), tr("Vehicles missed"), "%"),
            worst[worst["street"] != ""]
            .drop_duplicates("street")[:_MOST_STREETS]
            .itertuples(index=False),
        )
