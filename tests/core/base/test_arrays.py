import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from rsu_plugin.base.arrays import ranges


@given(st.lists(st.tuples(st.integers(-(2**31), 2**31 - 1), st.integers(0, 3))))
def test_ranges_are_laid_end_to_end_even_if_empty_or_past_32_bits(pairs):
    starts, lengths = np.array(pairs, dtype=np.int32).reshape(-1, 2).T
    expected = [start + place for start, length in pairs for place in range(length)]
    assert ranges(starts, lengths).tolist() == expected
