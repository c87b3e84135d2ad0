"""The report that compares the strategies, with the analyses of Silva, Meira and Sarubbi (2016)."""

from __future__ import annotations

import pandas as pd
from scipy import special

from ...base.language import tr
from ...base.number_style import local
from ...base.settings import level_of
from ...base.strategy import Strategy
from ...validation.comparison import Comparison
from ...visits.contacts import Contacts
from ...visits.study import Study
from . import charts, maps, service, unit_marks
from .page import Report
from .plan import bound_in_words, contacts_explained, vehicles_in_words

_THRESHOLDS = (40, 60, 80)
#: The strategies to compare. In each pair, the first knows more of the traffic than the second.
_PAIRS = (
    (Strategy.FPF, Strategy.DENSEST),
    (Strategy.GREEDY, Strategy.FPF),
    (Strategy.FPF, Strategy.ADJACENT),
)


def write_comparison(
    page: Report,
    study: Study,
    comparison: Comparison,
    contacts: list[Contacts],
    as_discs: list[str],
) -> None:
    """Write the report. `contacts` and `as_discs` are those of each strategy's first plan."""
    plans = {trial.strategy.label: trial.units[0] for trial in comparison.trials}
    _summary(page, comparison)
    if level := level_of(comparison.trials[0].units[0].task.goal):
        service.write_level(page, study, level, dict(zip(plans, contacts)))
    service.write_classes(page, study, plans)
    service.write_groups(page, plans)
    page.end_summary()
    _curves(page, comparison)
    _improvement(page, comparison)
    _contacts(page, comparison, contacts)
    _maps(page, study, comparison)
    first = {trial.strategy: trial.units[0].coverage or 0.0 for trial in comparison.trials}
    best = comparison.ranked[0]
    answer = tr(
        "{best} covers the most, {coverage:.1f} % of {vehicles}.",
        best=best.strategy.label,
        coverage=best.score,
        vehicles=vehicles_in_words(study),
    )
    remarks = [dict(zip(first, as_discs))[best.strategy]]
    if best.expected is not None:
        answer = tr(
            "{best} is expected to cover the most of other vehicles like these: {coverage:.1f} %.",
            best=best.strategy.label,
            coverage=best.score,
        )
        fitted = tr(
            "Its plan covers {coverage:.1f} % of the {vehicles} that it was made for.",
            coverage=first[best.strategy],
            vehicles=vehicles_in_words(study),
        )
        remarks.insert(0, fitted)
    remarks.append(bound_in_words(first[best.strategy], comparison.bounds[0]))
    if first.keys() >= {Strategy.FPF, Strategy.DENSEST}:
        others = tr(
            "FPF (full projection of the flow) covers {fpf:.1f} %, and the densest cells "
            "{densest:.1f} %.",
            fpf=first[Strategy.FPF],
            densest=first[Strategy.DENSEST],
        )
        remarks.append(others)
    page.write(tr("Comparison of strategies"), answer, " ".join(filter(None, remarks)))


def _summary(page: Report, comparison: Comparison) -> None:
    page.section(
        tr("Coverage (%)"),
        tr(
            "The best strategy comes first. The expected coverage is that of other vehicles like "
            "these, by the smaller plan. The other figures are of the vehicles that the plans were "
            "made for, and so flatter them."
        ),
    )
    rows: list[tuple[object, ...]] = [
        (
            trial.strategy.label,
            *(units.coverage for units in trial.units),
            *(trial.expected.figures if trial.expected else (None,) * 3),
        )
        for trial in comparison.ranked
    ]
    if comparison.bounds[0] is not None:
        rows.append((tr("Upper bound"), *comparison.bounds, None, None, None))
    expected = tr("Expected"), tr("At least"), tr("At most")
    page.table((tr("Strategy"), *comparison.limit_names, *expected), rows)


def _curves(page: Report, comparison: Comparison) -> None:
    curves = comparison.curves
    curve_of = _by_strategy(comparison)
    against = {"units": tr("New units")}
    if curves["area_pct"].notna().any():
        against["area_pct"] = tr("Covered area (%)")
    else:
        against["area_km2"] = tr("Covered area (sq km)")
    if "cum_cost" in curves:
        against["cum_cost"] = tr("Cost")
    page.section(
        title := tr("Coverage as units are added"),
        tr(
            "Greedy with swaps and Exact plan only for the two limits in the table. Elsewhere, "
            "their lines show the first units of those plans. A plan made for that smaller number "
            "may cover more."
        ),
    )
    figure, axes = charts.panels(1, len(against), 4, sharey=True)
    for axis, (column, label) in zip(axes, against.items()):
        series = {
            strategy.label: (curve[column], curve["cover_pct"])
            for strategy, curve in curve_of.items()
        }
        charts.lines(
            axis,
            series,
            label,
            tr("Coverage (%)") if axis is axes[0] else "",
            legend=axis is axes[0],
        )
    page.picture(charts.png(figure), title)


def _by_strategy(comparison: Comparison) -> dict[Strategy, pd.DataFrame]:
    curves, strategies = comparison.curves, (trial.strategy for trial in comparison.trials)
    return {strategy: curves[curves["strategy"] == strategy.title] for strategy in strategies}


def _improvement(page: Report, comparison: Comparison) -> None:
    curve_of = _by_strategy(comparison)
    pairs = [pair for pair in _PAIRS if curve_of.keys() >= set(pair)]
    if not pairs:
        return
    page.section(
        title := tr("Improvement"),
        tr(
            "How many more vehicles one strategy covers than another, with the same number of "
            "units."
        ),
    )
    # A strategy that has stopped, having nothing left to add, stays where it is.
    covered = pd.DataFrame(
        {strategy: curve.set_index("units")["cover_pct"] for strategy, curve in curve_of.items()}
    ).ffill()
    gains = {}
    for better, worse in pairs:
        gain = (100 * (covered[better] / covered[worse].where(covered[worse] > 0) - 1)).dropna()
        label = tr("{better} over {worse}", better=better.label, worse=worse.label)
        gains[label] = gain.index, gain
    figure, (axis,) = charts.panels()
    charts.lines(axis, gains, tr("New units"), tr("More vehicles (%)"), legend=False)
    axis.legend(frameon=False)
    page.picture(charts.png(figure), title)


def _contacts(page: Report, comparison: Comparison, contacts: list[Contacts]) -> None:
    labels = [trial.strategy.label for trial in comparison.trials]
    page.section(title := tr("Contacts"), contacts_explained())
    figure, axes = charts.panels_for(len(comparison.trials), 2.6, sharey=True)
    for axis, label, found in zip(axes, labels, contacts):
        charts.contact_bars(axis, found.per_unit, legend=axis is axes[0])
        axis.set_title(label, fontsize=10)
    page.picture(charts.png(figure), title)

    page.section(
        tr("Vehicles per unit"),
        tr(
            "The distinct vehicles that pass each unit. The interval is the 95 % confidence "
            "interval of the mean (Student's t)."
        ),
    )
    page.table(
        (tr("Strategy"), tr("Mean"), tr("Median"), tr("95 % interval"), tr("Fewest"), tr("Most")),
        (
            (label, *_statistics(trial.units[0].layer.table["vehicles"]))
            for label, trial in zip(labels, comparison.trials)
        ),
    )

    page.section(
        title := tr("Units passed per vehicle"),
        tr("The vehicles at 0 pass no unit, and so are not covered."),
    )
    figure, (axis,) = charts.panels()
    charts.units_crossed(
        axis,
        {label: found.per_vehicle["units"].to_numpy() for label, found in zip(labels, contacts)},
    )
    page.picture(charts.png(figure), title)


def _statistics(vehicles: pd.Series) -> tuple[object, ...]:
    mean, interval = vehicles.mean(), None
    if len(vehicles) > 1:
        half = special.stdtrit(len(vehicles) - 1, 0.975) * vehicles.std() / len(vehicles) ** 0.5
        interval = local("{:,.1f} \u2013 {:,.1f}", mean - half, mean + half)
    return mean, vehicles.median(), interval, vehicles.min(), vehicles.max()


def _maps(page: Report, study: Study, comparison: Comparison) -> None:
    page.section(
        title := tr("Map of the units"),
        tr("The colour of each zone shows its number of distinct vehicles."),
    )
    figure, axes = charts.panels_for(len(comparison.trials), maps.map_height(study, 3))
    for axis, trial in zip(axes, comparison.trials):
        drawn = maps.density(axis, study)
        maps.roads(axis, study)
        unit_marks.units(axis, study, trial.units[0])
        axis.set_title(
            local("{}: {:.1f} %", trial.strategy.label, trial.units[0].coverage), fontsize=10
        )
    maps.scale_bar(axes[0])
    maps.colour_bar(drawn, axes)
    page.picture(charts.png(figure), title)
    maps.credit(page, study.candidates.roads)

    page.section(
        title := tr("The densest zones"),
        tr(
            "The zones with at least this share of the densest zone's vehicles. Zones along one "
            "road mostly count the same vehicles."
        ),
    )
    figure, axes = charts.panels(1, 3, maps.map_height(study, 3))
    for axis, percent in zip(axes, _THRESHOLDS):
        drawn = maps.density(axis, study, percent / 100)
        axis.set_title(f"{percent} %", fontsize=10)
    maps.colour_bar(drawn, axes)
    page.picture(charts.png(figure), title)
