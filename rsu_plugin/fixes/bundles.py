"""Decoding jobs. Small files that are read alike share one job, since each has a fixed cost."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Callable

import numpy as np

from ..base.arrays import spread
from ..base.errors import InputError
from ..files.tables.table import Piece
from ..files.tables.text.tokenizer import Block, parse_together
from .columns.roles import NONE, ROW
from .decoding import NO_TIME, Decoder, Origins, Tally, gathered
from .fixes import Fixes
from .times.parsing import DATED

#: Either limit fills a bundle. The second bounds the wait after a cancel, if files are read singly.
BUNDLE_BYTES, BUNDLE_FILES = 4 * 2**20, 128


@dataclass(frozen=True)
class Job:
    """Work that decodes some rows, and can run on any thread."""

    run: Callable[[], tuple[Fixes, Tally]]
    #: The share of all the traces that is done after this job.
    done: float


@dataclass(frozen=True)
class Decoding:
    """One piece of a table, its decoder, and its number among all the pieces that are read."""

    decoder: Decoder
    piece: Piece
    number: int

    def __call__(self) -> tuple[Fixes, Tally]:
        """Decode the piece into fixes and their tally."""
        return self.decoder(self.piece, self.number)


@dataclass
class _Bundle:
    """Small files that are decoded together, with the same result as one by one."""

    key: object = None
    parts: list[Decoding] = field(default_factory=list)
    blocks: list[Block] = field(default_factory=list)
    size: int = 0
    done: float = 0

    def __call__(self) -> tuple[Fixes, Tally]:
        with suppress(InputError):  # the error is raised again below, with its file's name
            if len(self.parts) > 1 and (decoded := self._decode_together()):
                return decoded
        return gathered(part() for part in self.parts)

    def _decode_together(self) -> tuple[Fixes, Tally] | None:
        if (parsed := parse_together(self.blocks)) is None:
            return None
        rows, counts = parsed
        origins = Origins([part.decoder.name for part in self.parts], spread(counts)[0])
        decoder = replace(self.parts[0].decoder, origins=origins)
        fixes, tally = decoder(Piece.ready(rows, 1, 1), self.parts[0].number)
        # Where the first rows have no dates, most rows decide whether a time without one counts.
        dated = fixes.time > DATED
        is_mixed = np.any(dated) and (tally.skipped[NO_TIME] or not np.all(dated))
        return None if is_mixed and not decoder.times.dated else (fixes, tally)


def bundled(jobs: Iterable[Job]) -> Iterator[Job]:
    """Merge the jobs of small files into fewer jobs, keeping the rows in their order."""
    bundle = _Bundle()
    for job in jobs:
        part = job.run if isinstance(job.run, Decoding) else None
        block = part and _block_of(part)
        key = part and block and _bundle_key(part.decoder, block)
        is_full = bundle.size >= BUNDLE_BYTES or len(bundle.parts) >= BUNDLE_FILES
        if is_full or key != bundle.key:
            if bundle.parts:
                yield Job(bundle, bundle.done)
            bundle = _Bundle(key)
        if part and block:
            bundle.parts.append(part)
            bundle.blocks.append(block)
            bundle.size, bundle.done = bundle.size + len(block.data), job.done
        else:
            yield job
    if bundle.parts:
        yield Job(bundle, bundle.done)


def _block_of(part: Decoding) -> Block | None:
    """Return the piece's text block, if each row is one fix that does not depend on its place."""
    block, roles = part.piece.read, part.decoder.roles
    stands_alone = roles.x is not None and roles.time != NONE and roles.id != ROW
    return block if stands_alone and isinstance(block, Block) else None


def _bundle_key(decoder: Decoder, block: Block) -> object:
    """Return all that files must share to be decoded together, which is all but their names."""
    weight = decoder.weight and replace(decoder.weight, table="")
    return block.parse_settings, {**vars(decoder), "name": "", "weight": weight}
