"""Vissim's vehicle record (.fzp): with `$VEHICLE:` since version 6, and in the layout before it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np
import pandas as pd

from ....base.arrays import Array
from ....base.errors import InputError
from ....base.language import tr
from ....geo.projection import WGS84
from .. import byte_columns
from ..file_head import FileHead
from ..headers import plain
from ..number_signs import UNKNOWN
from ..spans import MARGIN, Spans, with_margins
from ..table import Batches, NoTraces, Read, Table, Wanted, batched_table, own_id
from .dialect import MAX_COLUMNS, Dialect
from .text_blocks import line_blocks
from .tokenizer import parse_block

_NEW_HEADER = rb"\$(?:VEHICLE|FAHRZEUG):([^\n]*)"
_OLD_HEADER = rb"((?:[^\n;]*;)*? *(?:VehNr|FzNr|WorldX|WeltX) *;[^\n]*)"
_HEADER = re.compile(rb"(?mi)^(?:%b|%b)" % (_NEW_HEADER, _OLD_HEADER))
_TITLE = re.compile(rb"(?i)\s*(?:\$VISION|\$VEHICLE:|\$FAHRZEUG:|Vehicle Record|Fahrzeugprotokoll)")
#: Comments, lines of spaces, and the spaces after the semicolon that ends an old row.
_NO_DATA = re.compile(rb"\n[*$][^\n]*|[\n;][ \t]+(?=\n)")
#: The names of columns, English and German, new and old, best first and as `plain` spells them.
_NUMBER = ("no|nr|vehnr|fznr",)
_RUN = ("simrun(no)?|simlauf(nr)?",)
_TIME = ("simse[ck]|t", "simtmofday|sim(uhr|tages)zeit|tod|uhrzeit")
_PLACE = ("[ck]oord(front|vorne?)|world|welt", "[ck]oord(rear|hinten)|rworld|hwelt")
#: The names of the columns of degrees, which Vissim writes since version 2024.
_LONGITUDE, _LATITUDE = "(longitude|lae?ngengrad)", "(latitude|breitengrad)"
_ENDS = ("(front|vorne?)?", "(rear|hinten)")
#: The columns that are added before the file's own.
_COLUMNS = ["vehicle", "seconds", "world_x", "world_y"]
_DAY, _FOOT = 86_400, 0.3048


@dataclass(frozen=True)
class _RecordColumns:
    """The header of a vehicle record, and the position of each column that is needed."""

    header: bytes
    dialect: Dialect
    number: int
    run: int | None
    time: int
    #: The columns of x and y, or one column that holds "x y z".
    place: tuple[int, ...]
    metres_per_unit: float
    #: The longitude and the latitude, if the file has them.
    degrees: tuple[int, ...]


def try_vissim(head: FileHead) -> Table | None:
    """Open a Vissim vehicle record, known by its title or suffix and header. Else return None."""
    if not (_TITLE.match(head.text) or head.file.suffix == ".fzp"):
        return None
    header = _HEADER.search(head.text)
    if header is None and head.text.lstrip().startswith(b"$VISION"):
        raise NoTraces(tr("it is a Vissim table, but not a vehicle record"))
    if header is None:
        return None
    record = _find_columns(head, header)
    columns = _COLUMNS + record.dialect.columns
    table = batched_table(head.file.name, columns, partial(_batches, head, record))
    roles = dict(zip(("id", "time", "x", "y"), _COLUMNS))
    if record.degrees:  # which, unlike the model's own coordinates, say where on Earth it is
        roles.update(zip("xy", (record.dialect.columns[at] for at in record.degrees)))
        note = tr("Vissim vehicle record, in degrees. Each simulation run has its own vehicles.")
        return replace(table, crs=WGS84, roles=roles, notes=(note,), simulated=True)
    note = tr("Vissim vehicle record, in metres. Each simulation run has its own vehicles.")
    return replace(table, in_metres=True, roles=roles, notes=(note,), simulated=True)


def _find_columns(head: FileHead, header: re.Match[bytes]) -> _RecordColumns:
    line = byte_columns.decode(header[1] or header[2] or b"")
    delimiter = max(";\t,", key=line.count)
    columns = [name.strip() for name in line.rstrip(delimiter + " ").split(delimiter)]
    names = [plain(name) for name in columns[:MAX_COLUMNS]]

    def find(patterns: Sequence[str], ending: str = "") -> int | None:
        fits = (re.compile(f"({pattern}){ending}").fullmatch for pattern in patterns)
        return next((at for fit in fits for at, name in enumerate(names) if fit(name)), None)

    x, y, both = (find(_PLACE, ending) for ending in ("x", "y", ""))
    lon, lat = (find([axis + end for end in _ENDS]) for axis in (_LONGITUDE, _LATITUDE))
    degrees = () if lon is None or lat is None else (lon, lat)
    place = (x, y) if x is not None and y is not None else degrees if both is None else (both,)
    number, time = find(_NUMBER), find(_TIME)
    if not place or number is None or time is None:
        lacking = tr("vehicle numbers") if number is None else tr("times")
        raise InputError(
            tr(
                'Vissim file "{name}" has no {lacking}. In the evaluation settings of the vehicle '
                "record, choose the attributes Number, Simulation second and Coordinate front, "
                "and run the simulation again. Its columns are: {columns}.",
                name=head.file.name,
                lacking=lacking if place else tr("coordinates"),
                columns=", ".join(columns[:30]),
            )
        )
    # The lines above the header explain each column, with its unit.
    legend = rf"(?mi)^[* ]*{re.escape(columns[place[0]])} *:.*\[ft\]"
    unit = _FOOT if re.search(legend, byte_columns.decode(head.text[: header.start()])) else 1.0
    dialect = Dialect(delimiter, [UNKNOWN] * len(columns), columns, lead=0, titles=0, sample=[])
    return _RecordColumns(header[0], dialect, number, find(_RUN), time, place, unit, degrees)


def _batches(head: FileHead, record: _RecordColumns, wanted: Wanted) -> Batches:
    own = {at - len(_COLUMNS): kind for at, kind in wanted.items() if at >= len(_COLUMNS)}
    needed = {at: Read.WORD for at in (record.number, record.time, record.run) if at is not None}
    needed |= dict.fromkeys(record.place, Read.NUMBER if len(record.place) == 2 else Read.WORD)
    runs, begun = _Runs(head.file.name), False
    for lines, done in line_blocks(head.file, head.feedback):
        block = lines if begun else lines.partition(record.header)[2]
        begun = begun or record.header in lines
        rows = parse_block(_data_lines(head, record, block), record.dialect, {**own, **needed})
        time = runs.across_midnight(_seconds(rows.values[record.time]))
        run = runs.by_time(time) if record.run is None else runs.by_name(rows.values[record.run])
        place = [rows.values[at] for at in record.place]
        x, y = map(byte_columns.numbers_of, place) if len(place) == 2 else _split_xy(place[0])
        ids = runs.ids(run, rows.values[record.number])
        ours = ids, time, x * record.metres_per_unit, y * record.metres_per_unit
        values = {at + len(_COLUMNS): column for at, column in rows.values.items()}
        yield replace(rows, values={**values, **dict(enumerate(ours))}), done


def _data_lines(head: FileHead, record: _RecordColumns, block: bytes) -> bytes:
    """Return a block without comments, and without the headers of files that were joined to it."""
    for header in re.findall(rb"\n(\$\w+:[^\n]*)", b"\n" + block):
        if header.strip() != record.header.strip():
            raise InputError(
                tr(
                    'Vissim file "{name}" holds several tables with different columns. Save each '
                    "in a file of its own.",
                    name=head.file.name,
                )
            )
    return _NO_DATA.sub(b"", b"\n" + block)


def _seconds(values: Array) -> Array:
    """Return the times in seconds, from numbers or from hh:mm:ss."""
    codes, words = byte_columns.distinct(values)
    seconds = byte_columns.numbers_of(words)
    for at in np.flatnonzero(np.isnan(seconds)):
        word = words[at].replace(b",", b".")
        if clock := re.fullmatch(rb"(\d\d?):(\d\d):(\d\d(?:\.\d+)?)", word):
            seconds[at] = int(clock[1]) * 3600 + int(clock[2]) * 60 + float(clock[3])
    return np.where(np.isfinite(seconds), seconds, np.nan)[codes]


def _split_xy(values: Array) -> tuple[Array, Array]:
    """Return the x and the y of texts like "x y z"."""
    codes, words = byte_columns.distinct(values)
    letters = byte_columns.characters(words.astype(f"S{words.itemsize + 2}"))
    gaps = np.cumsum(letters <= ord(" "), axis=1, dtype=np.int16)
    start = MARGIN + np.arange(len(words), dtype=np.int64) * letters.shape[1]
    middle, end = (start + (gaps < count).sum(axis=1) for count in (1, 2))
    data = with_margins(letters.tobytes())
    x, y = Spans(data, start, middle), Spans(data, middle + 1, end)
    return x.read(Read.NUMBER)[codes], y.read(Read.NUMBER)[codes]


@dataclass
class _Runs:
    """The simulation runs of a file, which are told apart as each numbers its vehicles from 1."""

    file: str
    _clock: float = np.nan
    _midnights: int = 0
    _time: float = np.nan
    _run: int = 0
    _named: dict[bytes, int] = field(default_factory=dict)
    #: For each vehicle number, the runs in which it was seen, counted from 1.
    _seen: dict[bytes, dict[int, int]] = field(default_factory=dict)

    def across_midnight(self, clock: Array) -> Array:
        """Return the times of day, counted on past 24 hours after each midnight."""
        known = _filled_forward(self._clock, clock)
        passed = (known[:-1] > _DAY - 600) & (known[:-1] < _DAY) & (known[1:] < 600)
        restarts = np.cumsum((np.diff(known) < 0) & ~passed)
        midnights = pd.Series(passed.astype(np.int64)).groupby(restarts).cumsum().to_numpy()
        midnights = midnights + self._midnights * (restarts == 0)
        if len(clock):
            self._clock, self._midnights = known[-1], midnights[-1]
        return clock + midnights * _DAY

    def by_time(self, time: Array) -> Array:
        """Return the run of each row. A new run starts wherever the time goes back."""
        known = _filled_forward(self._time, time)
        back = np.diff(known) < 0
        if back.sum() > max(len(time) / 3, 3):
            raise InputError(
                tr(
                    'The rows of Vissim file "{name}" are not in order of time, so its simulation '
                    "runs cannot be told apart. Use the file as Vissim wrote it.",
                    name=self.file,
                )
            )
        run = self._run + np.cumsum(back, dtype=np.int64)
        self._time, self._run = known[-1], self._run + int(back.sum())
        return run

    def by_name(self, values: Array) -> Array:
        """Return the run of each row, from the column that names the run."""
        codes, names = byte_columns.distinct(values)
        runs = [self._named.setdefault(name, len(self._named)) for name in names.tolist()]
        return np.array(runs, dtype=np.int64)[codes]

    def ids(self, run: Array, numbers: Array) -> Array:
        """Return each row's id: `file#7`, or `file#7/2` for the next vehicle with that number."""
        codes, words = byte_columns.distinct(numbers)
        codes, pairs = pd.factorize(run * len(words) + codes % max(len(words), 1))
        names = [self._id(pair // len(words), words[pair % len(words)]) for pair in pairs.tolist()]
        return np.array(names, dtype=object)[codes]

    def _id(self, run: int, number: bytes) -> str:
        runs = self._seen.setdefault(number, {})
        turn = runs.setdefault(run, len(runs) + 1)
        name = own_id(self.file, byte_columns.decode(number)) + (f"/{turn}" if turn > 1 else "")
        return name if number else ""


def _filled_forward(last: float, values: Array) -> Array:
    """Return `last` and then the values, with each NaN replaced by the value before it."""
    return np.asarray(pd.Series(np.append(last, values)).ffill())
