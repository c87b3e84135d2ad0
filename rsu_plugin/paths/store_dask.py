"""A `Store` on a Dask cluster: workers read the files, shuffle by vehicle, and find the visits.

They run the same functions as this machine would. The visits come back to be counted here, since
they are far smaller than the pair counts that each worker would otherwise send.
"""

from __future__ import annotations

import hashlib
import tempfile
import time
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from operator import itemgetter
from pathlib import Path
from typing import Any, Callable

from .. import __version__
from ..base.arrays import Array
from ..base.dependencies import require
from ..base.errors import InputError, PlannerError
from ..base.feedback import Feedback
from ..base.language import tr
from ..fixes.decoding import Tally, gathered
from ..fixes.fixes import Fixes
from ..fixes.reader import Job
from .paths import PathCounts, Paths
from .store import PathMaker, Result, batches_of

#: Seconds to wait for the scheduler, and for a worker when there is none.
CONNECT_SECONDS, WORKER_SECONDS = 5, 60
#: Every chunk sends a part to every batch, so both are larger than on one machine.
_JOBS_IN_CHUNK, _BATCH_FIXES = 16, 1_000_000


class DaskStore:
    """Everything is a task and nothing is scattered, so Dask can redo what a lost worker held."""

    is_local = False

    def __init__(self, address: str) -> None:
        """Connect, and send this package to the workers."""
        distributed = require("distributed", "SCHEDULER")
        self._address = address
        self._chunks: list[Any] = []
        self._shard_starts: list[Array] = []
        self._batches: list[Any] = []
        with self._errors():
            self._client = distributed.Client(
                address, timeout=CONNECT_SECONDS, set_as_default=False
            )

    def load(self, jobs: Iterable[Job], feedback: Feedback) -> Tally:
        """Run the jobs and keep their fixes."""
        with self._errors(), tempfile.TemporaryDirectory() as folder:
            self._client.upload_file(str(_package_zip(Path(folder))))
        if self._gather([self._submit(_version)], feedback.part(0, 0)) != [__version__]:
            raise InputError(tr("The workers run another version of RSU Planner. Restart them."))
        waiting = iter(jobs)
        while runs := [job.run for job in islice(waiting, _JOBS_IN_CHUNK)]:
            self._chunks.append(self._submit(_chunk, _Opaque(runs)))
        summaries = self._gather(
            [self._submit(itemgetter(1, 2), it) for it in self._chunks], feedback
        )
        self._shard_starts, total = [starts for starts, _ in summaries], Tally()
        for _, tally in summaries:
            total.add(tally)
        return total

    def sample(self, feedback: Feedback) -> Fixes:
        """The batch that would be the first on one machine."""
        return self._gather([self._batch(batches_of(self._shard_starts)[0])], feedback)[0]

    def join(
        self, make: PathMaker, feedback: Feedback, size: int | None = None
    ) -> list[PathCounts]:
        """Exchange the fixes for paths."""
        shared = self._submit(_unwrap, _Opaque(make))
        batches = batches_of(self._shard_starts, size or _BATCH_FIXES)
        self._batches = [self._submit(_apply, shared, self._batch(shards)) for shards in batches]
        self._chunks = []
        return self._gather([self._submit(itemgetter(1), it) for it in self._batches], feedback)

    def map(self, work: Callable[[Paths], Result], feedback: Feedback) -> list[Result]:
        """Do `work` on each batch of paths."""
        shared = self._submit(_unwrap, _Opaque(work))
        return self._gather([self._submit(_on_paths, shared, it) for it in self._batches], feedback)

    def close(self) -> None:
        """Leave, which frees all that the workers hold for us."""
        self._client.close()

    def _submit(self, function: Callable[..., Any], *arguments: Any) -> Any:
        with self._errors():
            return self._client.submit(function, *arguments, pure=False)

    def _batch(self, shards: tuple[int, int]) -> Any:
        parts = [self._submit(_part, chunk, *shards) for chunk in self._chunks]
        return self._submit(Fixes.concatenate, parts)

    def _gather(self, futures: Sequence[Any], feedback: Feedback) -> list[Any]:
        with self._errors():
            staffed = time.monotonic()
            while not all(future.done() for future in futures):
                feedback.step(sum(future.done() for future in futures) / len(futures))
                if self._client.nthreads():
                    staffed = time.monotonic()
                elif time.monotonic() - staffed > WORKER_SECONDS:
                    raise TimeoutError(tr("it has no workers"))
                time.sleep(0.05)
            return list(self._client.gather(futures))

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
    """Dask takes lists, tuples and dataclasses apart in search of tasks. It leaves this alone."""

    def __init__(self, value: Any) -> None:
        self.value = value


def _unwrap(opaque: _Opaque) -> Any:
    return opaque.value


def _version() -> str:
    return __version__


def _chunk(runs: _Opaque) -> tuple[Fixes, Array, Tally]:
    fixes, tally = gathered(run() for run in runs.value)
    return *fixes.by_shard(), tally


def _part(chunk: tuple[Fixes, Array, Tally], first: int, past: int) -> Fixes:
    fixes, starts, _ = chunk
    return fixes.take(slice(starts[first], starts[past]))


def _apply(make: PathMaker, fixes: Fixes) -> tuple[Paths, PathCounts]:
    return make(fixes)


def _on_paths(work: Callable[[Paths], Result], batch: tuple[Paths, PathCounts]) -> Result:
    return work(batch[0])


def _package_zip(folder: Path) -> Path:
    """This package under the name that it has here, which inside QGIS includes the plugin's."""
    root, (*above, name) = Path(__file__).parents[1], __name__.split(".")[:-2]
    files = {"/".join([*above[: depth + 1], "__init__.py"]): b"" for depth in range(len(above))}
    for path in sorted(root.rglob("*.py")):
        files["/".join([*above, name, *path.relative_to(root).parts])] = path.read_bytes()
    target = folder / f"rsu_{hashlib.sha256(repr(files).encode()).hexdigest()[:12]}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for member, content in files.items():
            archive.writestr(zipfile.ZipInfo(member), content)
    return target
