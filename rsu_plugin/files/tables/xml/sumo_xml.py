"""The rows of SUMO's floating car data as XML.

Nearly every line is a vehicle, written just as the one before. Each run of such lines is read by a
stencil, and one element stands in for it. The XML parser gets the rest, so it still decides what is
well-formed, what is inside a comment, and which time step a vehicle is in.
"""

from __future__ import annotations

import re
import secrets
from collections import Counter, deque
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, islice
from typing import NamedTuple

import numpy as np

from ....base.arrays import Array, run_starts
from ....base.language import tr_later
from ....base.threads import in_parallel
from ...archives import File
from .. import byte_columns
from ..spans import MARGIN, Spans, with_margins
from ..stencil import Cut, Stencil
from ..table import Piece, Read, Rows, Wanted
from . import xml_stream

PEDESTRIAN = tr_later("pedestrian or container, not a vehicle")
COLUMNS = ("id", "time", "x", "y", "type")
BLOCK_BYTES = 2**22
#: The fewest lines of a run. Fewer are left to the parser, which is as quick for them.
SHORTEST_RUN = 3
_TIME = COLUMNS.index("time")
_VEHICLE = re.compile(rb'\n[ \t]*<vehicle(?: +[A-Za-z_][\w.-]*="[^"\n]*")+ */>[ \t]*\r?\n')
#: The name of the element that stands in for a run. It is random, so that no file has it.
_STAND_IN = f"run-{secrets.token_hex(8)}"


class _Run(NamedTuple):
    """Some rows of a block's columns."""

    columns: Mapping[int, Array]
    start: int
    stop: int


class _Step(NamedTuple):
    """A run in its time step, and how many of the parser's own vehicles come before it."""

    run: _Run
    time: str | None
    after: int


@dataclass
class _Vehicles:
    """The vehicles of one piece."""

    parsed: list[tuple[str | None, ...]] = field(default_factory=list)
    steps: list[_Step] = field(default_factory=list)
    others: int = 0

    def __len__(self) -> int:
        return len(self.parsed) + sum(step.run.stop - step.run.start for step in self.steps)

    def rows(self, wanted: Wanted) -> Rows:
        """Return the wanted columns of the vehicles, in the order of the file."""
        values = {at: self._column(at, kind) for at, kind in wanted.items()}
        return Rows(len(self), values, skipped=Counter({PEDESTRIAN: self.others}))

    def _column(self, at: int, kind: Read) -> Array:
        # Numbers are read as those of a run are, so that no vehicle changes another's last digit.
        parsed = byte_columns.words_of([(row[at] or "").encode() for row in self.parsed])
        parsed = Spans.of(parsed).read(kind) if _is_number(at, kind) else parsed
        parts, done = [], 0
        for (columns, start, stop), time, after in self.steps:
            if at == _TIME:
                own = byte_columns.words_of([(time or "").encode()]).repeat(stop - start)
            else:
                own = columns[at][start:stop]
            parts += [parsed[done:after], own]
            done = after
        return np.concatenate([*parts, parsed[done:]])


def xml_pieces(file: File, wanted: Wanted) -> Iterator[Piece]:
    """Yield a piece of rows for each block of the file."""
    waiting: deque[tuple[str, _Run]] = deque()
    found, time, first = _Vehicles(), None, 1

    def shortened(blocks: Iterator[bytes]) -> Iterator[bytes]:
        shorten, numbered = partial(_shorten, wanted), enumerate(blocks)
        # The first block is often all that is wanted, so none is read ahead of it.
        for block, runs in chain(map(shorten, islice(numbered, 1)), in_parallel(shorten, numbered)):
            waiting.extend(runs.items())
            yield block

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal time
        if name == "vehicle":
            get = attributes.get
            found.parsed.append((get("id"), time, get("x"), get("y"), get("type")))
        elif name == "timestep":
            time = attributes.get("time")
        elif name in ("person", "container"):
            found.others += 1
        elif name == _STAND_IN:
            while waiting[0][0] != attributes["n"]:  # that run was inside a comment
                waiting.popleft()
            found.steps.append(_Step(waiting.popleft()[1], time, len(found.parsed)))

    for done in xml_stream.parse(file, start, block_bytes=BLOCK_BYTES, rewrite=shortened):
        yield Piece(partial(found.rows, wanted), first, done)
        found, first = _Vehicles(), first + len(found)


def _shorten(wanted: Wanted, numbered: tuple[int, bytes]) -> tuple[bytes, dict[str, _Run]]:
    """Replace each run with a stand-in of as many lines. Return the block, and the runs by name."""
    number, block = numbered
    if (vehicles := _plain_vehicles(block)) is None:
        return block, {}
    cut, names = vehicles
    columns = {
        at: cut.values[names.index(COLUMNS[at])].read(kind if _is_number(at, kind) else Read.WORD)
        if COLUMNS[at] in names
        else np.zeros(len(cut.lines), dtype="S1")
        for at, kind in wanted.items()
        if at != _TIME
    }
    starts = np.flatnonzero(run_starts(cut.lines - np.arange(len(cut.lines))))
    stops = np.append(starts[1:], len(cut.lines))
    newlines = cut.newlines - MARGIN
    begins, ends = newlines[cut.lines[starts]], newlines[cut.lines[stops - 1] + 1]
    parts, runs, done = [], {}, 0
    for start, stop, begin, end in np.column_stack([starts, stops, begins, ends]).tolist():
        if stop - start >= SHORTEST_RUN:
            name = f"{number}.{start}"
            runs[name] = _Run(columns, start, stop)
            stand_in = f'<{_STAND_IN} n="{name}"/>' + "\n" * (stop - start - 1)
            parts += [block[done : begin + 1], stand_in.encode()]
            done = end
    return b"".join([*parts, block[done:]]), runs


def _plain_vehicles(block: bytes) -> tuple[Cut, list[str]] | None:
    """Return the lines like the first vehicle's that need no decoding, and their attributes."""
    if (line := _VEHICLE.search(block)) is None:
        return None
    between = line[0].split(b'"')[::2]
    names = [part.split()[-1][:-1].decode() for part in between[:-1]]
    stencil = Stencil(b'"\0"'.join(between).split(b"\0"), b"=")
    if not (stencil.is_usable and len({*names}) == len(names) and {*names} >= {"id", "x", "y"}):
        return None
    data = with_margins(block)
    cut = stencil.cut(data)
    # A line that has more special bytes than the stencil itself has one in a value.
    counts = np.add.reduceat(_is_special(data).view(np.uint8), cut.newlines, dtype=np.uint32)
    own = _is_special(np.frombuffer(b"".join(stencil.parts)[1:], np.uint8)).sum()
    cut = cut.only(counts[cut.lines] == own)
    return (cut, names) if len(cut.lines) else None


def _is_special(data: Array) -> Array:
    """Tell which bytes are markup, control characters or not ASCII."""
    special: Array = data.view(np.int8) < ord(" ")
    special |= data | np.uint8(4) == ord("&")  # or a double quote
    special |= data | np.uint8(2) == ord(">")  # or "<"
    return special


def _is_number(at: int, kind: Read) -> bool:
    return kind is Read.NUMBER and COLUMNS[at] in ("x", "y")
