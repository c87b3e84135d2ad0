"""The page that every report is written on. All text is escaped here, and nowhere else."""

from __future__ import annotations

import base64
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from html import escape
from pathlib import Path
from typing import Any, Callable

import pandas as pd

from ... import __version__
from ...base.dependencies import require
from ...base.feedback import Feedback
from ...base.language import tr
from ...base.number_style import local
from ...base.settings import FilePath
from ...files.writing.atomic_write import Staging, writing

_MOST_WARNINGS = 40
_STYLE = """
body { font: 16px/1.5 system-ui, sans-serif; color: #15232d; background: #fff; max-width: 62rem;
       margin: 2.5rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h1 { font-size: 1.9rem; line-height: 1.2; font-weight: 600; margin: 0 }
h2 { font-size: 1.15rem; margin: 2.2rem 0 .3rem; border-top: 1px solid #dde2e6; padding-top: 1rem }
p, li { color: #44525c; margin: .4rem 0 }
.answer { font-size: 1.35rem; font-weight: 600; color: #15232d; margin: 1.4rem 0 .4rem }
img { max-width: 100%; display: block; margin: auto }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; margin: .8rem 0 }
th, td { padding: .25rem .6rem; border-bottom: 1px solid #e8ecef; text-align: right;
         overflow-wrap: normal }
th { font-weight: 600; vertical-align: bottom }
tr > :first-child, .words2 tr > :nth-child(2) { text-align: left }
.words2 td:nth-child(2) { overflow-wrap: anywhere; min-width: 13em }
.warning, .warning a { color: #9a4a00 }
meter { width: 12em; margin-left: .5em }
details { margin-top: 2.2rem }
.small { font-size: .85em; color: #69757e }
@page { size: A4; margin: 16mm }
@media print {
  body { font-size: 10pt; margin: 0; padding: 0; max-width: none }
  h2 { margin-top: 1.2rem; padding-top: .6rem }
  h2, h2 + p { break-after: avoid }
  table { font-size: 8.5pt }
  th, td { padding: .2rem .4rem }
  img, tr, li { break-inside: avoid }
  img { max-height: 165mm }
  a { text-decoration: none }
  details { display: none }
}
"""


@dataclass
class Report:
    """A report that is being written. Without a path it collects the log, and writes no file."""

    path: Path | None
    #: The title that the user gave.
    title: str | None = None
    #: Labels and values; and what a reader must know to understand the answer.
    settings: Sequence[tuple[str, str]] = ()
    caveats: Sequence[str] = ()
    _log: list[tuple[str, bool]] = field(default_factory=list)
    _body: list[str] = field(default_factory=list)
    #: Where in the body the warnings and settings go. None for its end.
    _summary_ends: int | None = None

    @classmethod
    def prepare(cls, path: FilePath | None, staging: Staging, title: str | None) -> Report:
        """Refuse what cannot be written, before the long work."""
        if path:
            require("matplotlib", tr("A report"))
        return cls(staging.path_for(path) if path else None, title)

    @property
    def wanted(self) -> bool:
        """Whether there is a file to write."""
        return self.path is not None

    def listening(self, feedback: Feedback) -> Feedback:
        """Return a feedback whose messages also go into the report."""

        def noting(say: Callable[[str], None], warning: bool) -> Callable[[str], None]:
            def note(text: str) -> None:
                self._log.append((text, warning))
                say(text)

            return note

        return replace(
            feedback, info=noting(feedback.info, False), warn=noting(feedback.warn, True)
        )

    def section(self, title: str, text: str = "") -> None:
        """Add a heading, and a text that explains the figure or table under it."""
        self._body.append(f"<h2>{escape(title)}</h2>" + (f"<p>{escape(text)}</p>" if text else ""))

    def picture(self, png: bytes, description: str) -> None:
        """Add a PNG image, which is stored inside the page."""
        source = f"data:image/png;base64,{base64.b64encode(png).decode()}"
        self._body.append(f'<img alt="{escape(description)}" src="{source}">')

    def small_print(self, text: str) -> None:
        """Add a line of small text, such as a credit under a figure."""
        self._body.append(f'<p class="small">{escape(text)}</p>')

    def table(self, head: Sequence[str], rows: Iterable[Sequence[object]], words: int = 1) -> None:
        """Add a table. Its first `words` columns (1 or 2) are aligned left, and the rest right."""
        self._body.append(_table(head, rows, words))

    def end_summary(self) -> None:
        """Mark the end of the summary. Later parts come after the warnings and the settings."""
        self._summary_ends = len(self._body)

    def write(self, title: str, answer: str, remark: str = "") -> None:
        """Write the file, with a one-sentence answer on top. The user's title replaces `title`."""
        title, warnings = (self.title or "").strip() or title, self._warnings()
        lead = [
            f"<h1>{escape(title)}</h1>",
            f'<p class="small">{date.today().isoformat()} · RSU Planner {__version__}</p>',
            f'<p class="answer">{escape(answer)}</p>',
            *(f"<p>{escape(text)}</p>" for text in (" ".join(self.caveats), remark) if text),
        ]
        small_print = [
            f"<h2>{escape(tr('Inputs and settings'))}</h2>",
            _table((tr("Setting"), tr("Value")), self.settings, 2),
        ]
        if warnings:
            pointer = escape(tr("Read the warnings below before you rely on this result."))
            lead.append(f'<p class="warning"><a href="#warnings">{pointer}</a></p>')
            small_print[:0] = [
                f'<h2 id="warnings">{escape(tr("Warnings"))}</h2>',
                *(f'<p class="warning">{escape(text)}</p>' for text in warnings),
            ]
        log = "".join(f"<li>{escape(text)}</li>" for text, _ in self._log)
        cut = len(self._body) if self._summary_ends is None else self._summary_ends
        page = (
            '<!DOCTYPE html>\n<html><head><meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width, initial-scale=1">',
            f"<title>{escape(title)}</title><style>{_STYLE}</style></head><body>",
            *lead,
            *self._body[:cut],
            *small_print,
            *self._body[cut:],
            f"<details><summary>{escape(tr('Log'))}</summary><ul>{log}</ul></details>",
            "</body></html>\n",
        )
        if self.path is not None:
            with writing(self.path):
                self.path.write_text("\n".join(page), encoding="utf-8", errors="replace")

    def _warnings(self) -> list[str]:
        """Return the first and the last distinct warnings: the last ones are about the plan."""
        warnings = list(dict.fromkeys(text for text, bad in self._log if bad))
        del warnings[_MOST_WARNINGS // 2 : -_MOST_WARNINGS // 2]
        return warnings


def _table(head: Sequence[str], rows: Iterable[Sequence[object]], words: int) -> str:
    def line(tag: str, cells: Sequence[object]) -> str:
        inside = "".join(f"<{tag}>{_cell(cell)}</{tag}>" for cell in cells)
        return f"<tr>{inside}</tr>"

    body = "\n".join(line("td", row) for row in rows)
    titles = line("th", head)
    return f'<table class="words{words}"><thead>{titles}</thead><tbody>{body}</tbody></table>'


class Bar(float):
    """A percent that a table shows as a number and as a bar."""


def _cell(value: object) -> str:
    bar = f' <meter max="100" value="{value:.1f}"></meter>' if isinstance(value, Bar) else ""
    return escape(_shown(value)) + bar


def _shown(value: Any) -> str:
    if pd.isna(value):
        return "\u2013"
    if isinstance(value, float):
        return local("{:,.1f}", value)
    return local("{:,}", value) if pd.api.types.is_integer(value) else str(value)
