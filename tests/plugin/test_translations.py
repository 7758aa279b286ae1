"""The catalogues, the script that keeps them, and what a language must not change."""

import ast
import os
import subprocess
from pathlib import Path

import pytest
import translations
from examples import EXAMPLES
from osgeo import gdal
from qgis.PyQt.QtCore import QLocale
from support import definition, read, read_features, run_algorithm
from translations import LANGUAGES, ROOT, catalogue_path, placeholders, read_catalogue

from tirkit.core.i18n import set_translator, tr
from tirkit.translation import Translation

every_language = pytest.mark.parametrize("language", LANGUAGES)


@pytest.fixture
def project(tmp_path):
    (tmp_path / "plugin.py").write_text(
        'A = untranslated("Sky")\ntr("{n:.1f} µm <&> " "wide").format(n=1)\ntr(A)\n', "utf-8"
    )
    return tmp_path


def test_script_finds_literals_and_keeps_translations(project):
    assert translations.update("de", project, {"Sky": "Himmel"}) == ["{n:.1f} µm <&> wide"]
    (project / "more.py").write_text('tr("New")')
    assert translations.update("de", project) == ["New", "{n:.1f} µm <&> wide"]
    assert read_catalogue(catalogue_path("de", project)) == {"Sky": "Himmel"}


def test_translation_holds_until_it_is_removed(project, qgis_app):
    translations.update("de", project, {"{n:.1f} µm <&> wide": "{n:.1f} µm <&> groß"})
    translation = Translation("de", project / "i18n")
    said = tr("{n:.1f} µm <&> wide"), tr("Sky")
    translation.remove()
    assert said == ("{n:.1f} µm <&> groß", "Sky")
    assert tr("{n:.1f} µm <&> wide") == "{n:.1f} µm <&> wide"


def test_no_text_is_put_together_before_it_is_translated():
    built = (ast.JoinedStr, ast.BinOp, ast.IfExp)
    found = translations.marked_arguments()
    assert [f"{file}:{node.lineno}" for file, node in found if isinstance(node, built)] == []


@every_language
def test_placeholders_match(language):
    pairs = read_catalogue(catalogue_path(language)).items()
    assert [new for old, new in pairs if placeholders(old) != placeholders(new)] == []
    assert "Model-translated" in catalogue_path(language).read_text("utf-8")


@every_language
def test_every_text_is_translated(language):
    known = read_catalogue(catalogue_path(language))
    assert [text for text in translations.source_texts() if text not in known] == []


@every_language
def test_compiled_catalogue_is_current(language, qgis_app):
    known, texts = read_catalogue(catalogue_path(language)), translations.source_texts()
    translation = Translation(language)
    compiled = {text: tr(text) for text in texts}
    translation.remove()
    assert compiled == {text: known.get(text, text) for text in texts}


def test_qgis_process_speaks_the_profiles_language(tmp_path):
    if "QGIS_PROCESS" not in os.environ:
        pytest.skip("run the tests through scripts/test")
    plugin = tmp_path / "plugins" / "tirkit"
    plugin.mkdir(parents=True)
    for entry in ROOT.iterdir():
        if entry.name not in ("i18n", "__pycache__"):
            (plugin / entry.name).symlink_to(entry)
    translations.update("de", plugin, {"Sample scene": "Beispielszene"})
    settings = tmp_path / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text("[PythonPlugins]\ntirkit=true\n[locale]\nuserLocale=de_CH\n")
    places = {"QGIS_CUSTOM_CONFIG_PATH": tmp_path, "QGIS_PLUGINPATH": plugin.parent}
    listed = subprocess.check_output(
        [os.environ["QGIS_PROCESS"], "list"], env={**os.environ, **places, "PYTHONPATH": ""}
    )
    assert b"tirkit:samplescene\tBeispielszene" in listed


def _interface(algorithm):
    made = definition(algorithm).create()
    fields = [(f.name(), f.type(), f.defaultValue()) for f in made.parameterDefinitions()]
    return made.name(), made.groupId(), fields, [out.name() for out in made.outputDefinitions()]


def _content(value):
    """All of a result that a program may read. Reports and legends are for people."""
    if not isinstance(value, str):
        return value
    path = Path(value)
    if path.is_dir():
        return {file.name: _content(str(file)) for file in path.glob("*.tif")}
    if path.suffix == ".tif":
        raster = gdal.Open(value)
        band = raster.GetRasterBand(1)
        return read(path).tobytes(), band.GetDescription(), band.GetUnitType(), band.GetMetadata()
    if path.suffix == ".gpkg":
        return [
            {name: "«" in str(item) for name, item in feature.items()}
            for feature in read_features(path)
        ]
    return path.read_bytes() if path.suffix == ".csv" else None


@pytest.mark.parametrize("algorithm", sorted(EXAMPLES))
@pytest.mark.usefixtures("rough_fit")
def test_ids_and_results_are_the_same_in_any_language_and_locale(algorithm, provider, tmp_path):
    inputs = EXAMPLES[algorithm](tmp_path)

    def outcome():
        results = run_algorithm(algorithm, inputs, tmp_path)
        return _interface(algorithm), {name: _content(value) for name, value in results.items()}

    english, locale = outcome(), QLocale()
    set_translator(lambda text: f"«{text}»")
    QLocale.setDefault(QLocale("de_DE"))
    try:
        assert definition(algorithm).displayName().startswith("«")
        assert outcome() == english
    finally:
        set_translator(None)
        QLocale.setDefault(locale)
