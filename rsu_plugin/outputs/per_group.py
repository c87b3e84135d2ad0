"""The coverage of each group of vehicles, such as each line of a timetable."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..base.feedback import Feedback
from ..base.language import tr
from ..base.number_style import local
from ..geo.layer import Layer
from ..plan.units import Units

_MOST_NAMED = 10


def per_group(units: Units) -> Layer | None:
    """Return `group`, `vehicles`, `covered` and `cover_pct`, the worst group first."""
    problem = units.task.problem
    if problem.groups is None:
        return None
    members = problem.groups.members
    table = pd.DataFrame(
        {
            "group": pd.Series(problem.groups.names, dtype=object),
            "vehicles": np.diff(members.indptr).astype(np.int64),
            "covered": (members @ units.served).astype(np.int64),
            "cover_pct": problem.groups.percent(units.served, problem.weights),
        }
    )
    table = table.sort_values("cover_pct", kind="stable", ignore_index=True)
    return Layer(tr("Coverage by group"), table)


def worst_of(groups: Layer | None) -> float | None:
    """Return the coverage of the worst group, if there are groups."""
    return None if groups is None else float(groups.table["cover_pct"][0])


def log_groups(units: Units, groups: Layer | None, feedback: Feedback) -> None:
    """Name the worst groups, and warn of those that miss their target."""
    if groups is None:
        return
    table, problem = groups.table, units.task.problem
    feedback.info(tr("The groups that are covered worst: {groups}.", groups=_listed(table, 3)))
    target = problem.limits.group_target
    if target is None or problem.groups is None:
        return
    missed = table[table["cover_pct"] < target - 1e-9]
    if missed.empty:
        feedback.info(tr("Every group is covered to {target:g} % or more.", target=target))
        return
    most = problem.groups.percent(problem.within_reach(), problem.weights)
    feedback.warn(
        tr(
            "Groups that stay below the GROUP_TARGET of {target:g} %: {count:,}. They are: "
            "{groups}. Of these, {hopeless:,} would not reach it with a unit at every possible "
            "place. Add sites for those, and allow more units or money for the others.",
            target=target,
            count=len(missed),
            groups=_listed(missed, _MOST_NAMED),
            hopeless=int((most < target - 1e-9).sum()),
        )
    )


def _listed(table: pd.DataFrame, most: int) -> str:
    rows = zip(table["group"][:most], table["cover_pct"])
    return "; ".join(local("{} ({:.1f} %)", *row) for row in rows) + "; ..." * (len(table) > most)
