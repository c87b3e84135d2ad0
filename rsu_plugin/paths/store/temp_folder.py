"""The temporary folder, and whether the traces will fit in it."""

from __future__ import annotations

import re
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from ...base.errors import OutputError
from ...base.feedback import Feedback
from ...base.language import tr
from ...base.settings import FilePath

#: Bytes on disk for each fix at the peak: with few digits in its values, and with many.
LEAST_BYTES, MOST_BYTES = 12, 24
_MOUNTS, _MEMORY = Path("/proc/self/mounts"), Path("/proc/meminfo")


class TempFolder:
    """The folder that `TEMP_FOLDER` names, or else the system's temporary folder."""

    def __init__(self, named: FilePath | None) -> None:
        """Remember the folder. If the user has named one, check at once that it can be written."""
        self._named = Path(named).expanduser() if named else None
        self._has_warned = False
        if named:
            with self.errors():
                self.new_file().close()

    @property
    def path(self) -> Path:
        """The path of the folder."""
        return self._named or Path(tempfile.gettempdir())

    def new_file(self) -> IO[bytes]:
        """Open a file in the folder that is deleted when it is closed."""
        return tempfile.TemporaryFile(prefix="rsu-", buffering=0, dir=self._named)

    @contextmanager
    def errors(self) -> Iterator[None]:
        """Turn an `OSError` into an `OutputError` that names the folder and the remedy."""
        try:
            yield
        except OSError as error:
            text = tr(
                'The temporary folder "{folder}" cannot store the traces: {cause}.',
                folder=self._named or tempfile.tempdir or "",
                cause=error.strerror,
            )
            raise OutputError(f"{text} {_remedy()}") from error

    def check_room(self, fixes: float, in_memory: int, feedback: Feedback, *, sure: bool) -> None:
        """Warn if this many fixes may not fit. Refuse only if the estimate is `sure`."""
        if fixes <= in_memory or self._has_warned:
            return
        with self.errors():
            free = shutil.disk_usage(self.path).free
        if is_memory := _is_memory(self.path):
            free = min(free, _free_memory() or free)
        least, most = ((fixes - in_memory) * each for each in (LEAST_BYTES, MOST_BYTES))
        if most <= free and not is_memory:
            return
        need = tr(
            "The traces seem to hold about {fixes:,.0f} fixes, which need {least:,.1f} to "
            '{most:,.1f} GB in the temporary folder "{folder}". It has {free:,.1f} GB free.',
            fixes=float(f"{fixes:.2g}"),
            least=least / 1e9,
            most=most / 1e9,
            folder=self.path,
            free=free / 1e9,
        )
        kind = tr("That folder is kept in memory, and not on a disk.") + " " if is_memory else ""
        message = f"{need} {kind}{_remedy()}"
        if sure and least > free:
            raise OutputError(message)
        feedback.warn(message)
        self._has_warned = True


def _remedy() -> str:
    return tr("Set TEMP_FOLDER to an existing folder on a disk with enough free space.")


def _is_memory(folder: Path) -> bool:
    """Tell whether a folder is on a tmpfs, as /tmp is on many Linux systems."""
    kinds: dict[Path, str] = {}
    with suppress(OSError):
        for line in _MOUNTS.read_text(errors="surrogateescape").split("\n")[:-1]:
            _, where, kind, *_ = line.split(" ")
            kinds[Path(re.sub(r"\\([0-7]{3})", lambda code: chr(int(code[1], 8)), where))] = kind
    folder = folder.resolve()
    found = next((kinds[path] for path in (folder, *folder.parents) if path in kinds), None)
    return found in ("tmpfs", "ramfs")


def _free_memory() -> int | None:
    with suppress(OSError):
        if found := re.search(r"MemAvailable: *(\d+) kB", _MEMORY.read_text()):
            return 1024 * int(found[1])
    return None
