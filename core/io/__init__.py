"""The only code that knows a file format or a foreign unit."""

from functools import partial

from ..moved import submodule

__getattr__ = partial(submodule, __name__)
