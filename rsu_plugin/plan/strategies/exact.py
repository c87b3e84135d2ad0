"""The exact strategy: an integer program, solved by HiGHS in a process that can be killed.

HiGHS can overrun its own time limit by minutes, and holds the interpreter lock in scipy 1.10.
"""

from __future__ import annotations

import math
import os
import subprocess  # nosec B404
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
import scipy

from ...base.dependencies import python_program
from ...base.feedback import Feedback
from ...base.language import tr
from ...files.atomic_write import writing
from ...visits.visits import Visits
from .limits import Limits
from .problem import Problem
from .swaps import Cover, ranked

#: Seconds past the limit that the solver gets to hand in its best plan.
_GRACE = 2.0


def why_no_solver() -> str | None:
    """What to tell the user if scipy is older than 1.9, which brought HiGHS's integer solver."""
    from scipy import optimize  # slow to import

    if hasattr(optimize, "milp"):
        return None
    return tr(
        "Exact needs the solver of scipy 1.9 or newer, and this is scipy {version}. So Exact gives "
        "the plan of Greedy with swaps, which may not be the best. To get the solver, install a "
        "newer QGIS, or a newer scipy if you work without QGIS.",
        version=scipy.__version__,
    )


def exact(
    visits: Visits, limits: Limits, start: list[int], deadline: float, feedback: Feedback
) -> tuple[list[int], bool]:
    """The best plan and True; or, when `time.time()` passes the deadline, the best found and False.

    The best plan is the cheapest that meets the target, or else the one that covers most.
    Without a solver, `start` is the best found.
    """
    problem = Problem.of(visits, limits)

    def merit(zones: list[int]) -> tuple[bool, float]:
        covered = Cover(visits, limits, zones).covered
        return (True, -limits.spent(zones)) if limits.reached(covered) else (False, covered)

    def better(known: list[int], within: Limits) -> tuple[list[int], bool]:
        found, proven = _solve(problem, within, deadline, feedback)
        zones = ranked(visits, limits, found, feedback)  # which also holds it to the limits
        return max(known, zones, key=merit), proven

    best, proven = start, True
    if not merit(best)[0] and merit(best)[1] < problem.covered + problem.matrix.shape[0]:
        best, proven = better(best, replace(limits, target=None))
    if merit(best)[0] and best:
        best, proven = better(best, limits)
    return best, proven


def _solve(
    problem: Problem, limits: Limits, deadline: float, feedback: Feedback
) -> tuple[list[int], bool]:
    if why_no_solver():
        return [], False
    with writing(tempfile.gettempdir()), tempfile.TemporaryDirectory(prefix="rsu-") as name:
        folder = Path(name)
        np.savez(
            folder / "problem.npz",
            indptr=problem.matrix.indptr,
            indices=problem.matrix.indices,
            prices=problem.prices,
            units=np.inf if limits.units is None else limits.units,
            budget=np.inf if limits.budget is None else limits.budget,
            needed=0
            if limits.target is None
            else math.ceil(limits.target - 1e-9) - problem.covered,
            reach=np.empty((0, 0)) if limits.reach is None else limits.reach[:, problem.zones],
            deadline=deadline,
        )
        if not _run_solver(folder, deadline, feedback):
            return [], False
        with np.load(folder / "answer.npz") as answer:
            return problem.zones[answer["zones"]].tolist(), bool(answer["proven"])


def _run_solver(folder: Path, deadline: float, feedback: Feedback) -> bool:
    """Whether the solver has answered."""
    command = [python_program(), str(Path(__file__).with_name("solver.py")), str(folder)]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    started, failure = time.time(), ""
    try:
        with (folder / "log").open("wb") as log:
            # Our own script on our own files, with no shell.
            solver = subprocess.Popen(  # noqa: S603 # nosec B603
                command,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                env=environment,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
    except OSError as error:
        failure = str(error)
    else:
        try:
            while solver.poll() is None and time.time() < deadline + _GRACE:
                feedback.step((time.time() - started) / (deadline + _GRACE - started))
                time.sleep(0.02)
            status = solver.poll()
        finally:
            solver.kill()
            solver.wait()
        if not status:
            return status == 0
        failure = ((folder / "log").read_text(errors="replace").splitlines() or [str(status)])[-1]
    feedback.warn(
        tr("The solver failed: {cause}. Try larger cells, or Greedy with swaps.", cause=failure)
    )
    return False
