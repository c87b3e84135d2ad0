"""Reading flows from a count for each site and a table of pairs, whoever made them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import sparse

from ..area.plan_record import PlanRecord
from ..area.zones.sites import Sites
from ..base.arrays import Array
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr, with_names
from ..files.tables.headers import plain
from ..geo.layer import Layer
from .flows import Flows
from .site_tables import read_round

#: For each parameter, the field names that are found without it. We write the first.
_USUAL_FIELDS = {
    "COUNT_FIELD": ("vehicles", "count", "volume"),
    "FROM_FIELD": ("from_id", "from", "from_site"),
    "TO_FIELD": ("to_id", "to", "to_site"),
    "FLOW_FIELD": ("vehicles", "flow", "count", "volume"),
}


@dataclass(frozen=True)
class TableFields:
    """The fields that the user has named, and the total if they know it."""

    count: str | None = None
    origin: str | None = None
    destination: str | None = None
    flow: str | None = None
    total: float | None = None
    site_id: str | None = None


def flows_from_tables(sites: Sites, table: Layer, named: TableFields, feedback: Feedback) -> Flows:
    """Read the flows from two tables. Absent pairs are zero, and faults are mended and logged."""
    table.tell(feedback)
    earlier = read_round(sites.layer, table)
    field = _field(sites.layer, "COUNT_FIELD", named.count, feedback)
    density = _counts(sites.layer, field, feedback)
    if unknown := int(np.isnan(density).sum()):
        feedback.warn(tr("Sites with no count, taken as 0: {count:,}.", count=unknown))
    density = np.nan_to_num(density)
    given, bad_rows = _pairs(sites, table, named, feedback)
    onward, known = _capped(given, density, feedback), given.nnz
    arriving = onward.T.tocsr()

    possible = sites.size * (sites.size - 1)
    feedback.info(
        tr(
            "Pairs of sites with a known flow: {known:,} of {possible:,}. The others count as "
            "zero.",
            known=known,
            possible=possible,
        )
    )
    layer = sites.layer
    written = layer.counts("flow_rows", feedback) if PlanRecord.of(layer).is_counts else None
    _warn_of_missing_rows(
        table, None if written is None else np.nan_to_num(written).max(), feedback
    )
    # A floor rests on every count. One that is missing, or that had to be mended, makes it a guess.
    sound = not unknown and not bad_rows and np.array_equal(onward.data, given.data)
    complete = sound and known == possible
    if written is not None and layer.has("min_count"):
        # Our own tables leave out only the pairs that are zero, so long as no row has been removed.
        as_written = (layer.counts("min_count", feedback) <= 1) & (written == len(table))
        complete = sound and bool(as_written.all())

    def through(zone: int) -> tuple[Array, Array]:
        return onward[zone].toarray().ravel(), arriving[zone].toarray().ravel()

    whole = density.astype(np.int64) if (density % 1 == 0).all() else density
    total = _total(sites.layer, named.total, density, feedback)
    flows = Flows(whole, through, total, complete, earlier=earlier)
    if earlier is not None and total is not None and total < flows.left_out + density.max():
        raise InputError(
            tr(
                "The total of {total:,} vehicles is too small: this round leaves out {left_out:,}, "
                "and one site counts {count:,.0f} more. Correct TOTAL_VEHICLES, or leave it empty.",
                total=total,
                left_out=flows.left_out,
                count=density.max(),
            )
        )
    return flows


def _warn_of_missing_rows(table: Layer, written: float | None, feedback: Feedback) -> None:
    if written is not None and len(table) < written:
        feedback.warn(
            tr(
                'Rows are missing from "{name}": it has {count:,}, and was written with '
                "{written:,.0f}. The missing flows count as zero, so the coverage may be too high. "
                "Use the whole table, with no filter.",
                name=table.name,
                count=len(table),
                written=written,
            )
        )
    elif written is None and not len(table):
        feedback.warn(
            tr(
                '"{name}" has no rows. Every flow counts as zero, so the coverage may be too high. '
                "Check the file, and any filter on the layer.",
                name=table.name,
            )
        )


def _field(layer: Layer, parameter: str, named: str | None, feedback: Feedback) -> str:
    if named:
        return named
    by_spelling = {plain(str(name)): str(name) for name in layer.table.columns}
    for name in map(plain, _USUAL_FIELDS[parameter]):
        if name in by_spelling:
            feedback.info(f"{with_names(parameter)}: {by_spelling[name]}")
            return by_spelling[name]
    raise InputError(
        tr(
            'Set {parameter} to one of the fields of "{name}": {fields}.',
            parameter=parameter,
            name=layer.name,
            fields=", ".join(by_spelling.values()),
        )
    )


def _counts(layer: Layer, field: str, feedback: Feedback) -> Array:
    counts = layer.counts(field, feedback)
    if (counts < 0).any():
        raise InputError(
            tr(
                'Field "{field}" of "{name}" holds a negative count. Leave unknown counts empty.',
                field=field,
                name=layer.name,
            )
        )
    return counts


def _pairs(
    sites: Sites, table: Layer, named: TableFields, feedback: Feedback
) -> tuple[sparse.csr_matrix, int]:
    """Return `F`, and how many rows give no pair of their own, and so may hide a missing one."""
    if not len(table) and not len(table.table.columns):  # GeoJSON has no fields without rows
        return sparse.csr_matrix((sites.size,) * 2), 0
    columns = [
        table.column(_field(table, parameter, field, feedback))
        for parameter, field in (("FROM_FIELD", named.origin), ("TO_FIELD", named.destination))
    ]
    origin, destination = (_site_numbers(sites.ids, column) for column in columns)
    if len(table) and not named.site_id and sites.ids.name != "site_id":
        _refuse_other_ids(sites, columns[0], origin)
    vehicles = _counts(table, _field(table, "FLOW_FIELD", named.flow, feedback), feedback)
    no_site = (origin < 0) | (destination < 0)
    if no_site.any():
        row = int(no_site.argmax())
        example = columns[int(origin[row] >= 0)].iloc[row]
        text = tr(
            'Flows skipped because no site has their id: {count:,}, for example "{id}". Check '
            "SITE_ID_FIELD.",
            count=int(no_site.sum()),
            id="" if pd.isna(example) else example,
        )
        if no_site.all():
            raise InputError(text)
        feedback.warn(text)
    used = ~no_site & (origin != destination) & ~np.isnan(vehicles)
    if skipped := int((~used & ~no_site).sum()):
        feedback.warn(
            tr(
                "Flows skipped because they have no count, or lead from a site to itself: "
                "{count:,}.",
                count=skipped,
            )
        )
    flow = sparse.csr_matrix((vehicles[used], (origin[used], destination[used])), (sites.size,) * 2)
    if repeats := int(used.sum()) - flow.nnz:
        feedback.warn(
            tr(
                "Flows that repeat a pair of sites: {count:,}. Their counts are added together.",
                count=repeats,
            )
        )
    feedback.info(
        tr(
            "Rows read: {read:,}; used: {used:,}; skipped: {skipped:,}.",
            read=len(used),
            used=int(used.sum()),
            skipped=int((~used).sum()),
        )
    )
    # In a table of ours every row is a pair, so a mistyped id hides one. Others list every pair.
    rows = len(table) if PlanRecord.of(sites.layer).is_counts else int(used.sum())
    return flow, rows - flow.nnz


def _refuse_other_ids(sites: Sites, column: pd.Series, numbers: Array) -> None:
    """Refuse row numbers as ids if a field matches too, since they match any small ids."""
    for name, own in sites.layer.table.items():
        by_field = _site_numbers(own, column) if own.is_unique and own.notna().all() else numbers
        if (by_field >= 0).all() and (by_field != numbers).any():
            raise InputError(
                tr(
                    "The flows' ids also match the sites' field \"{field}\". Set SITE_ID_FIELD.",
                    field=name,
                )
            )


def _site_numbers(ids: pd.Series, column: pd.Series) -> Array:
    """Return the site that each value names, or -1. A number also matches itself as text."""

    def as_text(values: pd.Series) -> pd.Index:
        # A CSV of ours has an apostrophe before ids that look like formulas.
        words = values.astype(str).str.strip().str.replace(r"^'(?=[-+=@])", "", regex=True)
        words = words.str.normalize("NFC").str.replace("\xa0", " ", regex=False)
        return pd.Index(
            words.str.replace(r"\.0+$", "", regex=True)
            if values.dtype.kind == "f" or ids.dtype.kind in "iuf"
            else words
        )

    codes, distinct = pd.factorize(column)
    number = pd.Series(np.arange(len(ids)), as_text(ids)).groupby(level=0).first()
    of_distinct = number.reindex(as_text(pd.Series(distinct)), fill_value=-1).to_numpy()
    return np.append(of_distinct, -1)[codes]  # NULL has the code -1


def _capped(flow: sparse.csr_matrix, density: Array, feedback: Feedback) -> sparse.csr_matrix:
    """Scale flows down, so that no more vehicles pass both sites than pass either."""
    pairs = flow.tocoo(copy=True)
    if not pairs.nnz:
        return flow
    both = pairs.data + np.asarray(flow[pairs.col, pairs.row]).ravel()
    most = np.minimum(density[pairs.row], density[pairs.col])
    over = (both > most) & (pairs.data > 0)
    if over.any():
        feedback.warn(
            tr(
                "Flows that exceed a site's count when both directions are added: {count:,}. They "
                "are scaled down to that count. Check that the tables count each vehicle once, and "
                "cover the same period.",
                count=int(over.sum()),
            )
        )
        pairs.data[over] *= most[over] / both[over]
    return pairs.tocsr()


def _total(sites: Layer, given: float | None, density: Array, feedback: Feedback) -> int | None:
    carried = (
        sites.counts("total_veh", feedback) if sites.has("total_veh") and not given else np.empty(0)
    )
    total = given or np.nan_to_num(carried).max(initial=0)
    if not total:
        feedback.warn(
            tr(
                "The tables do not give the total number of vehicles, so percentages are NULL. Set "
                "TOTAL_VEHICLES if you know it."
            )
        )
        return None
    if total < density.max():
        raise InputError(
            tr(
                "The total of {total:,.0f} vehicles is less than one site's count of "
                "{count:,.0f}. Correct TOTAL_VEHICLES.",
                total=total,
                count=density.max(),
            )
        )
    return round(float(total))
