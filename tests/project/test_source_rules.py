"""Static checks for the Python, NumPy and Qt versions that are not run, and for the layering."""

import ast
import importlib
import re
from graphlib import CycleError, TopologicalSorter

import pytest
from build_zip import ROOT

SHIPPED = sorted(
    path
    for part in ("*.py", "algorithms/**/*.py", "core/**/*.py", "gui/**/*.py")
    for path in ROOT.glob(part)
)
TOO_NEW = (
    r"zip\(.*strict=|itertools.*\bpairwise\b|\bbit_count\b|slots=True|kw_only|\bStrEnum\b|\bTypeAlias\b|"
    r"import.*\bSelf\b|datetime.*import.*\bUTC\b|numpy\.typing|np\.trapezoid|np\.trapz|np\.float_|np\.in1d|"
    r"(percentile|quantile)\(.*method=|isinstance\([^,()]+, \w+ \| "
)
# NumPy 1 on Windows makes these 32 bits wide, and macOS has GDAL 3.3 and SciPy 1.5.
NOT_PORTABLE = (
    r"astype\(int\)|dtype=int\b|np\.\w+\(.*, int\)|\bworkers=|gdal\.(ExceptionMgr|config_options?|"
    r"GDT_U?Int(8|64)|quiet_errors|GetNumCPUs)\b"
)
QT5_ONLY = (
    r"\bPyQt[56]\b|\.exec_\(|QRegExp\b|QDesktopWidget|QVariant\.\w|resources_rc|\.(global)?Pos\(\)"
)
GLOBAL_STATE = (
    r"gdal\.(UseExceptions|DontUseExceptions|SetConfigOption|SetCacheMax)\(|np\.seterr\(|\bprint\("
)


def imports(path):
    """The absolute name of each module that a file imports."""
    package = ("tirkit", *path.relative_to(ROOT).parent.parts)
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            yield from (
                ".".join(filter(None, (*base, node.module, alias.name))) for alias in node.names
            )


def unscoped_enums(source):
    """Uses such as Qt.AlignLeft, which PyQt6 has only as Qt.AlignmentFlag.AlignLeft."""
    names = ("PyQt.QtCore", "PyQt.QtGui", "PyQt.QtWidgets", "core", "gui")
    modules = [importlib.import_module(f"qgis.{name}") for name in names]
    for owner, member in re.findall(r"(?<![\"'])\b(Q\w+)\.([A-Z]\w*)", source):
        found = next((getattr(m, owner) for m in modules if hasattr(m, owner)), None)
        if isinstance(getattr(found, member, None), int):
            yield f"{owner}.{member}"


def test_the_enum_check_tells_the_two_forms_apart():
    assert list(unscoped_enums("Qt.AlignLeft | Qt.AlignmentFlag.AlignTop")) == ["Qt.AlignLeft"]


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.relative_to(ROOT).as_posix())
def test_suits_python_3_9_and_qt_6(path):
    source = path.read_text(encoding="utf-8")
    tree = ast.parse(source, feature_version=(3, 9))
    annotations = [
        getattr(node, key, None) for node in ast.walk(tree) for key in ("annotation", "returns")
    ]
    if any(isinstance(part, ast.BinOp) for node in annotations if node for part in ast.walk(node)):
        assert "from __future__ import annotations" in source
    aliases = [node.value for node in tree.body if isinstance(node, ast.Assign)]
    assert not [alias for alias in map(ast.unparse, aliases) if re.search(r"\| None\b", alias)]
    for pattern in (TOO_NEW, NOT_PORTABLE, QT5_ONLY, GLOBAL_STATE):
        assert re.search(pattern, source) is None
    assert list(unscoped_enums(source)) == []


@pytest.mark.parametrize(
    ("folders", "forbidden"),
    [
        (["core"], r"qgis|PyQt|processing|matplotlib|tirkit\.(algorithms|gui)"),
        (["algorithms"], r"tirkit\.gui"),
        (["core/io"], r"tirkit\.core\.jobs"),
        (
            [
                f"core/{n}"
                for n in (
                    "radiometry",
                    "atmosphere",
                    "separation",
                    "calibration",
                    "materials",
                    "photogrammetry",
                )
            ],
            r"osgeo|tirkit\.core\.(io|jobs)",
        ),
    ],
)
def test_imports_run_one_way(folders, forbidden):
    paths = [path for folder in folders for path in (ROOT / folder).rglob("*.py")]
    assert paths
    assert [(p.name, name) for p in paths for name in imports(p) if re.match(forbidden, name)] == []


def circle(graph):
    """Modules that import one another, given what each imports; none if there are no such."""
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return error.args[1]
    return []


def test_no_modules_of_core_import_one_another():
    """An import counts wherever it stands: under TYPE_CHECKING and inside a function too."""
    paths = {
        ".".join(("tirkit", *path.relative_to(ROOT).with_suffix("").parts)): path
        for path in (ROOT / "core").rglob("*.py")
    }
    paths = {name.removesuffix(".__init__"): path for name, path in paths.items()}
    graph = {
        module: {name if name in paths else name.rpartition(".")[0] for name in imports(path)}
        for module, path in paths.items()
    }
    assert circle(graph) == []
    graph["tirkit.core.grid"].add("tirkit.core.api.cubes")
    assert "tirkit.core.grid" in circle(graph)


def test_generic_raster_code_names_no_provider():
    paths = [path for part in ("rasters", "values") for path in ROOT.glob(f"core/io/{part}/*.py")]
    paths += [ROOT / f"core/io/{name}.py" for name in ("cube", "temperature", "elevation")]
    names = r"landsat|usgs|(?<![a-z])aster|ecostress|viirs|hytes"
    lines = [(p.name, line) for p in paths for line in p.read_text(encoding="utf-8").splitlines()]
    # The list of units that a user can choose from says whose they are.
    found = [one for one in lines if re.search(names, one[1], re.I) and "Scale(" not in one[1]]
    assert found == []
