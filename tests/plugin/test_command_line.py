"""The copied command, as each shell splits it, and the log that it prints."""

import re
import shlex

import pytest
from examples import EXAMPLES
from support import console

from tirkit.gui import command
from tirkit.gui.command import command_line

AWKWARD = [
    r"C:\Users\José Peña\R&D (2)\100% ^dry.tif",
    r"D:\%TEMP%\cube.tif",
    'NETCDF:"C:\\a & b\\cube.nc":radiance',
    "/data/l'été $HOME/`cube`.tif",
    "\\\\server\\share\\",
]


def through_cmd(line):
    """cmd.exe's treatment of quotes and carets, then CommandLineToArgvW's, which Qt uses."""
    passed, is_quoted, characters = "", False, iter(line)
    for character in characters:
        is_quoted ^= character == '"'
        assert character != "%" and (is_quoted or character not in "&|<>()")
        passed += next(characters) if character == "^" and not is_quoted else character
    arguments, is_quoted, position = [""], False, 0
    while position < len(passed):
        if quote := re.compile(r'(\\*)"').match(passed, position):
            slashes, position = len(quote[1]), quote.end()
            is_doubled = is_quoted and not slashes % 2 and passed[position : position + 1] == '"'
            arguments[-1] += "\\" * (slashes // 2) + '"' * (slashes % 2 or is_doubled)
            is_quoted ^= not slashes % 2  # a doubled quote also ends the quoting
            position += is_doubled
            continue
        if passed[position] == " " and not is_quoted:
            arguments.append("")
        else:
            arguments[-1] += passed[position]
        position += 1
    return arguments


@pytest.mark.parametrize("path", AWKWARD)
@pytest.mark.parametrize(("windows", "split"), [(True, through_cmd), (False, shlex.split)])
def test_paths_and_numbers_arrive_unchanged(path, windows, split):
    line = command_line("tirkit:nem", {"INPUT": path, "HEIGHT": 705000.5}, windows=windows)
    path = path.replace('"', "") if windows else path  # GDAL needs none
    assert split(line)[1:] == ["run", "tirkit:nem", "--", f"INPUT={path}", "HEIGHT=705000.5"]


def test_windows_line_is_plain_for_plain_paths():
    line = command_line("tirkit:nem", {"INPUT": r"C:\a b\c.tif", "HEIGHT": 300.0}, windows=True)
    assert line.endswith(r' run tirkit:nem -- "INPUT=C:\a b\c.tif" HEIGHT=300')


def test_on_macos_the_program_is_the_one_inside_the_app(monkeypatch):
    monkeypatch.setattr(command.sys, "platform", "darwin")
    folder = "/Applications/QGIS LTR.app/Contents/MacOS"
    monkeypatch.setattr(command.QgsApplication, "applicationDirPath", staticmethod(lambda: folder))
    assert shlex.split(command_line("tirkit:nem", {}))[0] == f"{folder}/bin/qgis_process"


def test_a_line_of_the_log_never_joins_the_progress(tmp_path):
    index = EXAMPLES["tiepoints"](tmp_path)["FRAMES"]
    arguments = ["run", "tirkit:tiepoints", "--", f"FRAMES={index}", f"OUTPUT={tmp_path}/t.csv"]
    assert re.search(r"^0\.\.\.10.*\n\d+ of 15 pairs", console(*arguments), re.MULTILINE)
