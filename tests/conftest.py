"""Registers the checkout as `tirkit`, whatever its folder is called, and holds shared fixtures."""

import gc
import importlib.util
import os
import re
import sys
from pathlib import Path

import pytest
from hypothesis import settings
from portable import PORTABLE
from rough import fit_roughly

ROOT = Path(__file__).resolve().parents[1]

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

if os.environ.get("TIRKIT_OTHER_PLATFORMS"):
    import other_platforms

    other_platforms.imitate()

if "tirkit" not in sys.modules:
    spec = importlib.util.spec_from_file_location(
        "tirkit", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["tirkit"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["tirkit"])


def pytest_addoption(parser):
    parser.addoption("--skip-portable", action="store_true", help="see tests/portable.py")


def pytest_collection_modifyitems(config, items):
    if config.getoption("--skip-portable"):
        is_portable = re.compile("|".join(PORTABLE)).search
        config.hook.pytest_deselected(items=[item for item in items if is_portable(item.nodeid)])
        items[:] = [item for item in items if not is_portable(item.nodeid)]


def pytest_collection_finish():
    gc.freeze()  # or each collection of garbage would go through QGIS's million objects


@pytest.fixture(scope="session")
def data():
    """The folder of reference data, which is not ours to ship."""
    folder = Path(os.environ.get("TIRKIT_DATA", ROOT.parent / "shared" / "data"))
    if not folder.is_dir():
        reason = f"no reference data in {folder}; set TIRKIT_DATA"
        (pytest.fail if os.environ.get("TIRKIT_REQUIRE_DATA") else pytest.skip)(reason)
    return folder


@pytest.fixture(scope="session")
def provider(qgis_app, qgis_processing):
    """TIRkit in QGIS's Processing registry."""
    plugin = sys.modules["tirkit"].classFactory(None)
    plugin.initProcessing()
    # QGIS 3.44 takes no mock for the layer tree's view, but it can do without one.
    importlib.import_module("processing.gui.Postprocessing").iface = None
    yield plugin.provider
    plugin.unload()


@pytest.fixture
def run(provider, tmp_path):
    """`run("nem", INPUT=…)` through Processing; see `support.run_algorithm`."""
    from support import run_algorithm

    return lambda algorithm, **parameters: run_algorithm(algorithm, parameters, tmp_path)


@pytest.fixture
def saved(tmp_path):
    """`saved(text)` is the path of a table with that text."""

    def save(text):
        (tmp_path / "t.csv").write_text(text, encoding="utf-8")
        return tmp_path / "t.csv"

    return save


@pytest.fixture
def rough_fit(monkeypatch):
    """For a test in which the fit's accuracy plays no part."""
    fit_roughly(monkeypatch.setattr)


@pytest.fixture
def tiny_blocks(monkeypatch):
    """Call it to make the engine cut even a small raster into many blocks and pieces."""
    from tirkit.core import engine

    def shrink(values=700, threads=3):
        monkeypatch.setattr(engine, "BLOCK_VALUES", values)
        monkeypatch.setattr(engine, "PIECE_VALUES", 1)
        monkeypatch.setenv("TIRKIT_THREADS", str(threads))

    return shrink
