"""Ways round the two slow steps of a tool, for tests whose subject lies elsewhere."""

import numpy as np
import pytest


@pytest.fixture
def _solver_in_this_process(monkeypatch):
    """Starting Python takes far longer than solving a small case."""
    from rsu_plugin.plan.strategies import exact, solver

    def run(folder, _deadline, _feedback):
        with np.load(folder / "problem.npz") as problem:
            zones, proven = solver.solve(problem)
        np.savez(folder / "answer.npz", zones=zones, proven=proven)
        return True

    monkeypatch.setattr(exact, "_run_solver", run)


@pytest.fixture
def _pictures_not_drawn(monkeypatch):
    """A report's figures are still built. Drawing them takes most of its time."""
    monkeypatch.setattr("rsu_plugin.outputs.reports.charts.png", lambda _: b"")
