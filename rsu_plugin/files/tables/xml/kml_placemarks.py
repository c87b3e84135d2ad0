"""The placemarks of a KML or KMZ file, streamed, each with its folder, times and fields."""

from __future__ import annotations

import re
import zipfile
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ....base.errors import InputError, LimitError
from ....base.feedback import Feedback
from ....base.language import tr
from ...archives import ZIP_REFUSALS, File
from . import xml_stream

#: The most characters in a placemark, which is held in memory, and the most levels of folders.
MAX_PLACEMARK, MAX_FOLDER_DEPTH = 128 * 2**20, 100
#: Folders that sort a vehicle's data by kind or by date, and so are no vehicles themselves.
_SORTING = re.compile(
    r"(track ?)?(points?|positions?|markers?|paths?|lines?|tracks?)"
    r"|\d{4}-\d\d-\d\d([ T][\d:.Z+-]*)?|\d\d?[./]\d\d?[./]\d{4}",
    re.IGNORECASE,
)
_FEATURES = ("Placemark", "Folder", "Document")
#: The elements whose text is kept, each with its parent.
_TEXTS = {
    *((feature, "name") for feature in _FEATURES),
    *(("Placemark", "description"), ("Data", "value"), ("SchemaData", "SimpleData")),
    *(("TimeStamp", "when"), ("TimeSpan", "begin"), ("TimeSpan", "end")),
    *(("Point", "coordinates"), ("LineString", "coordinates")),
    *(("Track", "when"), ("Track", "coord")),
}


@dataclass
class Placemark:
    """One placemark of a KML file. Its positions are text, as the file has them."""

    #: The names of the folders round it, joined by slashes.
    folder: str = ""
    #: Its name, description, and its times by their elements: `when`, `begin` and `end`.
    texts: dict[str, str] = field(default_factory=dict)
    fields: dict[str, str] = field(default_factory=dict)
    points: list[str] = field(default_factory=list)
    lines: list[list[str]] = field(default_factory=list)
    #: The times and the positions of each `gx:Track`.
    tracks: list[tuple[list[str], list[str]]] = field(default_factory=list)
    #: Whether it stands for a `NetworkLink`.
    is_link: bool = False

    @property
    def time(self) -> str:
        """Its time stamp, or else where its time span starts or ends."""
        return self.texts.get("when") or self.texts.get("begin") or self.texts.get("end", "")


def documents_of(kmz: File) -> list[File]:
    """Return all the KML files in a KMZ file, since the first often only links to the others."""
    with kmz.open() as stream:
        nested = stream.packed
    with kmz.errors(*ZIP_REFUSALS), kmz.seekable() as data, zipfile.ZipFile(data) as archive:
        members = [
            info
            for info in archive.infolist()
            if info.filename.lower().endswith(".kml") and "__MACOSX" not in info.filename
        ]
        size = sum(info.file_size for info in members)
        # The members of a file on disk count themselves, as they are read.
        (kmz if nested else replace(kmz, unpacked=None)).check_unpacked(size)
        documents = [
            replace(kmz, member=None, content=archive.read(info), size=info.file_size)
            if nested
            else replace(kmz, member=info.filename, size=info.compress_size)
            for info in members
        ]
    if not documents:
        raise InputError(
            tr('KMZ file "{name}" has no KML file inside. Export it again.', name=kmz.name)
        )
    return documents


def placemarks(
    documents: list[File], feedback: Feedback
) -> Iterator[tuple[list[Placemark], float]]:
    """Yield the placemarks of one block at a time, with the share that is then done."""
    for number, file in enumerate(documents):
        parser = _Parser(file.name, [_Folder(str(number + 1) if len(documents) > 1 else "")])
        for done in xml_stream.parse(file, parser.start, end=parser.end, text=parser.text):
            feedback.check()
            # Within a KMZ file, links lead to its other documents, which are all read.
            found = [mark for mark in parser.found if not mark.is_link or len(documents) == 1]
            parser.found = []
            yield found, (number + done) / len(documents)


@dataclass
class _Folder:
    #: The names down to this folder. None until a child needs it, when the name has been read.
    path: str | None = None
    #: Whether this is the outermost document, which is the file itself and not a group in it.
    is_file: bool = False
    texts: dict[str, str] = field(default_factory=dict)
    children: Counter[str] = field(default_factory=Counter)


@dataclass
class _Parser:
    file: str
    folders: list[_Folder]
    found: list[Placemark] = field(default_factory=list)
    _open: list[str] = field(default_factory=lambda: ["", ""])
    _mark: Placemark = field(default_factory=Placemark)
    _field: str = ""
    _text: list[str] | None = None
    _size: int = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        name = tag.rpartition(":")[2]
        self._text = [] if (self._open[-1], name) in _TEXTS else None
        self._open.append(name)
        if name in _FEATURES:
            self._start_feature(name)
        elif name in ("Data", "SimpleData"):
            self._field = attributes.get("name", "")
        elif name == "Track":
            self._mark.tracks.append(([], []))
        elif name == "NetworkLink":
            self.found.append(Placemark(is_link=True))

    def text(self, data: str) -> None:
        if self._text is not None:
            self._text.append(data)
            self._size += len(data)
            if self._size > MAX_PLACEMARK:
                raise self._too_large()

    def end(self, _tag: str) -> None:
        name = self._open.pop()
        if self._text is not None:
            self._keep(name, "".join(self._text).strip())
            self._text = None
        elif name == "Placemark":
            self._end_placemark()
        elif name in _FEATURES:
            self.folders.pop()

    def _start_feature(self, name: str) -> None:
        path, self._size = self._path(), 0
        if name == "Placemark":
            self._mark = Placemark(path)
            return
        if len(self.folders) > MAX_FOLDER_DEPTH:
            raise self._too_large()
        self.folders.append(_Folder(is_file=name == "Document" and len(self.folders) == 1))

    def _path(self) -> str:
        folder = self.folders[-1]
        if folder.path is None:
            parent, name = self.folders[-2], folder.texts.get("name", "")[:100]
            parent.children[name] += 1
            if folder.is_file or (_SORTING.fullmatch(name) and parent.children[name] == 1):
                name = ""
            elif parent.children[name] > 1 or not name:  # two folders of one name stay two
                name = f"{name} ({parent.children[name]})".strip()
            folder.path = "/".join(filter(None, (parent.path, name)))
        return folder.path

    def _keep(self, name: str, value: str) -> None:
        mark, parent = self._mark, self._open[-1]
        if parent == "Track":
            if mark.tracks:
                mark.tracks[-1][name == "coord"].append(value)
        elif name == "coordinates":
            positions = (re.sub(r"\s*,\s*", ",", " ".join(value.split()))).split()
            if parent == "Point":
                mark.points += positions[:1]
            elif positions:
                mark.lines.append(positions)
        elif name in ("value", "SimpleData"):
            mark.fields[self._field] = value
        else:
            # A camera has times too, which are not those of its placemark.
            owner = parent if parent in _FEATURES else self._open[-2]
            if owner in _FEATURES:
                (mark if owner == "Placemark" else self.folders[-1]).texts[name] = value

    def _end_placemark(self) -> None:
        mark, self._mark = self._mark, Placemark()
        mark.lines += [places for times, places in mark.tracks if places and not times]
        mark.tracks = [track for track in mark.tracks if track[0]]
        for folder in reversed(self.folders):  # a folder's times hold for all that is in it
            if mark.time:
                break
            mark.texts |= {key: text for key, text in folder.texts.items() if key != "name"}
        self.found.append(mark)

    def _too_large(self) -> LimitError:
        return LimitError(
            tr(
                'KML file "{name}" has a placemark of more than {size} MB, or more than {depth} '
                "levels of folders. Export it again in smaller parts.",
                name=self.file,
                size=MAX_PLACEMARK // 2**20,
                depth=MAX_FOLDER_DEPTH,
            )
        )
