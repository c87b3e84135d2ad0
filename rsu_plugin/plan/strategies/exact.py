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

from ...base.arrays import Array
from ...base.dependencies import python_program
from ...base.feedback import Feedback
from ...base.language import tr
from ...files.writing.atomic_write import writing
from .limits import Limits
from .problem import Choice, Problem
from .remainder import Remainder
from .swaps import ranked, with_swaps

#: Seconds past the limit that the solver gets to hand in its best plan.
_GRACE = 2.0
#: Pairs of zones that are too near each other. With more, the solver would only use up the memory.
_MOST_CONFLICTS = 2_000_000


def why_no_solver() -> str | None:
    """Return a warning if scipy is older than 1.9, which brought HiGHS's integer solver."""
    from scipy import optimize  # slow to import

    if hasattr(optimize, "milp"):
        return None
    return tr(
        "Exact needs the solver of scipy 1.9 or newer, and this is scipy {version}. So Exact gives "
        "the plan of Greedy with swaps, which may not be the best. To get the solver, install a "
        "newer QGIS, or a newer scipy if you work without QGIS.",
        version=scipy.__version__,
    )


def exact(problem: Problem, feedback: Feedback) -> Choice:
    """Return the best plan, or the best found in time, which is never worse than the swaps'.

    The best plan is the cheapest that meets the target, or else the one that covers most.
    """
    deadline, limits = time.time() + problem.time_limit, problem.limits
    start, rest = with_swaps(problem, feedback).zones, Remainder.of(problem)

    def merit(zones: list[int]) -> tuple[bool, float]:
        covered = problem.covered(zones)
        return (True, -limits.spent(zones)) if limits.reached(covered) else (False, covered)

    def better(known: list[int], within: Limits) -> tuple[list[int], bool]:
        found, proven = _solve(rest, within, deadline, feedback.part(0.1, 1))
        zones = ranked(problem, found, feedback)  # which also holds it to the limits
        return max(known, zones, key=merit), proven

    best, proven = start, True
    covered = problem.covered(best)
    if not limits.reached(covered) and covered < rest.covered + rest.weight.sum():
        best, proven = better(best, replace(limits, target=None))
    if best and limits.reached(problem.covered(best)):  # so look for a cheaper plan
        best, proven = better(best, limits)
    return Choice(best, proven)


def _solve(
    rest: Remainder, limits: Limits, deadline: float, feedback: Feedback
) -> tuple[list[int], bool]:
    conflicts: Array | None = np.empty((0, 2), dtype=np.int64)
    if limits.spacing is not None and len(rest.zones):
        conflicts = limits.spacing.conflicts(rest.zones, _MOST_CONFLICTS)
    if conflicts is None:
        feedback.warn(
            tr(
                "With this MIN_SPACING, the problem is too large for the solver, so Exact gives "
                "the plan of Greedy with swaps. Try larger cells, or fewer sites."
            )
        )
    if why_no_solver() or conflicts is None:
        return [], False
    with writing(tempfile.gettempdir()), tempfile.TemporaryDirectory(prefix="rsu-") as name:
        folder = Path(name)
        np.savez(
            folder / "problem.npz",
            indptr=rest.matrix.indptr,
            indices=rest.matrix.indices,
            weight=rest.weight,
            conflicts=conflicts,
            prices=rest.prices,
            units=np.inf if limits.units is None else limits.units,
            budget=np.inf if limits.budget is None else limits.budget,
            needed=0 if limits.target is None else math.ceil(limits.target - 1e-9) - rest.covered,
            reach=np.empty((0, 0)) if limits.reach is None else limits.reach[:, rest.zones],
            deadline=deadline,
        )
        if not _run_solver(folder, deadline, feedback):
            return [], False
        with np.load(folder / "answer.npz") as answer:
            return rest.zones[answer["zones"]].tolist(), bool(answer["proven"])


def _run_solver(folder: Path, deadline: float, feedback: Feedback) -> bool:
    """Run the solver in its own process, and tell whether it has answered."""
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
