import zlib

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from rsu_plugin.files.writing.sparse_deflate import compress

SIZE = 128 * 128


def checked_by_zlib(words):
    """The compressed bytes of {place: word}, once zlib has given back every block."""
    place = np.array(sorted(words), dtype=np.int64)
    word = np.array([words[it] for it in place.tolist()], dtype=np.uint32)
    whole = np.zeros((place[-1] // SIZE + 1, SIZE), dtype="<u4")
    whole.ravel()[place] = word
    blocks, sizes, data = compress(place, word, SIZE)
    assert blocks.tolist() == sorted({it // SIZE for it in words})
    for block, stream in zip(blocks, np.split(data, np.cumsum(sizes)[:-1])):
        reader = zlib.decompressobj()
        assert reader.decompress(stream.tobytes()) == whole[block].tobytes()
        assert (reader.eof, reader.unused_data) == (True, b"")
    return len(data)


near_an_edge = st.builds(
    lambda half, by: half * SIZE // 2 + by, st.integers(1, 6), st.integers(-3, 3)
)
any_word = st.one_of(st.sampled_from([0, 1, 2**24, 2**32 - 1]), st.integers(0, 2**32 - 1))


@given(st.dictionaries(st.one_of(st.integers(0, 4 * SIZE), near_an_edge), any_word, min_size=1))
def test_zlib_gives_back_any_words(words):
    checked_by_zlib(words)


def test_zlib_gives_back_gaps_of_every_remainder_and_copies_from_every_reach():
    # 129 words are two of the longest copies; and the furthest copy is from 8,192 words back.
    gaps = [*range(300), *range(300, 8190, 97), 8190, 8191, 8192, 8193, SIZE - 2]
    checked_by_zlib(dict.fromkeys(np.cumsum(np.add(gaps, 1)).tolist(), 0x3F800000))
    checked_by_zlib({k * SIZE + at: 7 for k, gap in enumerate(gaps) for at in (0, gap + 1)})


def test_zlib_gives_back_full_blocks_of_noise_and_of_the_highest_bytes():
    noise = np.random.default_rng(0).integers(0, 2**32, SIZE, dtype=np.int64).tolist()
    checked_by_zlib(dict(enumerate(noise + [2**32 - 1] * SIZE)))


def test_scattered_shares_take_no_more_room_than_by_zlib_at_the_same_level():
    random = np.random.default_rng(0)
    block = np.where(random.random(SIZE) < 0.03, random.geometric(0.4, SIZE) / 300, 0).astype("<f4")
    words = {place: int(block.view("<u4")[place]) for place in np.flatnonzero(block).tolist()}
    assert checked_by_zlib(words) <= len(zlib.compress(block.tobytes(), 1))
