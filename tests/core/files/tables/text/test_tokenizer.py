"""Our own cutting of text, against Python's."""

import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rsu_plugin.files.tables.number_signs import NumberSeparators
from rsu_plugin.files.tables.table import Read
from rsu_plugin.files.tables.text.dialect import Dialect
from rsu_plugin.files.tables.text.tokenizer import parse_block


def parse(content, kind, width, delimiter=","):
    rows = parse_block(
        content.encode(),
        Dialect(delimiter, [NumberSeparators()] * width, [""] * width, 0, 0, []),
        dict.fromkeys(range(width), kind),
    )
    return [rows.values[at].tolist() for at in range(width)]


word = st.text('abé,;" \n', max_size=20).map(str.strip)


@given(
    st.lists(st.tuples(word, word, word), min_size=1),
    st.sampled_from(",;\t"),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    st.sampled_from(["\n", "\r\n"]),
)
def test_what_the_csv_module_writes_comes_back(rows, delimiter, quoting, line_end):
    csv.writer(
        text := io.StringIO(), delimiter=delimiter, quoting=quoting, lineterminator=line_end
    ).writerows(rows)
    assert parse(text.getvalue(), Read.WORD, 3, delimiter) == [
        [value.encode() for value in column] for column in zip(*rows)
    ]


@given(st.lists(st.from_regex(r"-?[0-9]{1,8}(\.[0-9]{0,7})?", fullmatch=True), min_size=1))
def test_decimals_of_up_to_15_digits_equal_pythons_to_the_last_bit(numbers):
    assert parse("\n".join(numbers), Read.NUMBER, 1) == [list(map(float, numbers))]


@given(
    st.lists(
        st.from_regex(r"[-+]?[0-9]{0,26}\.?[0-9]{1,26}(e-?[0-9])?", fullmatch=True), min_size=1
    )
)
def test_any_other_number_is_within_rounding(numbers):
    assert parse("\n".join(numbers), Read.NUMBER, 1)[0] == pytest.approx(
        list(map(float, numbers)), rel=1e-14, abs=1e-7
    )


@pytest.mark.parametrize("value", ["", "-", ".", "1.2.3", "12a.5", "1:5", "4/2", "--1", "1-"])
def test_what_is_no_number_is_not_read_as_one(value):
    assert str(parse(f"12.5,1\n{value},1\n", Read.NUMBER, 2)[0]) == "[12.5, nan]"
