"""The units of coordinates and of times, and what headers say of them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache

from pyproj import CRS

from ..base.errors import InputError
from ..base.language import tr
from ..files.tables.headers import words_in
from ..geo.projection import crs_name, is_geographic

#: The metres in each unit of length.
LENGTHS = {"m": 1.0, "km": 1000.0, "ft": 0.3048, "us-ft": 1200 / 3937}
#: The degrees in each unit of angle. `ddmm` is no plain multiple: see `from_ddmm`.
ANGLES = {"deg": 1.0, "1e-6": 1e-6, "1e-7": 1e-7, "semicircles": 180 / 2**31, "ddmm": 1.0}
_COORDINATE_WORDS = {
    "us-ft": "usft ftus usfeet",
    "ft": "ft feet foot",
    "km": "km kilometres kilometers",
    "m": "m metres meters metre meter",
    "1e-7": "e7",
    "1e-6": "e6 microdegrees",
    "semicircles": "semicircles",
    "deg": "deg degrees degree dd",
}
_TIME_WORDS = {
    "ms": "ms msec msecs millis millisec millisecs millisecond milliseconds",
    "us": "us \u03bcs usec micros microsecond microseconds",
    "ns": "ns nsec nanos nanosecond nanoseconds",
    "min": "min mins minutes",
    "h": "h hr hrs hours",
    "s": "s sec secs second seconds",
}
#: Words of a header that say how a coordinate is written, and not which one it is.
NOTATION_WORDS = frozenset(" ".join([*_COORDINATE_WORDS.values(), "in us n s e w ns ew"]).split())


def stated_unit(header: str) -> str | None:
    """Return the unit that a coordinate's header states, as in `x (ft)` or `latitudeE7`."""
    words = words_in(header)
    if words in (["position", "lat"], ["position", "long"]):  # as Garmin's FIT files have them
        return "semicircles"
    return _find([*words, "".join(words[-2:])], _COORDINATE_WORDS)


def stated_time_unit(header: str) -> str | None:
    """Return the unit that a time's header states, as in `timestamp_ms` or `Time [min]`."""
    words = words_in(header)
    return _find(words[1:] if len(words) > 1 else words, _TIME_WORDS)


def _find(words: Sequence[str], known: Mapping[str, str]) -> str | None:
    return next((unit for unit, names in known.items() if {*names.split()} & {*words}), None)


def scale_of(unit: str | None, crs: str | None, name: str) -> float:
    """Return the factor from this unit to the CRS's own unit, or to metres if there is no CRS."""
    if unit is None:
        return 1.0
    if crs is not None and (unit in ANGLES) != is_geographic(crs):
        raise InputError(
            tr(
                'The coordinates of "{name}" are in {unit}, which does not fit {crs}. Correct '
                "TRACE_CRS, or give the right unit in COLUMNS, such as unit=m or unit=deg.",
                name=name,
                unit=unit,
                crs=crs_name(crs),
            )
        )
    if unit in ANGLES:
        return ANGLES[unit]
    scale = LENGTHS[unit] / metres_in_unit(crs)
    return 1.0 if abs(scale - 1) < 1e-5 else scale  # "ft" may mean either foot


@lru_cache
def metres_in_unit(crs: str | None) -> float:
    """Return the metres in one unit of a projected CRS, or 1 if there is no CRS."""
    return 1.0 if crs is None else float(CRS(crs).axis_info[0].unit_conversion_factor)
