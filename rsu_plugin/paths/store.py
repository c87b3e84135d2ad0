"""Where fixes wait until each vehicle is whole, and where paths then live.

Fixes arrive in any order. They are dealt into shards by vehicle, and neighbouring shards form a
batch: small enough for memory, and independent of every other batch.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import fields
from typing import Callable, Protocol, TypeVar

import numpy as np

from ..base.arrays import Array, run_starts
from ..base.feedback import Feedback
from ..base.threads import in_parallel
from ..fixes.decoding import Tally
from ..fixes.fixes import SHARDS, Fixes
from ..fixes.reader import Job
from .paths import PathCounts, Paths
from .store_spill import SpillingColumns

Result = TypeVar("Result")
PathMaker = Callable[[Fixes], tuple[Paths, PathCounts]]

BATCH_FIXES = 250_000
#: Small files are gathered to this size before they are dealt out, so that a batch has few parts.
_CHUNK_FIXES = 250_000


class Store(Protocol):
    """This machine, or a cluster. The methods are called in this order."""

    #: Whether the work is done in this process, where it can report its progress itself.
    is_local: bool

    def load(self, jobs: Iterable[Job], feedback: Feedback) -> Tally:
        """Run the jobs and keep their fixes."""

    def sample(self, feedback: Feedback) -> Fixes:
        """The first batch: whole vehicles, as good as drawn at random, whatever the row order."""

    def join(
        self, make: PathMaker, feedback: Feedback, size: int | None = None
    ) -> list[PathCounts]:
        """Exchange the fixes for paths, in batches of about `size` if that is given."""

    def map(self, work: Callable[[Paths], Result], feedback: Feedback) -> list[Result]:
        """Do `work` on each batch of paths."""

    def close(self) -> None:
        """Let go of everything."""


def batches_of(shard_starts: list[Array], size: int | None = None) -> list[tuple[int, int]]:
    """Each batch's first shard, and the one past its last. None is empty."""
    sizes = np.diff(np.sum(shard_starts, axis=0))
    filled = np.flatnonzero(sizes)
    first = filled[run_starts((np.cumsum(sizes) - sizes)[filled] // (size or BATCH_FIXES))].tolist()
    return list(zip(first, [*first[1:], SHARDS]))


class LocalStore:
    """A `Store` on this machine's cores, memory and temporary folder."""

    is_local = True

    def __init__(self) -> None:
        """Start empty."""
        self._fixes, self._paths = SpillingColumns(), SpillingColumns()
        self._shard_starts: list[Array] = []

    def load(self, jobs: Iterable[Job], feedback: Feedback) -> Tally:
        """Run the jobs and keep their fixes."""
        total = Tally()

        def chunks() -> Iterator[list[Fixes]]:
            chunk: list[Fixes] = []
            for (fixes, tally), done in in_parallel(lambda job: (job.run(), job.done), jobs):
                feedback.step(done)
                total.add(tally)
                chunk.append(fixes)
                if sum(map(len, chunk)) >= _CHUNK_FIXES:
                    yield chunk
                    chunk = []
            if chunk:
                yield chunk

        for chunk in chunks():
            fixes, starts = Fixes.concatenate(chunk).by_shard()
            self._fixes.append(fixes.columns)
            self._shard_starts.append(starts)
        return total

    def sample(self, feedback: Feedback) -> Fixes:
        """The first batch."""
        feedback.check()
        return self._batch(batches_of(self._shard_starts)[0])

    def join(
        self, make: PathMaker, feedback: Feedback, size: int | None = None
    ) -> list[PathCounts]:
        """Exchange the fixes for paths."""
        batches, all_counts = batches_of(self._shard_starts, size), []
        for paths, counts in in_parallel(lambda batch: make(self._batch(batch)), batches):
            self._paths.append([getattr(paths, field.name) for field in fields(paths)])
            all_counts.append(counts)
            feedback.step(len(all_counts) / len(batches))
        self._fixes.close()
        return all_counts

    def map(self, work: Callable[[Paths], Result], feedback: Feedback) -> list[Result]:
        """Do `work` on each batch of paths."""
        results = []
        for result in in_parallel(
            lambda entry: work(Paths(*self._paths.get(entry))), range(len(self._paths))
        ):
            results.append(result)
            feedback.step(len(results) / len(self._paths))
        return results

    def close(self) -> None:
        """Let go of everything."""
        self._fixes.close()
        self._paths.close()

    def _batch(self, shards: tuple[int, int]) -> Fixes:
        rows = (slice(starts[shards[0]], starts[shards[1]]) for starts in self._shard_starts)
        return Fixes.concatenate([Fixes(*self._fixes.get(*part)) for part in enumerate(rows)])
