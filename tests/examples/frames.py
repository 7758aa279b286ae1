from frame_support import ground, index_of, write_flight
from support import pixel_box, write_raster, write_vectors

__all__ = ["compare", "importframes", "selectframes"]


def importframes(folder):
    return {"INPUT": write_flight(folder / "flight")}


def selectframes(folder):
    return {"FRAMES": index_of(write_flight(folder / "flight")), "OVERLAP": 70}


def compare(folder):
    morning = ground((48, 60))
    noon = 1.5 * morning + 5
    noon[20:26, 30:36] += 30
    return {
        "INPUTS": [
            write_raster(folder / "8h.tif", morning),
            write_raster(folder / "12h.tif", noon),
        ],
        "ZONES": write_vectors(folder / "zones.geojson", [(pixel_box(2, 2, 8, 8), {"name": "a"})]),
    }
