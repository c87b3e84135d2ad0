"""The reading and checking of a site layer's ids, positions and ranges."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr
from ...base.settings.area import MAX_RANGE
from ...geo.layer import Layer
from ...geo.row_names import row_in_words

#: Metres. A wrong digit before the decimal point moves a position further than this.
_FAR = 50_000


def site_ids(layer: Layer, field: str | None) -> pd.Series:
    """Return the sites' ids: the named field, else `site_id` or `fid`, else the row from 1."""
    field = field or next(filter(layer.has, ("site_id", "fid")), None)
    if field is None:
        return pd.Series(np.arange(1, len(layer) + 1))
    ids = layer.column(field).reset_index(drop=True)
    faulty = ids.isna() | ids.duplicated() | (ids.astype(str).str.strip() == "")
    if faulty.any():
        raise InputError(
            tr(
                'Field "{field}" of "{name}" is empty or repeats a value in feature {row}, so it '
                "cannot identify the sites. Choose another SITE_ID_FIELD.",
                field=field,
                name=layer.name,
                row=int(faulty.to_numpy().argmax()) + 1,
            )
        )
    if ids.dtype.kind == "f" and (ids % 1 == 0).all():
        return ids.astype(np.int64)
    return ids if ids.dtype.kind in "iuf" else ids.astype(str)


def warn_of_outliers(layer: Layer, x: Array, y: Array, feedback: Feedback) -> None:
    """Warn of the few points that lie far from all the others, as a mistyped one does."""
    metres = np.hypot(x - np.median(x), y - np.median(y))
    # They lie beyond a wide gap, which neither a long road nor a thinly settled region has.
    outer = np.sort(metres)[len(metres) // 2 :]
    beyond = outer[1:][outer[1:] > np.maximum(_FAR, 3 * outer[:-1])]
    outliers = np.flatnonzero(metres >= beyond.min(initial=np.inf))
    if len(outliers):
        feedback.warn(
            tr(
                'Points of "{name}" that lie far from the others: {count:,}. The first is in '
                "{row}, about {km:,.0f} km away. Check their coordinates for a wrong digit or "
                "sign, and for swapped x and y.",
                name=layer.name,
                count=len(outliers),
                row=row_in_words(layer, int(outliers[0])),
                km=metres[outliers[0]] / 1000,
            )
        )


def ranges_in(layer: Layer, field: str | None) -> Array:
    """Return each point's own range in metres, or NaN where it has none."""
    radius = layer.numbers(field, MAX_RANGE) if field else np.full(len(layer), np.nan)
    wrong = (radius <= 0) | (radius > MAX_RANGE)
    if wrong.any():
        raise InputError(
            tr(
                'Field "{field}" of "{name}" holds the range {value:g}. Give metres above 0 and '
                "up to {limit:,}.",
                field=field,
                name=layer.name,
                value=radius[wrong][0],
                limit=MAX_RANGE,
            )
        )
    return radius
