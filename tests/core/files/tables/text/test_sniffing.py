import random

import pytest

from rsu_plugin.files.tables.text.dialect import best_dialect
from rsu_plugin.files.tables.text.sniffing import obvious_dialect

KINDS = (
    ("7", "007", "120"), ("12.5", "-0.125", "3"), ("12,5", "41,925", "3"), ("1.234", "1.234,5"), ("bus 7", "Müller", ""),
    ("2026-03-14 13:05:00", "2026-03-14T13:05:00.5Z"), ("14/03/2026",), ('"a"', '"7"', '""'), ("", " 5 ", "NA"),
)  # fmt: skip
ODD = ('"a,b"', '"open', 'a"b', "1;2;3;4;5", "1|2", "1\t2", "POINT (1 2)", "\0", "lon", "\xa0", "a b", "[[1,2],[3,4]]", '"a""b"')  # fmt: skip
NAMES = (
    "vehicle",
    "time",
    "lon",
    "lat",
    "x (m)",
    "#id",
    '"speed"',
    "",
    "note, long",
    "2020",
    "a;b",
)


def table(chance):
    delimiter = chance.choice([",", ";", "\t", "|", " ", ", ", "  "])
    kinds = chance.choices(KINDS, k=chance.randint(2, 6))
    rows = [[chance.choice(kind) for kind in kinds] for _ in range(chance.choice([1, 2, 5, 30]))]
    if chance.random() < 0.7:
        rows.insert(0, chance.choices(NAMES, k=len(kinds) + chance.choice([0, 0, 0, 1, -1])))
    if chance.random() < 0.3:
        chance.choice(rows)[-1] = chance.choice(ODD)
    if chance.random() < 0.2:
        rows.insert(chance.randrange(len(rows)), chance.choice([[], ["Title"], [*rows[-1], "1"]]))
    return [delimiter.join(row) for row in rows] + [""] * chance.randrange(3)


@pytest.mark.parametrize("seed", range(2))
def test_a_layout_that_is_obvious_is_the_one_that_weighing_all_would_give(seed):
    chance, obvious = random.Random(seed), 0
    for _ in range(500):
        lines = table(chance)
        if dialect := obvious_dialect(lines):
            obvious += 1
            assert dialect == best_dialect("a.csv", lines), lines
    assert 50 < obvious < 450
