import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from rsu_plugin.paths.store.packing import pack, unpack

RANDOM = np.random.default_rng(0)
LONGITUDES, SECONDS = RANDOM.uniform(12.3, 12.6, 2000), RANDOM.uniform(0, 2.6e6, 2000) + 1.77e9


def packed_size(column):
    data, layout = pack(column)
    back = unpack(data, layout)
    assert (back.dtype, back.tobytes()) == (column.dtype, column.tobytes())
    return len(data)


@given(arrays(st.sampled_from(["f8", "u8", "i8", "?"]), st.integers(0, 300)))
@example(np.array([0.5, -0.0] + [2.0**56 / 10] * 15))
def test_any_column_comes_back_bit_for_bit_and_is_no_larger(column):
    assert packed_size(column) <= column.nbytes


@given(st.lists(st.floats(), max_size=5), st.integers(0, 12))
def test_wild_values_among_decimals_come_back(wild, decimals):
    column = (LONGITUDES - 12.45).round(decimals)
    column[: len(wild)] = wild
    packed_size(column)


@pytest.mark.parametrize(
    ("column", "width"),
    [
        (LONGITUDES.round(6), 3),  # 300,000 values
        (LONGITUDES, 6),  # 0.3 in steps of 2 ** -49
        (SECONDS.round(), 3),
        (SECONDS.round(3), 4),
        (SECONDS, 6),  # 2.6 million in steps of 2 ** -22
    ],
)
def test_a_value_takes_the_bytes_that_its_range_needs_even_beside_a_wild_one(column, width):
    assert packed_size(column) == width * len(column)
    assert packed_size(np.append(column, -170)) == width * (len(column) + 1) + 16
