"""The extent of the traffic, with strays left out: one wild fix must not stretch the grid."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..base.arrays import locate
from ..base.feedback import Feedback
from ..geo.projection import Extent
from .paths import Paths
from .store.store import Store

#: Metres. Occupied tiles that touch belong to one group of traffic.
TILE = 10_000
#: A group apart from the largest stays if it has this share of the fixes for every 100 km between.
_SHARE, _FEWEST = 0.01, 3
_ROW = 2**20  # tiles in a row of the numbering
_BOX = {"west": "min", "south": "min", "east": "max", "north": "max", "fixes": "sum"}


def traffic_extent(store: Store, feedback: Feedback) -> Extent:
    """Return the box round the largest group of fixes, and all others too large to be strays."""
    from ..geo.neighbours import linked_groups

    tiles = pd.concat(store.map(_tiles, feedback)).groupby(level=0).agg(_BOX)
    number = tiles.index.to_numpy()
    neighbour = np.concatenate(
        [locate(number, number + step) for step in (1, _ROW - 1, _ROW, _ROW + 1)]
    )
    touching = np.column_stack([np.tile(np.arange(len(number)), 4), neighbour])[neighbour >= 0]
    groups = tiles.groupby(linked_groups(touching, len(number))).agg(_BOX)

    largest = groups.iloc[int(groups["fixes"].argmax())]
    apart = np.hypot(groups["west"] - largest["west"], groups["south"] - largest["south"])
    needed = (_SHARE * groups["fixes"].sum() * np.maximum(apart / 100_000, 1)).clip(lower=_FEWEST)
    box = groups[groups["fixes"] >= needed.clip(upper=largest["fixes"])].agg(_BOX)
    return Extent(*(float(box[side]) for side in Extent._fields))


def _tiles(paths: Paths) -> pd.DataFrame:
    """Return the box round each tile's fixes, and their number."""
    kept = ~paths.stray | paths.stray.all()
    x, y = paths.x[kept], paths.y[kept]
    tile = np.floor(y / TILE).astype(np.int64) * _ROW + np.floor(x / TILE).astype(np.int64)
    boxes = pd.DataFrame({"west": x, "south": y, "east": x, "north": y, "fixes": 1})
    return boxes.groupby(tile).agg(_BOX)
