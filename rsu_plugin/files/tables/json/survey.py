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
#: An array of no more plain values has a column for each.
_SHORT = 4


def last_key(path: KeyPath) -> str:
    """A field's own name. MongoDB's wrappers, such as `$date`, are no names."""
    return next((key for key in path[::-1] if isinstance(key, str) and key[:1] != "$"), "")


def is_named(path: KeyPath, role: str) -> bool:
    """Whether a field may have this role. Looser than the guessing, which has the last word."""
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
    """Records of one kind. Each mapping has the values that are not null, by path."""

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
        """Look through the records."""
        self._look(self.records, ())

    def named(self, role: str) -> list[KeyPath]:
        """The plain fields that may have this role."""
        return [path for path in self.plain if is_named(path, role)]

    @cached_property
    def pair_lists(self) -> list[KeyPath]:
        """Arrays of positions."""
        return [path for path, values in self.arrays.items() if _holds_positions(values)]

    @cached_property
    def positions(self) -> list[KeyPath]:
        """The fields that hold a position, or half of one."""
        axes = self.named("y") if self.named("x") else []
        written = [path for path, values in self.plain.items() if WKT.match(str(values[0]))]
        return [*self.geometries, *axes, *written, *self.pair_lists]

    def chains(self) -> Iterator[tuple[RecordLevel, ...]]:
        """Every way down from here, also that which stops here."""
        # Lone features among collections are found with those in the collections.
        collected = [level for level in self.inner if level.step == Step(("features",))]
        is_feature = ("geometry",) in self.geometries
        if not (is_feature and collected):
            yield (self,)
        # A safety message's lists are its past, and a feature's are its attributes.
        is_message = any("coreData" in path for path in self.plain)
        for level in collected if is_feature or is_message else self.inner:
            yield from ((self, *rest) for rest in level.chains())

    def merit(self) -> tuple[bool, bool, int]:
        """Timed positions beat others, which beat the two ends of a trip; then the more."""
        own = [path for path in self.positions if not _TRIP_END.search(str(path))]
        timed = self.named("time") or any(is_named(path, "time") for path in self.arrays)
        return bool(own), bool(own and timed), len(self.records)

    def may_hold_positions(self) -> bool:
        """Whether two fields hold varied fractions or large numbers, under whatever names."""
        heads = ({str(it) for it in values[:SAMPLE_ROWS]} for values in self.plain.values())
        number = re.compile(r"-?\d+\.\d+|-?\d{5,9}")
        return sum(len(it) > 1 and any(map(number.fullmatch, it)) for it in heads) > 1

    def _look(self, values: Values, path: KeyPath) -> None:
        if self.depth + len(path) > MAX_DEPTH or len(self.plain) + len(self.inner) > MAX_COLUMNS:
            raise past_limits(self.name)
        types = set(map(type, values))
        if types - {dict, list, tuple, type(None)} and path:
            self.plain[path] = [it for it in values if isinstance(it, (str, int, float))]
        if tuple in types:
            firsts = [_first(it) for it in values if isinstance(it, tuple)]
            if any(it[-1].positions for it in RecordLevel(self.name, firsts).chains()):
                self.later.append(path)
        if dict in types:
            self._look_in_objects([it for it in values if isinstance(it, dict)], path)
        if list in types:
            self._look_in_arrays([it for it in values if isinstance(it, list)], path)

    def _look_in_objects(self, objects: list[dict[str, object]], path: KeyPath) -> None:
        if any(map(is_geometry, objects[:SAMPLE_ROWS])):
            self.geometries[path] = list(objects)
            if path:
                return
        members: defaultdict[str, Values] = defaultdict(list)
        for key, value in chain.from_iterable(it.items() for it in objects):
            members[key].append(value)
        if _is_keyed(members):
            self._descend(Step(path, Holds.KEYED))
            return
        if _is_columns(members):
            self._descend(Step(path, Holds.COLUMNS))
            members = defaultdict(
                list, {key: it for key, it in members.items() if _is_plain(it[0])}
            )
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
                self._look([it[at] for it in arrays if at < len(it)], (*path, at))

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
    return max((len(it[0]) for it in arrays if it and isinstance(it[0], list)), default=0)


def _holds_positions(arrays: Values) -> bool:
    """Whether the arrays start with what may be a longitude and a latitude."""
    firsts = [_first(it) for it in arrays[:SAMPLE_ROWS] if it]
    return bool(firsts) and all(
        isinstance(it, list)
        and 2 <= len(it) <= _SHORT
        and all(isinstance(number, (int, float)) and abs(number) <= 180 for number in it[:2])
        for it in firsts
    )


def _is_keyed(members: dict[str, Values]) -> bool:
    """Whether the keys are data, such as vehicles' ids, and not names of fields."""
    firsts = [values[0] for values in members.values()]
    if not firsts or any(map(_is_plain, firsts)):
        return False
    if all(re.search(r"\d", key) for key in members):
        return True
    items = [_first(it) for it in firsts if it]
    fields = {frozenset(it) if isinstance(it, dict) else None for it in items}
    lists = dict not in set(map(type, firsts))
    return lists and len(items) > 1 and len(fields) == 1 and None not in fields


def _is_column(value: object) -> bool:
    numbered = isinstance(value, dict) and all(key.isdigit() for key in value)
    return (numbered or isinstance(value, list)) and bool(value) and _is_plain(_first(value))


def _is_columns(members: dict[str, Values]) -> bool:
    """Whether longitudes and latitudes are each an array."""
    columns = [(key.removesuffix("s"),) for key, it in members.items() if _is_column(it[0])]
    return all(any(is_named(path, axis) for path in columns) for axis in "xy")
