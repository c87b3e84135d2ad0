"""Results that stay where they were made. Work is sent to them, and only answers come back."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Any, Callable, Protocol, TypeVar

import numpy as np

from ...base.arrays import Array, offsets, run_starts
from ...base.feedback import Feedback
from ...base.threads import in_parallel

Value = TypeVar("Value")
Result = TypeVar("Result")


class Held(Protocol[Value]):
    """Values in order, on this machine or on a cluster's workers. Work must not change them."""

    def gather(self, work: Callable[[Value], Result], feedback: Feedback) -> list[Result]:
        """Return the result of `work` on each value."""

    def total(
        self,
        work: Callable[[Value], Result],
        add: Callable[[Result, Result], Result],
        feedback: Feedback,
    ) -> Result:
        """Add up the results of `work` on the values, in their order."""

    def each(self, work: Callable[..., Result], feedback: Feedback, *given: Any) -> Held[Result]:
        """Make new values as `map(work, values, *given)` does."""

    def merged(
        self, work: Callable[[list[Value]], Result], runs: Sequence[slice], feedback: Feedback
    ) -> Held[Result]:
        """Make one new value from each run of values, and release the old ones."""


def itself(value: Value) -> Value:
    """Return the value. Unlike a lambda, this can be sent to a worker."""
    return value


def runs_of(sizes: Sequence[int] | Array, size: int) -> list[slice]:
    """Group neighbouring items into slices whose sizes add up to about `size`."""
    first = np.flatnonzero(run_starts(offsets(np.asarray(sizes))[:-1] // size)).tolist()
    return list(map(slice, first, [*first[1:], len(sizes)]))


class HeldHere(Held[Value]):
    """Values that are held in this process."""

    def __init__(self, values: list[Value]) -> None:
        """Hold these values."""
        self._values = values

    def gather(self, work: Callable[[Value], Result], feedback: Feedback) -> list[Result]:
        """Return the result of `work` on each value."""
        return list(_map_steps(work, self._values, feedback))

    def total(
        self,
        work: Callable[[Value], Result],
        add: Callable[[Result, Result], Result],
        feedback: Feedback,
    ) -> Result:
        """Add up the results of `work` on the values, in their order."""
        return reduce(add, _map_steps(work, self._values, feedback))

    def each(self, work: Callable[..., Result], feedback: Feedback, *given: Any) -> Held[Result]:
        """Make new values as `map(work, values, *given)` does."""
        calls = list(zip(self._values, *given))
        return HeldHere(list(_map_steps(lambda call: work(*call), calls, feedback)))

    def merged(
        self, work: Callable[[list[Value]], Result], runs: Sequence[slice], feedback: Feedback
    ) -> Held[Result]:
        """Make one new value from each run of values, and release that run at once."""
        waiting = {run.start: self._values[run] for run in runs}
        self._values = []
        return HeldHere(list(_map_steps(lambda run: work(waiting.pop(run.start)), runs, feedback)))


def _map_steps(
    work: Callable[[Value], Result], values: Sequence[Value], feedback: Feedback
) -> Iterator[Result]:
    for done, result in enumerate((in_parallel if len(values) > 1 else map)(work, values), 1):
        feedback.step(done / len(values))
        yield result
