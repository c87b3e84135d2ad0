"""The roads and the buildings that are drawn under the maps of the site sheets."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ...base.feedback import Feedback
from ...base.settings import LayerInput
from ...files.tables.whole.clipped import lazy_layer
from ...geo.layer import Layer
from ...geo.name_field import names_in
from ...geo.projection import Extent, Plane
from ...geo.shapes import Kind
from .pages import Backdrop, Sheet


def backdrop_of(layer: Layer, kind: Kind, plane: Plane, name_field: str | None = None) -> Backdrop:
    """Put a layer on the plane, with the names in this field."""
    shapes = layer.geometry(kind)
    x, y = plane.place(layer, shapes)
    names = names_in(layer, name_field, np.arange(len(layer))) if name_field else None
    return Backdrop(replace(shapes, x=x, y=y), names)


def buildings_near(
    source: LayerInput, plane: Plane, box: Extent, feedback: Feedback
) -> Backdrop | None:
    """Read the buildings that touch a box, or return None if there are none."""
    lazy = lazy_layer(source)
    layer = lazy.read(plane.box_in(Layer(lazy.name, pd.DataFrame(), crs=lazy.crs), box), feedback)
    if layer.shapes is None or not len(layer.shapes.x):
        return None
    return backdrop_of(replace(layer, name=lazy.name, crs=lazy.crs), Kind.POLYGON, plane)


def is_on_any_sheet(backdrop: Backdrop | None, sheets: list[Sheet]) -> bool:
    """Tell whether any sheet shows a part of the backdrop."""
    return backdrop is not None and any(backdrop.within(sheet.view.extent) for sheet in sheets)
