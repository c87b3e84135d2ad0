"""The files that the benchmarks read, made once and kept under build/."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from osgeo import gdal

from rsu_plugin.area.roads.segments import Roads
from rsu_plugin.area.study_area import plane_of
from rsu_plugin.base.feedback import LOGGED
from rsu_plugin.files.vector import load_layer, save_layer
from rsu_plugin.fixes.simulated.sample_town import sample_town
from rsu_plugin.geo.layer import Layer
from rsu_plugin.geo.projection import WGS84, transform
from rsu_plugin.geo.shapes import Kind, Shapes
from scripts.plugin_zip import ROOT

FOLDER = ROOT / "build" / "bench"


@dataclass(frozen=True)
class Workload:
    """A CSV with the columns vehicle (a number), time, lon and lat; and its roads."""

    fixes: Path
    roads: Path

    @classmethod
    def generated(cls) -> Workload:
        """An invented city of 20 km, with a morning of 75,515 simulated vehicles."""
        made = cls(FOLDER / "generated.csv", FOLDER / "generated-roads.gpkg")
        if not made.roads.exists():
            FOLDER.mkdir(parents=True, exist_ok=True)
            city = sample_town(75_515, columns=141, rows=141, interval=5)
            shapes, table = city.fixes.points(), city.fixes.table
            lon, lat = transform(shapes.x, shapes.y, str(city.fixes.crs), WGS84)
            time = np.datetime_as_string(table["time"].to_numpy("datetime64[s]"), timezone="UTC")
            columns = {
                "vehicle": table["vehicle"],
                "time": time,
                "lon": lon.round(6),
                "lat": lat.round(6),
            }
            pd.DataFrame(columns).to_csv(made.fixes, index=False)
            save_layer(city.roads, made.roads)
        return made

    def as_geopackage(self) -> Path:
        """The same fixes as points, with a spatial index and a date-time field."""
        target, partial = self._paths(".gpkg")
        if not target.exists():
            options = [
                "X_POSSIBLE_NAMES=lon",
                "Y_POSSIBLE_NAMES=lat",
                "AUTODETECT_TYPE=YES",
                "KEEP_GEOM_COLUMNS=NO",
            ]
            source = gdal.OpenEx(str(self.fixes), open_options=options)
            gdal.VectorTranslate(str(partial), source, dstSRS=WGS84, reproject=False)
            partial.replace(target)
        return target

    def tenfold(self) -> Path:
        """Every fix ten times, under ten ids, still in the same order."""
        target, partial = self._paths("-tenfold.csv")
        if not target.exists():
            with self.fixes.open("rb") as source, partial.open("wb") as copy:
                copy.write(next(source))
                copy.writelines(
                    b"".join(b"%d-%s" % (digit, line) for digit in range(10)) for line in source
                )
            partial.replace(target)
        return target

    def thinned(self, seconds: int) -> Path:
        """Each vehicle's first fix in every so many seconds."""
        target, partial = self._paths(f"-{seconds}s.csv")
        if not target.exists():
            table = pd.read_csv(self.fixes)
            vehicle, time = table.iloc[:, 0], pd.to_datetime(table["time"], utc=True)
            slot = (time - time.groupby(vehicle).transform("min")).dt.total_seconds() // seconds
            table[~pd.DataFrame({"vehicle": vehicle, "slot": slot}).duplicated()].to_csv(
                partial, index=False
            )
            partial.replace(target)
        return target

    def sites(self, count: int) -> Path:
        """Vertices of the roads, drawn at random."""
        target, _ = self._paths(f"-{count}-sites.gpkg")
        if not target.exists():
            roads = load_layer(self.roads)
            shapes = roads.geometry(Kind.LINE)
            drawn = np.random.default_rng(0).choice(len(shapes.x), count, replace=False)
            table = pd.DataFrame({"site_id": range(count)})
            save_layer(
                Layer("sites", table, Shapes.points(shapes.x[drawn], shapes.y[drawn]), roads.crs),
                target,
            )
        return target

    def buildings(self, count: int) -> Path:
        """Rectangles of 10 to 30 m a side that line the roads, and that may overlap."""
        target, _ = self._paths(f"-{count}-buildings.gpkg")
        if not target.exists():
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
            save_layer(Layer("buildings", table, shapes, plane.crs), target)
        return target

    def _paths(self, ending: str) -> tuple[Path, Path]:
        FOLDER.mkdir(parents=True, exist_ok=True)
        name = f"{self.fixes.stem}-{self.fixes.stat().st_size}{ending}"
        return FOLDER / name, FOLDER / f"partial-{name}"
