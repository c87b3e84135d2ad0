"""JSON lines that all have the same keys, read a field at a time with no object made for a line.

The values are still decoded by `json`, so each means what it would in its line.
"""

from __future__ import annotations

import json
import re
from collections import Counter
from dataclasses import dataclass

import numpy as np

from ....base.arrays import Array
from ...archives import File
from .. import byte_columns
from ..spans import Spans, with_margins
from ..stencil import Cut, Stencil
from ..table import Read, Rows, Wanted
from .cursor import BETWEEN
from .layout import DAMAGED, Place, RecordLayout
from .stream import decode_lines
from .values import KeyPath, Values, column_of, pull

#: The least share of the lines that must fit. Below it, all are decoded in the usual way.
FEWEST_FITTING = 0.75
#: A key with its colon, or else a plain value.
_TOKEN = re.compile(rb'"(?:[^"\\]|\\.)*"\s*:|("(?:[^"\\]|\\.)*"|[-+.\w]+)')
_LONGEST_LINE = 2**14
_SPACES = bytes.maketrans(b"\0", b" ")


@dataclass(frozen=True)
class _Template:
    """A line's stencil, and its document with the number of each gap in the place of its value."""

    stencil: Stencil
    document: object

    @classmethod
    def of(cls, line: bytes) -> _Template | None:
        """Return the template of a line, or None unless the line is one object."""
        if len(line) > _LONGEST_LINE or b"\0" in line:
            return None
        try:
            json.loads(byte_columns.decode(line).strip(BETWEEN))
        except (ValueError, RecursionError):
            return None
        blanked = _TOKEN.sub(lambda token: b"\0" if token[1] else token[0], b"\n%b\n" % line)
        parts = blanked.split(b"\0")
        numbered = b"".join(b"%b%d" % (part, gap) for gap, part in enumerate(parts[:-1]))
        document = json.loads(byte_columns.decode(numbered + parts[-1]).strip(BETWEEN))
        template = cls(Stencil(parts, b","), document)
        is_usable = isinstance(template.document, dict) and template.stencil.is_usable
        return template if is_usable else None

    def find(self, path: KeyPath) -> tuple[object, KeyPath]:
        """Return the gap on the path and the rest of the path, or else what is at its end."""
        found = self.document
        for depth, key in enumerate(path):
            if isinstance(found, int):
                return found, path[depth:]
            found = pull([found], (key,))[0]
        return found, ()


def rows_by_stencil(file: File, block: bytes, layout: RecordLayout, wanted: Wanted) -> Rows | None:
    """Return the rows of these lines, if each is one row and most are alike. Else return None."""
    columns = {at: layout.columns[at] for at in wanted}
    if layout.steps or layout.geometry or b"\0" in block:
        return None
    block = b"\n%b\n" % block.removesuffix(b"\n")
    middle = block.rfind(b"\n", 0, max(len(block) // 2, 1)) + 1
    if (template := _Template.of(block[middle : block.index(b"\n", middle)])) is None:
        return None
    places = (place for column in columns.values() for place in column.places)
    gaps = {place: template.find(place.path) for place in places}
    if any(isinstance(found, (dict, list)) for found, _ in gaps.values()):
        return None
    data = with_margins(block)
    cut = template.stencil.cut(data)
    if len(cut.lines) < FEWEST_FITTING * (len(cut.newlines) - 1):
        return None
    used = {gap for gap, _ in gaps.values()}
    decoded: dict[object, Values] = {None: [None] * len(cut.lines)}
    for gap, spans in enumerate(cut.values):
        if (values := _decoded(spans)) is None:  # one that is not wanted spoils its line too
            return None
        if gap in used:
            decoded[gap] = values
    others, damaged, order = _other_lines(file, data, cut)
    if not all(isinstance(document, dict) for document in others):
        return None

    def at(place: Place) -> Values:
        gap, rest = gaps[place]
        return pull(decoded[gap], rest) + pull(others, place.path)

    read = {key: column_of(columns[key].values(at), wanted[key])[order] for key in columns}
    return Rows(len(order), read, skipped=+Counter({DAMAGED: damaged}))


def _decoded(spans: Spans) -> Values | None:
    """Decode the spans, or return None unless each is one value."""
    letters = byte_columns.characters(spans.read(Read.WORD))
    listed = np.full((len(letters), letters.shape[1] + 1), ord(","), dtype=np.uint8)
    listed[:, :-1] = letters
    text = byte_columns.decode(listed.tobytes()[:-1].translate(_SPACES))
    try:
        values: Values = json.loads(f"[{text}]")
    except (ValueError, RecursionError):
        return None
    return values if len(values) == len(letters) else None  # enough, as no span holds a comma


def _other_lines(file: File, data: Array, cut: Cut) -> tuple[Values, int, Array]:
    """Decode the lines that do not fit, and count those that are damaged.

    Also return the order that puts all rows back in place, when these come after those that fit.
    """
    lines = np.delete(np.arange(len(cut.newlines) - 1), cut.lines)
    bounds = zip(cut.newlines[lines].tolist(), cut.newlines[lines + 1].tolist())
    read = [decode_lines(file, data[start:end].tobytes()) for start, end in bounds]
    counts = np.array([len(of_line.values) for of_line in read], dtype=np.int64)
    order = np.argsort(np.append(cut.lines, lines.repeat(counts)), kind="stable")
    documents = [document for of_line in read for document in of_line.values]
    return documents, sum(of_line.damaged_lines for of_line in read), order
