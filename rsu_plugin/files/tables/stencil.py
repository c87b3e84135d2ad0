"""Lines that a program wrote from one template, and that differ only in their values.

They are found and cut up all at once. The other lines are left to the format's own parser.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Array, at_any_byte
from .byte_columns import MAX_WORD
from .spans import Spans

_NEWLINE = ord("\n")


@dataclass(frozen=True)
class Cut:
    """The lines of a text that fit a stencil, and their values."""

    #: Where each newline is. Line k lies between `newlines[k]` and the next.
    newlines: Array
    #: The lines that fit, and for each gap of the stencil their values.
    lines: Array
    values: list[Spans]

    def only(self, kept: Array) -> Cut:
        """Return the cut with only the lines that the mask keeps."""
        if kept.all():
            return self
        return Cut(self.newlines, self.lines[kept], [value.take(kept) for value in self.values])


@dataclass(frozen=True)
class Stencil:
    """A line's fixed text, with a gap for a value between every two parts."""

    #: The fixed texts. They start with the newline before the line, and end with the one after it.
    parts: Sequence[bytes]
    #: A byte that every inner part holds. A line that also has it in a value does not fit.
    mark: bytes

    @property
    def is_usable(self) -> bool:
        """Whether it has a gap, and no part could reach past the margins of the data."""
        return len(self.parts) > 1 and max(map(len, self.parts)) <= MAX_WORD

    def cut(self, data: Array) -> Cut:
        """Find the lines that fit, and their values, in `data` that comes from `with_margins`."""
        marks = np.flatnonzero((data == ord(self.mark)) | (data == _NEWLINE))
        breaks = np.flatnonzero(data.take(marks) == _NEWLINE)
        marked = [part.replace(b"\n", self.mark) for part in self.parts]
        lines = np.flatnonzero(np.diff(breaks) == b"".join(marked).count(self.mark) - 1)

        # Each part is found from its first mark, whose number within the line is known.
        mark, fits, starts = breaks[lines], np.ones(len(lines), dtype=bool), []
        for part, with_marks in zip(self.parts, marked):
            starts.append(marks.take(mark) - with_marks.index(self.mark))
            fits &= at_any_byte(data, f"S{len(part)}")[starts[-1]] == part
            mark += with_marks.count(self.mark)
        values = [
            Spans(data, start + len(part), end)
            for part, start, end in zip(self.parts, starts, starts[1:])
        ]
        for value in values:
            length = value.end - value.start
            fits &= (length >= 0) & (length <= MAX_WORD)
        return Cut(marks.take(breaks), lines, values).only(fits)
