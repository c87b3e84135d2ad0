"""The passes of very many vertices, found piece by piece and on all cores."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...base.threads import in_parallel
from .zones import Lines, Passes

#: The most vertices left whole, and those of a piece. A batch led along roads may be far larger.
_WHOLE, _PIECE = 1_000_000, 100_000


def in_pieces(passes: Callable[[Lines], Passes], lines: Lines) -> Passes:
    """Return `passes(lines)`, computed in pieces to save memory. No line is cut."""
    if len(lines.x) <= _WHOLE:
        return passes(lines)
    ends = np.flatnonzero(~lines.joined) + 1
    cuts = ends[np.searchsorted(ends, np.arange(_PIECE, len(lines.x), _PIECE))].tolist()

    def of_piece(some: slice) -> Passes:
        found = passes(Lines(lines.x[some], lines.y[some], lines.joined[some]))
        return Passes(found.zone, found.enter + some.start, found.leave + some.start)

    bounds = sorted({0, *cuts, len(lines.x)})
    parts = in_parallel(of_piece, map(slice, bounds, bounds[1:]))
    found = ((part.zone, part.enter, part.leave) for part in parts)
    return Passes(*map(np.concatenate, zip(*found)))
