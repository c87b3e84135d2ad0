"""Columns of short text as fixed-width bytes, so that no Python string is made for each row."""

from __future__ import annotations

import re
import unicodedata
from typing import Any, Literal

import numpy as np
import pandas as pd
from pandas.api.types import infer_dtype

from ...base.arrays import Array, run_starts
from ...base.errors import LimitError
from ...base.language import tr
from .number_signs import UNKNOWN, NumberSeparators

#: The most bytes that an id, a time or a coordinate may have.
MAX_WORD = 512
_WESTERN = {
    0xDC00 + byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(128, 256)
}


def decode(data: bytes) -> str:
    """Decode UTF-8, and read any byte that is not UTF-8 in the Western code page.

    Only ids hold such letters, and any reading keeps them apart so long as it is always the same.
    """
    try:
        return data.decode()
    except UnicodeDecodeError:
        return data.decode(errors="surrogateescape").translate(_WESTERN)


def characters(words: Array) -> Array:
    """Return the bytes of each word, padded with zeros, in the shape (rows, a multiple of 8)."""
    width = max(-(-words.dtype.itemsize // 8) * 8, 8)
    return np.ascontiguousarray(words, dtype=f"S{width}").view(np.uint8).reshape(len(words), width)


def keys_of(words: Array) -> Array:
    """Return a 64-bit key for each word, which is the same in every piece, file and process.

    Words of up to 8 bytes never share a key. Among a million longer ones, the chance that any two
    do is 3 in 100 million.
    """
    keys = np.zeros(len(words), dtype=np.uint64)
    for block in characters(words).view("<u8").T:
        used = block != 0
        if used.all():
            keys = _scramble(keys ^ block)
        elif used.any():
            keys[used] = _scramble(keys[used] ^ block[used])
    return keys


def codes_of(words: Array) -> Array:
    """Return a code from 0 for each word, by first appearance. Only equal words share one."""
    codes, letters = np.asarray(pd.factorize(keys_of(words))[0]), characters(words).view("<u8")
    # A long word can be made up to have the key of another, so the words themselves are compared.
    if letters.shape[1] > 1 and (letters.take(_row_of_each(codes)[codes], 0) != letters).any():
        return np.asarray(pd.factorize(words.astype(object))[0])
    return codes


def _row_of_each(codes: Array) -> Array:
    row = np.empty(codes.max(initial=-1) + 1, dtype=np.int64)
    row[codes] = np.arange(len(codes))
    return row


def factorized(values: Any) -> tuple[Array, Any]:
    """Return codes and values as `pd.factorize` does, but never take two spellings for one."""
    if not (values.dtype == object or isinstance(values.dtype, pd.StringDtype)):
        return pd.factorize(values)
    objects = np.asarray(values, dtype=object)
    if infer_dtype(objects, skipna=True) not in ("string", "bytes", "integer"):
        # To Python, 08:00+02:00 equals 06:00Z, and True equals 1. The first would stand for both.
        present, objects = ~pd.isna(objects), objects.copy()
        objects[present] = np.frompyfunc(_as_bytes, 1, 1)(objects[present])
    # Pandas compares a column of nothing but text only as far as a NUL.
    codes, found = pd.factorize(np.append(objects, [None]))
    return codes[:-1], found


def _scramble(bits: Array) -> Array:
    """Mix the bits one-to-one, so that each affects every other (SplitMix64's finaliser)."""
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        bits ^= bits >> np.uint64(shift)
        bits *= np.uint64(factor)
    bits ^= bits >> np.uint64(31)
    return bits


def distinct(values: Array) -> tuple[Array, Array]:
    """Return a code for each row of a column, and the trimmed text of each code. NULL is empty."""
    if values.dtype.kind == "S":
        codes, words = _distinct_words(values)
    else:
        codes, found = factorized(values)  # NULL has code -1, and so the last word
        words = np.append(_as_words(np.asarray(found)), b"")
    return codes, _trimmed(words)


def _distinct_words(words: Array) -> tuple[Array, Array]:
    # Files are sorted by time or by vehicle, so one of the two comes in long runs.
    blocks = characters(words).view("<u8").T
    if len(words) > 1000 and run_starts(*blocks[:, :1000]).mean() < 0.5:
        starts = np.flatnonzero(run_starts(*blocks))
        codes, found = _distinct_words(words[starts])
        return np.repeat(codes, np.diff(starts, append=len(words))), found
    codes = codes_of(words)
    return codes, words[_row_of_each(codes)]


def _as_words(values: Array) -> Array:
    if values.dtype.kind in "iuM":
        return values.astype("S")
    return words_of([_as_bytes(value) for value in values.tolist()])


def _as_bytes(value: object) -> bytes:
    if isinstance(value, bytes):
        return value
    if isinstance(value, (float, np.floating)) and float(value).is_integer():  # 7.0 is vehicle 7
        value = int(value)
    return str(value).encode(errors="replace")


def words_of(texts: list[bytes]) -> Array:
    """Return the texts as a fixed-width array, and refuse one that would make it enormous."""
    longest = max(texts, key=len, default=b"")
    if len(longest) > MAX_WORD:
        raise too_long(longest)
    return np.array(texts, dtype="S")


def too_long(word: bytes) -> LimitError:
    """Return the error for a value that is longer than `MAX_WORD`."""
    return LimitError(
        tr(
            'The value "{value}..." is too long for an id, a time or a coordinate: the limit is '
            "{limit} bytes. Check that the right columns are named, and that every quote is "
            "closed.",
            value=decode(word[:40]),
            limit=MAX_WORD,
        )
    )


def _trimmed(words: Array) -> Array:
    """Strip the words, and give accents, odd spaces and wide digits one spelling each."""
    letters = characters(words)
    lengths = np.count_nonzero(letters, axis=1)
    edges = np.minimum(letters[:, 0], letters[np.arange(len(words)), lengths - 1])
    odd = (edges <= ord(" ")) & (lengths > 0)
    if letters.max(initial=0) > 127:
        odd |= (letters > 127).any(axis=1)
    if odd.any():
        plain = [_normalized(word) for word in words[odd].tolist()]
        words = words.astype(f"S{max(words.itemsize, *map(len, plain))}")
        words[odd] = plain
        return words
    # `lengths` cannot give the width, since they do not count a NUL within a word.
    return words.astype(f"S{np.flatnonzero(letters.any(axis=0)).max(initial=0) + 1}")


def _normalized(word: bytes) -> bytes:
    # Folding what may be another code page's letters could make two ids one.
    text = decode(word)
    form: Literal["NFKC", "NFC"] = "NFKC" if text.encode() == word else "NFC"
    return unicodedata.normalize(form, text).replace("\xa0", " ").strip().encode()


def numbers_of(values: Array, signs: NumberSeparators = UNKNOWN) -> Array:
    """Return a column as floats, with NaN where it holds no number. Decimal commas are read too."""
    if values.dtype.kind in "fiu":
        return values.astype(float, copy=False)
    codes, words = distinct(values)
    texts = np.char.decode(words, errors="replace").astype(object)
    if signs.thousands:
        one_group = rf"^([-+]?[1-9]\d{{0,2}}){re.escape(signs.thousands)}(\d{{3}})$"
        texts = pd.Series(texts).str.replace(one_group, r"\1\2", regex=True).to_numpy(object)
    numbers = np.fromiter(map(_number, texts), float, len(texts))
    odd = np.isnan(numbers) & (words != b"")
    if odd.any():
        numbers[odd] = list(map(_number, _in_plain_notation(pd.Series(texts[odd], dtype=object))))
    floats: Array = numbers[codes]
    return floats


def _number(text: str) -> float:
    """Read one number. `pd.to_numeric` would round it in a way that depends on the others."""
    try:
        return np.nan if "_" in text else float(text)
    except ValueError:
        return np.nan


def _in_plain_notation(texts: pd.Series[Any]) -> pd.Series[Any]:
    """Rewrite numbers with a decimal point, an ASCII minus and no thousands separators."""
    for pattern, plain in (
        ("\u2212", "-"),
        (r"(?<=\d)[ '\u2019](?=\d{3})|\u00b0$", ""),
        (r",(?=\d{3}(?:,\d{3})*\.\d)|\.(?=\d{3}(?:\.\d{3})*,\d)", ""),
        # A sign that comes twice is no decimal sign.
        (r"^[-+]?\d{1,3}([,.])\d{3}(?:\1\d{3})+$", lambda found: found[0].replace(found[1], "")),
        (",", "."),
    ):
        texts = texts.str.replace(pattern, plain, regex=True)
    return texts
