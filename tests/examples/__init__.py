"""Small valid inputs for every algorithm, which the tests of all algorithms start from.

Each module here has functions named after algorithms. One takes a folder, makes its inputs there
without the reference data, and returns the input parameters.
"""

import importlib
import pkgutil

EXAMPLES = {}
for _module in pkgutil.iter_modules(__path__):
    _loaded = importlib.import_module(f"{__name__}.{_module.name}")
    EXAMPLES.update({name: getattr(_loaded, name) for name in _loaded.__all__})
