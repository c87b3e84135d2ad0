"""A SUMO network's place on the map, and what that means for the positions of a table."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Array
from ..base.errors import InputError
from ..base.feedback import Feedback
from ..base.language import tr
from ..base.settings import FilePath
from ..files.archives import find_files
from ..files.tables import xml_stream
from ..files.tables.sumo import Frame, SumoTable
from ..files.tables.table import Piece, Table
from ..files.tables.text import numbers_of
from ..geo.projection import WGS84, Extent, known_crs, transform
from .columns import Roles
from .decoding import Decoder, Tally
from .fixes import Fixes

#: Metres. Lanes and parking places lie beside the lines that a network's boundary is drawn round.
_MARGIN = 100.0
#: Metres in a degree, at the equator, in SUMO's simple projection.
_SIMPLE_EAST, _SIMPLE_NORTH = 111_320.0, 111_136.0


@dataclass(frozen=True)
class Net:
    """Where a SUMO network lies: its coordinates plus `shift` are in `crs`."""

    shift: tuple[float, float]
    crs: str | None
    #: In network coordinates.
    bounds: Extent | None
    #: They are in SUMO's simple projection instead, which `SimpleDecoder` turns into `crs`.
    is_simple: bool


def read_net(path: FilePath) -> Net:
    """From the `location` element of a .net.xml file."""
    file = find_files(path)[0]
    location = dict(xml_stream.first_elements(file, "location")).get("location", {})
    try:
        east, north = map(float, location["netOffset"].split(",")[:2])
        projection = location["projParameter"]
    except (KeyError, ValueError) as error:
        raise InputError(
            tr('SUMO_NET "{name}" has no location element. Give the .net.xml file.', name=file.name)
        ) from error
    try:
        crs = known_crs(_spelt_out(projection, _box(location.get("origBoundary", ""))))
    except InputError as error:
        raise InputError(
            tr(
                'SUMO_NET "{name}" has the projection "{projection}", which cannot be used. Run '
                "SUMO with --fcd-output.geo, and leave SUMO_NET empty.",
                name=file.name,
                projection=projection[:80],
            )
        ) from error
    return Net((-east, -north), crs, _box(location.get("convBoundary", "")), projection == "-")


def _box(text: str) -> Extent | None:
    numbers = numbers_of(np.array(text.split(","), dtype=object))
    return Extent(*numbers.tolist()) if len(numbers) == 4 and np.isfinite(numbers).all() else None


def _spelt_out(projection: str, original: Extent | None) -> str | None:
    """SUMO has words of its own, and takes their zone from the middle of the original data."""
    if projection in ("!", "-"):
        return None if projection == "!" else WGS84
    if original is None or projection not in ("UTM", "DHDN", "DHDN_UTM"):
        return projection
    middle = (original.west + original.east) / 2
    if projection == "DHDN":
        zone = int(middle / 3)
        return f"+proj=tmerc +lon_0={3 * zone} +x_0={zone * 10**6 + 500_000} +datum=potsdam"
    lon = (middle - 500_000) / 10**6 * 3 if projection == "DHDN_UTM" else middle
    # Always the northern zone, with negative northings south of the equator.
    return f"+proj=utm +zone={int(lon + 180) // 6 + 1} +datum=WGS84"


def on_network(table: Table, net: Net | None) -> Table:
    """The table, in the light of its network: one that lies nowhere cannot give degrees."""
    if isinstance(table, SumoTable) and table.frame is Frame.DEGREES and net and net.crs is None:
        return table.in_frame(None)
    return table


def frame_of(table: Table, roles: Roles, net: Net | None, feedback: Feedback) -> Frame | None:
    """What the table says of itself; or else the frame in which it lies on the network."""
    said = table.frame if isinstance(table, SumoTable) else None
    x, y = _first_positions(table, roles)
    if net is None or net.bounds is None or not (len(x) and len(y)):
        return said
    near = net.bounds.grown(_MARGIN)
    fit = {
        frame: np.mean((x >= near.west + east) & (x <= near.east + east))
        * np.mean((y >= near.south + north) & (y <= near.north + north))
        for frame, (east, north) in ((Frame.NETWORK, (0, 0)), (Frame.UNSHIFTED, net.shift))
    }
    frame = said or max(fit, key=fit.__getitem__)
    if fit[frame] < 0.5:
        feedback.warn(
            tr("The positions lie outside SUMO_NET. Check that it is the network of this run.")
        )
    elif said is None and any(net.shift) and fit[Frame.NETWORK] == fit[Frame.UNSHIFTED]:
        feedback.warn(
            tr(
                "The positions fit SUMO_NET both with and without its offset, and are taken as "
                "network coordinates. If SUMO ran with --fcd-output.utm, leave SUMO_NET empty and "
                "set TRACE_CRS."
            )
        )
    return frame


def _first_positions(table: Table, roles: Roles) -> tuple[Array, Array]:
    """Some x and some y, which need not be pairs."""
    x = y = np.zeros(0)
    if isinstance(table, SumoTable) and table.first_positions is not None:
        x, y = table.first_positions
    elif roles.x is not None and roles.y is not None:
        x, y = (numbers_of(np.array(table.sample[at], dtype=object)) for at in (roles.x, roles.y))
    elif table.shapes is not None:
        x, y = table.shapes.x, table.shapes.y
    x, y = x[np.isfinite(x)], y[np.isfinite(y)]
    return (y, x) if roles.swap else (x, y)


def simply_projected(lon: Array, lat: Array) -> tuple[Array, Array]:
    """Degrees in SUMO's simple projection, before the network's offset."""
    return lon * _SIMPLE_EAST * np.cos(np.radians(lat)), lat * _SIMPLE_NORTH


@dataclass(frozen=True)
class SimpleDecoder(Decoder):
    """For SUMO's simple projection: a sinusoidal one with two scales, which no CRS describes."""

    #: The CRS that all fixes are stored in.
    target: str = WGS84

    @classmethod
    def like(cls, decoder: Decoder, target: str) -> SimpleDecoder:
        """The decoder, with this last step in place of its own reprojection."""
        return cls(**vars(replace(decoder, reprojection=None)), target=target)

    def __call__(self, piece: Piece, number: int) -> tuple[Fixes, Tally]:
        """Read piece `number` of all that are read."""
        fixes, tally = super().__call__(piece, number)
        lat = fixes.y / _SIMPLE_NORTH
        lon = fixes.x / _SIMPLE_EAST / np.cos(np.radians(lat))
        x, y = transform(lon, lat, WGS84, self.target)
        return replace(fixes, x=x, y=y), tally
