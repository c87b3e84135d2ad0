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
    """Several plans in one layer get a folder each."""
    own = stored.layer.table.rename(columns=lambda it: one_line(str(it)))
    own = own.drop(columns=[it for it in own.columns if str(it).lower() == "fid"])
    table = with_own_fields(pd.DataFrame(columns=_TAKEN), own).iloc[:, len(_TAKEN) :]
    types = [_type_of(own.iloc[:, at]) for at in range(own.shape[1])]
    fields = [escaped(str(it)) for it in table.columns]
    yield DECLARATION
    yield '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>'
    yield element("name", one_line(stored.layer.name))
    yield element("description", _html(stored.layer.note))
    yield _STYLE
    yield '<Schema name="units" id="units">'
    yield from (f'  <SimpleField name="{it}" type="{kind}"/>' for it, kind in zip(fields, types))
    yield "</Schema>"
    marks = zip(stored.plans, _placemarks(stored, fields, own))
    for plan, group in groupby(marks, key=lambda it: it[0]):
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
            f'<SimpleData name="{it}">{escaped(text)}</SimpleData>' for it, text in texts.items()
        )
        cells = (f"<tr><td>{_html(label)}</td><td>{_html(it)}</td></tr>" for label, it in facts)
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
    """Text for a balloon, where `$[name]` would also be filled in."""
    return html.escape(text).replace("$", "&#36;")


def _time_span(begin: str, end: str) -> str:
    """A mobile unit shows only in its window."""
    if not (_TIME.fullmatch(begin) and _TIME.fullmatch(end)):
        return ""
    return f"<TimeSpan>{element('begin', begin)}{element('end', end)}</TimeSpan>"


def _type_of(column: pd.Series) -> str:
    """KML's integers have 32 bits."""
    if column.dtype.kind in "iu" and (column.dropna().abs() < 2**31).all():
        return "int"
    return "double" if column.dtype.kind == "f" else "string"
