"""Makes this machine behave as users' do. TIRKIT_OTHER_PLATFORMS=1 turns it on for a test run."""

import sys
from functools import wraps

import numpy as np
from osgeo import gdal

_MAKERS = ("array", "asarray", "arange", "full", "indices", "zeros", "ones", "empty")


def _is_wide(value):
    """Whether an argument would make the result 64 bits wide on Windows too."""
    if isinstance(value, (list, tuple, range)):
        return any(map(_is_wide, value[:50]))
    is_typed = value is np.int64 or getattr(value, "dtype", None) == np.int64
    return is_typed or (isinstance(value, int) and abs(value) >= 2**31)


def _narrow(maker):
    @wraps(maker)
    def make(*values, **named):
        made = maker(*values, **named)
        if getattr(made, "dtype", None) != np.int64:
            return made
        is_ours = sys._getframe(1).f_globals.get("__name__", "").startswith("tirkit")
        return (
            made.astype(np.int32) if is_ours and not _is_wide([*values, *named.values()]) else made
        )

    return make


def imitate():
    """NumPy 1 on Windows, whose default integer has 32 bits; and macOS's GDAL 3.3."""
    for name in _MAKERS:
        setattr(np, name, _narrow(getattr(np, name)))
    del gdal.GetThreadLocalConfigOption, gdal.SetThreadLocalConfigOption
