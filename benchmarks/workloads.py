"""The files that the benchmarks read, made once and kept under build/."""

from __future__ import annotations

import shutil
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

import numpy as np
import pandas as pd
from osgeo import gdal

from rsu_plugin.base.feedback import LOGGED
from rsu_plugin.demand.sample_town import sample_town
from rsu_plugin.files.vector import load_layer, save_layer
from rsu_plugin.geo.layer import Layer
from rsu_plugin.geo.projection import WGS84, plane_of, transform
from rsu_plugin.geo.shapes import Kind, Shapes
from rsu_plugin.roads.segments import Roads
from scripts.plugin_zip import ROOT

FOLDER = ROOT / "build" / "bench"


@dataclass(frozen=True)
class Workload:
    """A CSV with the columns vehicle (a number), time, lon and lat; and its roads."""

    fixes: Path
    roads: Path

    @classmethod
    def generated(cls) -> Workload:
        """Return an invented city of 20 km, with a morning of 75,515 simulated vehicles."""
        made = cls(FOLDER / "generated.csv", FOLDER / "generated-roads.gpkg")
        if not made.roads.exists():
            FOLDER.mkdir(parents=True, exist_ok=True)
            city = sample_town(75_515, columns=141, rows=141, interval=5)
            shapes, table = city.fixes.points(), city.fixes.table
            lon, lat = transform(shapes.x, shapes.y, str(city.fixes.crs), WGS84)
            time = np.datetime_as_string(table["time"].to_numpy("datetime64[s]"), timezone="UTC")
            rows = pd.DataFrame({"vehicle": table["vehicle"], "time": time})
            rows.assign(lon=lon.round(6), lat=lat.round(6)).to_csv(made.fixes, index=False)
            save_layer(city.roads, made.roads)
        return made

    def made(self, ending: str, write: Callable[[Path], object]) -> Path:
        """Return a file or folder that is derived from the fixes. Write it if it is missing."""
        FOLDER.mkdir(parents=True, exist_ok=True)
        target = FOLDER / f"{self.fixes.stem}-{self.fixes.stat().st_size}{ending}"
        if not target.exists():
            partial = target.with_name(f"partial-{target.name}")
            shutil.rmtree(partial, ignore_errors=True)
            write(partial)
            partial.replace(target)
        return target

    def as_geopackage(self) -> Path:
        """Return a GeoPackage of the fixes, with a spatial index and a date-time field."""

        def write(path: Path) -> None:
            options = [
                "X_POSSIBLE_NAMES=lon",
                "Y_POSSIBLE_NAMES=lat",
                "AUTODETECT_TYPE=YES",
                "KEEP_GEOM_COLUMNS=NO",
            ]
            source = gdal.OpenEx(str(self.fixes), open_options=options)
            gdal.VectorTranslate(str(path), source, dstSRS=WGS84, reproject=False)

        return self.made(".gpkg", write)

    def tenfold(self) -> Path:
        """Return a file with every fix ten times, under ten ids, in the same order."""

        def write(path: Path) -> None:
            with self.fixes.open("rb") as source, path.open("wb") as copy:
                copy.write(next(source))
                copy.writelines(
                    b"".join(b"%d-%s" % (digit, line) for digit in range(10)) for line in source
                )

        return self.made("-tenfold.csv", write)

    def thinned(self, seconds: int) -> Path:
        """Return a file with each vehicle's first fix in each period of this many seconds."""

        def write(path: Path) -> None:
            table = pd.read_csv(self.fixes)
            vehicle, time = table.iloc[:, 0], pd.to_datetime(table["time"], utc=True)
            slot = (time - time.groupby(vehicle).transform("min")).dt.total_seconds() // seconds
            repeats = pd.DataFrame({"vehicle": vehicle, "slot": slot}).duplicated()
            table[~repeats].to_csv(path, index=False)

        return self.made(f"-{seconds}s.csv", write)

    def sites(self, count: int) -> Path:
        """Return a file of sites at random vertices of the roads."""

        def write(path: Path) -> None:
            roads = load_layer(self.roads)
            shapes = roads.geometry(Kind.LINE)
            drawn = np.random.default_rng(0).choice(len(shapes.x), count, replace=False)
            table = pd.DataFrame({"site_id": range(count)})
            points = Shapes.points(shapes.x[drawn], shapes.y[drawn])
            save_layer(Layer("sites", table, points, roads.crs), path)

        return self.made(f"-{count}-sites.gpkg", write)

    def buildings(self, count: int) -> Path:
        """Return a file of rectangles of 10 to 30 m along the roads. They may overlap."""

        def write(path: Path) -> None:
            layer, random = load_layer(self.roads), np.random.default_rng(0)
            plane = plane_of(layer, Kind.LINE)
            roads = Roads.from_layer(layer, plane, LOGGED)
            start, end = (roads.x + 1j * roads.y).T
            length = np.abs(end - start)
            at = random.choice(len(length), count, p=length / length.sum())
            along = (end - start)[at] / length[at] * random.choice([-1, 1], count)
            front, depth = random.uniform(10, 30, (2, count, 1))
            corners = front * [0, 1, 1, 0, 0] + 1j * (8 + depth * [0, 0, 1, 1, 0])
            beside = start[at] + (end - start)[at] * random.random(count)
            rings = beside[:, None] + along[:, None] * corners
            shapes = plane.shapes(Kind.POLYGON, rings.real, rings.imag)
            table = pd.DataFrame({"building": range(count)})
            save_layer(Layer("buildings", table, shapes, plane.crs), path)

        return self.made(f"-{count}-buildings.gpkg", write)
