"""A streaming XML parser that refuses entities, endless tags and endless nesting."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import partial
from itertools import chain
from typing import Callable
from xml.parsers import expat

from ....base.errors import InputError, LimitError
from ....base.language import tr
from ...archives import File
from ..text.dialect import MAX_LINE
from ..text.text_blocks import unicode_form

MAX_DEPTH = 100_000
#: The encoding that a file declares. It is read here, because Expat knows few encodings.
_ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding=["']([\w-]+)""", re.IGNORECASE)

Start = Callable[[str, dict[str, str]], None]


def parse(
    file: File,
    start: Start,
    *,
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
    block_bytes: int = 2**22,
    rewrite: Callable[[Iterator[bytes]], Iterator[bytes]] = iter,
) -> Iterator[float]:
    """Call the handlers for a block at a time, and after each yield the share that is done.

    The blocks go through `rewrite` first, as UTF-8.
    """

    def refuse(*_: object) -> None:
        raise LimitError(
            tr(
                'File "{name}" declares XML entities, has a tag of over {limit} MB, or nests '
                "without end. Traces do none of these: export it again.",
                name=file.name,
                limit=MAX_LINE // 2**20,
            )
        )

    encoding = _encoding(file)
    parser, given, depth = expat.ParserCreate("utf-8"), 0, 0
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = text
    parser.EntityDeclHandler = parser.AttlistDeclHandler = refuse
    with file.open() as stream, file.errors(LookupError):
        read = stream.recoded(encoding)
        for block in chain(rewrite(iter(partial(read, block_bytes), b"")), [b""]):
            try:
                parser.Parse(block if given else block.lstrip(), not block)
            except (expat.ExpatError, LookupError, ValueError) as error:  # also from a handler
                raise InputError(
                    tr(
                        'File "{name}" is not well-formed XML: {cause}. It may be cut short: '
                        "export it again.",
                        name=file.name,
                        cause=error,
                    )
                ) from error
            given += len(block)
            without_end_tag = sum(map(block.count, (b"/>", b"<!", b"<?")))
            depth += block.count(b"<") - 2 * block.count(b"</") - without_end_tag
            if given - parser.CurrentByteIndex > MAX_LINE + len(block) or depth > MAX_DEPTH:
                refuse()
            yield stream.done


def _encoding(file: File) -> str | None:
    """Return the file's encoding, or None for UTF-8."""
    head = file.head(400)
    if form := unicode_form(head):  # first, as an editor saves UTF-16 and keeps the declaration
        return form
    if declared := _ENCODING.match(head):
        return None if declared[1].lower().startswith(b"utf") else declared[1].decode()
    return file.encoding


def first_elements(file: File, last: str | None = None) -> list[tuple[str, dict[str, str]]]:
    """Return the root element and some that follow, or all up to the one named `last`."""
    found: list[tuple[str, dict[str, str]]] = []
    for _ in parse(file, lambda tag, values: found.append((tag, values)), block_bytes=2**14):
        if len(found) > 10_000 or any(last in (None, name) for name, _ in found):
            break
    return found
