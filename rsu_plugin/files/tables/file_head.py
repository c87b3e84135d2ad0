"""The start of a file, from which each reader tells whether the file is in its format."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from ...base.feedback import Feedback
from ..archives import File
from .text.text_blocks import plain_chunks, unicode_form, with_plain_ends
from .xml.xml_stream import first_elements

_HEAD_BYTES, _TEXT_BYTES, _SMALL_BYTES = 512, 2**15, 2**20
_XML_STARTS = (b"<?xml", b"<!", b"<gpx", b"<fcd", b"<kml", b"<Document", b"<Folder", b"<events")


@dataclass(frozen=True)
class FileHead:
    """A file and its first bytes, after decompression."""

    file: File
    data: bytes
    packed: bool
    feedback: Feedback
    #: All of a small file, which then need not be opened again.
    whole: bytes | None = None

    @classmethod
    def of(cls, file: File, feedback: Feedback) -> FileHead:
        """Read the first bytes of a file, or all of it if it is small."""
        is_small = file.size <= _SMALL_BYTES
        if is_small and (data := file.plain_bytes()):
            return cls(file, data[:_HEAD_BYTES], False, feedback, data)
        with file.open() as stream:
            is_small &= stream.packed
            data = stream.read(_SMALL_BYTES if is_small else _HEAD_BYTES)
        whole = data if is_small and len(data) < _SMALL_BYTES else None
        return cls(file, data[:_HEAD_BYTES], stream.packed, feedback, whole)

    @cached_property
    def text(self) -> bytes:
        """A longer start of the file, as UTF-8 with plain line ends."""
        if self.whole is not None and not (self.file.encoding or unicode_form(self.data)):
            return with_plain_ends(self.whole[:_TEXT_BYTES])
        with self.file.open() as stream:
            return next(plain_chunks(self.file, stream, _TEXT_BYTES), b"")

    @cached_property
    def xml_root(self) -> str | None:
        """The name of the root element without its prefix, if the file is XML."""
        start = self.data.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")
        if not start.startswith(_XML_STARTS):
            return None
        return first_elements(self.file)[0][0].rpartition(":")[2]
