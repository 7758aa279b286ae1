"""The zip, the wheel and a git install each run the main job away from the checkout."""

import os
import re
import shutil
import subprocess
import sys
import zipfile

import build_zip
import pytest
from build_zip import ROOT
from support import read

# Whatever imports QGIS or Qt fails, as it would where they are not installed.
WITHOUT_QGIS = "import sys\nsys.modules.update(dict.fromkeys(['qgis', 'PyQt5', 'PyQt6']))\n"
IMPORT_ALL = """
import importlib, pkgutil, tirkit.core
for module in pkgutil.walk_packages(tirkit.core.__path__, "tirkit.core."):
    importlib.import_module(module.name)
print(tirkit.__file__)
"""


def call(command, folder, **environment):
    outside = {
        key: value
        for key, value in os.environ.items()
        if key not in ("PYTHONPATH", "QGIS_PLUGINPATH")
    }
    done = subprocess.run(
        list(map(str, command)),
        cwd=folder,
        env={**outside, **environment},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-2000:]
    return done.stdout


def assert_retrieved(folder):
    error = read(folder / "temperature.tif") - read(folder / "truth.tif")
    assert (abs(error) < 1.5).mean() > 0.9


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return build_zip.build(tmp_path_factory.mktemp("zip"))


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree's sources as a new git repository, under another name."""
    folder = tmp_path_factory.mktemp("source") / "a-clone"
    left_out = shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "build", "dist", "demo")
    shutil.copytree(ROOT, folder, ignore=left_out)
    settings = "-c user.name=test -c user.email=test@example.invalid -c core.compression=0"
    for arguments in ("init", "add .", "commit -m Copy"):
        call(["git", *settings.split(), *arguments.split()], folder)
    return folder


def test_zip_runs_the_main_job_from_an_empty_profile(archive, tmp_path):
    if "QGIS_PROCESS" not in os.environ:
        pytest.skip("run the tests through scripts/test")
    profile = tmp_path / "profil vidé"
    zipfile.ZipFile(archive).extractall(profile / "profiles" / "default" / "python" / "plugins")
    for arguments in (
        "plugins enable tirkit",
        "run tirkit:samplescene -- SIZE=32 HEIGHT=300 OUTPUT=cube.tif TEMPERATURE=truth.tif",
        "run tirkit:retrieve -- INPUT=cube.tif HEIGHT=300 TEMPERATURE=temperature.tif",
    ):
        call(
            [os.environ["QGIS_PROCESS"], *arguments.split()],
            tmp_path,
            QGIS_CUSTOM_CONFIG_PATH=str(profile),
        )
    assert_retrieved(tmp_path)


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_core_runs_the_python_guide_without_qgis(source, repository, tmp_path):
    pip = [sys.executable, "-m", "pip", "--quiet"]
    offline = ["--no-deps", "--no-index", "--no-build-isolation", "--no-cache-dir"]
    requirement = f"git+{repository.as_uri()}"
    if source == "wheel":
        call([*pip, "wheel", *offline, "--wheel-dir", tmp_path, repository], tmp_path)
        requirement = next(tmp_path.glob("*.whl"))
    call([*pip, "install", *offline, "--no-compile", "--target", "site", requirement], tmp_path)

    def modules(folder):
        return {path.relative_to(folder) for path in (folder / "core").rglob("*.py")}

    assert modules(tmp_path / "site" / "tirkit") == modules(ROOT)
    guide = (ROOT / "docs" / "guides" / "python.md").read_text(encoding="utf-8")
    script = (
        WITHOUT_QGIS + "".join(re.findall(r"```python\n(.*?)```", guide, re.DOTALL)) + IMPORT_ALL
    )
    printed = call([sys.executable, "-c", script], tmp_path, PYTHONPATH=str(tmp_path / "site"))
    assert str(tmp_path / "site") in printed
    assert_retrieved(tmp_path)
