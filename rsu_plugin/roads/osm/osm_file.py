"""The reading of `OSM_FILE`, by the reader that suits its format."""

from __future__ import annotations

from ...base.dependencies import optional
from ...base.errors import InputError, LimitError, MissingPackageError
from ...base.feedback import Feedback
from ...base.language import tr
from ...base.settings import FilePath
from ...files.archives import File, find_files
from ...geo.projection import Extent
from .extract import Extract
from .outline import Outline
from .pbf_gdal import read_by_gdal
from .pbf_osmium import read_by_osmium
from .xml_file import read_xml

#: A PBF file that is larger is read only with an extent.
MAX_WHOLE_MB = 500
_WORLD = Extent(-180, -90, 180, 90)


def read_osm_file(
    path: FilePath, box: Extent | None, buildings: bool, feedback: Feedback, signals: bool = True
) -> Extract:
    """Read a file's roads, and its buildings if wanted. A box clips them, as in a download.

    With `signals`, warn if the file cannot show where the traffic signals are.
    """
    file = find_files(path)[0]
    if _is_pbf(file):
        extract = _read_pbf(file, box, buildings, feedback)
    else:
        extract = read_xml(file, buildings, signals, feedback)
    if box is None:
        return extract
    extract = extract.clipped(Outline.of_box(box))
    if not extract.ways:
        raise InputError(
            tr(
                '"{name}" has no road in EXTENT. Check that the file covers it, and that it is '
                "written as west,east,south,north.",
                name=file.name,
            )
        )
    return extract


def _is_pbf(file: File) -> bool:
    with file.open() as stream:
        is_pbf, packed = b"\x0a\x09OSMHeader" in stream.read(32)[4:], stream.packed
    if is_pbf and (packed or file.path.suffix != ".pbf"):
        raise InputError(
            tr(
                '"{name}" is a PBF file that is compressed again or has another ending. Extract '
                "it, and end its name in .osm.pbf.",
                name=file.name,
            )
        )
    return is_pbf


def _read_pbf(file: File, box: Extent | None, buildings: bool, feedback: Feedback) -> Extract:
    if box is None and file.size > MAX_WHOLE_MB * 2**20:
        raise LimitError(
            tr(
                '"{name}" is larger than {limit} MB. Set EXTENT to the part that you need.',
                name=file.name,
                limit=MAX_WHOLE_MB,
            )
        )
    given = file.path.absolute(), box or _WORLD, buildings, feedback
    # Pyosmium comes first, since it knows which nodes of a way are missing.
    with file.errors(RuntimeError):
        if hasattr(osmium := optional("osmium"), "SimpleHandler"):  # not a folder of that name
            extract = read_by_osmium(osmium, *given)
        elif (gdal := optional("osgeo.gdal")) and gdal.GetDriverByName("OSM"):
            extract = read_by_gdal(gdal, *given)
        else:
            raise MissingPackageError(
                tr(
                    "Reading an .osm.pbf file needs pyosmium, or GDAL's Python package with its "
                    "OSM driver. Install one with: python -m pip install osmium (on Debian: sudo "
                    "apt install python3-pyosmium)."
                )
            )
    if box is None and not extract.ways:
        raise InputError(
            tr(
                '"{name}" has no road whose nodes come before it. If it has roads, sort it with: '
                "osmium sort in.osm.pbf -o out.osm.pbf",
                name=file.name,
            )
        )
    return extract
