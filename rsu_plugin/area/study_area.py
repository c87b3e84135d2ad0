"""The study area as far as its own layers give it: the plane, the roads, and the zones."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import Area, LayerInput
from ..files.tables.whole.clipped import lazy_layer
from ..files.vector import load_layer
from ..geo.projection import Extent, Plane, crs_name, known_crs, plane_of
from ..geo.shapes import Kind
from ..roads.loading import load_roads
from ..roads.segments import Roads
from .buildings import Buildings
from .district import District
from .zones.cell_roads import metres_by_cell
from .zones.grid import Grid
from .zones.grid_layer import grid_from_layer
from .zones.sites import Sites
from .zones.zones import Boundary, Zones


@dataclass(frozen=True)
class StudyArea:
    """The loaded layers of an area. With no layer, the traces will give the plane and the grid."""

    #: The function that lays a whole grid over an extent.
    lattice: Callable[[Plane, Extent], Grid]
    #: The CRS that the user asked for.
    wanted_crs: str | None
    plane: Plane | None = None
    roads: Roads | None = None
    grid: Grid | None = None
    sites: Sites | None = None
    #: The polygons of `STUDY_AREA`.
    district: District | None = None
    buildings: Buildings | None = None

    @property
    def zones(self) -> Zones | None:
        """The zones that units cover. With sites, a grid only says which vehicles count."""
        return self.sites or self.grid

    @property
    def boundary(self) -> Boundary | None:
        """The area that a vehicle must enter to be counted, or None if all vehicles count."""
        return self.district or self.grid

    @property
    def extent(self) -> Extent | None:
        """The box round the grid, or else round the roads, the sites or the district."""
        parts = (self.grid, self.roads, self.sites, self.district)
        return next((part.extent for part in parts if part is not None), None)

    def with_units(self, units: LayerInput | None) -> StudyArea:
        """Add a disc for each existing unit that is at no site. An area of cells is unchanged."""
        if self.sites is None or units is None:
            return self
        return replace(self, sites=self.sites.with_units(load_layer(units)))

    def among_buildings(self, feedback: Feedback) -> StudyArea:
        """Return the area with each disc cut down to its footprint. No unit can be added later."""
        if self.sites is None or self.buildings is None:
            return self
        return replace(self, sites=self.buildings.shade(self.sites, feedback), buildings=None)

    def with_grid(self, grid: Grid, feedback: Feedback) -> StudyArea:
        """Return the area on this grid, and describe the grid in the log."""
        feedback.info(
            tr(
                "Grid: {columns:,} x {rows:,} cells of {width:.4g} x {height:.4g} m in {crs}; "
                "kept: {kept:,}.",
                columns=grid.columns,
                rows=grid.rows,
                width=grid.width,
                height=grid.height,
                crs=crs_name(grid.plane.crs),
                kept=len(grid.cells),
            )
        )
        return replace(self, plane=grid.plane, grid=grid)


def load_area(area: Area, feedback: Feedback, cells: Grid | None = None) -> StudyArea:
    """Load and check all of the study area that is known before a trace is read.

    If `cells` are given, a new grid extends their lattice.
    """
    if area.sites is None and (area.range or area.range_field):
        feedback.warn(tr("The radio range is not used: without SITES, a unit covers its cell."))
    buildings = _buildings(area, feedback)
    lattice: Callable[[Plane, Extent], Grid]
    if cells is not None:
        lattice, area = cells.covering, replace(area, crs=cells.plane.crs)
    elif area.divisions is None:
        lattice = partial(Grid.of_cell_size, size=area.cell_size)
    else:
        lattice = partial(Grid.of_divisions, count=area.divisions)
    wanted = known_crs(area.crs)
    site_layer, outline = (
        None if source is None else load_layer(source) for source in (area.sites, area.study_area)
    )
    grid = None if area.grid is None else grid_from_layer(load_layer(area.grid))
    roads = load_roads(area, feedback, None if grid is None else grid.plane)
    if placed := grid or roads:
        plane = placed.plane
    elif site_layer is not None:
        plane = plane_of(site_layer, Kind.POINT, wanted)
    elif outline is not None:
        plane = plane_of(outline, Kind.POLYGON, wanted)
    else:
        return StudyArea(lattice, wanted)

    sites = None if site_layer is None else Sites.from_layer(site_layer, plane, area, feedback)
    if grid is None and sites is None and roads is not None:
        grid = lattice(plane, roads.extent)
        grid = grid.keeping(metres_by_cell(roads, grid)[0])
    district = None if outline is None else District.of(outline, plane, feedback)
    loaded = StudyArea(lattice, wanted, plane, roads, None, sites, district, buildings)
    return loaded if grid is None else loaded.with_grid(grid, feedback)


def load_outline(area: Area, feedback: Feedback) -> StudyArea:
    """Load only the roads and the district, for a tool that has no zones."""
    roads = load_roads(area, feedback)
    loaded = load_area(replace(area, roads=None, study_area=None), feedback)
    plane = None if roads is None else roads.plane
    if area.study_area is None:
        return replace(loaded, plane=plane, roads=roads)
    outline = load_layer(area.study_area)
    plane = plane or plane_of(outline, Kind.POLYGON, loaded.wanted_crs)
    return replace(loaded, plane=plane, roads=roads, district=District.of(outline, plane, feedback))


def check_buildings(area: Area) -> None:
    """Refuse buildings with grid cells."""
    if area.buildings is not None and area.sites is None:
        raise InputError(
            tr(
                "BUILDINGS needs units with a radio range, and grid cells have none. Give SITES, "
                "for example from Make sites from roads (rsu:makesites). To evaluate units, set "
                "RANGE."
            )
        )


def _buildings(area: Area, feedback: Feedback) -> Buildings | None:
    if area.buildings is None:
        if area.link_budget != Area.link_budget:
            feedback.warn(tr("LINK_BUDGET is not used: without BUILDINGS, a unit covers its zone."))
        return None
    check_buildings(area)
    return Buildings(lazy_layer(area.buildings), area.link_budget)
