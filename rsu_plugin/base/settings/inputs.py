"""The forms in which Python gives a file or a layer."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, Protocol, Union

if TYPE_CHECKING:
    import pandas as pd


class LayerLike(Protocol):
    """Stands for `Layer`, which this package cannot import."""

    def to_geodataframe(self) -> pd.DataFrame:
        """Return the layer as a data frame."""


FilePath = Union[str, "os.PathLike[str]"]
#: The path of a vector file, a geopandas GeoDataFrame, or a `Layer` that a tool returned.
LayerInput = Union[FilePath, "pd.DataFrame", LayerLike]
