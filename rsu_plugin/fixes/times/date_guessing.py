"""Which of the numbers in a date is the day, the month and the year."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterable, Sequence

import numpy as np

from ...base.arrays import Array
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr
from ...files.tables import byte_columns
from .parsing import TimeReader

_SHORT_DATE = re.compile(r"(\d\d?)([-/])(\d\d?)\2(\d\d?)(?!\d)")
_ORDERS = ("dmy", "mdy", "ymd")


def has_short_years(sample: Sequence[str]) -> bool:
    """Tell whether any date has a short year, like 17/03/26."""
    return any(map(_SHORT_DATE.match, sample))


def may_be_day_first(sample: Sequence[str]) -> bool:
    """Tell whether any date is written like 03/04/2026, with the day or the month first."""
    return any(re.search(r"\b\d\d?[-/]\d\d?[-/]\d{4}", value) for value in sample)


def day_order(columns: Iterable[Array], feedback: Feedback) -> bool | None:
    """Tell whether the day comes first, or return None. Stop at the first date that shows it."""
    for values in columns:
        day_first = TimeReader().day_order(values)
        if day_first is not None:
            feedback.info(
                tr("Dates are read day first.") if day_first else tr("Dates are read month first.")
            )
            return day_first
    return None


def short_date_format(columns: Iterable[Array], feedback: Feedback) -> str | None:
    """Find the one format in which all the dates exist, are not years ahead, and lie close."""
    dates: set[tuple[str, ...]] = set()
    for values in columns:
        starts = np.unique(byte_columns.distinct(values)[1].astype("S9")).tolist()
        matches = (_SHORT_DATE.match(byte_columns.decode(word)) for word in starts)
        dates |= {match.groups() for match in matches if match}
        if len(dates) > 2:
            break
    if not dates:  # they were only in rows that are skipped
        return None
    first, mark, *rest = min(dates)
    example = mark.join([first, *rest])
    days = {order: found for order in _ORDERS if (found := _days(dates, order))}
    spans = {order: (max(found) - min(found)).days for order, found in days.items()}
    closest = [order for order in days if spans[order] <= 10 * min(spans.values())]
    formats = {order: mark.join(f"%{letter}" for letter in order) for order in _ORDERS}
    if sorted(closest) == ["dmy", "ymd"] and len(dates) == 1:
        # Only the date itself is in doubt, and no path depends on that.
        chosen, other = sorted(closest, key=days.__getitem__, reverse=True)
        feedback.warn(
            tr(
                "The date {value} is read as {date}. If it means {other}, set TIME_FORMAT to "
                "{format}.",
                value=example,
                date=days[chosen][0],
                other=days[other][0],
                format=formats[other],
            )
        )
        return formats[chosen]
    if len({tuple(days[order]) for order in closest}) != 1:
        raise InputError(
            tr(
                "The times hold {value}, and the dates do not tell which number is the day, the "
                "month and the year. Set TIME_FORMAT, for example to {formats}.",
                value=example,
                formats=" / ".join(formats[order] for order in closest or _ORDERS),
            )
        )
    feedback.info(
        tr("Dates are read as {format}: no other order fits.", format=formats[closest[0]])
    )
    return formats[closest[0]]


def _days(dates: set[tuple[str, ...]], order: str) -> list[datetime.date]:
    """Read the dates in this order of fields, or return none if one of them is impossible."""
    found = []
    for first, _, *rest in sorted(dates):
        written = dict(zip(order, (first, *rest)))
        # Those who put the year first write two digits throughout.
        if len(written["y"]) < 2 or (order == "ymd" and min(map(len, rest)) < 2):
            return []
        year = (int(written["y"]) + 31) % 100 + 1969
        try:
            found.append(datetime.date(year, int(written["m"]), int(written["d"])))
        except ValueError:
            return []
    return found if max(found).year <= datetime.date.today().year + 1 else []
