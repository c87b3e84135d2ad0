"""Finds whether an id continues from one file to the next, or starts again in each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...base.arrays import same_as_next
from ...base.errors import InputError
from ...base.feedback import Feedback
from ...base.language import tr
from ...files.tables.headers import JOURNEY_IDS, plain
from ..fixes import Fixes
from ..times.parsing import TimeReader
from .roles import NONE, Roles, name_of
from .trial import FASTEST, Score, Trial


def with_ids_by_file(
    trials: Sequence[Trial], roles: Roles, times: TimeReader, is_named: bool, feedback: Feedback
) -> Roles:
    """Return the roles with `per_file` set, if the ids start again in each of these files.

    The files have the same columns. An id that the user named only gets a warning.
    """
    if not isinstance(roles.id, int) or roles.per_file or len(trials) < 2:
        return roles
    table, ids = trials[0].table, [set(trial.table.sample[roles.id]) for trial in trials]
    if len(set.union(*ids)) == sum(map(len, ids)):
        return roles
    name = name_of(table, roles.id)
    numbers_journeys = plain(str(name)) in JOURNEY_IDS
    constant = len(set.union(*ids)) == 1
    restarts = all({"0", "1"} & own and all(map(str.isdigit, own)) for own in ids)
    try:
        parts = [trial.fixes(roles, times)[0] for trial in trials]
    except InputError:
        return roles
    if not (
        _are_in_two_places(parts, roles)
        or (numbers_journeys and (constant or restarts) and not _ids_continue(parts))
    ):
        return roles
    if is_named:
        feedback.warn(
            tr(
                'The ids in "{column}" seem to start again in every file, so different vehicles '
                "count as one. If so, write id=file+{column} in COLUMNS.",
                column=name,
            )
        )
        return roles
    feedback.warn(
        tr(
            'The ids in "{column}" start again in every file, so each file has vehicles of its '
            "own. If they are the same vehicles, write id={column} in COLUMNS.",
            column=name,
        )
    )
    return replace(roles, per_file=True)


def _are_in_two_places(parts: list[Fixes], roles: Roles) -> bool:
    """Tell whether the files together make paths that cannot be driven, though each alone can."""
    rows, timed = sum(map(len, parts)), roles.time != NONE
    apart = [replace(part, vehicle=part.vehicle ^ np.uint64(at)) for at, part in enumerate(parts)]
    together, alone = (Score.of(Fixes.concatenate(own), rows, timed) for own in (parts, apart))
    extra = together.impossible - alone.impossible, together.instant - alone.instant
    return alone.is_conclusive and (extra[0] > 0.1 or extra[1] > 0.3)


def _ids_continue(parts: list[Fixes]) -> bool:
    """Tell whether most shared ids begin in one file where and when they end in another."""
    fixes = Fixes.concatenate(parts)
    file = np.repeat(np.arange(len(parts)), [len(part) for part in parts])
    order = np.lexsort((fixes.time, fixes.vehicle))
    fixes, file = fixes.take(order), file[order]
    seams = same_as_next(fixes.vehicle)[:-1] & (np.diff(file) != 0)
    seconds, metres = np.diff(fixes.time), np.hypot(np.diff(fixes.x), np.diff(fixes.y))
    joins = (seconds <= 300) & (metres <= FASTEST * np.maximum(seconds, 1))
    return bool(2 * joins[seams].sum() >= seams.sum())
