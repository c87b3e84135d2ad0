"""A `Store` on a Dask cluster: workers read the files, shuffle by vehicle, and find the visits.

They run the same functions as this machine would. The visits stay with them, and they add up their
answers among themselves, so that what comes back does not grow with the vehicles.
"""

from __future__ import annotations

import hashlib
import tempfile
import time
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import is_dataclass, replace
from functools import partial, reduce
from itertools import islice
from operator import itemgetter
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ... import __version__
from ...base.arrays import Array
from ...base.dependencies import require
from ...base.errors import InputError, PlannerError
from ...base.feedback import Feedback
from ...base.language import tr
from ...fixes.decoding import Tally, gathered
from ...fixes.fixes import Fixes
from ...fixes.reader import Job
from ..paths import PathCounts, Paths
from ..warnings.evidence import Evidence
from .held import Held, Result, Value, itself
from .store import PathMaker, batches_of, pieces_for

#: Seconds to wait for the scheduler, and for a worker when there is none.
CONNECT_SECONDS, WORKER_SECONDS = 5, 60
#: Every chunk sends a part to every batch, so both are larger than on one machine.
_JOBS_IN_CHUNK, _BATCH_FIXES = 16, 1_000_000
#: The number of answers that one task adds up.
_FAN_IN = 16


class DaskStore:
    """A `Store` on Dask. All data come from tasks, so Dask can redo what a lost worker held."""

    is_local = False

    def __init__(self, address: str) -> None:
        """Connect to the scheduler at this address."""
        self._cluster = _Cluster(address)
        self._chunks: list[Any] = []
        self._shard_starts: list[Array] = []
        self._batches: _HeldThere[tuple[Paths, PathCounts]] = _HeldThere(self._cluster, [])

    def load(self, jobs: Iterable[Job], feedback: Feedback) -> Tally:
        """Run the jobs and keep their fixes."""
        cluster, waiting = self._cluster, iter(jobs)
        cluster.send_package(feedback.part(0, 0))
        while runs := [job.run for job in islice(waiting, _JOBS_IN_CHUNK)]:
            self._chunks.append(cluster.submit(_chunk, _Opaque(runs)))
        summaries = cluster.fetch(
            [cluster.submit(itemgetter(1, 2), chunk) for chunk in self._chunks], feedback
        )
        self._shard_starts, total = [starts for starts, _ in summaries], Tally()
        for _, tally in summaries:
            total.add(tally)
        return total

    def sample(self, feedback: Feedback) -> Fixes:
        """Return the fixes of the batch that would be the first on one machine."""
        shards = batches_of(self._shard_starts)[0]
        size = sum(int(starts[shards[1]] - starts[shards[0]]) for starts in self._shard_starts)
        first = partial(_first_piece, shards, pieces_for(size))
        return _HeldThere(self._cluster, [self._batch(shards)]).gather(first, feedback)[0]

    def join(
        self, make: PathMaker, feedback: Feedback, size: int | None = None
    ) -> list[PathCounts]:
        """Replace the fixes with paths, and return each batch's counts."""
        batches = []
        for shards in batches_of(self._shard_starts, size or _BATCH_FIXES):
            feedback.check()
            batches.append(self._batch(shards))
        self._batches = _HeldThere(self._cluster, batches).apply(make)
        self._chunks, batches = [], []
        return self._batches.gather(_counts, feedback)

    def evidence(self) -> Held[tuple[Evidence, ...]]:
        """Return each batch's evidence for the warnings, which stays on the workers."""
        return self._batches.apply(_evidence)

    def map(self, work: Callable[[Paths], Result], feedback: Feedback) -> list[Result]:
        """Do `work` on each batch of paths."""
        return self._batches.gather(partial(_on_paths, work), feedback)

    def hold(self, work: Callable[[Paths], Result], feedback: Feedback) -> Held[Result]:
        """Do `work` on each batch of paths, and leave the results on the workers."""
        held = self._batches.apply(partial(_on_paths, work))
        held.gather(_nothing, feedback)
        return held

    def close(self) -> None:
        """Disconnect, which frees all that the workers hold for this run."""
        self._cluster.close()

    def _batch(self, shards: tuple[int, int]) -> Any:
        parts = [self._cluster.submit(_part, chunk, *shards) for chunk in self._chunks]
        return self._cluster.submit(_call, _Opaque(partial(_on_list, Fixes.concatenate)), *parts)


class _HeldThere(Held[Value]):
    """Values that are held on the workers. Each future gives an `_Opaque`."""

    def __init__(self, cluster: _Cluster, futures: list[Any]) -> None:
        self._cluster, self._futures = cluster, futures

    def apply(self, work: Callable[[Value], Result]) -> _HeldThere[Result]:
        return self._calls(work, [[future] for future in self._futures])

    def gather(self, work: Callable[[Value], Result], feedback: Feedback) -> list[Result]:
        return [answer.value for answer in self._cluster.fetch(self.apply(work)._futures, feedback)]

    def total(
        self,
        work: Callable[[Value], Result],
        add: Callable[[Result, Result], Result],
        feedback: Feedback,
    ) -> Result:
        sums = self.apply(work)
        while (count := len(sums._futures)) > 1:
            groups = [sums._futures[at : at + _FAN_IN] for at in range(0, count, _FAN_IN)]
            sums = self._calls(partial(_on_list, partial(reduce, add)), groups)
        return self._cluster.fetch(sums._futures, feedback)[0].value

    def each(self, work: Callable[..., Result], feedback: Feedback, *given: Any) -> Held[Result]:
        feedback.check()
        calls = zip(self._futures, *given)
        return self._calls(work, [[future, *map(_Opaque, own)] for future, *own in calls])

    def merged(
        self, work: Callable[[list[Value]], Result], runs: Sequence[slice], feedback: Feedback
    ) -> Held[Result]:
        feedback.check()
        groups, self._futures = [self._futures[run] for run in runs], []
        return self._calls(partial(_on_list, work), groups)

    def _calls(self, work: Callable[..., Result], each: list[list[Any]]) -> _HeldThere[Result]:
        submit = self._cluster.submit
        shared = submit(_call, _Opaque(itself), _Opaque(work))  # which is sent only once
        return _HeldThere(self._cluster, [submit(_call, shared, *arguments) for arguments in each])


class _Cluster:
    """The connection to the scheduler, which turns every fault into an `InputError`."""

    def __init__(self, address: str) -> None:
        distributed = require("distributed", "SCHEDULER")
        self._address = address
        with self._errors():
            self._client = distributed.Client(
                address, timeout=CONNECT_SECONDS, set_as_default=False
            )

    def send_package(self, feedback: Feedback) -> None:
        with self._errors(), tempfile.TemporaryDirectory() as folder:
            self._client.upload_file(str(_package_zip(Path(folder))))
        if self.fetch([self.submit(_version)], feedback) != [__version__]:
            raise InputError(tr("The workers run another version of RSU Planner. Restart them."))

    def submit(self, function: Callable[..., Any], *arguments: Any) -> Any:
        with self._errors():
            return self._client.submit(function, *arguments, pure=False)

    def fetch(self, futures: Sequence[Any], feedback: Feedback) -> list[Any]:
        feedback.check()
        with self._errors():
            start = workers_seen = asked = time.monotonic()
            while (done := sum(future.done() for future in futures)) < len(futures):
                feedback.step(done / len(futures))
                if (now := time.monotonic()) - asked > 1:
                    asked, workers_seen = now, now if self._client.nthreads() else workers_seen
                if now - workers_seen > WORKER_SECONDS:
                    raise TimeoutError(tr("it has no workers"))
                time.sleep(min(0.002 + (now - start) / 20, 0.05))  # most questions are short
            return list(self._client.gather(futures))

    def close(self) -> None:
        self._client.close()

    @contextmanager
    def _errors(self) -> Iterator[None]:
        try:
            yield
        except PlannerError:
            raise
        except Exception as error:  # anything can go wrong on another machine
            raise InputError(
                tr(
                    'The cluster at "{address}" failed: {cause}. Check that the scheduler and its '
                    "workers run, with the same versions of Python, numpy and pandas as here.",
                    address=self._address,
                    cause=str(error)[:300] or type(error).__name__,
                )
            ) from error


class _Opaque:
    """A wrapper that stops Dask from searching lists, tuples and dataclasses for tasks."""

    def __init__(self, value: Any) -> None:
        self.value = value

    def __sizeof__(self) -> int:
        """Return the bytes held, by which Dask moves work to the data and sees memory fill."""
        return _bytes_in(self.value)


def _bytes_in(value: object) -> int:
    if isinstance(value, np.ndarray):
        return int(value.nbytes)
    if isinstance(value, (tuple, list)):
        return sum(map(_bytes_in, value))
    return _bytes_in(list(vars(value).values())) if is_dataclass(value) else 64


def _call(work: _Opaque, *arguments: _Opaque) -> _Opaque:
    return _Opaque(work.value(*(argument.value for argument in arguments)))


def _on_list(work: Callable[[list[Value]], Result], *values: Value) -> Result:
    return work(list(values))


def _nothing(_value: object) -> None:
    """Return nothing, so that a caller can wait for a value without fetching it."""


def _version() -> str:
    return __version__


def _chunk(runs: _Opaque) -> tuple[Fixes, Array, Tally]:
    fixes, tally = gathered(run() for run in runs.value)
    return *fixes.by_shard(), tally


def _part(chunk: tuple[Fixes, Array, Tally], first: int, past: int) -> _Opaque:
    fixes, starts, _ = chunk
    return _Opaque(fixes.take(slice(starts[first], starts[past])))


def _first_piece(shards: tuple[int, int], pieces: int, fixes: Fixes) -> Fixes:
    fixes, starts = fixes.by_piece(shards, pieces)
    return fixes.take(slice(starts[starts > 0][0]))


def _counts(batch: tuple[Paths, PathCounts]) -> PathCounts:
    return replace(batch[1], evidence=())


def _evidence(batch: tuple[Paths, PathCounts]) -> tuple[Evidence, ...]:
    return batch[1].evidence


def _on_paths(work: Callable[[Paths], Result], batch: tuple[Paths, PathCounts]) -> Result:
    return work(batch[0])


def _package_zip(folder: Path) -> Path:
    """Zip this package under the name that it has here, which inside QGIS includes the plugin's."""
    root, (*above, name) = Path(__file__).parents[2], __name__.split(".")[:-3]
    files = {"/".join([*above[: depth + 1], "__init__.py"]): b"" for depth in range(len(above))}
    for path in sorted(root.rglob("*.py")):
        files["/".join([*above, name, *path.relative_to(root).parts])] = path.read_bytes()
    target = folder / f"rsu_{hashlib.sha256(repr(files).encode()).hexdigest()[:12]}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for member, content in files.items():
            archive.writestr(zipfile.ZipInfo(member), content)
    return target
