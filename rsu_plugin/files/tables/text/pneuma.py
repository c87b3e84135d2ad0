"""pNEUMA's wide rows: a row is a vehicle, and the columns from `lat` on repeat for each fix."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace

import numpy as np

from ....base.arrays import offsets, spread
from ....base.language import tr, tr_later
from ....geo.projection import WGS84
from .. import byte_columns
from ..file_head import FileHead
from ..spans import Spans
from ..table import Batches, Read, Rows, Table, batched_table, own_id, rows_from
from .text_blocks import line_blocks

CUT_SHORT = tr_later("pNEUMA row ends in the middle of a position")
_HEADER = re.compile(
    rb"(?i)\s*track_id([;,\t])type\1traveled_d\1avg_speed\1lat\1lon\1speed\1\w+\1\w+\1time\1*\n"
)
#: The number of fields before the first fix, and the number in each fix.
_LEAD, _GROUP = 4, 6
_LAT, _LON, _TIME = 0, 1, 5
_COLUMNS = ["track_id", "time", "lon", "lat", "type"]


def try_pneuma(head: FileHead) -> Table | None:
    """Open a pNEUMA file with several fixes a row, known by its header. Else return None."""
    header = _HEADER.match(head.text[:2000].translate(None, b' "'))
    if not header or max(row.count(header[1]) for row in head.text.split(b"\n")) <= _LEAD + _GROUP:
        return None
    table = batched_table(head.file.name, _COLUMNS, lambda _: _batches(head, header[1]))
    note = tr("pNEUMA: each row of the file is a vehicle. Each of its positions counts as a row.")
    roles = dict(zip(("id", "time", "x", "y"), _COLUMNS))
    return replace(table, crs=WGS84, roles=roles, notes=(note,))


def _batches(head: FileHead, delimiter: bytes) -> Batches:
    for block, done in line_blocks(head.file, head.feedback):
        lines = (line.rstrip(delimiter) for line in block.translate(None, b' "').split(b"\n"))
        rows = [line for line in lines if line and line[:8].lower() != b"track_id"]
        if rows:
            yield _fixes(head.file.name, rows, delimiter), done


def _fixes(file: str, rows: list[bytes], delimiter: bytes) -> Rows:
    fields = Spans.between(delimiter.join(rows), delimiter)
    widths = np.array([row.count(delimiter) + 1 for row in rows], dtype=np.int64)
    fixes, left_over = np.divmod((widths - _LEAD).clip(0), _GROUP)
    row, fix = spread(fixes)
    first = offsets(widths)[row] + _LEAD + fix * _GROUP
    time, lon, lat = (fields.take(first + at).read(Read.NUMBER) for at in (_TIME, _LON, _LAT))
    leads = [[*map(byte_columns.decode, line[:200].split(delimiter, 2)), ""] for line in rows]
    ids = np.array([lead[0] and own_id(file, lead[0]) for lead in leads], dtype=object)
    types = np.array([lead[1] for lead in leads], dtype=object)
    skipped = Counter({CUT_SHORT: int(((left_over > 0) | (fixes == 0)).sum())})
    return rows_from([ids[row], time, lon, lat, types[row]], skipped)
