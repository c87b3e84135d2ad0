"""Holds the fixes until each vehicle is whole, and then holds the paths.

Fixes arrive in any order. They are split into shards by vehicle, and neighbouring shards form a
batch: small enough for memory, and independent of every other batch. A large shard is split again,
into several batches.
"""

from __future__ import annotations

import threading
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Callable, Protocol, Union

import numpy as np

from ...base.arrays import Array, run_starts
from ...base.feedback import Feedback
from ...base.threads import in_parallel
from ...fixes.decoding import Tally
from ...fixes.fixes import SHARDS, Fixes
from ...fixes.reader import Job
from ..paths import PathCounts, Paths
from ..warnings.evidence import Evidence
from . import spill
from .held import Held, HeldHere, Result
from .spill import Spilled, SpillFile
from .temp_folder import TempFolder

PathMaker = Callable[[Fixes], tuple[Paths, PathCounts]]
#: Fixes in order of shard or piece, and the row at which each starts.
Partitioned = tuple[Fixes, Array]
_Kept = Union[Paths, Spilled]

BATCH_FIXES = 250_000
#: Small files are gathered to this size before they are sharded, so that a batch has few parts.
_CHUNK_FIXES = 250_000
#: After this many fixes, the share of the traces that they took tells how many there are in all.
_FORECAST_FIXES = 500_000
#: Fixes wait in several files, so that each can give its room to the paths once it is joined.
_SHARDS_IN_FILE = 16
_BYTES_IN_MEMORY = 32


class Store(Protocol):
    """Storage on this machine or on a cluster. The methods are called in this order."""

    #: Whether the work is done in this process, where it can report its progress itself.
    is_local: bool

    def load(self, jobs: Iterable[Job], feedback: Feedback) -> Tally:
        """Run the jobs and keep their fixes."""

    def sample(self, feedback: Feedback) -> Fixes:
        """Return the first batch: a near-random sample of whole vehicles, in any row order."""

    def join(
        self, make: PathMaker, feedback: Feedback, size: int | None = None
    ) -> list[PathCounts]:
        """Replace the fixes with paths, in batches of about `size` if that is given."""

    def evidence(self) -> Held[tuple[Evidence, ...]]:
        """Hand over each batch's evidence for warnings, which `join` leaves out of its counts."""

    def map(self, work: Callable[[Paths], Result], feedback: Feedback) -> list[Result]:
        """Do `work` on each batch of paths."""

    def hold(self, work: Callable[[Paths], Result], feedback: Feedback) -> Held[Result]:
        """Do `work` on each batch of paths, and leave the results where they are made."""

    def close(self) -> None:
        """Release all the fixes and paths."""


def batches_of(shard_starts: list[Array], size: int | None = None) -> list[tuple[int, int]]:
    """Return each batch's first shard, and the one past its last. No batch is empty."""
    sizes = np.diff(np.sum(shard_starts, axis=0))
    filled = np.flatnonzero(sizes)
    first = filled[run_starts((np.cumsum(sizes) - sizes)[filled] // (size or BATCH_FIXES))].tolist()
    return list(zip(first, [*first[1:], SHARDS]))


def pieces_for(fixes: int, size: int | None = None) -> int:
    """Return the number of batches into which a run of shards with this many fixes is split."""
    size = size or BATCH_FIXES
    return 1 if fixes <= 2 * size else -(-fixes // size)


def rows_of(chunks: Sequence[Partitioned], first: int, past: int) -> list[Fixes]:
    """Return each chunk's fixes of the shards or pieces from `first` to before `past`."""
    return [fixes.take(slice(starts[first], starts[past])) for fixes, starts in chunks]


class LocalStore:
    """A `Store` on this machine's cores, memory and temporary folder."""

    is_local = True

    def __init__(self, folder: TempFolder, *, evenly: bool = False) -> None:
        """Start empty. `evenly` says that all parts of the traces give fixes at the same rate."""
        self._folder, self._evenly = folder, evenly
        self._shard_starts: list[Array] = []
        #: The fixes that came last are in memory, and the earlier ones on disk, by shard.
        self._chunks: list[Partitioned] = []
        self._spilled: list[list[Spilled]] = [[] for _ in range(SHARDS)]
        self._fix_files = [SpillFile(folder) for _ in range(SHARDS // _SHARDS_IN_FILE)]
        self._paths: list[_Kept] = []
        self._path_file, self._path_bytes, self._lock = SpillFile(folder), 0, threading.Lock()
        self._evidence: list[tuple[Evidence, ...]] = []

    def load(self, jobs: Iterable[Job], feedback: Feedback) -> Tally:
        """Run the jobs and keep their fixes."""
        total, most = Tally(), spill.MEMORY_BYTES // _BYTES_IN_MEMORY

        def chunks() -> Iterator[list[Fixes]]:
            chunk: list[Fixes] = []
            count = before_chunk = 0
            for (fixes, tally), done in in_parallel(lambda job: (job.run(), job.done), jobs):
                feedback.step(done)
                total.add(tally)
                if done > 0 and count < _FORECAST_FIXES <= count + len(fixes):
                    expected = (count + len(fixes)) / min(done, 1)
                    self._folder.check_room(expected, most, feedback, sure=self._evenly)
                count += len(fixes)
                chunk.append(fixes)
                if count - before_chunk >= _CHUNK_FIXES:
                    yield chunk
                    chunk, before_chunk = [], count
            if chunk:
                yield chunk

        held = 0
        for chunk in chunks():
            fixes, starts = Fixes.concatenate(chunk).by_shard()
            self._chunks.append((fixes, starts))
            self._shard_starts.append(starts)
            held += len(fixes)
            if held > most:
                for _ in in_parallel(self._spill, range(SHARDS)):
                    feedback.check()
                self._chunks, held = [], 0
        return total

    def sample(self, feedback: Feedback) -> Fixes:
        """Return the fixes of the first batch."""
        feedback.check()
        return next(self._batches(None, feedback))[1]()

    def join(
        self, make: PathMaker, feedback: Feedback, size: int | None = None
    ) -> list[PathCounts]:
        """Replace the fixes with paths, and return each batch's counts."""

        def joined(batch: tuple[int, Callable[[], Fixes]]) -> tuple[int, int, _Kept, PathCounts]:
            fixes = batch[1]()
            paths, counts = make(fixes)
            return batch[0], len(fixes), self._keep(paths), counts

        all_counts, done = [], 0
        total = sum(int(starts[-1]) for starts in self._shard_starts)
        for shard, count, paths, counts in in_parallel(joined, self._batches(size, feedback)):
            self._paths.append(paths)
            self._evidence.append(counts.evidence)
            all_counts.append(replace(counts, evidence=()))
            for file in self._fix_files[: shard // _SHARDS_IN_FILE]:
                file.close()
            done += count
            feedback.step(done / total)
        self._drop_fixes()
        return all_counts

    def evidence(self) -> Held[tuple[Evidence, ...]]:
        """Hand over each batch's evidence for the warnings."""
        evidence, self._evidence = self._evidence, []
        return HeldHere(evidence)

    def map(self, work: Callable[[Paths], Result], feedback: Feedback) -> list[Result]:
        """Do `work` on each batch of paths."""
        return HeldHere(self._paths).gather(lambda kept: work(self._fetch(kept)), feedback)

    def hold(self, work: Callable[[Paths], Result], feedback: Feedback) -> Held[Result]:
        """Do `work` on each batch of paths, and keep the results in memory."""
        return HeldHere(self.map(work, feedback))

    def close(self) -> None:
        """Release all the fixes and paths, and delete their files."""
        self._drop_fixes()
        self._paths, self._evidence = [], []
        self._path_file.close()

    def _drop_fixes(self) -> None:
        self._chunks, self._spilled = [], []
        for file in self._fix_files:
            file.close()

    def _spill(self, shard: int) -> None:
        fixes = Fixes.concatenate(rows_of(self._chunks, shard, shard + 1))
        if len(fixes):
            file = self._fix_files[shard // _SHARDS_IN_FILE]
            self._spilled[shard].append(file.write(fixes.columns))

    def _batches(
        self, size: int | None, feedback: Feedback
    ) -> Iterator[tuple[int, Callable[[], Fixes]]]:
        """Yield each batch's first shard, and a function that loads it on any thread."""
        starts = np.sum(self._shard_starts, axis=0)
        for shards in batches_of([starts], size):
            parts = self._parts(*shards)
            pieces = pieces_for(int(starts[shards[1]] - starts[shards[0]]), size)
            if pieces == 1:
                yield shards[0], partial(_load_all, parts)
                continue
            split = HeldHere(parts).gather(partial(_split, shards, pieces), feedback.muted())
            for piece in np.flatnonzero(np.diff(sum(rows for _, rows in split))).tolist():
                yield shards[0], partial(Fixes.concatenate, rows_of(split, piece, piece + 1))

    def _parts(self, first: int, past: int) -> list[Callable[[], Fixes]]:
        """Return functions that load these shards. Each vehicle's fixes keep their row order."""

        def read(shard: int, spilled: Spilled) -> Fixes:
            return Fixes(*self._fix_files[shard // _SHARDS_IN_FILE].read(spilled))

        parts: list[Callable[[], Fixes]] = [
            partial(read, shard, at) for shard in range(first, past) for at in self._spilled[shard]
        ]
        if self._chunks:
            parts.append(partial(Fixes.concatenate, rows_of(self._chunks, first, past)))
        return parts

    def _keep(self, paths: Paths) -> _Kept:
        with self._lock:
            self._path_bytes += _BYTES_IN_MEMORY * len(paths.x)
            if self._path_bytes <= spill.MEMORY_BYTES:
                return paths
        firsts = run_starts(paths.vehicle)
        columns = (paths.x, paths.y, paths.joined, paths.time, firsts, paths.keys, paths.stray)
        return self._path_file.write(columns)

    def _fetch(self, kept: _Kept) -> Paths:
        if isinstance(kept, Paths):
            return kept
        x, y, joined, time, firsts, keys, stray = self._path_file.read(kept)
        return Paths(x, y, joined, time, np.cumsum(firsts, dtype=np.int32) - 1, keys, stray)


def _load_all(parts: list[Callable[[], Fixes]]) -> Fixes:
    return Fixes.concatenate([read() for read in parts])


def _split(shards: tuple[int, int], pieces: int, read: Callable[[], Fixes]) -> Partitioned:
    return read().by_piece(shards, pieces)
