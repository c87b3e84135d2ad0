"""JSON and GeoJSON, with nested fields as columns with dotted names."""

from __future__ import annotations

import codecs
import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import Callable

import numpy as np

from ....base.language import tr
from ....geo.shapes import Kind
from ...archives import File
from ..file_head import FileHead
from ..table import SAMPLE_ROWS, NoTraces, Piece, Read, Rows, Table, Wanted
from ..text.dialect import MAX_COLUMNS
from .columns import JsonReading, Levels, dotted, reading_of
from .cursor import BETWEEN, BLOCK_BYTES, past_limits
from .layout import NUMBER, RecordLayout, Records
from .standards import refuse_takeout, with_standard_roles
from .stencil import rows_by_stencil
from .stream import Batch, Documents, JsonFile
from .survey import RecordLevel
from .values import KeyPath, Values, cell_text

#: How far fields are looked for, if those of the first block include no id or no time.
SURVEY_BYTES = 32 * 2**20
_DECODER = json.JSONDecoder()
_SUFFIXES = re.compile(r"\.(nd|ld|geo)?json(l|s|seq)?")
_RECORDS = re.compile(r'(\[\s*(null\s*,\s*)*)?\{\s*["}]')
_OF_GDAL = re.compile(r'"esriGeometry|"type"\s*:\s*"Topology"')


def try_json(head: FileHead) -> Table | None:
    """Open an array of records, JSON lines, or documents that hold either. Else return None."""
    source = JsonFile(head.file, _encoding(head), head.feedback)
    if not _is_json(head, source):
        return None
    text = source.head(2**16)
    if head.file.suffix == ".geojson" and _OF_GDAL.search(text[:1000]):
        return None
    refuse_takeout(head.file.name, text)
    levels = _survey(source)
    reading = with_standard_roles(reading_of(levels))
    if len(reading.layout.columns) > MAX_COLUMNS:
        raise past_limits(head.file.name)
    return _table(source, levels, reading)


def _encoding(head: FileHead) -> str | None:
    if head.data.startswith(codecs.BOM_UTF8):
        return None
    found = json.detect_encoding(head.data)
    return head.file.encoding if found == "utf-8" else found


def _is_json(head: FileHead, source: JsonFile) -> bool:
    encoding = source.encoding if b"\0" in head.data else None
    text = head.data.decode(encoding or "utf-8", "replace").lstrip(BETWEEN)
    if _SUFFIXES.fullmatch(head.file.suffix):
        text = source.head(2**16).lstrip(BETWEEN)
        return text[:1] in ("{", "[") or bool(_RECORDS.search(text))
    if not _RECORDS.match(text):
        return False
    with suppress(ValueError):  # a table's first cell may be JSON
        return not re.match(r"[\t,;|][^\s{]", text[_DECODER.raw_decode(text)[1] :])
    return True


def _survey(source: JsonFile) -> Levels:
    """Return the levels that lead to the positions, from the first documents that have any."""
    documents: Values = []
    start, goal, damaged = 0, BLOCK_BYTES // 2, 0
    for batch in source.batches():
        read = batch.read()
        documents, damaged = documents + read.values, damaged + read.damaged_lines
        if batch.end - start < goal or batch.done >= 1:
            continue
        levels = _best_levels(RecordLevel(source.file.name, documents))
        if levels and (batch.end - start >= SURVEY_BYTES or _is_complete(levels)):
            return levels
        if levels:
            goal = min(4 * (batch.end - start), SURVEY_BYTES)
        else:
            documents, start = [], batch.end
    levels = _best_levels(RecordLevel(source.file.name, documents))
    if levels:
        return levels
    if damaged:
        raise NoTraces(tr("it is JSON with damaged lines, and the others hold no positions"))
    raise NoTraces(tr("it is JSON that holds no positions"))


def _best_levels(top: RecordLevel) -> Levels:
    chains = list(top.chains())
    likely = [levels for levels in chains if levels[-1].positions]
    likely = likely or [levels for levels in chains if levels[-1].may_hold_positions()]
    return max(likely, key=lambda levels: (levels[-1].score(), len(levels)), default=())


def _is_complete(levels: Levels) -> bool:
    named = all(any(level.named(role) for level in levels) for role in ("id", "time"))
    return bool(levels[-1].positions) and named


def _table(source: JsonFile, levels: Levels, reading: JsonReading) -> Table:
    layout, documents = reading.layout, levels[0].records
    records = Records(documents, layout.steps)
    made = {at: Read.WORD for at, column in enumerate(layout.columns) if not column.places}
    rows = layout.rows(Documents(documents), made)[0]
    sample = [
        _sample(records.of(column) if column.places else rows.values[at].tolist())
        for at, column in enumerate(layout.columns)
    ]
    shapes = rows.shapes
    return Table(
        source.file.name,
        [column.name for column in layout.columns],
        sample,
        partial(_pieces, source, layout),
        shapes and shapes.take(np.isfinite(shapes.x) & np.isfinite(shapes.y)),
        reading.crs,
        roles=reading.roles,
        offers=reading.offers,
        notes=(*reading.notes, *_notes_on_unread(levels)),
        is_typed=True,
    )


def _sample(values: Values) -> list[str]:
    texts = (cell_text(value).strip() for value in values if value is not None)
    return list(islice(filter(None, texts), SAMPLE_ROWS))


def _notes_on_unread(levels: Levels) -> Iterator[str]:
    """Yield a note for each other list that holds positions, up to five."""
    taken = set(map(id, levels))
    others = [way for way in levels[0].chains() if way[-1].positions and id(way[-1]) not in taken]
    paths = {_path_of(other) for other in others} | {*levels[0].later}
    names = {dotted(path) for path in paths if path != _path_of(levels)[: len(path)]}
    for name in sorted(names)[:5]:
        yield tr('The positions in the list "{name}" are not read.', name=name)


def _path_of(levels: Levels) -> KeyPath:
    return tuple(key for level in levels if level.step for key in level.step.path)


def _pieces(source: JsonFile, layout: RecordLayout, wanted: Wanted) -> Iterator[Piece]:
    """Yield the pieces. Each is decoded later, unless it must know how many rows precede it."""
    lines = layout.geometry is not None and layout.geometry.kind == Kind.LINE
    in_turn = lines or NUMBER in layout.columns
    first, numbered = 1, 0
    for batch in source.batches():
        if in_turn:
            rows, numbered = layout.rows(batch.read(), wanted, numbered)
            yield Piece.ready(rows, first, batch.done)
            first += rows.count
            continue
        piece = Piece(partial(_batch_rows, source.file, layout, batch, wanted), first, batch.done)
        if batch.read_elsewhere is not None:
            elsewhere = partial(_rows, layout, batch.read_elsewhere, wanted)
            piece = replace(piece, read_elsewhere=elsewhere)
        yield piece
        first = batch.end + 1  # no batch has more rows than characters


def _batch_rows(file: File, layout: RecordLayout, batch: Batch, wanted: Wanted) -> Rows:
    rows = None if batch.lines is None else rows_by_stencil(file, batch.lines, layout, wanted)
    return rows or _rows(layout, batch.read, wanted)


def _rows(layout: RecordLayout, read: Callable[[], Documents], wanted: Wanted) -> Rows:
    return layout.rows(read(), wanted)[0]
