"""The area as far as its own layers give it: the plane, the roads and the grid."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import Area
from ..files.vector import load_layer
from ..geo.layer import Layer
from ..geo.projection import Extent, Plane, choose_plane, crs_name, known_crs
from ..geo.shapes import Kind
from ..paths.build import Ground
from .roads.segments import Roads
from .zones.grid import Grid
from .zones.grid_layer import grid_from_layer
from .zones.sites import Sites


@dataclass(frozen=True)
class Layout:
    """With neither `grid` nor `sites`, the grid is still to be laid over the traces."""

    ground: Ground
    roads: Roads | None = None
    grid: Grid | None = None
    sites: Sites | None = None

    def with_units(self, layer: Layer | None) -> Layout:
        """Among sites, a unit that stands already has its own disc, wherever it is."""
        return (
            self
            if self.sites is None or layer is None
            else replace(self, sites=self.sites.with_units(layer))
        )


def lay_out(area: Area, feedback: Feedback) -> Layout:
    """Everything that can be settled, and refused, before a trace is read."""
    if area.sites is None and (area.range or area.range_field):
        feedback.warn(tr("The radio range is not used: without SITES, a unit covers its cell."))
    wanted = known_crs(area.crs)
    road_layer, site_layer = (
        None if it is None else load_layer(it) for it in (area.roads, area.sites)
    )
    grid = None if area.grid is None else grid_from_layer(load_layer(area.grid))
    if grid is not None:
        plane = grid.plane
    elif road_layer is not None:
        plane = plane_of(road_layer, Kind.LINE, wanted)
    elif site_layer is not None:
        plane = plane_of(site_layer, Kind.POINT, wanted)
    else:
        return Layout(Ground(wanted_crs=wanted))

    roads = None if road_layer is None else Roads.from_layer(road_layer, plane, feedback)
    sites = None if site_layer is None else Sites.from_layer(site_layer, plane, area, feedback)
    if grid is None and sites is None and roads is not None:
        grid = lattice(plane, roads.extent, area)
        grid = grid.keeping(roads.metres_by_cell(grid)[0])
    if grid is not None:
        describe(grid, feedback)
    extent = next(part.extent for part in (grid, roads, sites) if part is not None)
    return Layout(Ground(plane, extent), roads, grid, sites)


def plane_of(layer: Layer, kind: Kind, wanted: str | None = None) -> Plane:
    """The plane for a layer. If it has no CRS but one is wanted, placing it will say so."""
    shapes, crs = layer.geometry(kind), known_crs(layer.crs)
    return choose_plane(layer.name, shapes.x, shapes.y, crs, wanted) if crs else Plane(wanted)


def lattice(plane: Plane, extent: Extent, area: Area) -> Grid:
    """All the cells over `extent`."""
    if area.divisions is not None:
        return Grid.of_divisions(plane, extent, area.divisions)
    return Grid.of_cell_size(plane, extent, area.cell_size)


def describe(grid: Grid, feedback: Feedback) -> None:
    """Put the grid in the log."""
    feedback.info(
        tr(
            "Grid: {columns:,} x {rows:,} cells of {width:.4g} x {height:.4g} m in {crs}; kept: "
            "{kept:,}.",
            columns=grid.columns,
            rows=grid.rows,
            width=grid.width,
            height=grid.height,
            crs=crs_name(grid.plane.crs),
            kept=len(grid.cells),
        )
    )
