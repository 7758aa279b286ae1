from concurrent.futures import ThreadPoolExecutor

import numpy as np
from support import qgis_process, read


def test_runs_that_share_an_input_a_folder_and_a_profile_do_not_disturb_each_other(run, tmp_path):
    cube = run("samplescene", SENSOR=2, SIZE=96, HEIGHT=100)["OUTPUT"]
    folder = tmp_path / "campaign"
    cases = [{"INPUT": cube, "HEIGHT": height, "COLD_THRESHOLD": 0.8} for height in (100, 400, 900)]

    def start(case):
        return qgis_process("tirkit:nem", {**case, "TEMPERATURE": folder / f"{case['HEIGHT']}.tif"})

    with ThreadPoolExecutor(len(cases)) as pool:
        together = list(pool.map(start, cases))
    for case, results in zip(cases, together):
        alone = run("nem", **case)
        np.testing.assert_array_equal(read(results["TEMPERATURE"]), read(alone["TEMPERATURE"]))
    assert {path.suffix for path in folder.iterdir()} == {".tif", ".qml"}
