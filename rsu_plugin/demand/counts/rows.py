"""The rows of a layer of counts: where each was counted, in which direction, and how many."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ...base.arrays import Array, lowest_of_each, same_as_next
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr
from ...files.tables.headers import plain, words_in
from ...files.tables.whole.extra_rows import names_a_total
from ...files.tables.whole.table_geometry import with_geometry
from ...geo.layer import Layer, lowercase_words
from ...geo.projection import Plane
from ...geo.shapes import Kind
from .bearings import ALL_PARTS, BOTH_WAYS, bearing_of

_DAILY = ("aadt", "aawdt", "adt", "aadf", "dtv", "dtvw", "tmja", "vdm", "vmd", "daily")
_COUNT_NAMES = ("count", "counts", *_DAILY, "volume", "vehicles", "flow", "kfz", "contagem")
_ANGLE_NAMES = ("bearing", "heading", "azimuth")
_BEARING_NAMES = (*_ANGLE_NAMES, "direction", "dir", "richtung", "sentido")
_LANE_NAMES = ("lane", "spur", "fahrspur", "fahrstreifen", "faixa", "corsia")
#: The name of a column whose rows are parts of one count, and so are added up. `lane_no` is such a
#: name, and `lane_width` is not.
_PART_NAME = re.compile(
    rf"\b({'|'.join(_LANE_NAMES + _BEARING_NAMES)})( ?(id|no|nr|num|number|name|code)| of .*)?$"
)
_NO_COUNT = ("", "-", "--", "\u2013", "?", ".", "na", "n/a", "nan", "null", "none", "k.a.")
#: The degrees by which a road may differ from a line that lies on it.
_LINE_SLACK = 30.0


@dataclass(frozen=True)
class Rows:
    """The rows as they were given. A place is x + iy, and NaN where there is none."""

    layer: Layer
    field: str
    bearing_field: str | None
    #: NaN where there is no count.
    count: Array
    hours: float
    place: Array
    #: The direction as a unit vector, the degrees that a road may differ, and whether both count.
    heading: Array
    slack: Array
    is_both: Array
    #: Whether a row is a line with no bearing, which says that its own traffic was counted.
    is_own_line: Array

    @classmethod
    def of(
        cls,
        layer: Layer,
        plane: Plane,
        fields: tuple[str | None, str | None],
        hours: float | None,
        feedback: Feedback,
    ) -> Rows:
        """Read points, lines or a table. `fields` are of the count and the bearing, if known."""
        layer = with_geometry(layer)
        layer.tell(feedback)
        place, along = _places(layer, plane)
        field = fields[0] or _count_field(layer)
        is_daily = any(word.startswith((*_DAILY, "24h")) for word in words_in(field))
        hours = hours or (24 if is_daily else 1)
        feedback.info(
            tr(
                'The counts are read from "{field}". Hours that each one spans: {hours:g}.',
                field=field,
                hours=hours,
            )
        )
        given = (
            layer.column(field).astype(object).mask(lowercase_words(layer, field).isin(_NO_COUNT))
        )
        count = replace(layer, table=given.to_frame(field)).counts(field, feedback)
        bearing_field, bearings = _bearings(layer, fields[1], feedback)
        degrees, slack, is_both = bearings.T
        is_own_line = (slack == BOTH_WAYS.slack) & (along != 0)
        return cls(
            layer,
            str(layer.column(field).name),
            bearing_field,
            np.where(count >= 0, count, np.nan),  # -1 is a usual word for none
            hours,
            place,
            np.where(is_own_line, along, 1j * np.exp(-1j * np.radians(degrees))),
            np.where(is_own_line, _LINE_SLACK, slack),
            is_both > 0,
            is_own_line,
        )

    def parts(self) -> tuple[Array, Array]:
        """Return a number for each row's lane or direction, and how many such fields say Total.

        The field of the bearings is not looked at, since each direction is a station of its own.
        """
        part, totals = np.zeros((2, len(self.count)), dtype=np.int64)
        for name in map(str, self.layer.table.columns):
            is_part = _PART_NAME.search(" ".join(words_in(name)))
            if is_part and name not in (self.field, self.bearing_field):
                codes, texts = pd.factorize(lowercase_words(self.layer, name))
                part = pd.factorize(part * len(texts) + codes)[0]
                is_total = [names_a_total(text) or plain(text) in ALL_PARTS for text in texts]
                totals += np.array(is_total)[codes]
        return part, totals


def _places(layer: Layer, plane: Plane) -> tuple[Array, Array]:
    """Return each feature's point and 0, or the middle of its line and the direction there."""
    is_lines = layer.shapes is not None and layer.shapes.kind == Kind.LINE
    shapes = layer.geometry(Kind.LINE if is_lines else Kind.POINT)
    x, y = plane.place(layer, shapes)
    place, along = np.full(len(layer), np.nan, dtype=complex), np.zeros(len(layer), dtype=complex)
    vertex, feature = x + 1j * y, shapes.feature
    step = (np.roll(vertex, -1) - vertex) * same_as_next(shapes.part)
    # Of each feature, the step whose middle is nearest to half of its length.
    metres = np.abs(step)
    so_far = pd.Series(metres).groupby(feature).cumsum().to_numpy() - metres / 2
    off = np.abs(so_far - np.bincount(feature, metres)[feature] / 2)
    rows = lowest_of_each(feature, np.where(metres > 0, off, np.inf))
    place[feature[rows]] = vertex[rows] + step[rows] / 2
    along[feature[rows]] = step[rows] / metres[rows].clip(1e-9)
    return place, along


def _count_field(layer: Layer) -> str:
    names = [str(name) for name in layer.table.columns]
    found = [name for name in names if plain(name) in _COUNT_NAMES]
    found = found or [name for name in names if plain(name).rstrip("0123456789") in _COUNT_NAMES]
    if len(found) != 1:
        raise InputError(
            tr(
                'Which field of "{name}" holds the counts? Set COUNT_FIELD to one of: {fields}.',
                name=layer.name,
                fields=", ".join(found or names[:30]),
            )
        )
    return found[0]


def _bearings(layer: Layer, field: str | None, feedback: Feedback) -> tuple[str | None, Array]:
    """Return the field that is read, this or one with a usual name, and each row's `Bearing`."""
    usual = [str(name) for name in layer.table.columns if plain(str(name)) in _BEARING_NAMES]
    for name in [field] if field else usual:
        codes, texts = pd.factorize(lowercase_words(layer, name))
        read = [bearing_of(text) for text in texts]
        # Numbers as small as these are codes, such as 1 for into town and 2 for out of it.
        numbers = pd.to_numeric(pd.Series([text for text in texts if text]), errors="coerce")
        may_be_north = bool(field) or plain(name) in _ANGLE_NAMES
        is_coded = numbers.between(-1, 9).all() and (numbers.any() or not may_be_north)
        unread = [text for text, one in zip(texts, read) if one is None or (is_coded and text)]
        if not unread:
            feedback.info(tr('The direction of each count is read from "{field}".', field=name))
            return str(layer.column(name).name), np.array(read, dtype=float)[codes]
        message = tr(
            'Field "{field}" of "{name}" holds "{value}", which is no direction. Write degrees '
            "from north, or N, NB or northbound. Without BEARING_FIELD, each station's count is of "
            "both directions.",
            field=name,
            name=layer.name,
            value=unread[0][:60],
        )
        if field:
            raise InputError(message)
        feedback.warn(message)
    return None, np.tile(np.array(BOTH_WAYS, dtype=float), (len(layer), 1))
