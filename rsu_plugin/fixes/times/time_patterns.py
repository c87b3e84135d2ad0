"""The ways that times are written, as regular expressions with groups named as in strptime.

They are matched against a time's outline, in which every digit is 0, and so only find the fields.
"""

from __future__ import annotations

import re

from ...base.errors import InputError
from ...base.language import tr

MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = f"(?P<b>{'|'.join(MONTHS)})[a-z]*\\.?"
_WEEKDAY = r"(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*"
_HALF_DAY = r"(?P<p>[ap])\.?m\.?"
_OFFSET = r"(?P<z>(?:utc|gmt)?(?P<sign>[+-])(?P<zH>00?)(?::?(?P<zM>00))?(?: utc)?|z|utc|gmt)"
_FRACTION = r"(?:[.,](?P<f>0+))?"

#: `first` and `second` are the day and the month, in an order that the column must tell.
_DATES = (
    r"(?P<Y>0000)[-/.](?P<m>00?)[-/.](?P<d>00?)",
    r"(?P<first>00?)[-/](?P<second>00?)[-/](?P<Y>0000)",
    r"(?P<d>00?)\. ?(?P<m>00?)\. ?(?P<Y>0000)",
    rf"(?P<d>00?)\.?[- ]?{_MONTH}[- ]?(?P<Y>0000)",
    rf"{_MONTH} (?P<d>00?),? (?P<Y>0000)",
    rf"(?P<d>00?)[- ]{_MONTH}[- ](?P<y>00)",
    r"(?P<d>00?)\.(?P<m>00?)\.(?P<y>00)(?=[\s,t_])",  # 08.05.10 alone may be a time of day
)
_COMPACT_DATE = r"(?P<Y>0000)(?P<m>00)(?P<d>00)"
_CLOCK = rf"(?P<H>00?):(?P<M>00?)(?::(?P<S>00?){_FRACTION})?\s*(?:{_HALF_DAY})?\s*{_OFFSET}?"
_COMPACT_CLOCK = rf"(?P<H>00)(?P<M>00)(?P<S>00){_FRACTION}{_OFFSET}?"
_SECONDS = rf"(?P<s>0{{1,5}}){_FRACTION}"
_THEN = r"(?:t|_|,?\s+)"

USUAL = tuple(
    re.compile(pattern)
    for pattern in (
        *(rf"(?:{_WEEKDAY},? )?{date}(?:{_THEN}{_CLOCK})?" for date in _DATES),
        *(rf"{date}\s+{_SECONDS}" for date in (*_DATES, _COMPACT_DATE)),
        rf"{_COMPACT_DATE}{_THEN}{_CLOCK}",
        rf"{_COMPACT_DATE}t?{_COMPACT_CLOCK}",
        _CLOCK,
        rf"(?P<D>0):(?P<H>00):(?P<M>00):(?P<S>00){_FRACTION}",  # as SUMO counts days
    )
)

_DIRECTIVES = {
    **{letter: f"(?P<{letter}>00?)" for letter in "mdMS"},
    "H": "(?P<H>00??)",  # as few as will do, so that 80500 is 8:05:00
    "I": "(?P<H>00?)",
    "Y": "(?P<Y>0000)",
    "y": "(?P<y>00)",
    "f": "(?P<f>0+)",
    "s": "(?P<s>0+)",
    "p": _HALF_DAY,
    "z": _OFFSET,
    "Z": "[a-z]+",
    "b": _MONTH,
    "B": _MONTH,
    "a": _WEEKDAY,
    "A": _WEEKDAY,
    "%": "%",
}


def from_format(time_format: str) -> tuple[re.Pattern[str], ...]:
    """Compile the patterns for a strptime format. A date alone may have any usual time after it."""
    spelt_out = time_format.strip().replace("%F", "%Y-%m-%d").replace("%T", "%H:%M:%S")
    if "%S%f" in spelt_out:  # nothing ends the seconds, so the hour cannot be the short one
        spelt_out = spelt_out.replace("%H", "%I")
    try:
        pattern = "".join(
            _DIRECTIVES[token[1:]] if token[0] == "%" else _literal(token)
            for token in re.findall(r"%.?|\s+|[^%\s]+", spelt_out)
        )
        fields = set(re.compile(pattern).groupindex)
    except (KeyError, re.error):
        fields = set()
    if not fields:
        raise InputError(
            tr(
                'TIME_FORMAT "{format}" is not understood. Write it as %d/%m/%Y %H:%M:%S, with '
                "each of %Y %y %m %b %d %H %I %M %S %f %p %z at most once; or give the unit of "
                "numbers: s, ms, us, ns, min, h or days.",
                format=time_format,
            )
        )
    if fields.isdisjoint("HMSsfpz"):
        return re.compile(rf"{pattern}(?:{_THEN}{_CLOCK})?"), re.compile(rf"{pattern}\s+{_SECONDS}")
    return (re.compile(pattern),)


def _literal(text: str) -> str:
    return r"\s+" if text.isspace() else re.escape(re.sub(r"\d", "0", text.lower()))
