"""The start of a file, from which each format tells whether the file is its own."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from ...base.feedback import Feedback
from ..archives import File
from .text_blocks import plain_chunks
from .xml_stream import first_elements

_XML_STARTS = (b"<?xml", b"<!", b"<gpx", b"<fcd", b"<kml", b"<Document", b"<Folder", b"<events")


@dataclass(frozen=True)
class Glimpse:
    """A file and its first bytes, after decompression."""

    file: File
    head: bytes
    packed: bool
    feedback: Feedback

    @classmethod
    def of(cls, file: File, feedback: Feedback) -> Glimpse:
        """Read them."""
        with file.open() as stream:
            return cls(file, stream.read(512), stream.packed, feedback)

    @cached_property
    def text(self) -> bytes:
        """More of the start, as UTF-8 with plain line ends."""
        return next(plain_chunks(self.file, 2**15), (b"", 0.0))[0]

    @cached_property
    def xml_root(self) -> str | None:
        """The name of the root element without its prefix, if the file is XML."""
        start = self.head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
        if not start.startswith(_XML_STARTS):
            return None
        return first_elements(self.file)[0][0].rpartition(":")[2]
