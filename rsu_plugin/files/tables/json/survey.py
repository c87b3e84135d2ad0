"""Which fields the first documents have, and in which of their lists the positions are."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain

from ..headers import NAMES, WKT, rank
from ..table import SAMPLE_ROWS
from ..text.dialect import MAX_COLUMNS
from .cursor import MAX_DEPTH, past_limits
from .geometry import is_geometry
from .layout import Holds, Step
from .values import KeyPath, Values

_TIME = re.compile(r"(?i:time(?!_?zone)|date(?!d))|(_at|[a-z]At|_ts|^tst)$")
_AXES = {
    "x": re.compile(r"(^|_)(lon|lng|long)(_|e\d|$)|longitude"),
    "y": re.compile(r"(^|_)lat(_|e\d|$)|latitude"),
}
_TRIP_END = re.compile(
    r"start|end|origin|destination|pick_?up|drop_?off|cent[er]|bound|bbox", re.IGNORECASE
)
#: The most plain values that an array may have, for each to become a column.
_SHORT = 4


def last_key(path: KeyPath) -> str:
    """Return a field's own name. MongoDB's wrappers, such as `$date`, do not count as names."""
    return next((key for key in path[::-1] if isinstance(key, str) and key[:1] != "$"), "")


def is_named(path: KeyPath, role: str) -> bool:
    """Tell whether a field's name may mean this role. The stricter column guessing decides."""
    name = last_key(path)
    if rank(name, NAMES[role]) is not None:
        return True
    if role == "id":
        return rank("".join(map(str, path[-2:])), NAMES[role]) is not None
    if role == "time":
        return bool(_TIME.search(name))
    return bool(_AXES[role].search(re.sub("(?<=[a-z])(?=[A-Z])", "_", name).lower()))


@dataclass
class RecordLevel:
    """The records at one level of nesting. Each mapping has their non-null values by path."""

    name: str
    records: Values
    depth: int = 0
    step: Step | None = None
    plain: dict[KeyPath, Values] = field(default_factory=dict)
    geometries: dict[KeyPath, Values] = field(default_factory=dict)
    #: Arrays that hold no objects.
    arrays: dict[KeyPath, Values] = field(default_factory=dict)
    inner: list[RecordLevel] = field(default_factory=list)
    #: Lists with positions that come in other batches.
    later: list[KeyPath] = field(default_factory=list)

    def __post_init__(self) -> None:
        """Sort the fields of the records by kind, and find the levels inside them."""
        self._look(self.records, ())

    def named(self, role: str) -> list[KeyPath]:
        """Return the plain fields whose names may mean this role."""
        return [path for path in self.plain if is_named(path, role)]

    @cached_property
    def pair_lists(self) -> list[KeyPath]:
        """The fields that hold arrays of positions."""
        return [path for path, values in self.arrays.items() if _holds_positions(values)]

    @cached_property
    def positions(self) -> list[KeyPath]:
        """The fields that hold a position, or half of one."""
        axes = self.named("y") if self.named("x") else []
        written = [path for path, values in self.plain.items() if WKT.match(str(values[0]))]
        return [*self.geometries, *axes, *written, *self.pair_lists]

    def chains(self) -> Iterator[tuple[RecordLevel, ...]]:
        """Yield every chain of levels from this one down, also the chain of this one alone."""
        # Lone features among collections are found with those in the collections.
        collected = [level for level in self.inner if level.step == Step(("features",))]
        is_feature = ("geometry",) in self.geometries
        if not (is_feature and collected):
            yield (self,)
        # A safety message's lists are its past, and a feature's are its attributes.
        is_message = any("coreData" in path for path in self.plain)
        for level in collected if is_feature or is_message else self.inner:
            yield from ((self, *rest) for rest in level.chains())

    def score(self) -> tuple[bool, bool, int]:
        """Rank the level: timed positions, then others, then trip ends; then by its size."""
        own = [path for path in self.positions if not _TRIP_END.search(str(path))]
        timed = self.named("time") or any(is_named(path, "time") for path in self.arrays)
        return bool(own), bool(own and timed), len(self.records)

    def may_hold_positions(self) -> bool:
        """Tell whether two fields hold varied fractions or large numbers, under any names."""
        heads = ({str(value) for value in values[:SAMPLE_ROWS]} for values in self.plain.values())
        number = re.compile(r"-?\d+\.\d+|-?\d{5,9}")
        return sum(len(head) > 1 and any(map(number.fullmatch, head)) for head in heads) > 1

    def _look(self, values: Values, path: KeyPath) -> None:
        if self.depth + len(path) > MAX_DEPTH or len(self.plain) + len(self.inner) > MAX_COLUMNS:
            raise past_limits(self.name)
        types = set(map(type, values))
        if types - {dict, list, tuple, type(None)} and path:
            self.plain[path] = [value for value in values if isinstance(value, (str, int, float))]
        if tuple in types:
            firsts = [_first(value) for value in values if isinstance(value, tuple)]
            if any(levels[-1].positions for levels in RecordLevel(self.name, firsts).chains()):
                self.later.append(path)
        if dict in types:
            self._look_in_objects([value for value in values if isinstance(value, dict)], path)
        if list in types:
            self._look_in_arrays([value for value in values if isinstance(value, list)], path)

    def _look_in_objects(self, objects: list[dict[str, object]], path: KeyPath) -> None:
        if any(map(is_geometry, objects[:SAMPLE_ROWS])):
            self.geometries[path] = list(objects)
            if path:
                return
        members: defaultdict[str, Values] = defaultdict(list)
        for key, value in chain.from_iterable(record.items() for record in objects):
            members[key].append(value)
        if _is_keyed(members):
            self._descend(Step(path, Holds.KEYED))
            return
        if _is_columns(members):
            self._descend(Step(path, Holds.COLUMNS))
            plain = {key: values for key, values in members.items() if _is_plain(values[0])}
            members = defaultdict(list, plain)
        for key, values in members.items():
            if not (path in self.geometries and key in ("type", "coordinates", "geometries")):
                self._look(values, (*path, key))

    def _look_in_arrays(self, arrays: list[Values], path: KeyPath) -> None:
        types = set(map(type, chain.from_iterable(arrays)))
        if path and dict in types:
            self._descend(Step(path))
            return
        longest = max(map(len, arrays))
        if path:
            self.arrays[path] = list(arrays)
        if path and list in types:
            if not _holds_positions(list(arrays)) or _width(arrays) > 2:
                self._descend(Step(path))
        elif not path or (longest <= _SHORT and not is_named(path, "time")):
            for at in range(longest):
                self._look([array[at] for array in arrays if at < len(array)], (*path, at))

    def _descend(self, step: Step) -> None:
        records = list(chain.from_iterable(filter(None, step.open(self.records))))
        self.inner.append(RecordLevel(self.name, records, self.depth + len(step.path) + 1, step))


def _is_plain(value: object) -> bool:
    return not isinstance(value, (dict, list, tuple))


def _first(container: object) -> object:
    if isinstance(container, dict):
        return next(iter(container.values()), None)
    return container[0] if isinstance(container, (list, tuple)) and container else None


def _width(arrays: list[Values]) -> int:
    return max((len(row[0]) for row in arrays if row and isinstance(row[0], list)), default=0)


def _holds_positions(arrays: Values) -> bool:
    """Tell whether the arrays start with what may be a longitude and a latitude."""
    firsts = [_first(array) for array in arrays[:SAMPLE_ROWS] if array]
    return bool(firsts) and all(
        isinstance(first, list)
        and 2 <= len(first) <= _SHORT
        and all(isinstance(number, (int, float)) and abs(number) <= 180 for number in first[:2])
        for first in firsts
    )


def _is_keyed(members: dict[str, Values]) -> bool:
    """Tell whether the keys are data, such as vehicles' ids, and not names of fields."""
    firsts = [values[0] for values in members.values()]
    if not firsts or any(map(_is_plain, firsts)):
        return False
    if all(re.search(r"\d", key) for key in members):
        return True
    items = [_first(first) for first in firsts if first]
    fields = {frozenset(item) if isinstance(item, dict) else None for item in items}
    lists = dict not in set(map(type, firsts))
    return lists and len(items) > 1 and len(fields) == 1 and None not in fields


def _is_column(value: object) -> bool:
    numbered = isinstance(value, dict) and all(key.isdigit() for key in value)
    return (numbered or isinstance(value, list)) and bool(value) and _is_plain(_first(value))


def _is_columns(members: dict[str, Values]) -> bool:
    """Tell whether the longitudes and the latitudes are each an array."""
    columns = [(key.removesuffix("s"),) for key in members if _is_column(members[key][0])]
    return all(any(is_named(path, axis) for path in columns) for axis in "xy")
