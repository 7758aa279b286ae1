"""The zip passes what the QGIS plugin repository checks in an upload."""

import configparser
import hashlib
import json
import re
import subprocess
import sys
import zipfile

import build_zip
import pytest

from tirkit.core import VERSION

_REFUSED_NAME = r"/\.|\.\.|__pycache__|__MACOSX|\.pyc|\.(so|dll|dylib|exe|sh|bat|cmd|ps1)$"


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return build_zip.build(tmp_path_factory.mktemp("zip"))


@pytest.fixture
def unpacked(archive, tmp_path):
    with zipfile.ZipFile(archive) as opened:
        opened.extractall(tmp_path)
    return tmp_path


def scan(folder, command):
    arguments = [sys.executable, "-m", *command.split(), "."]
    return json.loads(subprocess.run(arguments, cwd=folder, capture_output=True, check=True).stdout)


def test_zip_meets_the_plugin_repositorys_rules(archive):
    with zipfile.ZipFile(archive) as opened:
        names, metadata = opened.namelist(), configparser.ConfigParser()
        metadata.read_string(opened.read("tirkit/metadata.txt").decode())
        assert opened.testzip() is None
        assert not [entry for entry in opened.infolist() if entry.external_attr >> 16 & 0o111]
    general = dict(metadata["general"])  # a bare % in any value fails here, as it does there
    assert archive.stat().st_size < 25e6
    assert {name.split("/")[0] for name in names} == {"tirkit"}
    needed = ("LICENSE", "NOTICE", "__init__.py", general["icon"])
    assert {f"tirkit/{name}" for name in needed} <= set(names)
    assert not [name for name in names if re.search(_REFUSED_NAME, name, re.IGNORECASE)]
    required = "name qgisMinimumVersion description about author email repository tracker homepage"
    assert all(general[key] for key in required.lower().split())
    assert "/" not in general["author"]
    assert general["version"] == VERSION


def test_zip_has_no_bandit_finding(unpacked):
    report = scan(unpacked, "bandit -q -r -f json --exit-zero --ignore-nosec")
    assert report["metrics"]["_totals"]["loc"] > 1000
    assert report["results"] == [] and report["errors"] == []


def test_zip_has_no_detect_secrets_finding(unpacked):
    # The scan ends well whatever it finds, so a planted key shows that it has looked.
    planted = unpacked / "tirkit" / "core" / "planted.py"
    planted.write_text(f'KEY = "{hashlib.sha256(b"planted").hexdigest()}"\n')
    found = scan(unpacked, "detect_secrets scan --all-files --no-verify")["results"]
    assert found.pop("tirkit/core/planted.py")
    assert found == {}
