"""Files that are known to hold no traces."""

from __future__ import annotations

import re

from ...base.language import tr
from .glimpse import Glimpse
from .table import NoTraces

_PROSE = (".md", ".rst", ".pdf", ".html", ".htm", ".docx", ".json", ".qml", ".qgs", ".qgz")
_ABOUT = re.compile(r"(read_?me|licen[cs]e|copying|notice|changelog)(\.\w+)?", re.IGNORECASE)


def refuse_prose(start: Glimpse) -> None:
    """Documents, and files with nothing in them."""
    if not start.head.strip():
        raise NoTraces(tr("it is empty"))
    named = start.file.suffix in _PROSE or _ABOUT.fullmatch(start.file.name.rpartition("/")[2])
    if named and b'"FeatureCollection"' not in start.head:
        raise NoTraces(tr("it is not a table of positions"))


def refuse_other_xml(start: Glimpse) -> None:
    """XML that no reader has taken."""
    if start.xml_root is not None:
        raise NoTraces(tr("it is XML, but not GPX, KML or SUMO floating car data"))
