from frame_support import write_flight

__all__ = ["importframes"]


def importframes(folder):
    return {"INPUT": write_flight(folder / "flight")}
