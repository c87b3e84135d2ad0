"""Runs the whole chain on the sample town through `qgis_process`: `make demo`."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from rsu_plugin.demand.sample_town import Town, sample_town
from rsu_plugin.files.vector import load_layer, save_layer

from .plugin_zip import ROOT
from .qgis_profile import Profile


def write_sample(town: Town, folder: Path) -> None:
    """Write each layer as a GeoPackage of its name, and the fixes also as fixes.csv."""
    for part in ("roads", "signals", "fixes", "buildings"):
        (folder / f"{part}.gpkg").unlink(missing_ok=True)
        save_layer(getattr(town, part), folder / f"{part}.gpkg")
    (folder / "timetable.zip").write_bytes(town.feed)
    save_layer(town.counts, folder / "traffic_counts.gpkg")
    save_layer(replace(town.fixes, shapes=None), folder / "fixes.csv")


def main(folder: Path = ROOT / "build" / "demo") -> None:
    """Write the sample, plan on it, and print the plan."""
    profile = Profile.fresh(folder / "profile")
    roads, fixes, signals, grid, units = (
        folder / f"{name}.gpkg" for name in ("roads", "fixes", "signals", "grid", "units")
    )
    rasters = {"DENSITY": folder / "density.tif", "MIGRATION": folder / "migration.tif"}
    town = sample_town()
    write_sample(town, folder)
    print(f"An invented town: {len(town.roads):,} roads, {len(town.fixes):,} simulated fixes.")

    profile.run("rsu:buildgrid", ROADS=roads, OUTPUT=grid)
    profile.run("rsu:aggregate", TRACES=fixes, GRID=grid, **rasters)
    placed = profile.run("rsu:place", **rasters, ROADS=roads, OUTPUT=folder / "placed.gpkg")
    profile.run(
        "rsu:aggregate",
        TRACES=fixes,
        SITES=signals,
        SITE_COUNTS=folder / "counts.gpkg",
        FLOWS=folder / "flows.csv",
    )
    planned = profile.run("rsu:plan", TRACES=fixes, ROADS=roads, OUTPUT=units)

    columns = ["rank", "cell_id", "vehicles", "new_veh", "cover_pct"]
    print(f"\n{load_layer(units).table[columns].round(1).to_string(index=False)}\n")
    print(f"Coverage of {planned['VEHICLES']:,} vehicles, measured: {planned['COVERAGE']:.1f} %")
    print(f"Estimated from the two rasters alone: {placed['COVERAGE']:.1f} %")
    print(f"The files are in {folder}")


if __name__ == "__main__":
    main()
