from flight_support import write_dem
from simulated_flight import Flight

from tirkit.core.io.frames.frame_index import read_index
from tirkit.core.io.outputs import Outputs
from tirkit.core.jobs.orthophotos.orient_frames import orient_frames
from tirkit.core.jobs.orthophotos.tie_points import tie_points

__all__ = ["orientframes", "orthomosaic", "tiepoints"]

_FLIGHT = Flight(strips=2, per_strip=3, columns=160)


def tiepoints(folder):
    return {"FRAMES": _FLIGHT.write(folder)}


def orientframes(folder):
    index, ties = _FLIGHT.write(folder), folder / "ties.csv"
    with Outputs({"OUTPUT": ties}) as outputs:
        tie_points(read_index(index), outputs)
    control = _FLIGHT.write_control(folder / "gcp_list.txt")
    return {"FRAMES": index, "TIE_POINTS": ties, "CONTROL": control, "CHECK_POINTS": "E"}


def orthomosaic(folder):
    given, oriented = orientframes(folder), folder / "oriented.gpkg"
    with Outputs({"OUTPUT": oriented}) as outputs:
        orient_frames(read_index(given["FRAMES"]), given["TIE_POINTS"], outputs)
    return {"FRAMES": oriented, "DEM": write_dem(folder / "dem.tif", _FLIGHT)}
