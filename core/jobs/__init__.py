"""Whole tasks from files to files. They join `io` to the physics; algorithms call them."""

from functools import partial

from ..moved import submodule

__getattr__ = partial(submodule, __name__)
