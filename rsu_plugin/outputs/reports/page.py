"""The page that every report is written on. All text is escaped here, and nowhere else."""

from __future__ import annotations

import base64
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from enum import Enum
from html import escape
from pathlib import Path
from typing import Any, Callable

import pandas as pd

from ... import __version__
from ...base.dependencies import require
from ...base.feedback import Feedback
from ...base.language import tr
from ...base.settings import FilePath
from ...base.strategy import Strategy
from ...files.atomic_write import Staging, writing

_WARNINGS_AT_EACH_END = 20
_STYLE = """
body { font: 16px/1.5 system-ui, sans-serif; color: #15232d; background: #fff; max-width: 62rem;
       margin: 2.5rem auto; padding: 0 1rem }
h1 { font-size: 1.6rem; line-height: 1.3; font-weight: 600 }
h2 { font-size: 1.15rem; margin: 2.5rem 0 .3rem; border-top: 1px solid #dde2e6; padding-top: 1rem }
p, li { color: #44525c }
img { max-width: 100% }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; margin: .8rem 0 }
th, td { padding: .25rem .8rem; border-bottom: 1px solid #e8ecef; text-align: right }
th { font-weight: 600; vertical-align: bottom }
th:first-child, td:first-child, .words td, .words th { text-align: left; overflow-wrap: anywhere }
.warning { color: #9a4a00 }
footer { margin-top: 3rem; font-size: .85rem; color: #69757e }
"""


@dataclass
class Report:
    """A report being written. Without a path it listens, and is never written."""

    path: Path | None
    settings: Mapping[str, object]
    _log: list[tuple[str, bool]] = field(default_factory=list)
    _body: list[str] = field(default_factory=list)

    @classmethod
    def prepare(
        cls, path: FilePath | None, staging: Staging, own: Mapping[str, object], *blocks: Any
    ) -> Report:
        """Refuse what cannot be written, before the long work.

        `own` adds to the blocks' settings.
        """
        if path:
            require("matplotlib", tr("A report"))
        shared = {
            it.name.upper(): getattr(block, it.name) for block in blocks for it in fields(block)
        }
        return cls(staging.path_for(path) if path else None, {**shared, **own})

    @property
    def wanted(self) -> bool:
        """Whether there is a file to write."""
        return self.path is not None

    def listening(self, feedback: Feedback) -> Feedback:
        """Feedback whose messages also go into the report."""

        def noting(say: Callable[[str], None], warning: bool) -> Callable[[str], None]:
            def note(text: str) -> None:
                self._log.append((text, warning))
                say(text)

            return note

        return replace(
            feedback, info=noting(feedback.info, False), warn=noting(feedback.warn, True)
        )

    def section(self, title: str, text: str = "") -> None:
        """A heading, and what to read from the figure or table under it."""
        self._body.append(f"<h2>{escape(title)}</h2>" + (f"<p>{escape(text)}</p>" if text else ""))

    def picture(self, png: bytes, description: str) -> None:
        """A figure, inside the file."""
        source = f"data:image/png;base64,{base64.b64encode(png).decode()}"
        self._body.append(f'<img alt="{escape(description)}" src="{source}">')

    def table(
        self, head: Sequence[str], rows: Iterable[Sequence[object]], *, words: bool = False
    ) -> None:
        """Numbers, aligned right; or words."""
        lines = ["".join(f"<th>{escape(title)}</th>" for title in head)]
        lines += ["".join(f"<td>{escape(_shown(value))}</td>" for value in row) for row in rows]
        cells = "\n".join(f"<tr>{line}</tr>" for line in lines)
        self._body.append(f'<table class="{"words" if words else "numbers"}">{cells}</table>')

    def write(self, title: str, answer: str, remark: str = "") -> None:
        """Put the answer and a remark on top, and the inputs, settings and log at the end."""
        self.section(tr("Inputs and settings"))
        given = [
            (name, _setting(value)) for name, value in self.settings.items() if value is not None
        ]
        self.table((tr("Parameter"), tr("Value")), given, words=True)
        self.section(tr("Log"))
        log = "".join(
            f'<li class="{"warning" if bad else "info"}">{escape(text)}</li>'
            for text, bad in self._log
        )
        on_top = list(dict.fromkeys(text for text, bad in self._log if bad))
        # A warning for each of many files must not push out the last ones, which are of the plan.
        del on_top[_WARNINGS_AT_EACH_END:-_WARNINGS_AT_EACH_END]
        warnings = "".join(f'<p class="warning">{escape(text)}</p>' for text in on_top)
        remarks = f"<p>{escape(remark)}</p>" if remark else ""
        page = (
            '<!DOCTYPE html>\n<html><head><meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            f"<title>{escape(title)}</title><style>{_STYLE}</style></head><body>",
            f"<h1>{escape(answer)}</h1>{remarks}{warnings}",
            *self._body,
            f"<ul>{log}</ul><footer>RSU Planner {__version__}</footer></body></html>\n",
        )
        if self.path is not None:
            with writing(self.path):
                self.path.write_text("\n".join(page), encoding="utf-8", errors="replace")


def _shown(value: Any) -> str:
    if pd.isna(value):
        return "\u2013"
    if isinstance(value, float):
        return f"{value:,.1f}"
    return f"{value:,}" if pd.api.types.is_integer(value) else str(value)


def _setting(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(map(_setting, value))
    if isinstance(value, Enum):
        return value.label if isinstance(value, Strategy) else value.name.lower()
    if isinstance(value, (str, os.PathLike)):
        return str(os.fspath(value))[:300]
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, (int, float)):
        return f"{value:.10g}"
    return (
        tr("data frame") if isinstance(value, pd.DataFrame) else str(getattr(value, "name", value))
    )
