"""Every output of a tool, aimed at each of its inputs, under each way of spelling that file."""

import os
import shutil
from pathlib import Path

import toys

from rsu_plugin import catalogue
from rsu_plugin.base.settings.parameter import FILES_OUT, LAYERS_OUT, READ, Type
from rsu_plugin.files.vector import save_layer
from rsu_plugin.geo.shapes import Kind

TOOLS = [tool.id for tool in catalogue.TOOLS.values() if tool.command]
ONLY_IN_QGIS = [name for name in catalogue.TOOLS if name not in TOOLS]
REFUSAL = "also an input|Rasters need grid cells|BUILDINGS needs units with a radio range"
#: The inputs without which `simulate` is refused for its settings, before any file is seen.
NEEDED = {"REPORT": "COUNTS", "OD_TABLE": "ZONES", "ZONES": "OD_TABLE"}


def write_inputs(folder):
    """One valid input of each type, as a GeoPackage and as a shapefile where it is a layer."""
    layers = {
        Type.POINTS: toys.points([toys.A], count=[1]),
        Type.LINES: toys.PAPER_AREA.roads,
        Type.POLYGONS: toys.shaped(Kind.POLYGON, [toys.box(0, 0, 100, 100)], count=[1]),
        Type.TABLE: toys.points([toys.A], count=[1]),
        Type.TRACES: toys.fixes(toys.PAPER[:4]),
    }
    for kind, layer in layers.items():
        for ending in ("gpkg", "shp"):
            save_layer(layer, folder / f"{kind.name}.{ending}")
            save_layer(layer, folder / f"other {kind.name}.{ending}")
    stored = Path(__file__).parents[1] / "released" / "format-1" / "density.tif"
    for name in ("RASTER", "other RASTER"):
        shutil.copy(stored, folder / f"{name}.tif")
    (folder / "RASTER.tif.aux.xml").write_text("<PAMDataset/>")
    (folder / "FILE.csv").write_text("id,time,lon,lat")
    (folder / "FILE.csvt").write_text("String,Integer,Real,Real")
    (folder / "linked").symlink_to(folder)
    for path in [*folder.glob("[A-Z]*.gpkg"), folder / "RASTER.tif", folder / "FILE.csv"]:
        path.with_name(f"soft {path.name}").symlink_to(path)
        os.link(path, path.with_name(f"hard {path.name}"))


def contents(folder):
    return {path.name: path.read_bytes() if path.is_file() else None for path in folder.iterdir()}


def spellings(folder, read, written, in_qgis):
    """Pairs of an input and an output that would change it."""
    stem = folder / read.type.name
    ending = {Type.RASTER: ".tif", Type.FILE: ".csv"}.get(read.type, ".gpkg")
    file = stem.with_suffix(ending)
    if in_qgis and ending == ".tif" and written.type in LAYERS_OUT:
        return  # a layer's file gets .gpkg after that ending
    yield file, file
    yield file, os.path.relpath(file)
    yield file, folder / "linked" / file.name
    yield file, file.with_name(f"soft {file.name}")
    yield file.with_name(f"soft {file.name}"), file
    yield file, file.with_name(f"hard {file.name}")
    yield file, stem.with_suffix(ending.upper())
    if read.type is Type.RASTER and written.type in FILES_OUT:
        yield file, f"{file}.aux.xml"
    if read.type is Type.FILE:
        yield folder, file
        yield folder / "FI*.csv", file
    if ending != ".gpkg":
        return
    yield f"{file}|layername={stem.name}", file
    yield stem.with_suffix(".shp"), stem.with_suffix(".SHP")
    yield stem.with_suffix(".dbf"), stem.with_suffix(".shp")
    if written.type in FILES_OUT:
        yield stem.with_suffix(".shp"), stem.with_suffix(".prj")
        return
    yield file, f"{file}|layername={stem.name.lower()}"
    if in_qgis:
        yield file, stem
        yield file, f"ogr:dbname='{file}' table=\"{stem.name}\" (geom)"
        yield f"{file}|layerid=0", f"ogr:{file}"


def clashes(tool, folder, outputs=(*LAYERS_OUT, *FILES_OUT), in_qgis=False):
    """The parameters of each run that must be refused."""
    declared = catalogue.TOOLS[tool].takes.values()
    required = {
        it.name: folder / f"other {it.type.name}.{'tif' if it.type is Type.RASTER else 'gpkg'}"
        for it in declared
        if it.required and it.type in READ
    }
    required.update({it.name: folder / "new.csv" for it in declared if it.name == "OUTPUT"})
    for read in (it for it in declared if it.type in READ):
        for written in (it for it in declared if it.type in outputs):
            needed = [NEEDED.get(it.name) for it in (read, written) if tool == "simulate"]
            others = dict.fromkeys(filter(None, needed), folder / "other POLYGONS.gpkg")
            for source, target in spellings(folder, read, written, in_qgis):
                values = {**required, **others, read.name: source, written.name: target}
                yield {name: str(value) for name, value in values.items()}
