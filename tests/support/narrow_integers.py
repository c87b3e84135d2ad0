"""Numpy as it is on Windows before 2.0, where an integer has 32 bits unless it is told otherwise.

The core's modules get a stand-in for `np`. Methods of an array, such as `flags.cumsum()` and
`astype(int)`, cannot be reached that way, and keep their 64 bits.
"""

import importlib
import pkgutil
from functools import cache

import numpy as np

import rsu_plugin

#: The functions that choose a type: where they take `dtype`, and the arguments that they go by.
_CHOOSERS = {
    "arange": (3, slice(3)),
    "array": (1, slice(1)),
    "asarray": (1, slice(1)),
    "ascontiguousarray": (1, slice(1)),
    "full": (2, slice(1, 2)),
    "repeat": (None, slice(1)),
    "tile": (None, slice(1)),
    "where": (None, slice(1, 3)),
    "select": (None, slice(1, 3)),
    "append": (None, slice(2)),
    "concatenate": (None, slice(1)),
    "column_stack": (None, slice(1)),
    "stack": (None, slice(1)),
    "sum": (2, slice(1)),
    "prod": (2, slice(1)),
    "cumsum": (2, slice(1)),
    "cumprod": (2, slice(1)),
    "zeros": (1, slice(0)),
    "ones": (1, slice(0)),
    "empty": (1, slice(0)),
    "fromiter": (1, slice(0)),
}


def _is_narrow(value):
    """Whether 32 bits hold it by its type, or, for Python's own numbers, by its size."""
    if isinstance(value, (list, tuple, range)):
        return all(map(_is_narrow, value))
    if isinstance(value, int):
        return -(2**31) <= value < 2**31
    return isinstance(getattr(value, "dtype", None), np.dtype) and np.can_cast(value.dtype, "i4")


def _narrowing(function, dtype_at, deciding):
    def call(*given, **options):
        result = function(*given, **options)
        if getattr(result, "dtype", None) != np.int64 or "out" in options:
            return result
        placed = dtype_at is not None and len(given) > dtype_at
        dtype = given[dtype_at] if placed else options.get("dtype")
        by_default = dtype is None and given[deciding] and _is_narrow(given[deciding])
        return result.astype(np.int32) if dtype is int or by_default else result

    return call


class _Numpy:
    int_ = np.int32

    def __getattr__(self, name):
        found = getattr(np, name)
        setattr(self, name, _narrowing(found, *_CHOOSERS[name]) if name in _CHOOSERS else found)
        return getattr(self, name)


NUMPY = _Numpy()


@cache
def _modules():
    names = (it.name for it in pkgutil.walk_packages(rsu_plugin.__path__, "rsu_plugin."))
    return [it for it in map(importlib.import_module, names) if getattr(it, "np", None) is np]


def narrow(monkeypatch):
    """Give the core 32-bit default integers, until `monkeypatch` is undone."""
    for module in _modules():
        monkeypatch.setattr(module, "np", NUMPY)
