"""Groups of vehicles, such as the lines of a timetable. A vehicle may be in several."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy import sparse

from ..base.arrays import Array
from ..base.errors import InputError, LimitError
from ..base.feedback import Feedback
from ..base.language import tr
from ..files.tables.byte_columns import decode
from ..paths.build import StoredPaths
from ..paths.paths import Paths

MAX_GROUPS = 20_000


@dataclass(frozen=True)
class Groups:
    """The groups that have a counted vehicle."""

    names: Array
    #: (groups, vehicles), with a 1 for each member.
    members: sparse.csr_matrix

    @classmethod
    def of(
        cls, paths: StoredPaths, keys: Array, starts: Array | None, feedback: Feedback
    ) -> Groups:
        """Put each counted vehicle in the groups of its rows. A trip is known by its start."""
        pairs = paths.tally.group_words.pairs()
        pairs = pairs[pairs["word"] != b""]
        vehicles = pd.DataFrame({"key": keys, "vehicle": np.arange(len(keys))})
        if starts is not None:
            pairs, vehicles = _by_trip(pairs, paths, feedback), vehicles.assign(start=starts)
        pairs = pairs.merge(vehicles)[["word", "vehicle"]].drop_duplicates()
        group, words = pd.factorize(pairs["word"].to_numpy(), sort=True)
        if len(words) > MAX_GROUPS:
            raise LimitError(
                tr("GROUP_FIELD has over {limit:,} groups. Choose another field.", limit=MAX_GROUPS)
            )
        if not len(words):
            raise InputError(tr("GROUP_FIELD is empty for every vehicle. Choose another field."))
        feedback.info(
            tr(
                "Groups: {count:,}. Vehicles in no group: {none:,}.",
                count=len(words),
                none=len(keys) - pairs["vehicle"].nunique(),
            )
        )
        members = (np.ones(len(group)), (group, pairs["vehicle"].to_numpy()))
        names = np.array([decode(word) for word in words], dtype=object)
        return cls(names, sparse.csr_matrix(members, (len(words), len(keys))))

    def of_vehicles(self, vehicles: Array) -> Groups:
        """Return the groups of these vehicles alone."""
        return replace(self, members=self.members[:, vehicles])

    def percent(self, flags: Array, weight: Array) -> Array:
        """Return the percent of each group that is flagged: by weight, if the group has any."""
        has_weight = self.members @ weight > 0
        shares = (
            self.members @ (flags * each) / (self.members @ each).clip(1)
            for each in (weight, np.ones(len(weight)))
        )
        return 100 * np.where(has_weight, *shares)


def _by_trip(pairs: pd.DataFrame, paths: StoredPaths, feedback: Feedback) -> pd.DataFrame:
    """Give each pair the `start` of the trip that its time lies in, and drop those in no trip."""
    trips = pd.concat(paths.store.map(_trips, feedback.muted())).sort_values("start")
    # pandas 1.3 cannot merge by time within unsigned keys.
    pairs, trips = (
        table.assign(id=table["key"].to_numpy().view(np.int64)) for table in (pairs, trips)
    )
    found = pd.merge_asof(
        pairs.sort_values("time"),
        trips.drop(columns="key"),
        left_on="time",
        right_on="start",
        by="id",
    )
    return found[found["time"] <= found["end"]][["key", "word", "start"]]


def _trips(paths: Paths) -> pd.DataFrame:
    start, end = paths.spans()
    return pd.DataFrame({"key": paths.keys, "start": start, "end": end})
