"""A real Dask scheduler and three worker processes, all on loopback."""

import json
import socket
import subprocess
import sys
import time
from contextlib import ExitStack, closing

import numpy as np
import pytest
import rasterio
import toys
from distributed import Client
from shapely.geometry import box
from sight import layer_of, random_blocks
from traffic_contract import ZONES, check_traffic

from rsu_plugin.api import Area, Feedback, Goal, InputError, Strategy, Traces, aggregate, plan
from rsu_plugin.files.vector import save_layer
from rsu_plugin.paths.store import cluster, store
from rsu_plugin.paths.store.held import itself
from rsu_plugin.validation import folds
from rsu_plugin.visits import study
from rsu_plugin.visits.split_visits import SplitVisits
from rsu_plugin.visits.visits import Visits


@pytest.fixture(scope="module")
def dask(tmp_path_factory):
    """The address and the workers. They start in an empty folder, and so without our package."""
    tmp_path = tmp_path_factory.mktemp("cluster")
    contact = tmp_path / "scheduler.json"
    with ExitStack() as stack:

        def start(role, *options):
            common = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
            command = [sys.executable, "-m", "dask", role, *common, *options]
            process = subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.DEVNULL)
            stack.callback(process.wait)
            stack.callback(process.kill)
            return process

        start("scheduler", "--port", "0", "--scheduler-file", contact)
        for _ in range(600):
            if contact.exists() and contact.read_text().endswith("}"):
                break
            time.sleep(0.1)
        address = json.loads(contact.read_text())["address"]
        workers = [
            start("worker", address, "--no-nanny", "--nthreads", "1", "--local-directory", tmp_path)
            for _ in range(3)
        ]
        with Client(address) as client:
            client.wait_for_workers(3, timeout=60)
        yield address, workers


@pytest.fixture
def files(town, tmp_path):
    """Every vehicle's fixes are dealt over six files, plain and packed."""
    shapes, folder = town.fixes.shapes, tmp_path / "traces"
    table = town.fixes.table[["vehicle", "time"]].assign(x=shapes.x, y=shapes.y)
    folder.mkdir()
    for number in range(6):
        table[number::6].to_csv(folder / f"{number}.csv{'.gz' * (number % 2)}", index=False)
    return folder


def pixels(folder):
    return [
        (file.read().tobytes(), file.tags())
        for file in map(rasterio.open, sorted(folder.glob("*.tif")))
    ]


def write(folder, files, town, scheduler=None, feedback=Feedback()):  # noqa: B008
    traces = Traces(files, trace_crs=town.fixes.crs, scheduler=scheduler)
    aggregate(
        traces, Area(), density=folder / "d.tif", migration=folder / "m.tif", feedback=feedback
    )
    return pixels(folder)


def test_qgis_can_use_the_cluster(dask, files, town, profile, tmp_path):
    save_layer(town.fixes, tmp_path / "fixes.gpkg")
    (tmp_path / "qgis").mkdir()
    rasters = {"DENSITY": tmp_path / "qgis" / "d.tif", "MIGRATION": tmp_path / "qgis" / "m.tif"}
    profile.run("rsu:aggregate", TRACES=tmp_path / "fixes.gpkg", SCHEDULER=dask[0], **rasters)
    assert pixels(tmp_path / "qgis") == write(tmp_path / "local", files, town)


@pytest.mark.parametrize("strategy", [Strategy.FPF, Strategy.ROBUST])
def test_a_plan_among_buildings_in_a_district_equals_the_local_one(dask, strategy, tmp_path):
    random = np.random.default_rng(0)
    rows = toys.driving(random.uniform(0, 900, (200, 3, 2)).tolist(), step=60)
    toys.degrees(rows).to_csv(tmp_path / "fixes.csv", index=False)
    area = Area(
        sites=toys.points(random.uniform(0, 900, (30, 2))),
        buildings=layer_of(random_blocks(random, 300, 900)),
        study_area=layer_of([box(0, 0, 500, 500)]),
    )
    local, far = (
        plan(Traces(tmp_path / "fixes.csv", scheduler=it), area, Goal(3, strategy))
        for it in (None, dask[0])
    )
    assert local.expected_low < local.coverage < local.vehicles < 200
    assert far.output.table.equals(local.output.table)


def test_visits_on_the_workers_keep_the_contract_of_traffic(dask):
    parts = [[[0, 3, 1], []], [[4]], [[3, 0], [2, 1, 0], [1]]]
    with closing(cluster._Cluster(dask[0])) as workers:
        workers.send_package(Feedback())
        sent = [cluster._Opaque(toys.visits_of(part, ZONES).compact()) for part in parts]
        held = cluster._HeldThere(workers, sent).each(itself, Feedback())
        routes = [route for part in parts for route in part]
        check_traffic(SplitVisits(held, Feedback()), routes, plans=[[3, 2]], kept=[0, 0, 2, 4])


def test_no_scheduler_is_a_clear_error(files, town, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.5)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))  # and never listens
        with pytest.raises(InputError, match="Check that the scheduler"):
            write(tmp_path, files, town, f"tcp://127.0.0.1:{ours.getsockname()[1]}")


# These two come last, since each leaves the cluster with one worker fewer.
@pytest.mark.slow
def test_greedy_gathers_only_the_folds_and_outlives_a_worker(dask, files, town, monkeypatch):
    address, workers = dask
    monkeypatch.setattr(cluster, "_BATCH_FIXES", 3000)
    monkeypatch.setattr(cluster, "_FAN_IN", 2)
    monkeypatch.setattr(study, "_PART_VISITS", 1000)
    monkeypatch.setattr(folds, "_MOST_VEHICLES", 100)
    monkeypatch.setattr(folds, "_LEAST_TRACKED", 100)
    summed, gathered = SplitVisits.summed, SplitVisits.gathered
    monkeypatch.setattr(
        SplitVisits, "gathered", lambda some: gathered(some) if some.vehicles == 100 else None
    )

    def killing(visits, question, *arguments):
        if question is Visits.density_gained and len(arguments[1]) == 2:
            workers[2].kill()
        return summed(visits, question, *arguments)

    monkeypatch.setattr(SplitVisits, "summed", killing)
    settings = {"trace_crs": town.fixes.crs, "weight_field": "vehicle"}
    local, far = (
        plan(Traces(files, scheduler=it, **settings), Area(), Goal(5, Strategy.GREEDY))
        for it in (None, address)
    )
    assert far.output.table.equals(local.output.table)
    assert workers[2].wait(10) < 0


@pytest.mark.slow
def test_the_rasters_equal_the_local_ones_also_when_a_worker_is_killed(
    dask, files, town, tmp_path, monkeypatch
):
    address, workers = dask
    for module, name, size in (
        (cluster, "_JOBS_IN_CHUNK", 1),
        (cluster, "_BATCH_FIXES", 700),
        (store, "BATCH_FIXES", 900),
        (study, "_PART_VISITS", 1500),
        (SplitVisits, "gathered", pytest.fail),
    ):
        monkeypatch.setattr(module, name, size)
    local = write(tmp_path / "local", files, town)
    assert write(tmp_path / "whole", files, town, address) == local

    # This is said once the paths are spread over the workers, and before their visits are found.
    killing = Feedback(info=lambda text: text.startswith("Rows read") and workers[0].kill())
    assert write(tmp_path / "wounded", files, town, address, killing) == local
    assert workers[0].wait(10) < 0
