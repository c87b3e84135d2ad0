"""What a plan was made with, as the fields of its units record it. docs/outputs.md lists them.

Only the fields can tell, since they alone survive in every file format. Layers of earlier releases
lack some of them, and must go on being read.
"""

from __future__ import annotations

import re
from typing import Any

import numpy as np
import pandas as pd

from ..base.arrays import Array
from ..base.basis import Basis
from ..base.errors import InputError
from ..base.language import tr
from ..base.strategy import Strategy
from ..geo.layer import Layer, numbers_or_nan, with_own_fields
from ..geo.projection import WGS84, Plane, transform
from ..roads.streets import streets_at
from .candidates import Candidates
from .positions import Positions
from .zones.grid import Grid
from .zones.grid_record import grid_as_texts, grid_from_texts
from .zones.zones import Zones

RANGE, CELL, LINK, BASIS, STRATEGY = "range_m", "cell_m", "link_db", "basis", "strategy"
#: The fields that tell how sure a plan is: of other vehicles, without a unit, and on other samples.
EXPECTED, FAILURE = ("exp_pct", "exp_low", "exp_high"), ("sole_veh", "alt_id", "alt_veh")
STABLE = "stable_pct"
CHECKS = (*EXPECTED, *FAILURE, STABLE)
_STREET, _GRID, _CRS = "street", "rsu_grid", "rsu_crs"
_OTHER_UNITS = (("rank", "existing", "lon", "lat"), ("window", "unit", "moved_m"))
#: A tenth of a millimetre, so that a unit near the edge of its cell is read back inside it.
_DECIMALS = 9
#: In each of our languages, since a layer's note is in the one that it was made in.
_SIMULATED = re.compile(r"\bsimul(ated|iert|ad[oa])", re.IGNORECASE)


class PlanRecord:
    """The record in a layer of points. Other people's points record nothing, or only a part."""

    def __init__(self, layer: Layer) -> None:
        """Read what the names of the fields tell. Their values are read when they are asked for."""
        self.layer = layer
        #: Whether these are units with their coverage, as planning and evaluating give them.
        self.has_figures = layer.has(BASIS)
        #: Whether they are such units, or those of a private plan or of a schedule.
        self.is_units = self.has_figures or any(all(map(layer.has, kind)) for kind in _OTHER_UNITS)
        #: Whether they are the `SITE_COUNTS` of Aggregate traces.
        self.is_counts = layer.has("flow_rows")
        #: The field that numbers the units of one plan. The layer may lack it.
        self.number_field = "unit" if layer.has("window") and layer.has("unit") else "rank"
        #: The fields of the longitude, the latitude and the street. Each may be None.
        self.place_fields = [layer.our_field(name) for name in ("lon", "lat", _STREET)]
        #: The field of the link budget, which only a plan among buildings has.
        self.link_field = layer.our_field(LINK)

    @classmethod
    def of(cls, points: Layer | pd.DataFrame) -> PlanRecord:
        """Return the record in a layer, or in the table of one."""
        return cls(points if isinstance(points, Layer) else Layer("", points))

    @property
    def ranks_repeat(self) -> bool:
        """Whether two units have the same rank. In a plan made in rounds, the ranks run on."""
        return self.layer.has("rank") and not self.layer.column("rank").dropna().is_unique

    @property
    def range_field(self) -> str | None:
        """The field of the radio range, or None if no point has a range."""
        field = self.layer.our_field(RANGE)
        return field if field and self.layer.is_filled(field).any() else None

    @property
    def cell_size(self) -> float | None:
        """The metres across a cell, if the plan was made on cells."""
        return self._number(self.layer.our_field(CELL))

    @property
    def link_budget(self) -> float | None:
        """The link budget in decibels, if the plan was made among buildings."""
        return self._number(self.link_field)

    @property
    def basis(self) -> Basis:
        """What the last unit's coverage rests on. Earlier releases say simulated only in a note."""
        written = set(self.layer.column(BASIS).iloc[-1:].astype(str)) if self.has_figures else ()
        basis = next((basis for basis in Basis if basis.value in written), Basis.MEASURED)
        if basis is Basis.MEASURED and _SIMULATED.search(self._noted or self.layer.note):
            return Basis.SIMULATED
        return basis

    def check_field(self, name: str) -> str | None:
        """Find one of `CHECKS`. We write them in threes, so one by itself is the user's."""
        group = EXPECTED if name in EXPECTED else FAILURE
        is_ours = self.has_figures and all(map(self.layer.our_field, group))
        return self.layer.our_field(name) if is_ours else None

    @property
    def expected(self) -> tuple[float, float, float] | None:
        """The expected coverage after the last unit and its interval, if the plan has them."""
        fields = map(self.check_field, EXPECTED)
        coverage, low, high = (numbers_or_nan(self.layer, field or "")[-1] for field in fields)
        return (coverage, low, high) if np.isfinite(coverage + low + high) else None

    @property
    def is_by_count(self) -> bool:
        """Whether all rows imply one whole number of vehicles, as they do without weights."""
        covered, percent = (numbers_or_nan(self.layer, field) for field in ("cum_veh", "cover_pct"))
        known = np.isfinite(covered) & (percent > 0)
        totals = 100 * covered[known] / percent[known]
        return bool(np.allclose(totals, totals[:1].round(), rtol=0, atol=1e-3))

    @property
    def strategy(self) -> Strategy | None:
        """The plan's strategy, if all the units that name one name the same."""
        titles = set(self.layer.column(STRATEGY).dropna())
        return next((strategy for strategy in Strategy if {strategy.title} == titles), None)

    @property
    def caveats(self) -> str:
        """The warnings that start our note. Of another note, only the word "simulated" counts."""
        return self._noted.strip() or self.basis.caveat

    @property
    def _noted(self) -> str:
        """The first paragraph of a note that we wrote, with its end. Another note gives no text."""
        caveats, parted, _ = self.layer.note.partition("\n\n")
        return caveats + parted if parted and self.has_figures else ""

    def grid(self) -> Grid | None:
        """Read the whole lattice that the plan was made on, with every cell kept.

        A unit that records none, such as one that was added by hand, goes with the others.
        """
        if not self.layer.has(_GRID):
            return None
        texts = self.layer.column(_GRID).reset_index(drop=True)[self.layer.is_filled(_GRID)]
        rows = texts.astype(str).str.strip().drop_duplicates().index
        grids = [self._grid_in(row) for row in rows]
        for row, grid in zip(rows, grids):
            if grid != grids[0]:
                raise InputError(
                    tr(
                        'The units of "{name}" were planned on different grids: see the field '
                        '"{field}" of features {first} and {second}. Filter the layer to one '
                        "plan, or delete that field.",
                        name=self.layer.name,
                        field=_GRID,
                        first=rows[0] + 1,
                        second=row + 1,
                    )
                )
        return next(iter(grids), None)

    def _grid_in(self, row: int) -> Grid:
        def text(part: int) -> str:
            field = _grid_field(part)
            return str(self.layer.column(field).iloc[row]).strip() if self.layer.has(field) else ""

        if (grid := grid_from_texts(text)) is not None:
            return grid
        raise InputError(
            tr(
                'The grid that feature {row} of "{name}" records in "{field}" cannot be read: it '
                "was changed or cut short, or a field {further} is missing. Use the plan as it "
                "was written, or delete that field.",
                row=row + 1,
                name=self.layer.name,
                field=_GRID,
                further=f"{_CRS}1, {_CRS}2\u2026",
            )
        )

    def _number(self, field: str | None) -> float | None:
        """Return the first positive number of a field that is the same for a whole plan."""
        numbers = numbers_or_nan(self.layer, field) if field else np.empty(0)
        return next(iter(numbers[numbers > 0].tolist()), None)


def origin_fields(
    is_counted: Array, basis: Basis, strategy: Strategy | None
) -> dict[str, pd.Series]:
    """Return the fields that say how each unit's coverage was found, and what chose the unit."""
    return {
        BASIS: pd.Series(np.where(is_counted, basis.value, Basis.ESTIMATED.value), dtype=object),
        STRATEGY: _repeated(None if strategy is None else strategy.title, len(is_counted)),
    }


def units_layer(
    name: str, ours: pd.DataFrame, among: Candidates, at: Positions, own: pd.DataFrame | None = None
) -> Layer:
    """Make a layer of units: our fields, then the record, then the points' own fields."""
    own = ours.iloc[:, :0] if own is None else own
    # The record of an earlier grid would not be true of these units.
    own = own.drop(columns=list(filter(is_grid_field, own.columns)))
    street = streets_at(among.roads, at.x, at.y)
    if (earlier := PlanRecord.of(own)).is_units:
        street, own = _with_one_street(street, earlier.layer)
        # Those figures are of another plan, or of other traffic.
        stale = {field: f"src_{name}" for name in CHECKS if (field := earlier.check_field(name))}
        own = own.drop(columns=list(stale.values()), errors="ignore").rename(columns=stale)
    return recorded_layer(name, ours, among.zones, at, own, street)


def recorded_layer(
    name: str,
    ours: pd.DataFrame,
    zones: Zones,
    at: Positions,
    own: pd.DataFrame,
    street: pd.Series | None = None,
) -> Layer:
    """Make a layer of points with a record. Where a name is taken, the record's gets `rsu_`."""
    record, earlier = _record(zones, at, street), PlanRecord.of(own)
    if earlier.is_units or earlier.is_counts:
        own = _without_earlier(earlier, record.drop(columns=_STREET, errors="ignore"))
    else:  # a site's own rsu_range_m, say, would be read back as ours
        alike = {f"rsu_{field}"[:cut] for field in record.columns for cut in (10, None)}
        own = own.rename(columns=lambda old: f"src_{old}" if str(old).lower() in alike else old)
    taken = {str(field).lower() for field in own.columns}
    record = record.rename(columns=lambda field: f"rsu_{field}" if field in taken else field)
    table = with_own_fields(pd.concat([ours, record], axis=1), own)
    return Layer(name, table, zones.plane.points(at.x, at.y), zones.plane.crs)


def is_grid_field(name: object) -> bool:
    """Tell whether a field holds a part of the lattice, which says nothing to a reader."""
    return re.fullmatch(rf"{_GRID}|{_CRS}\d+", str(name).lower()) is not None


def degrees(plane: Plane, x: Array, y: Array) -> Array:
    """Return a row of longitude and latitude for each place, as recorded. NaN with no CRS."""
    if plane.crs is None:
        return np.full((len(x), 2), np.nan)
    lon, lat = transform(x / plane.scale, y / plane.scale, plane.crs, WGS84)
    return np.column_stack([lon, lat]).round(_DECIMALS)


def _grid_field(part: int) -> str:
    return f"{_CRS}{part}" if part else _GRID


def _repeated(text: str | None, count: int) -> pd.Series:
    return pd.Series([text] * count, dtype=object)


def _record(zones: Zones, at: Positions, street: pd.Series | None) -> pd.DataFrame:
    """Return the record's fields in their order, without those that these zones do not have."""
    made = zones.record(at.numbers)
    fields: dict[str, Any] = {
        RANGE: made.ranges,
        LINK: made.link_budget,
        CELL: np.where(at.numbers >= 0, zones.across, np.nan) if made.lattice else None,
        _STREET: street,
    }
    for part, text in enumerate(grid_as_texts(zones.plane, made.lattice) if made.lattice else []):
        fields[_grid_field(part)] = _repeated(text, len(at.x))
    table = pd.DataFrame(degrees(zones.plane, at.x, at.y), columns=["lon", "lat"])
    return table.assign(**{name: value for name, value in fields.items() if value is not None})


def _with_one_street(street: pd.Series, units: Layer) -> tuple[pd.Series, pd.DataFrame]:
    """Let units keep the street that they have, if no roads give one now.

    A plain `street` that differs from ours may be the site's own, and so it stays beside ours.
    """
    field = units.our_field(_STREET)
    if field is None:
        return street, units.table
    before = units.table[field].astype(object).where(units.is_filled(field), None).to_numpy()
    now = np.where(street.isna(), before, street)
    if field.lower() == _STREET and (units.is_filled(field) & (now != before)).any():
        return street, units.table
    return pd.Series(now, dtype=object), units.table.drop(columns=field)


def _without_earlier(earlier: PlanRecord, record: pd.DataFrame) -> pd.DataFrame:
    """Drop an earlier record's fields that say the same again, and put `src_` before the others."""
    output, own = earlier.layer, earlier.layer.table
    # Units that had a cell and now have a range, or the reverse, must not claim both.
    superseded = {
        CELL: RANGE in record and output.has("cell_id"),
        RANGE: _GRID in record,
        LINK: earlier.has_figures,  # among buildings or not, as these units were measured
    }
    for name in dict.fromkeys([*record.columns, *filter(superseded.get, superseded)]):
        field = output.our_field(str(name))
        if field is None:
            continue
        before = pd.to_numeric(own[field], errors="coerce").astype(float)
        if np.allclose(before, record.get(name, np.nan), rtol=0, atol=1e-6, equal_nan=True):
            own = own.drop(columns=field)
        elif not output.has(f"src_{field}"):
            own = own.rename(columns={field: f"src_{field}"})
    return own
