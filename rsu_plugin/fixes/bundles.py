"""Jobs of decoding. Small files that are read alike share one, since a job has a fixed cost."""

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

#: A bundle is full at either. The files bound the wait after cancelling, if they are read apart.
BUNDLE_BYTES, BUNDLE_FILES = 4 * 2**20, 128


@dataclass(frozen=True)
class Job:
    """Rows to decode, on any thread."""

    run: Callable[[], tuple[Fixes, Tally]]
    #: The share of all the traces that is done after this job.
    done: float


@dataclass(frozen=True)
class Decoding:
    """Piece `number` of all that are read, and its decoder."""

    decoder: Decoder
    piece: Piece
    number: int

    def __call__(self) -> tuple[Fixes, Tally]:
        """Decode it."""
        return self.decoder(self.piece, self.number)


@dataclass
class _Bundle:
    """Gives what its files would give one by one."""

    manner: object = None
    parts: list[Decoding] = field(default_factory=list)
    blocks: list[Block] = field(default_factory=list)
    size: int = 0
    done: float = 0

    def __call__(self) -> tuple[Fixes, Tally]:
        with suppress(InputError):  # which comes again below, with the name of its file
            if len(self.parts) > 1 and (decoded := self._together()):
                return decoded
        return gathered(part() for part in self.parts)

    def _together(self) -> tuple[Fixes, Tally] | None:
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
    """The same rows in the same order, in fewer jobs."""
    bundle = _Bundle()
    for job in jobs:
        part = job.run if isinstance(job.run, Decoding) else None
        block = part and _block_of(part)
        manner = part and block and _manner(part.decoder, block)
        is_full = bundle.size >= BUNDLE_BYTES or len(bundle.parts) >= BUNDLE_FILES
        if is_full or manner != bundle.manner:
            if bundle.parts:
                yield Job(bundle, bundle.done)
            bundle = _Bundle(manner)
        if part and block:
            bundle.parts.append(part)
            bundle.blocks.append(block)
            bundle.size, bundle.done = bundle.size + len(block.data), job.done
        else:
            yield job
    if bundle.parts:
        yield Job(bundle, bundle.done)


def _block_of(part: Decoding) -> Block | None:
    """None unless each row is one fix, which does not depend on its place in the piece."""
    block, roles = part.piece.read, part.decoder.roles
    stands_alone = roles.x is not None and roles.time != NONE and roles.id != ROW
    return block if stands_alone and isinstance(block, Block) else None


def _manner(decoder: Decoder, block: Block) -> object:
    """All but the file's name."""
    weight = decoder.weight and replace(decoder.weight, table="")
    return block.manner, {**vars(decoder), "name": "", "weight": weight}
