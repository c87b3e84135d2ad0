"""Traffic: the visits of all the counted vehicles, wherever they are kept."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, ClassVar, Protocol

from ..base.arrays import Array
from .visits import Answer, Visits


class Traffic(Protocol):
    """The interface of every kind of traffic. Only `gathered` moves the visits.

    A question is a function of some vehicles' `Visits`, such as `Visits.gains`. It may run on
    another machine, so it must not be a lambda or an inner function.
    """

    #: How many zones one question should be about. With more, a cancel waits too long.
    zones_at_once: ClassVar[int]

    @property
    def vehicles(self) -> int:
        """The number of vehicles."""

    @property
    def total(self) -> int:
        """The total weight of the vehicles."""

    @property
    def is_weighted(self) -> bool:
        """Whether the vehicles have weights."""

    @property
    def density(self) -> Array:
        """`M`: the weight of the distinct vehicles of each zone."""

    def summed(self, question: Callable[..., Answer], *arguments: object) -> Answer:
        """Answer a question whose answers for groups of vehicles add up."""

    def per_vehicle(self, question: Callable[..., Array], *arguments: object) -> Array:
        """Answer a question that gives one value for each vehicle."""

    def weighted(self, weight: Array | None) -> Traffic:
        """Give each vehicle a whole number as its weight. With None, each counts once."""

    def of_vehicles(self, vehicles: Array) -> Traffic:
        """Keep these vehicles, which are in ascending order and may repeat."""

    def without(self, zones: Sequence[int]) -> Traffic:
        """Keep the vehicles that visit none of these zones."""

    def index(self, check: Callable[[], object]) -> None:
        """Get ready for questions, as the first one otherwise does. `check` may raise to stop."""

    def gathered(self) -> Visits:
        """Return all the visits in this machine's memory, for a search that follows vehicles."""
