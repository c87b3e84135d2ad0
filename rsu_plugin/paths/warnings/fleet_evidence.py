"""The evidence of all the batches. It grows with the vehicles, so only its sums are fetched."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from operator import add

import numpy as np

from ...base.arrays import Array, offsets
from ...base.feedback import Feedback
from ..store.held import Held, runs_of
from .evidence import HOUR, Evidence

#: Pauses are counted by their minutes, rounded up. Then come the longer ones, and the infinite.
OVER_AN_HOUR, _INFINITE = 61, 62
_IDS_IN_PART = 100_000


@dataclass(frozen=True)
class FleetEvidence:
    """The `Evidence` of all vehicles, with the pauses counted by their length in minutes."""

    parts: Held[Evidence]
    #: For each part, the number of ids with several fixes before it; and then that of them all.
    starts: Array
    cuts: Array
    moves: Array
    unjoined: Array
    skipped_hours: Array
    repeated_hours: Array
    feedback: Feedback

    @classmethod
    def of(cls, batches: Held[tuple[Evidence, ...]], feedback: Feedback) -> FleetEvidence:
        """Sum up the evidence of the batches, of which at least one must have some."""
        sizes = np.array(batches.gather(_size, feedback))
        # A batch without a usable fix has no evidence, and goes with a neighbour.
        filled = np.flatnonzero(sizes)
        cuts = [int(filled[run.start]) for run in runs_of(sizes[filled], _IDS_IN_PART)][1:]
        parts = batches.merged(_merged, list(map(slice, [0, *cuts], [*cuts, len(sizes)])), feedback)
        ids, cut, moves, unjoined, skipped, repeated = zip(*parts.gather(_summary, feedback))
        return cls(
            parts,
            offsets(np.array(ids)),
            np.sum(cut, axis=0),
            np.sum(moves, axis=0),
            np.sum(unjoined, axis=0),
            np.concatenate(skipped),
            np.concatenate(repeated),
            feedback,
        )

    @property
    def ids(self) -> int:
        """The number of ids that have several fixes."""
        return int(self.starts[-1])

    def all_skip(self, hour: float) -> bool:
        """Tell whether every vehicle that is followed in this hour is silent all through it."""
        return not self.parts.total(partial(_count_reporting, hour), add, self.feedback)


def _size(batch: tuple[Evidence, ...]) -> int:
    return sum(1 + evidence.end_times.shape[1] for evidence in batch)


def _merged(batches: list[tuple[Evidence, ...]]) -> Evidence:
    return Evidence.concatenate([evidence for batch in batches for evidence in batch])


def _summary(evidence: Evidence) -> tuple[int, Array, Array, Array, Array, Array]:
    return (
        evidence.end_times.shape[1],
        _by_minutes(evidence.cuts),
        _by_minutes(evidence.moves),
        _by_minutes(evidence.unjoined),
        np.unique(evidence.skipped_hours),
        np.unique(evidence.repeated_hours),
    )


def _by_minutes(seconds: Array) -> Array:
    minutes = np.where(np.isinf(seconds), _INFINITE, np.ceil(seconds / 60).clip(0, OVER_AN_HOUR))
    return np.bincount(minutes.astype(np.int64), minlength=_INFINITE + 1)


def _count_reporting(hour: float, evidence: Evidence) -> int:
    first, *_, last = evidence.end_times
    start, end = evidence.silences
    followed = np.count_nonzero((first < hour + HOUR) & (last > hour))
    return int(followed - np.count_nonzero((start <= hour) & (end >= hour + HOUR)))
