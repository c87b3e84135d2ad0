"""A run's settings in plain words: for its report, and for the names and metadata of its layers."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import pandas as pd

from ...base.language import tr
from ...base.level import Level
from ...base.number_style import in_plain_numbers, local
from ...base.settings import Fill, Goal, GraphLike
from ...base.settings.parameter import READ, Parameter, Type
from ...base.strategy import Strategy
from ...geo.layer import Layer
from ...visits.study import Study
from .parameters import SETTINGS
from .tool import Tool

#: Where the work was done is no part of the result, and an address may hold a password.
_NEVER_SHOWN = ("SCHEDULER", "TEMP_FOLDER")


@dataclass(frozen=True)
class Captions:
    """The settings of a run that are set and that affect its result."""

    tool: Tool
    values: Mapping[str, Any]

    @classmethod
    def of(cls, tool: Tool, *blocks: Any, **own: object) -> Captions:
        """Collect the settings of the blocks and of `own`, where None removes a setting."""
        shared = {name.upper(): value for block in blocks for name, value in vars(block).items()}
        given = {**own, **shared, **own}  # `own` comes first in the order, and its values win
        values = {
            name: value for name, value in given.items() if value is not None and value is not False
        }
        unused = {
            "CELL_SIZE": values.keys() & {"SITES", "GRID", "DIVISIONS"},
            "LINK_BUDGET": "BUILDINGS" not in values,
            "TIME_LIMIT": getattr(values.get("STRATEGY"), "name", "EXACT") != "EXACT",
            "PASS_SUCCESS": values.get("PASS_SUCCESS") == Goal.pass_success
            and values.get("STRATEGY") != Strategy.ROBUST,
            "FILL": values.get("FILL") == Fill.STRAIGHT,
            **dict.fromkeys(_NEVER_SHOWN, True),
        }
        return cls(tool, {name: value for name, value in values.items() if not unused.get(name)})

    def but(self, **changes: object) -> Captions:
        """Return a copy with these settings changed."""
        return Captions.of(self.tool, **{**self.values, **changes})

    @property
    def rows(self) -> list[tuple[str, str]]:
        """Each setting's label in the toolbox, and its value."""
        declared = {**self.tool.takes, **SETTINGS}
        return [
            (declared[name].label, _in_words(declared[name], value))
            for name, value in self.values.items()
        ]

    def on(self, layer: Layer, detail: str, study: Study | None = None) -> Layer:
        """Return the layer with the detail in its name, and the settings in its metadata."""
        with in_plain_numbers():
            notes, rows = [layer.note, *caveats(study, self.values)], self.rows
        return replace(
            layer,
            name=f"{layer.name} ({detail})",
            note=" ".join(filter(None, notes)),
            settings="\n".join(f"{label}: {value}" for label, value in rows),
        )


def caveats(study: Study | None, values: Mapping[str, Any]) -> list[str]:
    """Return the sentences that a reader needs to understand the coverage."""
    level = Level(*map(values.get, ("MIN_CONTACT", "MIN_SHARE", "MAX_WAIT")))
    notes = list(filter(None, (study.basis.caveat, study.fit))) if study else []
    notes += [level.in_words] if level != Level() else []
    return notes + ([tr("The coverage is by weight.")] if study and study.weights else [])


def describe_goal(goal: Goal, strategy: str) -> str:
    """Describe the strategy and the goal's limits, as in "Greedy, 10 units"."""
    parts = [strategy]
    if goal.units is not None:
        parts.append(units_in_words(goal.units))
    if goal.target is not None:
        parts.append(tr("target {target:g} %", target=goal.target))
    if goal.group_target is not None:
        parts.append(tr("every group {target:g} %", target=goal.group_target))
    if goal.budget is not None:
        parts.append(tr("budget {budget:,.10g}", budget=goal.budget))
    if goal.min_contact is not None:
        parts.append(tr("contact {seconds:,.10g} s", seconds=goal.min_contact))
    if goal.min_share is not None:
        parts.append(tr("share {share:g} %", share=goal.min_share))
    if goal.max_wait is not None:
        parts.append(tr("wait {seconds:,.10g} s", seconds=goal.max_wait))
    return ", ".join(filter(None, parts))


def units_in_words(count: int) -> str:
    """Return a number of units as text, such as "1 unit" or "10 units"."""
    return tr("1 unit") if count == 1 else tr("{count:,} units", count=count)


def _in_words(parameter: Parameter, value: Any) -> str:
    if parameter.type in (Type.CHOICE, Type.CHOICES):
        indexes = value if isinstance(value, list) else [value]
        return ", ".join(parameter.options[index] for index in indexes)
    if isinstance(value, (str, os.PathLike)):
        text = str(os.fspath(value))
        # Whoever gets the plan has no use for the folders on this computer.
        return (Path(text).name if parameter.type in READ else text)[:300]
    if isinstance(value, bool):
        return tr("yes")
    if isinstance(value, (int, float)):
        return local("{:,.10g}", value)
    if isinstance(value, (pd.DataFrame, GraphLike)):
        return tr("data frame") if isinstance(value, pd.DataFrame) else tr("osmnx graph")
    return Path(str(getattr(value, "name", value))).name
