"""The manual's GNU parallel recipe, run as it is printed."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from build_zip import ROOT
from flown import Line, write_dem, write_table
from support import CENTRES, planck, read, write_atmosphere, write_envi


def test_the_recipe_for_gnu_parallel_makes_one_map_of_a_survey(tmp_path):
    if "QGIS_PROCESS" not in os.environ or not shutil.which("parallel"):
        pytest.skip("install GNU parallel, and run the tests through scripts/test")
    page = (ROOT / "docs/guides/batch.md").read_text(encoding="utf-8")
    recipe = re.search(r"### GNU parallel.*?```bash\n(.*?)```", page, re.DOTALL)[1]
    (tmp_path / "lines").mkdir()
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/qgis_process").symlink_to(shutil.which(os.environ["QGIS_PROCESS"]))
    write_dem(tmp_path / "dem.tif")
    write_atmosphere(tmp_path / "atmosphere.csv", CENTRES, 0.2, 1, 0, 0)
    for name, aside, celsius in (("a", 0, 20), ("line b", 300, 20.5)):
        line = Line(rows=20, columns=40, step=12, aside=aside, altitude=1100)
        cube = 0.99 * planck(CENTRES[:, None, None], np.full((20, 40), 273.15 + celsius))
        write_envi(tmp_path / f"lines/{name}.bil", cube, wavelength=CENTRES, fwhm=[0.2] * 20)
        write_table(tmp_path / f"lines/{name}.csv", line.by_line())
    environment = {
        **os.environ,
        "PATH": f"{tmp_path / 'bin'}{os.pathsep}{os.environ['PATH']}",
        "PARALLEL_HOME": str(tmp_path),
        "QGIS_CUSTOM_CONFIG_PATH": str(Path(os.environ["QGIS_PLUGINPATH"]).parent),
    }
    done = subprocess.run(
        ["bash", "-c", recipe], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr[-3000:]
    values = read(tmp_path / "survey.tif")
    assert np.unique(values[np.isfinite(values)].round(1)).tolist() == [20, 20.5]
    assert "-0.50" in (tmp_path / "survey.html").read_text(encoding="utf-8")
