import numpy as np
import pandas as pd
import pytest

from rsu_plugin.api import InputError
from rsu_plugin.geo.layer import Layer


def field(*values):
    return Layer("poles", pd.DataFrame({"n": pd.Series(values, dtype=object)}))


@pytest.mark.parametrize(
    ("values", "right"),
    [
        (["5.100", "2.5"], [5.1, 2.5]),
        (["5.100", "2,5"], [5100, 2.5]),
        (["5,100", "0.125"], [5100, 0.125]),
        (["5,100", "1234,567"], [5.1, 1234.567]),
        (["5.100", "1.200.000"], [5100, 1_200_000]),
        (["5,100", "1.200,50"], [5.1, 1200.5]),
        (["5 100", "5\u202f100,5", "5'100", "1,00,000"], [5100, 5100.5, 5100, 100_000]),
        (["\u22122", " 1e3 ", ",5", "", None], [-2, 1000, 0.5, np.nan, np.nan]),
        ([5.125, 7, np.int32(3)], [5.125, 7, 3]),
    ],
)
def test_numbers_go_by_what_the_column_shows(values, right):
    assert field(*values).numbers("n").tolist() == pytest.approx(right, nan_ok=True)


@pytest.mark.parametrize(
    "values",
    [["5.100"], ["950", "5,100"], [*map(str, range(300)), "5.100"], ["1.5", "2,5", "5.100"]],
)
def test_a_number_with_two_readings_is_a_question(values):
    with pytest.raises(InputError, match=r'"5[.,]100", which may be 5100 or 5\.1\.'):
        field(*values).numbers("n")


@pytest.mark.parametrize("value", ["1.2.3", "12,34,5", "5 10", "12 km", "nan", "1e999", np.inf])
def test_what_is_no_number_is_refused(value):
    with pytest.raises(InputError, match="not a plain number"):
        field("1", value).numbers("n")


def test_a_limit_can_leave_one_reading():
    assert field("402.336", "300").numbers("n", most=50_000).tolist() == [402.336, 300]


@pytest.mark.parametrize(("text", "right"), [("5.100", 5100), ("5,100", 5100), ("6.000", 6000)])
def test_a_count_is_whole_and_the_log_says_so(log, text, right):
    assert field(text, "850").counts("n", log.feedback).tolist() == [right, 850]
    assert log.warned(f"read as {right}")


def test_counts_that_are_whole_either_way_are_a_question(log):
    with pytest.raises(InputError, match="may be 60000 or 60"):
        field("60.000", "8.000").counts("n", log.feedback)
