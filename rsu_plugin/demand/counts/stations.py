"""Stations: the rows that count one road at one place, made into one count."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError, LimitError
from ...base.feedback import Feedback
from ...base.language import tr
from ...geo.neighbours import linked_groups, point_tree
from ...geo.vectors import as_columns
from ...roads.network import Network
from ...roads.segments import Roads
from ...roads.stretches import Stretches
from .matching import MAX_AWAY, match_rows
from .rows import Rows

#: The values of the field `status`, which no language changes.
USED, BLANK, ZERO, NO_ROAD = "used", "blank", "zero", "no road"
MAX_PLACES = 100_000
#: Metres within which the points on one road are one station, as the detectors of its lanes are.
_ONE_STATION = 15.0
#: Vehicles an hour, from which a count is more likely of a day.
_TOO_BUSY = 12_000


@dataclass(frozen=True)
class Stations:
    """One count for each place and direction, including those that cannot be used."""

    rows: Rows
    #: Each one's first row, and its number of rows.
    first: Array
    size: Array
    count: Array
    #: (stations, 2): the arcs that are counted, with -1 for none; and their stretches of road.
    arcs: Array
    stretches: Array
    #: The metres to the road.
    away: Array

    @classmethod
    def of(
        cls, rows: Rows, network: Network, roads: Roads, average: bool | None, feedback: Feedback
    ) -> Stations:
        """Match the rows to the roads. Several of one lane are averaged, added up, or refused."""
        # Most lines of a road layer have no count, and are no stations.
        kept = np.flatnonzero(~(rows.is_own_line & ~(rows.count >= 0)))
        alone = np.where(np.isfinite(rows.place), -1, np.arange(len(rows.place)))  # with no place
        keys = (rows.place.real, rows.place.imag, np.angle(rows.heading), rows.is_both, alone)
        spots = pd.DataFrame(np.nan_to_num(np.column_stack(keys)[kept]))
        spot = spots.groupby(list(spots), sort=False).ngroup().to_numpy(dtype=np.int64)
        first = kept[np.unique(spot, return_index=True)[1]]
        _refuse_too_many(rows, len(first))
        placed = np.flatnonzero(np.isfinite(rows.place[first]))
        arcs, away = np.full((len(first), 2), -1), np.full(len(first), np.nan)
        arcs[placed], away[placed] = match_rows(rows, first[placed], network, roads, feedback)
        stretches = np.sort(np.append(_stretch_of_arcs(network), -1)[arcs], axis=1)

        points = np.flatnonzero((arcs[:, 0] >= 0) & ~rows.is_own_line[first])
        near = point_tree(as_columns(rows.place[first[points]]).reshape(-1, 2))
        pairs = points[near.query_pairs(_ONE_STATION, output_type="ndarray")]
        pairs = pairs[(stretches[pairs[:, 0]] == stretches[pairs[:, 1]]).all(axis=1)]
        station = linked_groups(pairs, len(first))
        leading = np.unique(station, return_index=True)[1]
        count = _combined(rows, kept, station[spot], average, feedback)
        sizes = np.bincount(station[spot])
        found = cls(
            rows, first[leading], sizes, count, arcs[leading], stretches[leading], away[leading]
        )
        found._tell(feedback)
        return found

    @property
    def status(self) -> Array:
        """Whether each is used, or why not. One that counted nothing is taken to be broken."""
        reasons = (np.isnan(self.count), self.count == 0, self.arcs[:, 0] < 0)
        return np.select(reasons, (BLANK, ZERO, NO_ROAD), USED).astype(object)

    @property
    def hourly(self) -> Array:
        """The vehicles in an hour."""
        return self.count / self.rows.hours

    def _tell(self, feedback: Feedback) -> None:
        status, rows = self.status, self.rows
        zero, far, used = (int((status == kind).sum()) for kind in (ZERO, NO_ROAD, USED))
        text = tr(
            "Rows of counts: {rows:,}, of which blank: {blank:,}. Stations used: {used:,}, of "
            "which made of several rows: {several:,}. Left out because they counted 0: {zero:,}; "
            "because no road in their direction is within {metres:g} m: {far:,}.",
            rows=len(rows.count),
            blank=int(np.isnan(rows.count).sum()),
            used=used,
            several=int((self.size[status == USED] > 1).sum()),
            zero=zero,
            metres=MAX_AWAY,
            far=far,
        )
        if not used:
            remedy = tr("No count can be used. Check COUNT_FIELD, BEARING_FIELD and the CRS.")
            raise InputError(f"{text} {remedy}")
        (feedback.warn if zero or far else feedback.info)(text)
        if (most := self.hourly[status == USED].max()) > _TOO_BUSY:
            feedback.warn(
                tr(
                    "The largest count is {count:,.0f} vehicles an hour, which few roads carry. If "
                    "the counts are of a day, set COUNT_HOURS to 24.",
                    count=most,
                )
            )


def _refuse_too_many(rows: Rows, places: int) -> None:
    if places > MAX_PLACES:
        raise LimitError(
            tr(
                '"{name}" has counts at {count:,} places, and the limit is {limit:,}. Filter the '
                "layer to the main roads.",
                name=rows.layer.name,
                count=places,
                limit=MAX_PLACES,
            )
        )


def _stretch_of_arcs(network: Network) -> Array:
    """Return a number for each arc, shared by those that follow one another with no branch."""
    stretches = Stretches.of(network)
    row = np.repeat(np.argsort(stretches.link), 2)
    return np.asarray(2 * stretches.stretch[row] + (network.tails != stretches.steps[row, 0]))


def _combined(
    rows: Rows, kept: Array, station: Array, average: bool | None, feedback: Feedback
) -> Array:
    """Return each station's count: the sum of its lanes. A blank row counts as its lane's mean."""
    count, (part, totals) = pd.Series(rows.count[kept]), (one[kept] for one in rows.parts())
    # A row of totals counts only where its parts have no count.
    finest = pd.Series(totals).where(count.notna()).groupby(station).transform("min")
    count = count.mask(finest < totals)
    if average and rows.hours >= 24:  # a whole day of 0 is a broken detector
        count = count.mask((count == 0) & (count.groupby([station, part]).transform("max") > 0))
    lanes = count.groupby([station, part])
    repeats = np.flatnonzero(lanes.transform("count").to_numpy() > 1)
    if average is None and len(repeats):
        alike = kept[station == station[repeats[0]]]
        table = rows.layer.table.iloc[alike].astype(str)
        raise InputError(
            tr(
                'Rows {first} and {second} of "{name}" count the same road at the same place. Its '
                "{count:,} rows differ in: {fields}. Set COUNT_ROWS to say whether such rows are "
                "added up, as the intervals of one day, or averaged, as years are.",
                first=alike[0] + 1,
                second=alike[1] + 1,
                name=rows.layer.name,
                count=len(alike),
                fields=", ".join(map(str, table.columns[table.nunique() > 1])) or "\u2013",
            )
        )
    if average is False and len(kept):
        _warn_of_unequal_sums(kept, lanes.transform("size").to_numpy(), feedback)
    of_lane = lanes.mean() * (lanes.size() if average is False else 1)
    return of_lane.groupby(level=0).sum(min_count=1).to_numpy()


def _warn_of_unequal_sums(kept: Array, sizes: Array, feedback: Feedback) -> None:
    """Warn if the sums differ in their number of rows. `sizes` has that number for each row."""
    if sizes.min() < sizes.max():
        feedback.warn(
            tr(
                "The counts that are added up have from {fewest:,} rows, as at row {row}, to "
                "{most:,}, as at row {other}. So they may not span the same hours. Add a blank "
                "row for each missing interval, or average the rows.",
                fewest=sizes.min(),
                row=kept[sizes.argmin()] + 1,
                most=sizes.max(),
                other=kept[sizes.argmax()] + 1,
            )
        )
