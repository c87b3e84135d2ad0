"""A large layer of buildings, of which only the features near a box are read."""

from __future__ import annotations

import os
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Callable

from ....base.errors import InputError
from ....base.feedback import Feedback
from ....base.settings import LayerInput
from ....geo.layer import Layer
from ....geo.projection import Extent
from ....geo.wall_fields import wall_fields
from ...locations import Location
from ...vector import load_layer, read_vector_file
from ..binary.geopackage import open_shapes

#: The bytes up to which a file is read whole, so that features with no geometry are counted too.
READ_WHOLE = 20_000_000


@dataclass(frozen=True)
class LazyLayer:
    """A layer that is not read until it is known which part is needed."""

    name: str
    crs: str | None
    #: Reads at least the features that touch a box in that CRS, and their `wall_fields`.
    read: Callable[[Extent, Feedback], Layer]


def lazy_layer(source: LayerInput | LazyLayer) -> LazyLayer:
    """Return a layer that is read in part if it is a GeoPackage or a large file, else whole."""
    if isinstance(source, LazyLayer):
        return source
    place = Location.of(source) if isinstance(source, (str, os.PathLike)) else None
    if place is not None and place.path.is_file() and not place.subset:
        if place.is_geopackage:
            with suppress(InputError):  # the usual reader says what is wrong
                return lazy_geopackage(place)
        elif _is_large(place):
            read = partial(read_vector_file, str(place.path), place.path.name, place.table)
            return LazyLayer(place.path.name, read(rows=1).crs, lambda box, _: read(bbox=(*box,)))
    layer = load_layer(source)
    return LazyLayer(layer.name, layer.crs, lambda _box, _feedback: layer)


def _is_large(place: Location) -> bool:
    return place.path.stat().st_size > READ_WHOLE


def lazy_geopackage(place: Location) -> LazyLayer:
    """Return a layer that is read straight from SQLite, by its spatial index if it is large."""
    crs, read_shapes = open_shapes(place.path, place.table, wall_fields)

    def read(box: Extent, feedback: Feedback) -> Layer:
        shapes, table = read_shapes(box if _is_large(place) else None, feedback)
        return Layer(place.path.name, table, shapes, crs)

    return LazyLayer(place.path.name, crs, read)
