"""One small set of fixes, and a way to see exactly what the reader makes of a file."""

import pandas as pd
import toys

from rsu_plugin.api import InputError, Traces
from rsu_plugin.fixes.decoding import Tally, gathered
from rsu_plugin.fixes.reader import Reader

#: 2026-03-14 13:05:00 UTC: the day is past 12 and the hour past noon.
NOON = 1_773_493_500
CLEAN = [
    ("007", NOON, 12.5, 41.9),
    ("007", NOON + 30, 12.5021, 41.9011),
    ("7", NOON + 5, 12.48, 41.88),
    ("7", NOON + 65, 12.4833, 41.88),
    ("9100000000000000001", NOON, 12.51, 41.91),
    ("9100000000000000002", NOON, 12.51, 41.91),
    ("Müller", NOON + 9, 12.52, 41.92),
    ("NA", NOON + 10, 12.53, 41.93),
]


def frame(time_format="%Y-%m-%dT%H:%M:%SZ", rows=CLEAN):
    table = pd.DataFrame(rows, columns=["vehicle", "time", "lon", "lat"])
    stamps = pd.to_datetime(table["time"], unit="s", utc=True)
    return table.assign(time=stamps.dt.strftime(time_format) if time_format else stamps)


def text(**options):
    return frame().to_csv(**{"index": False, **options})


class Reading:
    """The fixes as sorted (id, time, x, y), the tally, the CRS and the log."""

    def __init__(self, path, **settings):
        self.log, self.tally, parts = toys.Log(), Tally(), []
        reader = Reader(Traces(path, **settings), self.log.feedback, keep_names=True)
        for job in reader.jobs():
            fixes, tally = job.run()
            self.tally.add(tally)
            parts += zip(*(column.tolist() for column in fixes.columns))
        self.fixes = sorted(
            (self.tally.names[key].decode(), round(time, 3), round(x, 6), round(y, 6))
            for key, time, x, y in parts
        )
        self.crs, self.skipped = reader.crs, dict(+self.tally.skipped)
        assert self.tally.read == len(self.fixes) + sum(self.skipped.values())


def read(folder, content, name="fixes.csv", **settings):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return Reading(path, **settings)


def outcome(path, **settings):
    """All that the reader gives, unrounded and in its order; or else its error."""
    log = toys.Log()
    try:
        reader = Reader(Traces(path, **settings), log.feedback, keep_names=True)
        fixes, tally = gathered(job.run() for job in reader.jobs())
    except InputError as error:
        return str(error)
    name = {key: word.decode() for key, word in tally.names.items()}
    pairs = tally.weight_words.pairs().to_numpy() if reader.weighing else []
    return {
        "fixes": [(name[key], *rest) for key, *rest in zip(*(it.tolist() for it in fixes.columns))],
        "weights": {(name[key], word.decode()) for key, word in pairs},
        "skipped": dict(+tally.skipped),
        "rest": (tally.read, tally.offsets, reader.crs, log.text),
    }
