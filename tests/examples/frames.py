from frame_support import index_of, write_flight

__all__ = ["importframes", "selectframes"]


def importframes(folder):
    return {"INPUT": write_flight(folder / "flight")}


def selectframes(folder):
    return {"FRAMES": index_of(write_flight(folder / "flight")), "OVERLAP": 70}
