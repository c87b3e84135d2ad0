"""Everything that the user named as traces, read as one stream of fixes."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import count
from typing import Callable

from ..base.basis import Basis
from ..base.errors import InputError
from ..base.feedback import LOGGED, Feedback
from ..base.language import tr, with_names
from ..base.settings import Traces
from ..files.archives import File
from ..files.sumo_net import Net, read_net
from ..files.tables.formats import open_file
from ..files.tables.table import NoTraces, Piece, Source, Table, Wanted
from ..files.tables.xml.sumo import Frame, SumoTable, frame_note
from ..geo.projection import known_crs
from .bundles import Decoding, bundled
from .bundles import Job as Job
from .columns import samples
from .columns.roles import NONE, NamedRoles, Roles
from .decoding import Decoder, Tally, gathered
from .fixes import Fixes
from .group_column import GroupColumn
from .positions.crs import crs_of
from .positions.sumo_net import SimpleDecoder, frame_of, on_network
from .readings import Reading, Readings
from .sources import sources_of
from .times.parsing import TimeReader
from .times.period import Period
from .units import LENGTHS, scale_of
from .validity import Validity
from .weights import WeightSettings


class Reader:
    """A source of decoding jobs. The first table sets what all the others must agree on."""

    #: Whether no row may change how another vehicle is read, nor one trip another.
    private = False

    def __init__(self, traces: Traces, feedback: Feedback, keep_names: bool = False) -> None:
        """Check the settings and find the files. Nothing is read yet."""
        self._traces = traces
        self._keep_names, self._on_cluster = keep_names, bool(traces.scheduler)
        self._named = NamedRoles.parse(traces.columns, traces.id_field, traces.time_field)
        self.weighing = WeightSettings.of(traces)
        self._given_crs = known_crs(traces.trace_crs)
        self._feedback = feedback.without_repeats()
        self._period = Period.parse(traces.start, traces.end, traces.hours, traces.time_zone)
        self._sources = sources_of(
            traces.trace_files, traces.traces, traces.encoding, self._feedback
        )
        times = TimeReader((traces.time_format or "").strip() or None)
        self._readings = Readings(
            self._sources, self._named, times, self._given_crs, self._feedback
        )
        self._net = read_net(traces.sumo_net) if traces.sumo_net else None
        self._open_file: Callable[[File, Feedback], Table] = open_file
        self._first: Decoder | None = None
        #: For each frame, a table in it whose positions no network puts on the map.
        self._unplaced: dict[Frame, str] = {}
        #: The CRS of the fixes, if the tables or the settings state it.
        self.crs: str | None = None
        self.in_metres = False
        self.timed = True
        self.doubtful_id = False
        self.basis = Basis.MEASURED if self._net is None else Basis.SIMULATED
        #: For traffic that was fitted to counts, how well, in words.
        self.fit = ""
        self.name = self._sources[0].name if len(self._sources) == 1 else str(traces.trace_files)

    def jobs(self) -> Iterator[Job]:
        """Return the jobs that decode every piece of every table."""
        return self._jobs() if self._on_cluster else bundled(self._jobs())

    def _jobs(self) -> Iterator[Job]:
        total, done, tables = sum(source.size for source in self._sources) or 1, 0, 0
        numbers = count()
        for source, table, reading in self._tables():
            decoder = self._decoder(table, reading)
            for run, share in self._runs(source, table, decoder, numbers):
                yield Job(run, (done + share * source.size) / total)
            done, tables = done + source.size, tables + 1
        if not tables:
            raise InputError(
                tr('No file of "{name}" holds traces. Choose other files.', name=self.name)
            )
        if self._several:
            self._feedback.info(
                tr("Files read: {read:,} of {found:,}.", read=tables, found=len(self._sources))
            )

    def _runs(
        self, source: Source, table: Table, decoder: Decoder, numbers: Iterator[int]
    ) -> Iterator[tuple[Callable[[], tuple[Fixes, Tally]], float]]:
        """Yield each piece's work and progress. A cluster reads a file itself, if there is one."""
        wanted = decoder.wanted(table)
        for piece in table.pieces(wanted):
            self._feedback.check()
            if not self._on_cluster:
                sent = piece
            elif piece.read_elsewhere is not None:
                sent = Piece(piece.read_elsewhere, piece.first_row, piece.done)
            elif source.file is not None and self.timed:  # a packed file cannot be entered halfway
                yield partial(_decode_file, self._open_file, source.file, decoder, wanted), 1
                return
            else:
                sent = Piece.ready(piece.read(), piece.first_row, piece.done)
            yield Decoding(decoder, sent, next(numbers)), piece.done

    @property
    def time_zone(self) -> str | None:
        """The zone that times are converted to."""
        return self._period.time_zone

    @property
    def is_even(self) -> bool:
        """Whether all parts give fixes at the same rate. A GeoPackage's fids may have any gaps."""
        kinds = {source.file.suffix if source.file else ".gpkg" for source in self._sources}
        return len(kinds) == 1 and ".gpkg" not in kinds and not self._period.filters

    @property
    def _several(self) -> bool:
        return len(self._sources) > 1

    def _tables(self) -> Iterator[tuple[Source, Table, Reading]]:
        for source in self._sources:
            self._feedback.check()
            try:
                table, reading = self._open(source)
            except NoTraces as reason:
                if not self._several:
                    raise holds_no_traces(source.name, reason) from None
                self._feedback.warn(
                    tr('Skipped "{name}": {reason}.', name=source.name, reason=reason)
                )
            else:
                yield source, table, reading

    def _open(self, source: Source) -> tuple[Table, Reading]:
        table = on_network(self._readings.open(source), self._net)
        return table, self._readings.of(table)

    def _decoder(self, table: Table, reading: Reading) -> Decoder:
        roles = reading.roles
        crs = crs_of(table, roles, self._named, self._given_crs, self._several, self._feedback)
        timed = roles.time != NONE
        net = self._net if table.crs is None and not roles.in_degrees(table) else None
        crs = (net and net.crs) or crs
        shift = self._shift(table, roles, net, crs)
        if self._first is None:
            self.crs, self.timed = crs, timed
            self.in_metres = table.in_metres or roles.unit in LENGTHS
        elif timed != self.timed or (crs is None) != (self.crs is None):
            raise InputError(
                tr(
                    'Of "{first}" and "{name}", only one has times, or only one a known CRS. Set '
                    "TRACE_CRS, add time=none to COLUMNS, or narrow TRACE_FILES with a pattern "
                    "such as *.csv.",
                    first=self._first.name,
                    name=table.name,
                )
            )
        if not timed and self._period.filters:
            raise needs_times("START, END, HOURS")
        self.doubtful_id |= roles.doubtful_id
        if self.basis is Basis.MEASURED:
            self.basis, self.fit = samples.basis_of(table), samples.fit_of(table)
        decoder = Decoder(
            table.name,
            roles,
            reading.times,
            self._period,
            reprojection=(crs, self.crs) if crs and self.crs and crs != self.crs else None,
            scale=scale_of(roles.unit, crs, table.name),
            shift=shift,
            several_files=self._several,
            keep_names=self._keep_names,
            float_ids=samples.have_float_ids(table, roles),
            weight=self.weighing.column(table, self._feedback) if self.weighing else None,
            group=GroupColumn.of(table, self._traces, self.basis),
            validity=Validity.of(table, roles, self._named.valid, self._feedback),
        )
        if net and net.is_simple and self.crs:
            decoder = SimpleDecoder.like(decoder, self.crs)
        self._first = self._first or decoder
        return decoder

    def _shift(
        self, table: Table, roles: Roles, net: Net | None, crs: str | None
    ) -> tuple[float, float]:
        """Return the shift that removes a SUMO network's offset, unless SUMO has removed it."""
        frame = frame_of(table, roles, net, self._feedback if crs else self._feedback.muted())
        if isinstance(table, SumoTable):
            self._feedback.info(frame_note(frame))
        if net and crs:
            return (0.0, 0.0) if frame is Frame.UNSHIFTED else net.shift
        if frame in (Frame.NETWORK, Frame.UNSHIFTED) and (net is None or any(net.shift)):
            self._unplaced.setdefault(frame, table.name)
        if len(self._unplaced) > 1:
            raise InputError(
                tr(
                    'Of "{first}" and "{name}", only one has the network\'s offset in its '
                    "positions. Give SUMO_NET, and TRACE_CRS if the network has no projection.",
                    first=next(iter(self._unplaced.values())),
                    name=table.name,
                )
            )
        return 0.0, 0.0


def _decode_file(
    opener: Callable[[File, Feedback], Table], file: File, decoder: Decoder, wanted: Wanted
) -> tuple[Fixes, Tally]:
    return gathered(decoder(piece, 0) for piece in opener(file, LOGGED).pieces(wanted))


def holds_no_traces(name: str, reason: NoTraces) -> InputError:
    """Return the error for a source that cannot be skipped."""
    return InputError(
        tr(
            '"{name}" holds no traces: {reason}. Choose a layer or file with positions, and check '
            "any filter or selection.",
            name=name,
            reason=reason,
        )
    )


def needs_times(what: str) -> InputError:
    """Return the error for a setting that needs times, when the traces have none."""
    return InputError(
        tr(
            "{what} cannot work on these traces, which have no times. Use traces that do.",
            what=with_names(what),
        )
    )
