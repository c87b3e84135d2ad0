"""Units as KML 2.2: a named placemark each, with its fields."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from itertools import groupby

import pandas as pd

from ...geo.layer import with_own_fields
from .markup import DECLARATION, element, escaped
from .stored_units import StoredUnits
from .wording import described, one_line, text_of

#: GDAL gives every placemark these fields, and one of the same name would replace them.
_TAKEN = (
    *("id", "name", "description", "timestamp", "begin", "end", "altitudemode", "tessellate"),
    *("extrude", "visibility", "draworder", "icon", "snippet"),
)
#: Left to itself, Google Earth puts the name and the fields in the balloon as HTML.
_STYLE = '<Style id="unit"><BalloonStyle><text>$[description]</text></BalloonStyle></Style>'
_TIME = re.compile(r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[-+]\d\d:\d\d)?")


def kml_lines(stored: StoredUnits) -> Iterator[str]:
    """Yield the lines of a KML file. Several plans in one layer get a folder each."""
    own = stored.layer.table.rename(columns=lambda name: one_line(str(name)))
    own = own.drop(columns=[name for name in own.columns if str(name).lower() == "fid"])
    table = with_own_fields(pd.DataFrame(columns=_TAKEN), own).iloc[:, len(_TAKEN) :]
    types = [_type_of(own.iloc[:, at]) for at in range(own.shape[1])]
    fields = [escaped(str(column)) for column in table.columns]
    yield DECLARATION
    yield '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>'
    yield element("name", one_line(stored.layer.name))
    yield element("description", _html(stored.layer.note))
    yield _STYLE
    yield '<Schema name="units" id="units">'
    for name, kind in zip(fields, types):
        yield f'  <SimpleField name="{name}" type="{kind}"/>'
    yield "</Schema>"
    marks = zip(stored.plans, _placemarks(stored, fields, own))
    for plan, group in groupby(marks, key=lambda mark: mark[0]):
        yield f"<Folder>{element('name', plan)}" if plan else ""
        yield from (mark for _, mark in group)
        yield "</Folder>" if plan else ""
    yield "</Document></kml>"


def _placemarks(stored: StoredUnits, fields: list[str], own: pd.DataFrame) -> Iterator[str]:
    values = own.astype(object).to_numpy().tolist()
    for name, facts, row, lon, lat in zip(
        stored.names, described(stored.layer), values, *stored.degrees()
    ):
        texts = {field: text for field, text in zip(fields, map(text_of, row)) if text}
        data = (
            f'<SimpleData name="{field}">{escaped(text)}</SimpleData>'
            for field, text in texts.items()
        )
        cells = (f"<tr><td>{_html(label)}</td><td>{_html(text)}</td></tr>" for label, text in facts)
        parts = (
            element("name", name),
            '<Snippet maxLines="0"/>',
            element("description", f"<b>{_html(name)}</b><table>{''.join(cells)}</table>"),
            _time_span(texts.get("start_time", ""), texts.get("end_time", "")),
            "<styleUrl>#unit</styleUrl>",
            '<ExtendedData><SchemaData schemaUrl="#units">',
            *data,
            "</SchemaData></ExtendedData>",
            f"<Point><coordinates>{lon:.7f},{lat:.7f}</coordinates></Point>",
        )
        yield "\n  ".join(["<Placemark>", *filter(None, parts)]) + "\n</Placemark>"


def _html(text: str) -> str:
    """Escape text for a balloon, where `$[name]` would also be filled in."""
    return html.escape(text).replace("$", "&#36;")


def _time_span(begin: str, end: str) -> str:
    """Return the element that shows a mobile unit only in its window, or nothing."""
    if not (_TIME.fullmatch(begin) and _TIME.fullmatch(end)):
        return ""
    return f"<TimeSpan>{element('begin', begin)}{element('end', end)}</TimeSpan>"


def _type_of(column: pd.Series) -> str:
    """Return the KML type of a column. KML's integers have only 32 bits."""
    if column.dtype.kind in "iu" and (column.dropna().abs() < 2**31).all():
        return "int"
    return "double" if column.dtype.kind == "f" else "string"
