"""What every tool that reads traces does first."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from typing import Callable

from ...area.study_area import StudyArea, load_area
from ...base.feedback import Feedback
from ...base.settings import Area, FilePath, Goal, LayerInput, Traces
from ...files.writing.atomic_write import Staging, staged
from ...fixes.weights import WeightSettings
from ...outputs.reports.page import Report
from ...plan.goal import checked, refuse_conflicts
from ...roads.streets import log_name_field
from ...visits.study import Study, open_study
from .captions import Captions, caveats
from .tool import Tool


@dataclass(frozen=True)
class Run:
    """A tool's settings, checked and loaded, and its outputs reserved. No trace has been read."""

    traces: Traces
    area: StudyArea
    goal: Goal
    page: Report
    captions: Captions
    staging: Staging
    #: The feedback, whose messages also go into the report.
    feedback: Feedback
    _open: ExitStack

    def read(self, until: float, *, keep_names: bool = False, private: bool = False) -> Study:
        """Read the traces, with the progress bar running up to this share."""
        feedback = self.feedback.part(0, until)
        study = open_study(self.traces, self.area, feedback, keep_names=keep_names, private=private)
        return self._open.enter_context(study)

    def report(self, study: Study, captions: Captions | None = None) -> Report:
        """Return the report with its settings filled in, ready for the tool's own sections."""
        self.page.settings = (captions or self.captions).rows
        self.page.caveats = caveats(study, self.captions.values)
        return self.page


@contextmanager
def begin(
    tool: Tool,
    traces: Traces,
    area: Area,
    goal: Goal | None,
    feedback: Feedback,
    report: FilePath | None = None,
    *,
    load: Callable[[Area, Feedback], StudyArea] = load_area,
    reads: Sequence[LayerInput | None] = (),
    title: str | None = None,
    writes_units: bool = True,
    **own: object,
) -> Iterator[Run]:
    """Check and load the settings before the long work. Keep the outputs if no error follows.

    `reads` are further inputs. `own` adds to the captions' settings, where None takes one off.
    """
    blocks = [traces, area] if goal is None else [traces, area, goal]
    with staged(*blocks, *reads) as staging, ExitStack() as still_open:
        page = Report.prepare(report, staging, title)
        feedback = page.listening(feedback)
        # The weight may also stand in COLUMNS.
        if WeightSettings.of(traces) and "WEIGHT_FIELD" not in tool.takes:
            tool.reject_unused(["WEIGHT_FIELD"], feedback)
        loaded = load(area, feedback)
        log_name_field(loaded.roads if writes_units else None, feedback)
        checked_goal = checked(goal or Goal(), loaded.zones, feedback)
        captions = Captions.of(tool, *blocks, **own)
        if goal is not None:
            captions = captions.but(UNITS=checked_goal.units)  # which may be the default
        loaded = loaded.with_units(checked_goal.existing)
        refuse_conflicts(checked_goal, loaded, feedback)
        yield Run(traces, loaded, checked_goal, page, captions, staging, feedback, still_open)
