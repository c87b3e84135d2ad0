"""The direction of a count, from degrees or from words such as N, NB and northbound."""

from __future__ import annotations

import re
from typing import NamedTuple

from ...base.written_numbers import number_of
from ...files.tables.headers import plain

_COMPASS = "n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw".split()  # noqa: SIM905
#: O is left out: it is east in German, and west in Portuguese.
_LETTERS = {
    "north|norden|norte|nord": "n",
    "south|sueden|suden|sued|sud|sul|sur": "s",
    "oeste|ouest|ovest|westen|west": "w",
    "east|osten|ost|leste|este|est": "e",
}
#: The words for all the directions or lanes together.
ALL_PARTS = (
    "both",
    "bothways",
    "bothdirections",
    "twoway",
    "2way",
    "all",
    "total",
    "combined",
    "alle",
    "beide",
    "ambos",
)
#: The degrees by which a road may differ from a number, and from a word. A word is rough.
_NUMBER_SLACK, _WORD_SLACK = 50.0, 75.0


class Bearing(NamedTuple):
    """Degrees from north, by how many a road may differ, and whether both ways were counted."""

    degrees: float
    slack: float
    is_both: bool


BOTH_WAYS = Bearing(0, 180, True)


def bearing_of(text: str) -> Bearing | None:
    """Read one value in lower case, or return None if it is no direction."""
    number = number_of(text.rstrip("\u00b0 "), ".,")
    if -180 <= number <= 360:
        return Bearing(number, _NUMBER_SLACK, False)
    letters = plain(text)
    if letters in ("", "b", *ALL_PARTS):
        return BOTH_WAYS
    for words, letter in _LETTERS.items():
        letters = re.sub(words, letter, letters)
    letters = re.sub("bound|wards?|bd?", "", letters)
    if letters in ("ns", "sn", "ew", "we"):
        return Bearing(22.5 * _COMPASS.index(letters[0]), _WORD_SLACK, True)
    return (
        Bearing(22.5 * _COMPASS.index(letters), _WORD_SLACK, False) if letters in _COMPASS else None
    )
