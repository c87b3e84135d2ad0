"""Ways round the slow steps of a tool, for tests whose subject lies elsewhere."""

import sys
from functools import cache

import numpy as np
import pytest


@pytest.fixture(scope="session")
def transformers():
    from rsu_plugin.geo import projection

    return cache(projection.transformer)


@pytest.fixture(scope="module", autouse=True)
def _transformers_kept(transformers):
    """PROJ takes longer to find a transformation than a toy takes to plan."""
    from rsu_plugin.geo import projection

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(projection, "transformer", transformers)
        yield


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


@pytest.fixture(params=["rasterio", "osgeo"])
def _backend(request, monkeypatch):
    """Each of the two libraries that rasters go through."""
    pytest.importorskip(request.param)
    if request.param == "osgeo":
        monkeypatch.setitem(sys.modules, "rasterio", None)
