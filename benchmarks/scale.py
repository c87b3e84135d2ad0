"""A month of a city from Parquet: time, memory, temporary disk and the wait after cancelling.

    python -m benchmarks.scale make city.csv month --copies 132
    python -m benchmarks.scale run plan --trace-files month --roads roads.gpkg --output units.gpkg

After `run` come the words of any `rsu-planner` command. It needs Linux and pyarrow.
"""

from __future__ import annotations

import argparse
import os
import resource
import threading
import time
import traceback
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from unittest.mock import patch

from rsu_plugin import command
from rsu_plugin.base.feedback import Feedback

_DAYS, _DAY = 30, 86_400
#: A wait of more seconds than this between two checks for a cancel is reported.
_LONG = 0.3


def make(fixes: Path, folder: Path, copies: int, shuffled: bool) -> None:
    """Copy a CSV of vehicle,time,lon,lat to Parquet files, with new ids and over 30 days."""
    import numpy as np
    import pyarrow as pa
    from pyarrow import csv, parquet

    table = csv.read_csv(fixes).combine_chunks()
    if shuffled:
        table = table.take(np.random.default_rng(0).permutation(len(table)))
    vehicle, seconds = table["vehicle"].to_numpy(), table["time"].cast(pa.int64()).to_numpy()
    folder.mkdir(parents=True, exist_ok=True)
    for copy in range(copies):
        columns = {
            "vehicle": vehicle + copy * (vehicle.max() + 1),
            "time": pa.array(seconds + copy % _DAYS * _DAY, pa.timestamp("s", "UTC")),
            "lon": table["lon"],
            "lat": table["lat"],
        }
        target = folder / f"{copy:03}.parquet"
        parquet.write_table(pa.table(columns), target, dictionary_pagesize_limit=2**22)


class _Watch:
    """A record of the peak temporary disk use, and of long waits between checks for a cancel."""

    def __init__(self) -> None:
        self.disk, self._looked = 0, time.process_time()
        #: The seconds of each long stretch, when it ended, and the functions that then looked.
        self.waits: list[tuple[float, float, str]] = []
        threading.Thread(target=self._watch_disk, daemon=True).start()

    def look(self) -> None:
        """Record a check for a cancel, in processor time, which other programs do not affect."""
        now = time.process_time()
        if now - self._looked > _LONG:
            callers = (frame.name for frame in traceback.extract_stack(limit=7)[:-2])
            self.waits.append((now - self._looked, now, " > ".join(callers)))
        self._looked = now

    def _watch_disk(self) -> None:
        while True:
            used = 0
            for opened in list(Path("/proc/self/fd").iterdir()):
                with suppress(OSError):
                    status = opened.stat()
                    used += 512 * status.st_blocks * (status.st_nlink == 0)
            self.disk = max(self.disk, used)
            time.sleep(0.2)


def run(words: Sequence[str]) -> None:
    """Run the command in this process, and print what it cost."""
    start, watch, check = time.perf_counter(), _Watch(), Feedback.check

    def watched(feedback: Feedback) -> None:
        watch.look()
        check(feedback)

    with patch.object(Feedback, "check", watched):
        code = command.main(words)
    watch.look()
    usage = resource.getrusage(resource.RUSAGE_SELF)
    print(
        f"exit code {code}; {time.perf_counter() - start:.1f} s, at a load of "
        f"{os.getloadavg()[1]:.1f}; processor {usage.ru_utime + usage.ru_stime:.1f} s; "
        f"memory {usage.ru_maxrss * 1024 / 1e6:,.0f} MB; temporary {watch.disk / 1e6:,.0f} MB"
    )
    for wait, end, where in sorted(watch.waits, reverse=True)[:6]:
        print(f"no look for a cancel for {wait:.2f} s, until {end:.0f} s: {where}")


def main() -> None:
    """Make the files, or measure a run."""
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    jobs = parser.add_subparsers(dest="job", required=True)
    making = jobs.add_parser("make")
    making.add_argument("fixes", type=Path)
    making.add_argument("folder", type=Path)
    making.add_argument("--copies", type=int, default=132)
    making.add_argument("--shuffled", action="store_true", help="rows in random order")
    jobs.add_parser("run").add_argument("words", nargs=argparse.REMAINDER)
    given = parser.parse_args()
    if given.job == "make":
        make(given.fixes, given.folder, given.copies, given.shuffled)
    else:
        run(given.words)


if __name__ == "__main__":
    main()
