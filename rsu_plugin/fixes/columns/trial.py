"""Tests whether a reading of a table's first rows makes paths that a vehicle could drive.

Every guess of an id, a time, a position or a unit is scored here, in the same way.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field

import numpy as np

from ...base.arrays import Array, run_starts, same_as_next
from ...base.errors import InputError
from ...files.tables.table import Piece, Read, Rows, Table, Wanted, rows_of
from ...geo.projection import is_geographic, known_crs
from ..decoding import NO_ID, NO_POSITION, NO_TIME, Decoder
from ..fixes import Fixes
from ..times.parsing import TimeReader
from ..times.period import Period
from ..units import ANGLES, LENGTHS, metres_in_unit
from .roles import NONE, Roles

_ROWS = 50_000
_METRES_A_DEGREE = 111_200
#: Metres a second, and metres of error in a fix, past which a step is impossible.
FASTEST, _ERROR = 250 / 3.6, 50.0
#: With fewer steps than this, a sample shows nothing.
_FEWEST_STEPS = 4


@dataclass(frozen=True)
class Score:
    """How plausible the paths are that a reading makes of the first rows. Shares are 0 to 1."""

    steps: int
    #: The share of rows that cannot be read, and the share whose id has no other row.
    unreadable: float
    alone: float
    #: The share of moving steps that take no time, and the share that go too far for their time.
    instant: float
    impossible: float
    #: Metres a second: the median of the steps that move. NaN if there are none.
    speed: float
    #: Whether most steps go on in the direction of the one before, as noise round a spot does not.
    directed: bool

    @property
    def bad_share(self) -> float:
        """The largest of the shares that are unreadable, alone or impossible."""
        return max(self.unreadable, self.alone, self.impossible)

    @property
    def is_conclusive(self) -> bool:
        """Whether the sample has enough steps to show anything."""
        return self.steps >= _FEWEST_STEPS

    def is_plainly_better_than(self, other: Score) -> bool:
        """Tell whether this reading makes sense where the other does not."""
        return self.is_conclusive and other.bad_share > 0.1 and self.bad_share < other.bad_share / 4

    @classmethod
    def of(cls, fixes: Fixes, rows: int, timed: bool) -> Score:
        """Score fixes in metres, which were read from this number of rows."""
        fixes = fixes.take(np.lexsort((fixes.time, fixes.vehicle)))
        follows = same_as_next(fixes.vehicle)[:-1]
        step = (np.diff(fixes.x) + 1j * np.diff(fixes.y))[follows]
        seconds = np.diff(fixes.time)[follows][step != 0]
        step = step[step != 0]
        metres = np.abs(step)
        # Equal times may hide up to the smallest step of the clock, which can be a minute.
        tick = 60 if (fixes.time % 60 == 0).all() else 1
        too_far = metres > FASTEST * np.where(seconds > 0, seconds, tick) + _ERROR
        speeds = metres[seconds > 0] / seconds[seconds > 0]
        lengths = np.diff(np.flatnonzero(run_starts(fixes.vehicle)), append=len(fixes))
        return cls(
            int(follows.sum()),
            1 - len(fixes) / max(rows, 1),
            _share(np.repeat(lengths == 1, lengths)),
            _share(seconds == 0),
            _share(too_far) * timed,
            float(np.median(speeds)) if timed and len(speeds) else np.nan,
            _share(np.real(step[1:] * np.conj(step[:-1])) > 0) > 0.6,
        )


def _share(flags: Array) -> float:
    return float(flags.mean()) if len(flags) else 0.0


@dataclass
class Trial:
    """One table's first rows. They are read only if a reading is tried."""

    table: Table
    #: The value of `TRACE_CRS`.
    crs: str | None
    _pieces: dict[frozenset[tuple[int, Read]], Piece] = field(default_factory=dict)

    def fixes(self, roles: Roles, times: TimeReader) -> tuple[Fixes, int]:
        """Return the first fixes in approximate metres, and the number of rows that gave them."""
        decoder = Decoder(self.table.name, roles, times, Period(None, None, (), None))
        fixes, tally = decoder(self._first_piece(decoder.wanted(self.table)), 0)
        rows = len(fixes) + sum(tally.skipped[why] for why in (NO_POSITION, NO_ID, NO_TIME))
        crs = self.crs or known_crs(self.table.crs)
        if self.in_degrees(roles, fixes):
            scale = ANGLES.get(roles.unit or "deg", 1.0)
            north = _METRES_A_DEGREE * scale
            east = north * np.cos(np.radians(np.median(fixes.y * scale) if len(fixes) else 0))
        else:
            east = north = LENGTHS[roles.unit] if roles.unit else metres_in_unit(crs)
        with np.errstate(over="ignore"):
            x, y = (fixes.x * east).clip(-1e15, 1e15), (fixes.y * north).clip(-1e15, 1e15)
        return Fixes(fixes.vehicle, fixes.time, x, y), rows

    def in_degrees(self, roles: Roles, fixes: Fixes) -> bool:
        """Tell whether positions are degrees. If nothing says, small and close numbers are."""
        crs = self.crs or known_crs(self.table.crs)
        if roles.unit is not None or self.table.in_metres:
            return roles.unit in ANGLES
        if roles.in_degrees(self.table) or crs is not None:
            return roles.in_degrees(self.table) or is_geographic(crs)
        small = len(fixes) > 0 and max(np.abs(fixes.x).max(), np.abs(fixes.y).max()) <= 360
        return bool(small and np.median(np.abs(fixes.x - np.median(fixes.x))) < 1)

    def score(self, roles: Roles, times: TimeReader) -> Score:
        """Score a reading of the first rows. One that raises an error has no steps."""
        try:
            fixes, rows = self.fixes(roles, times)
        except InputError:
            return Score(0, 0, 0, 0, 0, np.nan, False)
        return Score.of(fixes, rows, timed=roles.time != NONE)

    def _first_piece(self, wanted: Wanted) -> Piece:
        key = frozenset(wanted.items())
        if key not in self._pieces:
            pieces = (piece.read() for piece in self.table.pieces(wanted))
            rows = next((rows for rows in pieces if rows.count), None)
            rows = rows or rows_of([], wanted, Counter())
            if rows.shapes is None and rows.count > _ROWS:
                rows = Rows(_ROWS, {at: values[:_ROWS] for at, values in rows.values.items()})
            self._pieces[key] = Piece.ready(rows, 1, 0)
        return self._pieces[key]
