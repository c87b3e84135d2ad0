"""The forms in which Python gives a file or a layer."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, Any, Protocol, Union, runtime_checkable

if TYPE_CHECKING:
    import pandas as pd


class LayerLike(Protocol):
    """The type of a `Layer`, whose class this package cannot import."""

    def to_geodataframe(self) -> pd.DataFrame:
        """Return the layer as a data frame."""


@runtime_checkable
class GraphLike(Protocol):
    """The type of an osmnx graph, for use without osmnx installed."""

    graph: dict[str, Any]

    def is_directed(self) -> bool:
        """Tell whether the edges have a direction."""


FilePath = Union[str, "os.PathLike[str]"]
#: The path of a vector file, a geopandas GeoDataFrame, or a `Layer` that a tool returned.
LayerInput = Union[FilePath, "pd.DataFrame", LayerLike]
#: A layer; the path of an OpenStreetMap, SUMO or GraphML file; or an osmnx graph.
RoadsInput = Union[LayerInput, GraphLike]
