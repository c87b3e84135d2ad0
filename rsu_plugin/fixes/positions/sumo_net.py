"""What a SUMO network's place on the map means for the positions of a table."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...base.arrays import Array
from ...base.feedback import Feedback
from ...base.language import tr
from ...files.sumo_net import Net, simple_in_degrees
from ...files.tables.byte_columns import numbers_of
from ...files.tables.table import Piece, Table
from ...files.tables.xml.sumo import Frame, SumoTable
from ...geo.projection import WGS84, transform
from ..columns.roles import Roles
from ..decoding import Decoder, Tally
from ..fixes import Fixes

#: Metres. Lanes and parking places lie beside the lines that a network's boundary is drawn round.
_MARGIN = 100.0


def on_network(table: Table, net: Net | None) -> Table:
    """Return the table, but no longer in degrees if its SUMO network has no CRS."""
    if isinstance(table, SumoTable) and table.frame is Frame.DEGREES and net and net.crs is None:
        return table.in_frame(None)
    return table


def frame_of(table: Table, roles: Roles, net: Net | None, feedback: Feedback) -> Frame | None:
    """Return the frame that the table states, or else the one in which it lies on the network."""
    stated = table.frame if isinstance(table, SumoTable) else None
    if net is None or net.bounds is None:
        return stated
    x, y = _first_positions(table, roles)
    if not (len(x) and len(y)):
        return stated
    near = net.bounds.grown(_MARGIN)
    fit = {
        frame: np.mean((x >= near.west + east) & (x <= near.east + east))
        * np.mean((y >= near.south + north) & (y <= near.north + north))
        for frame, (east, north) in ((Frame.NETWORK, (0, 0)), (Frame.UNSHIFTED, net.shift))
    }
    frame = stated or max(fit, key=fit.__getitem__)
    if fit[frame] < 0.5:
        feedback.warn(
            tr("The positions lie outside SUMO_NET. Check that it is the network of this run.")
        )
    elif stated is None and any(net.shift) and fit[Frame.NETWORK] == fit[Frame.UNSHIFTED]:
        feedback.warn(
            tr(
                "The positions fit SUMO_NET both with and without its offset, and are taken as "
                "network coordinates. If SUMO ran with --fcd-output.utm, leave SUMO_NET empty and "
                "set TRACE_CRS."
            )
        )
    return frame


def _first_positions(table: Table, roles: Roles) -> tuple[Array, Array]:
    """Return the first finite x values and y values, which need not form pairs."""
    x = y = np.zeros(0)
    if isinstance(table, SumoTable) and table.first_positions is not None:
        x, y = table.first_positions
    elif roles.x is not None and roles.y is not None:
        x, y = (numbers_of(np.array(table.sample[at], dtype=object)) for at in (roles.x, roles.y))
    elif table.shapes is not None:
        x, y = table.shapes.x, table.shapes.y
    x, y = x[np.isfinite(x)], y[np.isfinite(y)]
    return (y, x) if roles.swap else (x, y)


@dataclass(frozen=True)
class SimpleDecoder(Decoder):
    """A decoder for SUMO's simple projection, a sinusoidal with two scales that has no CRS."""

    #: The CRS that all fixes are stored in.
    target: str = WGS84

    @classmethod
    def like(cls, decoder: Decoder, target: str) -> SimpleDecoder:
        """Copy a decoder, and put the simple projection in place of its own reprojection."""
        return cls(**vars(replace(decoder, reprojection=None)), target=target)

    def __call__(self, piece: Piece, number: int) -> tuple[Fixes, Tally]:
        """Decode a piece, and transform its positions from the simple projection to `target`."""
        fixes, tally = super().__call__(piece, number)
        x, y = transform(*simple_in_degrees(fixes.x, fixes.y), WGS84, self.target)
        return replace(fixes, x=x, y=y), tally
